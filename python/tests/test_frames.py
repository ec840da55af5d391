"""A frame gets the checks that a file gets, and may hold what a file may."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from conftest import DATASET

import spinec

TOO_LONG = "the identifier is too long to be held exactly"


def as_polars(frame):
    return pl.DataFrame({name: frame[name].to_numpy() for name in frame})


@pytest.fixture
def clustered(data):
    return data.assign(psu=(data.idhh - 1) // 10, area=data.dur.map({0: "rural", 1: "urban"}))


@pytest.fixture
def output(system, data):
    return system.run(data, DATASET).outputs[0]


@pytest.mark.parametrize("name", ["idhh", "idperson", "idmother"])
def test_long_identifiers_in_a_float32_are_refused(system, data, name):
    ids = (data[name] + 20_000_000).astype("float32")
    frames = [data.assign(**{name: ids.astype(it)}) for it in ["float32", "Float32", "category"]]
    for frame in [*frames, as_polars(frames[0])]:
        with pytest.raises(spinec.DataError, match=TOO_LONG) as fault:
            system.run(frame)
        assert (fault.value.row, fault.value.column) == (0, name)


def test_only_rounded_identifiers_are_refused(system, data, output):
    singles = data.astype({"idhh": "float32", "idperson": "float32"})
    assert system.run(singles).outputs[0].equals(output)
    assert system.run(data.assign(yem=np.float32(2**25))).errors == []
    with pytest.raises(spinec.DataError, match=TOO_LONG):
        system.run(data.assign(idhh=(data.idhh + 3000).astype("float16")))
    with pytest.raises(spinec.DataError, match=TOO_LONG):
        spinec.stats(output.assign(idhh=(output.idhh + 20_000_000).astype("float32")))


@pytest.mark.parametrize("last", [0, 255, 256, -1])
def test_whole_numbers_are_read_as_floats_are(system, data, last):
    whole = data.assign(yem=[0] * (len(data) - 1) + [last])
    output = system.run(whole, verbose=False).outputs[0]
    assert output.equals(system.run(whole.astype(float), verbose=False).outputs[0])
    assert np.array_equal(np.sign(output.yem), np.sign(whole.yem))


def test_a_gap_in_floats_is_found_in_any_block(system, data):
    zero, gap = (data.assign(yem=[0.0] * (len(data) - 1) + [it]) for it in [0.0, np.nan])
    with pytest.raises(spinec.DataError, match=f"row {len(data) - 1}: column yem: .* missing"):
        system.run(gap)
    filled = system.run(gap, verbose=False, missing_as_zero=True)
    assert filled.outputs[0].equals(system.run(zero).outputs[0]) and "1 in yem" in filled.errors[0]


def test_text_is_read_as_in_a_file(system, data, output):
    commas = data.assign(dwt=[repr(it).replace(".", ",") for it in data.dwt])
    assert system.run(commas).outputs[0].equals(output)

    def run_with(name, cell):
        frame = data.astype({name: object})
        frame.loc[frame.idhh == 1, name] = cell
        return system.run(frame, verbose=False)

    assert "`600.000` is read with a decimal point" in run_with("yem", "600.000").errors[0]
    assert "`2.56104E+11` is in scientific notation" in run_with("idhh", "2.56104E+11").errors[0]
    assert "16 digits" in run_with("idhh", 2016041200700101).errors[0]
    assert run_with("yem", 600.125).errors == []
    for cell, words in [("600,000", "ambiguous"), ("6_000", "not a number"), (".a", "missing")]:
        with pytest.raises(spinec.DataError, match=f"row 0: column yem: .*{words}"):
            run_with("yem", cell)


def test_a_partner_must_name_somebody_in_return(system, data):
    husband = data.index[data.idpartner > 0][0]
    data.loc[husband, "idpartner"] = 0
    (warning,) = system.run(data, verbose=False).errors
    assert "column idpartner: the partner names nobody in return (once" in warning


def test_an_output_is_checked_before_its_statistics(output):
    for frame, words in [
        (pd.concat([output, output]), "is in household 1 twice"),
        (pd.concat([output, output[["dwt"]]], axis=1), "there are two columns called dwt"),
        (output.assign(dwt=output.dwt.mask(output.index == 3)), "row 3: column dwt: .* missing"),
        (output.assign(idhh=output.idhh * 2.0**53), TOO_LONG),
        (output.iloc[:0], "no rows"),
    ]:
        with pytest.raises(spinec.DataError, match=words):
            spinec.stats(frame)
    with pytest.warns(UserWarning, match="has rows further up too"):
        assert spinec.stats(output.sort_values("dag")).equals(spinec.stats(output))


def test_the_design_comes_from_the_frame_as_it_would_from_a_file(system, clustered, tmp_path):
    file, design = tmp_path / "survey.txt", {"strata": "area", "cluster": "psu", "replicates": 20}
    clustered.to_csv(file, sep="\t", index=False)
    run = system.run(clustered, DATASET)
    expected = run.stats(survey=file, **design)
    assert not expected.standard_error.equals(run.stats(replicates=20).standard_error)
    households = clustered.groupby("idhh", as_index=False)[["psu", "area"]].first()
    for survey in [None, clustered, households, pl.DataFrame(households.to_dict("list"))]:
        assert run.stats(survey=survey, **design).equals(expected)
    solutions = [
        system.solve(clustered, DATASET, "$vat_rate", 0.1, 0.3, survey=it, **design).report
        for it in [None, file]
    ]
    assert solutions[0].equals(solutions[1])
    clustered["psu"] = 1
    assert run.stats(**design).equals(expected)


def test_a_fault_of_the_design_has_its_true_cause(system, data, clustered, output):
    design = {"cluster": "psu", "replicates": 20}
    with pytest.raises(spinec.DataError, match="the survey's frame: no column psu"):
        system.run(data).stats(**design)
    with pytest.raises(spinec.DataError, match="no column psu; name the survey .* with survey="):
        spinec.stats(output, **design)
    with pytest.raises(spinec.DataError, match="row 0: column psu: the value is missing"):
        spinec.stats(output, survey=clustered.assign(psu=None), **design)


@pytest.mark.parametrize("dtype", [object, "string", "category"])
def test_groups_may_be_words(clustered, output, dtype):
    area = clustered.area.mask(clustered.idhh == 1)
    figures = spinec.stats(output.assign(area=area.astype(dtype)), by="area")
    populations = figures[figures.measure == "population"].dropna(subset="group")
    expected = clustered.dwt.groupby(area.fillna("(blank)")).sum()
    assert dict(zip(populations.group, populations.value, strict=True)) == pytest.approx(
        expected.to_dict()
    )
