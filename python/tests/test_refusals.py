"""What goes wrong is an exception that names the cause."""

import subprocess
import sys

import numpy as np
import pytest

import graphsure
from graphsure import _launcher, _settings


def test_the_programs_refusal_is_an_exception(grid, noisy):
    with pytest.raises(graphsure.InvalidInputError, match=r'^No rule is named "sotf"'):
        graphsure.denoise(noisy, grid, rule="sotf")


def test_an_unknown_setting_names_the_nearest(noisy):
    with pytest.raises(TypeError, match="'neighbors'"):
        graphsure.denoise(noisy, neighbours=4)


def test_an_array_that_reads_two_ways_is_refused(grid, noisy):
    with pytest.raises(graphsure.InvalidInputError, match="edges or coordinates"):
        graphsure.denoise(noisy, np.array(grid))


def test_missing_java_has_one_message(grid, noisy, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(graphsure.JavaNotFoundError, match="needs Java 17 or later"):
        graphsure.denoise(noisy, grid)


def test_each_setting_is_a_flag_of_the_program():
    command = ["/bin/sh", _launcher.PROGRAM / "graphsure", "denoise", "--help"]
    flags = subprocess.run(command, capture_output=True, text=True, check=True).stdout.replace("=", " ").split()
    names = graphsure.Settings.__annotations__.keys() - {"trials"}
    assert {"--" + name.replace("_", "-") for name in names} | set(_settings.OPPOSITES.values()) <= set(flags)


def test_only_numpy_is_needed():
    program = """
import sys
sys.modules.update(dict.fromkeys(["pandas", "scipy", "networkx", "geopandas", "anndata"]))
import graphsure
print(graphsure.denoise([1.5, 1.5, None, 1.5], [(0, 1), (1, 2), (2, 3), (3, 0)], columns=[0], report=False).values[2])
"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert float(done.stdout) == pytest.approx(1.5)
