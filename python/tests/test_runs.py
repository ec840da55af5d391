"""Runs, and the changes that reach them."""

import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import polars as pl
import pytest
from conftest import DATASET, MODEL, total

import spinec


def test_frames_hold_the_files_unrounded(system, data, tmp_path, capfd):
    before = data.copy()
    system.run(data, DATASET)
    capfd.readouterr()
    simulation = system.run(data, f"{DATASET}.txt", outputpath=tmp_path)
    assert simulation.output_filenames == ["UG_2018_reform_std.txt", "UG_2018_reform_std_hh.txt"]
    for name, frame in simulation.outputs.items():
        written = pd.read_csv(tmp_path / name, sep="\t")
        assert list(frame.columns) == list(written.columns) and set(frame.dtypes) == {
            np.dtype(float)
        }
        assert 0 < (frame - written).abs().max().max() <= 0.005 + 1e-9
    output = simulation.outputs[0]
    assert np.allclose(
        output.tva_s.groupby(output.idhh).sum(),
        0.18 * output.il_exp_vat01.groupby(output.idhh).sum(),
        rtol=1e-12,
    )
    assert data.equals(before) and simulation.errors == [] and capfd.readouterr() == ("", "")


def test_polars_and_files_give_the_same(system, data):
    file = MODEL / "Input" / f"{DATASET}.txt"
    exact = pd.read_csv(file, sep="\t", converters=dict.fromkeys(data.columns, float))
    expected = system.run(exact).outputs[0]
    output = system.run(pl.DataFrame(exact.to_dict("list"))).outputs[0]
    assert isinstance(output, pl.DataFrame) and np.array_equal(
        output.to_numpy(), expected.to_numpy()
    )
    assert system.run(file).outputs[0].equals(expected)


def test_a_constant_takes_an_amount_or_a_formula(system, data):
    plain = total(system.run(data, DATASET).outputs[0], "bch_s")
    overwritten = system.run(data, DATASET, {("$child_benefit_amount", ""): "240000#y"})
    assert total(overwritten.outputs[0], "bch_s") == pytest.approx(2 * plain)
    system.policies.find("functions.parameters.name", "child_benefit_amount", True)[0].value = 5000
    assert total(system.run(data, DATASET).outputs[0], "bch_s") == pytest.approx(plain / 2)
    formula = system.run(data, DATASET, {"$child_benefit_amount": "300000 * $tin_rate1"})
    assert total(formula.outputs[0], "bch_s") == pytest.approx(3 * plain)


def test_assignments_change_later_runs_and_not_the_xml(uganda, system, data):
    files = {it: it.read_bytes() for it in (MODEL / "XMLParam").rglob("*.xml")}
    plain = system.run(data, DATASET).outputs[0]
    system.policies["bch_ug"].functions[0].parameters["Comp_Cond"].value = "{dag<5}"
    system.policies["tva_ug"].switch = "off"
    uganda.upratefactors["$f_CPI_Overall"].values["2018"].value = "316.18"
    output = system.run(data, DATASET, {("$rental_rate", ""): "4 * $nssf_employer_rate"}).outputs[0]
    assert output.bch_s.sum() == 10_000 * (data.dag < 5).sum()
    assert plain.tva_s.sum() > 0 and "tva_s" not in output
    assert np.allclose(output.yem, 2 * data.yem)
    assert output.tpr_s.sum() > 2 * plain.tpr_s.sum()
    assert all(it.read_bytes() == content for it, content in files.items())


def test_a_policy_that_does_not_apply_can_be_filled_in(uganda, system, data):
    baseline = uganda["UG_2018"]
    own, model = (it.policies["bch_ug"] for it in (baseline, system))
    own.switch = own.functions[0].switch = "on"
    for parameter, like in zip(
        own.functions[0].parameters, model.functions[0].parameters, strict=True
    ):
        parameter.value = like.value.replace("$child_benefit_amount", "10000")
    output = baseline.run(data, requested_vars=["bch_s"], suppress_other_output=True).outputs
    assert list(output.keys()) == ["custom_output.txt"]
    assert output[0].equals(system.run(data).outputs[0][["bch_s", "idperson"]])


