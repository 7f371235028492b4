"""The commands: each writes the data to a temporary folder, runs the program and reads its outputs."""

import json
import re
import warnings
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Unpack

from . import _launcher
from ._cells import Cells
from ._errors import GraphSureWarning, InvalidInputError
from ._graphs import GraphFile, GraphWriter
from ._objects import is_a, is_frame
from ._results import Check, Data, Finding, Model, Report, Result
from ._settings import ApplySettings, Settings, as_flags, checked
from ._signals import Signals
from ._tables import Array, Frame


def denoise(data: Data, graph: Any = None, **settings: Unpack[Settings]) -> Result[Data]:
    """Removes the noise from signals on a graph, and fills their gaps.

    The data is an array, a Series, a DataFrame, a GeoDataFrame or an AnnData, and is not changed. The graph is a
    matrix, a NetworkX graph, a table of edges, coordinates, a GeoDataFrame or a file. Without one, the data's own
    geometry or neighbours serve, or else a graph is learned. `Settings` lists the keywords.
    """
    with TemporaryDirectory(prefix="graphsure-") as folder:
        run = _Run(Path(folder), data, checked(settings, Settings.__annotations__))
        run.prepare(graph)
        run.ask_for_tables()
        run.execute("denoise")
        return run.result()


def check(data: Any, graph: Any = None, **settings: Unpack[Settings]) -> Check:
    """Hides some readings, and says whether denoise() with these arguments predicts them better than simple rivals."""
    with TemporaryDirectory(prefix="graphsure-") as folder:
        run = _Run(Path(folder), data, checked(settings, Settings.__annotations__))
        run.prepare(graph)
        run.execute("check")
        made = run.summary["check"]
        findings = tuple(_finding("", each) for each in made["findings"])
        return Check(made["verdict"], made["rmse"], made["rivals"], made["coverage"], findings, run.summary, run.report)


def apply(model: Model | str | PathLike[str], data: Data, **settings: Unpack[ApplySettings]) -> Result[Data]:
    """Cleans later times with a model from denoise(save_model=...). The result's model goes on from the last one."""
    with TemporaryDirectory(prefix="graphsure-") as folder:
        run = _Run(Path(folder), data, checked(settings, ApplySettings.__annotations__))
        path = run.settings["model"] = run.settings["save_model"] = run.folder / "model"
        (model if isinstance(model, Model) else Model.load(model)).save(path)
        run.signals.write(run.folder, GraphFile({}), run.settings)
        if not run.signals.labels():
            run.settings["match"] = "position"
        run.ask_for_tables()
        run.execute("apply")
        return run.result()


class _Run:
    def __init__(self, folder: Path, data: Any, settings: dict[str, Any]) -> None:
        self.folder = folder
        self.data = data
        self.settings = settings
        self.signals = _signals_of(data)
        self.model_file: Any = None
        self.account = ""
        self.summary: dict[str, Any] = {}
        self.report: Report | None = None

    def prepare(self, graph: Any) -> None:
        """Writes the inputs of denoise or check."""
        settings = self.settings
        written = self._write_graph(graph, settings.pop("points", None))
        if "at" in settings:
            settings["at"] = self._writer("at").points(settings["at"]).settings["points"]
        settings.update(written.settings | {"summary": self.folder / "summary.json"})
        self.signals.write(self.folder, written, settings)
        if settings.pop("report", True):
            settings["report"] = self.folder / "report.html"
        self.model_file = settings.pop("save_model", False)
        if self.model_file:
            settings["save_model"] = self.folder / "model"

    def _writer(self, name: str) -> GraphWriter:
        return GraphWriter(self.folder / name, self.signals.shape, self.signals.labels(), self.settings)

    def _write_graph(self, graph: Any, points: Any) -> GraphFile:
        if graph is not None and points is not None:
            raise InvalidInputError("Give either a graph or points, but not both.")
        if points is not None:
            return self._writer("points").points(points)
        if graph is None and is_a(self.data, "geopandas", "GeoDataFrame"):
            shapes = self.data[[name for name in self.data if name == self.settings.get("group_column")]]
            own = self._writer("map").graph(shapes.set_geometry(self.data.geometry))
            return GraphFile(own.settings, size=len(self.data))
        return GraphFile({}) if graph is None else self._writer("graph").graph(graph)

    def ask_for_tables(self) -> None:
        outputs = (
            ["out"] + ["lower", "upper"] * ("level" in self.settings) + ["exceedance"] * ("above" in self.settings)
        )
        self.settings.update({name: self.folder / (name + self.signals.suffix) for name in outputs})
        self.settings["no_formula_guard"] = True

    def execute(self, command: str) -> None:
        self.account = _launcher.run([command, *as_flags(self.settings)], self.folder)
        if "summary" in self.settings:
            self.summary = json.loads(self.settings["summary"].read_text(encoding="utf-8"))
        if "report" in self.settings:
            self.report = Report(self.settings["report"].read_text(encoding="utf-8"))
        if isinstance(self.model_file, str | PathLike):
            Model.load(self.settings["save_model"]).save(self.model_file)
        # The command apply writes no summary.
        doubts = self.summary.get("warnings", re.findall(r"(?m)^warning: (.*)", self.account))
        doubts = doubts + [
            each["text"] for each in self.summary.get("check", {}).get("findings", []) if _is_doubt(each)
        ]
        for doubt in dict.fromkeys(doubts):
            warnings.warn(_launcher.without_folder(doubt, self.folder), GraphSureWarning, stacklevel=3)

    def result(self) -> Result[Any]:
        signals = self.summary.get("signals", [])
        denoised = {each["name"] for each in signals if "unchanged" not in each["provenance"]} if signals else None
        values, lower, upper, exceedance = (
            self.signals.read(self.settings[name], denoised) if name in self.settings else None
            for name in ("out", "lower", "upper", "exceedance")
        )
        findings = tuple(_finding(signal["name"], each) for signal in signals for each in signal["findings"])
        model = Model.load(self.settings["save_model"]) if "save_model" in self.settings else None
        return Result(values, lower, upper, exceedance, findings, self.account, self.summary, self.report, model)


def _signals_of(data: Any) -> Signals:
    if is_a(data, "anndata", "AnnData"):
        return Cells(data)
    return Frame(data) if is_frame(data) or is_a(data, "pandas", "Series") else Array(data)


def _is_doubt(finding: dict[str, Any]) -> bool:
    return bool(finding["severity"] == "warning")


def _finding(signal: str, found: dict[str, Any]) -> Finding:
    return Finding(signal, found["code"], found["severity"], found["text"], found["figures"], tuple(found["vertices"]))
