"""Makes a sample scan for those with no scanner: `python -m examgen.marking.scan.sample --help`."""

from pathlib import Path

import click

from examgen.core.errors import ExamgenError
from examgen.core.safe_files import replace_file
from examgen.documents.page_marks import ID_FIELD, NAME_FIELD
from examgen.marking.scan.blank_pages import printed_papers
from examgen.marking.scan.sample.sample_scans import sample_scan
from examgen.marking.submissions.answer_files import read_answer_file
from examgen.marking.submissions.intake import gather
from examgen.marking.submissions.item_names import Items
from examgen.runs.store import load_run


def written_on_papers(run_folder: Path, answers: Path) -> dict[str, dict[str, str]]:
    """Hand each student in a file of submissions a paper of their version, and fill it in."""
    run, papers = load_run(run_folder), printed_papers(run_folder)
    items = Items(run)
    file = read_answer_file(answers, run_folder, items, None)
    written: dict[str, dict[str, str]] = {}
    for submission in gather([file], [], run, items, []).submissions:
        student, code = submission.student, submission.version and submission.version.code
        free = [name for name in papers if papers[name].version == code and name not in written]
        if not free:
            raise ExamgenError(f'there is no paper left for "{student.id}".')
        written[free[0]] = {**submission.responses, ID_FIELD: student.id, NAME_FIELD: student.name}
    return written


@click.command()
@click.argument("run", type=click.Path(path_type=Path))
@click.argument("answers", type=click.Path(path_type=Path))
@click.argument("pdf", type=click.Path(path_type=Path))
def main(run: Path, answers: Path, pdf: Path) -> None:
    """Write the submissions in ANSWERS on the papers of RUN, and save a scan of them as PDF."""
    try:
        if pdf.exists():
            raise ExamgenError(f"{pdf} exists already.", hint="Choose another name.")
        written = written_on_papers(run, answers)
        replace_file(pdf, sample_scan(run, written))
    except ExamgenError as error:
        raise click.ClickException(str(error)) from None
    click.echo(f"Wrote a sample scan of {len(written)} papers to {pdf}.")


if __name__ == "__main__":
    main()
