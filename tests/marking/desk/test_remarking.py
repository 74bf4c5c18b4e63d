from dataclasses import replace
from random import Random

import examgen
from examgen.core.tables.roster import Student
from examgen.marking.desk.remarking import Remarker
from examgen.marking.marker import mark_submissions
from examgen.marking.outcome import Submission
from examgen.runs.store import load_run


def test_after_any_changes_the_marks_are_those_of_marking_afresh(tmp_path):
    examgen.generate("exams/pipe_flow_test", versions=2, seed=1, out=tmp_path / "run", pdf=False)
    run, chance = load_run(tmp_path / "run"), Random(1)
    remarker = Remarker(run.exam.grading, None)
    submission = Submission(Student("s1"), run.versions[0], {}, {})
    for _ in range(40):
        version = chance.choice([submission.version] * 9 + [run.versions[1]])
        key = chance.choice([key for key in version.keys if key.band])
        value = key.band.value * chance.choice([1, 1, 2])
        text = chance.choice(
            [f"{value:.4g}", f"{value / 1000:.3f}", f"{value:.2f}".replace(".", ",")]
        )
        submission = replace(
            submission,
            version=version,
            responses={**submission.responses, key.item: text},
            doubts=chance.choice([{}, {}, {key.item: "Unclear."}]),
        )
        assert remarker.sheets([submission]) == mark_submissions([submission], run.exam.grading)
