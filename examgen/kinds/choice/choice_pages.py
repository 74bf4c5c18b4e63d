"""A choice as papers, solutions and exports show it."""

import math
from collections.abc import Iterator
from string import ascii_uppercase

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.problem_text import ProblemText
from examgen.kinds import lms_items
from examgen.kinds.choice.choice_part import ChoiceKey
from examgen.kinds.numeric.number_pages import shown_number
from examgen.kinds.parcels import Prompt, ShownKey
from examgen.maths.expressions.expression import Number
from examgen.questions.question import Mistake
from examgen.questions.working.shown import printed

_THREE_FIGURES = 0.0051  # the most that rounding moves an option


def option_texts(text: ProblemText, key: ChoiceKey) -> tuple[doc.Inlines, ...]:
    return tuple(
        (amount(printed(option)),)
        if isinstance(option, Number)
        else text.inlines(key.part.options[option].text)
        for option in key.options
    )


def choice_prompt(text: ProblemText, key: ChoiceKey) -> Prompt:
    several = key.part.multiple
    label = say("Letters:") if several else say("Letter:")
    return Prompt(
        doc.AnswerBox(key.item, (doc.Text(label),), (), letters=len(key.options)),
        guidance=(doc.Aside(say("Choose all that apply."), ()),) if several else (),
        options=doc.Options(option_texts(text, key)),
        pick_several=several,
    )


def shown_choice(text: ProblemText, key: ChoiceKey) -> ShownKey:
    options = option_texts(text, key)
    return ShownKey(
        answer=(doc.Text(", ".join(key.letters)),),
        in_full=tuple(options[place] for place in key.chosen),
        endings=shown_number(text, key).endings if key.band else {},
        before_working=(doc.Options(options, key.chosen),),
        wrong_answers=tuple(_letter_of(key, b.value) if b else None for b in key.mistakes),
        remarks=tuple(_remarks(text, key)),
    )


def _letter_of(key: ChoiceKey, value: float) -> doc.Inline | None:
    """The letter of the wrong option that has this value, if one has."""
    numbers = [float(option.digits) for option in key.options if isinstance(option, Number)]
    place = min(range(len(numbers)), key=lambda place: abs(numbers[place] - value))
    offered = math.isclose(numbers[place], value, rel_tol=_THREE_FIGURES)
    return doc.Text(ascii_uppercase[place]) if offered and place not in key.chosen else None


def _remarks(text: ProblemText, key: ChoiceKey) -> Iterator[doc.Inlines]:
    for place, option in enumerate(key.options):
        feedback = key.part.options[option].feedback if isinstance(option, int) else None
        if feedback and place not in key.chosen:
            yield (doc.Text(f"{ascii_uppercase[place]}: "), *text.inlines(feedback))


def lms_options(text: ProblemText, key: ChoiceKey) -> Iterator[lms_items.Option]:
    for place, content in enumerate(option_texts(text, key)):
        option, right = key.options[place], place in key.chosen
        if isinstance(option, int):
            feedback = text.inlines(key.part.options[option].feedback)
            yield lms_items.Option(content, right, feedback=feedback)
        elif not right and (mistake := _mistake_behind(key, float(option.digits))):
            yield lms_items.Option(content, False, mistake.credit, text.inlines(mistake.say))
        else:
            yield lms_items.Option(content, right)


def _mistake_behind(key: ChoiceKey, value: float) -> Mistake | None:
    pairs = zip(key.part.mistakes, key.mistakes, strict=True)
    return next((mistake for mistake, band in pairs if band and band.holds(value)), None)
