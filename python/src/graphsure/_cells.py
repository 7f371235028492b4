"""AnnData, which reaches the program as its own file, so that the result is the whole object."""

from collections.abc import Collection
from pathlib import Path
from typing import Any

from ._errors import InvalidInputError
from ._graphs import GraphFile
from ._objects import texts


class Cells:
    suffix = ".h5ad"

    def __init__(self, data: Any) -> None:
        self.data = data
        self.shape: tuple[int, ...] = (data.n_obs,)

    def labels(self) -> Collection[str]:
        return set(texts(self.data.obs_names))

    def write(self, folder: Path, graph: GraphFile, settings: dict[str, Any]) -> None:
        for layer in settings.keys() & {"exposure", "trials", "errors"}:
            if not isinstance(settings[layer], str):
                raise InvalidInputError(f"With AnnData, {layer} must be the name of a column of obs.")
            settings[f"{layer}_column"] = settings.pop(layer)
        path = settings["signal"] = folder / "data.h5ad"
        # Writing turns columns of text into categories, in place.
        (self.data.to_memory() if self.data.isbacked else self.data.copy()).write_h5ad(path)
        if graph.size is not None:
            settings["match"] = "position"
        if not graph.settings:
            self._use_own_graph(path, settings)

    def _use_own_graph(self, path: Path, settings: dict[str, Any]) -> None:
        """Places come before a graph of expression, which follows the noise."""
        placed = "spatial" in self.data.obsm or "X_spatial" in self.data.obsm
        chosen = "graph_sheet" in settings or any("spatial" in name for name in self.data.obsp)
        if placed and (not chosen or settings.keys() & {"neighbors", "radius", "group_column"}):
            settings["points"] = path
        elif len(self.data.obsp):
            settings["graph"] = path

    def read(self, path: Path, denoised: Collection[str] | None) -> Any:
        import anndata  # type: ignore[import-untyped, import-not-found, unused-ignore]

        return anndata.read_h5ad(path)
