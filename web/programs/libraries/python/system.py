"""sys, time and argparse: a terminal that types our numbers, and a clock that never waits."""

import sys
import time
from types import SimpleNamespace
from typing import Any, NoReturn

from engine.recording import recording
from libraries.library import Module, StandIn, cannot_tell


class _Terminal(StandIn):
    _real, _harmless = "sys.stdout", "flush|reconfigure"
    write = staticmethod(recording.write)

    def readline(self) -> str:
        return f"{recording.request('text')}\n"


def leave(_status: object = None) -> NoReturn:
    recording.stop("done")


class ArgumentParser(StandIn):
    """Each numeric argument is an input."""

    _real, _harmless = "argparse.ArgumentParser", r"print_\w+"

    def __init__(self, *_: Any, **__: Any) -> None:
        self._options: dict[str, dict[str, Any]] = {}

    def add_argument(self, *flags: str, **options: Any) -> None:
        name = options.get("dest") or max(flags, key=len).lstrip("-").replace("-", "_")
        self._options[name] = options

    def parse_args(self, *_: Any) -> SimpleNamespace:
        return SimpleNamespace(**{name: _value(name, o) for name, o in self._options.items()})


def _value(name: str, options: dict[str, Any]) -> Any:
    convert, count = options.get("type"), options.get("nargs")
    if convert not in (int, float):
        return options.get("default")
    if count in (2, 3, 4):
        return [convert(recording.request("number", name)) for _ in range(count)]
    return convert(recording.request("number", name))


class _CommandLine:
    """sys.argv. Its words are inputs, which are asked for when the program first looks at them."""

    def __getitem__(self, key: int | slice) -> Any:
        words = recording.state.setdefault("argv", ["program.py"])
        if isinstance(key, slice):
            return [self[at] for at in range(key.start, key.stop or len(self))]
        while len(words) <= key:
            words.append(str(recording.request("number")))
        return words[key]

    def __len__(self) -> int:
        cannot_tell("The number of words on the command line")


system = Module(
    "sys",
    "stderr|path|platform|setrecursionlimit",
    **dict.fromkeys(["stdin", "stdout"], _Terminal()),
    **{"argv": _CommandLine(), "exit": leave, "maxsize": 2**63 - 1},
    **{name: getattr(sys, name) for name in ("version_info", "float_info")},
)
_CLOCKS = ("monotonic", "perf_counter", "perf_counter_ns", "process_time", "time", "time_ns")
Module("time", ".*", sleep=recording.wait, **{name: getattr(time, name) for name in _CLOCKS})
Module("argparse", r"\w+Formatter", ArgumentParser=ArgumentParser)
