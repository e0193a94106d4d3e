"""Reads snippets as JSON, and writes what the real libraries make of them."""

import json
import os
import sys
import turtle
import warnings
from typing import Any
from unittest.mock import MagicMock

from observe import observe

os.environ["PYGAME_HIDE_SUPPORT_PROMPT"] = "1"
warnings.simplefilter("ignore")


class Turtle(turtle.RawTurtle):
    """The real turtle, on a screen that needs no display."""

    def __init__(self) -> None:
        canvas = MagicMock(cget=lambda _: 100, winfo_width=lambda: 100, winfo_height=lambda: 100)
        super().__init__(turtle.TurtleScreen(canvas))
        self.speed(0)
        self.dots: list[Any] = []

    def dot(self, *values: Any) -> None:
        super().dot(*values)
        self.dots.append([round(each, 9) for each in self.position()])


turtle.Turtle = Turtle


def lit_pixels(picture: Any) -> list[Any]:
    import numpy
    import pygame

    if isinstance(picture, Turtle):
        return picture.dots
    if isinstance(picture, pygame.Surface):
        picture = pygame.surfarray.array2d(picture).T
    return numpy.argwhere(numpy.array(picture).T).tolist()


def run(snippet: str) -> Any:
    scope: dict[str, Any] = {}
    return observe(snippet, scope, lambda: lit_pixels(scope["it"]))


print(json.dumps([run(snippet) for snippet in json.load(sys.stdin)]))
