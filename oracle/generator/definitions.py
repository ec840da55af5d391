"""Income lists, assessment units, constants and variables."""

from generator.draft import HOUSEHOLD, INDIVIDUAL, Draft
from generator.formulas import Writer, begin

MEMBERS = "Partner OwnDepChild LooseDepChild OwnChild DepChild DepParent DepRelative"
ROLES = "Partner OwnChild OwnDepChild LooseDepChild DepParent DepRelative LoneParent ExtHead"
PATTERNS = ["x01[0-9]+", "x0.11", "x0[12].*", "x(?!02)[0-9]+", r"x0.(\d)\1", r"x\d+(?<!12)"]
FACTORS = ["+", "+", "+", "-", "+0.5", "-2", "0.25"]


def income_list(draft: Draft, name: str = "") -> None:
    dice, function = draft.dice, draft.function("DefIl")
    name = name or draft.fresh("il_{}")
    function.set("Name", name)
    for part in dice.some(draft.money + draft.lists + draft.results, 1, 4):
        function.set(part, dice.choice(FACTORS))
    if dice.chance(0.05):
        function.set("lhw", dice.pick("+", "n/a"))
    function.switches(0.3, "Warn_If_NonMonetary")
    if dice.chance(0.25):
        function.set("RegExp_Def", dice.choice(PATTERNS), 1)
        function.maybe(0.7, "RegExp_Factor[1]", *FACTORS)
    if dice.chance(0.08):
        function.set("Run_Cond", "{GetSystemYear>2000}")
    elif draft.counters and dice.chance(0.3):
        function.set("Run_Cond", f"{dice.choice(draft.counters)} = 2")
    draft.lists.append(name)


def repeat(draft: Draft) -> None:
    """Defines a list, a unit or a variable again."""
    dice, own = draft.dice, [name for name in draft.results if name[2:].isdigit()]
    kind = dice.pick("list", "unit", "variable", "variable")
    if kind == "list":
        function = draft.function("DefIl")
        function.set("Name", dice.choice(draft.lists))
        function.set(dice.choice(draft.money), "+")
    elif kind == "unit":
        unit(draft, draft.unit())
        draft.units.pop()
    elif own:
        writer = begin(draft, "DefVar", queries=False)
        writer.function.set(dice.choice(own), writer.limit(), dice.pick(1, None))
        writer.maybe_run_condition(0.4)


def role_condition(writer: Writer) -> str:
    """Mostly tests that do not ask about the unit being formed."""
    dice = writer.draft.dice
    if dice.chance(0.35):
        return writer.condition(1)
    return dice.pick(
        *("{IsMarried}", "{dag>=18}", "{dag<60}", "{ils_origy<500}", "!{IsInEducation}"),
        *("{dag<head:dag}", "{dgn!=head:dgn}", "{idmother=partner:idperson}", "!{IsParent}"),
    )


def unit(draft: Draft, name: str = "", kind: str = "") -> None:
    dice, writer = draft.dice, begin(draft, "DefTu")
    function, name = writer.function, name or draft.fresh("tu_{}_tc")
    kind = kind or dice.pick("SUBGROUP", "SUBGROUP", "SUBGROUP", "SUBGROUP", "HH", "IND")
    function.set("Name", name)
    function.set("Type", kind)
    if kind == "SUBGROUP":
        function.set("Members", " & ".join(dice.some(MEMBERS.split(), 1, 4)))
    children = ("{dag<18}", "!{IsParent} & {dag<=17}", "{dag<16} | {dag<26} & {IsInEducation}")
    function.maybe(0.9, "DepChildCond", *children, "{Default} & {dag<19} & {yem<500}")
    for role in dice.some(ROLES.split(), 0, 3 if kind == "SUBGROUP" else 1):
        start = dice.pick("{Default} & ", "{Default} & ", "{Default} | ", "")
        condition = writer.condition(0) if role == "ExtHead" else role_condition(writer)
        function.set(f"{role}Cond", start + condition)
    function.maybe(0.25, "HeadDefInc", "dag", draft.income())
    function.maybe(0.05, "StopIfNoHeadFound", "no", "no", "no", "no", "yes")
    function.maybe(0.8, "MultiplePartners", "warn", "ignore", "ignore", "allow")
    function.maybe(0.3, "IsStatic", "no", "yes", "yes")
    function.switches(0.25, "NoChildIfHead", "NoChildIfPartner")
    function.switches(0.35, "AssignDepChOfDependents", "AssignPartnerOfDependents")
    draft.units.append(name)


