//! Every query, with its aliases and how it is answered.

use crate::ir::{Children, Dependants, Extreme, Members, Relative, Status, Trait};
use spinec_language::Role::{self, *};

pub struct Query {
    pub names: &'static [&'static str],
    pub answer: Answer,
    /// The roles that it reads, which its unit must therefore settle.
    pub roles: &'static [Role],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Is(Trait),
    Has(Status),
    IsNthChild,
    Ranks(Extreme),
    CountOf(Members),
    CountOfAll(Dependants),
    ChildrenOfCouple(Children),
    OfRelative(Relative),
    OfChildren,
    Random,
    HasColumn,
    /// The compiler knows it.
    Setting(Setting),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    SystemYear,
    IncomeYear,
    CoicopVersion,
    OutputInEuro,
    ParametersInEuro,
    ExchangeRate,
    UsesDataset,
}

impl Query {
    pub fn named(name: &str) -> Option<&'static Self> {
        QUERIES.iter().find(|query| query.names.iter().any(|known| known.eq_ignore_ascii_case(name)))
    }
}

const fn query(names: &'static [&'static str], answer: Answer, roles: &'static [Role]) -> Query {
    Query { names, answer, roles }
}

use Answer::*;

#[rustfmt::skip]
pub const QUERIES: &[Query] = &[
    query(&["IsHeadOfTu", "IsHead"], Is(Trait::Head), &[]),
    query(&["IsPartner", "IsPartnerOfHeadOfTu"], Is(Trait::Partner), &[Partner]),
    query(&["IsDepChild", "IsDependentChild"], Is(Trait::DepChild), &[DepChild]),
    query(&["IsOwnChild"], Is(Trait::OwnChild), &[OwnChild]),
    query(&["IsOwnDepChild", "IsOwnDependentChild"], Is(Trait::OwnDepChild), &[OwnDepChild]),
    query(&["IsLooseDepChild", "IsLooseDependentChild"], Is(Trait::LooseDepChild), &[LooseDepChild]),
    query(&["IsDepParent", "IsDependentParent", "IsDepPar"], Is(Trait::DepParent), &[DepParent]),
    query(&["IsDepRelative", "IsDependentRelative", "IsDepRel"], Is(Trait::DepRelative), &[DepRelative]),
    query(&["IsLoneParentOfDepChild", "IsSingleParentOfDepChild"], Is(Trait::LoneParentOfDepChild), &[LoneParent]),
    query(&["IsMarried"], Is(Trait::Married), &[]),
    query(&["IsCohabiting"], Is(Trait::Cohabiting), &[]),
    query(&["IsWithPartner"], Is(Trait::WithPartner), &[]),
    query(&["IsInEducation"], Is(Trait::InEducation), &[]),
    query(&["IsDisabled"], Has(Status::Disabled), &[]),
    query(&["IsCivilServant"], Has(Status::CivilServant), &[]),
    query(&["IsBlueColl"], Is(Trait::BlueCollar), &[]),
    query(&["IsParent"], Is(Trait::Parent), &[]),
    query(&["IsParentOfDepChild"], Is(Trait::ParentOfDepChild), &[Partner, DepChild, LooseDepChild]),
    query(&["IsLoneParent", "IsLonePar", "IsSingleParent", "IsSinglePar"], Is(Trait::LoneParent), &[]),
    query(&["IsNtoMDepChild", "IsNtoMChild"], IsNthChild, &[DepChild]),
    query(&["HasMaxValInTu", "IsRichestInTu"], Ranks(Extreme::Highest), &[]),
    query(&["HasMinValInTu"], Ranks(Extreme::Lowest), &[]),
    query(&["nPersInUnit", "nPersonsInTu", "nPersonsInTaxunit", "nPersInTu", "nPersTaxunit"], CountOf(Members::Persons), &[]),
    query(&["nAdultsInTu", "nAdultsInTaxunit"], CountOf(Members::Adults), &[DepChild]),
    query(&["nDepChildrenInTu", "nDepChInTu", "nDepChildrenInTaxunit", "nDepChInTaxunit"], CountOf(Members::DepChildren), &[DepChild]),
    query(&["nLooseDepChildrenInTu", "nLooseDepChInTu", "nLooseDepChildrenInTaxunit", "nLooseDepChInTaxunit"], CountOfAll(Dependants::LooseChildren), &[LooseDepChild]),
    query(&["nDepParentsInTu"], CountOfAll(Dependants::Parents), &[DepParent]),
    query(&["nDepRelativesInTu"], CountOfAll(Dependants::Relatives), &[DepRelative]),
    query(&["nDepParentsAndRelativesInTu"], CountOfAll(Dependants::ParentsAndRelatives), &[DepParent, DepRelative]),
    query(&["nChildrenOfCouple", "nChOfCouple"], ChildrenOfCouple(Children::All), &[]),
    query(&["nDepChildrenOfCouple", "nDepChOfCouple"], ChildrenOfCouple(Children::Dependent), &[DepChild, LooseDepChild]),
    query(&["GetPartnerInfo", "GetPartnerIncome"], OfRelative(Relative::Partner), &[]),
    query(&["GetCoupleInfo", "GetCoupleIncome"], OfRelative(Relative::Couple), &[]),
    query(&["GetParentsInfo", "GetParentsIncome"], OfRelative(Relative::Parents), &[]),
    query(&["GetMotherInfo", "GetMotherIncome"], OfRelative(Relative::Mother), &[]),
    query(&["GetFatherInfo", "GetFatherIncome"], OfRelative(Relative::Father), &[]),
    query(&["GetOwnChildrenInfo", "GetOwnChildrenIncome"], OfChildren, &[]),
    query(&["rand"], Random, &[]),
    query(&["GetSystemYear"], Answer::Setting(Setting::SystemYear), &[]),
    query(&["GetDataIncomeYear"], Answer::Setting(Setting::IncomeYear), &[]),
    query(&["GetDataCOICOPVersion"], Answer::Setting(Setting::CoicopVersion), &[]),
    query(&["IsOutputCurrencyEuro"], Answer::Setting(Setting::OutputInEuro), &[]),
    query(&["IsParamCurrencyEuro"], Answer::Setting(Setting::ParametersInEuro), &[]),
    query(&["GetExchangeRate"], Answer::Setting(Setting::ExchangeRate), &[]),
    query(&["IsUsedDatabase"], Answer::Setting(Setting::UsesDataset), &[]),
    query(&["IsDataVariable"], HasColumn, &[]),
];

/// The values of `UnitInfo_Id`, spelt as in the output's header.
pub const UNIT_INFORMATION: &[&str] = &[
    "HeadID",
    "IsPartner",
    "IsDependentChild",
    "IsDepChild",
    "IsOwnChild",
    "IsOwnDependentChild",
    "IsOwnDepChild",
    "IsDepParent",
    "IsDepRelative",
    "IsLoneParent",
    "IsCohabiting",
    "IsWithPartner",
    "IsParent",
    "IsParentOfDepChild",
    "IsInEducation",
    "IsLooseDepChild",
    "IsLoneParentOfDepChild",
    "nPersInUnit",
    "nDepChildrenInTu",
    "nDepParentsInTu",
    "nDepRelativesInTu",
];
