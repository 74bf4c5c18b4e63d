"""The rules of docs/architecture.md that a program can check."""

import ast
import re
import subprocess
import sys
import tomllib
from collections import Counter
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

from examgen.kinds.registry import KINDS

PACKAGE = Path(__file__).parents[1] / "examgen"
WINGS = [
    "core",
    "maths",
    "questions",
    "documents",
    "kinds",
    "papers",
    "authoring",
    "runs",
    "lms",
    "marking",
    "web",
    "commands",
    "cli",
]
MODULES = [path for path in PACKAGE.rglob("*.py") if not path.stem.startswith("__")]
MOST_SIDE_BY_SIDE = 16


def imports_in(folder):
    """Every name of the package that a file under `folder` imports, as its dotted parts."""
    for file in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "examgen":
                for alias in node.names:
                    yield [*node.module.split(".")[1:], alias.name]


def test_every_module_is_in_a_wing():
    assert {path.relative_to(PACKAGE).parts[0] for path in MODULES} == set(WINGS)


@pytest.mark.parametrize("wing", WINGS)
def test_imports_point_down(wing):
    above = WINGS[WINGS.index(wing) + 1 :]
    assert [name for name in imports_in(PACKAGE / wing) if name[0] in above] == []


@pytest.mark.parametrize("wing", [wing for wing in WINGS if wing != "kinds"])
def test_no_stage_asks_which_kind_it_holds(wing):
    own_folders = [["kinds", name] for name in KINDS]
    assert [name for name in imports_in(PACKAGE / wing) if name[:2] in own_folders] == []
    for file in (PACKAGE / wing).rglob("*.py"):
        assert not re.search(r"part\.kind (==|!=|is|in|not) ", file.read_text(encoding="utf-8"))


def test_every_library_that_is_imported_is_declared():
    project = tomllib.loads((PACKAGE.parent / "pyproject.toml").read_text("utf-8"))["project"]
    required = [*project["dependencies"], *project["optional-dependencies"]["thermo"]]
    declared = {re.split("[<>=]", entry)[0].lower() for entry in required}
    declared |= {"markupsafe", "pydantic-core", "werkzeug"}  # parts of Jinja, pydantic and Flask
    imported = set()
    for node in (node for file in MODULES for node in ast.walk(ast.parse(file.read_bytes()))):
        if isinstance(node, ast.ImportFrom):
            imported.add(node.module.split(".")[0])
        elif isinstance(node, ast.Import):
            imported.update(alias.name.split(".")[0] for alias in node.names)
    providers = packages_distributions()
    for name in imported - sys.stdlib_module_names - {"examgen"}:
        assert declared & {package.lower().replace("_", "-") for package in providers[name]}, name


def test_no_folder_is_crowded():
    counts = Counter(path.parent for path in MODULES)
    assert [folder for folder, count in counts.items() if count > MOST_SIDE_BY_SIDE] == []


def test_no_two_modules_share_a_name():
    counts = Counter(path.stem for path in MODULES)
    assert [name for name, count in counts.items() if count > 1] == []


@pytest.mark.parametrize(
    ("module", "unwanted"),
    [
        ("examgen.cli", {"numpy", "sympy", "pint", "pydantic", "rich", "yaml", "jinja2"}),
        ("examgen.marking.results.grading", {"examgen.papers", "typst", "pylatex"}),
    ],
)
def test_what_is_never_imported(module, unwanted):
    program = f"import sys, {module}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert unwanted.intersection(loaded) == set()
