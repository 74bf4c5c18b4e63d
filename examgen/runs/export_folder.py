"""Saving the run of an export, without losing the key of a bank that may be in use."""

from pathlib import Path

from examgen.core.errors import ExamgenError
from examgen.core.safe_files import locked, put, update
from examgen.runs import history
from examgen.runs.key_files import KEY_FILE, key_csv
from examgen.runs.run import Run
from examgen.runs.store import RUN_FILE, load_run, run_bytes

_MARKS = ("grades", "desk")


def save_export(run: Run, folder: Path) -> list[str]:
    """Write the run to `folder`, and return any notes. An earlier export goes to the history."""
    files = {RUN_FILE: run_bytes(run), KEY_FILE: key_csv(run)}
    with locked(folder):
        old = _earlier_export(folder)
        if old is not None and run_bytes(old) == files[RUN_FILE]:
            return []
        with update(folder, remove=_MARKS if old else ()) as staging:
            kept = history.keep(folder, staging, (*files, *_MARKS)) if old else None
            put(staging, files, durable=True)
    if kept is None:
        return []
    return [f"The earlier export's run and any marks are kept in {kept}, which grade also takes."]


def _earlier_export(folder: Path) -> Run | None:
    """Load the export that is in the folder. Anything else with a key there is refused."""
    hint = "Choose another folder with --run."
    if (folder / RUN_FILE).exists():
        old = load_run(folder)
        if not old.exported:
            raise ExamgenError(f"{folder} holds a run of papers.", hint=hint)
        return old
    if (folder / KEY_FILE).exists():
        raise ExamgenError(f"{folder} has a {KEY_FILE} but no {RUN_FILE}.", hint=hint)
    return None
