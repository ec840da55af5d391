"""Scripts for either package. `oracle/euromod python-answers` writes what EUROMOD's gives.

The project has its systems out of order in the file, ids in upper case, and constants, indices and
taxes whose names, groups and cells are easy to get wrong.
"""

from importlib import import_module
from itertools import product

import polars as pl

DATASET = "tc_2016_a1"

# A name, a group and a value. spinec gives the same for these, without a warning.
SAME = [
    ("$Plain", "", "50"),
    ("$Plain", "", "24#y"),
    ("$Plain", "", "2*3"),
    ("$grouped", "2", "50"),
    ("$twice", "", "50"),
    ("$twice", "4", "50"),
    ("$cond", "3", "50"),
    ("$padded", "7", "50"),
    ("$Mixed", "", "50"),
    ("$mixed", "", "50"),
    ("$changed", "", "50"),
    ("$changed", "", "5*10"),
    ("$extra", "", "50"),
    ("$extra", "", "5*10"),
    ("$f_CPI", "2018", "50"),
    ("$f_CPI", "2016", "50"),
    ("$f_b", "2018", "1.5"),
    ("$tco_t_VAT_014", "2018", "0.3"),
    ("$tco_t_VAT_011_2016", "2018", "50"),
    ("$tco_t_VAT_011_C2003", "2018", "50"),
]

# EUROMOD ignores each of these. spinec gives what EUROMOD does for the second.
IGNORED = {
    ("$plain", "", "50"): ("$Plain", "", "50"),
    ("Plain", "", "50"): ("$Plain", "", "50"),
    ("$grouped", "", "50"): ("$grouped", "2", "50"),
    ("$cond", "", "50"): ("$cond", "3", "50"),
    ("$padded", "07", "50"): ("$padded", "7", "50"),
    ("$EXTRA", "", "50"): ("$extra", "", "50"),
    ("$f_cpi", "2018", "50"): ("$f_CPI", "2018", "50"),
    ("$f_CPI", "", "0.5"): ("$f_CPI", "2018", "50"),
    ("$tco_t_VAT_014", "", "0.3"): ("$tco_t_VAT_014", "2018", "0.3"),
    ("$tco_t_vat_014", "2018", "0.3"): ("$tco_t_VAT_014", "2018", "0.3"),
    ("$tco_t_VAT_014", "2018", "30%"): ("$tco_t_VAT_014", "2018", "0.3"),
    ("$tco_t_VAT_011", "2016", "50"): ("$tco_t_VAT_011_2016", "2018", "50"),
    ("$tco_t_VAT_011_c2003", "2018", "50"): ("$tco_t_VAT_011_C2003", "2018", "50"),
    ("$tco_t_VAT_011_2016", "", "50"): ("$tco_t_VAT_011_2016", "2018", "50"),
}

# EUROMOD gives neither the baseline nor spinec's result, or spinec's has no counterpart.
OTHERWISE = [
    ("$f_b", "2018", "1,5"),
    ("$tco_t_VAT_011", "2018", "50"),
    ("$extstat_amount_bch", "", "50"),
    ("Condition", "3", "{dag > 50}"),
]


def run(country, overwrite=None, system="TC_2018"):
    """The one person's row, and the warnings."""
    constants = {overwrite[:2]: overwrite[2]} if overwrite else None
    data = country.load_data(DATASET)
    result = country[system].run(data, DATASET, constants, verbose=False, addons=["EXTRA"])
    return [round(value, 9) for value in result.outputs[0].iloc[0]], result.errors


def tables(country):
    def row(factor):
        years = [[it.year, getattr(it, "value", None)] for it in factor.values]
        return [factor.ID, getattr(factor, "coicopVersion", ""), years]

    return [
        [list(table.keys()), [row(it) for it in table]]
        for table in (country.upratefactors, country.ct_factors)
    ]


def ids(country):
    system = country["TC_first"]
    function = system.policies[1].functions[0]
    parts = [system, system.datasets[0], country.datasets[0], function, function.parameters[0]]
    names = ["ID", "sysID", "dataID", "polID", "funID", "parID", "order"]
    return [[str(getattr(part, name, None)) for name in names] for part in parts]


def parents(country):
    system = country["TC_2018"]
    policy, shared = system.policies[2], country.policies[0]
    function = system.policies[0].functions[0]
    parts = [system, system.datasets[0], country.datasets[0], country.extensions[0], policy]
    parts += [policy.extensions[0], function, function.parameters[0], shared, shared.functions[0]]
    parts += [country.get_switch_value()[0], country.ct_factors[0]]
    return [
        [type(getattr(part, name, None)).__name__ for name in ("parent", "parentSystem")]
        for part in parts
    ]


def filtered(package, country):
    keep = import_module(f"{package}.container").filter
    return [
        [it.name for it in keep(country["TC_2018"].policies, {"A": a, "B": b})]
        for a, b in product([False, True], repeat=2)
    ]


def with_a_year_assigned(country):
    country.upratefactors["$f_b"].values["2018"].value = "1.5"
    return run(country)


def with_a_name_assigned_elsewhere(country):
    country["TC_last"].policies[0].functions[2].parameters[0].name = "$unused"
    return run(country)


def odd_frames(country):
    """Ways to say that `dec` is 1."""
    data = country.load_data(DATASET)
    one, of_polars = data.assign(dec=1), pl.DataFrame(data.assign(dec=1).to_dict("list"))
    frames = [one.astype({"dec": kind}) for kind in ["Int8", bool, str, object, "category"]]
    frames += [of_polars.cast({"dec": kind}) for kind in [pl.UInt32, pl.Boolean, pl.Decimal(5, 1)]]
    return [*frames, data.assign(DEC=1)]


def sum_with_dec(country, frame):
    return round(country["TC_2018"].run(frame, DATASET, verbose=False).outputs[0]["d_s"][0], 9)


def answers(package, project):
    def country():
        return import_module(package).Model(str(project))["TC"]

    return {
        "baseline": run(country())[0],
        "overwrites": {" ".join(it): run(country(), it)[0] for it in [*SAME, *IGNORED, *OTHERWISE]},
        "systems": [it.name for it in country().systems],
        "tables": tables(country()),
        "ids": ids(country()),
        "parents": parents(country()),
        "filtered": filtered(package, country()),
        "odd columns": [sum_with_dec(country(), it) for it in odd_frames(country())],
        "a year assigned": with_a_year_assigned(country())[0],
        "a name assigned elsewhere": with_a_name_assigned_elsewhere(country())[0],
    }
