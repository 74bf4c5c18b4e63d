"""Installs examgen in .venv, prints a test in four versions, and grades the sample submissions.

Then it does the same by way of a scan, which it makes itself. No model is downloaded.

It needs only Python 3.11 or later, and can be run again.
"""

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PROGRAMS = Path(".venv", "Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
OLDEST_PYTHON = (3, 11)
COMMANDS = (
    "generate exams/pipe_flow_test --versions 4 --seed 1 --out output/sample --force",
    "grade output/sample examples/submissions.csv",
)
SAMPLE_SCAN = Path("output/sample-scan.pdf")
SCANNING = (  # each is run with "python -m"
    "examgen generate exams/pipe_flow_test --versions 4 --copies 4 --answer-sheet --seed 1"
    " --out output/scanned --force",
    f"examgen.marking.scan.sample output/scanned examples/submissions.csv {SAMPLE_SCAN}",
    f"examgen scan output/scanned {SAMPLE_SCAN} --model none",
)


def run(*command: object) -> None:
    if status := subprocess.call(list(map(str, command))):
        sys.exit(status)


def works(*command: object) -> bool:
    return not subprocess.run(list(map(str, command)), capture_output=True).returncode


def pip() -> list[object]:
    """Debian and Ubuntu ship a Python that cannot put pip in an environment."""
    if works(PYTHON, "-m", "pip", "--version") or works(PYTHON, "-m", "ensurepip"):
        return [PYTHON, "-m", "pip"]
    if works(sys.executable, "-m", "pip", "--python", PYTHON, "--version"):
        return [sys.executable, "-m", "pip", "--python", PYTHON]
    sys.exit("This Python has no pip. On Debian or Ubuntu, install python3-venv.")


def forced_if_repeated(command: str) -> str:
    """Drop --force on a first run, where it would be taken for the recovery of a lost folder."""
    plain = command.removesuffix(" --force")
    return command if Path(plain.split()[-1]).exists() else plain


def main() -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("examgen needs Python 3.11 or later.")
    os.chdir(ROOT)
    if not PYTHON.exists():
        venv.create(".venv", symlinks=os.name != "nt")
    print("Installing examgen in .venv. The first time takes a minute or two.", flush=True)
    run(*pip(), "install", "--quiet", "--disable-pip-version-check", "--editable", ".[dev]")
    run(PYTHON, "-m", "compileall", "-q", "examgen")  # which pip leaves out of an editable install
    for command in map(forced_if_repeated, COMMANDS):
        print(f"\n$ examgen {command}", flush=True)
        run(PYTHON, "-m", "examgen", *command.split())
    SAMPLE_SCAN.unlink(missing_ok=True)
    for command in map(forced_if_repeated, SCANNING):
        print(f"\n$ python -m {command}", flush=True)
        run(PYTHON, "-m", *command.split())
    activate = PROGRAMS / "activate" if os.name == "nt" else f"source {PROGRAMS / 'activate'}"
    print(f"\nTo use the examgen command in this terminal: {activate}")


if __name__ == "__main__":
    main()
