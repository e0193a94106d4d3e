"""The values with which we call a student's function. See Argument in analysis/plan.ts."""

from types import SimpleNamespace
from typing import Any

from engine.recording import UNKNOWN, recording
from engine.returned import pixel_of
from libraries import pillow, pygame, pyplot, tk, turtle, zelle
from libraries.arrays import as_array
from libraries.library import EXTENT, Gap, Unknown, guarded
from libraries.numpy import full


class _Coordinates:
    """A point, whether the function unpacks it, indexes it, or names its parts."""

    x = property(lambda self: self[0], lambda self, value: self.__setitem__(0, value))
    y = property(lambda self: self[1], lambda self, value: self.__setitem__(1, value))

    def getX(self) -> float:
        return self.x

    def getY(self) -> float:
        return self.y

    def __sub__(self, other: Any) -> Any:
        return as_array(self) - other

    def __getattr__(self, name: str) -> Any:
        """The program's own points may have more, so this fails here, as a gap of ours."""
        raise AttributeError(name)


class MovablePoint(_Coordinates, list):
    def __hash__(self) -> int:
        return hash(tuple(self))

    def __eq__(self, other: object) -> bool:
        return tuple(self) == pixel_of(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __repr__(self) -> str:
        return repr(tuple(self))


def _plotter(*values: Any, **_: Any) -> None:
    recording.plot(*(pixel_of(values[0]) or values[:2]), UNKNOWN)


class Surface:
    """For a function that is handed something to draw on, and does not say what."""

    width = height = EXTENT

    def __init__(self) -> None:
        self._picture = full((EXTENT, EXTENT), 0)
        self._kinds = [pygame.Surface(), pillow.Image(), pillow.ImageDraw(), pyplot.Axes()]
        self._kinds += [tk.Canvas(), tk.PhotoImage(), turtle.Turtle(), zelle.GraphWin()]
        self._kinds.append(self._picture)

    def __getattr__(self, name: str) -> Any:
        owners = (kind for kind in self._kinds if name in dir(kind))
        is_harmless = any(type(getattr(kind, name, None)) is Unknown for kind in self._kinds)
        member = getattr(next(owners, Unknown(name) if is_harmless else Gap(name)), name)
        # The program's own surface may have a method of that name with other parameters.
        vars(self)[name] = guarded(member) if callable(member) else member
        return vars(self)[name]

    def __len__(self) -> int:
        return EXTENT

    def __getitem__(self, key: Any) -> Any:
        return self._picture[key]

    def __setitem__(self, key: Any, value: Any) -> None:
        pass


def _record(paths: list[str], numbers: list[float]) -> SimpleNamespace:
    record = SimpleNamespace()
    for path, number in zip(paths, numbers, strict=True):
        *outer, last = path.lstrip(".").split(".")
        holder = record
        for name in outer:
            holder = vars(holder).setdefault(name, SimpleNamespace())
        setattr(holder, last, number)
    return record


def value_of(argument: dict[str, Any], numbers: list[float]) -> Any:
    own = numbers[argument.get("first", 0) :][: len(argument.get("paths", ()))]
    match argument["is"]:
        case "number":
            return own[0]
        case "point":
            return MovablePoint(own)
        case "points":
            return [MovablePoint(own[:2]), MovablePoint(own[2:])]
        case "record":
            return _record(argument["paths"], own)
        case "constant":
            return argument["value"]
        case "colour":
            return 255, 255, 255
        case "surface":
            return Surface()
        case "plotter":
            return _plotter
    return own
