"""Squares, discs and lines. The Session decides which boxes are small enough to be a pixel."""

from typing import Any

from engine.recording import BOX, KEPT, current_line, recording

# An outline that is wider than this shows its hollow: it is a grid's cell, or a ready-made circle.
_WIDEST_OUTLINE = 2


def square(
    x: Any, y: Any, width: Any, height: Any, filled: bool = True, fractions: int = KEPT
) -> None:
    if filled or abs(width) <= _WIDEST_OUTLINE:
        recording.report(BOX, x, y, width, height, fractions)


def between(
    x: Any, y: Any, far_x: Any, far_y: Any, filled: bool = True, fractions: int = KEPT
) -> None:
    """A rectangle or an ellipse, by two corners. They may have been worked out from its centre."""
    is_centred = current_line() in recording.state.get("centred lines", ())
    place = ((x + far_x) / 2, (y + far_y) / 2) if is_centred else (x, y)
    square(*place, far_x - x, far_y - y, filled, fractions)


def disc(x: Any, y: Any, radius: Any, filled: bool = True) -> None:
    square(x, y, 2 * radius, 2 * radius, filled or radius <= _WIDEST_OUTLINE)


def segment(x: int, y: int, far_x: int, far_y: int) -> None:
    if (x, y) == (far_x, far_y):
        recording.plot(x, y)
