"""One Blackboard question, in the dialect of QTI 1.2 that its pool exports use."""

from collections.abc import Iterator
from typing import assert_never

from examgen.core.messages import in_own_locale
from examgen.kinds.lms_items import Answer, Choice, Essay, Numeric, Words
from examgen.lms.decimals import margins, plain, short
from examgen.lms.markup import Markup
from examgen.lms.wording import Single
from examgen.lms.xml_files import Element, Xml, digest

X = Xml()
_RESPONSE = "response"


@in_own_locale
def item(single: Single, text: str, solution: str, object_id: str, markup: Markup) -> Element:
    answer, points = single.part.answer, single.part.points
    question = X("flow", X("flow", _material(text), class_="FORMATTED_TEXT_BLOCK"))
    question.set("class", "QUESTION_BLOCK")
    response = X("flow", _response(answer, object_id, markup), class_="RESPONSE_BLOCK")
    score = X("decvar", varname="SCORE", vartype="Decimal", defaultval="0", minvalue="0")
    score.set("maxvalue", short(points))
    otherwise = _condition("incorrect", X("other"), score="0", show=("incorrect",))
    scoring = [X("outcomes", score), *_scoring(answer, object_id), otherwise]
    scoring += _option_conditions(answer, object_id)
    return X(
        "item",
        metadata("item", object_id, kind(answer), points),
        X("presentation", X("flow", question, response, class_="Block")),
        X("resprocessing", *scoring, scoremodel="SumOfScores"),
        X("itemfeedback", formatted(solution), ident="correct", view="All"),
        X("itemfeedback", formatted(solution), ident="incorrect", view="All"),
        *_answer_feedback(answer, object_id, solution, markup),
        title=single.name,
        maxattempts="0",
    )


def metadata(level: str, object_id: str, question_type: str, points: float) -> Element:
    """Blackboard's metadata for one `level`: "assessment", "section" or "item"."""
    fields = {
        "bbmd_asi_object_id": object_id,
        "bbmd_asitype": level.capitalize(),
        "bbmd_assessmenttype": "Pool",
        "bbmd_sectiontype": "Subsection",
        "bbmd_questiontype": question_type,
        "bbmd_is_from_cartridge": "false",
        "bbmd_is_disabled": "false",
        "bbmd_negative_points_ind": "N",
        "bbmd_canvas_fullcrdt_ind": "false",
        "bbmd_all_fullcredit_ind": "false",
        "bbmd_numbertype": "none",
        "bbmd_partialcredit": "false",
        "bbmd_orientationtype": "vertical",
        "bbmd_is_extracredit": "false",
        "qmd_absolutescore_max": short(points),
        "qmd_weighting": "0",
        "qmd_instructornotes": "",
    }
    return X(f"{level}metadata", *(X(name, value) for name, value in fields.items()))


def kind(answer: Answer) -> str:
    match answer:
        case Numeric():
            return "Numeric"
        case Choice():
            return "Multiple Answer" if answer.multiple else "Multiple Choice"
        case Words():
            return "Fill in the Blank"
        case Essay():
            return "Essay"
        case _:
            assert_never(answer)


def formatted(html: str) -> Element:
    inner = X("flow_mat", _material(html), class_="FORMATTED_TEXT_BLOCK")
    return X("flow_mat", inner, class_="Block")


def _material(html: str) -> Element:
    return X("material", X("mat_extension", X("mat_formattedtext", html, type="HTML")))


def _response(answer: Answer, object_id: str, markup: Markup) -> Element:
    single = {"ident": _RESPONSE, "rcardinality": "Single", "rtiming": "No"}
    unbounded = {"minnumber": "0", "maxnumber": "0"}
    if isinstance(answer, Choice):
        choices = X("render_choice", shuffle="No", **unbounded)
        for index, option in enumerate(answer.options):
            content = _material(markup.option(option))
            label = X("response_label", X("flow_mat", content, class_="FORMATTED_TEXT_BLOCK"))
            label.attrib.update({"ident": digest(object_id, index), "shuffle": "Yes"})
            label.attrib.update({"rarea": "Ellipse", "rrange": "Exact"})
            choices.append(X("flow_label", label, class_="Block"))
        count = {"rcardinality": "Multiple"} if answer.multiple else {}
        return X("response_lid", choices, **(single | count))
    tag, entry = ("num", "Decimal") if isinstance(answer, Numeric) else ("str", "String")
    rows, columns = ("8", "127") if isinstance(answer, Essay) else ("0", "0")
    size = {"rows": rows, "columns": columns, "maxchars": "0", **unbounded}
    box = X("render_fib", charset="us-ascii", encoding="UTF_8", prompt="Box", fibtype=entry, **size)
    return X(f"response_{tag}", box, **single)


def _scoring(answer: Answer, object_id: str) -> Iterator[Element]:
    match answer:
        case Numeric():
            # Blackboard keeps one answer and one margin.
            value, margin = margins(answer.key)[-1]
            low = X("vargte", plain(value - margin), respident=_RESPONSE)
            high = X("varlte", plain(value + margin), respident=_RESPONSE)
            yield _condition(digest(object_id), low, high, _equal(plain(value)))
        case Choice():
            ticks = [(_equal(digest(object_id, i)), o.right) for i, o in enumerate(answer.options)]
            if answer.multiple:
                tests = [X("and", *(t if right else X("not", t) for t, right in ticks))]
            else:
                tests = [tick for tick, right in ticks if right]
            yield _condition("correct", *tests, score="SCORE.max")
        case Words():
            for index, text in enumerate(answer.accepted):
                name = digest(object_id, index)
                yield _condition(name, _equal(text), show=("correct", name))
        case Essay():
            yield _condition("correct", score="SCORE.max")
        case _:
            assert_never(answer)


def _option_conditions(answer: Answer, object_id: str) -> Iterator[Element]:
    """A condition for each option, where Blackboard looks for its credit and its feedback."""
    for index in range(len(answer.options) if isinstance(answer, Choice) else 0):
        name = digest(object_id, index)
        yield _condition("", X("varequal", respident=name, case="No"), score="0", show=(name,))


def _equal(value: str) -> Element:
    return X("varequal", value, respident=_RESPONSE, case="No")


def _condition(
    title: str, *tests: Element, score: str = "", show: tuple[str, ...] = ("correct",)
) -> Element:
    return X(
        "respcondition",
        X("conditionvar", *tests),
        *([X("setvar", score, variablename="SCORE", action="Set")] if score else []),
        *(X("displayfeedback", linkrefid=name, feedbacktype="Response") for name in show),
        **({"title": title} if title else {}),
    )


def _answer_feedback(
    answer: Answer, object_id: str, solution: str, markup: Markup
) -> Iterator[Element]:
    texts = {"solution": solution} if isinstance(answer, Essay) else {}
    if isinstance(answer, Choice):
        options = enumerate(answer.options)
        texts = {digest(object_id, i): markup.inlines(o.feedback) for i, o in options}
    elif isinstance(answer, Words):
        texts = {digest(object_id, index): "" for index in range(len(answer.accepted))}
    for name, html in texts.items():
        content = X("solutionmaterial", formatted(html))
        shown = X("solution", content, view="All", feedbackstyle="Complete")
        yield X("itemfeedback", shown, ident=name, view="All")
