"""Puts a random case together."""

from collections.abc import Callable

from generator import (
    addons,
    calculations,
    changes,
    defaults,
    definitions,
    lists,
    loops,
    outputs,
    population,
    spending,
    start_up,
)
from generator.draft import Dice, Draft
from generator.households import survey

Step = Callable[[Draft], None]

CORE: dict[Step, float] = {
    calculations.arith_op: 6,
    calculations.elig: 4,
    calculations.ben_calc: 4,
    calculations.sched_calc: 2.5,
    calculations.min_max: 1.5,
    calculations.allocate: 2.5,
    definitions.income_list: 1,
    definitions.unit: 1,
    definitions.update_unit: 1,
    definitions.constants: 2,
    definitions.count: 2,
    definitions.repeat: 0.7,
    definitions.variables: 1,
    definitions.initialise: 1,
    definitions.seed: 1,
}
SPECIAL: dict[Step, float] = {
    population.totals: 2,
    population.cumulative_sum: 1,
    population.drop_or_keep: 0.8,
    population.add_members: 0.8,
    population.scale: 0.5,
    population.table_input: 0.8,
    lists.var_op: 1.5,
    lists.arith_op: 0.8,
    spending.duties: 1,
    loops.store_and_restore: 0.7,
    changes.literal: 0.6,
    changes.change_parameter: 0.7,
    changes.change_switch: 0.8,
    changes.optional_policy: 0.6,
    outputs.selection: 1.5,
}
DEEPEST_LOOP = 2


def add_step(draft: Draft) -> None:
    dice = draft.dice
    if not draft.core and len(draft.counters) < DEEPEST_LOOP and dice.chance(0.13):
        loops.loop(draft, lambda: add_steps(draft, dice.randint(1, 3)))
        return
    steps = CORE if draft.core else CORE | SPECIAL
    dice.choices(list(steps), list(steps.values()))[0](draft)


def add_steps(draft: Draft, count: int) -> None:
    for _ in range(count):
        add_step(draft)


def size(draft: Draft) -> int:
    return sum(len(policy.functions) for policy in draft.policies)


def generate(name: str, seed: str, *, core: bool) -> dict[str, str]:
    """The text of NAME.spine and of the files that it refers to, by file name."""
    dice = Dice(seed)
    draft = Draft(dice, name, core, settings=[f"// Random system {seed}.", f"data {name}.txt"])
    start_up.settings(draft)
    draft.policy("start_tc")
    start_up.for_each_dataset(draft)
    draft.policy("define_tc")
    if dice.chance(0.3):
        definitions.seed(draft)
    if dice.chance(0.5):
        definitions.count(draft)
    definitions.standard(draft)
    draft.policy()
    target = dice.randint(17, 27)
    while size(draft) < target:
        add_step(draft)
        if dice.chance(0.2):
            draft.policy()
    draft.policy("output_std_tc")
    outputs.everything(draft)
    if dice.chance(0.5):
        outputs.selection(draft)
    if not core and dice.chance(0.06):
        outputs.stop(draft)
        calculations.arith_op(draft)
    if dice.chance(0.2):
        defaults.write_out(draft)
    if not core and dice.chance(0.25):
        addons.split(draft)
    return {f"{name}.spine": draft.text(), f"{name}.txt": survey(dice)} | draft.tables
