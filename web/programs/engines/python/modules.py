"""What a program can import: a part of Python's own library, and our stand-ins."""

import builtins
import importlib
import pkgutil
from types import SimpleNamespace
from typing import Any

import libraries
from libraries.library import MODULES, StandIn, Unknown, real_names

_STANDARD = {"__future__", "abc", "array", "bisect", "cmath", "collections", "colorsys", "copy"}
_STANDARD |= {"dataclasses", "datetime", "decimal", "enum", "fractions", "functools"}
_STANDARD |= {"heapq", "itertools", "json", "math", "numbers", "operator", "random", "re"}
_STANDARD |= {"statistics", "string", "textwrap", "typing", "warnings"}

# Each stand-in adds itself to MODULES.
for _file in pkgutil.iter_modules(libraries.__path__):
    importlib.import_module(f"libraries.{_file.name}")


def has_module(name: str) -> bool:
    package = name.partition(".")[0]
    return package in MODULES or package in _STANDARD


def exports(module: str, name: str) -> bool:
    """Whether `from module import *` gives the name."""
    if module in MODULES:
        # Only some releases of numpy replace `max` and `round`, and to much the same effect.
        return MODULES[module]._exports(name) and not hasattr(builtins, name)
    return module in _STANDARD and hasattr(importlib.import_module(module), name)


def _kinds(base: type) -> list[type]:
    return [base, *(kind for child in base.__subclasses__() for kind in _kinds(child))]


_BUILT_IN = (list, dict, set, str, float, int, importlib.import_module("collections").deque)
METHODS = {name for kind in (*_BUILT_IN, *_kinds(StandIn)) for name in dir(kind)}
METHODS |= {name for kind in _kinds(StandIn) for name in real_names().get(kind._real, ())}


class Importer:
    """A program's `__import__`. `words` are the names that the program uses."""

    def __init__(self, words: set[str]) -> None:
        self._words = words
        self._starred: dict[str, dict[str, Any]] = {}

    def __call__(
        self, name: str, scope: Any = None, _locals: Any = None, fromlist: Any = (), level: int = 0
    ) -> Any:
        package = name.partition(".")[0]
        if package in _STANDARD and not level:
            return __import__(name, fromlist=fromlist)
        if fromlist == ("*",):
            return SimpleNamespace(**self._everything_in(name, scope))
        if package not in MODULES or level:
            return Unknown(name)
        return MODULES.get(name, Unknown(name)) if fromlist else MODULES[package]

    def _everything_in(self, name: str, scope: dict[str, Any]) -> dict[str, Any]:
        if name not in MODULES:
            unbound = self._words - scope.keys() - scope["__builtins__"].keys()
            return {word: Unknown(word) for word in unbound}
        if name not in self._starred:
            given = [word for word in self._words if exports(name, word)]
            self._starred[name] = {word: getattr(MODULES[name], word) for word in given}
        return self._starred[name]
