"""A system in the making: its functions, and the names that later functions may use."""

import random
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TypeVar

T = TypeVar("T")

INDIVIDUAL, HOUSEHOLD = "tu_individual_tc", "tu_household_tc"
INCOMES = ["yem", "yse", "yiy", "ypr", "poa", "bun", "xhc"]
TRAITS = ["dag", "dgn", "dec", "dms", "ddi", "drg", "les", "lcs", "loc", "lhw", "dwt"]


class Dice(random.Random):
    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def pick(self, *items: T) -> T:
        return self.choice(items)

    def some(self, items: list[T], least: int, most: int) -> list[T]:
        return self.sample(items, min(len(items), self.randint(least, most)))

    def yes_no(self) -> str:
        return self.pick("yes", "no")


@dataclass
class Function:
    name: str
    dice: Dice
    marks: list[str] = field(default_factory=list)
    parameters: list[tuple[str, str]] = field(default_factory=list)
    footnotes: int = 0

    def set(self, name: str, value: object, group: int | None = None) -> None:
        self.parameters.append((name if group is None else f"{name}[{group}]", str(value)))

    def maybe(self, probability: float, name: str, *values: object) -> None:
        if self.dice.chance(probability):
            self.set(name, self.dice.choice(values))

    def switches(self, probability: float, *names: str) -> None:
        for name in names:
            self.maybe(probability, name, "yes", "no")

    def footnote(self, values: dict[str, str]) -> str:
        """The mark that refers to these footnote parameters."""
        if not values:
            return ""
        self.footnotes += 1
        for name, value in values.items():
            self.set(f"#_{name}", value, self.footnotes)
        return f"#{self.footnotes}"

    def lines(self) -> Iterable[str]:
        yield "  " + " ".join([self.name, *self.marks])
        yield from (f"    {name} = {value}" for name, value in self.parameters)


@dataclass
class Policy:
    name: str
    marks: list[str] = field(default_factory=list)
    functions: list[Function] = field(default_factory=list)


def text_of(settings: list[str], policies: list[Policy]) -> str:
    lines = list(settings)
    for policy in policies:
        lines.append(" ".join(["policy", policy.name, *policy.marks]))
        lines += [line for function in policy.functions for line in function.lines()]
    return "\n".join(lines) + "\n"


@dataclass
class Draft:
    dice: Dice
    name: str
    core: bool
    settings: list[str] = field(default_factory=list)
    policies: list[Policy] = field(default_factory=list)
    tables: dict[str, str] = field(default_factory=dict)
    serials: Counter[str] = field(default_factory=Counter)
    money: list[str] = field(default_factory=INCOMES.copy)
    results: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    # Stored values and loop variables: read, never written.
    derived: list[str] = field(default_factory=list)
    lists: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    constants: list[str] = field(default_factory=list)
    # The constants that are the same for everybody, which conditions on the run require.
    global_constants: list[str] = field(default_factory=list)
    # Small whole numbers, known before the spine runs, for the parameters of type number.
    counts: list[str] = field(default_factory=list)
    literals: list[str] = field(default_factory=list)
    counters: list[str] = field(default_factory=list)
    extensions: list[str] = field(default_factory=list)
    seeded: bool = False

    def fresh(self, pattern: str) -> str:
        self.serials[pattern] += 1
        return pattern.format(self.serials[pattern])

    def policy(self, name: str = "") -> Policy:
        self.policies.append(Policy(name or self.fresh("step{}_tc")))
        return self.policies[-1]

    def function(self, name: str) -> Function:
        self.policies[-1].functions.append(Function(name, self.dice))
        return self.policies[-1].functions[-1]

    def label(self, function: Function) -> str:
        if not any(mark.startswith("@") for mark in function.marks):
            function.marks.append(self.fresh("@f{}"))
        return next(mark for mark in function.marks if mark.startswith("@"))

    def new_result(self, *, monetary: bool = True) -> str:
        name = self.fresh("r{:02}_s")
        self.settings.append(f"{'monetary' if monetary else 'nonmonetary'} {name}")
        self.results.append(name)
        return name

    def variable(self) -> str:
        pool = self.dice.pick(self.money, self.results[-5:], self.results, self.derived)
        return self.dice.choice(pool or self.money)

    def income(self) -> str:
        """A variable or an income list."""
        use_list = self.lists and self.dice.chance(0.3)
        return self.dice.choice(self.lists) if use_list else self.variable()

    def count(self, *numbers: object) -> str:
        """One of the numbers, or a constant that may stand for it."""
        use_constant = self.counts and self.dice.chance(0.4)
        return str(self.dice.choice(self.counts if use_constant else numbers))

    def unit(self) -> str:
        return self.dice.choice(self.units)

    def text(self) -> str:
        return text_of(self.settings, self.policies)
