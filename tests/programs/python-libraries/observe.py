"""Runs snippets, and says what came of each. It runs once on the real libraries, and once on ours.

A snippet's last line is an expression. Its outcome is the name of the error that it raised, or
else the pixels that it drew, or else its value.
"""

from collections.abc import Callable
from typing import Any


def described(value: Any) -> Any:
    """Tells 1 from 1.0, and an array's type of number, in a way that all releases agree on."""
    if hasattr(type(value), "tolist") and value.shape:
        return {
            str(getattr(value.dtype, "__name__", value.dtype)).rstrip("_"): repr(value.tolist())
        }
    if hasattr(type(value), "item"):
        return f"{type(value).__name__.rstrip('_')} {value.item()!r}"
    return [*map(described, value)] if isinstance(value, list | tuple) else repr(value)


def observe(
    snippet: str,
    scope: dict[str, Any],
    pixels: Callable[[], Any],
    is_gap: Callable[[Exception], bool] = lambda _: False,
) -> Any:
    statements, _, expression = snippet.rpartition("\n")
    try:
        exec(statements, scope)
        value = eval(expression, scope | {"drawn": None})
    except Exception as error:
        if is_gap(error):
            return "cannot tell"
        # numpy raises subclasses of its own, under names that it does not publish.
        kinds = (kind.__name__ for kind in type(error).__mro__)
        return {"raises": next(name for name in kinds if "UFunc" not in name)}
    if expression == "drawn":
        return {"draws": sorted({(float(x), float(y)) for x, y in pixels()})}
    return {"gives": described(value)}
