"""Gather the sentences that students read into examgen/core/locale/examgen.pot.

Run `python tools/make_catalogue.py` after adding, changing or removing a sentence.
"""

import ast
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

PACKAGE = Path(__file__).resolve().parents[1] / "examgen"
CATALOGUE = PACKAGE / "core" / "locale" / "examgen.pot"

_FORMS = {"say": 1, "phrase": 1, "aside": 1, "say_count": 2}  # how many sentences open each call
_HOMES = ("examgen.core.messages", "examgen.documents.phrases")
_COMMENT = re.compile(r"# Translators: (.*)")
# Babel's own header has the day's date in it, so no two runs would agree.
_HEADER = r"""# The sentences that examgen writes for students. Made by tools/make_catalogue.py.
msgid ""
msgstr ""
"Project-Id-Version: examgen\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=utf-8\n"
"Content-Transfer-Encoding: 8bit\n"

"""


@dataclass(frozen=True)
class Call:
    """One use of the catalogue. A form that is no literal, or a `**` among the fields, is None."""

    place: str
    forms: tuple[str | None, ...]
    fields: frozenset[str | None]
    comments: tuple[str, ...]


def calls_in(source: str, module: str) -> Iterator[Call]:
    """Find the calls in a module. Babel's own reader misses those inside an f-string."""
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


def catalogue_text() -> str:
    """The catalogue in alphabetical order and with no places, so that moving code leaves it be."""
    catalogue = Catalog()
    for call in package_calls():
        if None not in call.forms:
            sentence = call.forms if len(call.forms) > 1 else call.forms[0]
            catalogue.add(sentence, auto_comments=call.comments)
    for message in catalogue:
        message.flags.discard("python-format")  # "5% of" is no format
        message.auto_comments.sort()
    written = io.BytesIO()
    write_po(written, catalogue, width=None, omit_header=True, sort_output=True)
    return _HEADER + written.getvalue().decode().rstrip() + "\n"


if __name__ == "__main__":
    CATALOGUE.write_bytes(catalogue_text().encode())
