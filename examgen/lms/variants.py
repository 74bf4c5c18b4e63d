"""The drawn problems of one question as variants of the neutral bank."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.core.chance import Seeds
from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import separated
from examgen.kinds.lms_items import Entry
from examgen.kinds.parcels import Variants
from examgen.kinds.registry import kind_of
from examgen.lms.neutral import Part, Variant
from examgen.papers.accuracy import Accuracy
from examgen.papers.asking import hint
from examgen.papers.marking_notes import marking_notes
from examgen.papers.problem_pages import ProblemPages
from examgen.questions.exam import Exam, Grading
from examgen.questions.version import Key


def variants_of(
    exam: Exam, problems: Sequence[ProblemPages], seeds: Seeds, sheets: tuple[doc.Blocks, ...]
) -> Iterator[Variant]:
    columns = {}
    for index, part in enumerate(problems[0].question.parts):
        keys = [pages.problem.keys[index] for pages in problems]
        variants = Variants(problems, keys, seeds, exam.grading)
        columns[part.label] = list(kind_of(part).lms_entries(variants))
    for row, pages in enumerate(problems):
        parts = [
            box
            for keys in pages.lettered
            for key in keys
            for box in _boxes(exam, pages, keys, key, columns[key.part.label][row])
        ]
        statement = (*pages.statement, *pages.figures, *_accuracy(pages).at_the_front())
        yield Variant(row + 1, statement, tuple(parts), sheets)


def _accuracy(pages: ProblemPages) -> Accuracy:
    """Each problem has its own rule, as it may be set alone. No LMS marks significant figures."""
    return Accuracy([pages.question], Grading())


def _boxes(
    exam: Exam, pages: ProblemPages, keys: Sequence[Key], key: Key, entry: Entry
) -> list[Part]:
    """The LMS's boxes for one box of the paper. If there are several, they share its points."""
    whole = _part(exam, pages, keys, key, entry)
    if not entry.more_boxes:
        return [whole]
    answers = (entry.answer, *entry.more_boxes)
    share = replace(whole, points=whole.points / len(answers), solution=(), of=whole.label)
    first, *others = (
        replace(share, label=f"{whole.label}{number}", answer=answer)
        for number, answer in enumerate(answers, 1)
    )
    return [replace(first, solution=whole.solution), *others]


def _part(exam: Exam, pages: ProblemPages, keys: Sequence[Key], key: Key, entry: Entry) -> Part:
    """One box of the printed part that has `keys`. The first box carries the solution.

    Fallback values are left out: an LMS would mark whatever follows from them wrong.
    """
    guidance = (*entry.guidance, *hint(exam, pages, key.part))
    solution = (*_solution(pages, keys), *entry.closing) if key is keys[0] else ()
    ask = pages.ask(keys[0])
    part = Part(key.part.label, ask, entry.answer, key.points, solution, guidance, entry.caveat)
    return replace(part, accuracy=_accuracy(pages).at(key.part), bonus=key.part.bonus)


def _solution(pages: ProblemPages, keys: Sequence[Key]) -> Iterator[doc.Block]:
    for block in pages.solution(keys[0]):
        if isinstance(block, doc.Options):
            yield from _right_options(block)
        else:
            yield block
    if keys[0].part.by_hand:
        yield from marking_notes(pages, keys)


def _right_options(options: doc.Options) -> Iterator[doc.Block]:
    """The right options without their letters, since an LMS has its own letters, or none.

    Where none is marked, the solution goes on to name them by letter, so all are kept.
    """
    if not options.chosen:
        yield options
        return
    words = [options.options[n] for n in options.chosen if options.options[n]]
    yield doc.Aside(say("Answer:"), separated(words, "; "))
    yield from filter(None, map(options.picture, options.chosen))
