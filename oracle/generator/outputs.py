"""Output files."""

from generator import queries
from generator.draft import INDIVIDUAL, Draft
from generator.formulas import begin, begin_on_unit


def everything(draft: Draft) -> None:
    function = draft.function("DefOutput")
    function.set("File", "TC_2018_std")
    function.set("Var", "idperson")
    for pattern in ("*_s", "i_*", "y*", "poa", "bun", "x*"):
        function.set("VarGroup", pattern)
    function.set("ILGroup", "il*")
    for name in draft.derived:
        if not name.startswith(("i_", "y", "x", "il")):
            function.set("Var", name)
    if draft.derived:
        function.maybe(0.8, "Replace_Void_By", -1, 0, 999)
        function.switches(0.8, "Suppress_Void_Message")
    for group, unit in enumerate(draft.units[1:], 1):
        function.set("UnitInfo_TU", unit, group)
        for name in ["HeadID", *draft.dice.some(queries.UNIT_INFORMATION.split()[1:], 0, 4)]:
            function.set("UnitInfo_Id", name, group)
    function.set("nDecimals", draft.dice.pick(6, 8, 10))
    function.set("TAX_UNIT", INDIVIDUAL)


def selection(draft: Draft) -> None:
    dice, writer = draft.dice, begin_on_unit(draft, "DefOutput")
    function, append = writer.function, not draft.core and dice.chance(0.4)
    function.set("File", "TC_2018_log" if append else draft.fresh("TC_2018_part{}.txt"))
    function.maybe(1 if append else 0.1, "Append", "yes" if append else "no")
    function.set("Var", "idhh")
    for name in dice.some(draft.results + draft.money + ["dag", "dwt"], 1, 4):
        function.set("Var", name)
    function.maybe(0.4, "VarGroup", "id*", "r0?_s", "d*", "q*", "*")
    function.maybe(0.4, "IL", *draft.lists)
    function.maybe(0.3, "DefIL", *draft.lists)
    function.maybe(0.2, "ILGroup", "ils_*", "il_?")
    function.maybe(0.8, "nDecimals", 0, 1, 2, 3, 7, *draft.counts)
    function.maybe(0.3, "MultiplyMonetaryBy", 12, "1 / 3", *draft.global_constants)
    function.switches(0.1, "AutoRenameWhenCopying")
    if dice.chance(0.3):
        dice.shuffle(function.parameters)
    writer.maybe_eligibility()
    writer.maybe_run_condition()


def stop(draft: Draft) -> None:
    function = begin(draft, "Break").function
    function.set("OutputFileName", "TC_2018_break")
    function.maybe(0.3, "ProduceOutput", "yes", "yes", "no")
    function.switches(0.5, "ProduceTUinfo")
