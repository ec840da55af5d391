"""Gives a one-system project the rest of a real model, so that all of it can be damaged."""

import re
from pathlib import Path

import damage
from spine import guid
from spine_project import element

SHARED = "GLO"
# Keeps the ids of what is added here apart from those of a damaging copy.
TURN = 4

# Goes at the end of a case, and writes out every value that comes from a table.
PROBE = """\
monetary index_s hicp_s rate_s tax_s amount_s number_s gini_s again_s
policy zero_tc
  InitVars
    again_s = 0
policy again_tc
  ArithOp
    Formula = again_s + 1
    Output_Var = again_s
    TAX_UNIT = tu_individual_tc
policy glo_tc off
  ArithOp
    Formula = 7
    Output_Add_Var = again_s
    TAX_UNIT = tu_individual_tc
policy repeat_tc
policy tables_tc
  DefVar
    index_s = $f_cpi
    hicp_s = $hicp
    rate_s = $exchangerate
    tax_s = $tco_t_vat_011
    amount_s = $extstat_amount_bch
    number_s = $extstat_number_bch
    gini_s = $extstat_gini
  DefOutput
    File = tables
    Var = yem
    VarGroup = *_s
    nDecimals = 4
    TAX_UNIT = tu_individual_tc
"""


def tables() -> list[str]:
    def tax(code: str, years: str) -> str:
        fields = {"NameITT": "$tco_t_vat", "CoicopCode": code, "CoicopVersion": 2003}
        return element("IndirectTax", ID=guid(code), **fields, YearValues=years)

    def statistic(name: str, years: str, table: str) -> str:
        fields = {"Reference": name, "Description": name, "YearValues": years, "TableName": table}
        return element("ExternalStatistic", ID=guid(f"statistic {name}"), **fields)

    return [
        tax("011", "2017|18%°2018|0.2"),
        tax("012", "2017|0.05°2018|0.07"),
        statistic("bch", "2017|10|2|Household°2018|30|4|Household", "Aggregates"),
        statistic("gini", "2017|0.4°2018|0.42", "Distributional"),
    ]


def append(text: str, records: list[str]) -> str:
    """At the end of the root."""
    body, _, close = text.rpartition("</")
    return body + "".join(f"{record}\n" for record in records) + f"</{close}"


def country(file: Path, *, other_is_first: bool) -> str:
    """The id of the system that is added."""
    cursor = damage.read(file)
    cursor.enter("Policy", "<Name>again_tc<")
    repeated = re.findall("<ID>(.*?)<", cursor.element)[0]
    reference = f"<ReferencePolID>{repeated}</ReferencePolID>\n        <Name />"
    text = cursor.text.replace("<Name>repeat_tc</Name>", reference)
    cursor = damage.Cursor(text, 0, len(text))
    cursor.enter("System", "")
    own = cursor.element
    other = (
        damage.renewed(own, own, TURN).replace("TC_2018", "TC_2017").replace(">2018<", ">2017<", 1)
    )
    other = other.replace("<Order>1<", "<Order>2<", 1).replace("again_s + 1", "again_s + 100")
    marks = re.findall(r"<Extension_\w+>.*?</Extension_\w+>", text, re.DOTALL)
    cursor.become("\n    ".join([other, own] if other_is_first else [own, other]))
    damage.save(
        file, append(cursor.text, [*(damage.renewed(it, own, TURN) for it in marks), *tables()])
    )
    return str(re.findall("<ID>(.*?)<", other)[0])


def datasets(file: Path, other_system: str) -> None:
    cursor = damage.read(file)
    cursor.enter("DataBase", "")
    cursor.step("YearInc")
    cursor.step("write {}\n    <CoicopVersion>2003</CoicopVersion>")
    cursor = damage.Cursor(cursor.text, 0, len(cursor.text))
    cursor.enter("DBSystemConfig", "")
    system, dataset = re.findall("ID>([^<\n]+)<", cursor.element)[:2]
    ids = {"SwitchablePolicyID": guid(SHARED), "SystemID": system, "DataBaseID": dataset}
    own = append(cursor.element, [element("PolicySwitch", **ids, Value="on")])
    cursor.become(f"{own}\n{own.replace(system, other_system).replace('TC_2018', 'TC_2017')}")
    cursor = damage.Cursor(cursor.text, 0, len(cursor.text))
    for step in ("DataBase", "copy", "set Name tc_2017_a1", "set YearInc 2018"):
        cursor.step(step)
    other = damage.renewed(cursor.element, cursor.element, TURN)
    cursor.become(other.replace("<BestMatch>yes", "<BestMatch>no"))
    damage.save(file, cursor.text)


def add(project: Path, *, other_is_first: bool) -> None:
    """For a project whose case ends with `PROBE`."""
    folder, config = project / "XMLParam/Countries/TC", project / "XMLParam/Config"
    datasets(
        folder / "TC_DataConfig.xml", country(folder / "TC.xml", other_is_first=other_is_first)
    )
    extension = element("SwitchablePolicy", ID=guid(SHARED), NamePattern="glo_??", LongName=SHARED)
    file = config / "SWITCHABLEPOLICYCONFIG.xml"
    damage.save(file, append(damage.read(file).text, [extension]))
    # A value in a CDATA section would not count.
    file = config / "HICPCONFIG.xml"
    damage.save(file, re.sub(r"<!\[CDATA\[(\d+)]]>", r"\1", damage.read(file).text))
    rate = "EXCHANGERATESCONFIG.xml / ExchangeRates / copy / set June30 3 / set ValidFor tc_2017"
    damage.apply(rate, project)
