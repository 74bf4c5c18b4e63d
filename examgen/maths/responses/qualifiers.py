"""Words beside a unit that are no part of it: fillers, directions, gauge and absolute."""

import re

_ASIDE = r"(?:^|[ ,(\[]+)(?:%s)(?:[)\].]+|\b|$)"
_FILLER = re.compile(
    _ASIDE
    % r"approx(?:imately)?|roughly|rounded|ans(?:wer)?|final|exactly|(?:in )?total|about|or so"
    r"|high|deep|long|wide|tall|thick|[✓✔]"
    r"|(?:to )?\d ?(?:s\.?f|d\.?p|sig(?:nificant)?\.? fig(?:ure)?s?)"
    r"|dimensionless|unitless|no units?|[(\[]-[)\]]",
    re.IGNORECASE,
)
_DIRECTION = re.compile(
    _ASIDE % r"(?:acting )?(?:to the |in (?=tension|compression))?"
    r"(?P<way>(?:up|down|left|right|in(?=ward)|out(?=ward)|back|for(?=ward))(?:wards?|stream)?"
    r"|(?:counter|anti)?-?clockwise|(?-i:c?cw|C?CW)|tension|tensile|compressi(?:on|ve)|[←→↑↓]"
    r"|north|south|east|west|drop|loss|rise|gain|(?<= \()(?-i:[TC])(?=\)$))"
    r"(?:hill| (?:along )?the (?:inclined? )?(?:incline|slope|ramp|plane|hill|page|pipe|track))?",
    re.IGNORECASE,
)
_PRESSURE_UNIT = r"(psi|psf|bar|pa|atm)"
_ABSOLUTE = re.compile(rf"{_PRESSURE_UNIT} ?(?:a|\(a\))$|[ ,(_]*abs(?:olute)?[.)]*$", re.IGNORECASE)
_GAUGE = re.compile(rf"{_PRESSURE_UNIT} ?(?:g|\(g\))$|[ ,(_]*(?<!water )gau?ge\)?$", re.IGNORECASE)
_VACUUM = re.compile(_ASIDE % "vac(?:uum)?|suction|below atm(?:ospher(?:e|ic))?", re.IGNORECASE)

_OPPOSITES = {
    "up": "down",
    "right": "left",
    "out": "in",
    "forward": "back",
    "downstream": "upstream",
    "counterclockwise": "clockwise",
    "tension": "compression",
    "north": "south",
    "east": "west",
    "rise": "drop",
}
OPPOSITE = _OPPOSITES | {way: other for other, way in _OPPOSITES.items()}
"""Each direction that a part may call positive, with the one that is then negative."""

COMPASS = frozenset({"north", "south", "east", "west"})
_SYNONYMS = {
    **{"↑": "up", "↓": "down", "←": "left", "→": "right", "for": "forward", "cw": "clockwise"},
    **{"ccw": "counterclockwise", "anticlockwise": "counterclockwise"},
    **{"t": "tension", "tensile": "tension", "c": "compression", "compressive": "compression"},
    **{"gain": "rise", "loss": "drop"},
}


def without_fillers(text: str) -> str:
    """The text without punctuation at its ends, or words such as "approx" that change nothing."""
    return _FILLER.sub("", text).strip().rstrip(".,;!").lstrip("*·_").strip()


def directions(text: str) -> set[str]:
    """The directions that `text` names in words.

    >>> directions("N (Upwards)")
    {'up'}
    """
    ways = (re.sub("wards?|-", "", match["way"].lower()) for match in _DIRECTION.finditer(text))
    return {_SYNONYMS.get(way, way) for way in ways}


def without_directions(text: str) -> str:
    return _DIRECTION.sub("", text)


def split_pressure(text: str) -> tuple[str, set[str]]:
    """The unit alone, and which of "vacuum", "absolute" and "gauge" the text says.

    >>> split_pressure("psig")
    ('psi', {'gauge'})
    """
    text, vacuum = _VACUUM.subn("", text)
    text, absolute = _ABSOLUTE.subn(lambda match: match[1] or "", text)
    text, gauge = _GAUGE.subn(lambda match: match[1] or "", text)
    counts = {"vacuum": vacuum, "absolute": absolute, "gauge": gauge}
    return text, {word for word, count in counts.items() if count}
