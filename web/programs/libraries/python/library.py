"""What every stand-in is made of. A name that a program asks of one is of four kinds:

- We mimic it, with the real library's rounding and errors.
- It is harmless, like a window's title: it cannot affect which pixels are drawn, and does nothing.
- The real library has it and we do not, so the run ends as "cannot tell" if it is used.
- The real library lacks it too, which is an AttributeError.
"""

import operator
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import FunctionType
from typing import Any, NoReturn

from engine.recording import recording

# What a program can import, by its dotted name.
MODULES: dict[str, Any] = {}
# The side of a window or picture whose size the program does not give.
EXTENT = 1000


def cannot_tell(what: str) -> NoReturn:
    recording.stop("cannot-tell", f"{what} is not supplied here")


def refuse(error: Exception) -> NoReturn:
    """Raises what the real library would. Any other error in a stand-in is a gap of ours."""
    raise error.with_traceback(None)


def guarded(function: Callable[..., Any]) -> Callable[..., Any]:
    """For one that lacks some real options. A call that does not fit is then a gap of ours."""
    return lambda *values, **options: function(*values, **options)


class Unknown:
    """A value that we do not have. It may be passed around, but nothing may depend on it."""

    def __init__(self, name: str) -> None:
        vars(self)["_name"] = name

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            refuse(AttributeError(name))
        return self

    def _same(self, *_: Any, **__: Any) -> Any:
        return self

    def __call__(self, *values: Any, **_: Any) -> Any:
        """As a decorator, it leaves the function as it is."""
        return (
            values[0] if len(values) == 1 and isinstance(values[0], FunctionType | type) else self
        )

    def _needed(self, *_: Any, **__: Any) -> NoReturn:
        cannot_tell(self._name)

    def __exit__(self, *_: Any) -> None:
        pass

    def __repr__(self) -> str:
        return "?"

    def __format__(self, _: str) -> str:
        return "?"

    def __mro_entries__(self, _: Any) -> tuple[type]:
        return (UnknownBase,)

    __getitem__ = __setitem__ = __setattr__ = __enter__ = __neg__ = __abs__ = _same
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __or__ = __ror__ = _same
    __truediv__ = __rtruediv__ = __floordiv__ = __rfloordiv__ = _same
    __bool__ = __index__ = __float__ = __round__ = __iter__ = __len__ = _needed
    __eq__ = __lt__ = __le__ = __gt__ = __ge__ = __mod__ = __pow__ = __and__ = _needed
    __rmod__ = __rpow__ = __rand__ = __matmul__ = __rmatmul__ = __lshift__ = __rshift__ = _needed
    __hash__ = object.__hash__


class Gap(Unknown):
    """A part of a library that we lack, and that may draw or change what it is given."""

    __call__ = __setitem__ = Unknown._needed


class UnknownBase:
    """What a class inherits from one that we do not have, such as a Qt window."""

    def __init__(self, *_: Any, **__: Any) -> None:
        pass

    def __getattr__(self, name: str) -> Any:
        return Unknown(name).__getattr__(name)


@cache
def real_names() -> dict[str, set[str]]:
    _heading, *rows = Path(__file__).with_name("real-names.txt").read_text().splitlines()
    return {owner: set(names) for owner, *names in map(str.split, rows)}


@cache
def _other(owner: str, harmless: str, name: str) -> Unknown | None:
    """Of an owner whose real names are not listed, no name is known to be a mistake."""
    is_constant = name[:2].isupper() and "." not in owner
    if name.startswith("_") or not (is_constant or name in real_names().get(owner, {name})):
        return None
    return (Unknown if re.fullmatch(harmless, name) else Gap)(f"{owner}.{name}")


class StandIn:
    """`_real` is what it stands in for, and `_harmless` is a pattern of names."""

    __slots__ = ()
    _real = _harmless = ""

    def __getattr__(self, name: str) -> Any:
        other = _other(self._real, self._harmless, name)
        if other is None:
            refuse(AttributeError(f"'{self._real}' has no attribute '{name}'"))
        return other


class Module(StandIn):
    """`starred` is a pattern of what `import *` gives, where the real names are not listed."""

    def __init__(self, real: str, harmless: str = "", starred: str = "", /, **members: Any) -> None:
        vars(self).update(members, _real=real, _harmless=harmless, _starred=starred)
        MODULES[real] = self
        package, _, name = real.rpartition(".")
        if package:
            setattr(MODULES[package], name, self)

    def _exports(self, name: str) -> bool:
        listed = name in vars(self) or name in real_names().get(self._real, ())
        return listed or bool(re.fullmatch(self._starred, name))


def whole(value: Any) -> int:
    """As a C function takes an `int`: 3.0 is refused, just as 3.5 is."""
    if not hasattr(type(value), "__index__"):
        refuse(TypeError(f"'{type(value).__name__}' object cannot be interpreted as an integer"))
    return operator.index(value)


def truncated(value: Any) -> int:
    """As C turns a `double` into an `int`: towards zero."""
    return int(value + 0)


def flattened(values: Any) -> list[Any]:
    """`[(1, 2), (3, 4)]` and `[1, 2, 3, 4]` both give the latter."""
    if not hasattr(type(values), "__iter__") or isinstance(values, str):
        return [values]
    return [leaf for part in values for leaf in flattened(part)]
