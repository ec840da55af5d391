//! Partners and parents who are not in the household, or who cannot be such relatives.

use crate::read::Wanted;
use crate::read::table::Parsed;
use spinec_kernels::bytes::bits_where;
use spinec_kernels::digits::TWO_TO_52;
use spinec_kernels::{WORD, positions, with_best_instructions};
use std::collections::BTreeMap;

const COLUMNS: [&str; 4] = ["idpartner", "idmother", "idfather", "idparent"];
const PARTNER: usize = 0;
const MOTHER: usize = 1;
const FATHER: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Flaw {
    Absent,
    Oneself,
    Unanswered,
    AlsoPartner,
    AlsoMother,
    AlsoDescendant,
}

impl Flaw {
    fn text(self) -> &'static str {
        match self {
            Self::Absent => "the relative is not in the household",
            Self::Oneself => "a person is named as their own relative",
            Self::Unanswered => "the partner names nobody in return",
            Self::AlsoPartner => "the parent is the person's partner too",
            Self::AlsoMother => "the father is the person's mother too",
            Self::AlsoDescendant => "the parent descends from the person",
        }
    }
}

#[derive(Clone, Copy)]
struct Cases {
    count: usize,
    first_line: usize,
    first_household: f64,
}

/// By column and flaw.
#[derive(Default)]
pub struct Relatives(BTreeMap<(usize, Flaw), Cases>);

impl Relatives {
    pub fn of(table: &Parsed, wanted: &Wanted) -> Self {
        let column = |name| wanted.position(name).map(|position| table.columns[position]);
        let (Some(persons), mut found) = (column("idperson"), Self::default()) else {
            return Self::default();
        };
        let nobody = vec![0.0; persons.len()];
        let links = COLUMNS.map(|name| column(name).unwrap_or(&nobody));
        let families = Families { households: table.columns[0], persons, links };
        families.each_suspect(&mut |row| {
            for (column, flaw) in (0..COLUMNS.len()).filter_map(|it| Some((it, families.flaw(row, it)?))) {
                let (first_line, first_household) = (table.line_of(row), families.households[row]);
                found
                    .0
                    .entry((column, flaw))
                    .or_insert(Cases { count: 0, first_line, first_household })
                    .count += 1;
            }
        });
        found
    }

    /// Takes in a later chunk, whose first line is `line`.
    pub fn append(&mut self, later: Self, line: usize) {
        for (key, later) in later.0 {
            let first = Cases { count: 0, first_line: line + later.first_line, ..later };
            self.0.entry(key).or_insert(first).count += later.count;
        }
    }

    pub fn warnings(&self, wanted: &Wanted) -> impl Iterator<Item = String> {
        self.0.iter().map(|(&(column, flaw), &Cases { count, first_line, first_household })| {
            let times = if count == 1 { "once,".to_owned() } else { format!("{count} times, first") };
            let (place, name, text) = (wanted.header.place(first_line), COLUMNS[column], flaw.text());
            format!("{place}: column {name}: {text} ({times} in household {first_household})")
        })
    }
}

struct Families<'a> {
    households: &'a [f64],
    persons: &'a [f64],
    links: [&'a [f64]; COLUMNS.len()],
}

