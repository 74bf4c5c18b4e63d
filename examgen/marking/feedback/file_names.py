"""A file name for each student, safe and distinct on Windows, macOS and Linux."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from hashlib import sha256

_UNSAFE = re.compile(r"[^\w.@+-]+")
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?:\.|$)", re.IGNORECASE)
_MOST_BYTES = 80


def file_names(ids: Sequence[str]) -> list[str]:
    """The id itself where it will do. Otherwise what is safe of it, "~" and a hash of the whole.

    >>> [name.partition("~")[0] for name in file_names(["s1", "../a b", "CON"])]
    ['s1.pdf', 'a_b', '_CON']
    """
    stems = [_stem(id_) for id_ in ids]
    uses = Counter(_folded(id_) for id_, stem in zip(ids, stems, strict=True) if id_ == stem)
    return [
        f"{stem}.pdf" if id_ == stem and uses[_folded(id_)] == 1 else f"{stem}~{_hash(id_)}.pdf"
        for id_, stem in zip(ids, stems, strict=True)
    ]


def _stem(id_: str) -> str:
    stem = _UNSAFE.sub("_", unicodedata.normalize("NFC", id_)).strip("._-")
    stem = stem.encode()[:_MOST_BYTES].decode(errors="ignore")
    return f"_{stem}" if not stem or _DEVICE.match(stem) else stem


def _folded(stem: str) -> str:
    """Equal for any two names that some file system takes for one."""
    return unicodedata.normalize("NFKD", stem.upper().casefold())


def _hash(id_: str) -> str:
    return sha256(id_.encode(errors="surrogatepass")).hexdigest()[:10]
