"""pandas, tabulate, prettytable and pprint, as far as printing a table of steps."""

from typing import Any

from engine.recording import recording
from libraries.library import Module, StandIn


def _by_rows(data: Any, headers: Any) -> tuple[list[Any], list[Any]]:
    if isinstance(data, Table):
        return data.field_names, data.rows
    if isinstance(data, dict):
        return list(data), list(zip(*data.values(), strict=False))
    rows = list(data)
    if rows and isinstance(rows[0], dict):
        return list(rows[0]), [list(row.values()) for row in rows]
    return [] if isinstance(headers, str) else list(headers or []), rows


class Table(StandIn):
    _real, _harmless = "table", "align|index|style|to_(csv|excel)"

    def __init__(self, data: Any = (), columns: Any = (), **_: Any) -> None:
        self.field_names, self.rows = _by_rows(data, columns)
        self.add_row, self.add_rows = self.rows.append, self.rows.extend

    def __getitem__(self, name: str) -> list[Any]:
        return [row[self.field_names.index(name)] for row in self.rows]

    def to_string(self, **_: Any) -> str:
        return "\n".join(" | ".join(map(str, row)) for row in [self.field_names, *self.rows] if row)

    __str__ = get_string = to_markdown = to_string


Module("pandas", "set_option|options", DataFrame=Table)
Module("prettytable", PrettyTable=lambda field_names=(), **_: Table((), field_names))
Module("tabulate", tabulate=lambda data, headers=(), *_, **__: str(Table(data, headers)))
Module("pprint", pprint=lambda value, **_: recording.write(f"{value!r}\n"))
