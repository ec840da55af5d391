"""Statistics, sweeps and solving, from the XML and from a built file."""

import subprocess
import sys
from pathlib import Path

import pandas as pd
import polars as pl
import pytest
from conftest import DATASET, MODEL, total

import spinec


def test_statistics_agree_with_weighted_sums(uganda, system, data):
    baseline, reform = uganda["UG_2018"].run(data), system.run(data)
    figures = reform.stats(baseline).set_index("measure").value
    assert figures["net_cost"] == pytest.approx(12 * total(reform.outputs[0], "bch_s"))
    plain = spinec.stats(reform.outputs[0], by="dur")
    populations = plain[plain.measure == "population"].set_index("group").value
    assert populations["1"] == pytest.approx(data.dwt[data.dur == 1].sum())
    assert "synthetic" in reform.stats().attrs["remarks"][0]


def test_a_prepared_survey_gives_what_single_runs_give(system, data):
    prepared = system.prepare(data, DATASET)
    kept = data.copy()
    data["yem"] = 0
    for constants in [{}, {"$tin_rate3": "40%"}, {"$tin_rate3": "40%", "$vat_rate": 0.2}, {}]:
        expected = system.run(kept, DATASET, constants).outputs[0]
        assert prepared.run(constants).outputs[0].equals(expected)
        assert (
            prepared.run(constants, ["tin_s", "dwt"]).outputs[0].equals(expected[["tin_s", "dwt"]])
        )
    assert prepared.constants({"$vat_rate": "20%"})["$vat_rate"] == 0.2
    cost = prepared.measure({"$child_benefit_amount": 15_000})["net_cost"]
    assert cost == pytest.approx(6 * total(expected, "bch_s"))


def test_sweeps_and_solutions_have_their_closed_forms(uganda, system, data):
    output, baseline = system.run(data).outputs[0], uganda["UG_2018"]
    cost = 12 * total(output, "bch_s")
    grid = system.sweep(data, DATASET, {"$child_benefit_amount": "0..20000:3"}, baseline=baseline)
    assert list(grid.net_cost) == pytest.approx([0, cost, 2 * cost])
    table = pd.DataFrame({"$child_benefit_amount": [0, 10_000, "240000#y"]})
    assert system.sweep(data, DATASET, table, baseline=baseline).equals(grid)
    solution = system.solve(data, DATASET, "$vat_rate", 0.18, 0.6, baseline=baseline)
    assert solution.value == pytest.approx(0.18 + cost / 12 / total(output, "il_exp_vat01"))
    assert solution.is_met and solution.constants == {"$vat_rate": solution.value}


def test_a_frame_of_scenarios_is_read_as_a_table_is(uganda, system, data):
    cost, baseline = 12 * total(system.run(data).outputs[0], "bch_s"), uganda["UG_2018"]
    table = pd.DataFrame(
        {"Unnamed: 0": [0, 1, 2], "$child_benefit_amount": [None, 5000, True], "notes": "x"},
        index=["As now", "Half", "One"],
    )
    table.loc["Total"] = [3, 5001, ""]
    with pytest.warns(UserWarning, match="row 3: the row is taken for a total"):
        rows = system.sweep(data, DATASET, table, baseline=baseline)
    assert list(rows.scenario) == ["As now", "Half", "One"]
    assert list(rows["$child_benefit_amount"]) == [10_000, 5000, 1]
    assert list(rows.net_cost) == pytest.approx([cost, cost / 2, cost / 10_000])
    named = pl.DataFrame({"name": ["a", "b"], "$child_benefit_amount": [None, 0]})
    assert list(system.sweep(data, DATASET, named).net_cost) == pytest.approx([0, -cost])
    with pytest.raises(spinec.UsageError, match="row 0: .*`37,500` is ambiguous"):
        system.sweep(data, DATASET, pd.DataFrame({"$child_benefit_amount": ["37,500"]}))


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ([30_000, "37,500"], "`37,500` is read as the separate values 37 and 500"),
        (["235,500"], "235 and 500"),
        ("37,500", "37 and 500"),
        ("2820000#y..3600000:3", "only one end has #y"),
    ],
)
def test_values_that_may_be_meant_otherwise_get_a_warning(system, data, values, words):
    with pytest.warns(UserWarning, match=words):
        rows = system.sweep(data, DATASET, {"$child_benefit_amount": values})
    assert any(words in it for it in rows.attrs["warnings"])


@pytest.mark.filterwarnings("error")
def test_numbers_in_a_list_are_beyond_doubt(system, data):
    rows = system.sweep(data, DATASET, {"$child_benefit_amount": [37, 500]})
    assert list(rows["$child_benefit_amount"]) == [37, 500]
    with pytest.raises(UserWarning, match="only one end has #y"):
        system.solve(data, DATASET, "$child_benefit_amount", "1200#y", 50_000)


def test_a_built_file_needs_no_rust(system, data, tmp_path, monkeypatch):
    command = Path(sys.executable).with_name("spinec")
    subprocess.run(
        [command, "build", MODEL, "--system", system.name, "--output", tmp_path / "ug"], check=True
    )
    expected = system.run(data, DATASET, {"$vat_rate": 0.2}).outputs[0]
    monkeypatch.setenv("RUSTC", "absent")
    built = spinec.Simulator(next(tmp_path.glob("ug*")))[system.name]
    assert built.run(data, DATASET, {("$vat_rate", ""): "20%"}).outputs[0].equals(expected)
    assert built.solve(data, None, "$vat_rate", 0, 1).value == pytest.approx(0.18)
    with pytest.raises(spinec.RunError, match="no simulator"):
        spinec.Simulator(sys.executable)
