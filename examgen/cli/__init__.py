"""The command line. Nothing heavier than Click is imported until a command runs."""

import click

from examgen import __version__
from examgen.cli import authoring, desk_command, marking, scanning, setting, starting
from examgen.cli.terminal import Commands, examples


@click.group(
    cls=Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=examples(
        "init my_course",
        "generate exams/pipe_flow_test --versions 4",
        "grade output/pipe_flow_test answers.csv",
    ),
)
@click.version_option(__version__, prog_name="examgen", message="%(prog)s %(version)s")
def main() -> None:
    """Versioned exams, worked solutions and fair grading from one set of equations."""


for _module in (starting, authoring, setting, scanning, desk_command, marking):
    for _command in _module.COMMANDS:
        main.add_command(_command)
