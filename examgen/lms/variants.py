"""One drawn problem as a variant of the neutral bank."""

import math
from collections.abc import Iterator, Mapping, Sequence

from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.kinds.formula.spot_check import SpotCheck
from examgen.lms.decimals import bounds
from examgen.lms.neutral import Answer, Choice, Essay, Miss, Numeric, Option, Part, Variant, Words
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.maths.units.definitions import Unit
from examgen.papers.problem_pages import ProblemPages
from examgen.questions.exam import Exam
from examgen.questions.version import Band, Key
from examgen.questions.working.shown import printed


def variant(
    exam: Exam,
    number: int,
    pages: ProblemPages,
    checks: Mapping[str, SpotCheck],
    sheets: tuple[doc.Blocks, ...],
) -> Variant:
    """`checks` are by part label. A formula part that has none is marked by hand."""
    parts = []
    for keys in pages.lettered:
        for key in keys:
            check = checks.get(key.part.label)
            # With no fallback value: an LMS would mark whatever follows from it wrong.
            ask = tuple(pages.ask(keys[0]))
            guidance = tuple(_guidance(exam, pages, keys[0], check))
            solution = tuple(_solution(pages, keys, check)) if key is keys[0] else ()
            answer = _answer(exam, pages, key, check)
            parts.append(Part(key.part.label, ask, answer, key.points, solution, guidance))
    return Variant(number, (*pages.statement, *pages.figures), tuple(parts), sheets)


def _guidance(
    exam: Exam, pages: ProblemPages, key: Key, check: SpotCheck | None
) -> Iterator[doc.Block]:
    if key.part.in_terms_of and not check:
        symbols = r",\ ".join(map(pages.printer.symbol, key.part.in_terms_of))
        yield doc.Aside("Answer in terms of", (doc.Math(symbols), doc.Text(".")))
    if check and check.at:
        lead = doc.Text("Then, for this part only, evaluate your formula at ")
        yield doc.Paragraph((lead, *_point(pages, check), doc.Text(".")))
    if exam.hints and key.part.hint:
        yield doc.Aside("Hint:", pages.inlines(key.part.hint))


def _point(pages: ProblemPages, check: SpotCheck) -> doc.Inlines:
    values = (f"{pages.printer.symbol(n)} = {printed(v).latex}" for n, v in check.at.items())
    return _listed([(doc.Math(value),) for value in values], ", ")


def _listed(entries: Sequence[doc.Inlines], separator: str) -> doc.Inlines:
    return tuple(piece for entry in entries for piece in (doc.Text(separator), *entry))[1:]


def _solution(
    pages: ProblemPages, keys: Sequence[Key], check: SpotCheck | None
) -> Iterator[doc.Block]:
    key = keys[0]
    for block in pages.solution(key):
        if isinstance(block, doc.Options):  # an LMS has its own letters, or none
            yield doc.Aside("Answer:", _listed([block.options[n] for n in block.chosen], "; "))
        else:
            yield block
    if check:
        value = amount(Quantity.of(check.unit.to_si(check.band.value), check.unit))
        point = (doc.Text(" at "), *_point(pages, check)) if check.at else ()
        yield doc.Paragraph((doc.Text("Its value"), *point, doc.Text(" is "), value, doc.Text(".")))
    if key.part.by_hand:
        yield from pages.marking_notes(keys)


def _answer(exam: Exam, pages: ProblemPages, key: Key, check: SpotCheck | None) -> Answer:
    if key.options:
        return Choice(tuple(_options(pages, key)), key.part.multiple)
    if check:
        return _numeric(pages, key, check.unit, check.band, _mistakes(pages, key, check.mistakes))
    if key.band:
        misses = [*_mistakes(pages, key, key.mistakes), *_near(exam, key.band)]
        return _numeric(pages, key, key.part.unit, key.band, misses)
    return Words(key.accepted) if key.accepted else Essay()


def _numeric(
    pages: ProblemPages, key: Key, unit: Unit, band: Band, misses: Sequence[Miss]
) -> Numeric:
    symbol: doc.Inlines = (doc.Math(pages.symbol(key)),) if pages.symbol(key) else ()
    if not symbol and (box := key.part.label[1:]):
        symbol = (doc.Text(f"result {box}"),)
    return Numeric(
        bounds(band.value, band.low, band.high),
        symbol=symbol,
        unit=(doc.Amount(unit_latex(unit), unit_text(unit)),) if unit.text else (),
        unit_text=unit.text,
        misses=tuple(misses),
    )


def _mistakes(pages: ProblemPages, key: Key, bands: Sequence[Band | None]) -> list[Miss]:
    return [
        Miss(bounds(band.value, band.low, band.high), mistake.credit, pages.inlines(mistake.say))
        for mistake, band in zip(key.part.mistakes, bands, strict=True)
        if band and math.isfinite(band.high - band.low)
    ]


def _near(exam: Exam, band: Band) -> Iterator[Miss]:
    within, credit = exam.grading.partial_within, exam.grading.partial_credit
    if credit and (reach := abs(band.value) * within):
        said = doc.Text(f"A near miss: within {within * 100:g}% of the key.")
        yield Miss(bounds(band.value, band.value - reach, band.value + reach), credit, (said,))


def _options(pages: ProblemPages, key: Key) -> Iterator[Option]:
    for index, (option, content) in enumerate(zip(key.options, pages.options(key), strict=True)):
        right = index in key.chosen
        if not isinstance(option, Number):
            yield Option(content, right, feedback=pages.inlines(key.part.options[option].feedback))
            continue
        made = (
            Option(content, credit=mistake.credit, feedback=pages.inlines(mistake.say))
            for mistake, band in zip(key.part.mistakes, key.mistakes, strict=True)
            if band and band.low <= float(option.digits) <= band.high
        )
        yield Option(content, right=True) if right else next(made, Option(content))
