"""Gather the sentences that students read into examgen/core/locale/examgen.pot.

Run `python tools/make_catalogue.py` after adding, changing or removing a sentence. It also
gives each language's file the same entries, and lists those that are still to be translated.
"""

import ast
import copy
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import polib

from examgen.core.languages import DECIMAL_MARK_CONTEXT
from examgen.maths.responses.word_lists import WORD_LISTS

PACKAGE = Path(__file__).resolve().parents[1] / "examgen"
CATALOGUE = PACKAGE / "core" / "locale" / "examgen.pot"

_FORMS = {"say": 1, "phrase": 1, "aside": 1, "say_count": 2}  # how many sentences open each call
_HOMES = ("examgen.core.messages", "examgen.documents.phrases")
_COMMENT = re.compile(r"# Translators: (.*)")
_HEADER = "The sentences that examgen writes for students. Made by tools/make_catalogue.py."
_METADATA = {
    "Project-Id-Version": "examgen",
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=utf-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": "nplurals=2; plural=(n != 1);",
}


@dataclass(frozen=True)
class Call:
    """One use of the catalogue. A form that is no literal, or a `**` among the fields, is None."""

    place: str
    forms: tuple[str | None, ...]
    fields: frozenset[str | None]
    comments: tuple[str, ...]


def calls_in(source: str, module: str) -> Iterator[Call]:
    """Find the calls in a module. The usual readers miss those inside an f-string."""
    lines = ["", *source.splitlines()]
    nodes = list(ast.walk(ast.parse(source)))
    functions = _FORMS if module in _HOMES else _imported(nodes)
    for node in nodes:
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in functions:
            forms = tuple(map(_literal, node.args[: functions[node.func.id]]))
            fields = frozenset(keyword.arg for keyword in node.keywords)
            above, own = lines[node.lineno - 1].lstrip(), lines[node.lineno]
            comment = _COMMENT.search(own) or _COMMENT.match(above)
            comments = comment.groups() if comment else ()
            yield Call(f"{module}:{node.lineno}", forms, fields, comments)


def _imported(nodes: list[ast.AST]) -> dict[str, int]:
    """`_FORMS` by the names that a module imports them under. Its `say` may be something else."""
    return {
        alias.asname or alias.name: _FORMS[alias.name]
        for node in nodes
        if isinstance(node, ast.ImportFrom) and node.module in _HOMES
        for alias in node.names
        if alias.name in _FORMS
    }


def _literal(node: ast.expr) -> str | None:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def package_calls() -> Iterator[Call]:
    for path in sorted(PACKAGE.rglob("*.py")):
        module = ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
        yield from calls_in(path.read_text(encoding="utf-8"), module)


def catalogue() -> list[polib.POEntry]:
    """Every entry, sorted and with no places, so that moving code leaves the catalogue as it is."""
    comments: dict[tuple[str | None, ...], set[str]] = defaultdict(set)
    for call in package_calls():
        if None not in call.forms:
            comments[call.forms].update(call.comments)
    mark = polib.POEntry(msgctxt=DECIMAL_MARK_CONTEXT, msgid="point", comment="point or comma")
    said = [_entry(forms, comments[forms]) for forms in sorted(comments)]
    read = [
        polib.POEntry(msgctxt=sort, msgid=word, comment=f"{advice} Part them with commas.")
        for sort, (advice, words) in WORD_LISTS.items()
        for word in words.split(", ")
    ]
    return [mark, *said, *read]


def _entry(forms: tuple[str, ...], comments: set[str]) -> polib.POEntry:
    entry = polib.POEntry(msgid=forms[0], comment="\n".join(sorted(comments)))
    if len(forms) > 1:
        entry.msgid_plural, entry.msgstr_plural = forms[1], {0: "", 1: ""}
    if "{" in forms[-1]:
        entry.flags.append("python-brace-format")
    return entry


def _text(header: str, metadata: dict[str, str], entries: list[polib.POEntry]) -> str:
    file = polib.POFile(wrapwidth=0)
    file.header, file.metadata = header, metadata
    file.extend(entries)
    return str(file)


def catalogue_text(entries: list[polib.POEntry]) -> str:
    return _text(_HEADER, _METADATA, entries)


def language_text(path: Path, entries: list[polib.POEntry]) -> str:
    """The language's file with just these entries. Those that it has keep their translations."""
    file = polib.pofile(path.read_text(encoding="utf-8-sig"))
    known = {(old.msgctxt, old.msgid, old.msgid_plural): old for old in file}
    merged = copy.deepcopy(entries)
    for entry in merged:
        if old := known.get((entry.msgctxt, entry.msgid, entry.msgid_plural)):
            entry.msgstr, entry.msgstr_plural = old.msgstr, old.msgstr_plural
            entry.tcomment, entry.fuzzy = old.tcomment, old.fuzzy
    return _text(file.header, file.metadata, merged)


def untranslated(path: Path) -> list[str]:
    """The sentences that a language lacks. It need not have a word for all that students write."""
    file = polib.pofile(path.read_text(encoding="utf-8-sig"))
    needed = (entry for entry in file if entry.msgctxt in (None, DECIMAL_MARK_CONTEXT))
    return [entry.msgid for entry in needed if not entry.translated()]


def main() -> None:
    entries = catalogue()
    CATALOGUE.write_bytes(catalogue_text(entries).encode())
    for path in sorted(CATALOGUE.parent.glob("*.po")):
        path.write_bytes(language_text(path, entries).encode())
        for sentence in untranslated(path):
            print(f"{path.name} lacks: {sentence}")


if __name__ == "__main__":
    main()
