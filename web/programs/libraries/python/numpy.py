"""The functions of numpy that lab programs use."""

import math
import operator
from collections.abc import Callable
from typing import Any

from libraries.arrays import MOST_KEPT, as_array, combine, elementwise, ndarray
from libraries.library import Module, flattened, guarded, refuse, whole
from libraries.scalars import (
    ARITHMETIC,
    DTYPES,
    as_dtype,
    common,
    float64,
    floating,
    integer,
    rank,
    rounded,
)

# A table of steps may be long, but it is narrow. A picture is not.
_WIDEST_TABLE = 4
# Even at a byte for each number, more would not fit in LIMITS.memoryBytes.
_MOST_IMAGINED = 64 * 1024 * 1024


def array(values: Any, dtype: Any = None) -> Any:
    made = as_array(values)
    return made.astype(dtype or made.dtype)


def asarray(values: Any, dtype: Any = None) -> Any:
    made = as_array(values)
    return made if as_dtype(dtype or made.dtype) is made.dtype else made.astype(dtype)


def full(shape: Any, fill_value: Any, dtype: Any = None) -> ndarray:
    lengths = tuple(map(whole, flattened(shape)))
    if min(lengths) < 0:
        refuse(ValueError("negative dimensions are not allowed"))
    dtype, size = as_dtype(dtype or as_array(fill_value).dtype), math.prod(lengths)
    if size > _MOST_IMAGINED:
        refuse(MemoryError(f"Unable to allocate an array with shape {lengths}"))
    if size > MOST_KEPT and len(lengths) > 1 and min(lengths[:2]) > _WIDEST_TABLE:
        return ndarray(lengths, dtype, None)
    pattern = [dtype._cast(each) for each in flattened(fill_value)]
    return ndarray(lengths, dtype, pattern * (size // len(pattern)))


def arange(start: Any, stop: Any = None, step: Any = 1, dtype: Any = None) -> ndarray:
    start, stop = (0, start) if stop is None else (start, stop)
    if step == 0:
        refuse(ZeroDivisionError("division by zero"))
    # numpy measures the step between its first two values, and so rounds differently.
    values = [start + at * (start + step - start) for at in range(math.ceil((stop - start) / step))]
    return array(values, dtype or as_array([start, stop, step]).dtype)


def linspace(
    start: Any, stop: Any, num: int = 50, endpoint: bool = True, dtype: Any = float
) -> Any:
    if whole(num) < 0:
        refuse(ValueError(f"Number of samples, {num}, must be non-negative."))
    start, stop = (array(each, float) for each in (start, stop))
    step = (stop - start) / max(num - endpoint, 1)
    values = [start + at * step for at in range(num)]
    made = array([*values[:-1], stop] if endpoint and num > 1 else values, float)
    return (_floor(made) if rank(as_dtype(dtype)) == 1 else made).astype(dtype)


def concatenate(arrays: Any, axis: int = 0) -> ndarray:
    parts = [(each, each.T)[axis] for each in map(as_array, arrays)]
    if len({each.shape[1:] for each in parts}) > 1:
        refuse(ValueError("the input arrays' dimensions must match, except along the axis"))
    dtype = common({each.dtype for each in parts})
    rows = array([row for each in parts for row in each], dtype)
    return rows.T if axis else rows


def append(arr: Any, values: Any, axis: int | None = None) -> ndarray:
    if axis is None:
        return concatenate([as_array(each).reshape(-1) for each in (arr, values)])
    return concatenate([arr, values], axis)


def vstack(arrays: Any) -> ndarray:
    return concatenate([each if as_array(each).ndim > 1 else [each] for each in arrays])


def _universal(function: Callable[..., Any], dtype: Any = None) -> Callable[..., Any]:
    """Without `dtype`, the result has the type that its operands have in common."""

    def apply(*operands: Any) -> Any:
        arrays = [as_array(each) for each in operands]
        result = dtype or common({each.dtype for each in arrays})
        return elementwise(function, result, *arrays)

    return apply


def _to_whole(function: Callable[[float], int]) -> Callable[..., Any]:
    """The result is still a float, and so is no index."""
    return _universal(lambda value: function(value) if math.isfinite(value) else value, float64)


def _as_method(name: str) -> Callable[..., Any]:
    return lambda values, *more, **options: getattr(as_array(values), name)(*more, **options)


_floor = _to_whole(math.floor)
_FUNCTIONS = {
    **{each.__name__: each for each in (array, asarray, full, arange, linspace)},
    **{each.__name__: each for each in (concatenate, append, vstack)},
    **{name: _as_method(name) for name in ("min", "max", "sum", "all", "any", "copy", "reshape")},
    **{name: _universal(getattr(math, name), float64) for name in ("sin", "cos", "tan", "hypot")},
    **{name: _universal(getattr(math, name), float64) for name in ("radians", "degrees", "fabs")},
    **dict.fromkeys(["abs", "absolute"], _universal(abs)),
    **dict.fromkeys(["round", "around"], _as_method("round")),
    **dict.fromkeys(["trunc", "fix"], _to_whole(math.trunc)),
    **dict.fromkeys(["zeros", "empty"], lambda shape, dtype=float: full(shape, 0, dtype)),
    "ones": lambda shape, dtype=float: full(shape, 1, dtype),
    "zeros_like": lambda like: full(as_array(like).shape, 0, as_array(like).dtype),
    "column_stack": lambda arrays: vstack([as_array(each).T for each in arrays]).T,
    "transpose": lambda values: as_array(values).T,
    "flipud": lambda values: as_array(values)[::-1],
    "array_equal": lambda first, second: as_array(first).tolist() == as_array(second).tolist(),
    "floor": _floor,
    "ceil": _to_whole(math.ceil),
    "rint": _to_whole(rounded),
    "sign": _universal(lambda value: (value > 0) - (value < 0) if value == value else value),
    "square": _universal(lambda value: value * value),
    "sqrt": _universal(lambda value: math.sqrt(value) if value >= 0 else math.nan, float64),
    "arctan2": _universal(math.atan2, float64),
    "deg2rad": _universal(math.radians, float64),
    "clip": _universal(lambda value, low, high: min(max(value, low), high)),
    "maximum": _universal(max),
    "minimum": _universal(min),
    "power": lambda base, exponent: combine(ARITHMETIC["pow"], base, exponent),
    "subtract": lambda left, right: combine(operator.sub, left, right),
}

Module(
    "numpy",
    "set_printoptions|seterr|errstate|save|savetxt",
    **{name: guarded(function) for name, function in _FUNCTIONS.items()},
    **DTYPES,
    **{each.__name__: each for each in (ndarray, integer, floating)},
    **{"pi": math.pi, "inf": math.inf, "nan": math.nan},
)
