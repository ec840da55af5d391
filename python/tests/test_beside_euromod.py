"""A script gives what it does with EUROMOD's package, or a warning says that it does not."""

import contextlib
import json
import pickle
import shutil
from pathlib import Path

import pytest
from beside_euromod import questions
from beside_euromod.questions import DATASET, IGNORED, OTHERWISE, SAME, run

import spinec
from spinec import EuromodWarning, Model

FOLDER = Path(questions.__file__).parent
ANSWERS = json.loads((FOLDER / "answers.json").read_text("utf-8"))

pytestmark = pytest.mark.filterwarnings("error::spinec.EuromodWarning")


@pytest.fixture
def country():
    return Model(FOLDER / "project")["TC"]


def in_euromod(overwrite):
    return ANSWERS["overwrites"][" ".join(overwrite)]


def about_euromod(warnings):
    return [warning for warning in warnings if "EUROMOD" in warning]


@pytest.mark.parametrize("overwrite", [None, *SAME], ids=str)
def test_an_overwrite_that_euromod_takes_gives_its_result(country, overwrite):
    row, warnings = run(country, overwrite)
    assert row == (in_euromod(overwrite) if overwrite else ANSWERS["baseline"])
    assert about_euromod(warnings) == []


@pytest.mark.parametrize("overwrite", IGNORED, ids=str)
def test_an_overwrite_that_euromod_ignores_works_with_a_warning(country, overwrite):
    row, warnings = run(country, overwrite)
    assert in_euromod(overwrite) == ANSWERS["baseline"] != row == in_euromod(IGNORED[overwrite])
    assert warnings[0].startswith(f"{overwrite[:2]}: EUROMOD would ignore this overwrite")


@pytest.mark.parametrize("overwrite", OTHERWISE, ids=str)
def test_any_other_difference_in_an_overwrite_has_a_warning(country, overwrite):
    row, warnings = run(country, overwrite)
    assert row != in_euromod(overwrite)
    assert warnings[0].startswith(f"{overwrite[:2]}: EUROMOD would ")


def test_the_warning_is_printed_with_the_key_that_euromod_wants(country, capsys):
    system, data = country["TC_2018"], country.load_data(DATASET)
    system.run(data, DATASET, {("$GROUPED", ""): "5"})
    assert "For EUROMOD, write ('$grouped', '2')" in capsys.readouterr().out
    assert about_euromod(system.prepare(data).run({("$plain", ""): "5"}).errors)
    # EUROMOD's package refuses a bare name, so no script for it has one.
    assert not about_euromod(system.run(data, DATASET, {"$grouped": 5}).errors)


def test_assignments_that_work_otherwise_in_euromod_have_a_warning(country):
    row, warnings = questions.with_a_name_assigned_elsewhere(country)
    assert row == ANSWERS["baseline"] != ANSWERS["a name assigned elsewhere"]
    assert "would change it in TC_2018 too" in warnings[0]
    assert not about_euromod(run(country, system="TC_last")[1])
    row, warnings = questions.with_a_year_assigned(country)
    assert row == in_euromod(("$f_b", "2018", "1.5")) != ANSWERS["a year assigned"]
    assert "loses the value that is assigned to $f_b for 2018" in warnings[0]


def test_columns_that_euromod_passes_over_have_a_warning(country):
    for frame, theirs in zip(questions.odd_frames(country), ANSWERS["odd columns"], strict=True):
        warns = pytest.warns(EuromodWarning, match="would take (dec|DEC) as absent")
        # It is added to an index of 1.105.
        with contextlib.nullcontext() if theirs == 2.105 else warns:
            assert questions.sum_with_dec(country, frame) == 2.105


def test_list_groups_alone_have_a_warning(country):
    result = country["TC_2018"].run(country.load_data(DATASET), requested_ilgroups=["*"])
    assert "ignores requested_ilgroups alone" in result.errors[0]


def test_a_tax_is_assigned_in_its_own_coicop_version(country):
    other, own = country.ct_factors[1:3]
    other.values["2018"].value = "8%"
    # b_s has 100 times the dataset's version of that tax, and e_s 100 times the other.
    expected = ANSWERS["baseline"].copy()
    expected[6] += 1
    assert run(country)[0] == pytest.approx(expected)
    own.values["2018"].value = 0.07
    expected[3] += 2
    assert run(country)[0] == pytest.approx(expected)


