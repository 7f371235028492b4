"""Arrays and data frames, which reach the program as CSV with a row for each vertex."""

import csv
import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidInputError
from ._graphs import GraphFile
from ._objects import cells_of, is_a, is_frame, is_sparse, key_column, possible_keys, texts, write_csv
from ._settings import listed

NAME_LISTS = ("columns", "covariates", "strata", "angles")
LAYERS = ("exposure", "trials", "errors")
NEW_ROWS = ("strata", "at", "grid")
SUPPRESSED = re.compile(r"(<=?|≤) *\d+")


class Table(ABC):
    """The part that arrays and frames share."""

    suffix = ".csv"

    def __init__(self, shape: tuple[int, ...]) -> None:
        self.shape = shape
        self.turned = False
        self.has_new_rows = False
        self.ids: list[str] = []
        self.names: dict[Any, str] = {}

    @abstractmethod
    def _lay_out(self, graph: GraphFile, settings: dict[str, Any]) -> dict[str, list[Any]]:
        """Settles the orientation, the ids and the names, and returns the columns to write."""

    @abstractmethod
    def _aligned(self, values: Any) -> Any:
        """Returns further values with a row for each vertex, in the order of the data."""

    def write(self, folder: Path, graph: GraphFile, settings: dict[str, Any]) -> None:
        self.has_new_rows = any(name in settings for name in NEW_ROWS)
        extras = settings.pop("covariates") if isinstance(settings.get("covariates"), Mapping) else {}
        for layer in LAYERS:
            if isinstance(settings.get(layer), str):
                settings[f"{layer}_column"] = settings.pop(layer)
        columns = self._lay_out(graph, settings)
        signals = list(columns)
        for key in settings.keys() & NAME_LISTS:
            settings[key] = [self._name(label, key) for label in listed(settings[key])]
        for key in settings.keys() & {f"{layer}_column" for layer in LAYERS}:
            settings[key] = self._name(settings[key], key)

        def add(name: str, values: Any) -> str:
            name = free_name(name, columns)
            columns[name] = values.tolist()
            return name

        if extras:
            settings["covariates"] = [add(name, self._further(name, each, 1)) for name, each in extras.items()]
        for layer in settings.keys() & LAYERS:
            values = self._further(layer, settings.pop(layer), 1 if layer == "trials" else 2)
            if values.ndim == 1:
                settings[f"{layer}_column"] = add(layer, values)
            elif values.shape[1] != len(signals):
                raise InvalidInputError(f"{layer} has {values.shape[1]} signals, but the data has {len(signals)}.")
            else:
                settings[layer] = self._write(
                    folder / f"{layer}.csv", dict(zip(signals, values.T.tolist(), strict=True))
                )
        path = self._write(folder / "data.csv", columns)
        settings.update(signal=path, header="yes", id_column=free_name("id", columns), orientation="rows")
        if graph.size is not None:
            settings["match"] = "position"
        elif set(self.ids) <= graph.labels:
            settings.setdefault("match", "id")

    def _write(self, path: Path, columns: dict[str, list[Any]]) -> Path:
        return write_csv(path, [free_name("id", columns), *columns], zip(self.ids, *columns.values(), strict=True))

    def _name(self, label: Any, key: str) -> str:
        if label not in self.names:
            raise InvalidInputError(f"{key} names {label!r}, but the columns begin with {list(self.names)[:8]}.")
        return self.names[label]

    def _further(self, name: str, values: Any, most_axes: int) -> Any:
        array = np.asarray(self._aligned(values))
        if not 1 <= array.ndim <= most_axes or len(array) != len(self.ids):
            raise InvalidInputError(f"{name} needs a value for each of {len(self.ids)} vertices, not {array.shape}.")
        return array

    def _fits_turned(self, graph: GraphFile) -> bool:
        size = graph.size or len(graph.labels)
        return len(self.shape) == 2 and self.shape[0] != size == self.shape[1]


