//! What formulas ask of persons and units.

use crate::scope::Scope;
use spinec_ir::{
    self as ir, Children, Dependants, Extreme, Members, Query, Question, Relative, Status, Trait,
};
use spinec_runtime::direct::{Ages, Member};
use spinec_runtime::prelude::{Mask, Num, index_since};

impl Scope<'_> {
    pub fn query(&self, query: &Query) -> Num {
        match query {
            Query::Members(group, who, ages) => self.of_group(*group, |u| match who {
                Members::Persons => u.n_persons(self.ages(ages)),
                Members::Adults => u.n_adults(self.ages(ages)),
                Members::DepChildren => u.n_dep_children(self.ages(ages)),
            }),
            Query::Dependants(group, who) => self.of_group(*group, |u| match who {
                Dependants::LooseChildren => u.n_loose_dep_children(),
                Dependants::Parents => u.n_dep_parents(),
                Dependants::Relatives => u.n_dep_relatives(),
                Dependants::ParentsAndRelatives => u.n_dep_parents_and_relatives(),
            }),
            Query::ChildrenOfCouple(person, who, ages) => self.of_person(*person, |p| match who {
                Children::All => p.n_children_of_couple(self.ages(ages)),
                Children::Dependent => p.n_dep_children_of_couple(self.ages(ages)),
            }),
            Query::OfRelative(person, who, value) => {
                let value = &|other: &Member| self.asking(other).number(value);
                self.of_person(*person, |p| match who {
                    Relative::Partner => p.of_partner(value),
                    Relative::Couple => p.of_couple(value),
                    Relative::Parents => p.of_parents(value),
                    Relative::Mother => p.of_mother(value),
                    Relative::Father => p.of_father(value),
                })
            }
            Query::OfChildren(person, ages, value) => self.of_person(*person, |p| {
                p.of_children(self.ages(ages), &|child| self.asking(child).number(value))
            }),
            Query::OfHeadsPartner(group, variable) => {
                self.of_group(*group, |u| u.partners(self.plan.slot(*variable)))
            }
            Query::Random(holder) => self.of_holder(*holder, |holder| holder.rand()),
            Query::ForAllMembers(value) => self.unit().for_all_members(self.number(value)),
            Query::IndexSince { year, now, years_and_values } => {
                index_since(self.variable(*year, ir::Holder::ASKED), *now, years_and_values)
            }
        }
    }

    pub fn question(&self, p: &Member, question: &Question) -> Mask {
        match question {
            Question::Is(what) => has_trait(p, *what),
            Question::Has(Status::Disabled, variable) => p.is_disabled(self.c.data.statuses[variable.0]),
            Question::Has(Status::CivilServant, variable) => {
                p.is_civil_servant(self.c.data.statuses[variable.0])
            }
            Question::IsNthChild(first, last) => p.is_nth_child(self.uniform(first), self.uniform(last)),
            Question::Ranks { extreme, by, among_adults, alone } => {
                let value = &|other: &Member| self.asking(other).number(by);
                let ranking = match extreme {
                    Extreme::Highest => p.has_highest(value),
                    Extreme::Lowest => p.has_lowest(value),
                };
                let ranking = if *among_adults { ranking.among_adults() } else { ranking };
                if *alone { ranking.alone() } else { ranking }.in_unit()
            }
        }
    }

    fn ages(&self, ages: &ir::Ages) -> Ages {
        Ages(ages.each_ref().map(|age| age.as_ref().map(|age| self.uniform(age))))
    }
}

fn has_trait(p: &Member, what: Trait) -> Mask {
    match what {
        Trait::Head => p.is_head(),
        Trait::Partner => p.is_partner(),
        Trait::DepChild => p.is_dep_child(),
        Trait::OwnChild => p.is_own_child(),
        Trait::OwnDepChild => p.is_own_dep_child(),
        Trait::LooseDepChild => p.is_loose_dep_child(),
        Trait::DepParent => p.is_dep_parent(),
        Trait::DepRelative => p.is_dep_relative(),
        Trait::LoneParentOfDepChild => p.is_lone_parent_of_dep_child(),
        Trait::Married => p.is_married(),
        Trait::Cohabiting => p.is_cohabiting(),
        Trait::WithPartner => p.is_with_partner(),
        Trait::InEducation => p.is_in_education(),
        Trait::BlueCollar => p.is_blue_collar(),
        Trait::Parent => p.is_parent(),
        Trait::ParentOfDepChild => p.is_parent_of_dep_child(),
        Trait::LoneParent => p.is_lone_parent(),
    }
}
