"""Formulas and conditions, with their footnotes."""

from dataclasses import dataclass, replace

from generator import queries
from generator.draft import HOUSEHOLD, INDIVIDUAL, TRAITS, Draft, Function

PERIODS = ["m", "y", "q", "w", "d", "l", "s", "c", "mr", "yr", "qr", "wr", "dr", "lr", "sr"]
COMPARISONS = ["<", "<=", ">", ">", ">=", "=", "!="]
# Arguments are kept within each function's domain, since the engine stops at a NaN.
UNARY = [
    *("({})", "-({})", "!({})", "<abs>({})", "abs({})", "sqrt(abs({}))", "ln(abs({}) + 1)"),
    *("log10(abs({}) + 1)", "floor({})", "ceiling({})", "round({})", "round({}, 1)"),
    *("abs({}) ^ 0.5", "power(abs({}), 0.7)", "exp(min({}, 3))", "({}) * 7.5%", "({}) / 3"),
]
BINARY = [
    *("{} + {}", "{} + {}", "{} - {}", "{}-{}", "{} <min> {}", "{} <max> {}", "min({}, {})"),
    *("MAX({}, {})", "({}) / (abs({}) + 1)", "{} * 0.01 * {}", "({} > {}) * 10"),
]


@dataclass(frozen=True)
class Writer:
    """Writes for one function. The flags say what that function's parameters may hold."""

    draft: Draft
    function: Function
    unit: str = INDIVIDUAL
    queries: bool = True
    footnotes: bool = True

    def number(self) -> str:
        dice = self.draft.dice
        number = dice.pick(0, 1, 2, 12.5, 100, 500, 1000, dice.randint(1, 99999) / 100)
        return f"{number}#{dice.choice(PERIODS)}" if dice.chance(0.25) else str(number)

    def amount(self) -> str:
        """A number or a constant."""
        dice, constants = self.draft.dice, self.draft.constants
        if self.footnotes and dice.chance(0.08):
            value = dice.pick(self.number(), self.number(), *constants[-1:])
            return "Amount" + self.function.footnote({"Amount": value})
        return dice.choice(constants) if constants and dice.chance(0.3) else self.number()

    def limit(self) -> str:
        return self.formula(1) if self.draft.dice.chance(0.25) else self.amount()

    def adjustments(self) -> dict[str, str]:
        """The footnotes that any operand can take."""
        dice, notes = self.draft.dice, {}
        if self.footnotes and dice.chance(0.12):
            plain = replace(self, queries=False, footnotes=False)
            notes = {name: plain.limit() for name in dice.some(["LowLim", "UpLim"], 1, 2)}
            if dice.chance(0.1):
                notes = {f"{name}_Amount": plain.amount() for name in notes}
            if dice.chance(0.8):
                notes["LimPriority"] = dice.pick("upper", "lower")
        return notes | self.level()

    def level(self) -> dict[str, str]:
        dice = self.draft.dice
        if not (self.footnotes and self.draft.units and dice.chance(0.12)):
            return {}
        # A level that does not contain the unit gives a warning, which would hide a missing one.
        any_level = self.unit == INDIVIDUAL or dice.chance(0.25)
        return {"Level": self.draft.unit() if any_level else HOUSEHOLD}

    def ages(self) -> dict[str, str]:
        dice, count = self.draft.dice, self.draft.count
        ages = {"AgeMin": count(0, 1, 3, 18), "AgeMax": count(17, 18, 64)}
        return {name: age for name, age in ages.items() if dice.chance(0.35)}

    def named(self, names: str, notes: dict[str, str]) -> str:
        return self.draft.dice.choice(names.split()) + self.function.footnote(notes)

    def yes_no_query(self) -> str:
        dice = self.draft.dice
        if dice.chance(0.1):
            ranks = {"n": self.draft.count(1, 2), "m": self.draft.count(2, 3, 99)}
            return self.named(queries.RANKS, ranks | self.level())
        if dice.chance(0.15):
            notes = {name: dice.yes_no() for name in dice.some(["Unique", "Adults_Only"], 0, 2)}
            notes[dice.pick("Val", "Val", "Means")] = dice.pick("dag", self.draft.income())
            return self.named(queries.EXTREMES, notes | self.level())
        return self.named(queries.YES_NO, self.level())

    def numeric_query(self) -> str:
        dice = self.draft.dice
        if dice.chance(0.4):
            return self.named(queries.COUNTS_BY_AGE, self.ages() | self.adjustments())
        if dice.chance(0.6):
            name = dice.choice(queries.RELATIVES.split())
            notes = self.ages() if "Children" in name else {}
            notes[dice.pick("Income", "Info")] = self.draft.income()
            return self.named(name, notes | self.adjustments())
        return self.named(dice.pick(queries.COUNTS, queries.SETTINGS), {})

    def data_query(self) -> str:
        dice = self.draft.dice
        if dice.chance(0.5):
            pattern = dice.pick("tc_*", "TC_2016_a1", "tc_20??_a1", "other*", "*a1")
            return self.named("IsUsedDatabase", {"DataBasename": pattern})
        return self.named("IsDataVariable", {"VariableName": dice.pick("yem", "bun", "yot")})

    def operand(self) -> str:
        draft, dice = self.draft, self.draft.dice
        if self.queries and dice.chance(0.3):
            if draft.seeded and dice.chance(0.2):
                return "rand"
            numeric = self.numeric_query
            return dice.pick(numeric, numeric, numeric, self.yes_no_query, self.data_query)()
        if dice.chance(0.25):
            return self.amount()
        if draft.counters and dice.chance(0.15):
            return dice.choice(draft.counters)
        name = dice.choice(TRAITS) if dice.chance(0.15) else draft.income()
        name = name.upper() if dice.chance(0.03) else name
        return name + self.function.footnote(self.adjustments())

    def formula(self, depth: int = 2) -> str:
        dice = self.draft.dice
        if depth == 0 or dice.chance(0.2):
            return self.operand()
        if dice.chance(0.25):
            return dice.choice(UNARY).format(self.formula(depth - 1))
        if dice.chance(0.07):
            return f"if({self.comparison()}, {self.formula(depth - 1)}, {self.operand()})"
        shape = "{} / {}" if dice.chance(0.02) else dice.choice(BINARY)
        return shape.format(self.formula(depth - 1), self.formula(depth - 1))

    def comparison(self) -> str:
        dice = self.draft.dice
        sign = dice.choice(COMPARISONS)
        if dice.chance(0.3):
            return f"dag{sign}{dice.pick(3, 17, 18, 25, 40, 65)}"
        if dice.chance(0.15):
            return dice.pick("dgn=0", "dgn=1", "drg!=2", "les>4")
        left = self.formula(1) if dice.chance(0.25) else self.operand()
        right = "0" if dice.chance(0.3) else dice.pick(self.amount, self.operand)()
        return f"{left} {sign} {right}"

    def condition(self, depth: int = 2) -> str:
        dice = self.draft.dice
        if depth and dice.chance(0.4):
            shape = dice.pick("{} & {}", "{} | {}", "{} | {}", "({} | {})", "!({} & {})")
            return shape.format(self.condition(depth - 1), self.condition(depth - 1))
        if dice.chance(0.03):
            return dice.pick("1", "0", "{1}")
        test = self.yes_no_query() if self.queries and dice.chance(0.4) else self.comparison()
        return dice.pick("{{{}}}", "{{{}}}", "{{{}}}", "!{{{}}}", "({})").format(test)

    def run_condition(self) -> str:
        """Known when compiling, from the data's header, or only during the run."""
        draft, dice = self.draft, self.draft.dice
        if draft.counters and dice.chance(0.6):
            test = f"{dice.choice(draft.counters)} {dice.choice(COMPARISONS)} {dice.pick(1, 2)}"
        elif draft.global_constants and dice.chance(0.4):
            constant = dice.choice(draft.global_constants)
            test = f"{constant} {dice.choice(COMPARISONS)} {self.number()}"
            if dice.chance(0.2):
                return constant
        elif self.footnotes and dice.chance(0.5):
            test = self.data_query()
        else:
            test = dice.pick("GetSystemYear=2018", "GetDataIncomeYear<2016", "IsOutputCurrencyEuro")
        if dice.chance(0.2):
            return f"{{{test}}} {dice.pick('&', '|')} {self.run_condition()}"
        return dice.pick("{{{}}}", "{{{}}}", "!{{{}}}").format(test)

    def maybe_run_condition(self, probability: float = 0.12) -> None:
        if self.draft.dice.chance(probability):
            self.function.set("Run_Cond", self.run_condition())

    def maybe_eligibility(self, probability: float = 0.3) -> None:
        dice = self.draft.dice
        if self.draft.flags and dice.chance(probability):
            who = "one one_member one_adult all all_members all_adults taxunit nobody"
            self.function.set("Who_Must_Be_Elig", dice.choice(who.split()))
            flag = dice.choice(self.draft.flags)
            if flag != "sel_s":
                self.function.set("Elig_Var", flag)


def begin(draft: Draft, name: str, *, queries: bool = True, footnotes: bool = True) -> Writer:
    """Add a function that works on persons."""
    return Writer(draft, draft.function(name), INDIVIDUAL, queries, footnotes)


def begin_on_unit(draft: Draft, name: str, *, plain: bool = False) -> Writer:
    """Add a function with a TAX_UNIT."""
    writer = Writer(draft, draft.function(name), draft.unit(), not plain, not plain)
    writer.function.set("TAX_UNIT", writer.unit)
    return writer
