"""Parameters written out with the values that they have anyway, or as n/a."""

from generator.draft import Draft

CALCULATION = {"Who_Must_Be_Elig": "nobody", "Elig_Var": "sel_s", "Limpriority": "n/a"}
LIMITED = CALCULATION | {"LowLim": "-999999999.99", "UpLim": "999999999.99", "Round_to": "n/a"}
DEFAULTS = {
    "ArithOp": LIMITED,
    "BenCalc": LIMITED | {"Withdraw_Rate": "0", "Withdraw_Start": "0"},
    "SchedCalc": LIMITED | {"Quotient": "1", "Simple_Prog": "no", "BaseThreshold": "n/a"},
    "Elig": CALCULATION,
    "Allocate": CALCULATION | {"Share_All_IfNoElig": "yes", "Share_Equ_IfZero": "no"},
    "DefTu": {"PartnerCond": "{Default}", "OwnChildCond": "{Default}", "HeadDefInc": "ils_origy"},
    "DefIl": {"Warn_If_NonMonetary": "yes", "Run_Cond": "1"},
    "DefConst": {"IsLiteral": "no", "Const_Dataset": "*", "Run_Cond": "n/a"},
    "DefOutput": {"Append": "no", "MultiplyMonetaryBy": "1"},
    "Uprate": {"Def_Factor": "1", "WarnIfNonMonetary": "yes"},
    "Totals": {"Use_Weights": "yes", "Weight_Var": "dwt", "Incl_Cond": "1"},
    "IlVarOp": {"Operation": "mul", "Operand_Factors": "no"},
    "IlArithOp": {"ForceMonetaryOutput": "no", "WarnIfDuplicateDefinition": "yes"},
    "UnitLoop": {"Elig_Unit_Cond_Who": "all", "Elig_Unit_Cond": "1"},
}


def write_out(draft: Draft) -> None:
    for function in (it for policy in draft.policies for it in policy.functions):
        given = {name.split()[0] for name, _ in function.parameters}
        for name, value in DEFAULTS.get(function.name, {}).items():
            if name not in given:
                function.maybe(0.3, name, value)
