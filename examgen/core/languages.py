"""The language files. Each is a gettext .po file in `FOLDER`, named by its code."""

import gettext
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError, Place, did_you_mean

if TYPE_CHECKING:
    import polib

FOLDER = Path(__file__).with_name("locale")
DECIMAL_MARKS = {"point": ".", "comma": ","}
DECIMAL_MARK_CONTEXT = "decimal mark"

_FIELD = re.compile(r"\{[^{}]*\}|[{}]")
_PLURAL_RULE = re.compile(r"nplurals *= *(\d+) *; *plural *= *([^;]+);?")


@dataclass(frozen=True)
class Language:
    """What one file holds. With no arguments it is English, which needs no file."""

    decimal_mark: str = "."
    sentences: Mapping[str, str] = field(default_factory=dict)
    counted: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by the singular
    form_for: Callable[[int], int] = lambda count: int(count != 1)
    # What students write, by the sort of word and then by the English for it.
    words: Mapping[tuple[str, str], tuple[str, ...]] = field(default_factory=dict)


def language_codes() -> list[str]:
    """English, and then each language that has a file."""
    return ["en", *sorted({path.stem for path in FOLDER.glob("*.po")} - {"en"})]


@cache
def language(code: str) -> Language:
    """Read the language with this code. A sentence that its file lacks stays in English."""
    if code == "en":
        return Language()
    codes = language_codes()
    if code not in codes:
        hint = did_you_mean(code, codes, f"Use one of {', '.join(codes)}.")
        raise ExamgenError(f'there is no language "{code}".', hint=hint)
    return _read(FOLDER / f"{code}.po")


def _read(path: Path) -> Language:
    import polib

    try:
        file = polib.pofile(path.read_text(encoding="utf-8-sig"), encoding="utf-8")
    except (OSError, ValueError) as error:
        hint = "It must be a gettext .po file in UTF-8."
        raise ExamgenError(f"cannot read this language: {error}.", Place(str(path)), hint) from None
    forms, form_for = _plural_rule(file.metadata.get("Plural-Forms", ""), path)
    mark, sentences, counted, words = ".", {}, {}, {}
    for entry in file.translated_entries():
        if fault := _fault_in(entry, forms):
            raise ExamgenError(fault, Place(str(path), entry.linenum))
        if entry.msgctxt == DECIMAL_MARK_CONTEXT:
            mark = DECIMAL_MARKS[entry.msgstr]
        elif entry.msgctxt:
            spellings = map(str.strip, entry.msgstr.split(","))
            words[entry.msgctxt, entry.msgid] = tuple(filter(None, spellings))
        elif entry.msgid_plural:
            counted[entry.msgid] = tuple(text for _, text in sorted(entry.msgstr_plural.items()))
        else:
            sentences[entry.msgid] = entry.msgstr
    return Language(mark, sentences, counted, form_for, words)


def _plural_rule(header: str, path: Path) -> tuple[int, Callable[[int], int]]:
    """How many forms a counted sentence has, and which of them a count takes."""
    found = _PLURAL_RULE.fullmatch(header.strip())
    try:
        return int(found[1] if found else ""), gettext.c2py(found[2] if found else "")
    except ValueError:
        hint = 'The header needs a line such as "Plural-Forms: nplurals=2; plural=(n != 1);".'
        raise ExamgenError("cannot read the plural rule.", Place(str(path)), hint) from None


def _fault_in(entry: "polib.POEntry", forms: int) -> str:
    """Why an entry cannot be used, if it cannot."""
    if entry.msgctxt == DECIMAL_MARK_CONTEXT and entry.msgstr not in DECIMAL_MARKS:
        return f'the decimal mark is "point" or "comma", not "{entry.msgstr}".'
    if entry.msgid_plural and len(entry.msgstr_plural) != forms:
        return f'the plural rule has {forms} forms, and "{entry.msgid}" needs each.'
    fields = set(_FIELD.findall(entry.msgid + entry.msgid_plural))
    for text in entry.msgstr_plural.values() or [entry.msgstr]:
        used = set(_FIELD.findall(text))
        # One form of a counted sentence may say "one" in words.
        if used - fields or (fields - used and not entry.msgid_plural):
            return f'"{text}" must have the same fields as "{entry.msgid}".'
    return ""