def test_positions_of_systems_stay_and_warn_where_euromod_has_another(country):
    systems, ours = country.systems, ["TC_first", "TC_2018", "TC_last"]
    assert ANSWERS["systems"] == ["TC_2018", "TC_first", "TC_last"]
    for choose, expected in [
        (lambda: [country[0].name], ours[:1]),
        (lambda: [systems[-2].name], ours[1:2]),
        (lambda: [it.name for it in systems[1:]], ours[1:]),
        (lambda: [it.name for it in systems], ours),
        (lambda: [it.name for it in systems.values()], ours),
        (lambda: [name for name, _ in systems.items()], ours),
        (lambda: list(systems.keys()), ours),
        (lambda: [systems.find("name", "TC_")[0].name], ours[:1]),
        (lambda: [it.parent.name for it in systems.find("policies.name", "tax", True)], ours),
    ]:
        with pytest.warns(EuromodWarning, match="EUROMOD's package gives .*TC_") as caught:
            assert choose() == expected
        assert [it.filename for it in caught] == [__file__]
    assert country[-1] is systems[2] is systems[2:][0] is country["TC_last"]
    assert [it.name for it in systems.find("name", "st$")] == ["TC_first", "TC_last"]
    assert "TC_last" in systems.keys() and country[-1] in systems and "TC_last" in repr(systems)  # noqa: SIM118
    assert len(country.get_switch_value()) == 6


def test_positions_of_countries_warn_where_the_folder_lists_them_otherwise(tmp_path, monkeypatch):
    project = shutil.copytree(FOLDER / "project", tmp_path / "project")
    other = shutil.copytree(project / "XMLParam/Countries/TC", project / "XMLParam/Countries/AA")
    (other / "TC.xml").rename(other / "AA.xml")
    monkeypatch.setattr("os.listdir", lambda _: ["TC", "AA"])
    model = Model(project)
    monkeypatch.undo()
    with pytest.warns(EuromodWarning, match="spinec gives AA here, and EUROMOD's package gives TC"):
        assert model[0].name == "AA"
    assert [it.name for it in model.countries] == ["AA", "TC"]


def test_find_warns_of_what_euromod_finds_in_any_letter_case(country):
    with pytest.warns(EuromodWarning, match="would find tax_tc too"):
        assert len(country.policies.find("name", "TAX", case_insentive=False)) == 0


def test_tables_ids_parents_and_filter_are_euromods(country):
    assert questions.tables(country) == ANSWERS["tables"]
    assert questions.ids(country) == ANSWERS["ids"]
    assert questions.filtered("spinec", country) == ANSWERS["filtered"]
    assert questions.parents(country) == ANSWERS["parents"]
    assert country["TC_2018"].datasets[0].parentSystem is country["TC_2018"]


def test_ids_compare_in_any_letter_case(country):
    system, data = country["TC_2018"], country.load_data(DATASET)
    function = pickle.loads(pickle.dumps(system.policies[1].functions[0]))
    functions, upper, lower = function.parent.functions, function.ID.upper(), function.ID.lower()
    own = function.ID
    assert (own == upper, own == lower, lower == own, own != lower) == (True, True, True, False)
    assert function.ID != functions[1].ID and function.ID in [lower] and function.ID in {upper}
    assert functions[lower] is functions[upper] and lower in functions.keys()  # noqa: SIM118
    for function_id in [upper, lower, function.funID, function.funID.lower()]:
        assert "b_s" not in system.run(data, breakfun_id=function_id, verbose=False).outputs[0]


def test_hasattr_never_raises(country):
    for name in ["Statistics", "StatisticsResult", "statistics", "calibrate", "introspect", "x"]:
        assert not hasattr(spinec, name)
    with pytest.raises(spinec.NotSupportedError, match="statistics templates"):
        _ = spinec.Statistics
    function = country["TC_2018"].policies[0].functions[0]
    addon = country.model.addons[0]
    parts = [country.model, country, addon, addon[0], function, function.parameters[0]]
    parts += [function.parent, function.parentSystem, country.policies[0], country.datasets[0]]
    names = {name for part in parts for name in dir(part)}
    assert all({hasattr(part, name) for name in names} == {True, False} for part in parts)
