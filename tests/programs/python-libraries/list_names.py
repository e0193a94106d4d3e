"""Writes real-names.txt to standard output. It needs the real libraries, and matplotlib."""

import importlib
import os
from typing import Any

os.environ["PYGAME_HIDE_SUPPORT_PROMPT"] = "1"

HEADING = (
    "The public names that each real library has. Written by list_names.py, in tests/programs."
)

# With each go the names that only releases older or newer than Debian's have.
OWNERS = {
    "numpy": "int float bool object str long acos asin atan atan2 concat pow astype trapezoid",
    "numpy.ndarray": "mT device to_device",
    "numpy.generic": "is_integer bit_count numerator denominator",
    "PIL.Image.Image": "has_transparency_data get_flattened_data im info palette readonly",
    "PIL.ImageDraw.ImageDraw": "circle im draw ink fill mode fontmode palette",
    "pygame.draw": "aacircle",
    "pygame.Surface": "width height size fblits get_frect premul_alpha",
    "pygame.Rect": "scale_by scale_by_ip move_to collideobjects collideobjectsall",
    "turtle": "teleport fill poly no_animation save",
    "turtle.Turtle": "teleport fill poly screen",
    "turtle.Screen": "no_animation save cv canvwidth canvheight",
    "tkinter.Canvas": "master tk children",
    "cv2": "",
    "matplotlib.pyplot": "ecdf grouped_bar pie_label",
    "matplotlib.axes.Axes": "ecdf grouped_bar xaxis yaxis spines patches lines figure title",
}


def find(dotted: str) -> Any:
    if dotted == "turtle.Screen":
        return find("turtle._Screen")
    try:
        return importlib.import_module(dotted)
    except ImportError:
        owner, _, name = dotted.rpartition(".")
        return getattr(find(owner), name)


print(HEADING)
for owner, others in OWNERS.items():
    # Any name in capitals is taken for one of the library's constants.
    names = {name for name in [*dir(find(owner)), *others.split()] if name[0].isalpha()}
    print(owner, *sorted(name for name in names if not name[:2].isupper()))
