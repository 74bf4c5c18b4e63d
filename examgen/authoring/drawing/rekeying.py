"""New keys for papers that have been set. Whatever was printed stays as it was printed."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from examgen.authoring.drawing.keying import keys_of
from examgen.authoring.drawing.screening import screen
from examgen.authoring.unscaffolding.lone_result import asks_the_same
from examgen.core.errors import ExamgenError, Place, located
from examgen.kinds.registry import kind_of
from examgen.maths.expressions.expression import Number
from examgen.questions.exam import Exam
from examgen.questions.question import Computed, Given, Part, Printed, Question
from examgen.questions.reading.givens import linked_row, same_value
from examgen.questions.version import Key, Problem, Version
from examgen.questions.working.band import given_arrays
from examgen.questions.working.draws import draw_givens

_OTHER_QUESTIONS = "the exam no longer lists the questions that were set."
_AS_PRINTED = "Put it back as it was printed. To set new papers, use generate --force."


def rekeyed(
    old: Exam, new: Exam, versions: Sequence[Version], notes: list[str]
) -> tuple[Version, ...]:
    """`versions` of the `old` exam, with the keys of the `new` one."""
    if sum(slot.pick for slot in old.slots) != sum(slot.pick for slot in new.slots):
        raise ExamgenError(_OTHER_QUESTIONS, hint=_AS_PRINTED)
    groups: dict[tuple[Question, Question, float], list[tuple[Version, Problem]]] = {}
    for version in versions:
        for problem in version.problems:
            question, points = _successor(problem, old, new)
            groups.setdefault((problem.question, question, points), []).append((version, problem))
    problems: dict[tuple[str, int], Problem] = {}
    for (before, question, points), group in groups.items():
        _check_parts(before, question)
        notes += [*_ignored_changes(before, question), *_stricter_parts(before, question)]
        notes += _changed_decimal_mark(before, question)
        for (version, _), problem in zip(group, _problems(question, points, group), strict=True):
            problems[version.code, problem.number] = problem
        version, first = group[0]
        notes += _rescaled_by_bonus(first, problems[version.code, first.number])
    versions = [
        replace(v, problems=tuple(problems[v.code, p.number] for p in v.problems)) for v in versions
    ]
    notes += _spoilt_items(versions)
    return tuple(versions)


def _successor(problem: Problem, old: Exam, new: Exam) -> tuple[Question, float]:
    """The question of the same name, or else a corrected copy in its place, and its points."""
    name = problem.question.name
    holding = [index for index, slot in enumerate(old.slots) if problem.question in slot.questions]
    worth = problem.points or problem.bonus
    index = min(holding, key=lambda index: abs(old.slots[index].points - worth))
    in_place = new.slots[index : index + 1]
    if question := new.questions.get(name):
        return question, next(s.points for s in (*in_place, *new.slots) if question in s.questions)
    gone = [q.name for q in old.slots[index].questions if q.name not in new.questions]
    copies = [q for slot in in_place for q in slot.questions if q.name not in old.questions]
    if len(gone) != len(copies):
        raise ExamgenError(_OTHER_QUESTIONS, hint=_AS_PRINTED)
    return copies[gone.index(name)], in_place[0].points


def _check_parts(before: Question, after: Question) -> None:
    def shape(part: Part) -> object:
        return part.label, part.kind, kind_of(part).layout(part)

    is_alike = list(map(shape, before.parts)) == list(map(shape, after.parts))
    if not is_alike and bool(before.whole) != bool(after.whole):
        was = "with" if before.whole else "without"
        raise ExamgenError(f'{before.name} was set {was} "scaffold: false".', hint=_AS_PRINTED)
    if not is_alike:
        message = "the parts, their kinds or their options differ from those on the papers."
        raise ExamgenError(message, Place(after.place.file), _AS_PRINTED)
    if not asks_the_same(before, after):
        message = "another part was asked for on the papers."
        raise ExamgenError(message, Place(after.place.file), _AS_PRINTED)
    asks = {part.ask.source for part in before.parts}
    for old, new in zip(before.parts, after.parts, strict=True):
        if new.ask.source != old.ask.source and new.ask.source in asks:
            raise ExamgenError("the parts are in a new order.", new.place, _AS_PRINTED)
        # A bare number was written in the printed unit, and would be misread in any other.
        if not same_value(Number("1", old.unit), Number("1", new.unit)):
            message = f"part {old.label} was printed with the unit {old.unit.text or '1'}."
            raise ExamgenError(message, new.place, _AS_PRINTED)


def _ignored_changes(before: Question, after: Question) -> Iterator[str]:
    for name, given in after.givens.items():
        old = before.givens.get(name)
        if old and old.values != given.values and not _follows(given, old, after):
            yield f'{given.place}: "{name}" has changed, but the papers keep their values.'


def _stricter_parts(before: Question, after: Question) -> Iterator[str]:
    """Note each part that no longer accepts all that a paper's advice on accuracy allows."""
    for old, new in zip(before.parts, after.parts, strict=True):
        was, now = old.tolerance, new.tolerance
        is_tighter = now.relative < was.relative or now.absolute < was.absolute
        is_stricter = is_tighter or (was.precision and was.precision != now.precision)
        if is_stricter and kind_of(new).has_tolerance:
            yield (
                f"{new.place}: the tolerance has changed. Check that it still accepts what the"
                " papers told students about accuracy."
            )


