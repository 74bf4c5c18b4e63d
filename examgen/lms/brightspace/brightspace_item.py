"""One Brightspace question, in the dialect of QTI 1.2 that its question library exports."""

from collections.abc import Iterator
from copy import deepcopy
from typing import NamedTuple, assert_never

from examgen.core.messages import in_own_locale
from examgen.kinds.lms_items import Answer, Choice, Essay, Numeric, Words
from examgen.lms.decimals import margins, plain, short
from examgen.lms.markup import Markup
from examgen.lms.wording import Single
from examgen.lms.xml_files import Element, Xml

NAMESPACE = "http://desire2learn.com/xsd/d2lcp_v2p0"
X, D2L = Xml(), Xml(NAMESPACE)


class _Asking(NamedTuple):
    """What a form of answer puts in an item."""

    kind: str
    response: list[Element]  # after the question's text
    scoring: list[Element]


@in_own_locale
def item(single: Single, text: str, solution: str, label: str, markup: Markup) -> Element:
    """Write a question, given the HTML of its text and solution, and a label of its own."""
    answer = single.part.answer
    question = material(text)
    if isinstance(answer, Numeric):
        # In an arithmetic question, braces would name a variable.
        question = material(text.replace("{", "&#123;").replace("}", "&#125;"))
        question.append(X("mat_extension", _idle_variable(), X("formula", _formula(answer))))
    asking = _asking(answer, label, markup)
    settings = _settings(difficulty="1", isbonus="no", ismandatory="no")
    return X(
        "item",
        _metadata(asking, single.part.points),
        X("itemproc_extension", *settings),
        X("presentation", X("flow", question, *asking.response)),
        *([X("resprocessing", *asking.scoring)] if asking.scoring else []),
        X("itemfeedback", material(solution), ident=label),
        *_option_feedback(answer, label, markup),
        ident=label.replace("QUES", "OBJ"),
        label=label,
        title=single.name,
        **{f"{{{NAMESPACE}}}page": "1"},
    )


def material(html: str) -> Element:
    return X("material", X("mattext", html, texttype="text/html"))


def _settings(**values: str) -> list[Element]:
    return [D2L(name, value) for name, value in values.items()]


def _metadata(asking: _Asking, points: float) -> Element:
    values = {
        "qmd_computerscored": "yes" if asking.scoring else "no",
        "qmd_questiontype": asking.kind,
        "qmd_weighting": short(points),
    }
    fields = (
        X("qti_metadatafield", X("fieldlabel", name), X("fieldentry", value))
        for name, value in values.items()
    )
    return X("itemmetadata", X("qtimetadata", *fields))


def _asking(answer: Answer, label: str, markup: Markup) -> _Asking:
    match answer:
        case Numeric():
            return _arithmetic(answer, label)
        case Choice():
            return _choice(answer, label, markup)
        case Words():
            return _short_answer(answer, label)
        case Essay():
            settings = _settings(
                has_signed_comments="no",
                has_htmleditor="yes",
                has_fileupload="yes" if answer.upload else "no",
            )
            box = _box(f"{label}_LA", "String", rows="15", columns="100")
            response = X("response_str", box, ident=f"{label}_STR", rcardinality="Multiple")
            return _Asking("Long Answer", [X("response_extension", *settings), response], [])
        case _:
            assert_never(answer)


def _box(ident: str, entry: str, **size: str) -> Element:
    return X("render_fib", X("response_label", ident=ident), prompt="Box", fibtype=entry, **size)


def _arithmetic(answer: Numeric, label: str) -> _Asking:
    """Brightspace keeps one answer and one margin, and rounds the answer to its `precision`."""
    value, margin = margins(answer.key)[-1]
    places = len(plain(value).partition(".")[2])
    enforced = {f"{{{NAMESPACE}}}precision_enforced": "no"}
    rule = X(
        "respcond_extension",
        X("formula", _formula(answer)),
        X("precision", str(places), type="decimalplaces", **enforced),
        X("tolerance", plain(margin), type="units"),
        X("units", casesensitive="no", **{f"{{{NAMESPACE}}}worth": "0"}),
    )
    condition = _condition(X("other"), score="100", title="Single Condition")
    condition.insert(0, rule)
    once = {"rcardinality": "Single", "rtiming": "no"}
    number = X("response_num", _box(f"{label}_A1", "Decimal"), ident=f"{label}_NUM", **once)
    unit = X("response_str", _box(f"{label}_A2", "String"), ident=f"{label}_STR", **once)
    return _Asking("Arithmetic", [number, unit], [condition])


