"""Progress bars on a terminal."""

import io
import sys

import pytest

from examgen.cli import terminal


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(("seconds", "is_shown"), [(0, True), (1e9, False)])
def test_only_a_command_that_has_run_for_a_while_shows_bars(monkeypatch, seconds, is_shown):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(terminal, "_SECONDS_WITHOUT_BARS", seconds)
    monkeypatch.setattr(sys, "stderr", screen := Terminal())
    with terminal.progress_bars() as progress:
        for done in range(4):
            progress("Marking", done, 3)
    assert ("Marking" in screen.getvalue()) == is_shown
