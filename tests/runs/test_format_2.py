"""A run folder of format 2, which every release must open and grade alike. Never regenerate it.

It replaced a run with narrower ranges, and then had the id 040 corrected to 004.
"""

import shutil
from pathlib import Path

import examgen
from tests.courses import write

# Worked from the givens and the options in run.json. The last letter of 040 is wrong.
ANSWERS = """\
student,version,1a,2a,3a,4a,5a
001,RJFTM,1444,35937,B,B,B
002,WJTFR,144,1728,D,A,A
003,,3600,17576,B,D,A
040,PCHGP,324,59319,D,C,A
"""


def test_it_is_graded_as_it_always_was(tmp_path):
    run = shutil.copytree(Path(__file__).with_name("format_2") / "run", tmp_path / "run")
    graded = examgen.grade(run, write(tmp_path, ANSWERS, "a.csv"), pdf=False)
    assert [(score.student, score.total) for score in graded.scores] == [("001", 5), ("004", 4)]
    notes = " ".join(graded.notes)
    assert '"002" sat version WJTFR, which generate --force has replaced' in notes
    assert '"003" has no valid version code' in notes
