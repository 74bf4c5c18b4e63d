"""A question under a new name, with what it needs in order to work from its new folder."""

import os
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from examgen.authoring.loading.exam_reader import load_question
from examgen.authoring.loading.figure_reader import read_sheet
from examgen.authoring.loading.source_files import IN_BANK, Files, name_of
from examgen.questions.reading.file_text import decode

_ANCHOR_VALUE_SPACE = re.compile(r"(&\S+\s+)?.*?(\s*)", re.DOTALL)


@dataclass(frozen=True)
class Copy:
    text: str
    figures: dict[Path, bytes]  # named after the copy, so that two copies never share one
    sheets: dict[Path, bytes]  # the author's own, with their figures; the bank's stay in the bank


def copy_of(source: str | os.PathLike[str], target: Path) -> Copy:
    load_question(source)
    files, key = Files.around(source)
    text = decode(files.read(key), files.shown(key))
    root = yaml.compose(text, yaml.SafeLoader)
    assert root is not None
    renamed: dict[yaml.Node, str] = {}
    names: dict[str, str] = {}
    for node in _figure_nodes(root):
        figure = files.find(node.value, key, confined=True)
        if figure not in names:
            names[figure] = _figure_name(figure, key, target.stem, list(names.values()))
        renamed[node] = names[figure]
    sheets: dict[Path, bytes] = {}
    charted = (node for figure in _figures(root) for node in _entries(figure, "sheet"))
    for node in (*_entries(root, "attach"), *charted):
        sheet = files.find(node.value, key, confined=True)
        if sheet.startswith(IN_BANK):
            renamed[node] = name_of(sheet)
        else:
            renamed[node], own = _sheet_copy(files, sheet)
            sheets |= {target.parent / name: data for name, data in own.items()}
    figures = {target.parent / name: files.read(figure) for figure, name in names.items()}
    return Copy(_rewritten(text, renamed), figures, sheets)


def _entries(node: yaml.Node, key: str) -> Iterator[yaml.Node]:
    """What a mapping holds under `key`, whether that is one entry or a list."""
    for name, value in node.value if isinstance(node, yaml.MappingNode) else ():
        if name.value == key:
            yield from value.value if isinstance(value, yaml.SequenceNode) else [value]
            return
    if key != "<<":
        for merged in _entries(node, "<<"):
            yield from _entries(merged, key)


def _figures(root: yaml.Node) -> Iterator[yaml.Node]:
    parts = list(_entries(root, "parts"))
    keys = ("options", "pairs", "steps")
    within_parts = [node for part in parts for key in keys for node in _entries(part, key)]
    for owner in (root, *parts, *within_parts):
        yield from (*_entries(owner, "figure"), *_entries(owner, "solution_figure"))


def _figure_nodes(root: yaml.Node) -> Iterator[yaml.Node]:
    for figure in _figures(root):
        named = [figure] if isinstance(figure, yaml.ScalarNode) else _entries(figure, "file")
        yield from (node for node in named if node.value)


def _figure_name(figure: str, question: str, new_stem: str, taken: list[str]) -> str:
    """The name of a figure's copy: it starts with the new question's, and is not `taken`.

    >>> _figure_name("bank:fluids/weir_flow.svg", "bank:fluids/weir.yaml", "notch", [])
    'notch_flow.svg'
    """
    stem, old_stem = (posixpath.basename(name_of(key)) for key in (figure, question))
    stem = new_stem + (stem.removeprefix(old_stem) if stem.startswith(old_stem) else f"_{stem}")
    name = stem + posixpath.splitext(figure)[1]
    clash = name.casefold() in map(str.casefold, taken)
    return f"{stem}_{len(taken) + 1}{posixpath.splitext(figure)[1]}" if clash else name


def _sheet_copy(files: Files, sheet: str) -> tuple[str, dict[str, bytes]]:
    """The sheet's path from its question, and its files by their paths from there."""
    folder = files.path("").resolve()

    def inside(key: str) -> str:
        return Path(os.path.relpath(folder / key, folder)).as_posix()

    alone = Files(files.folder)
    read_sheet(alone, sheet)
    own = {inside(key): data for key, data in alone.kept.items() if not key.startswith(IN_BANK)}
    return inside(sheet), own


def _rewritten(text: str, renamed: dict[yaml.Node, str]) -> str:
    """The text with the new names in it, and the author's comments and layout kept."""
    for node in sorted(renamed, key=lambda node: -node.start_mark.index):
        start, end = node.start_mark.index, node.end_mark.index
        if renamed[node] != node.value and (old := _ANCHOR_VALUE_SPACE.fullmatch(text[start:end])):
            text = text[:start] + (old[1] or "") + yaml_text(renamed[node]) + old[2] + text[end:]
    return text


def yaml_text(words: str) -> str:
    """A value that YAML reads back as it is, inside braces too."""
    plain = re.fullmatch(r"\w([\w./ -]*\w)?", words)
    return words if plain else "'" + words.replace("'", "''") + "'"
