"""docs/commands.md says what the commands say, and the manual uses no flag that they lack."""

import inspect
import re
import runpy
import shlex
from pathlib import Path

import click
import pytest

import examgen
from examgen.cli import main

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
FUNCTIONS = [name for name in examgen.__all__ if inspect.isfunction(getattr(examgen, name))]


def test_the_page_is_up_to_date():
    tool = runpy.run_path(str(ROOT / "tools/make_command_reference.py"))
    page = tool["PAGE"].read_text(encoding="utf-8")
    assert page == tool["reference"](), "run: python tools/make_command_reference.py"


@pytest.mark.parametrize("name", main.commands)
def test_the_page_has_every_flag_that_help_has(name):
    page = (ROOT / "docs/commands.md").read_text(encoding="utf-8")
    section = page.split(f"\n## {name}\n")[1].split("\n## ")[0]
    command = main.commands[name]
    flags = re.findall(r"^  (?!--help)(--[\w-]+)", command.get_help(click.Context(command)), re.M)
    assert re.findall(r"^\| `(--[\w-]+)", section, re.M) == flags


def test_every_command_line_in_the_manual_is_one_that_examgen_takes():
    text = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
    blocks = re.findall(r"^```\w*\n(.*?)^```", text, re.M | re.S)
    lines = re.findall(r"^(?:\$ )?examgen (\w.*)", "".join(blocks), re.M)
    assert len(lines) > 30
    for line in lines:
        name, *arguments = shlex.split(line, comments=True)
        context = main.commands[name].make_context(name, arguments)
        assert not context.args, line


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_python_page_has_every_argument(name):
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    listed = re.search(rf"`{name}\((.*?)\)`", page)[1].replace("*, ", "").split(", ")
    assert set(listed) == set(inspect.signature(getattr(examgen, name)).parameters)
