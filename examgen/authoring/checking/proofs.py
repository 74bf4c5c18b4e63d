"""Trial pages: whether a question's text, math and figures will typeset."""

from collections.abc import Iterator, Sequence

from examgen.authoring.loading.text_checks import every_text, paper_figures
from examgen.core.errors import ExamgenError, Fault
from examgen.papers.paper import paper, solution, version_pages
from examgen.papers.problem_pages import ProblemPages
from examgen.papers.typeset import Engine, typeset
from examgen.papers.typeset.html import html_blocks
from examgen.questions.exam import Exam
from examgen.questions.prose import fill
from examgen.questions.rejection import with_seed
from examgen.questions.version import Version

_WRITTEN_OUT = 12


def page_faults(exam: Exam, versions: Sequence[Version], engine: Engine) -> Iterator[Fault]:
    """The faults of the first version whose pages fail. Each version's index is its seed.

    All are filled in, some laid out, and one typeset.
    """
    for seed, pages in enumerate(version_pages(exam, versions)):
        try:
            _fill_templates(pages, every=seed < _WRITTEN_OUT)
            if seed < _WRITTEN_OUT:
                documents = [build(exam, versions[seed], pages) for build in (paper, solution)]
                html_blocks(documents[0].content + documents[1].content)
                typeset(documents if seed == 0 else [], engine)
        except ExamgenError as error:
            yield from (with_seed(fault, seed) for fault in error.faults)
            return


def _fill_templates(pages: Sequence[ProblemPages], *, every: bool) -> None:
    """Fill `every` template, or else those that branch: only they can fail on just some draws."""
    for problem in pages:
        if every:  # some figures of a pool may be on none of the trial pages
            problem.pictures(list(paper_figures(problem.question)))
        for text in every_text(problem.question):
            if every:
                html_blocks(problem.blocks(text))
            elif "{%" in text.source or " if " in text.source:
                fill(text, problem.shown)
