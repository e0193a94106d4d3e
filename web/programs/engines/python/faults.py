"""Tells a mistake of the program's from a gap in our stand-ins, by where the error was raised."""

import sys
from traceback import walk_tb
from types import FrameType
from typing import NoReturn

from engine.recording import FILENAME, Stop, recording
from libraries.library import refuse

_ENDINGS = {
    ZeroDivisionError: "division-by-zero",
    RecursionError: "endless-loop",
    MemoryError: "out-of-memory",
    SystemExit: "done",
}


def _is_ours(frame: FrameType) -> bool:
    return frame.f_globals.get("__package__") in ("engine", "libraries")


def is_gap(error: BaseException) -> bool:
    """It came from our own code, which did not mean to raise it as the real library would."""
    frames = [frame for frame, _ in walk_tb(error.__traceback__)]
    if isinstance(error, MemoryError | RecursionError | Stop):
        return False
    # Python's own library acts for whoever called it.
    callers = (
        each for each in frames[::-1] if _is_ours(each) or each.f_code.co_filename == FILENAME
    )
    last = next(callers, frames[-1])
    return _is_ours(last) and last.f_code is not refuse.__code__


def line_of(error: BaseException) -> int:
    lines = [
        at for frame, at in walk_tb(error.__traceback__) if frame.f_code.co_filename == FILENAME
    ]
    return lines[-1] if lines else 0


def fail(error: BaseException, usual_line: int = 0) -> NoReturn:
    message, line = f"{type(error).__name__}: {error}", line_of(error) or usual_line
    if is_gap(error):
        recording.stop("cannot-tell", f"what this line does is not supplied here ({message})", line)
    recording.stop(_ENDINGS.get(type(error), "crash"), message, line)


def rethrow() -> None:
    """Opens each of the program's handlers, so that none can keep a run going or hide a gap."""
    if recording.has_ended:
        raise Stop
    if (error := sys.exception()) and (is_gap(error) or isinstance(error, MemoryError)):
        fail(error)
