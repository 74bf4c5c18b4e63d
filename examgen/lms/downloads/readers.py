"""The reader of each LMS's download."""

from collections.abc import Sequence

from examgen.lms.blackboard import blackboard_results
from examgen.lms.brightspace import attempt_details
from examgen.lms.canvas import student_analysis
from examgen.lms.downloads.download import Reader
from examgen.lms.moodle import responses_report

READERS = (
    student_analysis.CLASSIC,
    student_analysis.NEW_QUIZZES,
    blackboard_results.READER,
    attempt_details.READER,
    responses_report.READER,
)


def reader_for(header: Sequence[str]) -> Reader | None:
    """Find the reader of a table, if it is an LMS's download."""
    return next((reader for reader in READERS if reader.fits(header)), None)
