"""The attempts in a download, with each answer under the code of the box that it was given in."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from examgen.authoring.drawing.codes import is_code
from examgen.core.errors import ExamgenError, Place
from examgen.core.messages import say
from examgen.core.tables.read import Table, first_few
from examgen.lms.downloads.download import LABEL, Answered, Listed, Reader
from examgen.lms.moodle.responses_report import cloze_fields
from examgen.marking.online.recognising import Asked, Recogniser
from examgen.marking.submissions.label_rows import without_totals
from examgen.runs.run import Run


@dataclass
class Sitting:
    """One attempt at a quiz. A box is named as in a question's code: "JSHHZ-2b"."""

    lms: str
    place: str  # its file and row
    columns: dict[str, str]  # who
    is_finished: bool
    number: int | None
    time: str
    score: float | None  # the LMS's own
    out_of: float | None
    writes_commas: bool
    answers: dict[str, str] = field(default_factory=dict)  # by box, blanks too
    doubts: dict[str, str] = field(default_factory=dict)  # by box
    scores: dict[str, float] = field(default_factory=dict)  # by box, where the LMS gives them
    offered: list[str] = field(default_factory=list)  # boxes left blank, or else set to others
    unknown: int = 0  # how many of its questions are not this run's


def sittings_in(table: Table, reader: Reader, run: Run, notes: list[str]) -> list[Sitting]:
    """Read a download. It is refused if it does not show which variants were answered."""
    notes += table.notes
    table = without_totals(table, notes)
    if table.spilled or table.short:
        place = Place(table.file, min([*table.spilled, *table.short]))
        if table.spilled or reader.lms != "Blackboard":  # whose rows end with their last question
            hint = "Download the file again, and do not edit it."
            raise ExamgenError("this row does not have as many cells as the header.", place, hint)
    recogniser = Recogniser(run)
    unknown: dict[str, None] = {}
    sittings = []
    for listed in reader.read(table, notes):
        place = Place(table.file, listed.line)
        sitting = _sitting(listed, reader, place)
        for answered in listed.answers if listed.is_finished else ():
            if asked := recogniser.asked_in(answered):
                _add(sitting, asked, answered)
            elif answered.question:
                unknown[answered.question] = None
                sitting.unknown += answered.was_set
            else:
                message = "nothing in this row shows which variants were answered."
                raise ExamgenError(message, place, reader.remedy)
        sittings.append(sitting)
    if unknown and not any(sitting.answers or sitting.offered for sitting in sittings):
        raise _not_of_this_run(table, reader, list(unknown))
    if unknown:
        some = first_few([f'"{" ".join(text.split())[:40]}"' for text in unknown], 3)
        notes.append(
            f"{table.file}: these questions are not this run's, and were not marked: {some}."
        )
    return sittings


def check_unread_download(table: Table, lms: str, run: Run, notes: list[str]) -> None:
    """Refuse to mark exported questions against papers, and warn of any other download."""
    if run.exported:
        message = f"this download from {lms} has had columns deleted or moved."
        raise ExamgenError(message, Place(table.file), "Download it again, and do not edit it.")
    cells = [*table.header, *(cell for _, row in table.rows for cell in row)]
    if any(found and is_code(found[1]) for found in map(LABEL.search, cells)):
        raise ExamgenError(
            f"these are answers to questions exported to {lms}, but the run is of papers.",
            Place(table.file),
            'Give the folder that "examgen export" wrote, which is beside the exported file.',
        )
    notes.append(
        f"{table.file}: is a download from {lms}, and was marked against the versions of"
        " this run's printed papers. That is right only if the students answered those papers."
        ' If they answered exported questions, grade the folder that "examgen export" wrote.'
    )


def _not_of_this_run(table: Table, reader: Reader, texts: Sequence[str]) -> ExamgenError:
    codes = (found[1] for found in map(LABEL.search, texts) if found and is_code(found[1]))
    if code := next(codes, None):
        return ExamgenError(
            f"these questions come from another export: this run has no variant {code}.",
            Place(table.file),
            "Give the run that was saved with the imported file. If that file has been exported"
            " again since, its run is under history/ in this one.",
        )
    message = "no question here has a variant code of this run."
    hint = "Check that the quiz was built from this export, and that no code was removed."
    return ExamgenError(message, Place(table.file), hint)


def _sitting(listed: Listed, reader: Reader, place: Place) -> Sitting:
    return Sitting(
        reader.lms,
        str(place),
        dict(listed.columns),
        listed.is_finished,
        listed.number,
        listed.time,
        listed.score,
        listed.out_of,
        listed.writes_commas,
    )


def _add(sitting: Sitting, asked: Asked, answered: Answered) -> None:
    """Share a question's response among its boxes."""
    if not answered.was_set:
        sitting.offered += asked.boxes
        return
    fields = _fields(asked, answered)
    whole = "; ".join(answered.fields)
    if len(fields) > len(asked.boxes) or not answered.is_clear:
        sound = 0
    elif len(fields) < len(asked.boxes):
        # Moodle drops whatever follows a typed "<", so the last field that is there may be cut too.
        sound = len(fields) - 1
    else:
        sound = len(fields)
    for index, box in enumerate(asked.boxes):
        text = fields[index] if index < sound else whole
        if index >= sound:
            sitting.doubts[box] = say("The download does not show clearly what was entered here.")
        if sitting.answers.get(box, text) != text:
            text = f"{sitting.answers[box]} | {text}"
            sitting.doubts[box] = say("This part was set more than once.")
        sitting.answers[box] = text
    if len(asked.boxes) == 1 and answered.score is not None:
        sitting.scores[asked.boxes[0]] = answered.score


def _fields(asked: Asked, answered: Answered) -> Sequence[str]:
    first, *others = answered.fields
    if not others and first in ("", "-"):
        return [""] * len(asked.boxes)
    return (asked.is_whole and not others and cloze_fields(first)) or answered.fields
