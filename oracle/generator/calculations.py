"""The functions that calculate a result for each unit."""

import re

from generator.draft import Draft
from generator.formulas import Writer, begin_on_unit


def step(writer: Writer) -> str:
    return writer.draft.count("1", "0.1", "0.05", "50", "12#y", *writer.draft.literals)


def bound_result(writer: Writer) -> None:
    dice, function = writer.draft.dice, writer.function
    for name in ("LowLim", "UpLim", "Threshold"):
        if dice.chance(0.13):
            function.set(name, writer.limit())
    function.maybe(0.15, "Limpriority", "upper", "lower")
    if dice.chance(0.2):
        function.set(dice.pick("Round_to", "Round_Up", "Round_Down"), step(writer))


def finish(writer: Writer) -> None:
    """The common parameters. Results come last, so that a function does not read its own."""
    draft, dice, function = writer.draft, writer.draft.dice, writer.function
    writer.maybe_eligibility()
    writer.maybe_run_condition()
    if draft.extensions and dice.chance(0.25):
        marks = [sign + extension for sign in "+-" for extension in draft.extensions]
        function.marks += dice.some(marks, 1, 2)
    if function.name == "Elig":
        draft.flags.append(draft.new_result(monetary=False) if dice.chance(0.6) else "sel_s")
        if draft.flags[-1] != "sel_s":
            function.set("Output_Var", draft.flags[-1])
    elif dice.chance(0.25):
        target = dice.choice(draft.results + draft.money[:2])
        function.set(dice.pick("Output_Add_Var", "Output_Add_Var", "Output_Var"), target)
    else:
        function.set("Output_Var", draft.new_result(monetary=dice.chance(0.9)))
    if dice.chance(0.12):
        function.set("Result_Var", draft.new_result())


def arith_op(draft: Draft) -> None:
    dice, writer = draft.dice, begin_on_unit(draft, "ArithOp")
    writer.function.set("Formula", writer.formula(dice.randint(1, 3)))
    bound_result(writer)
    if draft.extensions and "UpLim" not in dict(writer.function.parameters):
        writer.function.maybe(0.3, f"UpLim {dice.pick('+', '-')}{draft.extensions[0]}", 5000)
    finish(writer)


def elig(draft: Draft) -> None:
    writer = begin_on_unit(draft, "Elig")
    writer.function.set("Elig_Cond", writer.condition())
    finish(writer)


def ben_calc(draft: Draft) -> None:
    dice, writer = draft.dice, begin_on_unit(draft, "BenCalc")
    function, has_base = writer.function, dice.chance(0.3)
    if has_base:
        # The engine pastes the base over $base, and then does not know Amount#1.
        function.set("Base", re.sub(r"Amount#\d+", "40", writer.formula(1)))
    for group in dice.some([1, 2, 3, 10], 1, 3):
        function.set("Comp_Cond", writer.condition(1), group)
        amount = writer.formula(1) + (" + $base * 0.1" if has_base else "")
        function.set(dice.pick("Comp_perTU", "Comp_perElig"), amount, group)
        for name in ("Comp_LowLim", "Comp_UpLim"):
            if dice.chance(0.15):
                function.set(name, writer.limit(), group)
    if dice.chance(0.35):
        function.set("Withdraw_Base", writer.formula(1))
        function.maybe(0.6, "Withdraw_Start", 0, 100, "1200#y", "dag * 3", *draft.counts)
        for name in dice.pick(*[["Rate"], ["End"]] * 5, ["Rate", "End"]):
            values = (
                ("0.3", "55%", "dgn * 0.5", "$f_cpi") if name == "Rate" else ("3000", "yem + 900")
            )
            function.set(f"Withdraw_{name}", dice.choice(values))
    bound_result(writer)
    finish(writer)


def sched_calc(draft: Draft) -> None:
    dice, writer = draft.dice, begin_on_unit(draft, "SchedCalc")
    function = writer.function
    function.set("Base", writer.formula(1))
    edges = ["0", *draft.counts[:1], "100", "6000#y", "1000", "1500 + 10 * nPersInUnit", "4000"]
    limits = sorted(dice.some(edges, 2, 4), key=edges.index)
    sides = dice.pick(["LowLim"], ["UpLim"], ["LowLim", "UpLim"])
    for band in range(1, len(limits)):
        if "LowLim" in sides and (band == 1 or "UpLim" not in sides):
            function.set("Band_LowLim", limits[band - 1], band)
        if "UpLim" in sides and (band < len(limits) - 1 or dice.chance(0.4)):
            function.set("Band_UpLim", limits[band], band)
        if dice.chance(0.2):
            function.set("Band_Amount", writer.limit(), band)
        else:
            function.set("Band_Rate", draft.count("0", "10%", "0.35", "dag / 200", "-0.05"), band)
    function.switches(0.25, "Do_Average_Rates", "Simple_Prog")
    function.maybe(0.25, "Quotient", 2, 1.5, "nAdultsInTu <max> 1")
    function.maybe(0.2, "Round_Base", step(writer))
    if dice.chance(0.2):
        function.set("BaseThreshold", writer.limit())
    bound_result(writer)
    finish(writer)


def min_max(draft: Draft) -> None:
    dice, writer = draft.dice, begin_on_unit(draft, draft.dice.pick("Min", "Max"))
    for _ in range(dice.randint(1, 4)):
        writer.function.set("Val", writer.formula(1))
    if writer.function.name == "Min":
        writer.function.switches(0.5, "Positive_Only")
    bound_result(writer)
    finish(writer)


def allocate(draft: Draft) -> None:
    dice, writer = draft.dice, begin_on_unit(draft, "Allocate")
    function = writer.function
    function.set("Share", writer.formula(1))
    if dice.chance(0.6):
        function.set("Share_Between", writer.condition(1))
        function.switches(0.5, "Share_All_IfNoElig")
    if dice.chance(0.5):
        function.set("Share_Prop", draft.income())
        function.switches(0.7, "Share_Equ_IfZero", "Ignore_Neg_Prop")
    finish(writer)
