"""Writes a graph or a set of points in a format that the program reads."""

import json
import re
from collections.abc import Collection
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import InvalidInputError
from ._objects import cells_of, is_a, is_frame, is_sparse, key_column, only_counts_rows, texts, write_csv

AXIS = re.compile(r"(?i)[xyz]|lat(itude)?|lon(g|gitude)?|lng|easting|northing")
END = re.compile(r"(?i)source|from")


@dataclass(frozen=True)
class GraphFile:
    """The settings that name a graph, with its vertices' labels or, if they are matched by position, their number."""

    settings: dict[str, Any]
    labels: frozenset[str] = frozenset()
    size: int | None = None


@dataclass(frozen=True)
class GraphWriter:
    """Writes graphs for data of some shape, which has some labels or, if it is an array, none."""

    stem: Path
    shape: tuple[int, ...]
    known: Collection[str]
    settings: dict[str, Any]

    def graph(self, graph: Any) -> GraphFile:
        if isinstance(graph, str | PathLike):
            return GraphFile({"graph": graph})
        if is_sparse(graph):
            return self._sparse(graph.tocoo())
        if is_a(graph, "networkx", "Graph"):
            return self._networkx(graph)
        if is_a(graph, "geopandas", "GeoDataFrame") and not self._has_ends(graph):
            return self._map(graph, as_points="neighbors" in self.settings or "radius" in self.settings)
        if is_frame(graph):
            return self._frame(graph)
        if isinstance(graph, np.ndarray):
            return self._array(graph)
        if not isinstance(graph, Collection):
            raise TypeError(f"The graph must be a matrix, a graph, edges or coordinates, but was a {type(graph)}.")
        rows = [tuple(row) for row in graph]
        if rows and (isinstance(rows[0][0], float) or len(rows[0]) > 3):
            return self._array(np.array(rows))
        return self._edges(rows)

    def points(self, points: Any) -> GraphFile:
        if isinstance(points, str | PathLike):
            return GraphFile({"points": points})
        if is_a(points, "geopandas", "GeoDataFrame"):
            return self._map(points, as_points=True)
        if not is_frame(points):
            array = np.asarray(points, dtype=float)
            np.save(self._path(".npy"), array.reshape(len(array), -1))
            return GraphFile({"points": self._path(".npy")}, size=len(array))
        ids = self._ids(points.drop(columns=[name for name in points.columns if AXIS.fullmatch(str(name))]))
        columns = [cells_of(column) for _, column in points.items()]
        rows = zip(ids or texts(range(len(points))), *columns, strict=True)
        path = write_csv(self._path(".csv"), ["id", *texts(points.columns)], rows)
        return self._listed({"points": path, "graph_header": "yes", "graph_id_column": "id"}, ids, len(points))

    def _path(self, suffix: str) -> Path:
        return self.stem.with_suffix(suffix)

    def _ids(self, frame: Any) -> list[str]:
        """Returns the labels of a frame with a row for each vertex, or none if its order is all that counts."""
        key = key_column(frame, self.known)
        if key is not None:
            return texts(frame.iloc[:, key])
        is_known = 2 * sum(label in self.known for label in texts(frame.index)) > len(frame)
        in_order = not self.known or (only_counts_rows(frame) and not is_known)
        return [] if in_order or not frame.index.is_unique else texts(frame.index)

    @staticmethod
    def _listed(settings: dict[str, Any], ids: list[str], size: int) -> GraphFile:
        return GraphFile(settings, frozenset(ids), None if ids else size)

    def _has_ends(self, frame: Any) -> bool:
        return "edge_columns" in self.settings or any(END.fullmatch(name) for name in texts(frame.columns))

    def _frame(self, frame: Any) -> GraphFile:
        names = texts(frame.columns)
        if len(frame) > 2 and set(names) == set(texts(frame.index)):
            ids, weights = texts(frame.index), frame.to_numpy(dtype=float)
            if only_counts_rows(frame) and names == ids:
                return self._array(weights)
            edges = [(ids[i], names[j], float(weights[i, j])) for i, j in zip(*weights.nonzero(), strict=True)]
            return self._edges(edges, vertices=ids)
        placed = "coordinate_columns" in self.settings or sum(bool(AXIS.fullmatch(name)) for name in names) > 1
        if placed and not self._has_ends(frame):
            return self.points(frame)
        columns = [cells_of(column) for _, column in frame.items()]
        path = write_csv(self._path(".csv"), names, zip(*columns, strict=True))
        ends = [column for column in columns if column and not isinstance(column[0], float)]
        return GraphFile({"graph": path, "graph_header": "yes"}, frozenset(str(end) for each in ends for end in each))

    def _array(self, array: Any) -> GraphFile:
        if array.ndim != 2:
            raise InvalidInputError(f"An array that is the graph needs 2 axes, but has the shape {array.shape}.")
        if array.dtype.kind not in "biuf":
            return self._edges(array.tolist())
        rows, columns = array.shape
        if rows == columns and rows in self.shape:
            np.save(self._path(".npy"), array.astype(float))
            return GraphFile({"graph": self._path(".npy")}, size=rows)
        ends = array[:, :2].astype(float)
        may_be_edges = columns in (2, 3) and bool(np.all((ends % 1 == 0) & (ends >= 0)))
        if rows in self.shape and may_be_edges and ends.max() < max(self.shape):
            raise InvalidInputError(
                f"The array of shape {array.shape} may be edges or coordinates. "
                "Give edges as a list of pairs, or coordinates as points=."
            )
        if rows in self.shape:
            return self.points(array)
        if not may_be_edges:
            raise InvalidInputError(f"The graph has the shape {array.shape}, which does not fit data of {self.shape}.")
        return self._edges([(int(row[0]), int(row[1]), *row[2:]) for row in array.tolist()])

    def _sparse(self, matrix: Any) -> GraphFile:
        path = self._path(".npz")
        np.savez(path, format=b"coo", shape=matrix.shape, row=matrix.row, col=matrix.col, data=matrix.data * 1.0)
        return GraphFile({"graph": path}, size=matrix.shape[0])

    def _networkx(self, graph: Any) -> GraphFile:
        ids = {node: str(node) for node in graph}
        if not self.known:
            if len(graph) not in self.shape:
                raise InvalidInputError(f"The graph has {len(graph)} nodes, but the data has the shape {self.shape}.")
            if set(graph) != set(range(len(graph))):
                ids = {node: str(place) for place, node in enumerate(graph)}
        name = self.settings.get("weight_column", "weight")
        edges = list(graph.edges(data=name))
        if "weight_column" not in self.settings and all(weight is None for *_, weight in edges):
            return self._edges([(ids[u], ids[v]) for u, v, _ in edges], vertices=ids.values())
        usual = None if "weight_column" in self.settings else 1.0
        weighted = [(ids[u], ids[v], usual if weight is None else weight) for u, v, weight in edges]
        return self._edges(weighted, name, ids.values())

    def _edges(self, edges: list[Any], weight: str = "weight", vertices: Collection[str] = ()) -> GraphFile:
        if {len(edge) for edge in edges} not in ({2}, {3}):
            raise InvalidInputError("The graph needs edges, which all have two ends, or all two ends and a weight.")
        rows = [(str(u), str(v), *rest) for u, v, *rest in edges]
        path = write_csv(self._path(".csv"), ["source", "target", weight][: len(rows[0])], rows)
        labels = frozenset(vertices) | {end for row in rows for end in row[:2]}
        return GraphFile({"graph": path, "graph_header": "yes"}, labels)

    def _map(self, frame: Any, as_points: bool) -> GraphFile:
        ids = self._ids(frame)
        group = self.settings.get("group_column")
        features = [
            {
                "type": "Feature",
                "properties": {"id": ids[row] if ids else str(row)}
                | ({group: str(frame[group].iloc[row])} if group in frame.columns else {}),
                "geometry": None if shape is None or shape.is_empty else shape.__geo_interface__,
            }
            for row, shape in enumerate(frame.geometry)
        ]
        collection: dict[str, Any] = {"type": "FeatureCollection", "features": features}
        if frame.crs is not None and not frame.crs.is_geographic:
            collection["crs"] = {"type": "name", "properties": {"name": frame.crs.to_string()}}
        self._path(".geojson").write_text(json.dumps(collection), encoding="utf-8")
        has_regions = any("Polygon" in str(kind) for kind in frame.geom_type)
        flag = "graph" if has_regions and not as_points else "points"
        return self._listed({flag: self._path(".geojson")}, ids, len(frame))
