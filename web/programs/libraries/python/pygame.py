"""pygame, with no events. It truncates every coordinate, except in gfxdraw."""

from collections import defaultdict
from typing import Any

from engine.recording import recording
from libraries import shapes
from libraries.library import (
    EXTENT,
    MODULES,
    Module,
    StandIn,
    Unknown,
    cannot_tell,
    flattened,
    refuse,
    truncated,
    whole,
)


def _numbers(values: Any, count: int) -> list[int]:
    numbers = flattened(values)
    if len(numbers) != count:
        refuse(TypeError(f"the argument must be a sequence of {count} numbers"))
    return [truncated(each) for each in numbers]


def _along(axis: int, halves: int) -> property:
    """A place on a rectangle, so many halves of its size from its start. Setting it moves all."""

    def offset(rect: Rect) -> int:
        return truncated(rect[axis + 2] * halves / 2)

    def move(rect: Rect, value: Any) -> None:
        rect[axis] = truncated(value) - offset(rect)

    return property(lambda rect: rect[axis] + offset(rect), move)


def _both(across: property, down: property) -> property:
    def assign(rect: Rect, pair: Any) -> None:
        for part, value in zip((across, down), pair, strict=True):
            part.fset(rect, value)

    return property(lambda rect: (across.fget(rect), down.fget(rect)), assign)


def _side(at: int) -> property:
    return property(lambda rect: rect[at], lambda rect, to: rect.__setitem__(at, truncated(to)))


class Rect(StandIn, list):
    __slots__ = ()
    _real = "pygame.Rect"

    x, centerx, right = (_along(0, halves) for halves in range(3))
    y, centery, bottom = (_along(1, halves) for halves in range(3))
    left, top = x, y
    w, h = width, height = _side(2), _side(3)
    topleft, center, size = _both(x, y), _both(centerx, centery), _both(w, h)

    def __init__(self, *parts: Any) -> None:
        self[:] = _numbers(parts, 4)

    def __setattr__(self, name: str, value: Any) -> None:
        if not hasattr(Rect, name):
            cannot_tell(getattr(self, name)._name)
        object.__setattr__(self, name, value)

    def move(self, *offset: Any) -> Rect:
        across, down = _numbers(offset, 2)
        return Rect(self.x + across, self.y + down, self.size)

    def move_ip(self, *offset: Any) -> None:
        self[:] = self.move(offset)

    def copy(self) -> Rect:
        return Rect(self)


class Surface(StandIn):
    _real = "pygame.Surface"
    _harmless = r"(un)?lock|set_(alpha|colorkey)|get_at|map_rgb"

    def __init__(self, size: Any = (EXTENT, EXTENT), *_: Any, **__: Any) -> None:
        self._size = size

    def set_at(self, place: Any, colour: Any, /) -> None:
        recording.plot(*_numbers(place, 2))

    def fill(self, color: Any, rect: Any = None, special_flags: int = 0) -> None:
        if rect is not None:
            draw_rect(self, color, rect)

    def blit(self, source: Any, dest: Any = (0, 0), *_: Any, **__: Any) -> None:
        """A small surface may be a pixel's picture. Text is not a Surface here."""
        if isinstance(source, Surface):
            shapes.square(*_numbers(dest[:2], 2), *source.get_size())

    def get_size(self) -> tuple[int, ...]:
        return tuple(_numbers(self._size, 2))

    def get_width(self) -> int:
        return self.get_size()[0]

    def get_height(self) -> int:
        return self.get_size()[1]

    def get_rect(self) -> Rect:
        return Rect(0, 0, self._size)

    def convert(self, *_: Any) -> Surface:
        return Surface(self._size)


def draw_rect(surface: Any, color: Any, rect: Any, width: int = 0, *_: Any, **__: Any) -> None:
    x, y, across, down = _numbers(rect, 4)
    if whole(width) >= 0 and across > 0:
        shapes.square(x, y, across, down, filled=width == 0)


def circle(surface: Any, color: Any, center: Any, radius: Any, width: int = 0, **_: Any) -> None:
    x, y = _numbers(center, 2)
    if whole(width) >= 0 and truncated(radius) >= 1:
        shapes.disc(x, y, truncated(radius), filled=width == 0)


def line(surface: Any, color: Any, start_pos: Any, end_pos: Any, width: int = 1) -> None:
    if whole(width) >= 1:
        shapes.segment(*_numbers((start_pos, end_pos), 4))


def _set_mode(size: Any = (EXTENT, EXTENT), *_: Any, **__: Any) -> Surface:
    recording.state["screen"] = Surface(size)
    return recording.state["screen"]


_CONSTANTS = r"[A-Z_0-9]+|K_\w+"
Module(
    "pygame",
    rf"{_CONSTANTS}|init|quit|Color|color|font|time|mixer|image|transform|error",
    r"Color|QUIT|(KEY|MOUSE|K_)\w+|DOUBLEBUF|OPENGL|RESIZABLE|init|font",
    Rect=Rect,
    Surface=Surface,
)
MODULES["pygame.locals"] = MODULES["pygame.constants"] = MODULES["pygame"]
Module(
    "pygame.display",
    r"init|quit|set_(caption|icon)|gl_\w+|Info",
    set_mode=_set_mode,
    **dict.fromkeys(["flip", "update"], recording.wait),
    get_surface=lambda: recording.state.get("screen"),
)
Module("pygame.draw", rect=draw_rect, circle=circle, line=line)
Module("pygame.gfxdraw", pixel=lambda _, x, y, _colour: recording.plot(whole(x), whole(y)))
Module(
    "pygame.event",
    r"pump|clear|set_\w+",
    get=lambda *_: recording.wait() or [],
    wait=lambda: recording.stop("done"),
)
Module("pygame.key", "set_repeat", get_pressed=lambda: defaultdict(bool))
Module(
    "pygame.mouse",
    r"set_\w+",
    get_pos=lambda: (Unknown("The mouse's position"),) * 2,
    get_pressed=lambda *_: (False,) * 3,
)
