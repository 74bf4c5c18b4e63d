"""A choice as papers, solutions and exports show it."""

import math
from collections.abc import Iterator
from dataclasses import replace
from string import ascii_uppercase

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.problem_text import ProblemText
from examgen.kinds import lms_items
from examgen.kinds.choice.choice_part import ChoiceKey, Option
from examgen.kinds.numeric.number_pages import shown_number
from examgen.kinds.parcels import ListedOption, Prompt, ShownKey
from examgen.maths.expressions.expression import Number
from examgen.questions.question import Mistake, Prose
from examgen.questions.working.shown import printed

_THREE_FIGURES = 0.0051  # the most that rounding moves an option


def option_texts(text: ProblemText, key: ChoiceKey) -> tuple[doc.Inlines, ...]:
    return tuple(
        (amount(printed(option)),)
        if isinstance(option, Number)
        else text.inlines(key.part.options[option].text)
        for option in key.options
    )


def lettered_options(text: ProblemText, key: ChoiceKey) -> doc.Options:
    """The options with their figures, and none marked as right."""
    pictures = [text.pictures([o.figure])[0] if o.figure else None for o in key.statements]
    return doc.Options(option_texts(text, key), pictures=tuple(pictures) if any(pictures) else ())


def listed_options(key: ChoiceKey) -> list[ListedOption]:
    options = key.part.options
    return [
        ListedOption(
            index, _name(options[index], index), options[index].feedback, place in key.chosen
        )
        for place, index in enumerate(key.options)
        if isinstance(index, int)
    ]


def _name(option: Option, index: int) -> Prose:
    """What the instructor knows an option by: its text, or else its figure's."""
    if option.text.source or option.figure is None:
        return option.text
    return option.figure.alt or Prose(f"The figure of option {index + 1}", option.text.place)


def _how_to_tick(key: ChoiceKey) -> str:
    if key.part.partial:
        return say(
            "Choose all that apply. Each right choice earns points, and each wrong one loses some."
        )
    return say("Choose all that apply.")


def choice_prompt(text: ProblemText, key: ChoiceKey) -> Prompt:
    several = key.part.multiple
    label = say("Letters:") if several else say("Letter:")
    return Prompt(
        doc.AnswerBox(key.item, (doc.Text(label),), (), letters=len(key.options)),
        guidance=(doc.Aside(_how_to_tick(key), ()),) if several else (),
        options=lettered_options(text, key),
        pick_several=several,
    )


def shown_choice(text: ProblemText, key: ChoiceKey) -> ShownKey:
    options = lettered_options(text, key)
    return ShownKey(
        answer=(doc.Text(", ".join(key.letters)),),
        in_full=tuple(filter(None, (options.options[place] for place in key.chosen))),
        endings=shown_number(text, key).endings if key.band else {},
        before_working=(replace(options, chosen=key.chosen),),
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
    options = lettered_options(text, key)
    for place, content in enumerate(options.options):
        option, right = key.options[place], place in key.chosen
        if isinstance(option, int):
            feedback = text.inlines(key.part.options[option].feedback)
            yield lms_items.Option(
                content, right, feedback=feedback, picture=options.picture(place)
            )
        elif not right and (mistake := _mistake_behind(key, float(option.digits))):
            yield lms_items.Option(content, False, mistake.credit, text.inlines(mistake.say))
        else:
            yield lms_items.Option(content, right)


def _mistake_behind(key: ChoiceKey, value: float) -> Mistake | None:
    pairs = zip(key.part.mistakes, key.mistakes, strict=True)
    return next((mistake for mistake, band in pairs if band and band.holds(value)), None)
