"""tkinter: a canvas, fields that ask for numbers, and buttons that the main loop presses."""

import math
from typing import Any

from engine.recording import recording
from libraries import shapes
from libraries.library import EXTENT, MODULES, Module, StandIn, flattened, refuse


class TclError(Exception):
    pass


class Widget(StandIn):
    """None but a canvas or a picture can draw a pixel."""

    _real, _harmless = "tkinter.Widget", ".*"

    def __init__(self, *_: Any, **__: Any) -> None:
        pass

    def mainloop(self, *_: Any) -> None:
        before = recording.request("plotCount")
        for command in recording.state.get("buttons", []):
            if recording.request("plotCount") == before:
                command()
        recording.stop("done")

    def after(self, _delay: int, callback: Any = None, *values: Any) -> None:
        if callback:
            callback(*values)

    def update(self) -> None:
        recording.wait()

    def winfo_width(self) -> int:
        return EXTENT

    winfo_height = winfo_width

    def __setitem__(self, option: str, value: Any) -> None:
        pass

    def __getitem__(self, option: str) -> Any:
        return self.cget(option)


class Button(Widget):
    def __init__(self, *_: Any, command: Any = None, **__: Any) -> None:
        if command:
            recording.state.setdefault("buttons", []).append(command)


class Entry(Widget):
    _text: str | None = None

    def get(self) -> Any:
        if self._text is None:
            self._text = str(recording.request("text", "field"))
        return self._text


class IntVar(Entry):
    def get(self) -> int:
        return int(super().get())


class DoubleVar(Entry):
    def get(self) -> float:
        return float(super().get())


def on_screen(coordinates: Any) -> list[int]:
    """A canvas accepts fractions, and shows each at the nearest pixel, with halves away from 0."""
    numbers = [float(each) for each in flattened(coordinates)]
    if len(numbers) % 2:
        refuse(TclError(f"wrong # coordinates: expected an even number, got {len(numbers)}"))
    return [int(each + math.copysign(0.5, each)) for each in numbers]


class Canvas(Widget):
    _real = "tkinter.Canvas"
    _harmless = r"(?!create_(arc|polygon|image|bitmap)|move|coords|scale|itemconfig).*"

    def create_rectangle(self, *corners: Any, **options: Any) -> None:
        shapes.between(*on_screen(corners), filled=bool(options.get("fill")))

    create_oval = create_rectangle

    def create_line(self, *ends: Any, **_: Any) -> None:
        x, y, far_x, far_y, *more = on_screen(ends)
        # A line leaves out its last pixel, so this is how a single one is drawn.
        if not more and max(abs(far_x - x), abs(far_y - y)) <= 1:
            recording.plot(x, y)


class PhotoImage(Widget):
    _real, _harmless = "tkinter.PhotoImage", "blank|write|zoom|config(ure)?|width|height|get"

    def put(self, data: Any, to: Any = ()) -> None:
        if not all(hasattr(type(each), "__index__") for each in to):
            refuse(TclError(f"expected integer but got {to}"))
        if len(to) == 2:
            recording.plot(*to)
        else:
            shapes.between(*to)


_WIDGETS = "Tk Toplevel Frame LabelFrame Label Menu Text Scale Listbox Scrollbar OptionMenu"
_MEMBERS = {
    **dict.fromkeys([*_WIDGETS.split(), "Radiobutton", "Checkbutton"], Widget),
    **{each.__name__: each for each in (Button, Entry, IntVar, DoubleVar, Canvas, PhotoImage)},
    **{"StringVar": Entry, "TclError": TclError, "mainloop": Widget().mainloop},
}
MODULES["Tkinter"] = Module("tkinter", ".*", "[A-Z]+|BooleanVar|Spinbox", **_MEMBERS)
Module("tkinter.ttk", ".*", **_MEMBERS)
Module(
    "tkinter.simpledialog",
    askinteger=lambda title, prompt, **_: int(recording.request("text", prompt)),
    askfloat=lambda title, prompt, **_: float(recording.request("text", prompt)),
)
