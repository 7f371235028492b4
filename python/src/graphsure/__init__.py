"""Removes noise from signals on graphs. The work is done by the GraphSURE program, which needs Java 17 or later."""

from importlib.metadata import version

from ._commands import apply, check, denoise
from ._errors import GraphSureError, GraphSureWarning, InvalidInputError, JavaNotFoundError
from ._results import Check, Finding, Model, Report, Result
from ._settings import Settings

__version__ = version("graphsure")

__all__ = [
    "Check",
    "Finding",
    "GraphSureError",
    "GraphSureWarning",
    "InvalidInputError",
    "JavaNotFoundError",
    "Model",
    "Report",
    "Result",
    "Settings",
    "apply",
    "check",
    "denoise",
]
