"""Pixels that a function hands back instead of drawing."""

from collections import deque
from collections.abc import Iterator
from typing import Any

from engine.recording import recording
from libraries.arrays import ndarray
from libraries.scalars import generic

type Pixel = tuple[float, float]

_NUMBERS = (int, float, generic)
_SEQUENCES = (list, tuple, ndarray, range, deque)


def returning[Value](line: int, columns: bool, value: Value) -> Value:
    """`columns`: it was written like `xs, ys`, which two pairs would otherwise resemble."""
    recording.state["return"] = line, columns
    return value


def collecting[Value](line: int, value: Value) -> Value:
    """A returned pixel is told at the line that put it in a list, and not at the `return`."""
    if not isinstance(value, _NUMBERS):
        lines = recording.state.setdefault("collected", {})
        for pixel in [one] if (one := pixel_of(value)) else _pixels_in(value):
            lines.setdefault(pixel, line)
    return value


def pixel_of(value: Any) -> Pixel | None:
    # This is by far the commonest form, and there may be thousands of them.
    if type(value) is tuple and len(value) == 2 and type(value[0]) is type(value[1]) is int:
        return value
    if isinstance(value, _SEQUENCES):
        # A third member may be a colour, but longer rows are a table's or an image's.
        x, y = (value[0], value[1]) if 2 <= len(value) <= 3 else (None, None)
    elif isinstance(value, dict):
        x, y = value.get("x"), value.get("y")
    else:
        x, y = getattr(value, "x", None), getattr(value, "y", None)
    return (float(x), float(y)) if isinstance(x, _NUMBERS) and isinstance(y, _NUMBERS) else None


def _is_column(value: Any) -> bool:
    return isinstance(value, _SEQUENCES) and all(isinstance(each, _NUMBERS) for each in value)


def _pixels_in(value: Any, columns: bool = False, depth: int = 0) -> list[Pixel]:
    if isinstance(value, dict):
        columns = not any(map(pixel_of, value))
        value = list(value.values() if columns else value)
    if isinstance(value, ndarray):
        value = [] if value._cells is None else value.tolist()
    if not isinstance(value, (*_SEQUENCES, set, frozenset)) or depth > 2:
        return []
    parts = list(value)
    if len(parts) >= 2 and (columns or (len(parts) == 2 and isinstance(parts[0], _SEQUENCES))):
        xs, ys = parts[:2]
        if _is_column(xs) and _is_column(ys) and (columns or len(xs) != 2):
            return list(zip(map(float, xs), map(float, ys), strict=False))
    if not columns and (pixels := [*filter(None, map(pixel_of, parts))]):
        return pixels
    lists = [_pixels_in(part, depth=depth + 1) for part in parts]
    return next(filter(None, lists), []) if columns else [pixel for each in lists for pixel in each]


def hand_back(result: Any, filled: list[Any], usual_line: int) -> None:
    """`filled` are the lists that the function added to, which count if it returns no pixels."""
    if isinstance(result, Iterator):
        result = [
            collecting(recording.state.get("return", [usual_line])[0], each) for each in result
        ]
        recording.state.pop("return", None)
    line, columns = recording.state.get("return", (usual_line, False))
    pixels = _pixels_in(result, columns) or _pixels_in(filled, columns=True)
    lines = recording.state.get("collected", {})
    if pixels:
        recording.hand_back([each for x, y in pixels for each in (x, y, lines.get((x, y), line))])
