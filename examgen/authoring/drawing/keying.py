"""The keys of a question's draws."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest

from examgen.authoring.drawing.streams import in_stream
from examgen.core.chance import Seeds
from examgen.core.errors import located
from examgen.core.messages import in_own_locale
from examgen.kinds.parcels import KeyDraws
from examgen.kinds.registry import kind_of
from examgen.questions.question import Printed, Question
from examgen.questions.version import Key
from examgen.questions.working.band import given_arrays


@in_own_locale
def keys_of(
    question: Question,
    printed: Sequence[Mapping[str, Printed]],
    seeds: Seeds,
    numbers: Sequence[int],
    scale: float,
    *,
    fallbacks: bool,
    streams: Sequence[int] = (),
) -> list[tuple[Key, ...]]:
    """For each draw a key for each part. `numbers` are the problems' printed positions.

    `streams` has one for each part, unless all are 0.
    """
    givens = given_arrays(question, printed)
    draws = KeyDraws(question, printed, givens, seeds, numbers, scale, fallbacks)
    columns = []
    for part, stream in zip_longest(question.parts, streams):
        draws.seeds = in_stream(seeds, stream or 0)
        with located(part.place):
            columns.append(list(kind_of(part).keys(part, draws)))
    return list(zip(*columns, strict=True))
