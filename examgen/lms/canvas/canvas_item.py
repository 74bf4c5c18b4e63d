"""One Canvas question, in the QTI 1.2 that Canvas itself writes."""

from collections.abc import Iterator
from typing import assert_never

from examgen.core.messages import in_own_locale
from examgen.kinds.lms_items import Answer, Choice, Essay, Numeric, Words
from examgen.lms.decimals import plain, short
from examgen.lms.markup import Markup
from examgen.lms.wording import Single
from examgen.lms.xml_files import Element, Xml

X = Xml("http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
_RESPONSE = "response1"


@in_own_locale
def item(single: Single, text: str, ident: str, markup: Markup, **fields: str) -> Element:
    answer = single.part.answer
    feedback = {"general_fb": markup.blocks(single.own_solution)}
    if isinstance(answer, Choice):
        feedback |= {
            f"{_label(index)}_fb": markup.inlines(option.feedback)
            for index, option in enumerate(answer.options)
        }
    feedback = {name: html for name, html in feedback.items() if html}
    score = X("decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    about = metadata(
        question_type=_kind(answer), points_possible=short(single.part.points), **fields
    )
    return X(
        "item",
        X("itemmetadata", about),
        X("presentation", _material(text), *_responses(answer, markup)),
        X("resprocessing", X("outcomes", score), *map(_shown, feedback), *_scoring(answer)),
        *(X("itemfeedback", X("flow_mat", _material(h)), ident=n) for n, h in feedback.items()),
        ident=ident,
        title=single.name,
    )


def metadata(**fields: str) -> Element:
    pairs = ((X("fieldlabel", label), X("fieldentry", entry)) for label, entry in fields.items())
    return X("qtimetadata", *(X("qtimetadatafield", *pair) for pair in pairs))


def _kind(answer: Answer) -> str:
    match answer:
        case Numeric():
            return "numerical_question"
        case Choice():
            return "multiple_answers_question" if answer.multiple else "multiple_choice_question"
        case Words():
            return "short_answer_question"
        case Essay():
            return "file_upload_question" if answer.upload else "essay_question"
        case _:
            assert_never(answer)


def _material(html: str) -> Element:
    return X("material", X("mattext", f"<div>{html}</div>", texttype="text/html"))


def _label(index: int) -> str:
    return str(1001 + index)


def _responses(answer: Answer, markup: Markup) -> list[Element]:
    """The answer's box. A file upload question has none: its type alone gives it a button."""
    return [] if isinstance(answer, Essay) and answer.upload else [_response(answer, markup)]


def _response(answer: Answer, markup: Markup) -> Element:
    if isinstance(answer, Choice):
        labels = (
            X("response_label", _material(markup.option(option)), ident=_label(index))
            for index, option in enumerate(answer.options)
        )
        count = "Multiple" if answer.multiple else "Single"
        return X("response_lid", X("render_choice", *labels), ident=_RESPONSE, rcardinality=count)
    kind = {"fibtype": "Decimal"} if isinstance(answer, Numeric) else {}
    box = X("render_fib", X("response_label", ident="answer1"), **kind)
    return X("response_str", box, ident=_RESPONSE, rcardinality="Single")


def _shown(name: str) -> Element:
    when = X("other") if name == "general_fb" else _test("varequal", name.removesuffix("_fb"))
    show = X("displayfeedback", feedbacktype="Response", linkrefid=name)
    return X("respcondition", X("conditionvar", when), show, continue_="Yes")


def _scoring(answer: Answer) -> Iterator[Element]:
    match answer:
        case Numeric():
            # Only the key's range: Canvas would pay any other in full.
            low, high = plain(answer.key.low), plain(answer.key.high)
            yield _right(_test("vargte", low), _test("varlte", high))
        case Choice():
            ticks = [(_test("varequal", _label(i)), o.right) for i, o in enumerate(answer.options)]
            if answer.multiple:
                yield _right(X("and", *(t if right else X("not", t) for t, right in ticks)))
            else:
                yield from (_right(tick) for tick, right in ticks if right)
        case Words():
            yield _right(*(_test("varequal", text) for text in answer.accepted))
        case Essay():
            yield X("respcondition", X("conditionvar", X("other")), continue_="No")
        case _:
            assert_never(answer)


def _test(comparison: str, value: str) -> Element:
    return X(comparison, value, respident=_RESPONSE)


def _right(*tests: Element) -> Element:
    full = X("setvar", "100", action="Set", varname="SCORE")
    return X("respcondition", X("conditionvar", *tests), full, continue_="No")
