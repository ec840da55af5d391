"""Walking through a model."""

import pickle

import pytest
from conftest import MODEL

import spinec
from spinec import Model


def test_parts_are_found_by_position_key_name_and_iteration(uganda, system):
    assert uganda[2] is uganda["UG_2018"] is uganda.systems["ug_2018"]
    policy = system.policies["bch_ug"]
    assert policy is system.policies[policy.ID] is system.policies[policy.polID]
    assert policy.ID == system.ID + uganda.policies["bch_ug"].ID
    assert [it.name for it in system.policies[-2:]] == ["output_std_ug", "output_std_hh_ug"]
    assert (policy.switch, uganda["UG_2018"].policies["bch_ug"].switch) == ("on", "n/a")
    parameter = policy.functions[0].parameters["Comp_perElig[1]"]
    assert (parameter.group, parameter.value) == ("1", "$child_benefit_amount")
    assert parameter.spineOrder.startswith(f"{policy.order}.1.")
    assert [it.name for it in system.bestmatch_datasets] == ["ug_2016_synthetic"]
    assert uganda.upratefactors["$f_CPI_Overall"].values["2016"].value == "158.09"
    assert uganda.model.addons["METR"].get_applicable_systems(system)[0].is_applicable("UG_2016")


def test_find_looks_in_parts(system):
    pattern = r"^\$vat_rate$"
    assert [it.name for it in system.policies.find("functions.parameters.name", pattern)] == [
        "constdef_ug"
    ]
    assert system.policies.find("functions.parameters.name", pattern, True)[0].value == "0.18"


def test_wrong_and_ambiguous_names_are_explained(uganda, system):
    with pytest.raises(KeyError, match="Did you mean UG_2018"):
        uganda["UG_218"]
    with pytest.raises(KeyError, match="several are called ArithOp"):
        system.policies["tex_ug"].functions["ArithOp"]
    with pytest.raises(spinec.ModelError, match="not a EUROMOD project"):
        Model(MODEL / "Input")
    assert spinec.is_valid_model(MODEL) and not spinec.is_valid_model(MODEL / "Input")


def test_what_is_left_out_says_so(system):
    with pytest.raises(NotImplementedError, match="statistics templates"):
        from spinec import Statistics  # noqa: F401
    with pytest.raises(NotImplementedError, match="calibration"):
        from spinec.calibrate import calibrate_expression  # noqa: F401
    with pytest.raises(spinec.NotSupportedError, match="year cannot be assigned"):
        system.year = "2019"
    with pytest.raises(ValueError, match="on, off, n/a"):
        system.policies["tin_ug"].switch = "of"


def test_objects_print_their_content(uganda, system):
    assert "UG_2018_reform" in repr(uganda) and "year: '2018'" in repr(system)
    assert "bch_ug" in repr(system.policies) and "Universal child benefit" in repr(system.policies)
    function = system.policies["bch_ug"].functions[0]
    function.parameters[0].value = "{dag<18}"
    assert "{dag&lt;18}" in function.parameters._repr_html_()


def test_a_changed_system_can_be_sent_to_another_process(system, data):
    system.policies["bch_ug"].switch = "off"
    expected = system.run(data).outputs[0]
    assert pickle.loads(pickle.dumps(system)).run(data).outputs[0].equals(expected)
