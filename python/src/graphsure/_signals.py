"""What the commands need of the user's data, whatever its type."""

from collections.abc import Collection
from pathlib import Path
from typing import Any, Protocol

from ._graphs import GraphFile


class Signals(Protocol):
    shape: tuple[int, ...]
    suffix: str

    def labels(self) -> Collection[str]:
        """Returns every text by which a graph could know the vertices, or none if only their order counts."""

    def write(self, folder: Path, graph: GraphFile, settings: dict[str, Any]) -> None:
        """Writes the data, and changes the settings to those that the program needs for it."""

    def read(self, path: Path, denoised: Collection[str] | None) -> Any:
        """Returns an output as the data's type. The names of the signals that were denoised are given, if known."""
