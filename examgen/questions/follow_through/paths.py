"""The sets of earlier answers from which a question's later part can be worked."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple, TypeAlias

from examgen.maths.expressions.expression import names
from examgen.questions.question import Mistake, Question
from examgen.questions.working.program import needed

_MOST_PATHS = 2000  # for one part; the bank's longest chain has a few dozen


class Source(NamedTuple):
    """An earlier part, whose value is the student's own or else the printed fallback."""

    position: int
    fallback: bool


Path: TypeAlias = tuple[Source, ...]


@lru_cache(maxsize=20_000)
def worked_afresh(
    question: Question, wanted: tuple[str, ...], path: Path, mistakes: tuple[Mistake, ...]
) -> tuple[tuple[int, bool], ...]:
    """The parts that a path works out on its way, each with whether a fallback value feeds it."""
    inputs = {
        name: set(names(*(side for pair in rule.equations for side in pair))) - {*rule.step.names}
        for rule in needed(question, frozenset(wanted), mistakes)
        for name in rule.step.names
    }
    pinned = {question.parts[source.position].answer for source in path}
    printed = {question.parts[source.position].answer for source in path if source.fallback}
    worked = _reached(wanted, inputs, pinned) - pinned
    return tuple(
        (position, bool(printed & _reached([part.answer], inputs, pinned)))
        for position, part in enumerate(question.parts)
        if part.leads_on and part.answer in worked
    )


@lru_cache(maxsize=20_000)
def freeable_names(
    question: Question, wanted: tuple[str, ...], position: int, path: Path
) -> tuple[str, ...]:
    """The names that a part on the path is worked from, and that reach `wanted` by another way."""
    source = question.parts[position].answer
    inputs = _right_inputs(question, source, *wanted)
    pinned = {question.parts[earlier].answer for earlier, _ in path}
    upstream = _reached([source], inputs, pinned - {source})
    numbers = _real_numbers(question, inputs)
    return tuple(sorted((upstream & numbers & _reached(wanted, inputs, pinned)) - pinned))


@lru_cache(maxsize=20_000)
def freeable_pairs(
    question: Question, wanted: str, first: int, second: int
) -> tuple[tuple[str, str], ...]:
    """Pairs of a name that two parts share, and one that then bears only on the second.

    Neither part is worked from the other, and the second name reaches `wanted` by another way.
    """
    one, other = question.parts[first].answer, question.parts[second].answer
    inputs = _right_inputs(question, one, other, wanted)
    numbers = _real_numbers(question, inputs) - {one, other}
    behind_one, behind_other = _reached([one], inputs, set()), _reached([other], inputs, set())
    if one in behind_other or other in behind_one:
        return ()
    pairs = []
    for shared in sorted(behind_one & behind_other & numbers):
        own = _reached([other], inputs, {shared}) - _reached([one], inputs, {shared})
        used = _reached([wanted], inputs, {one, other, shared})
        pairs += [(shared, name) for name in sorted(own & used & numbers)]
    return tuple(pairs)


def _right_inputs(question: Question, *wanted: str) -> dict[str, set[str]]:
    """The names that each name on the way to `wanted` is directly worked out from."""
    rules = needed(question, frozenset(wanted))
    return {name: set(rule.inputs) for rule in rules for name in rule.step.names}


def _real_numbers(question: Question, worked: Iterable[str]) -> set[str]:
    """The givens and `worked` names that hold one real number. An integral's variable has none."""
    return {*question.givens, *worked} - question.compounds.keys()


def _reached(wanted: Sequence[str], inputs: Mapping[str, set[str]], pinned: set[str]) -> set[str]:
    """The names that `wanted` turn on, going no further back than those `pinned`."""
    found, waiting = set(wanted), list(wanted)
    while waiting:
        name = waiting.pop()
        new = set() if name in pinned else inputs.get(name, set()) - found
        found |= new
        waiting += new
    return found


@lru_cache(maxsize=1000)
def paths_to(question: Question, wanted: tuple[str, ...], position: int) -> tuple[Path, ...]:
    """Every set of earlier values that a student may have gone on from, the empty one first.

    A set is left out if one of its values could only matter by way of another.
    """
    inputs = _inputs(question)

    def extended(path: Path, before: int) -> Iterator[Path]:
        yield path
        pinned = {question.parts[source.position].answer for source in path}
        open_names = _reached(wanted, inputs, pinned) - pinned
        for earlier in reversed(range(before)):
            part = question.parts[earlier]
            if part.leads_on and part.answer in open_names:
                for fallback in (False, True) if part.fallback else (False,):
                    yield from extended((Source(earlier, fallback), *path), earlier)

    # Depth first, so that the limit never costs the path through all of the student's own answers.
    return tuple(sorted(islice(extended((), position), _MOST_PATHS), key=len))


def _inputs(question: Question) -> dict[str, set[str]]:
    """The names that each name is directly worked out from, rightly or by a named mistake."""
    wrong = [step for part in question.parts for m in part.mistakes for step in m.instead]
    inputs: dict[str, set[str]] = defaultdict(set)
    for step in [*question.steps, *wrong]:
        for name in step.names:
            inputs[name] |= set(names(*(side for pair in step.equations for side in pair)))
    return inputs
