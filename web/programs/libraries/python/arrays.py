"""numpy's arrays. A slice is a view, as it is there: it shares its numbers with the whole."""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import Any

from libraries import shapes
from libraries.library import StandIn, Unknown, cannot_tell, flattened, guarded, refuse
from libraries.scalars import (
    ARITHMETIC,
    COMPARISONS,
    Operation,
    as_dtype,
    common,
    float64,
    rank,
    result_type,
    rounded,
    scalar,
)

type Shape = tuple[int, ...]

# A program runs thousands of times, so a larger picture keeps its shape but not its numbers.
MOST_KEPT = 2_000
_FORGOTTEN = "Reading a large array"


class ndarray(StandIn):
    """Its numbers are those at `places` in `cells`, row by row. A picture has no `cells`."""

    _real, _harmless = "numpy.ndarray", "setflags"

    def __init__(self, shape: Shape, dtype: Any, cells: Any, places: Any = None) -> None:
        self.shape, self.dtype, self._cells = shape, dtype, cells
        self.size, self.ndim = math.prod(shape), len(shape)
        self._places: Sequence[int] = range(self.size) if places is None else places

    def _values(self) -> list[Any]:
        if self._cells is None:
            cannot_tell(_FORGOTTEN)
        return [self._cells[at] for at in self._places]

    def _view(self, shape: Shape, offsets: Any) -> ndarray:
        """`offsets` has a range for each axis. One from each adds up to a position among ours."""
        kept = self._cells is not None
        places = [self._places[sum(each)] for each in product(*offsets)] if kept else ()
        return ndarray(shape, self.dtype, self._cells, places)

    def _offsets(self) -> list[range]:
        strides = [math.prod(self.shape[axis + 1 :]) or 1 for axis in range(self.ndim)]
        return [range(0, n * step, step) for n, step in zip(self.shape, strides, strict=True)]

    def _select(self, key: Any) -> ndarray:
        keys = key if isinstance(key, tuple) else (key,)
        if any(each is None or isinstance(each, list | tuple | ndarray) for each in keys):
            cannot_tell("This way of indexing an array")
        if len(keys) > self.ndim:
            refuse(IndexError("too many indices for array"))
        offsets: list[Any] = self._offsets()
        for axis, each in enumerate(keys):
            offsets[axis] = _along(offsets[axis], each)
        return self._view(tuple(len(each) for each in offsets if type(each) is range), offsets)

    def __getitem__(self, key: Any) -> Any:
        if type(key) is int and self.ndim == 1 and self._cells and 0 <= key < self.size:
            return scalar(self.dtype, self._cells[self._places[key]])
        return _unwrapped(self._select(key))

    def __setitem__(self, key: Any, value: Any) -> None:
        target = self._select(key)
        match key:
            # `image[top:bottom, left:right] = colour` may be an enlarged pixel.
            case (slice(start=top, stop=bottom), slice(start=left, stop=right), *_):
                if None not in (top, bottom, left, right):
                    shapes.between(left, top, right, bottom)
        target.fill(value)

    def fill(self, value: Any) -> None:
        if self._cells is not None:
            for at, each in zip(self._places, _stretched(as_array(value), self.shape), strict=True):
                self._cells[at] = self.dtype._cast(each)

    def __len__(self) -> int:
        return self.shape[0]

    def __iter__(self) -> Iterator[Any]:
        return (self[at] for at in range(len(self)))

    def __bool__(self) -> bool:
        if self.size > 1:
            refuse(
                ValueError("The truth value of an array with more than one element is ambiguous")
            )
        return any(self._values())

    def __repr__(self) -> str:
        return "[...]" if self._cells is None else str(self.tolist()).replace(",", "")

    def __neg__(self) -> ndarray:
        return elementwise(operator.neg, self.dtype, self)

    def __abs__(self) -> ndarray:
        return elementwise(abs, self.dtype, self)

    def _lacking(self, *_: Any) -> None:
        cannot_tell("This operation on an array")

    __matmul__ = __rmatmul__ = __invert__ = __pos__ = __float__ = __int__ = _lacking

    @property
    def T(self) -> ndarray:
        return self._view(self.shape[::-1], self._offsets()[::-1])

    @guarded
    def astype(self, dtype: Any) -> ndarray:
        return elementwise(lambda value: value, as_dtype(dtype), self)

    @guarded
    def copy(self) -> ndarray:
        return self.astype(self.dtype)

    @guarded
    def round(self, decimals: int = 0) -> ndarray:
        return elementwise(lambda value: rounded(value, decimals), self.dtype, self)

    @guarded
    def reshape(self, *shape: Any) -> ndarray:
        lengths = [operator.index(each) for each in flattened(shape)]
        lengths = [self.size // -math.prod(lengths) if n == -1 else n for n in lengths]
        if math.prod(lengths) != self.size:
            refuse(ValueError(f"cannot reshape array of size {self.size} into shape {shape}"))
        return ndarray(tuple(lengths), self.dtype, self._cells, self._places)

    @guarded
    def flatten(self) -> ndarray:
        return self.copy().reshape(self.size)

    def tolist(self) -> list[Any]:
        return [row.tolist() for row in self] if self.ndim > 1 else self._values()


def _along(offsets: range, key: Any) -> range | list[int]:
    """A slice keeps its axis, and gives a range. A single index drops it, and gives a list."""
    if key is ...:
        cannot_tell("This way of indexing an array")
    try:
        return offsets[key] if isinstance(key, slice) else [offsets[operator.index(key)]]
    except TypeError as error:
        only_integers = IndexError("only integers, slices and arrays are valid indices")
        refuse(error if isinstance(key, slice) else only_integers)
    except IndexError:
        refuse(IndexError(f"index {key} is out of bounds for an axis with size {len(offsets)}"))


def _unwrapped(values: ndarray) -> Any:
    if values.shape:
        return values
    return Unknown(_FORGOTTEN) if values._cells is None else scalar(values.dtype, *values._values())


def _type_of(value: Any) -> type:
    return value.dtype if isinstance(value, ndarray) else type(value)


def as_array(values: Any) -> ndarray:
    if isinstance(values, ndarray):
        return values
    if not isinstance(values, list | tuple | range):
        dtype = as_dtype(type(values))
        return ndarray((), dtype, [dtype._cast(values)])
    rows = [as_array(each) for each in values]
    if len({row.shape for row in rows}) > 1:
        refuse(ValueError("setting an array element with a sequence"))
    dtype = common({row.dtype for row in rows} or {float64})
    cells = [dtype._cast(value) for row in rows for value in row._values()]
    return ndarray((len(rows), *(rows[0].shape if rows else ())), dtype, cells)


def _stretched(values: ndarray, shape: Shape) -> list[Any]:
    """Broadcasts: an axis of length 1, or a missing one, is repeated to fill `shape`."""
    if values.shape == shape:
        return values._values()
    if values.size == 1:
        return values._values() * math.prod(shape)
    offsets = [[0]] * (len(shape) - values.ndim) + values._offsets()
    if len(offsets) > len(shape):
        cannot_tell("Storing an array in one with fewer axes")
    axes = list(zip(offsets, shape, strict=True))
    if any(len(each) not in (1, length) for each, length in axes):
        refuse(ValueError(f"could not broadcast shape {values.shape} to {shape}"))
    repeated = [[0] * length if len(each) == 1 else each for each, length in axes]
    return values._view(shape, repeated)._values()


@lru_cache
def _joint_shape(*shapes: Shape) -> Shape:
    depth = max(map(len, shapes))
    padded = [(1,) * (depth - len(shape)) + shape for shape in shapes]
    return tuple(min(axis) and max(axis) for axis in zip(*padded, strict=True))


def elementwise(function: Callable[..., Any], dtype: Any, *operands: Any) -> Any:
    arrays = [as_array(each) for each in operands]
    shape = _joint_shape(*[each.shape for each in arrays])
    if None in [each._cells for each in arrays]:
        return ndarray(shape, dtype, None)
    values = map(function, *[_stretched(each, shape) for each in arrays], strict=True)
    return _unwrapped(ndarray(shape, dtype, [*map(dtype._cast, values)]))


def combine(operation: Operation, left: Any, right: Any) -> Any:
    operands = [
        as_array(each) if isinstance(each, list | tuple) else each for each in (left, right)
    ]
    return elementwise(operation, result_type(operation, *map(_type_of, operands)), *operands)


def _in_place(operation: Operation) -> Operation:
    def method(self: ndarray, other: Any) -> ndarray:
        result = combine(operation, self, other)
        if rank(result.dtype) > rank(self.dtype):
            kinds = f"from {result.dtype.__name__} to {self.dtype.__name__}"
            refuse(TypeError(f"Cannot cast ufunc output {kinds} with casting rule 'same_kind'"))
        self.fill(result)
        return self

    return method


def _reduction(function: Callable[[list[Any]], Any]) -> Callable[..., Any]:
    def method(self: ndarray, axis: int | None = None) -> Any:
        if axis is None:
            result = function(self._values())
            return scalar(as_dtype(type(result)), result)
        if self.ndim != 2:
            cannot_tell("The option axis")
        return as_array([method(line) for line in (self.T, self)[axis]])

    return method


for _name, _operation in (ARITHMETIC | COMPARISONS).items():
    setattr(ndarray, f"__{_name}__", lambda a, b, how=_operation: combine(how, a, b))
for _name, _operation in ARITHMETIC.items():
    setattr(ndarray, f"__r{_name}__", lambda a, b, how=_operation: combine(how, b, a))
    setattr(ndarray, f"__i{_name}__", _in_place(_operation))
for _function in (min, max, sum, all, any):
    setattr(ndarray, _function.__name__, guarded(_reduction(_function)))
ndarray.__hash__ = None
