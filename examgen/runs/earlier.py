"""What a folder tells of the papers that were set from it, even if its run.json is lost."""

import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from examgen.authoring.drawing.codes import is_code
from examgen.authoring.loading.source_files import IN_BANK
from examgen.core.errors import ExamgenError
from examgen.core.tables.read import read_table
from examgen.core.tables.roster import Student
from examgen.kinds.registry import kind_of
from examgen.questions.question import FIRST_RULES, LATEST_RULES
from examgen.questions.version import Key, Version
from examgen.runs.key_files import KEY_COLUMNS, KEY_FILE, RESPONSES_FILE, key_answer
from examgen.runs.run import Run
from examgen.runs.store import RUN_FILE, restored_files

RECOVERY_FILE = ".recovery.json"

_SAME_NUMBER = 1e-6  # a spreadsheet that saves key.csv rounds it
_UNREADABLE = (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError)


class KeyRow(NamedTuple):
    item: str
    question: str
    unit: str
    answer: str


@dataclass(frozen=True)
class Earlier:
    """A folder's earlier papers, pieced together with no `run` if run.json cannot be read."""

    run: Run | None = None
    seed: int | None = None
    rules: int = FIRST_RULES  # the default, since runs of these rules left no recovery file
    codes: Mapping[str, str] = field(default_factory=dict)  # by holder, in the run's order
    keys: Mapping[str, Sequence[KeyRow]] = field(default_factory=dict)  # by code
    seen_codes: frozenset[str] = frozenset()  # also those known only from other files
    students: Mapping[str, Student] = field(default_factory=dict)
    former_ids: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    replaced: Mapping[str, str] = field(default_factory=dict)  # as in a `Run`
    other_papers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    bank_files: Mapping[str, bytes] = field(default_factory=dict)  # from a damaged run.json

    def printed(self, version: Version) -> bool:
        """Whether the earlier paper of this version's code was the same, as far as can be told."""
        rows, own = self.keys[version.code], key_rows(version)
        if len(rows) != len(own) or not all(map(_same_row, rows, own)):
            return False
        return self.run is None or _printed(self.run.by_code[version.code]) == _printed(version)


def key_rows(version: Version) -> list[KeyRow]:
    return [
        KeyRow(key.item, problem.question.name, _unit(key), _text(key_answer(key)))
        for problem in version.problems
        for key in problem.keys
    ]


def _unit(key: Key) -> str:
    return key.part.unit.text if key.typed_band else ""


def _text(answer: str | float | None) -> str:
    return "" if answer is None else str(answer).strip()


def _same_row(one: KeyRow, other: KeyRow) -> bool:
    if one == other or one[:3] != other[:3]:
        return one == other
    try:
        numbers = [float(row.answer.replace(",", ".")) for row in (one, other)]
    except ValueError:
        return False
    return math.isclose(numbers[0], numbers[1], rel_tol=_SAME_NUMBER, abs_tol=1e-300)


def _printed(version: Version) -> list[Any]:
    """What the paper shows of its draw: the givens, the fallback values and the options."""
    return [
        (problem.givens, key.fallback, kind_of(key.part).record(key).get("options"))
        for problem in version.problems
        for key in problem.keys
    ]


def recovery_bytes(run: Run) -> bytes:
    """What drawing the papers again takes, beside the user's own files."""
    content = {
        "seed": run.seed,
        "rules": run.exam.rules,
        "former_ids": {id_: s.former_ids for id_, s in run.students.items() if s.former_ids},
        "replaced": run.replaced,
        "other_papers": run.other_papers,
    }
    return json.dumps(content, sort_keys=True).encode() + b"\n"


def earlier_of(folder: Path, run: Run | None) -> Earlier:
    """Describe the papers of `run`, or with none, those of which `folder` has traces."""
    if run is None:
        return _with_key(_with_recovery_file(_from_damaged_run(folder), folder), folder)
    return Earlier(
        run,
        run.seed,
        run.exam.rules,
        codes={version.holder: version.code for version in run.versions},
        keys={version.code: key_rows(version) for version in run.versions},
        seen_codes=frozenset(run.by_code),
        students=run.students,
        replaced=run.replaced,
        other_papers=run.other_papers,
    )


def _from_damaged_run(folder: Path) -> Earlier:
    try:
        text = (folder / RUN_FILE).read_bytes().decode(errors="replace")
    except OSError:
        return Earlier()
    bank_files = {}
    with suppress(*_UNREADABLE):
        files, _ = json.JSONDecoder().raw_decode(text.partition('"files":')[2].lstrip())
        bank_files = {k: data for k, data in restored_files(files).items() if k.startswith(IN_BANK)}
    seed = re.search(r'"seed": ?(-?\d{1,100})\b', text)
    rules = re.search(r'"rules": ?(\d)\b', text)
    return Earlier(
        seed=int(seed[1]) if seed else None,
        rules=_known_rules(int(rules[1])) if rules else FIRST_RULES,
        bank_files=bank_files,
    )


def _known_rules(rules: int) -> int:
    return min(max(rules, FIRST_RULES), LATEST_RULES)


def _with_recovery_file(earlier: Earlier, folder: Path) -> Earlier:
    try:
        content = json.loads((folder / RECOVERY_FILE).read_bytes())
        return replace(
            earlier,
            seed=int(content["seed"]),
            rules=_known_rules(int(content["rules"])),
            former_ids={id_: tuple(ids) for id_, ids in content["former_ids"].items()},
            replaced=dict(content["replaced"]),
            other_papers={id_: tuple(codes) for id_, codes in content["other_papers"].items()},
        )
    except _UNREADABLE:
        return earlier


def _with_key(earlier: Earlier, folder: Path) -> Earlier:
    codes: dict[str, str] = {}
    keys: dict[str, list[KeyRow]] = {}
    students: dict[str, Student] = {}
    for row in _rows(folder / KEY_FILE, KEY_COLUMNS):
        code, id_ = row["version"], row["student"]
        if code not in keys:
            codes[id_ or f"#{len(codes) - len(students) + 1}"] = code
            if id_:
                students[id_] = Student(id_, former_ids=earlier.former_ids.get(id_, ()))
        keys.setdefault(code, []).append(KeyRow(*(row[name] for name in KeyRow._fields)))
    seen = frozenset((*keys, *_other_codes(folder)))
    return replace(earlier, codes=codes, keys=keys, students=students, seen_codes=seen)


def _other_codes(folder: Path) -> Iterator[str]:
    names = [row["version"] for row in _rows(folder / RESPONSES_FILE, ("version",))]
    return filter(is_code, (*names, *coded_files(folder).values()))


def coded_files(folder: Path) -> dict[str, str]:
    """The papers, solutions and LaTeX in the folder, each with the code that starts its name."""
    found = {
        f"{place}/{path.name}": path.stem.partition("-")[0]
        for place in ("exams", "solutions", "tex")
        for path in (folder / place).glob("*")
    }
    return {name: code for name, code in found.items() if is_code(code)}


def _rows(path: Path, columns: Sequence[str]) -> list[dict[str, str]]:
    """The rows of one of the run's own tables. One that cannot be read has none."""
    try:
        table = read_table(path, lambda cells: int(set(columns) <= set(cells)), "")
    except ExamgenError:
        return []
    return [dict(zip(table.header, cells, strict=False)) for _, cells in table.rows]
