"""JSON Schemas, which give an editor completion and warnings in question, exam and sheet files."""

import ast
import inspect
import json
import os
import re
from itertools import pairwise
from pathlib import Path
from typing import Literal, TypeAlias

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from examgen.authoring.loading.part_reader import QUESTION_SPEC, PartReader
from examgen.questions.reading.schema import ExamSpec, SheetSpec, Spec

FileKind: TypeAlias = Literal["question", "exam", "sheet"]

FOLDER = ".schemas"
_SPECS: dict[FileKind, type[Spec]] = {
    "question": QUESTION_SPEC,
    "exam": ExamSpec,
    "sheet": SheetSpec,
}
_POINTER = re.compile(r"^# *yaml-language-server *:.*\n?", re.MULTILINE)


class _ForEditors(GenerateJsonSchema):
    """Draft 7, which every editor reads, without what would clutter its suggestions."""

    schema_dialect = "http://json-schema.org/draft-07/schema#"

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        model = super().model_schema(schema)
        described = _descriptions(schema["cls"])
        for name, field in schema["cls"].model_fields.items():
            if name in described:
                model["properties"][field.alias or name]["description"] = described[name]
        return model | {"title": model["title"].removesuffix("Spec")}

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        if isinstance(schema.get("default"), str | int | float):
            return super().default_schema(schema)
        return self.generate_inner(schema["schema"])

    def tuple_schema(self, schema: core_schema.TupleSchema) -> JsonSchemaValue:
        pair = super().tuple_schema(schema)
        pair["items"] = pair.pop("prefixItems")
        return pair


def _descriptions(spec: type[Spec]) -> dict[str, str]:
    """The docstring under each key, in the class that declares it."""
    found = {}
    for base in reversed(spec.__mro__):
        # The classes that join all kinds' keys are made at run time, and have no source.
        if issubclass(base, Spec) and base.__module__ != PartReader.__module__:
            (definition,) = ast.parse(inspect.getsource(base)).body
            for pair in pairwise(ast.iter_child_nodes(definition)):
                match pair:
                    case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                        found[name] = inspect.cleandoc(text)
    return found


def json_schema(kind: FileKind) -> JsonSchemaValue:
    schema = _SPECS[kind].model_json_schema(
        schema_generator=_ForEditors, ref_template="#/definitions/{model}"
    )
    definitions = schema.pop("$defs")
    return {"$schema": _ForEditors.schema_dialect, **schema, "definitions": definitions}


def schema_files(course: Path) -> dict[Path, bytes]:
    return {
        course / FOLDER / f"{kind}.json": (json.dumps(json_schema(kind), indent=1) + "\n").encode()
        for kind in _SPECS
    }


def course_around(folder: Path) -> Path:
    """The nearest folder, from this one up, that has the schemas. With none, this one."""
    whole = Path(os.path.realpath(folder))
    for above in (whole, *whole.parents):
        if os.path.isfile(above / FOLDER / "question.json"):  # noqa: PTH113 (false if unreadable)
            return folder if above == whole else above
    return folder


def pointing(text: str, kind: FileKind, folder: Path, course: Path) -> bytes:
    """A file for `folder` whose first line names its schema, by a path that survives a move."""
    path = os.path.relpath(os.path.realpath(course), os.path.realpath(folder))
    line = f"# yaml-language-server: $schema={Path(path).as_posix()}/{FOLDER}/{kind}.json\n"
    return (line + _POINTER.sub("", text)).encode()
