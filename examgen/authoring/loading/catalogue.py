"""What the shipped bank holds."""

from dataclasses import dataclass

import yaml

from examgen.authoring.loading.source_files import bank_names
from examgen.core.resources import BANK


@dataclass(frozen=True)
class BankEntry:
    name: str
    kind: str  # "question", "exam" or "sheet"
    title: str
    topics: tuple[str, ...]
    difficulty: str


def list_bank(search: str = "") -> list[BankEntry]:
    """The entries whose name, title, topics or difficulty hold every word of `search`."""
    words = search.casefold().split()
    entries = sorted(map(_entry, bank_names()), key=lambda e: (e.kind != "question", e.name))
    return [entry for entry in entries if all(word in _words(entry) for word in words)]


def _entry(name: str) -> BankEntry:
    """Read a file's heading without checking it: loading the whole bank would take seconds."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    content = yaml.load((BANK / f"{name}.yaml").read_bytes(), loader)
    kind = "question" if "parts" in content else "exam" if "questions" in content else "sheet"
    difficulty = content.get("difficulty", "medium") if kind == "question" else ""
    return BankEntry(name, kind, content["title"], tuple(content.get("topics", ())), difficulty)


def _words(entry: BankEntry) -> str:
    return " ".join((entry.name, entry.title, *entry.topics, entry.difficulty)).casefold()
