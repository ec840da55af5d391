"""`reform`, which applies a text to a system for one call."""

import pytest
from conftest import DATASET

from spinec.errors import ModelError

CHILD_BENEFIT = """\
spinec 1
variable bchun_s
policy bchun_ug after=boa_ug
  DefConst
    $bchun_amount = 15000#m
  BenCalc
    Comp_Cond[1] = {dag<5}
    Comp_perElig[1] = $bchun_amount
    Output_Var = bchun_s
    TAX_UNIT = tu_household_ug
amend ildef_ug
  DefIl for ils_bensim
    bchun_s = +
  DefIl for ils_bch
    bchun_s = +
end
"""


@pytest.fixture
def child(tmp_path):
    file = tmp_path / "child.txt"
    file.write_text(CHILD_BENEFIT)
    return file


def test_a_reform_holds_for_one_run_and_follows_its_file(uganda, data, child):
    system, children = uganda["UG_2018"], (data.dag < 5).sum()
    run = system.run(data, reform=child)
    assert run.outputs[0].bchun_s.sum() == 15000 * children
    assert run.output_filenames[0] == "UG_2018+child_std.txt"
    assert "bchun_s" not in system.run(data).outputs[0]
    overwritten = system.run(data, DATASET, {"$bchun_amount": "2 * 3"}, reform=child)
    assert overwritten.outputs[0].bchun_s.sum() == 6 * children
    child.write_text(CHILD_BENEFIT.replace("15000", "7"))
    assert system.run(data, reform=[str(child)]).outputs[0].bchun_s.sum() == 7 * children


def test_the_baseline_is_without_the_reform(uganda, data, child):
    system, cost = uganda["UG_2018"], 12 * data.dwt[data.dag < 5].sum()
    measured = system.prepare(data, reform=child).measure()
    assert measured["net_cost"] == pytest.approx(15000 * cost)
    rows = system.sweep(data, DATASET, {"$bchun_amount": [1, 2]}, baseline=system, reform=child)
    assert list(rows.net_cost) == pytest.approx([cost, 2 * cost])


@pytest.mark.parametrize(
    ("old", "new", "line"), [("{dag<5}", "{dagg<5}", 7), ("after=boa_ug", "after=boa", 3)]
)
def test_a_fault_has_its_line_in_the_reform(uganda, data, child, old, new, line):
    child.write_text(CHILD_BENEFIT.replace(old, new))
    with pytest.raises(ModelError) as fault:
        uganda["UG_2018"].run(data, reform=child)
    assert (fault.value.file, fault.value.line) == (str(child), line)
