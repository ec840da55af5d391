"""The functions that look at, or change, the whole population."""

from generator.draft import Draft
from generator.formulas import begin, begin_on_unit

STATISTICS = "Sum Mean Median Decile Quintile Count PosCount NegCount Min Max"
WHO = ["one", "one_adult", "all", "all_adults"]


def totals(draft: Draft) -> None:
    dice, writer = draft.dice, begin_on_unit(draft, "Totals", plain=True)
    function, as_variables = writer.function, dice.chance(0.25)
    amounts = list(dict.fromkeys(draft.income() for _ in range(dice.randint(1, 2))))
    for amount in amounts:
        function.set("Agg", amount)
    if dice.chance(0.4):
        function.set("Incl_Cond", f"{writer.condition(1)} | {{drg=1}}")
        function.maybe(0.6, "Incl_Cond_Who", *WHO)
    function.switches(0.3, "Use_Weights", "WarnIfDuplicateDefinition")
    function.maybe(0.2, "Weight_Var", "drg", "dag")
    function.maybe(1 if as_variables else 0.1, "As_Variables", "yes" if as_variables else "no")
    function.maybe(0.1, "Run_Cond", "{GetSystemYear=2018}", "{$f_cpi>0}")
    names = []
    for statistic in dice.some(STATISTICS.split(), 1, 3):
        prefix = draft.fresh("total{}x" if as_variables else "$total{}x")
        function.set(f"Varname_{statistic}", prefix)
        rank = {"Decile": dice.randint(1, 9), "Quintile": dice.randint(1, 4)}.get(statistic, "")
        names += [f"{prefix}{rank}_{amount}" for amount in amounts]
    for name in names[:3]:
        reader = begin_on_unit(draft, "ArithOp").function
        reader.set("Formula", name)
        reader.set("Output_Var", draft.new_result())
    (draft.derived if as_variables else draft.constants).extend(names)


def cumulative_sum(draft: Draft) -> None:
    dice, sorted_by, summed = draft.dice, draft.income(), draft.income()
    result = draft.new_result()
    draft.function("InitVars").set(result, 0)
    writer = begin_on_unit(draft, "CumulativeSum", plain=True)
    function = writer.function
    for group, key in enumerate([sorted_by, *dice.some(["dag", "idperson"], 0, 2)], 1):
        function.set("SortingVar", key, group)
        function.switches(0.4, f"SortingAsc[{group}]")
    function.set("SummingVar", dice.pick(summed, summed, "dwt"))
    function.switches(0.5, "SummingWeighted", "SummingAbsolute")
    function.set("OutputVar", result)
    writer.maybe_run_condition()


def drop_or_keep(draft: Draft) -> None:
    """The age keeps most units, or little would be left to compare."""
    dice, verb = draft.dice, draft.dice.pick("Drop", "Keep")
    writer = begin_on_unit(draft, f"{verb}Unit")
    guard = "{dag>60} &" if verb == "Drop" else "{dag<=60} |"
    writer.function.set(f"{verb}_Cond", f"{guard} ({writer.condition(1)})")
    if dice.chance(0.6):
        writer.function.set(f"{verb}_Cond_Who", dice.choice(WHO))
    writer.maybe_run_condition()


def add_members(draft: Draft) -> None:
    dice, flag = draft.dice, draft.fresh("i_{}")
    draft.function("DefVar").set(flag, 0, 1)
    # The engine copies these to new members, and fails unless the system reads them.
    draft.function("InitVars").set(draft.new_result(), "dct + dwt")
    writer = begin(draft, "AddHHMembers")
    function = writer.function
    function.maybe(0.7, "FlagVar", flag)
    for group, who in enumerate(dice.some(["Child", "Partner", "Other"], 1, 2), 1):
        function.set("Add_Who", who, group)
        condition = f"({writer.condition(0)})"
        if who == "Child":
            function.set("ParentCond", f"{{dag>=20}} & {{dag<=40}} & {condition}", group)
            function.switches(0.5, f"IsPartnerParent[{group}]")
        elif who == "Partner":
            function.set("PartnerCond", f"{{idpartner=0}} & {{dag>30}} & {condition}", group)
        else:
            function.set("HHCond", condition, group)
        function.set("dag", dice.pick(0, 17, 40), group)
        function.set(dice.choice(draft.money), writer.limit(), group)
    writer.maybe_run_condition()
    draft.results.append(flag)


def scale(draft: Draft) -> None:
    writer = begin(draft, "Scale")
    for name in draft.dice.some(["FactorVariables", "FactorParameter"], 1, 2):
        writer.function.set(name, draft.dice.pick(0.5, 1.1, 2))
    writer.function.maybe(0.2, "Run_Cond", "{GetSystemYear=2018}", "{GetSystemYear<2018}")


def table_input(draft: Draft) -> None:
    dice, name, target = draft.dice, draft.fresh("table{}"), draft.fresh("i_{}")
    draft.function("DefVar").set(target, 7, 1)
    writer = begin(draft, "DefInput")
    function, file = writer.function, f"{draft.name}_{name}.txt"
    function.set("path", "PROJECT/Input")
    function.set("RepByEMPath", "PROJECT")
    function.set("file", file)
    function.set("RowMergeVar", "drg")
    header = ["drg", target]
    if dice.chance(0.5):
        function.set("ColMergeVar", "les")
        function.set("InputVar", target)
        function.switches(0.6, "DoRanges")
        header = ["0", "2", "5", "8"]
    rows = [header] + [
        [str(region), *(str(dice.randint(-999, 9999) / 10) for _ in header[1:])]
        for region in sorted(dice.some([1, 2, 3, 4], 2, 4))
    ]
    if dice.chance(0.3):
        function.set("IgnoreNCols", 1)
        rows = [["note", *row] for row in rows]
    # The engine skips no rows whatever this says, so any other value would test its fault.
    function.maybe(0.2, "IgnoreNRows", 0)
    function.maybe(0.7, "DefaultIfNoMatch", -1, 0, 2.5)
    function.switches(0.1, "AutoRenameWhenCopying")
    writer.maybe_run_condition()
    draft.settings.append(f"table {file}")
    draft.tables[file] = "".join("\t".join(row) + "\n" for row in rows)
    draft.results.append(target)
