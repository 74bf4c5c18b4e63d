"""Signs that a result will not make sense, or not mark well, without the parts before it."""

import re
from collections.abc import Iterator

from examgen.authoring.unscaffolding.restating import restated
from examgen.authoring.unscaffolding.route import Route, last_result
from examgen.core.errors import Fault
from examgen.documents.printer import Printer
from examgen.questions.exam import Exam
from examgen.questions.question import UNNAMED, Prose

_MATH = re.compile(r"\$[^$]*\$")
_TEMPLATE = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_NAMES_A_PART = re.compile(
    r"(?<!\S)\(?[a-z]\)|\b(?:parts?|teil(?:aufgabe)?|partie|question|apartado) [b-h]\b"
    r"|\b(?:hence|previous|preceding|earlier (?:parts?|answers?|results?)|found above"
    r"|your (?:own )?(?:answers?|values?|results?)|Ihre?[mnrs]? Ergebnis\w*|vorige\w*"
    r"|en déduire|déduisez|précédent\w*|votre résultat|anterior\w*|su resultado)\b",
    re.IGNORECASE,
)
# In an ask's first sentence, these can only point at the statement or at a part before.
_POINTS_BACK = re.compile(
    r"^\w+ (?:that|its?)\b|\b(?:this|these|those|there(?! (?:is|are)\b)|again|the same \w+\W*$"
    r"|diese[mnrs]?|dort|ce|cet|cette|ces|est[ae]|est[ao]s|dich[ao]s?|allí)(?!\w)",
    re.IGNORECASE,
)
_WORD_IT = 'Word it under "ask_alone", with whatever the earlier parts told the student.'


def lone_ask_faults(exam: Exam) -> Iterator[Fault]:
    """Warnings about the exam's questions that have `scaffold: false`."""
    for route in _routes(exam):
        part = route.result[0]
        subject = f'with "scaffold: false", part {part.letter} is asked alone'
        if route.earlier and not part.ask_alone and (words := _reference(route)):
            message = f'{subject}, but "{words}" may refer to an earlier part.'
            yield Fault(message, part.place, _WORD_IT)
        if unworded := restated(route)[1]:
            message = f"{subject}, so {', '.join(unworded)} must be listed with no explanation."
            yield Fault(message, part.place, _WORD_IT)
        if route.earlier and not route.stages:
            hint = 'Keep the scaffolding, or give a part that needs the others an "ask_alone".'
            yield Fault(f"{subject}, and no earlier part leads to it.", part.place, hint)


def parts_left_out(exam: Exam) -> Iterator[str]:
    """A note on each such question that has parts which are neither asked nor in the scheme."""
    for route in _routes(exam):
        kept = {boxes[0].letter for boxes in (*route.stages, route.result)}
        if letters := sorted({part.letter for part in route.question.parts} - kept):
            yield (
                f"{route.question.name} asks for part {route.result[0].letter} alone. Left out of"
                f" its marking scheme, as not leading to that: {', '.join(letters)}."
            )


def _routes(exam: Exam) -> Iterator[Route]:
    for question in exam.questions.values():
        if question.whole:
            yield Route(question.whole, last_result(question.whole))


def _reference(route: Route) -> str:
    """The first words or symbol by which the result's ask may lean on a hidden part."""
    ask, statement = route.result[0].ask, route.question.text
    first_sentence = re.split(r"[.?!]\s", _words(ask))[0]
    found = _NAMES_A_PART.search(_words(ask)) or _POINTS_BACK.search(first_sentence)
    if found := found or _NAMES_A_PART.search(_words(statement)):
        return found[0]
    printer, own = Printer(route.question.symbols), {box.answer for box in route.result}
    answers = [box.answer for boxes in route.earlier for box in boxes if box.answer not in own]
    symbols = [printer.symbol(name) for name in answers if name and not name.startswith(UNNAMED)]
    unexplained = (s for s in symbols if _has_symbol(ask, s) and not _has_symbol(statement, s))
    return next(unexplained, "")


def _words(text: Prose) -> str:
    return " ".join(_MATH.sub("…", _TEMPLATE.sub("…", text.source)).split())


def _has_symbol(text: Prose, symbol: str) -> bool:
    """Whether the text's math holds the symbol, and not as a piece of another."""
    pattern = rf"(?<![\w\\]){re.escape(_bare(symbol))}(?!\w)"
    return any(re.search(pattern, _bare(math)) for math in _MATH.findall(text.source))


def _bare(latex: str) -> str:
    return re.sub(r"\\(?:mathrm|mathbf|mathit|text)\b|[{}]", "", latex)