impl Families<'_> {
    /// By row: the lowest and the highest of the housemates who are numbered in a row with the person.
    #[inline(always)]
    fn runs(&self) -> [Vec<f64>; 2] {
        let (ids, households) = (self.persons, self.households);
        let pairs = ids.windows(2).zip(households.windows(2));
        let breaks: Vec<u64> = pairs
            .map(|(id, household)| {
                u64::from((id[1] - id[0] != 1.0) | (household[0] != household[1])).wrapping_neg()
            })
            .collect();
        let carry = |kept: &mut u64, (id, is_new): (&mut f64, &u64)| {
            *kept = id.to_bits() & is_new | *kept & !is_new;
            *id = f64::from_bits(*kept);
        };
        let [mut lowest, mut highest] = [ids.to_vec(), ids.to_vec()];
        if let (Some((first, later)), Some((last, earlier))) =
            (lowest.split_first_mut(), highest.split_last_mut())
        {
            let [mut first, mut last] = [first.to_bits(), last.to_bits()];
            later.iter_mut().zip(&breaks).for_each(|next| carry(&mut first, next));
            earlier.iter_mut().zip(&breaks).rev().for_each(|next| carry(&mut last, next));
        }
        [lowest, highest]
    }

    /// Clears most rows in vector code. In every circle of descent, some parent has a higher number
    /// than the child.
    fn each_suspect(&self, check: &mut dyn FnMut(usize)) {
        with_best_instructions(
            #[inline(always)]
            || {
                let [lowest, highest] = self.runs();
                let padded_partners = [&[0.0], self.links[PARTNER], &[0.0]].concat();
                for first in (0..self.persons.len()).step_by(WORD) {
                    let rows = first..self.persons.len().min(first + WORD);
                    let [own, lowest, highest] =
                        [self.persons, &lowest, &highest].map(|it| &it[rows.clone()]);
                    let [partner, mother, father, parent] = self.links.map(|it| &it[rows.clone()]);
                    let [above, below] = [0, 2].map(|shift| &padded_partners[first + shift..][..rows.len()]);
                    let mut flags = [0; WORD];
                    for (row, flag) in flags[..rows.len()].iter_mut().enumerate() {
                        let is_near = |id: f64| {
                            let step = id - lowest[row];
                            (step >= 0.0)
                                & (id <= highest[row])
                                & (id != own[row])
                                & ((step + TWO_TO_52) - TWO_TO_52 == step)
                        };
                        let is_parent = |id: f64| (id == 0.0) | (is_near(id) & (id != partner[row]));
                        // Most couples stand next to each other. The others are looked at one by one.
                        let is_answered = ((partner[row] == own[row] - 1.0) & (above[row] == own[row]))
                            | ((partner[row] == own[row] + 1.0) & (below[row] == own[row]));
                        let is_partner = (partner[row] == 0.0) | (is_near(partner[row]) & is_answered);
                        let are_two = (mother[row] != father[row]) | (mother[row] == 0.0);
                        let is_sound = is_partner
                            & is_parent(mother[row])
                            & is_parent(father[row])
                            & is_parent(parent[row])
                            & are_two;
                        let has_later =
                            (mother[row] > own[row]) | (father[row] > own[row]) | (parent[row] > own[row]);
                        *flag = 1 + u8::from(is_sound) + u8::from(is_sound & !has_later);
                    }
                    let may_circle = |row: &usize| self.has_grandparent_through_later(first + row);
                    let circling = positions(bits_where(&flags, 2))
                        .filter(may_circle)
                        .fold(0, |rows, row| rows | 1 << row);
                    positions(bits_where(&flags, 1) | circling).for_each(|row| check(first + row));
                }
            },
        );
    }

    /// For a person whose parents are among the housemates numbered in a row.
    #[inline(always)]
    fn has_grandparent_through_later(&self, row: usize) -> bool {
        let [_, parents @ ..] = self.links;
        parents.iter().fold(false, |found, ids| {
            let parent = row + usize::from(ids[row] > 0.0) * (ids[row] - self.persons[row]) as usize;
            found | ((parent != row) & parents.iter().fold(false, |any, ids| any | (ids[parent] > 0.0)))
        })
    }

    fn flaw(&self, row: usize, column: usize) -> Option<Flaw> {
        let id = Some(self.links[column][row]).filter(|id| *id > 0.0)?;
        let Some(relative) = self.find(id, row) else {
            return Some(Flaw::Absent);
        };
        match column {
            _ if relative == row => Some(Flaw::Oneself),
            PARTNER => self.is_in_no_couple(relative).then_some(Flaw::Unanswered),
            _ if id == self.links[PARTNER][row] => Some(Flaw::AlsoPartner),
            FATHER if id == self.links[MOTHER][row] => Some(Flaw::AlsoMother),
            _ => (id > self.persons[row] && self.descends(relative, row)).then_some(Flaw::AlsoDescendant),
        }
    }

    /// For someone who is named as a partner. A husband of several wives can name only one of them,
    /// which serves for all. If his own link has a flaw, that is counted once, in his row.
    fn is_in_no_couple(&self, person: usize) -> bool {
        let partners = self.links[PARTNER];
        let names_a_third = |other: usize| partners[other] > 0.0 && partners[other] != self.persons[person];
        partners[person] <= 0.0 || self.find(partners[person], person).is_some_and(names_a_third)
    }

    fn find(&self, id: f64, row: usize) -> Option<usize> {
        let is_member = |other: &usize| self.households[*other] == self.households[row];
        let (before, from_here) =
            ((0..row).rev().take_while(is_member), (row..self.persons.len()).take_while(is_member));
        let likely = row.wrapping_add_signed((id - self.persons[row]) as isize);
        let is_it = |other: &usize| self.persons.get(*other) == Some(&id);
        Some(likely).filter(is_it).filter(is_member).or_else(|| before.chain(from_here).find(is_it))
    }

    /// Within so many generations as can live together.
    fn descends(&self, person: usize, ancestor: usize) -> bool {
        fn within(families: &Families, generations: u8, person: usize, ancestor: usize) -> bool {
            let ids = families.links[MOTHER..].iter().map(|parents| parents[person]).filter(|id| *id > 0.0);
            let mut parents = ids.filter_map(|id| families.find(id, person));
            generations > 0
                && parents.any(|it| it == ancestor || within(families, generations - 1, it, ancestor))
        }
        within(self, 4, person, ancestor)
    }
}
