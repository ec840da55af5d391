//! What formulas ask of persons and units.

use super::syntax::{Binding, numeral};
use super::writer::{Writer, for_person};
use crate::catalog::Answer;
use crate::ir::{
    Ages, Children, Dependants, Extreme, Holder, Members, Number, Person, Query, Question, Relative, Status,
    Trait,
};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// The runtime's method for a query. `None` for one that the compiler or the survey's header answers.
pub fn method_for(answer: Answer) -> Option<&'static str> {
    Some(match answer {
        Answer::Is(Trait::Head) => "is_head",
        Answer::Is(Trait::Partner) => "is_partner",
        Answer::Is(Trait::DepChild) => "is_dep_child",
        Answer::Is(Trait::OwnChild) => "is_own_child",
        Answer::Is(Trait::OwnDepChild) => "is_own_dep_child",
        Answer::Is(Trait::LooseDepChild) => "is_loose_dep_child",
        Answer::Is(Trait::DepParent) => "is_dep_parent",
        Answer::Is(Trait::DepRelative) => "is_dep_relative",
        Answer::Is(Trait::LoneParentOfDepChild) => "is_lone_parent_of_dep_child",
        Answer::Is(Trait::Married) => "is_married",
        Answer::Is(Trait::Cohabiting) => "is_cohabiting",
        Answer::Is(Trait::WithPartner) => "is_with_partner",
        Answer::Is(Trait::InEducation) => "is_in_education",
        Answer::Is(Trait::BlueCollar) => "is_blue_collar",
        Answer::Is(Trait::Parent) => "is_parent",
        Answer::Is(Trait::ParentOfDepChild) => "is_parent_of_dep_child",
        Answer::Is(Trait::LoneParent) => "is_lone_parent",
        Answer::Has(Status::Disabled) => "is_disabled",
        Answer::Has(Status::CivilServant) => "is_civil_servant",
        Answer::IsNthChild => "is_nth_child",
        Answer::Ranks(Extreme::Highest) => "has_highest",
        Answer::Ranks(Extreme::Lowest) => "has_lowest",
        Answer::CountOf(Members::Persons) => "n_persons",
        Answer::CountOf(Members::Adults) => "n_adults",
        Answer::CountOf(Members::DepChildren) => "n_dep_children",
        Answer::CountOfAll(Dependants::LooseChildren) => "n_loose_dep_children",
        Answer::CountOfAll(Dependants::Parents) => "n_dep_parents",
        Answer::CountOfAll(Dependants::Relatives) => "n_dep_relatives",
        Answer::CountOfAll(Dependants::ParentsAndRelatives) => "n_dep_parents_and_relatives",
        Answer::ChildrenOfCouple(Children::All) => "n_children_of_couple",
        Answer::ChildrenOfCouple(Children::Dependent) => "n_dep_children_of_couple",
        Answer::OfRelative(Relative::Partner) => "of_partner",
        Answer::OfRelative(Relative::Couple) => "of_couple",
        Answer::OfRelative(Relative::Parents) => "of_parents",
        Answer::OfRelative(Relative::Mother) => "of_mother",
        Answer::OfRelative(Relative::Father) => "of_father",
        Answer::OfChildren => "of_children",
        Answer::Random => "rand",
        Answer::HasColumn | Answer::Setting(_) => return None,
    })
}

fn method(answer: Answer) -> Option<Ident> {
    method_for(answer).map(|name| format_ident!("{name}"))
}

impl Writer<'_> {
    pub fn query(&mut self, query: &Query) -> TokenStream {
        let (owner, answer, arguments) = match query {
            Query::Members(group, who, ages) => (self.group(*group), Answer::CountOf(*who), self.ages(ages)),
            Query::Dependants(group, who) => (self.group(*group), Answer::CountOfAll(*who), quote!()),
            Query::ChildrenOfCouple(person, who, ages) => {
                (self.person(*person), Answer::ChildrenOfCouple(*who), self.ages(ages))
            }
            Query::OfRelative(person, who, value) => {
                (self.person(*person), Answer::OfRelative(*who), self.of_other(value))
            }
            Query::OfChildren(person, ages, value) => {
                let (ages, value) = (self.ages(ages), self.of_other(value));
                (self.person(*person), Answer::OfChildren, quote!(#ages, #value))
            }
            Query::Random(holder) => (self.holder(*holder), Answer::Random, quote!()),
            Query::OfHeadsPartner(group, variable) => {
                let (group, variable) = (self.group(*group), self.slot(*variable));
                return quote!(#group.partners(#variable));
            }
            Query::ForAllMembers(value) => {
                let value = self.number(value);
                return quote!(u.for_all_members(#value));
            }
            Query::IndexSince { year, now, years_and_values } => {
                let (year, now) = (self.number(&Number::Variable(*year, Holder::ASKED)), numeral(*now));
                let rows = years_and_values
                    .iter()
                    .map(|row| row.map(numeral))
                    .map(|[year, value]| quote!([#year, #value]));
                return quote!(index_since(#year, #now, &[#(#rows),*]));
            }
        };
        let method = method(answer);
        quote!(#owner.#method(#arguments))
    }

    pub fn question(&mut self, person: Person, question: &Question) -> TokenStream {
        let (answer, arguments, rest) = match question {
            Question::Is(what) => (Answer::Is(*what), quote!(), quote!()),
            Question::Has(status, variable) => (Answer::Has(*status), self.bound(*variable), quote!()),
            Question::IsNthChild(first, last) => {
                let (first, last) = (self.uniform(first), self.uniform(last));
                (Answer::IsNthChild, quote!(#first, #last), quote!())
            }
            Question::Ranks { extreme, by, among_adults, alone } => {
                let (adults, alone) =
                    (among_adults.then(|| quote!(.among_adults())), alone.then(|| quote!(.alone())));
                (Answer::Ranks(*extreme), self.of_other(by), quote!(#adults #alone.in_unit()))
            }
        };
        let (person, method) = (self.person(person), method(answer));
        quote!(#person.#method(#arguments) #rest)
    }

    fn ages(&mut self, ages: &Ages) -> TokenStream {
        let [from, to] = ages.each_ref().map(|age| Some(self.uniform(age.as_ref()?).within(Binding::Sum)));
        if to.is_some() { quote!(#from..=#to) } else { quote!(#from..) }
    }

    fn of_other(&mut self, value: &Number) -> TokenStream {
        let closure = for_person(value, self.num(value));
        quote!(&#closure)
    }
}
