"""Loops and unit loops, with Store and Restore."""

from collections.abc import Callable

from generator import calculations
from generator.draft import HOUSEHOLD, Draft, Function, Policy
from generator.formulas import Writer, begin

# For a loop that must have a round. A few households may well have no earner, or nobody over 30.
MET_BY_SOMEONE = ("{yem>0} | {dag<30}", "{dag>30} | {dgn=1}")


def stored_items(draft: Draft, store: Function, *, patterns: bool) -> list[str]:
    dice = draft.dice
    variables = dice.some(draft.money[:2] + draft.results[-3:], 1, 2)
    lists = dice.some(draft.lists, 0, 1)
    for group, name in enumerate(variables + lists, 1):
        store.set("Var" if name in variables else "IL", name, group)
    if patterns:
        store.maybe(0.25, "VarGroup", "y??", "r0*_s")
        store.maybe(0 if lists else 0.4, "ILGroup", "ils_orig?", "il_?")
    return variables + lists


def back_up(draft: Draft) -> str:
    postfix, store = draft.fresh("old{}x"), draft.function("Store")
    store.set("PostFix", postfix)
    draft.derived += [f"{name}_{postfix}" for name in stored_items(draft, store, patterns=True)]
    return postfix


def restore(draft: Draft, postfix: str) -> None:
    writer = begin(draft, "Restore")
    writer.function.set("PostFix", postfix)
    writer.maybe_run_condition()


def store_and_restore(draft: Draft) -> None:
    postfix = back_up(draft)
    calculations.arith_op(draft)
    restore(draft, postfix)


def set_bounds(draft: Draft, loop: Function, span: list[Policy]) -> None:
    """`span` runs from the policy before the loop's body to the policy after it."""
    before, first, last, after = span[0], span[1], span[-2], span[-1]
    starts = [("First_Pol", first, 0), ("First_Func", first, 0)]
    starts += [("Start_After_Pol", before, -1), ("Start_After_Func", before, -1)]
    ends = [("Last_Pol", last, -1), ("Last_Func", last, -1)]
    ends += [("Stop_Before_Pol", after, 0), ("Stop_Before_Func", after, 0)]
    for name, policy, position in (draft.dice.choice(starts), draft.dice.choice(ends)):
        by_policy = name.endswith("Pol")
        loop.set(name, policy.name if by_policy else draft.label(policy.functions[position]))


def count_rounds(writer: Writer, name: str, *, may_skip: bool) -> None:
    """A break condition always includes the counter, since an endless loop hangs the engine."""
    dice = writer.draft.dice
    rounds = writer.draft.count(0, 1, 2, 2, 2, 3, 3) if may_skip else dice.randint(1, 3)
    ends = dice.pick(["count"], ["count"], ["condition"], ["count", "condition"])
    if "count" in ends:
        writer.function.set("Num_Iterations", rounds)
    if "condition" in ends:
        early = f" | {writer.run_condition()}" if may_skip and dice.chance(0.4) else ""
        writer.function.set("BreakCond", f"{{loopcount_{name} >= {dice.randint(2, 3)}}}{early}")


def choose_units(writer: Writer, *, may_skip: bool) -> None:
    writer.function.set("Elig_Unit", writer.draft.unit())
    if not may_skip:
        writer.function.maybe(0.7, "Elig_Unit_Cond", *MET_BY_SOMEONE)
        writer.function.set("Elig_Unit_Cond_Who", "one")
    elif writer.draft.dice.chance(0.85):
        writer.function.set("Elig_Unit_Cond", writer.condition(1))
        writer.function.maybe(0.5, "Elig_Unit_Cond_Who", "one", "one_adult", "all", "all_adults")


def store_round(draft: Draft, name: str, *, by_unit: bool) -> None:
    dice, writer = draft.dice, begin(draft, "Store")
    store = writer.function
    store.set("PostLoop", name)
    items = stored_items(draft, store, patterns=not by_unit)
    if by_unit:
        store.maybe(0.3, "Level", HOUSEHOLD)
        for group, item in enumerate(items, 1):
            store.maybe(0.3, f"{'IL' if item in draft.lists else 'Var'}_Level[{group}]", HOUSEHOLD)
    writer.maybe_run_condition(0.2)
    rounds = ("",) if by_unit else ("", "1", "2")
    draft.derived += [f"{item}_{name}{dice.choice(rounds)}" for item in items]


def neighbour(draft: Draft, span: list[Policy], trace: Function) -> None:
    """A second loop that shares a bound with the first, or follows it at once."""
    dice, name = draft.dice, draft.fresh("lp{}x")
    by_unit, last, after = dice.chance(0.4), span[-2].functions[-1], span[-1].functions[0]
    function = Function("UnitLoop" if by_unit else "Loop", dice)
    function.set("Loop_Id", name)
    if by_unit:
        function.set("Elig_Unit", dice.choice(draft.units[:3]))
        function.maybe(0.7, "Elig_Unit_Cond", *MET_BY_SOMEONE)
        function.set("Elig_Unit_Cond_Who", "one")
    else:
        function.set("Num_Iterations", dice.randint(1, 2))
    ends = dice.pick((trace, last), (trace, last), (trace, trace), (last, last), (after, after))
    function.set("First_Func", draft.label(ends[0]))
    function.set("Last_Func", draft.label(ends[1]))
    span[0].functions.insert(dice.randrange(len(span[0].functions)), function)
    parameter, formula = trace.parameters[0]
    trace.parameters[0] = (parameter, f"{formula} + loopcount_{name} / 8")


def loop(draft: Draft, body: Callable[[], None]) -> None:
    """Plain calculations stand at the edges, because definitions cannot bound a loop."""
    dice, start = draft.dice, len(draft.policies)
    name, by_unit = draft.fresh("lp{}x"), dice.chance(0.45)
    draft.policy()
    postfix = back_up(draft) if dice.chance(0.5) else ""
    writer = begin(draft, "UnitLoop" if by_unit else "Loop", queries=False)
    writer.function.set("Loop_Id", name)
    # Beside a loop that runs no round, EUROMOD loses its neighbour, and spinec does not.
    has_neighbour = not draft.counters and dice.chance(0.35)
    if by_unit:
        choose_units(writer, may_skip=not has_neighbour)
    else:
        count_rounds(writer, name, may_skip=not has_neighbour)
    writer.maybe_run_condition(0.2)
    draft.function("InitVars").set(draft.new_result(), 1)
    accumulator = draft.results[-1]

    draft.policy()
    draft.counters.append(f"loopcount_{name}")
    if by_unit:
        draft.derived += [f"{it}_{name}" for it in ("IsCurElig", "IsULElig", "nULElig")]
        draft.derived.append(f"IsEligInIter_{name}")
    trace = draft.function("ArithOp")
    current = f" * IsCurElig_{name}" if by_unit else ""
    trace.set("Formula", f"{accumulator} * 2 + loopcount_{name}{current}")
    trace.set("Output_Var", accumulator)
    trace.set("TAX_UNIT", draft.units[0])
    body()
    draft.policy()
    store_round(draft, name, by_unit=by_unit)
    if postfix:
        restore(draft, postfix)
    draft.counters.pop()

    draft.policy()
    draft.function("InitVars").set(draft.new_result(), 0)
    if not by_unit and dice.chance(0.3):
        back = draft.function("Restore")
        back.set("PostLoop", name)
        back.set("Iteration", dice.randint(1, 2))
    set_bounds(draft, writer.function, draft.policies[start:])
    if has_neighbour:
        neighbour(draft, draft.policies[start:], trace)