def _idle_variable() -> Element:
    """A variable that changes nothing, as the packages that are known to import all have one."""
    limits = {"minvalue": "1", "maxvalue": "9", "decimalplaces": "0", "step": "1"}
    return X("variable", *(X(name, value) for name, value in limits.items()), name="a")


def _formula(answer: Numeric) -> str:
    value, _ = margins(answer.key)[-1]
    number = f"(0{plain(value)})" if value < 0 else plain(value)
    return f"({number}*({{a}}^0))"


def _choice(answer: Choice, label: str, markup: Markup) -> _Asking:
    choices = X("render_choice", shuffle="no")
    ticks = []
    for index, option in enumerate(answer.options):
        ident = f"{label}_A{index}"
        shown = X("response_label", X("flow_mat", material(markup.option(option))), ident=ident)
        choices.append(X("flow_label", shown, class_="Block"))
        ticks.append(X("varequal", ident, respident=f"{label}_LID"))
    count = "Multiple" if answer.multiple else "Single"
    # In a column, with no letters, and all or nothing.
    settings = _settings(display_style="2", enumeration="6", grading_type="0")
    response = [
        X("response_extension", *settings),
        X("response_lid", choices, ident=f"{label}_LID", rcardinality=count),
    ]
    if answer.multiple:
        return _Asking("Multi-Select", response, _all_or_nothing(answer, ticks))
    return _Asking("Multiple Choice", response, list(_one_each(answer, ticks, label)))


def _one_each(answer: Choice, ticks: list[Element], label: str) -> Iterator[Element]:
    for index, (option, tick) in enumerate(zip(answer.options, ticks, strict=True)):
        score = "100" if option.right else "0"
        condition = _condition(tick, score=score, title=f"Response Condition {index + 1}")
        feedback = f"{label}_IF{index}"
        condition.append(X("displayfeedback", feedbacktype="Response", linkrefid=feedback))
        yield condition


def _all_or_nothing(answer: Choice, ticks: list[Element]) -> list[Element]:
    """Brightspace lists the right options, then all the wrong ones under a single `not`."""
    pairs = list(zip(answer.options, ticks, strict=True))
    tests = [tick for option, tick in pairs if option.right]
    if wrong := [tick for option, tick in pairs if not option.right]:
        tests.append(X("not", *wrong))
    otherwise = X("and", X("not", *map(deepcopy, tests)))
    earns = {"title": "Scoring for the correct answers", "continue": "yes"}
    fails = {"title": "Scoring for the incorrect answers", "continue": "no"}
    return [
        X("outcomes", X("decvar", vartype="Integer", defaultval="0")),
        _condition(*tests, score="1", action="Add", **earns),
        _condition(otherwise, score="0", action="Add", **fails),
    ]


def _short_answer(answer: Words, label: str) -> _Asking:
    ident, case = f"{label}_A0_ANS", "yes" if answer.exact else "no"
    box = _box(ident, "String", rows="1", columns="60")
    response = [
        X("response_extension", *_settings(grading_type="0")),
        X("response_str", box, ident=f"{label}_A0_STR", rcardinality="Single"),
    ]
    blank = X("decvar", vartype="Integer", minvalue="0", maxvalue="100", varname="Blank_1")
    accepted = (X("varequal", text, respident=ident, case=case) for text in answer.accepted)
    scoring = [X("outcomes", blank), *(_condition(test, score="100") for test in accepted)]
    total = X("setvar", "D2L_Correct", varname="que_score", action="Set")
    scoring.append(X("respcondition", X("conditionvar", X("other")), total))
    return _Asking("Short Answer", response, scoring)


def _condition(*tests: Element, score: str, action: str = "Set", **attributes: str) -> Element:
    earned = X("setvar", score, action=action)
    return X("respcondition", X("conditionvar", *tests), earned, **attributes)


def _option_feedback(answer: Answer, label: str, markup: Markup) -> Iterator[Element]:
    for index, option in enumerate(answer.options if isinstance(answer, Choice) else ()):
        said = material(markup.inlines(option.feedback))
        yield X("itemfeedback", said, ident=f"{label}_IF{index}")
