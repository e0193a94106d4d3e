"""turtle: a dot or a stamp is a plot, as is a step to the next pixel with the pen down."""

import math
from collections.abc import Callable
from typing import Any

from engine.recording import recording
from libraries import shapes
from libraries.library import EXTENT, Module, StandIn, cannot_tell

_LOOKS = r"speed|(pen|fill)?color|pensize|width|(hide|show)turtle|ht|st|shape(size)?|turtlesize"
_LOOKS += r"|write|clear|setundobuffer"
_WINDOW = r"setup|title|bg(color|pic)|tracer|delay|colormode|screensize|listen|bye"
_WINDOW += r"|on(key\w*|(screen)?click)|setworldcoordinates|clear(screen)?|resetscreen"
_WINDOW += r"|mainloop|done|exitonclick"


class Position(tuple):
    """The real one adds and scales as a vector does, where a tuple would grow longer."""

    def _lacking(self, *_: Any) -> None:
        cannot_tell("Arithmetic on a turtle's position")

    __add__ = __sub__ = __mul__ = __rmul__ = __neg__ = __abs__ = _lacking


class Screen(StandIn):
    _real, _harmless = "turtle.Screen", _WINDOW

    def textinput(self, title: str, prompt: str) -> str:
        return str(recording.request("text", prompt))

    def numinput(self, title: str, prompt: str, *_: Any, **__: Any) -> float:
        return float(self.textinput(title, prompt))

    def window_width(self) -> int:
        return EXTENT

    def update(self) -> None:
        recording.wait()

    window_height = window_width


class Turtle(StandIn):
    _real, _harmless = "turtle.Turtle", _LOOKS
    _at: tuple[Any, Any] = 0.0, 0.0
    _stamped = None
    _heading = 0.0
    _is_down, _is_filling = True, False
    screen = Screen()

    def __init__(self, *_: Any, **__: Any) -> None:
        pass

    def goto(self, x: Any, y: Any = None) -> None:
        x, y = x if y is None else (x, y)
        is_step = self._is_down and max(abs(x - self._at[0]), abs(y - self._at[1])) <= 1
        if is_step:
            self.stamp()
        self._at = x, y
        if is_step:
            self.stamp()

    def teleport(self, x: Any = None, y: Any = None, *, fill_gap: bool = False) -> None:
        self._at = self._at[0] if x is None else x, self._at[1] if y is None else y

    def stamp(self) -> None:
        # A step ends where the next begins, and a dot may follow it.
        if self._stamped != self._at:
            self._stamped = self._at
            recording.plot(*self._at)

    def dot(self, size: Any = None, *_colour: Any) -> None:
        self.stamp()

    def circle(self, radius: float, extent: Any = None, steps: Any = None) -> None:
        if extent is not None:
            cannot_tell("A turtle's arc")
        if self._is_down or self._is_filling:
            shapes.disc(*self._at, abs(radius), filled=self._is_filling)

    def forward(self, distance: float) -> None:
        turn = math.radians(self._heading)
        # Else cos 90° would leave a fraction, far too small to show.
        x, y = self._at[0] + distance * math.cos(turn), self._at[1] + distance * math.sin(turn)
        self.goto(round(x, 9), round(y, 9))

    def backward(self, distance: float) -> None:
        self.forward(-distance)

    def setheading(self, to_angle: float) -> None:
        self._heading = to_angle % 360.0

    def left(self, angle: float) -> None:
        self.setheading(self._heading + angle)

    def right(self, angle: float) -> None:
        self.left(-angle)

    def home(self) -> None:
        self.goto(0, 0)
        self.setheading(0)

    def setx(self, x: float) -> None:
        self.goto(x, self._at[1])

    def sety(self, y: float) -> None:
        self.goto(self._at[0], y)

    def xcor(self) -> float:
        return self._at[0]

    def ycor(self) -> float:
        return self._at[1]

    def position(self) -> Position:
        return Position(self._at)

    def heading(self) -> float:
        return self._heading

    def penup(self) -> None:
        self._is_down = False

    def pendown(self) -> None:
        self._is_down = True

    def begin_fill(self) -> None:
        self._is_filling = True

    def end_fill(self) -> None:
        self._is_filling = False

    def getscreen(self) -> Screen:
        return self.screen

    setpos = setposition = goto
    fd, bk, back, lt, rt, seth, pos = forward, backward, backward, left, right, setheading, position
    up = pu = penup
    down = pd = pendown


def _on_the_default(kind: type, name: str) -> Callable[..., Any]:
    """`turtle.goto(…)` moves a turtle that the module makes for itself."""
    return lambda *values, **options: getattr(recording.state.setdefault(kind, kind()), name)(
        *values, **options
    )


Module(
    "turtle",
    f"{_LOOKS}|{_WINDOW}",
    **dict.fromkeys(["Turtle", "Pen", "RawTurtle"], Turtle),
    **dict.fromkeys(["Screen", "TurtleScreen"], lambda *_: Turtle.screen),
    **{
        name: _on_the_default(kind, name)
        for kind in (Screen, Turtle)
        for name, member in vars(kind).items()
        if callable(member) and not name.startswith("_")
    },
)
