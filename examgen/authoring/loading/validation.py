"""Holds YAML content to its schema, and puts pydantic's findings in the author's terms."""

from collections.abc import Iterator, Sequence
from typing import Any, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from examgen.core.errors import ExamgenError, Faults, Place, did_you_mean
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.schema import Spec
from examgen.questions.reading.yaml_reader import COLON

S = TypeVar("S", bound=Spec)

_EXPECTED = {
    "list_type": "a list, with a - before each entry",
    "dict_type": "a mapping of names to values",
    "model_type": "a mapping of keys to values",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "int_parsing": "a whole number",
    "float_parsing": "a plain number",
    "too_short": "a list that is not empty",
}
_SYNONYMS = {
    "min": "from", "max": "to", "units": "unit", "marks": "points", "question": "ask",
    "prompt": "ask", "type": "kind", "image": "figure", "values": "choices", "tol": "tolerance",
}  # fmt: skip


def validate(spec: type[S], content: Any, file: str, faults: Faults) -> S:
    """`content` as `spec`. Slips are mended and noted, so that later checks can add theirs."""
    if not isinstance(content, dict):
        faults.add("the file holds no keys.", Place(file, 1), "It should start with title: ….")
        raise ExamgenError.of(faults.found)
    while True:
        try:
            return spec.model_validate(content)
        except ValidationError as error:
            details = error.errors()
        unknown = [detail for detail in details if detail["type"] == "extra_forbidden"]
        if unknown:
            mended = [_mend_key(spec, content, detail["loc"], faults) for detail in unknown]
        else:
            mended = [_explain(content, detail, file, faults) for detail in details]
        if not all(mended):
            faults.raise_any()


def _trail(content: Any, path: Sequence[int | str]) -> Iterator[tuple[Any, Any]]:
    """Each (container, key) along `path`, passing over the steps that shorthand adds."""
    for step in path:
        if isinstance(content, dict) and step in content:
            yield content, next(key for key in content if key == step)
        elif isinstance(content, list) and isinstance(step, int) and step < len(content):
            yield content, step
        else:
            continue
        content = content[step]


def _first_word(content: Any) -> Word | None:
    while isinstance(content, dict | list) and content:
        content = next(iter(content))
    return content if isinstance(content, Word) else None


def _keys_at(spec: type[Spec], path: Sequence[int | str]) -> list[str]:
    def inside(annotation: Any) -> type[Spec] | None:
        if isinstance(annotation, type) and issubclass(annotation, Spec):
            return annotation
        return next(filter(None, map(inside, get_args(annotation))), None)

    named = False  # whether the next step is the author's own name for an entry
    for step in path:
        fields = {field.alias or name: field for name, field in spec.model_fields.items()}
        if isinstance(step, str) and not named and step in fields:
            annotation = fields[step].annotation
            spec, named = inside(annotation) or spec, getattr(annotation, "__origin__", 0) is dict
        else:
            named = False
    return [field.alias or name for name, field in spec.model_fields.items()]


def _mend_key(spec: type[Spec], content: Any, path: Sequence[int | str], faults: Faults) -> bool:
    mapping, key = list(_trail(content, path))[-1]
    if key != path[-1]:  # reached twice through an alias, and mended already
        return True
    keys, value = _keys_at(spec, path[:-1]), mapping.pop(key)
    hint = did_you_mean(_SYNONYMS.get(key, key), keys, f"The keys here are {', '.join(keys)}.")
    if value is None and " " in key:
        hint = "Inside {…} a comma ends a value. Put the text in single quotes."
    elif " " in key and not hint.startswith("Did"):
        faults.add(COLON[0], key.place, COLON[1])
        return False
    faults.add(f'unknown key "{key}".', key.place, hint)
    meant = next((known for known in keys if f'"{known}"' in hint), None)
    if meant and meant not in mapping:
        mapping[Word(meant, key.place)] = value
    return True


def _explain(content: Any, detail: ErrorDetails, file: str, faults: Faults) -> bool:
    """Note one finding. True if reading can go on without the value."""
    trail = list(_trail(content, detail["loc"]))
    container, key = trail[-1] if trail else ({None: content}, None)
    word = key if isinstance(key, Word) else _first_word(container[key])
    word = word or next((k for _, k in reversed(trail) if isinstance(k, Word)), None)
    place = word.place if word is not None else Place(file, 1)
    name = next((step for step in reversed(detail["loc"]) if isinstance(step, str) and step), "")
    kind, value = detail["type"], detail["input"]
    if kind == "missing":
        faults.add(f'"{name}" is missing.', place, f"Add {name}: … here.")
        return False
    if value is None:
        faults.add(f'"{name}" has no value.', place, "Give it one, or remove the line.")
    elif name == "format":
        faults.add("this file is in a newer format.", place, "Upgrade examgen to read it.")
    elif kind == "value_error" and isinstance(value, dict):
        faults.add(COLON[0], place, COLON[1])
    elif kind == "value_error":
        faults.add(f'"{name}" takes a single value.', place, COLON[1])
    elif kind == "literal_error":
        allowed = detail["ctx"]["expected"]
        hint = did_you_mean(str(value), allowed.split("'")[1::2], f"Use {allowed}.")
        faults.add(f'"{name}" cannot be "{value}".', place, hint)
    else:
        wanted = _EXPECTED.get(kind) or detail["msg"].replace("Input should be ", "")
        faults.add(f'"{name}" must be {wanted}.', place)
    harmless = name in ("points", "difficulty", "default", "paper", "layout", "cover", "shuffle")
    return harmless and isinstance(container, dict) and container.pop(key, 0) != 0
