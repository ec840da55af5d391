"""The settings of the system and its dataset, and what happens to the data before the spine."""

from generator.draft import INCOMES, TRAITS, Draft, Function
from generator.formulas import begin

DATASETS = ["tc_*", "tc_2016_a1", "TC_20??_a1", "*"]
OTHER_DATASETS = ["other*", "tc_2019_a1", "training_data", "tc_20??_hhot"]
FACTORS = ["$f_cpi", "$f_wage", "1.25", "1", "0.9"]


def settings(draft: Draft) -> None:
    dice = draft.dice
    system = "system TC_2018 Year=2018"
    dataset = f"dataset tc_2016_a1 YearCollection=2016 YearInc={dice.pick(2016, 2016, 2017)}"
    dataset += f" ReadXVariables=yes UseCommonDefault={dice.yes_no()}"
    if dice.chance(0.25):
        system += f" ExchangeRateEuro=7.45 CurrencyOutput={dice.pick('euro', 'national')}"
        system += f" CurrencyParam={dice.pick('euro', 'national')}"
        dataset += f" Currency={dice.pick('euro', 'national')}"
    draft.settings += [
        system,
        dataset,
        "index $f_cpi 2016=100 2017=105.6 2018=108.4",
        "index $f_wage 2016=512 2017=540 2018=577.5",
        "nonmonetary idhh idperson idpartner idmother idfather dct dyr ddilv sel_s",
        "nonmonetary " + " ".join(TRAITS),
        "monetary yot ytt " + " ".join(INCOMES),
    ]
    if not draft.core and dice.chance(0.4):
        draft.extensions = ["EXA", "EXB"]
        draft.settings += [f"extension {it} {dice.pick('on', 'off')}" for it in draft.extensions]


def datasets(function: Function, *, fits: bool) -> None:
    dice = function.dice
    patterns = dice.some(OTHER_DATASETS, 0 if fits else 1, 2) + dice.some(DATASETS, fits, fits)
    for pattern in dice.sample(patterns, len(patterns)):
        function.set("Dataset", pattern)


def set_default(draft: Draft, *, fits: bool) -> None:
    dice, writer = draft.dice, begin(draft, "SetDefault", queries=False, footnotes=False)
    datasets(writer.function, fits=fits)
    for name in ["yot", *dice.some(["ypr", "bun", "lhw"], 0, 2)]:
        writer.function.set(name, dice.pick("yem", "yse * 0.1 + 5", "$f_cpi", writer.number()))
    writer.maybe_run_condition()
    if fits and "yot" not in draft.money:
        draft.money.append("yot")


def for_each_dataset(draft: Draft) -> None:
    """Defaults and uprating, some of them meant for other data."""
    dice = draft.dice
    for _ in range(dice.pick(0, 0, 1, 1, 2, 3)):
        set_default(draft, fits=dice.chance(0.6))
    for fits in dice.pick(*[[True], [False, True], [True, False]] * 4, [True, True]):
        uprate(draft, fits=fits)


def uprate(draft: Draft, *, fits: bool) -> None:
    dice, writer = draft.dice, begin(draft, "Uprate", queries=False, footnotes=False)
    function, factors = writer.function, FACTORS.copy()
    if dice.chance(0.1):
        factors.append("$HICP")
    datasets(function, fits=fits)
    function.maybe(0.15, "DBYearVar", "dyr")
    if dice.chance(0.3):
        function.set("Factor_Name", "local", 1)
        function.set("Factor_Value", dice.pick(1.1, 0.75), 1)
        factors.append("local")
    function.maybe(0.8, "Def_Factor", *factors)
    function.set("WarnIfNoFactor", "yes" if dice.chance(0.1) else "no")
    if dice.chance(0.08):
        function.set("WarnIfNonMonetary", dice.yes_no())
        function.set("lhw", "1.1")
    for group, name in enumerate(dice.some(INCOMES, 0, 4), 1):
        if dice.chance(0.3):
            split = dice.pick("{dag>=40}", "{dgn=1}", "({les>4} & {dag>17})")
            for side, condition in enumerate([split, f"!{split}"][: dice.pick(1, *[2] * 9)]):
                function.set("Factor_Condition", condition, group * 10 + side)
                function.set(name, dice.choice(factors), group * 10 + side)
        else:
            function.set(name, dice.choice(factors))
    if dice.chance(0.35):
        function.set("RegExp_Def", dice.pick("x01[0-9]+", "x0.11", "^x[0-9]{4}$"), 2)
        function.set("RegExp_Factor", dice.choice(factors), 2)
        if dice.chance(0.4):
            function.set("RegExp_Condition", "{drg<3}", 2)
    if dice.chance(0.3):
        aggregate(function)
        if fits and "ytt" not in draft.money:
            draft.money.append("ytt")
    writer.maybe_run_condition(0.06)


def aggregate(function: Function) -> None:
    function.set("AggVar_Name", "ytt", 3)
    function.set("AggVar_Part", "yem", 3)
    function.set("AggVar_Part", function.dice.pick("yiy", "yiy", "poa"), 3)
    function.maybe(0.7, "AggVar_Tolerance[3]", 0.01, 5000)
