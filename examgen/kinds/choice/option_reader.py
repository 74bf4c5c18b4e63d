"""Reads the author's options of a choice."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError, located
from examgen.kinds.choice.choice_part import MOST_LETTERS, ChoicePart, Option
from examgen.kinds.parcels import ReadFigures
from examgen.maths.expressions.expression import Expression
from examgen.questions.question import Condition, Prose
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.reading.givens import truth
from examgen.questions.reading.steps import optional_prose
from examgen.questions.reading.word_tests import WordConditions

if TYPE_CHECKING:
    from examgen.kinds.choice.choice_spec import ChoiceSpec, OptionSpec
    from examgen.questions.reading.schema import FigureSpec


def read_choice(part: ChoicePart, spec: "ChoiceSpec", reader: AnswerReader) -> list[ChoicePart]:
    if spec.partial and not (spec.multiple and spec.options):
        hint = 'Add multiple: true and a list of "options", or leave it out.'
        raise ExamgenError('"partial" shares the points among several ticks.', hint=hint)
    if spec.show == 1:
        raise ExamgenError("a choice shows two options or more.", hint='Raise "show".')
    part = replace(
        part, multiple=spec.multiple, shuffle=spec.shuffle, show=spec.show, partial=spec.partial
    )
    if not spec.options:
        return reader.numbers(part, spec, most=1)
    conditions = WordConditions(reader.scope, reader.givens)
    given = _word_given(spec, conditions)
    options = tuple(
        replace(_option(part, each, spec, given, conditions), when=_when(each, reader))
        for each in spec.options
    )
    part = replace(part, options=options, word_tests=tuple(conditions.tests))
    _check_count(part)
    _check_right_options(part)
    return [part]


def with_option_figures(
    options: Sequence[Option], specs: "Sequence[FigureSpec | None]", read: ReadFigures
) -> tuple[Option, ...]:
    """The options, each with the figure that is at its place in `specs`."""
    figures = (read([spec] if spec else []) for spec in specs)
    pairs = zip(options, figures, strict=False)  # after a fault there are no options
    return tuple(replace(option, figure=next(iter(figure), None)) for option, figure in pairs)


def _word_given(spec: "ChoiceSpec", conditions: WordConditions) -> str:
    """The given whose word is the right option, if `answer` names one."""
    texts = [option.text for option in spec.options]
    others = [answer.strip("{ }") for answer in spec.answer if answer not in texts]
    words = conditions.words_of(others[0]) if len(others) == 1 else []
    if spec.mistakes or (others and not words):
        raise ExamgenError(
            'with "options", "answer" repeats the right option, and there are no "mistakes".',
            hint="Or name a given that is a word, or mark the right option with correct: true, "
            "or with a condition.",
        )
    if missing := [word for word in words if word not in texts]:
        message = f'"{others[0]}" may be "{missing[0]}", which is not one of the options.'
        raise ExamgenError(message, hint="Add it, spelled the same.")
    return others[0] if others else ""


def _option(
    part: ChoicePart,
    option: "OptionSpec",
    spec: "ChoiceSpec",
    given: str,
    conditions: WordConditions,
) -> Option:
    if option.text is None and option.figure is None:
        raise ExamgenError('an option needs "text" or a "figure".')
    text = optional_prose(option.text) or Prose("", part.place)
    correct: bool | Expression
    if option.correct is not None:
        with located(option.correct.place):
            fixed = truth(option.correct)
            correct = conditions.condition(option.correct) if fixed is None else fixed
    elif text.source in conditions.words_of(given):
        correct = conditions.is_word(given, text.source)
    else:
        correct = option.text in spec.answer
    return Option(text, correct, optional_prose(option.feedback), option.pinned)


def _when(option: "OptionSpec", reader: AnswerReader) -> Condition | None:
    """The option's `when`. It keeps its own tests of words, which a student need not know."""
    if option.when is None:
        return None
    conditions = WordConditions(reader.scope, reader.givens)
    with located(option.when.place):
        expression = conditions.condition(option.when)
    return Condition(
        text=str(option.when),
        expression=expression,
        place=option.when.place,
        word_tests=tuple(conditions.tests),
    )


def _check_count(part: ChoicePart) -> None:
    count, pinned = len(part.options), sum(option.pinned for option in part.options)
    if part.show is None and count > MOST_LETTERS:
        hint = 'Add "show", to draw some of them for each version.'
        raise ExamgenError(f"a paper has letters for only {MOST_LETTERS} options.", hint=hint)
    if part.show is not None and part.show > count:
        message = f'"show" is {part.show}, but there are only {count} options.'
        raise ExamgenError(message, hint="Add options, or show fewer.")
    if part.is_pool and part.show is not None and pinned >= part.show:
        hint = "Pinned options are always printed. Show more, or pin fewer."
        raise ExamgenError(f'"show" is {part.show}, which the pinned options fill.', hint=hint)


def _check_right_options(part: ChoicePart) -> None:
    may_be_right = [option for option in part.options if option.correct is not False]
    if len(part.options) < 2 or not may_be_right:
        raise ExamgenError("a choice needs two options or more, one with correct: true.")
    always = [option for option in may_be_right if option.correct is True and not option.when]
    can_take_turns = part.is_pool and not any(option.pinned for option in always)
    if len(always) > 1 and not part.multiple and not can_take_turns:
        raise ExamgenError("several options are right.", hint="Add multiple: true.")
