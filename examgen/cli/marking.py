"""The commands for after the exam."""

from typing import TYPE_CHECKING, Any

import click

import examgen
from examgen.cli import options
from examgen.cli.terminal import counted, examples, progress_bars, quoted, say, say_notes

if TYPE_CHECKING:
    from examgen.commands.rekey import KeyChange

_MOST_CHANGES = 40


@click.command(
    epilog=examples(
        "grade output/midterm answers.csv",
        "grade output/midterm answers.xlsx --overrides marks.csv --gradebook canvas",
        "grade output/midterm late.csv --add",
        "grade output/midterm --drop 2c",
        "grade bank-run responses.csv --attempt last",
    )
)
@click.argument("run", type=options.PATH)
@click.argument("submissions", type=options.PATH, nargs=-1)
@click.option("--add", is_flag=True, help="Keep the files graded before.")
@click.option("--out", type=options.PATH, metavar="DIR", help="By default, RUN/grades.")
@click.option("--no-pdf", is_flag=True, help="Write no feedback sheets.")
@click.option(
    "--overrides",
    type=options.PATH,
    multiple=True,
    metavar="FILE",
    help="Points that you have set.",
)
@click.option("--roster", type=options.PATH, metavar="FILE", help="The class, with the LMS's ids.")
@click.option(
    "--attempt",
    type=click.Choice(["highest", "first", "last"]),
    help="Which attempt at an LMS's quiz counts. By default, the highest.",
)
@click.option(
    "--decimal", type=click.Choice(["point", "comma"]), help="The students' decimal mark."
)
@click.option(
    "--gradebook",
    type=click.Choice(["canvas", "moodle", "blackboard", "brightspace"]),
    multiple=True,
    help="Also write a file to upload to this LMS.",
)
@click.option("--gradebook-column", metavar="NAME", help="The gradebook's column for this exam.")
@click.option(
    "--feedback",
    type=click.Choice(["short", "full"]),
    help="Work only the parts that lost points (the default), or all. The choice is remembered.",
)
@click.option(
    "--feedback-zip",
    type=click.Choice(["moodle"]),
    help="Also zip the feedback sheets for this LMS's bulk upload.",
)
@click.option(
    "--worksheet", type=options.PATH, metavar="FILE", help="The assignment's grading worksheet."
)
@click.option("--drop", multiple=True, metavar="ITEM", help="Leave an item out of every total.")
@click.option("--credit", multiple=True, metavar="ITEM", help="Give everyone an item's points.")
@options.engine
@options.jobs
def grade(run: str, submissions: tuple[str, ...], no_pdf: bool, **settings: Any) -> None:
    """Mark submissions, and write scores and feedback.

    RUN is the folder that generate or export wrote. What was scanned or typed at the desk is
    always marked. SUBMISSIONS are CSV, TSV or xlsx files, or an LMS's downloads of responses; with
    none, those last graded are read again. Points entered in review.csv are kept.
    """
    with progress_bars() as progress:
        graded = examgen.grade(run, submissions, pdf=not no_pdf, progress=progress, **settings)
    say_notes(graded.notes, graded.folder / "notes.txt")
    absent = f", {len(graded.absent):,} absent" if graded.absent else ""
    say(f"Graded {counted(len(graded.scores), 'sheet')}{absent}. Results are in {graded.folder}.")
    if graded.waiting:
        review = next((f for f in graded.files if f.name.startswith("review")), None)
        again = quoted(run) + (f" --out {quoted(settings['out'])}" if settings["out"] else "")
        say(
            f"Next: {graded.waiting:,} left for review. Enter the points in "
            f"{review or graded.folder / 'review.csv'}, and run: examgen grade {again}"
        )
        if not settings["out"]:
            say(f"Or settle them at the desk: examgen mark {quoted(run)}")
    else:
        say(f"Next: open {graded.folder / 'scores.csv'} or {graded.folder / 'report.html'}.")


@click.command(
    epilog=examples("rekey output/midterm", "rekey output/midterm --exam moved/midterm.yaml")
)
@click.argument("run", type=options.PATH)
@click.option(
    "--exam", metavar="EXAM", shell_complete=options.bank_or_path, help="If the exam has moved."
)
@click.option("--grades", type=options.PATH, metavar="DIR", help="By default, RUN/grades.")
@options.engine
@options.jobs
def rekey(run: str, **settings: Any) -> None:
    """Work out a run's key again from corrected question files.

    Every student keeps the numbers on their paper. The old key is kept in RUN/history, and
    whatever was graded is graded again.
    """
    with progress_bars() as progress:
        result = examgen.rekey(run, progress=progress, **settings)
    for change in result.keys[:_MOST_CHANGES]:
        say(_key_change(change))
    if len(result.keys) > _MOST_CHANGES:
        say(f"… and {len(result.keys) - _MOST_CHANGES:,} more keys.")
    for score in result.scores:
        who = f"{score.student} ({score.name})" if score.name else score.student
        say(f"Score of {who}: {round(score.old, 4):g} → {round(score.new, 4):g}")
    say_notes(result.notes)
    if result.kept is None:
        say("The question files are as they were, so no key changed.")
        return
    say(
        f"{counted(len(result.keys), 'key')} and {counted(len(result.scores), 'score')} changed. "
        f"The old key and a list of the changes are in {result.kept}."
    )


def _key_change(change: "KeyChange") -> str:
    return f"Version {change.version}, item {change.item}: {change.old} → {change.new}"


COMMANDS = (grade, rekey)
