"""cv2. Most programs write to the image itself, which is already plotting."""

from typing import Any

from engine.recording import recording
from libraries import shapes
from libraries.library import Module, refuse


class error(Exception):
    pass


def _wholes(*values: Any) -> list[int]:
    if not all(hasattr(type(each), "__index__") for each in values):
        refuse(error("(-5:Bad argument) A coordinate or a radius is not an integer"))
    return [int(each) for each in values]


def circle(
    img: Any, center: Any, radius: int, color: Any, thickness: int = 1, *_: Any, **__: Any
) -> Any:
    x, y, radius = _wholes(*center, radius)
    if radius < 0:
        refuse(error("(-215:Assertion failed) radius >= 0"))
    shapes.disc(x, y, radius, filled=thickness < 0)
    return img


def rectangle(
    img: Any, pt1: Any, pt2: Any, color: Any, thickness: int = 1, *_: Any, **__: Any
) -> Any:
    shapes.between(*_wholes(*pt1, *pt2), filled=thickness < 0)
    return img


def line(img: Any, pt1: Any, pt2: Any, color: Any, *_: Any, **__: Any) -> Any:
    shapes.segment(*_wholes(*pt1, *pt2))
    return img


Module(
    "cv2",
    r"[A-Z]{2}\w*|im(show|write)|putText|\w+Windows?|resize|flip|cvtColor|setMouseCallback",
    **{each.__name__: each for each in (circle, rectangle, line, error)},
    waitKey=lambda delay=0: recording.wait() or -1,
)
