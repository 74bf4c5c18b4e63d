"""Running pdflatex: with no shell, no files outside its folder, and a time limit."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.resources import TEMPLATES

STYLE = TEMPLATES / "latex" / "examgen.sty"
SHORTCUTS = TEMPLATES / "latex" / "shortcuts.tex"

_INSTALL = (
    "Install TeX Live or MiKTeX with the lm package (on Debian and Ubuntu: texlive-latex-base "
    "and lmodern), or use --engine typst, which needs no TeX."
)
_SETTINGS = {
    "openin_any": "p",
    "openout_any": "p",
    "shell_escape": "f",
    "MKTEXTFM": "0",
    "MKTEXPK": "0",
    "max_print_line": "10000",
    "SOURCE_DATE_EPOCH": "0",
}
_ERROR = re.compile(r"^(?:(\S[^:\n]*):(\d+): |! ?)(.+)", re.MULTILINE)
_LACKING = re.compile(
    r"File `([^']+)' not found|=(\S+?)(?: at \S+)? not loadable"
    r"|\(file ([^)]+)\): (?:Font|cannot open)"
)
_PROBE = rb"""\documentclass{article}\usepackage{examgen}\input{shortcuts}
\begin{document}\begin{paper}A $\sum x \leqslant 1\degree$\end{paper}\end{document}
"""


@dataclass(frozen=True)
class Output:
    pdf: bytes
    log: str


class Stopped(Exception):
    """TeX gave up, at a line of the main file if it says which."""

    def __init__(self, cause: str, line: int | None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.line = line


def check_installation() -> None:
    """Raise unless this machine's TeX can print a paper."""
    try:
        run(_PROBE, {})
    except Stopped as stop:
        raise ExamgenError(f"this TeX cannot print a paper: {stop.cause}.", hint=_INSTALL) from None


def run(source: bytes, files: Mapping[str, bytes]) -> Output:
    """Compile `source` in a new folder that holds the templates and `files`."""
    program = shutil.which("pdflatex")
    if program is None:
        raise ExamgenError("pdflatex was not found.", hint=_INSTALL)
    with tempfile.TemporaryDirectory(prefix="examgen-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "figures").mkdir()
        templates = {template.name: template.read_bytes() for template in (STYLE, SHORTCUTS)}
        for path, content in {"batch.tex": source, **templates, **files}.items():
            (folder / path).write_bytes(content)
        status = _call(program, folder)
        pdf, log = folder / "batch.pdf", folder / "batch.log"
        said = (log if log.exists() else folder / "terminal.txt").read_text("utf-8", "replace")
        if status or not pdf.exists():
            raise _failure(said, status)
        return Output(pdf.read_bytes(), said)


def _call(program: str, folder: Path) -> int:
    options = ("-no-shell-escape", "-interaction=batchmode", "-halt-on-error", "-file-line-error")
    try:
        # A file, not a pipe: waiting for a pipe to close could outlast the time limit.
        with (folder / "terminal.txt").open("wb") as terminal:
            return subprocess.run(
                [program, *options, "batch.tex"],
                cwd=folder,
                env=os.environ | _SETTINGS,
                stdin=subprocess.DEVNULL,
                stdout=terminal,
                stderr=subprocess.STDOUT,
                timeout=limits.TEX_SECONDS,
                check=False,
            ).returncode
    except subprocess.TimeoutExpired:
        raise ExamgenError(
            f"pdflatex was stopped after {limits.TEX_SECONDS} seconds without finishing.",
            hint="Check that it is not waiting to install a package, or use --engine typst.",
        ) from None
    except OSError as error:
        raise ExamgenError(f"pdflatex cannot be run: {error.strerror}.", hint=_INSTALL) from None


def _failure(log: str, status: int) -> Exception:
    if lacking := _LACKING.search(log):
        name = next(filter(None, lacking.groups()))
        return ExamgenError(f"this TeX installation lacks {name}.", hint=_INSTALL)
    error = _ERROR.search(log)
    if error is None:
        return Stopped(f"pdflatex ended with status {status} and no PDF", None)
    line = re.search(r"^l\.(\d+) ", log[error.end() :], re.MULTILINE)
    cause = error[3].removeprefix("LaTeX Error: ").strip().rstrip(".")[:200]
    return Stopped(cause, int(line[1]) if line else None)
