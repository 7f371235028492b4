"""Each kind of data and graph goes through, and comes back as it was given."""

import anndata
import geopandas
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import shapely

import graphsure

QUICK = {"report": False, "level": None}


def rmse(values, truth):
    return np.sqrt(np.mean((np.asarray(values) - np.asarray(truth)) ** 2))


def test_a_vector_on_a_sparse_matrix(grid, noisy, truth):
    gappy = np.where(np.arange(noisy.size) == 9, np.nan, noisy)
    result = graphsure.denoise(gappy, nx.adjacency_matrix(grid), above=1)
    assert result.values.shape == noisy.shape
    assert rmse(result.values, truth) < 0.7 * rmse(noisy, truth)
    assert np.all((result.lower <= result.values) & (result.values <= result.upper))
    assert np.array_equal(result.exceedance > 0.5, truth > 1)
    assert result._repr_html_().startswith("<iframe")
    assert "<script" in result.report.html
    assert "<script" not in result._repr_html_()


def test_every_form_of_one_graph_gives_one_result(grid, noisy):
    method = {"frame": "sgwt", "sigma": 0.3, **QUICK}
    labels = [f"#{x}, ={y}" for x, y in grid]
    labelled = nx.relabel_nodes(grid, dict(zip(grid, labels, strict=True)))
    expected = graphsure.denoise(noisy[None, :], nx.to_numpy_array(grid), **method).values[0]
    np.testing.assert_allclose(graphsure.denoise(noisy, grid, **method).values, expected, atol=1e-9)

    shuffled = pd.Series(noisy, labels, name="y").sample(frac=1, random_state=0)
    by_label = graphsure.denoise(shuffled, labelled, **method).values
    assert by_label.name == "y"
    assert by_label.index.equals(shuffled.index)
    np.testing.assert_allclose(by_label[labels], expected, atol=1e-9)

    table = pd.DataFrame({"station": labels, "zip": "12345", "y, raw": noisy})[::-1].reset_index(drop=True)
    by_column = graphsure.denoise(table, nx.to_pandas_edgelist(labelled), **method).values
    pd.testing.assert_frame_equal(by_column, table.assign(**{"y, raw": expected[::-1]}), atol=1e-9)


def test_a_first_row_of_gaps_is_filled(grid, noisy):
    frame = pd.DataFrame({"y": [None, *noisy[1:]]}, pd.MultiIndex.from_tuples(list(grid)), dtype="Float64")
    assert graphsure.denoise(frame, grid, **QUICK).values["y"].iloc[0] == pytest.approx(0, abs=0.5)


def test_coordinates_and_new_places(grid, noisy):
    values = graphsure.denoise(noisy, np.array(grid) + 0.5, at=[[1.0, 3.0], [7.0, 3.0]], **QUICK).values
    np.testing.assert_allclose(values, [0, 2], atol=0.5)


def test_a_frame_of_times_needs_no_graph_and_gives_a_model(sensors, tmp_path):
    clean, readings = sensors
    result = graphsure.denoise(readings[:100], save_model=tmp_path / "model", **QUICK)
    assert result.values.index.equals(readings.index[:100])
    assert result.values.columns.equals(readings.columns)
    assert rmse(result.values, clean[:100]) < 0.35

    later = readings[100:].iloc[:, :0:-1]
    with pytest.warns(graphsure.GraphSureWarning, match="s0"):
        applied = graphsure.apply(tmp_path / "model", later)
    assert applied.values.columns.equals(later.columns)
    assert rmse(applied.values, clean.loc[later.index, later.columns]) < 0.4
    assert applied.model != result.model


@pytest.fixture
def areas(grid):
    boxes = [shapely.box(x, y, x + 1, y + 1) for x, y in grid]
    return geopandas.GeoDataFrame({"name": [f"area {x}{y}" for x, y in grid]}, geometry=boxes)


def test_a_map_gives_its_own_neighbours(areas, truth):
    deaths = np.random.default_rng(3).poisson(3 + 3 * truth)
    data = areas.assign(deaths=deaths, people=1000).set_axis(range(64, 0, -1))
    result = graphsure.denoise(data, exposure="people", per=1000, contiguity="rook", **QUICK)
    assert isinstance(result.values, geopandas.GeoDataFrame)
    assert result.summary["edges"] == 112
    pd.testing.assert_frame_equal(result.values.drop(columns="deaths"), data.drop(columns="deaths"))
    assert rmse(result.values["deaths"], 3 + 3 * truth) < 0.7 * rmse(deaths, 3 + 3 * truth)


def test_groups_give_a_ratio_for_each_area(areas, truth):
    young = pd.DataFrame({"age": "young", "cases": "<5", "people": 100}, areas["name"])
    old = pd.DataFrame({"age": "old", "cases": (100 + 50 * truth).astype(int), "people": 900}, areas["name"])
    groups = pd.concat([young, old])[::-1]
    ratios = graphsure.denoise(groups, areas, strata="age", columns="cases", exposure="people", **QUICK).values
    np.testing.assert_allclose(ratios.loc[areas["name"], "cases_ratio"], (2 + truth) / 3, atol=0.05)


def test_exposures_and_covariates_may_be_arrays(grid):
    people = np.arange(1000.0, 1064.0)
    kinds = np.where(np.arange(64) % 3 == 0, "town", "farm")
    rates = np.where(kinds == "town", 0.05, 0.01)
    result = graphsure.denoise(np.round(people * rates), grid, exposure=people, covariates={"kind": kinds}, **QUICK)
    np.testing.assert_allclose(result.values, rates, rtol=0.1)
    assert any("kind=town" in finding.text for finding in result.findings)


def test_anndata_comes_back_whole(grid, noisy, truth):
    cells = anndata.AnnData(
        np.column_stack([noisy, noisy[::-1]]),
        obs=pd.DataFrame({"kind": ["a", "b"] * 32}, [f"cell{i}" for i in range(64)]),
        var=pd.DataFrame({"symbol": ["A", "B"]}, ["g1", "g2"]),
        obsm={"spatial": np.array(grid, dtype=float)},
        uns={"note": "kept"},
    )
    before = cells.obs.copy()
    values = graphsure.denoise(cells, **QUICK).values
    pd.testing.assert_frame_equal(cells.obs, before)
    assert list(values.obs["kind"]) == list(before["kind"])
    assert list(values.var["symbol"]) == ["A", "B"]
    assert values.uns["note"] == "kept"
    assert np.array_equal(values.layers["input"], cells.X)
    assert rmse(values.X[:, 0], truth) < rmse(noisy, truth)


def test_a_check_gives_its_verdict(sensors):
    made = graphsure.check(sensors[1], report=False)
    assert made.verdict == "helps"
    assert made.rmse < min(made.rivals.values())
    assert str(made)
