"""How a QTI item declares and scores one part's response."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import assert_never

from examgen.documents.blocks import Inlines
from examgen.kinds.lms_items import Bounds, Choice, Essay, Numeric, Words
from examgen.lms.decimals import compact, short
from examgen.lms.neutral import Part
from examgen.lms.qti.qti_dialect import Dialect
from examgen.lms.xml_files import Element


@dataclass(frozen=True)
class Case:
    """A kind of response. The first of a part's cases that holds decides."""

    test: Element
    credit: float
    feedback: Inlines = ()
    mapped: bool = False  # the credit is multiplied by what the response's mapping gives


def response_name(part: Part) -> str:
    return f"RESPONSE_{part.label.upper()}"


def option_name(part: Part, index: int) -> str:
    return f"OPTION_{part.label.upper()}_{index + 1}"


def declaration(q: Dialect, part: Part) -> Element:
    count, base = "single", "string"
    match answer := part.answer:
        case Numeric():
            base, right = "float", [compact(answer.key.value)]
        case Choice():
            base, count = "identifier", "multiple" if answer.multiple else "single"
            right = [option_name(part, i) for i, o in enumerate(answer.options) if o.right]
        case Words():
            right = list(answer.accepted)
        case Essay():
            base, right = "file" if answer.upload else "string", []
        case _:
            assert_never(answer)
    values = [q("value", text) for text in (right if count == "multiple" else right[:1])]
    correct = [q("correctResponse", *values)] if values else []
    name = response_name(part)
    inside = (*correct, *_mapping(q, part))
    return q("responseDeclaration", *inside, identifier=name, cardinality=count, baseType=base)


def _mapping(q: Dialect, part: Part) -> Iterator[Element]:
    """The share of the points for each tick, where each counts by itself."""
    if isinstance(answer := part.answer, Choice) and answer.partial:
        gain = 1 / sum(option.right for option in answer.options)
        shares = (gain if o.right else -answer.cost_of_a_wrong_tick for o in answer.options)
        entries = (
            q("mapEntry", mapKey=option_name(part, index), mappedValue=short(share, 9))
            for index, share in enumerate(shares)
        )
        yield q("mapping", *entries, lowerBound="0", upperBound="1", defaultValue="0")


def outcome(q: Dialect, name: str, default: float, **more: str) -> Element:
    value = q("defaultValue", q("value", short(default)))
    return q(
        "outcomeDeclaration", value, identifier=name, cardinality="single", baseType="float", **more
    )


def cases(q: Dialect, part: Part) -> Iterator[Case]:
    def response() -> Element:
        return q("variable", identifier=response_name(part))

    def compared(operator: str, bound: Decimal) -> Element:
        return q(operator, response(), q("baseValue", compact(bound), baseType="float"))

    def within(bounds: Bounds) -> Element:
        # Players disagree on the tolerance of `equal`, and agree on bounds.
        return q("and", compared("gte", bounds.low), compared("lte", bounds.high))

    match answer := part.answer:
        case Numeric():
            yield Case(within(answer.key), 1)
            yield from (Case(within(m.bounds), m.credit, m.feedback) for m in answer.misses)
        case Choice(multiple=True):
            yield Case(q("match", response(), q("correct", identifier=response_name(part))), 1)
            if answer.partial:
                yield Case(q("not", q("isNull", response())), 1, mapped=True)
        case Choice():
            for index, option in enumerate(answer.options):
                if option.right or option.credit or option.feedback:
                    name = q("baseValue", option_name(part, index), baseType="identifier")
                    credit = 1 if option.right else option.credit
                    yield Case(q("match", response(), name), credit, option.feedback)
        case Words():
            sensitive = "true" if answer.exact else "false"
            for text in answer.accepted:
                words = q("baseValue", text, baseType="string")
                yield Case(q("stringMatch", response(), words, caseSensitive=sensitive), 1)
        case Essay():
            pass
        case _:
            assert_never(answer)


def added(q: Dialect, points: Element) -> Element:
    total = q("sum", q("variable", identifier="SCORE"), points)
    return q("setOutcomeValue", total, identifier="SCORE")


def assigned(q: Dialect, name: str, value: str, base: str) -> Element:
    return q("setOutcomeValue", q("baseValue", value, baseType=base), identifier=name)