class Array(Table):
    """A vector, or a matrix with a row or a column for each vertex."""

    def __init__(self, data: Any) -> None:
        dense = data.toarray() if is_sparse(data) else data
        try:
            self.array = np.ma.filled(np.ma.asarray(dense, dtype=float), np.nan)
        except (TypeError, ValueError) as error:
            raise TypeError(f"The data must be an array of numbers, a DataFrame or an AnnData: {error}") from None
        if self.array.ndim not in (1, 2) or not self.array.size:
            raise InvalidInputError(f"The data needs values along 1 or 2 axes, but has the shape {self.array.shape}.")
        super().__init__(self.array.shape)

    def labels(self) -> Collection[str]:
        return ()

    def _lay_out(self, graph: GraphFile, settings: dict[str, Any]) -> dict[str, list[Any]]:
        self.turned = settings.get("orientation", "columns" if self._fits_turned(graph) else "rows") == "columns"
        values = self._aligned(self.array)
        self.ids = texts(range(len(values)))
        columns = values.reshape(len(values), -1).T.tolist()
        self.names = {place: f"column {place}" for place in range(len(columns))}
        return dict(zip(self.names.values(), columns, strict=True))

    def _aligned(self, values: Any) -> Any:
        return np.asarray(values).T if self.turned else values

    def read(self, path: Path, denoised: Collection[str] | None) -> NDArray[np.float64]:
        header, _, cells = read_csv(path)
        kept = len(header) if self.has_new_rows else len(self.names)
        values = np.array([numbers(row[:kept]) for row in cells])
        return values[:, 0] if self.array.ndim == kept == 1 else values.T if self.turned else values


