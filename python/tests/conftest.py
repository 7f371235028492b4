import networkx as nx
import numpy as np
import pandas as pd
import pytest

SIDE = 8


@pytest.fixture(scope="session")
def grid():
    """Its nodes are pairs, whose text has a comma."""
    return nx.grid_2d_graph(SIDE, SIDE)


@pytest.fixture(scope="session")
def truth(grid):
    return np.array([2.0 * (x >= SIDE / 2) for x, _ in grid])


@pytest.fixture(scope="session")
def noisy(truth):
    return truth + np.random.default_rng(1).normal(0, 0.3, truth.size)


@pytest.fixture(scope="session")
def sensors():
    """A row for each hour and a column for each sensor, with and without noise."""
    random = np.random.default_rng(2)
    hours = np.arange(120)[:, None]
    waves = np.sin(hours / 4 + np.arange(12) / 6) * 3 + 10
    clean = pd.DataFrame(waves, pd.date_range("2024-01-01", periods=120, freq="h"), [f"s{i}" for i in range(12)])
    return clean, clean + random.normal(0, 0.5, clean.shape)
