"""Gives a paper to each student, or numbered holder, who has none."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from examgen.authoring.drawing.exam_versions import Drawn, draw_versions
from examgen.authoring.drawing.likeness import varies_by_options
from examgen.authoring.drawing.sampling import first_attempts
from examgen.authoring.drawing.streams import plan_of
from examgen.core.chance import seeds_for
from examgen.core.tables.read import first_few
from examgen.core.tables.roster import Student
from examgen.questions.question import LATEST_RULES
from examgen.runs.class_list import Enrolment, enrolled
from examgen.runs.run import Run

OLD_RULES = (
    "This run keeps the drawing rules of the release that began it, with the faults that"
    " docs/run-format.md lists. For papers without them, generate into another folder."
)


def with_roster(run: Run, roster: Sequence[Student], notes: list[str]) -> Run:
    """The run with the roster's corrected ids and names, and a paper for each newcomer."""
    enrolment = enrolled(run.students, roster, notes)
    if enrolment.unlisted:
        some = first_few(enrolment.unlisted)
        notes.append(f"No longer on the roster, but keeping their papers: {some}.")
    versions = tuple(replace(v, holder=enrolment.id_now(v.holder)) for v in run.versions)
    codes = {version.holder: version.code for version in versions}
    others = other_papers(run.other_papers, enrolment, codes, notes)
    run = replace(run, versions=versions, students=enrolment.students, other_papers=others)
    return with_holders(run, list(enrolment.students), notes)


def other_papers(
    known: Mapping[str, tuple[str, ...]],
    enrolment: Enrolment,
    codes: Mapping[str, str],
    notes: list[str],
) -> dict[str, tuple[str, ...]]:
    """The other papers that each student may have sat, by id.

    To those `known` it adds, for a new id that may be an earlier student's, that student's paper.
    """
    others = {enrolment.id_now(holder): own for holder, own in known.items()}
    for new, old in enrolment.may_be.items():
        others[new] = tuple(dict.fromkeys((*others.get(new, ()), codes[old])))
    if enrolment.may_be:
        pairs = [f'"{new}" may be "{old}" ({codes[old]})' for new, old in enrolment.may_be.items()]
        notes.append(
            f"Not taken for corrected ids, so these have papers of their own: {first_few(pairs)}."
            " Their answers are marked only with the code from the paper that they sat."
        )
    return others


def with_holders(run: Run, holders: Sequence[str], notes: list[str]) -> Run:
    """The run with a paper for each of these holders."""
    held = {version.holder for version in run.versions}
    holders = [holder for holder in holders if holder not in held]
    if not holders:
        return run
    drawn = next_versions(run, holders)
    if drawn.repeats and varies_by_options(run.exam):
        notes.append(
            f"The options allow few different versions: {drawn.repeats:,} of these repeat"
            ' another. More options, a pool with "show", or shuffling would give more.'
        )
    elif drawn.repeats:
        notes.append(
            f"The ranges allow too few different versions: {drawn.repeats:,} of these repeat"
            " another's numbers. Widen the ranges to avoid that."
        )
    if run.exam.rules < LATEST_RULES:
        notes.append(OLD_RULES)
    notes += _broken_draws(run, holders)
    return replace(run, versions=run.versions + drawn.versions)


def next_versions(run: Run, holders: Sequence[str]) -> Drawn:
    """Draw versions unlike the run's, each from the first id that its student had."""
    by_first_id: dict[str, str] = {}
    for holder in holders:
        student = run.students.get(holder)
        first = student.former_ids[0] if student and student.former_ids else holder
        while first in by_first_id:
            first += " again"
        by_first_id[first] = holder
    drawn = draw_versions(
        run.exam, run.seed, list(by_first_id), run.versions, spent_codes=run.replaced
    )
    versions = tuple(replace(v, holder=by_first_id[v.holder]) for v in drawn.versions)
    return Drawn(versions, drawn.repeats)


def _broken_draws(run: Run, holders: Sequence[str]) -> list[str]:
    seeds = seeds_for(run.seed, holders)
    rejections = dict.fromkeys(
        rejection
        for entry in plan_of(run.exam)
        for setting in entry.settings
        for rejection in first_attempts(setting.question, setting.givens_seeds(seeds, seeds))
    )
    return [
        f"{r.place}: some numbers were drawn again, since {r.cause}. {r.hint}"
        for r in rejections
        if r.broken
    ]
