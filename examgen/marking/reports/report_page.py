"""The class report as one HTML page. Its wording is in templates/report/."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property

import jinja2
from markupsafe import Markup

from examgen.core.resources import shipped_templates
from examgen.core.tables.roster import Student
from examgen.marking.marker import mark_answers
from examgen.marking.outcome import Results
from examgen.marking.reports import statistics
from examgen.marking.reports.alignment import FEWEST_FITS
from examgen.marking.reports.analysis import Analysis, analyse
from examgen.marking.reports.cross_version import FALSE_ALARMS, Match
from examgen.marking.reports.item_analysis import ItemResult
from examgen.marking.reports.markbook import Item
from examgen.marking.results.score_files import key_text
from examgen.maths.notation.numbers import number_text, short
from examgen.maths.notation.unit_names import unit_text
from examgen.papers.problem_pages import ProblemPages, pages_of
from examgen.papers.typeset.html import html_inlines
from examgen.questions.mark import Verdict
from examgen.questions.question import Prose
from examgen.questions.version import Key

REPORT = "report.html"

# Control characters, and those that would turn the text after a name back to front.
_UNSHOWN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")
_LONGEST_ODDS = 1e6


def report_html(results: Results, notes: list[str]) -> bytes:
    """Findings that put marks in doubt go into `notes` too, for those who never open the page."""
    analysis = analyse(results)
    class_ = _Class(results, [result.item for result in analysis.items])
    notes += [f"{results.folder / REPORT}: {doubt}" for doubt in _doubts(analysis, class_)]
    questions: dict[object, list[ItemResult]] = defaultdict(list)
    for result in analysis.items:
        questions[result.item.question, result.item.turn].append(result)
    page = _templates().get_template("report.html.j2")
    text = page.render(
        results=results,
        exam=results.run.exam,
        analysis=analysis,
        questions=list(questions.values()),
        class_=class_,
    )
    return _UNSHOWN.sub("", text).encode("utf-8")


class _Class:
    """What the templates ask about items and students."""

    def __init__(self, results: Results, items: Sequence[Item]) -> None:
        self.results = results
        self._pages: dict[tuple[int, object], ProblemPages] = {}
        names = [name for item in items for name in item.printed]
        self.fixed_order = len(names) == len(items) == len(set(names))

    def words(self, item: Item, prose: Prose) -> Markup:
        """The author's text, with the numbers of the first sheet that was set the item."""
        row = int(item.rows[0])
        if (row, item.question) not in self._pages:
            problems = self.results.sheets[row].version.problems
            problem = next(p for p in problems if p.question is item.question)
            self._pages[row, item.question] = pages_of([problem])[0]
        return Markup(html_inlines(self._pages[row, item.question].inlines(prose)))

    def label(self, item: Item) -> str:
        """The item as "2a" if it is that on every paper, and else as "(a)"."""
        return min(item.printed) if self.fixed_order else f"({item.part.label})"

    def name(self, item: Item) -> str:
        return self.label(item) if self.fixed_order else f"{item.question.title} {self.label(item)}"

    def reference(self, item: Item) -> str:
        """The item's name as --drop takes it."""
        return self.label(item) if self.fixed_order else f"{item.question.name}:{item.part.label}"

    @cached_property
    def sat(self) -> Mapping[str, Sequence[Student]]:
        """Who handed in each version."""
        students = defaultdict(list)
        for sheet in self.results.sheets:
            students[sheet.version.code].append(sheet.student)
        return students

    def right_answers(self, match: Match) -> tuple[int, int]:
        """How many are right as the sheet was marked, and how many under the other code."""
        sheet, grading = match.sheet, self.results.run.exam.grading
        answers = {mark.key.item: mark.response for mark in sheet.marks}
        own, other = (
            sum(mark.verdict is Verdict.CORRECT for mark in mark_answers(version, answers, grading))
            for version in (sheet.version, match.version)
        )
        return own, other


def _doubts(analysis: Analysis, class_: _Class) -> Iterator[str]:
    for item, tally in analysis.doubted.items():
        yield (
            f"check the key of {class_.reference(item)}. More students gave"
            f" {tally.factor:.3g} times the key than got it right."
        )
    if analysis.cross_check and (matches := analysis.cross_check.matches):
        yield (
            f"the answers on {_counted(len(matches), 'sheet')} fit another version."
            " Check the version code before you return the marks."
        )


def _key(key: Key) -> str:
    if not key.part.takes_number or not key.band:
        return key_text(key)
    return f"{number_text(short(key.band.value))} {unit_text(key.part.unit)}".strip()


def _percent(share: float) -> str:
    """A share as a whole percentage, which is never rounded to 0% or to 100%.

    >>> _percent(0.998), _percent(0.001), _percent(0.5)
    ('>99%', '<1%', '50%')
    """
    if 1e-9 < share < 0.005:
        return "<1%"
    if 0.995 <= share < 1 - 1e-9:
        return ">99%"
    return f"{share:.0%}"


def _odds(chance: float) -> str:
    """A chance in words, to one significant figure.

    >>> _odds(0.00043), _odds(1e-9)
    ('about 1 in 2,000', 'less than 1 in a million')
    """
    if chance * _LONGEST_ODDS <= 1:
        return "less than 1 in a million"
    return f"about 1 in {round(1 / chance, -math.floor(math.log10(1 / chance))):,.0f}"


def _counted(number: float, noun: str) -> str:
    return f"{round(number, 2):,g} {noun}{'' if round(number, 2) == 1 else 's'}"


@cache
def _templates() -> jinja2.Environment:
    environment = shipped_templates("report")
    environment.filters |= {
        "percent": _percent,
        "odds": _odds,
        "counted": _counted,
        "key": _key,
        "decimals": lambda value: f"{round(value, 2) + 0.0:.2f}".replace("-", "−"),
        "figures": lambda value: f"{value:.3g}".replace("-", "−"),
        "width": lambda share: f"{100 * min(max(share, 0), 1):.1f}%",
    }
    environment.globals |= {
        "FEWEST_SHEETS": statistics.FEWEST_SHEETS,
        "FEWEST_IN_A_GROUP": statistics.FEWEST_IN_A_GROUP,
        "FALSE_ALARMS": FALSE_ALARMS,
        "FEWEST_FITS": FEWEST_FITS,
    }
    return environment
