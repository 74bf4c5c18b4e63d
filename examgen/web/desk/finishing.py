"""Writing the results from the desk."""

import os
import subprocess
import sys
from pathlib import Path

from examgen.core.errors import ExamgenError
from examgen.web.desk.box_replies import Reply

_NOTE = "Note: "


def write_results(run_folder: Path, *, pdf: bool, gradebook: str) -> Reply:
    """Run `examgen grade`, and return what it said.

    It has a process of its own, so that it can use every core: a server must not be forked, and
    the PDF libraries cannot serve two threads.
    """
    command = [sys.executable, "-m", "examgen", "grade", str(run_folder.absolute())]
    if not pdf:
        command.append("--no-pdf")
    if gradebook:
        command += ["--gradebook", gradebook]
    environment = os.environ | {"PYTHONIOENCODING": "utf-8"}
    done = subprocess.run(
        command, capture_output=True, encoding="utf-8", errors="replace", env=environment
    )
    if done.returncode:
        raise ExamgenError(done.stderr.strip() or "examgen grade was stopped.")
    lines = done.stdout.partition("\nNext: ")[0].splitlines()
    return {
        "said": "\n".join(line for line in lines if not line.startswith(_NOTE)),
        "notes": [line.removeprefix(_NOTE) for line in lines if line.startswith(_NOTE)],
    }
