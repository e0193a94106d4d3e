"""numpy's numbers. Unlike Python's, they keep their type, and only warn of a division by zero."""

import math
import numbers
import operator
from array import array
from collections.abc import Callable
from functools import cache
from typing import Any

from libraries.library import StandIn, cannot_tell, refuse

type Operation = Callable[[Any, Any], Any]


class generic(StandIn):
    """Each subclass is also an array's `dtype`. `_cast` gives the Python number that it holds."""

    _real = "numpy.generic"
    _cast: Callable[[Any], Any]
    _value: Any

    def __new__(cls, value: Any = 0) -> Any:
        if isinstance(value, list | tuple):
            cannot_tell("Making an array with a type's name")
        return value.astype(cls) if hasattr(type(value), "shape") else scalar(cls, value)

    def item(self) -> Any:
        return self._value

    def astype(self, dtype: Any) -> generic:
        return scalar(as_dtype(dtype), self._value)

    def __neg__(self) -> generic:
        return scalar(type(self), -self._value)

    def __abs__(self) -> generic:
        return scalar(type(self), abs(self._value))

    def __invert__(self) -> generic:
        return scalar(type(self), not self if isinstance(self, bool_) else ~self._value)

    def __round__(self, digits: int | None = None) -> Any:
        if digits is None:
            return _finite_int(self._value, round)
        return scalar(type(self), rounded(self._value, digits))

    def __int__(self) -> int:
        return _finite_int(self._value)

    def __float__(self) -> float:
        return float(self._value)

    def __bool__(self) -> bool:
        return bool(self._value)

    def __hash__(self) -> int:
        return hash(self._value)

    def __repr__(self) -> str:
        return repr(self._value)

    def __format__(self, style: str) -> str:
        return format(self._value, style)


def _finite_int(value: Any, convert: Callable[[Any], int] = int) -> int:
    try:
        return convert(value)
    except (ValueError, OverflowError) as error:
        refuse(error)


def rounded(value: Any, decimals: int = 0) -> Any:
    """Halves go to the even neighbour."""
    if isinstance(value, int) or not math.isfinite(value):
        return round(value, decimals)
    return round(value * 10**decimals, 0) / 10**decimals


class bool_(generic):
    _cast = bool


class integer(generic):
    _range: range

    @classmethod
    def _cast(cls, value: Any) -> int:
        # Releases and machines differ in what becomes of a number that does not fit.
        if not cls._range.start <= value < cls._range.stop:
            cannot_tell(f"A number that does not fit numpy's {cls.__name__}")
        return int(value)

    def __index__(self) -> int:
        return self._value


class floating(generic):
    pass


class float64(floating, float):
    _cast = float


class float32(floating):
    _cast = staticmethod(lambda value: array("f", [value])[0])


DTYPES: dict[str, Any] = {"bool_": bool_, "float32": float32, "float64": float64}
for _bits in (8, 16, 32, 64):
    for _name, _least in (f"int{_bits}", -(2 ** (_bits - 1))), (f"uint{_bits}", 0):
        DTYPES[_name] = type(_name, (integer,), {"_range": range(_least, _least + 2**_bits)})
int64 = DTYPES["int64"]
DTYPES |= {"int_": int64, "double": float64}
_OF_PYTHON = {bool: bool_, int: int64, float: float64}
numbers.Real.register(generic)


@cache
def as_dtype(given: Any) -> Any:
    """Takes `int`, `"int"`, `np.int64` and `"int64"` alike."""
    if isinstance(given, str):
        return DTYPES.get(given) or {"int": int64, "float": float64, "bool": bool_}[given]
    return given if issubclass(given, generic) else _OF_PYTHON[given]


def scalar(dtype: Any, value: Any) -> Any:
    value = dtype._cast(value)
    made = float.__new__(dtype, value) if dtype is float64 else object.__new__(dtype)
    made._value = value
    return made


@cache
def rank(dtype: Any) -> int:
    """Truth values are below whole numbers, which are below fractions."""
    return (dtype is not bool_) + issubclass(dtype, floating)


def common(dtypes: set[Any]) -> Any:
    """The type of a result. Python's `int` and `float` give way to numpy's type of their rank."""
    highest = max(rank(as_dtype(each)) for each in dtypes)
    own = {each for each in dtypes if issubclass(each, generic) and each is not bool_}
    if len(own) == 1 and rank(*own) == highest:
        return own.pop()
    return (bool_, int64, float64)[highest]


def _divide(top: Any, bottom: Any) -> float:
    return top / bottom if bottom else top * math.copysign(math.inf, bottom)


def _floor_divide(top: Any, bottom: Any) -> Any:
    if bottom:
        return top // bottom
    return 0 if isinstance(top + bottom, int) else _divide(top, bottom)


def _power(base: Any, exponent: Any) -> Any:
    if isinstance(base + exponent, int) and exponent < 0:
        refuse(ValueError("Integers to negative integer powers are not allowed."))
    return base**exponent


COMPARISONS = {name: getattr(operator, name) for name in ("lt", "le", "gt", "ge", "eq", "ne")}
ARITHMETIC = {
    **{name: getattr(operator, f"__{name}__") for name in ("add", "sub", "mul", "mod")},
    **{name: getattr(operator, f"__{name}__") for name in ("and", "or", "xor", "lshift", "rshift")},
    **{"truediv": _divide, "floordiv": _floor_divide, "pow": _power},
}


@cache
def result_type(operation: Operation, left: type, right: type) -> Any:
    if operation in COMPARISONS.values():
        return bool_
    dtype = common({left, right})
    if operation is operator.sub and dtype is bool_:
        refuse(TypeError("numpy boolean subtract, the `-` operator, is not supported"))
    return float64 if operation is _divide and rank(dtype) < 2 else dtype


def _method(operation: Operation, reflected: bool) -> Operation:
    """Every step of an algorithm may come through here, so each result's type is looked up once."""
    results: dict[tuple[type, type], Any] = {}

    def method(self: generic, other: Any) -> Any:
        types = type(self), type(other)
        if types not in results:
            if not isinstance(other, int | float | generic):
                return NotImplemented
            results[types] = result_type(operation, *types)
        mine, theirs = self._value, getattr(other, "_value", other)
        value = operation(theirs, mine) if reflected else operation(mine, theirs)
        return scalar(results[types], value)

    return method


for _name, _operation in (ARITHMETIC | COMPARISONS).items():
    setattr(generic, f"__{_name}__", _method(_operation, reflected=False))
for _name, _operation in ARITHMETIC.items():
    setattr(generic, f"__r{_name}__", _method(_operation, reflected=True))
