"""What the page asks about one file: has it changed, a draw, its spread, its faults, a mark."""

import math
import os
from collections.abc import Mapping
from dataclasses import asdict
from typing import TypeAlias

from examgen.core.errors import Faults
from examgen.core.messages import speaking
from examgen.marking.marker import mark_answers
from examgen.questions.mark import Verdict, maximum_of
from examgen.web.preview import preview_pages
from examgen.web.preview.live_checks import Checks
from examgen.web.preview.numbered_draws import faults_of, spreads, version_of
from examgen.web.preview.watching import Watched, reporting

Reply: TypeAlias = dict[str, object]
"""Each names the revision that it was made from, so the page never mixes two."""


class View:
    def __init__(self, reference: str | os.PathLike[str]) -> None:
        self.watched = Watched(reference)
        self._checks = Checks(self.watched)

    def revision(self) -> Reply:
        return {"revision": self.watched.now().revision, "file": self.watched.name}

    def draw(self, number: int) -> Reply:
        snapshot, faults, html = self.watched.now(), Faults(), None
        if snapshot.exam:
            with reporting(faults):
                version = version_of(snapshot.exam, number)
                faults.found += faults_of(version, number)
                html = preview_pages.draw_html(snapshot.exam, version, whole=snapshot.whole)
        findings = preview_pages.findings_html(
            [*snapshot.faults, *faults.found], [], snapshot.sources
        )
        return {"revision": snapshot.revision, "html": html, "findings": findings}

    def spreads(self) -> Reply:
        snapshot = self.watched.now()
        found: dict[str, object] = {}
        for question in snapshot.exam.questions.values() if snapshot.exam else ():
            with reporting(Faults()):  # the check reports why a question cannot be drawn
                found |= {name: asdict(spread) for name, spread in spreads(question).items()}
        return {"revision": snapshot.revision, "spreads": found}

    def check(self) -> Reply:
        snapshot = self.watched.now()
        if (reports := self._checks.reports(snapshot)) is None:
            return {"revision": None}
        errors = [fault for report in reports for fault in report.errors]
        warnings = [fault for report in reports for fault in report.warnings]
        return {
            "revision": snapshot.revision,
            "findings": preview_pages.findings_html(errors, warnings, snapshot.sources),
            "facts": {
                report.name: [
                    report.summary,
                    *(f"{share:.1%} rejected: {cause}" for cause, share in report.rejected.items()),
                ]
                for report in reports
            },
        }

    def mark(self, number: int, answers: Mapping[str, str]) -> Reply:
        snapshot = self.watched.now()
        if exam := snapshot.exam:
            # The draw reports why there is no paper to mark.
            with reporting(Faults()), speaking(exam.locale):
                marks = mark_answers(version_of(exam, number), answers, exam.grading)
                return {
                    "revision": snapshot.revision,
                    "total": round(sum(mark.points for mark in marks), 2),
                    "maximum": round(maximum_of(marks), 2),
                    "marks": {
                        mark.key.item: {
                            "html": preview_pages.mark_html(mark),
                            "value": _finite(mark.value),
                        }
                        for mark in marks
                        if mark.verdict is not Verdict.BLANK
                    },
                }
        return {"revision": None}


def _finite(value: float | None) -> float | None:
    """JSON has no infinity."""
    return value if value is not None and math.isfinite(value) else None