def test_a_break_ends_the_spine_and_an_addon_joins_it(system, data):
    function = system.policies["tscee_ug"].functions[-1]
    (output,) = system.run(data, breakfun_id=function.funID).outputs
    assert output.tscee_s.sum() > 0 and "tscer_s" not in output and "ils_dispy" in output
    assert "metr" in system.run(data, addons=["METR"]).outputs[-1]


def test_faults_are_typed_and_have_their_place(system, data):
    with pytest.raises(spinec.UsageError, match=r"Did you mean \$vat_rate"):
        system.run(data, DATASET, {("$vat_rat", ""): "0.2"})
    with pytest.raises(ValueError, match="has no group"):
        system.run(data, DATASET, {("$vat_rate", "2018"): "0.2"})
    with pytest.raises(ValueError, match="there is no extension XYZ"):
        system.run(data, DATASET, switches=[("XYZ", True)])
    with pytest.raises(spinec.RunError) as failure:
        system.run(data, DATASET, {"$tin_limit1": 9e5})
    assert failure.value.place.startswith("tin_ug/SchedCalc") and failure.value.household
    system.policies["tva_ug"].functions[0].parameters["Formula"].value = "il_exp_vat1 * 2"
    with pytest.raises(spinec.ModelError, match="il_exp_vat01") as fault:
        system.run(data, DATASET)
    assert (fault.value.policy, fault.value.parameter) == ("tva_ug", "Formula") and fault.value.line


@pytest.mark.parametrize(
    ("cell", "words"),
    [(np.nan, "missing"), (None, "missing"), (np.inf, "infinite"), ("many", "not a number")],
)
def test_a_bad_cell_is_named(system, data, cell, words):
    data["yem"] = data.yem.astype(float if isinstance(cell, float) else object)
    data.loc[7, "yem"] = cell
    with pytest.raises(spinec.DataError, match=words) as fault:
        system.run(data)
    assert (fault.value.row, fault.value.column) == (7, "yem")


def test_frames_are_read_as_files_are(system, data):
    expected = system.run(data).outputs[0]
    odd = data.assign(note="text", dgn=data.dgn.astype(bool), dag=data.dag.astype(str))
    odd = odd.assign(yem=data.yem.where(data.yem != 0).astype("Float64")).rename(
        columns={"dwt": "DWT"}
    )
    odd.index = odd.index[::-1]
    simulation = system.run(odd, verbose=False, missing_as_zero=True)
    assert simulation.outputs[0].equals(expected) and "in yem" in simulation.errors[0]
    assert odd.yem.isna().any()
    with pytest.raises(spinec.DataError, match="has rows further up too"):
        system.run(data.sort_values("dag"))
    with pytest.raises(spinec.DataError, match="no rows"):
        system.run(data.iloc[:0])
    with pytest.raises(spinec.DataError, match="no column idhh"):
        system.run(data.drop(columns="idhh"))
    with pytest.raises(TypeError):
        system.run(data.to_numpy())


def test_threads_can_share_a_system(system, data):
    def cost(amount):
        return total(
            system.run(data, DATASET, {"$child_benefit_amount": amount}).outputs[0], "bch_s"
        )

    with ThreadPoolExecutor(4) as threads:
        costs = list(threads.map(cost, range(1, 13)))
    assert costs == pytest.approx([costs[0] * amount for amount in range(1, 13)])


@pytest.mark.skipif(os.name == "nt", reason="it sends itself a signal")
def test_ctrl_c_ends_long_work_and_leaves_the_survey_usable(system, data):
    # A shell starts background jobs with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    prepared = system.prepare(data)
    # The timer can fire only if the work lets go of the interpreter.
    threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        prepared.sweep({"$vat_rate": "0..1:100000"}, also=["recipients.bch_s"])
    assert prepared.run().outputs[0].equals(system.run(data).outputs[0])
