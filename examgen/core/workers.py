"""Batches of work spread over processes, with the same results for any number of them."""

import gc
import math
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from functools import partial
from typing import Any, TypeVar

from examgen.core import capacity
from examgen.core.errors import ExamgenError
from examgen.core.messages import Locale, current_locale, speaking

Task = TypeVar("Task")
Result = TypeVar("Result")

_CAN_FORK = sys.platform == "linux"
_FEWEST_IN_A_BATCH = 12
_BATCHES_WANTED = 4
_WORKER_BYTES = 400e6  # one that runs Typst takes about 300 MB
_work: Callable[[Any], Any]
_typst_has_run = False


def note_typst_use() -> None:
    """Stop `spread` from forking from now on: a worker would wait for Typst's threads for ever."""
    global _typst_has_run
    _typst_has_run = True


def collect_less() -> None:
    """Collect garbage less often, which saves a quarter of the time. Only for our own processes."""
    gc.set_threshold(100_000, 50, 50)


def default_jobs() -> int:
    """One worker for each core, or as many as fit in the memory that is free."""
    return max(1, int(min(capacity.cores(), capacity.free_memory() / _WORKER_BYTES)))


def batches(count: int, largest: int) -> list[range]:
    """Indexes in even batches. The cut ignores the number of workers, since it shapes the files.

    >>> batches(30, 50)
    [range(0, 15), range(15, 30)]
    """
    number = max(math.ceil(count / largest), min(count // _FEWEST_IN_A_BATCH, _BATCHES_WANTED))
    return [range(count * n // number, count * (n + 1) // number) for n in range(number)]


def spread(
    work: Callable[[Task], Result], tasks: Sequence[Task], jobs: int | None
) -> Generator[Result, None, None]:
    """Do the tasks in several processes, and yield the results in order.

    `work` goes to each process once, so it may hold much.
    With no `jobs`, `default_jobs` are used where processes can be forked. Elsewhere a new process
    runs the caller's script again, so there only a caller who asks gets more than one.
    """
    if jobs is not None and jobs < 1:
        raise ExamgenError("the number of jobs must be at least 1.")
    jobs = min(jobs or (default_jobs() if _CAN_FORK else 1), len(tasks), 60)
    if jobs <= 1 or (_CAN_FORK and _typst_has_run):
        yield from map(work, tasks)
        return
    import multiprocessing  # a short command should not wait for these
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    context = multiprocessing.get_context("fork" if _CAN_FORK else "spawn")
    in_locale = partial(_speaking, current_locale(), work)
    pool = ProcessPoolExecutor(jobs, context, _start, (in_locale,))
    try:
        yield from pool.map(_do, tasks)
    except BrokenProcessPool:
        hint = "Run the command again. If memory is short, add --jobs 1."
        raise ExamgenError("a worker process was stopped.", hint=hint) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _speaking(locale: Locale, work: Callable[[Task], Result], task: Task) -> Result:
    """Do a task in the caller's locale, which a process that is not forked would not have."""
    with speaking(locale):
        return work(task)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    collect_less()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    """End this worker when its parent ends, or it would hold the folder's lock for ever."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _do(task: Any) -> Any:
    return _work(task)
