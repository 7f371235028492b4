"""The keyword arguments, and the flags that they become."""

import difflib
from collections.abc import Hashable, Iterable, Mapping, Sequence
from os import PathLike
from typing import Any, Literal, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from ._errors import InvalidInputError

Path = str | PathLike[str]


class ApplySettings(TypedDict, total=False):
    """The settings that apply() takes. Each is the flag of that name, unless a comment says more."""

    level: float | None  # That of the intervals: 0.9 by default, and None for none.
    above: float
    outliers: bool
    clip: tuple[float | None, float | None]
    missing: Sequence[float | str]
    columns: Sequence[Hashable]
    id_column: Hashable
    orientation: Literal["rows", "columns"]
    date_order: Literal["dmy", "mdy", "ymd"]
    plugins: Sequence[Path]


class Settings(ApplySettings, total=False):
    """The settings of denoise() and check(). Each is the flag of that name, unless a comment says more."""

    report: bool  # Whether to make the page, as by default.
    save_model: bool | Path  # Whether to learn a model, or the file to save it in as well.

    joint: bool  # False is --separate.
    counts: bool  # False is --no-counts.
    angles: Sequence[Hashable]
    markers: Sequence[float]
    family: str
    sigma: float | str
    noise: str
    keep_missing: bool

    exposure: str | ArrayLike  # A column's name, or the values. So are the next two.
    trials: str | ArrayLike
    errors: str | ArrayLike
    exposure_column: Hashable
    trials_column: Hashable
    errors_column: Hashable
    margins: float
    covariates: Sequence[Hashable] | Mapping[str, ArrayLike]
    strata: Sequence[Hashable]
    per: float

    given_graph: bool
    frame: str
    rule: str
    candidate: Sequence[tuple[str, str]]
    joint_candidate: Sequence[str]
    thresholds: Literal["level", "global"]
    scaling: Literal["scaled", "uniform"]
    effort: Literal["low", "normal", "high"]
    engine: Literal["auto", "exact", "chebyshev"]
    order: int
    laplacian: Literal["combinatorial", "normalized"]
    seed: int
    threads: int

    points: Any  # Coordinates, in the place of the graph.
    at: Any  # Further coordinates, at which to give the result.
    grid: float
    neighbors: int
    radius: float
    metric: Literal["euclidean", "great-circle"]
    coordinate_columns: Sequence[str]
    group_column: str
    contiguity: Literal["queen", "rook"]
    edge_columns: tuple[str, str]
    weight_column: str
    unweighted: bool
    distances: bool  # False is --no-distances.
    bandwidth: float
    symmetrize: Literal["max", "min", "mean", "sum"]
    match: Literal["id", "position"]
    graph_id_column: str
    sheet: str
    graph_sheet: str


OPPOSITES = {"joint": "--separate", "counts": "--no-counts", "distances": "--no-distances"}
REPEATED = {"missing", "plugins", "joint_candidate", "columns", "covariates", "strata"}


def checked(settings: Mapping[str, Any], known: Iterable[str]) -> dict[str, Any]:
    """Returns the settings that were given a value, with the usual level, and refuses an unknown one."""
    names = list(known)
    for name in settings.keys() - names:
        near = difflib.get_close_matches(name, names, 1)
        raise TypeError(f"There is no setting {name!r}." + (f" Did you mean {near[0]!r}?" if near else ""))
    return {name: value for name, value in {"level": 0.9, **settings}.items() if value is not None}


def listed(value: Any) -> list[Any]:
    """One name or number stands for a list of it."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def as_flags(settings: Mapping[str, Any]) -> list[str]:
    """An equals sign joins each value to its flag, so that none can be taken for a flag itself."""
    flags = []
    for name, value in settings.items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, bool | np.bool_):
            flags += [flag] if value else [OPPOSITES[name]] if name in OPPOSITES else []
        elif name == "candidate":
            if any(len(listed(pair)) != 2 or str(pair[1]).startswith("-") for pair in value):
                raise InvalidInputError(f"candidate must list pairs of a frame and a rule, but was {value!r}.")
            flags += [word for frame, rule in value for word in (f"{flag}={frame}", rule)]
        elif name in REPEATED:
            flags += [f"{flag}={each}" for each in listed(value)]
        else:
            words = ["" if each is None else str(each) for each in listed(value)]
            flags.append(f"{flag}={','.join(words) if words else 'none'}")
    return flags
