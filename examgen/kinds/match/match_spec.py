"""The keys that a match part has in a question file."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field
from pydantic_core import PydanticCustomError

from examgen.kinds.choice.choice_part import MOST_IN_A_POOL
from examgen.kinds.choice.choice_spec import LetteredSpec
from examgen.questions.reading.schema import FigureEntry, Spec, Text


class PairSpec(Spec):
    left: Text | None = None
    """The numbered entry. Without it, the option matches nothing."""
    right: Text | None = None
    """The lettered option that matches it. Several entries may have the same one."""
    figure: FigureEntry | None = None
    """The option's figure or chart, under its text or in its place."""


def _pair(value: Any) -> Any:
    """Let `[left, right]` stand for a pair."""
    if isinstance(value, list) and len(value) != 2:
        wanted = "made of [left, right], with quotes around a text that holds a comma"
        raise PydanticCustomError("pair", wanted)
    return {"left": value[0], "right": value[1]} if isinstance(value, list) else value


def _pairs(value: Any) -> Any:
    """Let a mapping from left to right stand for a list of pairs."""
    return list(map(list, value.items())) if isinstance(value, dict) else value


_Pair = Annotated[PairSpec, BeforeValidator(_pair, json_schema_input_type=list[Text] | PairSpec)]
_Pairs = Annotated[
    list[_Pair],
    Field(max_length=MOST_IN_A_POOL),
    BeforeValidator(_pairs, json_schema_input_type=dict[str, Text] | list[_Pair]),
]


class MatchSpec(LetteredSpec):
    pairs: _Pairs = Field([])
    """What is to be matched: a list of [left, right], or a mapping from left to right."""
