"""One variant of a problem as a QTI item with all its parts."""

from collections.abc import Iterator
from dataclasses import dataclass

from examgen.documents.blocks import Blocks
from examgen.kinds.lms_items import Choice, Essay, Numeric
from examgen.lms import wording
from examgen.lms.decimals import short
from examgen.lms.markup import Markup
from examgen.lms.neutral import Part, Problem, Variant
from examgen.lms.qti import qti_scoring as scoring
from examgen.lms.qti.qti_dialect import Dialect
from examgen.lms.xml_files import Element

_FIXED = {"adaptive": "false", "timeDependent": "false"}


@dataclass(frozen=True)
class Items:
    q: Dialect
    markup: Markup

    def page(self, identifier: str, title: str, blocks: Blocks) -> Element:
        """An item that is only read."""
        q = self.q
        body = q("itemBody", self._div(blocks))
        scores = (scoring.outcome(q, name, 0) for name in ("SCORE", "MAXSCORE"))
        return q.root("assessmentItem", *scores, body, identifier=identifier, title=title, **_FIXED)

    def problem(self, identifier: str, problem: Problem, variant: Variant) -> Element:
        q = self.q
        # Without the reset, a player that scores twice would add the points twice.
        rules = [scoring.assigned(q, "SCORE", "0", "float")]
        feedback: list[Element] = []
        for part in variant.parts:
            self._score(variant, part, rules, feedback)
        if solution := self.markup.blocks(wording.solution(variant, variant.parts)):
            rules.append(scoring.assigned(q, "FEEDBACK", "SOLUTION", "identifier"))
            feedback.append(self._feedback("FEEDBACK", "SOLUTION", solution))
        shown_by = dict.fromkeys(
            f.get("outcomeIdentifier") or f.get("outcome-identifier") for f in feedback
        )
        return q.root(
            "assessmentItem",
            *(scoring.declaration(q, part) for part in variant.parts),
            scoring.outcome(q, "SCORE", 0, normalMaximum=short(problem.points or 1)),
            scoring.outcome(q, "MAXSCORE", problem.points),
            *(
                q("outcomeDeclaration", identifier=n, cardinality="single", baseType="identifier")
                for n in shown_by
            ),
            q("itemBody", *self._body(problem, variant)),
            q("responseProcessing", *rules),
            *feedback,
            identifier=identifier,
            title=wording.variant_name(wording.problem_name(problem), problem, variant),
            **_FIXED,
        )

    def _score(
        self, variant: Variant, part: Part, rules: list[Element], feedback: list[Element]
    ) -> None:
        q, outcome = self.q, f"FEEDBACK_{part.label.upper()}"
        cases = list(scoring.cases(q, part))
        if not cases:
            return
        if any(case.feedback for case in cases):
            rules.append(scoring.assigned(q, outcome, "NONE", "identifier"))
        # Some players read a blank as 0, or stop at it.
        blank = q("isNull", q("variable", identifier=scoring.response_name(part)))
        condition = q("responseCondition", q("responseIf", blank))
        for number, case in enumerate(cases):
            points = q("baseValue", short(case.credit * part.points), baseType="float")
            if case.mapped:
                share = q("mapResponse", identifier=scoring.response_name(part))
                points = q("product", points, share)
            branch = q("responseElseIf", case.test, scoring.added(q, points))
            if case.feedback:
                # A player shows the message in a dialog, away from the part's box.
                html = self.markup.inlines((*wording.letter(variant, part), *case.feedback))
                name = f"{outcome}_{number}"
                branch.append(scoring.assigned(q, outcome, name, "identifier"))
                feedback.append(self._feedback(outcome, name, f"<p>{html}</p>"))
            condition.append(branch)
        rules.append(condition)

    def _feedback(self, outcome: str, name: str, html: str) -> Element:
        shown = {"outcomeIdentifier": outcome, "identifier": name, "showHide": "show"}
        return self.q("modalFeedback", self.q.body(html), **shown)

    def _body(self, problem: Problem, variant: Variant) -> Iterator[Element]:
        yield self._div((*wording.opening(problem, variant), *wording.box_instruction(variant)))
        for boxes in wording.lettered(variant.parts):
            yield self._div(wording.ask(variant, boxes[0], sum(box.points for box in boxes)))
            yield from map(self._interaction, boxes)
        yield from map(self._div, variant.sheets)

    def _interaction(self, part: Part) -> Element:
        q, answer, name = self.q, part.answer, scoring.response_name(part)
        if isinstance(answer, Essay) and answer.upload:
            return q("uploadInteraction", responseIdentifier=name)
        if isinstance(answer, Essay):
            return q("extendedTextInteraction", responseIdentifier=name, expectedLines="8")
        if isinstance(answer, Choice):
            return self._choice(part, answer)
        box = q("textEntryInteraction", responseIdentifier=name, expectedLength="15")
        if not isinstance(answer, Numeric):
            return q.html("p", box)
        labels = map(self.markup.inlines, wording.box_label(answer))
        before, after = (q.content(html, "span") for html in labels)
        return q.html("p", before, box, after)

    def _choice(self, part: Part, answer: Choice) -> Element:
        q = self.q
        options = (
            q(
                "simpleChoice",
                q.content(self.markup.option(option), "span"),
                identifier=scoring.option_name(part, index),
            )
            for index, option in enumerate(answer.options)
        )
        return q(
            "choiceInteraction",
            *self._prompt(answer),
            *options,
            responseIdentifier=scoring.response_name(part),
            shuffle="false",
            maxChoices="0" if answer.multiple else "1",
        )

    def _prompt(self, answer: Choice) -> Iterator[Element]:
        if html := self.markup.inlines(wording.choice_prompt(answer)):
            words = self.q.content(html, "span")
            yield self.q("prompt", words if len(words) else words.text or "")

    def _div(self, blocks: Blocks) -> Element:
        return self.q.content(self.markup.blocks(blocks))
