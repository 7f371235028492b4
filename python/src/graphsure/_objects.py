"""Recognises other libraries' objects without importing them, and writes their cells."""

import csv
import sys
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Any


def is_a(value: object, module: str, name: str) -> bool:
    """An object of a library can exist only once that library has been imported."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_frame(value: object) -> bool:
    return is_a(value, "pandas", "DataFrame")


def is_sparse(value: object) -> bool:
    return is_a(value, "scipy.sparse", "spmatrix") or is_a(value, "scipy.sparse", "sparray")


def texts(labels: Iterable[object]) -> list[str]:
    return [str(label) for label in labels]


def only_counts_rows(frame: Any) -> bool:
    """Returns whether an index is what pandas gives a frame that has none, with or without some rows dropped."""
    return frame.index.name is None and frame.index.dtype.kind in "iu" and frame.index.is_monotonic_increasing


def possible_keys(frame: Any) -> dict[int, list[str]]:
    """Returns the columns of text or whole numbers that tell all rows apart, by their places."""
    kinds = {place: str(dtype).lower() for place, dtype in enumerate(frame.dtypes)}
    cells = {
        place: texts(frame.iloc[:, place])
        for place, kind in kinds.items()
        if kind.startswith(("int", "uint", "object", "str", "category"))
    }
    return {place: column for place, column in cells.items() if len(set(column)) == len(frame)}


def key_column(frame: Any, known: Collection[str]) -> int | None:
    """Returns the column that holds known labels, unless the index holds more of them or is labels itself."""
    fits = {place: sum(cell in known for cell in cells) for place, cells in possible_keys(frame).items()}
    best = max(fits, key=fits.__getitem__, default=None)
    if best is None or 2 * fits[best] <= len(frame):
        return None
    in_index = sum(label in known for label in texts(frame.index))
    return best if fits[best] > in_index or (fits[best] == in_index and only_counts_rows(frame)) else None


def cells_of(column: Any) -> list[Any]:
    """Returns a column of pandas as Python's values, with NaN for a missing number and None for missing text."""
    gap = float("nan") if column.dtype.kind in "iuf" else None
    return [gap if missing else cell for cell, missing in zip(column.tolist(), column.isna(), strict=True)]


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Iterable[object]]) -> Path:
    """Text is quoted, so that none is read as a comment or a delimiter."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_NONNUMERIC)
        writer.writerow(header)
        writer.writerows(rows)
    return path