def standard(draft: Draft) -> None:
    income_list(draft, "ils_origy")
    unit(draft, INDIVIDUAL, "IND")
    unit(draft, HOUSEHOLD, "HH")
    unit(draft, kind="SUBGROUP")


def update_unit(draft: Draft) -> None:
    writer = begin(draft, "UpdateTu")
    if draft.dice.chance(0.4):
        writer.function.set("Update_All", "yes")
    else:
        writer.function.set("Name", draft.unit())
    writer.maybe_run_condition()


def constants(draft: Draft) -> None:
    dice, writer = draft.dice, begin(draft, "DefConst", queries=False)
    function = writer.function
    if draft.global_constants and dice.chance(0.35):
        function.maybe(0.3, "Const_SystemYear", 2018, 2017)
        function.maybe(0.3, "Const_Dataset", "tc_*", "other*")
        writer.maybe_run_condition(0.4)
        function.set(dice.choice(draft.global_constants), writer.number(), 1)
        return
    plain, conditional = draft.fresh("$c{}"), draft.fresh("$c{}")
    factor = dice.choice(["$f_cpi", "3", *draft.global_constants])
    value = dice.pick(writer.number(), "7.5%", f"{writer.number()} * {factor}")
    if dice.chance(0.3):
        function.set(plain, value)
    else:
        function.set(plain, value, 1)
        function.maybe(0.3, "Const_Monetary[1]", "yes", "no")
    if dice.chance(0.5):
        function.set(conditional, writer.number(), 2)
        for group in range(3, dice.randint(4, 5)):
            function.set(conditional, writer.amount(), group)
            function.set("Condition", writer.condition(1), group)
        draft.constants.append(conditional)
    draft.constants.append(plain)
    draft.global_constants.append(plain)


def count(draft: Draft) -> None:
    """A constant for the parameters of type number: a new one, or an old one with another value."""
    dice, writer = draft.dice, begin(draft, "DefConst", queries=False)
    value = dice.pick(1, 2, 3, *(f"min({other} + 1, 4)" for other in draft.counts[:2]))
    if draft.counts and dice.chance(0.65):
        writer.function.set(dice.choice(draft.counts), value)
        writer.maybe_run_condition(0.5)
    else:
        draft.counts.append(draft.fresh(dice.pick("$n{}", "$n{}", "$n{}", "plain{}")))
        draft.constants.append(draft.counts[-1])
        writer.function.set(draft.counts[-1], value)


def variables(draft: Draft) -> None:
    dice, writer = draft.dice, begin(draft, "DefVar", queries=False)
    function, names = writer.function, [draft.fresh("i_{}") for _ in range(dice.randint(1, 2))]
    function.maybe(0.15, "Var_SystemYear", 2018)
    function.maybe(0.15, "Var_Dataset", "tc_*")
    for group, name in enumerate(names, 1):
        function.set(name, writer.limit(), group)
        function.maybe(0.4, f"Var_Monetary[{group}]", "yes", "no", 1, 0)
    if draft.counters:
        function.maybe(0.3, "Run_Cond", f"{draft.counters[-1]} = {dice.pick(1, 2)}")
    draft.results += names


def initialise(draft: Draft) -> None:
    dice, writer = draft.dice, begin(draft, "InitVars", queries=False, footnotes=False)
    writer.function.switches(0.4, "InitOnce")
    writer.maybe_run_condition()
    old = dice.some(draft.results, 0, 1)
    values = [writer.limit() for _ in range(len(old) + 1)]
    for name, value in zip([*old, draft.new_result()], values, strict=True):
        writer.function.set(name, value)


def seed(draft: Draft) -> None:
    writer = begin(draft, "RandSeed")
    writer.function.maybe(0.85, "Seed", 0, 17, draft.dice.randint(1, 2**31 - 1), *draft.counts)
    if draft.seeded:
        writer.maybe_run_condition()
    # A loop may be skipped, and EUROMOD's numbers without a seed cannot be repeated.
    draft.seeded = draft.seeded or not draft.counters
