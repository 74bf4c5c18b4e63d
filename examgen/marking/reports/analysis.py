"""All that the class report says, as numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from examgen.core.errors import ExamgenError
from examgen.marking.outcome import Results
from examgen.marking.reports.comparisons import Comparison, compare_pools, compare_versions
from examgen.marking.reports.cross_version import CrossCheck, cross_check
from examgen.marking.reports.item_analysis import ItemResult, Reliability, item_results, reliability
from examgen.marking.reports.markbook import Item, markbook
from examgen.marking.reports.mistakes import Tally, tallies
from examgen.marking.reports.scores import Scores, scores


@dataclass(frozen=True)
class Analysis:
    scores: Scores | None
    items: Sequence[ItemResult]
    reliability: Reliability | None
    mistakes: Mapping[Item, Sequence[Tally]]
    doubted: Mapping[Item, Tally]  # a multiple of the key that more gave than got the item right
    versions: Comparison
    pools: Sequence[Comparison]
    cross_check: CrossCheck | None  # None for an export, or if the conditions allow no draws


def analyse(results: Results) -> Analysis:
    book = markbook(results.run.exam, results.sheets)
    items = item_results(book)
    mistakes = {item: tallies(item) for item in book.items}
    try:
        crossed = (
            None if results.run.exported else cross_check(results.run.versions, results.sheets)
        )
    except ExamgenError:
        crossed = None
    return Analysis(
        scores(book),
        items,
        reliability(book, items),
        mistakes,
        {
            result.item: tally
            for result in items
            for tally in mistakes[result.item]
            if tally.factor and tally.count > result.right
        },
        compare_versions(book),
        list(compare_pools(results.run.exam, book)),
        crossed,
    )
