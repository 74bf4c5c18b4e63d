"""The commands that set an exam: on paper, or in an LMS."""

from typing import Any

import click

import examgen
from examgen.cli import options
from examgen.cli.terminal import counted, examples, progress_bars, quoted, say, say_notes
from examgen.lms.formats import FORMATS

_ENGINES = {"latex": "LaTeX", "typst": "Typst"}


@click.command(
    epilog=examples(
        "generate exams/pipe_flow_test --versions 4",
        "generate midterm.yaml --roster roster.csv --out output/midterm",
        "generate midterm.yaml --versions 4 --copies 120 --answer-sheet",
    )
)
@click.argument("exam", shell_complete=options.bank_or_path)
@click.option("--versions", type=click.IntRange(min=1), metavar="N", help="How many versions.")
@click.option("--roster", type=options.PATH, metavar="FILE", help="Give each student their own.")
@click.option("--scan", is_flag=True, help="Print corner codes and boxes for a scanner.")
@click.option("--answer-sheet", is_flag=True, help="Put all the boxes on one sheet, to scan.")
@click.option("--copies", type=int, metavar="M", help="Numbered copies with an id grid, to scan.")
@click.option("--id-digits", type=int, metavar="N", help="Columns of that grid. By default, 10.")
@click.option(
    "--large-print", multiple=True, metavar="ID,…", help="Set these students' papers at 18 pt."
)
@options.seed
@click.option("--out", type=options.PATH, metavar="DIR", help="By default, output/EXAM.")
@options.engine
@click.option("--no-pdf", is_flag=True, help="Write the keys and the LaTeX, but no PDF.")
@click.option("--force", is_flag=True, help="Replace the run in DIR. Its key is kept in history/.")
@click.option(
    "--drawing-rules", type=int, metavar="N", help="1 brings back a lost run of format 1."
)
@options.jobs
def generate(exam: str, no_pdf: bool, **settings: Any) -> None:
    """Write papers, solutions and keys to a run folder.

    EXAM is an exam file, a question file or a name from the bank. Generating again into the same
    folder adds new students and changes nobody's paper. EXAM may then be that folder itself.
    """
    given = [settings["versions"], settings["roster"]]
    if None not in given or not any([*given, settings["large_print"]]):
        raise click.UsageError("Give either --versions N or --roster FILE.")
    with progress_bars() as progress:
        run = examgen.generate(exam, pdf=not no_pdf, progress=progress, **settings)
    say_notes(run.notes)
    held = counted(len(run.codes), "version")
    what = held if run.added == len(run.codes) else f"{run.added:,} new of {held}"
    if run.copies:
        what += f" in {run.copies:,} numbered {'copy' if run.copies == 1 else 'copies'}"
    how = f"typeset with {_ENGINES[run.engine]}" if run.engine else "no PDF"
    say(f"Wrote {what} to {run.folder} (seed {run.seed}, {how}).")
    if run.scan and run.engine:
        scanning = f"examgen scan {quoted(run.folder)} SCANS"
        say(f"Next: print {run.folder / 'exams.pdf'}, scan the written papers, then: {scanning}")
        return
    printing = f"print {run.folder / 'exams.pdf'}, " if run.engine else ""
    responses = quoted(run.folder / "responses.csv")
    say(f"Next: {printing}enter the answers, then: examgen grade {quoted(run.folder)} {responses}")


@click.command(
    epilog=examples(
        "export exams/pipe_flow_test --to moodle --variants 20 --out bank.xml",
        "export midterm.yaml --to canvas --variants 10 --seed 7 --out midterm.zip",
    )
)
@click.argument("exam", shell_complete=options.bank_or_path)
@click.option("--to", type=click.Choice(FORMATS), required=True, help="The format to write.")
@click.option(
    "--variants", type=click.IntRange(min=1), metavar="N", required=True, help="Of each question."
)
@options.seed
@click.option("--out", type=options.PATH, metavar="FILE", required=True, help="The file to write.")
@click.option("--run", type=options.PATH, metavar="DIR", help="For the key. By default, FILE-run.")
@options.jobs
def export(exam: str, **settings: Any) -> None:
    """Write a question bank for an LMS.

    EXAM is an exam file, a question file or a name from the bank.
    """
    with progress_bars() as progress:
        bank = examgen.export(exam, progress=progress, **settings)
    say_notes(map(str, bank.notes))
    what = f"{counted(bank.variants, 'variant')} of {counted(bank.problems, 'problem')}"
    say(f"Wrote {what} to {bank.path} (seed {bank.seed}).")
    say("Next: import it into your LMS, and preview a question there.")
    say(f"Afterwards, download the responses, and run: examgen grade {quoted(bank.run)} DOWNLOAD")


COMMANDS = (generate, export)
