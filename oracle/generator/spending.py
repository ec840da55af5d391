"""Names that IlArithOp makes from the data's columns, and that the model then sets or reads."""

from generator.draft import Draft
from generator.formulas import Writer, begin, begin_on_unit
from generator.lists import flat_list

# Both patterns for the goods select these.
CODES = ["0111", "0112"]


def make(draft: Draft, base: tuple[str, str], result: tuple[str, str]) -> Writer:
    """Each pair is a list and the prefix of its parts."""
    writer = begin(draft, "IlArithOp")
    for side, (name, prefix) in (("Base", base), ("Out", result)):
        writer.function.set(f"{side}_ILName", name)
        writer.function.set(f"{side}_Prefix", prefix)
    return writer


def component(writer: Writer, operand: tuple[str, str]) -> str:
    writer.function.set("ILName", operand[0], 1)
    writer.function.set("Prefix", operand[1], 1)
    return f"IL_COMPONENT[{operand[0]}]"


def rate(draft: Draft) -> str:
    return str(draft.dice.pick(0, 0.2, 1.5, "$f_cpi", *draft.global_constants))


def change_rates(draft: Draft, goods: tuple[str, str], rates: tuple[str, str]) -> None:
    dice, kind = draft.dice, draft.dice.pick("by name", "by name", "some", "all")
    if kind == "by name":
        writer = begin(draft, "DefConst", queries=False)
        writer.function.set(rates[1] + dice.choice(CODES), rate(draft))
    else:
        base = goods if kind == "all" else (flat_list(draft, ["x" + dice.choice(CODES)]), "x")
        writer = make(draft, base, rates)
        old = dice.pick("", "OUT_IL_COMPONENT * 2 + ", None)
        old = f"{component(writer, rates)} + " if old is None else old
        writer.function.set("Formula", old + rate(draft))
    writer.maybe_run_condition(0.25)


def duties(draft: Draft) -> None:
    dice, function = draft.dice, draft.function("DefIl")
    goods, rates = (draft.fresh("il_{}"), "x"), (draft.fresh("il_{}"), draft.fresh("$rate{}_"))
    function.set("Name", goods[0])
    function.set("RegExp_Def", dice.pick("x[0-9]+", "x01[0-9]+"), 1)
    function.set("RegExp_Factor", "+", 1)
    make(draft, goods, rates).function.set("Formula", rate(draft))
    for _ in range(dice.randint(0, 2)):
        change_rates(draft, goods, rates)
    if dice.chance(0.3):
        earlier, rates = rates, (draft.fresh("il_{}"), draft.fresh("$rate{}_"))
        make(draft, earlier, rates).function.set("Formula", "1 + BASE_IL_COMPONENT / 2")
    amounts = (draft.fresh("il_{}"), draft.fresh("i_duty{}_"))
    writer = make(draft, goods, amounts)
    formula = f"BASE_IL_COMPONENT * {component(writer, rates)} + {writer.operand()}"
    writer.function.set("Formula", formula)
    if draft.global_constants:
        writer.function.maybe(0.2, "Run_Cond", dice.choice(draft.global_constants))
    rate_name, amount_name = (prefix + dice.choice(CODES) for _, prefix in (rates, amounts))
    reader = begin_on_unit(draft, "ArithOp").function
    reader.set(
        "Formula", f"{dice.pick(rate_name, rates[0])} + {dice.pick(amount_name, amounts[0])}"
    )
    reader.set("Output_Var", amounts[1] + CODES[0] if dice.chance(0.4) else draft.new_result())
    draft.constants.append(rate_name)
    draft.results.append(amount_name)
    draft.lists += [goods[0], amounts[0]]
