"""An exam file's content to a checked `Exam`, with its questions and sheets."""

from collections.abc import Sequence
from typing import Any

from examgen.authoring.loading.figure_reader import read_sheets
from examgen.authoring.loading.locales import NOT_STATED, StatedLocale, exam_locale
from examgen.authoring.loading.question_reader import DEFAULT_TOLERANCE, read_question
from examgen.authoring.loading.source_files import Files
from examgen.authoring.loading.text_checks import check_latex, check_prose
from examgen.authoring.loading.validation import validate
from examgen.authoring.unscaffolding.lone_result import unscaffolded
from examgen.core.errors import ExamgenError, Faults, Place
from examgen.questions.exam import Exam, Grading, Slot
from examgen.questions.question import Question
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.givens import share
from examgen.questions.reading.schema import ExamSpec, GradingSpec, SheetSpec, SlotSpec
from examgen.questions.reading.scope import Scope
from examgen.questions.reading.steps import optional_prose, prose
from examgen.questions.reading.yaml_reader import read_yaml


def is_exam(content: Any) -> bool:
    if not isinstance(content, dict) or "parts" in content:
        return False
    return "questions" in content or not content.keys() & {"text", "given"}


def is_sheet(content: Any) -> bool:
    keys = content.keys() if isinstance(content, dict) else set()
    return len(keys) > 1 and keys <= SheetSpec.model_fields.keys()


def question_from(
    files: Files, key: str, tolerance: float = DEFAULT_TOLERANCE, in_exam: StatedLocale = NOT_STATED
) -> Question:
    faults = Faults()
    content = read_yaml(files.read(key), files.shown(key), faults)
    if is_exam(content) and "questions" in content:
        raise ExamgenError(f"{files.shown(key)} is an exam, and a question is needed here.")
    return read_question(content, files, key, faults, tolerance, in_exam)


def exam_from(files: Files, key: str) -> Exam:
    faults, file = Faults(), files.shown(key)
    content = read_yaml(files.read(key), file, faults)
    if not is_exam(content):
        question = read_question(content, files, key, faults)
        slot = Slot((question,), 1, question.worth)
        return Exam(
            question.title, (slot,), key, files.kept, sheets=question.sheets, locale=question.locale
        )
    spec = validate(ExamSpec, content, file, faults)
    grading, tolerance = Grading(), DEFAULT_TOLERANCE
    with faults.at(Place(file)):
        grading, tolerance = _grading(spec.grading), share(spec.grading.tolerance, tolerance)
    stated = StatedLocale.of(spec, faults)
    slots = _SlotReader(files, key, tolerance, stated, faults).read(spec.questions, grading)
    sheets = read_sheets(spec.attach, files, key, faults)
    exam = Exam(
        title=str(spec.title),
        slots=slots,
        origin=key,
        files=files.kept,
        course=str(spec.course or ""),
        institution=tuple(map(str, spec.institution)),
        instructor=str(spec.instructor or ""),
        date=str(spec.date or ""),
        duration=str(spec.duration or ""),
        instructions=optional_prose(spec.instructions),
        notes=tuple(map(prose, spec.notes)),
        equations=tuple(map(prose, spec.equations)),
        concepts=tuple(map(prose, spec.concepts)),
        sheets=sheets,
        paper=spec.paper,
        layout=spec.layout,
        cover=spec.cover,
        scan=spec.scan,
        answer_sheet=spec.answer_sheet,
        hints=spec.hints,
        fallbacks=spec.fallbacks,
        both_units=spec.both_units,
        shuffle=spec.shuffle,
        grading=grading,
        locale=exam_locale(stated, [q.locale for slot in slots for q in slot.questions]),
    )
    check_prose([exam.instructions, *exam.notes, *exam.concepts], Scope(), faults)
    check_latex(exam.equations, Scope(), faults)
    faults.raise_any()
    return exam


def _grading(spec: GradingSpec) -> Grading:
    if spec.figures and spec.figures.least > spec.figures.most:
        raise ExamgenError('under "figures", "least" is more than "most".')
    return Grading(
        carried=share(spec.carried, 1),
        units_required=spec.units == "required",
        partial_within=share(spec.partial.within, 0) if spec.partial else 0,
        partial_credit=share(spec.partial.credit, 0) if spec.partial else 0,
        figures=(spec.figures.least, spec.figures.most) if spec.figures else None,
        figures_credit=share(spec.figures.credit, 0) if spec.figures else 0,
    )


def _check_worth(pool: Sequence[Question], points: float | None) -> None:
    """Refuse a pool whose questions cannot be made to add the same to the maximum."""
    if points and not all(question.worth for question in pool):
        raise ExamgenError("a question whose parts are worth nothing cannot be rescaled.")
    all_bonus = [question for question in pool if question.bonus and not question.points]
    if all_bonus and any(question.points for question in pool):
        raise ExamgenError(
            f"{all_bonus[0].name} is all bonus and others in its pool are not, so the versions"
            " would have different maximums.",
            hint="Give it an entry of its own.",
        )


class _SlotReader:
    def __init__(
        self, files: Files, exam: str, tolerance: float, stated: StatedLocale, faults: Faults
    ) -> None:
        self.files, self.exam, self.tolerance, self.faults = files, exam, tolerance, faults
        self.stated = stated
        self.questions: dict[str, Question] = {}
        self.set_as: dict[Question, Question] = {}

    def read(self, specs: list[SlotSpec], grading: Grading) -> tuple[Slot, ...]:
        slots = []
        for spec in specs:
            words = [spec.question] if spec.question else spec.pool
            with self.faults.at(words[0].place if words else Place(self.files.shown(self.exam))):
                if bool(spec.question) == bool(spec.pool):
                    raise ExamgenError('an entry has "question", or else "pick" and "from".')
                if spec.pick > len(set(words)):
                    raise ExamgenError(f"cannot pick {spec.pick} from {len(set(words))}.")
                pool = tuple(dict.fromkeys(filter(None, map(self._question, words))))
                pool = tuple(self._as_set(q, spec.scaffold, grading) for q in pool)
                _check_worth(pool, spec.points)
                # Every version is marked out of the same total, whichever question it gets.
                largest = max((question.worth for question in pool), default=0)
                slots.append(Slot(pool, spec.pick, largest if spec.points is None else spec.points))
        return tuple(slots)

    def _as_set(self, question: Question, scaffold: bool, grading: Grading) -> Question:
        """The question with or without its scaffolding. A run knows it by its name alone."""
        if question not in self.set_as:
            self.set_as[question] = (
                question if scaffold else unscaffolded(question, grading.carried)
            )
        if scaffold != (self.set_as[question] is question):
            raise ExamgenError(
                f"{question.name} is set both with and without its scaffolding.",
                hint='Give both entries the same "scaffold", or set a copy of the file in one.',
            )
        return self.set_as[question]

    def _question(self, reference: Word) -> Question | None:
        with self.faults.at(reference.place):
            key = self.files.find(reference, self.exam)
            if key not in self.questions:
                self.questions[key] = question_from(self.files, key, self.tolerance, self.stated)
            return self.questions[key]
        return None
