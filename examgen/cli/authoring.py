"""The commands for finding, working and testing questions."""

from typing import TYPE_CHECKING, Any

import click

import examgen
from examgen.cli import options
from examgen.cli.terminal import counted, examples, progress_bars, say

if TYPE_CHECKING:
    from examgen.authoring.checking.findings import Report


@click.command("list", epilog=examples("list", "list pump", "list momentum easy"))
@click.argument("words", nargs=-1)
def list_bank(words: tuple[str, ...]) -> None:
    """List the bank's questions, exams and sheets.

    With WORDS, only those whose name, title, topics or difficulty hold them all.
    """
    entries = examgen.list_bank(" ".join(words))
    width = max((len(entry.name) for entry in entries), default=0)
    for entry in entries:
        topics = f" ({', '.join(entry.topics)})" if entry.topics else ""
        say(f"{entry.name:{width}}  {entry.difficulty or entry.kind:6}  {entry.title}{topics}")
    if not entries:
        say("Nothing in the bank matches.")


@click.command(
    epilog=examples(
        "solve fluids/orifice_meter --example source",
        "solve my_question.yaml --seed 3 --set 'D=10 cm' --json",
    )
)
@click.argument("question", shell_complete=options.bank_or_path)
@options.seed
@click.option("--example", metavar="NAME", help="Use the givens of one of its examples.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", help="Set a given.")
@click.option("--json", "as_json", is_flag=True, help="Print every value and key as JSON.")
def solve(
    question: str, seed: int | None, example: str | None, settings: tuple[str, ...], as_json: bool
) -> None:
    """Print one worked solution.

    QUESTION is a question file or a name from the bank.
    """
    if not all("=" in setting for setting in settings):
        raise click.UsageError("Write --set like this: --set 'D=10 cm'.")
    given = {name.strip(): value.strip() for name, value in (s.split("=", 1) for s in settings)}
    solution = examgen.solve(question, seed=seed, example=example, given=given)
    if as_json:
        import json

        content = {"values": solution.values, "parts": solution.parts}
        click.echo(json.dumps(content, default=vars, indent=2))
    else:
        say(solution.text + ("" if example else f"\n\nDrawn with --seed {solution.seed}."))


@click.command(
    epilog=examples("check my_question.yaml", "check my_course --draws 5000 --strict", "check")
)
@click.argument("paths", metavar="[PATH]...", nargs=-1, shell_complete=options.bank_or_path)
@click.option(
    "--draws", type=click.IntRange(min=1), default=1000, metavar="N", help="By default, 1000."
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@options.engine
@options.jobs
def check(paths: tuple[str, ...], strict: bool, **settings: Any) -> None:
    """Test questions and exams on their examples and on many draws.

    A PATH is a file, a folder or a name from the bank. With none, the whole bank is checked.
    """
    with progress_bars() as progress:
        reports = examgen.check(paths, progress=progress, **settings)
    for report in reports:
        _say_report(report)
    failed = sum(bool(report.errors or (strict and report.warnings)) for report in reports)
    warnings = counted(sum(len(report.warnings) for report in reports), "warning")
    checked = sum(not report.skipped for report in reports)
    say(f"Checked {counted(checked, 'file')}: {failed or 'none'} failed, {warnings}.")
    if failed:
        raise SystemExit(1)


def _say_report(report: "Report") -> None:
    if report.skipped:
        say(f"skipped {report.name}: {report.skipped}")
        return
    status = "FAILED" if report.errors else "warned" if report.warnings else "ok"
    say(f"{status:6} {report.name}" + (f": {report.summary}" if report.summary else ""))
    lines = [f"error: {error}" for error in report.errors]
    lines += [f"warning: {warning}" for warning in report.warnings]
    lines += [f"{share:.1%} rejected: {cause}" for cause, share in report.rejected.items()]
    for line in lines:
        say(" " * 7 + line.replace("\n", "\n" + " " * 9))


COMMANDS = (list_bank, solve, check)
