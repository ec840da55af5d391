"""Writes a `.spine` case as a EUROMOD project folder."""

import shutil
from collections.abc import Sequence
from pathlib import Path
from xml.sax.saxutils import escape

from spine import Case, Node, guid, parse


def element(tag: str, children: Sequence[str] = (), /, **fields: object) -> str:
    def leaf(name: str, value: object) -> str:
        if name in ("Value", "Comment"):
            return f"<{name}><![CDATA[{value}]]></{name}>"
        return f"<{name}>{escape(str(value))}</{name}>" if value != "" else f"<{name} />"

    body = "\n".join([leaf(name, value) for name, value in fields.items()] + list(children))
    return f"<{tag}>\n  " + body.replace("\n", "\n  ") + f"\n</{tag}>"


def write(path: Path, root: str, host: str, children: list[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    text = element(root, children).replace(
        f"<{root}>", f'<{root} xmlns="http://{host}/{root}.xsd">', 1
    )
    path.write_text(text, encoding="utf-8-sig", newline="\r\n")


def country_config(case: Case, country: str) -> list[str]:
    members = []

    def item(tag: str, it: Node, children: list[str], /, **fields: object) -> str:
        for mark in it.extensions:
            members.append(
                element(
                    f"Extension_{tag}",
                    ExtensionID=guid(mark[1:]),
                    **{f"{tag}ID": it.id},
                    BaseOff=str(mark[0] == "-").lower(),
                )
            )
        return element(tag, children, ID=it.id, **fields)

    def parameters(fun: Node) -> list[str]:
        return [
            item(
                "Parameter",
                par,
                [],
                FunctionID=fun.id,
                Name=par.name,
                Comment="",
                Value=par.value,
                Order=order,
                ValueType="",
                Group=par.group,
            )
            for order, par in enumerate(fun.children, 1)
        ]

    def functions(pol: Node) -> list[str]:
        return [
            item(
                "Function",
                fun,
                parameters(fun),
                PolicyID=pol.id,
                Name=fun.name,
                Comment="",
                Order=order,
                Switch=fun.value,
            )
            for order, fun in enumerate(pol.children, 1)
        ]

    policies = [
        item(
            "Policy",
            pol,
            functions(pol),
            SystemID=guid(case.system),
            Name=pol.name,
            Type="def",
            Comment="",
            Order=order,
            Switch=pol.value,
        )
        for order, pol in enumerate(case.policies, 1)
    ]
    options = {
        "CurrencyOutput": "national",
        "CurrencyParam": "national",
        "ExchangeRateEuro": 1,
        "HeadDefInc": "ils_origy",
        "Private": "no",
        "Order": 1,
    } | case.system_options
    system = element(
        "System",
        policies,
        ID=guid(case.system),
        Name=case.system,
        CountryID=guid(country),
        **options,
    )
    indices = [
        element(
            "UpratingIndex",
            ID=guid(name),
            Description=name,
            Reference=name,
            Comment="",
            YearValues="°".join(f"{year}|{value}" for year, value in years.items()),
        )
        for name, years in case.indices.items()
    ]
    return [
        element("Country", [system], ID=guid(country), Name=country, ShortName=country),
        *indices,
        *members,
    ]


def data_config(case: Case) -> list[str]:
    ids = {"SystemID": guid(case.system), "DataBaseID": guid(case.dataset)}
    switches = [
        element("PolicySwitch", SwitchablePolicyID=guid(name), **ids, Value=value)
        for name, value in case.extensions.items()
    ]
    pairing = element(
        "DBSystemConfig",
        switches,
        SystemID=ids["SystemID"],
        SystemName=case.system,
        DataBaseID=ids["DataBaseID"],
        BestMatch="yes",
    )
    options = {
        "Currency": "national",
        "FilePath": "",
        "DecimalSign": ".",
        "Private": "no",
        "UseCommonDefault": "no",
    } | case.dataset_options
    return [
        element("DataBase", [pairing], ID=ids["DataBaseID"], Name=case.dataset, **options),
        *(
            element("Extension", ID=guid(name), Name=name, ShortName=name, Look="")
            for name in case.extensions
        ),
    ]


def expand(path: Path, project: Path) -> Case:
    case = parse(path)
    country = case.system.split("_")[0].upper()
    folder, config = project / "XMLParam/Countries" / country, project / "XMLParam/Config"
    write(folder / f"{country}.xml", "CountryConfig", "euromod.com", country_config(case, country))
    write(folder / f"{country}_DataConfig.xml", "DataConfig", "euromod.com", data_config(case))
    variables = [
        element("Variable", ID=guid(name), Name=name, Monetary=int(money), AutoLabel=name)
        for name, money in case.monetary.items()
    ]
    write(
        config / "VARCONFIG.xml",
        "VarConfig",
        "euromod.com",
        [element("AcronymType", ID=guid("acronym"), LongName="INCOME", ShortName="Y"), *variables],
    )
    rate = case.system_options.get("ExchangeRateEuro", 1)
    write(
        config / "EXCHANGERATESCONFIG.xml",
        "ExchangeRatesConfig",
        "tempuri.org",
        [
            element(
                "ExchangeRates",
                Country=country,
                June30=rate,
                YearAverage=rate,
                FirstSemester=rate,
                SecondSemester=rate,
                Default="June 30",
                ValidFor=case.system.lower(),
            )
        ],
    )
    write(
        config / "HICPCONFIG.xml",
        "HICPConfig",
        "tempuri.org",
        [
            element("HICP", Country=country, Year=year, Value=100 + 2 * (year - 2010), Comment="")
            for year in range(2010, 2031)
        ],
    )
    write(config / "SWITCHABLEPOLICYCONFIG.xml", "SwitchablePolicyConfig", "tempuri.org", [])
    copies = [(file, project / "Input" / file.name) for file in case.tables]
    for file in case.addon_files:
        target = project / "XMLParam/AddOns" / file.stem / f"{file.stem}.xml"
        if file.suffix == ".xml":
            copies.append((file, target))
        else:
            write(target, "CountryConfig", "euromod.com", country_config(parse(file), file.stem))
    if case.data:
        copies.append((case.data, project / "Input" / f"{case.dataset}.txt"))
    for source, target in copies:
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    return case
