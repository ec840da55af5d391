//! The order in which the spine runs: its policies, cut into stretches, within their loops and stages.

use crate::functions::Body;
use crate::loops::{Loop, Rounds};
use crate::program::Program;
use std::iter::Peekable;
use std::ops::Range;

/// A whole policy, unless a loop or a function that needs the population cuts it.
#[derive(Clone)]
pub struct Stretch {
    pub policy: usize,
    /// Within the policy. The first has something to do.
    pub functions: Range<usize>,
    pub needs_population: bool,
}

pub enum Passage {
    Stretch(Stretch),
    /// By its position among the program's loops.
    Loop(usize, Vec<Passage>),
    /// In a system that holds the population: what runs on each block by itself.
    Stage(Vec<Passage>),
}

impl Program {
    /// By policy: how many functions come before it.
    pub fn starts(&self) -> Vec<usize> {
        let counts = self.policies.iter().map(|policy| policy.functions.len());
        counts.scan(0, |before, count| Some(std::mem::replace(before, *before + count))).collect()
    }

    /// By policy. One that only defines things has none.
    pub fn stretches(&self) -> Vec<Vec<Stretch>> {
        let cuts: Vec<usize> =
            self.loops.iter().flat_map(|it| [it.functions.start, it.functions.end]).collect();
        let of_policy = |(policy, start): (usize, usize)| {
            let mut stretches: Vec<Stretch> = Vec::new();
            let functions = self.policies[policy].functions.iter().enumerate();
            for (position, function) in functions.filter(|(_, it)| !matches!(it.body, Body::Nothing)) {
                let needs_population = function.body.needs_population();
                let goes_on = |last: &&mut Stretch| {
                    let since = start + last.functions.start + 1..=start + position;
                    last.needs_population == needs_population && !cuts.iter().any(|cut| since.contains(cut))
                };
                match stretches.last_mut().filter(goes_on) {
                    Some(last) => last.functions.end = position + 1,
                    None => stretches.push(Stretch {
                        policy,
                        functions: position..position + 1,
                        needs_population,
                    }),
                }
            }
            stretches
        };
        self.starts().into_iter().enumerate().map(of_policy).collect()
    }

    /// In a system that holds the population, each stretch that does not need it is within a stage.
    pub fn passages(&self) -> Vec<Passage> {
        let starts = self.starts();
        let placed = |stretch: Stretch| (starts[stretch.policy] + stretch.functions.start, stretch);
        let mut stretches = self.stretches().into_iter().flatten().map(placed).peekable();
        let passages = nested(&mut stretches, &mut self.loops.iter().enumerate().peekable(), 0, usize::MAX);
        if self.about.holds_population { self.in_stages(passages) } else { passages }
    }

    /// In a held population, a unit loop keeps all blocks in step.
    fn needs_population(&self, passage: &Passage) -> bool {
        match passage {
            Passage::Stretch(stretch) => stretch.needs_population,
            Passage::Loop(position, inner) => {
                matches!(self.loops[*position].rounds, Rounds::ByUnit(_))
                    || inner.iter().any(|passage| self.needs_population(passage))
            }
            Passage::Stage(_) => false,
        }
    }

    fn in_stages(&self, passages: Vec<Passage>) -> Vec<Passage> {
        let mut staged = Vec::new();
        for passage in passages {
            match (self.needs_population(&passage), passage, staged.last_mut()) {
                (true, Passage::Loop(position, inner), _) => {
                    staged.push(Passage::Loop(position, self.in_stages(inner)))
                }
                (true, passage, _) => staged.push(passage),
                (false, passage, Some(Passage::Stage(stage))) => stage.push(passage),
                (false, passage, _) => staged.push(Passage::Stage(vec![passage])),
            }
        }
        staged
    }
}

/// The passages that start before the function `end`, within `depth` loops.
fn nested<'a>(
    stretches: &mut Peekable<impl Iterator<Item = (usize, Stretch)>>,
    loops: &mut Peekable<impl Iterator<Item = (usize, &'a Loop)>>,
    depth: usize,
    end: usize,
) -> Vec<Passage> {
    let mut passages = Vec::new();
    loop {
        let next = stretches.peek().map_or(usize::MAX, |(start, _)| *start);
        if let Some((position, inner)) =
            loops.next_if(|(_, it)| it.depth == depth && it.functions.start <= next)
        {
            passages.push(Passage::Loop(position, nested(stretches, loops, depth + 1, inner.functions.end)));
        } else if let Some((_, stretch)) = stretches.next_if(|(start, _)| *start < end) {
            passages.push(Passage::Stretch(stretch));
        } else {
            return passages;
        }
    }
}