class Frame(Table):
    """A Series, a DataFrame or a GeoDataFrame."""

    def __init__(self, data: Any) -> None:
        super().__init__(data.shape)
        self.data = data
        self.frame = data if is_frame(data) else data.to_frame(name="value" if data.name is None else data.name)
        self.places: dict[str, int] = {}
        self.originals: dict[str, Any] = {}
        self.is_summed = False

    def labels(self) -> Collection[str]:
        keys = possible_keys(self.frame).values()
        return {*texts(self.frame.index), *texts(self.frame.columns), *(cell for key in keys for cell in key)}

    def _is_turned(self, graph: GraphFile) -> bool:
        if not is_frame(self.data) or is_a(self.data, "geopandas", "GeoDataFrame"):
            return False
        if graph.labels:
            down, across = (np.mean([label in graph.labels for label in texts(axis)]) for axis in self.frame.axes)
            if down != across:
                return bool(across > max(down, 0.5)) and key_column(self.frame, graph.labels) is None
        timed = is_a(self.frame.index, "pandas", "DatetimeIndex") or is_a(self.frame.index, "pandas", "PeriodIndex")
        return self._fits_turned(graph) or (timed and graph.size in (None, self.shape[1]))

    def _lay_out(self, graph: GraphFile, settings: dict[str, Any]) -> dict[str, list[Any]]:
        self.turned = settings["orientation"] == "columns" if "orientation" in settings else self._is_turned(graph)
        if self.turned:
            if any(dtype.kind not in "iuf" for dtype in self.frame.dtypes):
                raise InvalidInputError("With a column for each vertex, all must hold numbers. Put times in the index.")
            self.frame = self.frame.astype(float).T
        frame = self.frame
        if "id_column" in settings and settings["id_column"] not in frame.columns:
            raise InvalidInputError(f"id_column names {settings['id_column']!r}, which is no column.")
        key = frame.columns.get_loc(settings["id_column"]) if "id_column" in settings else None
        key = key_column(frame, graph.labels) if key is None else key
        labels = frame.index if key is None else frame.iloc[:, key]
        self.is_summed = "strata" in settings
        by_place = not labels.is_unique and not graph.labels and not self.is_summed
        self.ids = texts(range(len(frame)) if by_place else labels)
        self.originals = dict(zip(self.ids, labels, strict=True))
        named = [label for name in NAME_LISTS for label in listed(settings.get(name, []))]
        named += [settings.get(f"{layer}_column") for layer in LAYERS]
        columns: dict[str, list[Any]] = {}
        for place, (label, column) in enumerate(frame.items()):
            if place != key and (label in named or holds_values(column)):
                name = free_name(str(label), columns)
                self.names.setdefault(label, name)
                self.places[name] = place
                columns[name] = cells_of(column)
        return columns

    def _aligned(self, values: Any) -> Any:
        if is_frame(values):
            values = values.T if self.turned else values
            if not set(self.names) <= set(values):
                raise InvalidInputError("A DataFrame of exposures or errors needs the data's labels, on both axes.")
            return self._in_order(values).loc[:, list(self.names)].astype(float)
        if is_a(values, "pandas", "Series"):
            ordered = self._in_order(values)
            return ordered.astype(object).where(ordered.notna(), None)
        return np.asarray(values).T if self.turned else values

    def _in_order(self, values: Any) -> Any:
        return values if values.index.equals(self.frame.index) else values.reindex(self.frame.index)

    def read(self, path: Path, denoised: Collection[str] | None) -> Any:
        header, ids, cells = read_csv(path)
        result = self._new_frame(header, ids, cells) if self.has_new_rows else self._copy(header, ids, cells, denoised)
        if not is_frame(self.data) and result.shape[1] == 1:
            return result.iloc[:, 0].rename(self.data.name)
        return result.T if self.turned else result

    def _copy(self, header: list[str], ids: list[str], cells: list[list[str]], denoised: Collection[str] | None) -> Any:
        """A model's output may list other sensors, and a column of rates has another name."""
        result = self.frame.copy()
        rows = dict(zip(ids, cells, strict=True))
        found = {name: at for at, name in enumerate(header)}
        for written, (name, place) in enumerate(self.places.items()):
            if name in (found if denoised is None else denoised):
                own = zip(self.ids, result.iloc[:, place], strict=True)
                at = found.get(name, written)
                result.isetitem(place, numbers([rows[row][at] if row in rows else cell for row, cell in own]))
        return result

    def _new_frame(self, header: list[str], ids: list[str], cells: list[list[str]]) -> Any:
        """Returns the ratios of groups with a row for each area, or the values at new places."""
        import pandas as pd  # type: ignore[import-untyped, import-not-found, unused-ignore]

        labels = {name: label for label, name in self.names.items()}
        index = pd.Index([self.originals.get(row, row) for row in ids] if self.is_summed else ids)
        result = pd.DataFrame([numbers(row) for row in cells], index, [labels.get(name, name) for name in header])
        return result.iloc[:, -1:] if self.is_summed else result


def holds_values(column: Any) -> bool:
    """Text stays out of the file, since digits in it would be denoised. Counts such as "<5" are the exception."""
    return column.dtype.kind in "iuf" or any(isinstance(cell, str) and SUPPRESSED.fullmatch(cell) for cell in column)


def free_name(label: str, taken: Collection[str]) -> str:
    """Returns a name that the program reads back as it is, and that no list of names splits."""
    name = " ".join(label.replace(",", " ").split()) or "unnamed"
    while name in taken:
        name += "_"
    return name


def read_csv(path: Path) -> tuple[list[str], list[str], list[list[str]]]:
    """Returns the header, the ids and the other cells."""
    with path.open(newline="", encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    return header[1:], [row[0] for row in rows], [row[1:] for row in rows]


def numbers(cells: list[Any]) -> NDArray[np.float64]:
    """A cell that holds no number is a gap."""
    values = np.full(len(cells), np.nan)
    for place, cell in enumerate(cells):
        try:
            values[place] = float(cell)
        except (TypeError, ValueError):
            continue
    return values
