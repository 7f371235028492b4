"""What the commands return."""

import html
from collections.abc import Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, Generic, Literal, Self, TypeVar

Data = TypeVar("Data")


@dataclass(frozen=True)
class Finding:
    """Something that was decided about a signal, is worth knowing, or is a reason for doubt."""

    signal: str
    code: str
    severity: Literal["decision", "note", "warning"]
    text: str
    figures: Mapping[str, float | None]
    vertices: tuple[str, ...]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Report:
    """A self-contained page, which shows in a notebook."""

    html: str = field(repr=False)

    def save(self, path: str | PathLike[str]) -> None:
        Path(path).write_text(self.html, encoding="utf-8")

    def _repr_html_(self) -> str:
        # The frame keeps the page's styles and scripts apart from the notebook's.
        return (
            '<iframe title="GraphSURE report" sandbox="allow-scripts allow-downloads" '
            f'style="width:100%;height:800px;border:0" srcdoc="{html.escape(self.html)}"></iframe>'
        )


@dataclass(frozen=True)
class Model:
    """What was learned from a table of times, for apply(). Its file is the command line's."""

    content: bytes = field(repr=False)

    @classmethod
    def load(cls, path: str | PathLike[str]) -> Self:
        return cls(Path(path).read_bytes())

    def save(self, path: str | PathLike[str]) -> None:
        Path(path).write_bytes(self.content)


@dataclass(frozen=True, eq=False)
class Result(Generic[Data]):
    """The denoised values, with the ends of their intervals and their probabilities of lying above a line."""

    values: Data
    lower: Data | None = field(repr=False)
    upper: Data | None = field(repr=False)
    exceedance: Data | None = field(repr=False)
    findings: tuple[Finding, ...] = field(repr=False)
    account: str = field(repr=False)
    summary: Mapping[str, Any] = field(repr=False)
    report: Report | None = field(repr=False)
    model: Model | None = field(repr=False)

    def _repr_html_(self) -> str | None:
        return self.report._repr_html_() if self.report else None


@dataclass(frozen=True, eq=False)
class Check:
    """How well hidden readings were predicted, beside simple rivals."""

    verdict: Literal["helps", "ties", "worse"]
    rmse: float | None
    rivals: Mapping[str, float | None]
    coverage: float | None
    findings: tuple[Finding, ...] = field(repr=False)
    summary: Mapping[str, Any] = field(repr=False)
    report: Report | None = field(repr=False)

    def __str__(self) -> str:
        return "\n".join(finding.text for finding in self.findings)

    def _repr_html_(self) -> str | None:
        return self.report._repr_html_() if self.report else None
