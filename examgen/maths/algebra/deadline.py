"""A time limit for SymPy, which has none of its own."""

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from examgen.core import limits
from examgen.core.errors import ExamgenError


class _Expired(BaseException):
    """Not an Exception, so that SymPy's own `except Exception` cannot swallow it."""


@contextmanager
def deadline() -> Iterator[None]:
    """Stop the block after `limits.SYMPY_SECONDS`.

    A signal would work only on POSIX and in the main thread, and the preview uses others.
    """
    thread = ctypes.c_ulong(threading.get_ident())
    interrupt = ctypes.pythonapi.PyThreadState_SetAsyncExc
    timer = threading.Timer(limits.SYMPY_SECONDS, interrupt, (thread, ctypes.py_object(_Expired)))
    timer.daemon = True
    try:
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            timer.join()
    except _Expired:
        raise ExamgenError(
            f"the algebra took longer than the limit of {limits.SYMPY_SECONDS} s.",
            hint="Split the step into simpler ones, or write its result with let.",
        ) from None
    except (RecursionError, MemoryError):
        raise ExamgenError("the algebra is too large.", hint="Split the step.") from None
