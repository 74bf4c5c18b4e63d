"""What the page may send. Anything of another shape is refused before it reaches the records."""

from typing import Annotated, Literal, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

from examgen.marking.results.gradebook import Lms

Name: TypeAlias = Annotated[str, Field(max_length=300)]
Text: TypeAlias = Annotated[str, Field(max_length=20_000)]


class Sent(BaseModel):
    model_config = ConfigDict(strict=True, frozen=True, allow_inf_nan=False)


class ShownBox(Sent):
    student: Name
    item: Name
    stamp: Name
    text: Text = ""


class Boxes(Sent):
    boxes: Annotated[list[ShownBox], Field(min_length=1)]
    version: Name = ""  # of a paper that is being typed


class Ruling(Boxes):
    points: Name = ""
    ticks: list[Name] | None = None
    rubric: Name = ""  # its stamp
    comment: Text = ""


class CauseRuling(Boxes):
    cause: Text
    stamp: Name
    points: Name
    comment: Text = ""


class RubricLine(Sent):
    id: Name
    text: Text
    share: float


class RubricChange(Sent):
    part: Name
    stamp: Name
    lines: list[RubricLine]


class Undo(Sent):
    step: int


class Placing(Sent):
    page: Name
    was: Name
    paper: Name
    number: int


class SettingAside(Sent):
    pages: Annotated[list[Name], Field(min_length=1)]
    was: Name


class Match(Sent):
    paper: Name
    was: Name
    student: Name


class TypedPaper(Sent):
    student: Name
    version: Name
    was: Name = ""


class Typed(Sent):
    version: Name
    answers: dict[Name, Text]


class Finish(Sent):
    pdf: bool
    gradebook: Lms | Literal[""] = ""