def _changed_decimal_mark(before: Question, after: Question) -> Iterator[str]:
    """Note another decimal mark, since the paper's decides which answers raise a doubt."""
    if before.locale.decimal_mark != after.locale.decimal_mark:
        was = "comma" if before.locale.decimal_mark == "," else "point"
        yield (
            f"The decimal mark is no longer a {was}, which changes how answers such as 1.250 and"
            f' 1,250 are marked. If the papers printed a {was}, add "decimal: {was}" and rekey.'
        )


def _rescaled_by_bonus(old: Problem, new: Problem) -> Iterator[str]:
    """Note it if a part's becoming a bonus, or ceasing to be one, rescales the question."""
    pairs = list(zip(old.keys, new.keys, strict=True))
    is_switched = any(was.part.bonus != now.part.bonus for was, now in pairs)
    is_rescaled = any(
        was.part.points == now.part.points and not math.isclose(was.points, now.points)
        for was, now in pairs
    )
    if is_switched and is_rescaled:
        yield (
            f'{new.question.name}: the change of "bonus" has rescaled all its parts,'
            f" from {old.points:.4g} + {old.bonus:.4g} bonus to {new.points:.4g} + {new.bonus:.4g}"
            ' bonus. To undo that, set the "points" of its entry, which leave out the bonus.'
        )


def _follows(given: Given, old: Given | None, question: Question) -> bool:
    """Whether the file decides its value, since it is neither printed nor drawn by itself."""
    if old and not (old.hidden and given.hidden):
        return False
    if isinstance(given.values, Computed) or given.is_fixed:
        return True
    linked = [g for g in question.givens.values() if g.group == given.group and g is not given]
    return any(not other.hidden for other in linked)


def _givens(problem: Problem, question: Question) -> Mapping[str, Printed]:
    kept: dict[str, Printed] = {}
    for name, given in question.givens.items():
        old = problem.question.givens.get(name)
        if _follows(given, old, question):
            continue
        if old is None:
            raise ExamgenError(f'"{name}" was not drawn for the papers.', given.place, _AS_PRINTED)
        if (old.is_text, old.unit.dimension) != (given.is_text, given.unit.dimension):
            raise ExamgenError(f'"{name}" was printed in another unit.', given.place, _AS_PRINTED)
        if problem.question.compounds.get(name) != question.compounds.get(name):
            raise ExamgenError(f'"{name}" was printed at another size.', given.place, _AS_PRINTED)
        kept[name] = problem.givens[name]
    for name, given in question.givens.items():
        if name not in kept and not isinstance(given.values, Computed):
            with located(given.place):
                members = [g for g in question.givens.values() if g.group == given.group]
                kept = linked_row(members, kept) | kept
    if len(kept) < len(question.givens):
        return draw_givens(question, np.zeros(1, dtype=np.uint64), kept).printed()[0]
    return {name: kept[name] for name in question.givens}


def _problems(
    question: Question, points: float, group: Sequence[tuple[Version, Problem]]
) -> Iterator[Problem]:
    givens = [_givens(problem, question) for _, problem in group]
    arrays = given_arrays(question, givens)
    for cause, rows in screen(question, arrays, len(group), conditions=False).items():
        message = f"{cause.cause} on version {group[rows[0]][0].code}."
        raise ExamgenError(message, cause.place, "Every paper that was set needs a key.")
    seeds, numbers = np.zeros(len(group), dtype=np.uint64), [p.number for _, p in group]
    scale = points / question.worth if question.worth else 1
    keys = keys_of(question, givens, seeds, numbers, scale, fallbacks=False)
    for (_, old), own, fresh in zip(group, givens, keys, strict=True):
        yield Problem(old.number, question, own, tuple(map(_as_printed, old.keys, fresh)))


def _as_printed(old: Key, new: Key) -> Key:
    key: Key = kind_of(new.part).as_printed(old, new)
    return key


def _spoilt_items(versions: Sequence[Version]) -> Iterator[str]:
    spoilt: dict[tuple[str, str], list[str]] = defaultdict(list)
    for version in versions:
        for key in version.keys:
            if cause := kind_of(key.part).spoilt(key):
                spoilt[key.item, cause].append(version.code)
    for (item, cause), codes in spoilt.items():
        some = ", ".join(codes[:5]) + (", …" if codes[5:] else "")
        yield f"In item {item} of {some}, {cause}. Consider grade --credit or --drop."
