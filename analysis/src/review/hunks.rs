//! The lines in which two versions of a generated file differ, with what a reader needs around them.

use similar::{Algorithm, DiffTag, capture_diff_slices};
use std::ops::Range;

/// Unchanged lines around each change.
const CONTEXT: usize = 3;

/// How far above a change its comment is looked for.
const COMMENT_REACH: usize = 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Tag {
    Same,
    Removed,
    Added,
}

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub tag: Tag,
    /// On each side, how many lines come before it.
    pub before: [usize; 2],
    pub text: &'a str,
}

pub struct Hunk<'a> {
    /// What its changes are in, as in `fn tin_s`.
    pub items: Vec<&'a str>,
    pub lines: Vec<Line<'a>>,
}

impl Line<'_> {
    pub fn is_on(&self, side: usize) -> bool {
        self.tag != [Tag::Added, Tag::Removed][side]
    }
}

impl Hunk<'_> {
    /// As in a unified diff.
    pub fn header(&self) -> String {
        let [old, new] = [0, 1].map(|side| {
            let before = self.lines.first().map_or(0, |first| first.before[side]);
            match self.lines.iter().filter(|line| line.is_on(side)).count() {
                0 => format!("{before},0"),
                1 => format!("{}", before + 1),
                count => format!("{},{count}", before + 1),
            }
        });
        format!("@@ -{old} +{new} @@ {}", self.items.join(", ")).trim_end().to_owned()
    }
}

/// Whole paragraphs are matched first, so that a new function is not mixed with a neighbour that starts alike.
fn all_lines<'a>(sides: [&'a str; 2]) -> Vec<Line<'a>> {
    let paragraphs = sides.map(|text| text.split_inclusive("\n\n").collect::<Vec<_>>());
    let (mut lines, mut before) = (Vec::new(), [0, 0]);
    let mut add = |tag, texts: &[&'a str]| {
        for text in texts {
            let line = Line { tag, before, text };
            before = [0, 1].map(|side| before[side] + usize::from(line.is_on(side)));
            lines.push(line);
        }
    };
    for step in capture_diff_slices(Algorithm::Patience, &paragraphs[0], &paragraphs[1]) {
        let [old, new]: [Vec<&str>; 2] = [&paragraphs[0][step.old_range()], &paragraphs[1][step.new_range()]]
            .map(|texts| texts.iter().flat_map(|text| text.lines()).collect());
        for step in capture_diff_slices(Algorithm::Patience, &old, &new) {
            if step.tag() == DiffTag::Equal {
                add(Tag::Same, &old[step.old_range()]);
            } else {
                add(Tag::Removed, &old[step.old_range()]);
                add(Tag::Added, &new[step.new_range()]);
            }
        }
    }
    lines
}

fn is_comment(line: &Line) -> bool {
    line.text.trim_start().starts_with("//")
}

/// The start of the nearest comment above a line, within its paragraph.
fn comment_above(lines: &[Line], at: usize) -> Option<usize> {
    let above = (0..=at).rev().take(COMMENT_REACH).take_while(|it| !lines[*it].text.is_empty());
    let end = above.into_iter().find(|it| is_comment(&lines[*it]))?;
    (0..=end).rev().take_while(|it| is_comment(&lines[*it])).last()
}

/// The function or unit that a line belongs to.
fn item_of<'a>(lines: &[Line<'a>], at: usize) -> Option<&'a str> {
    let name = |line: &Line<'a>| {
        let text = line.text.trim_start().trim_start_matches("pub ");
        let is_item = (text.starts_with("fn ") && !text.ends_with(';')) || text.starts_with("static ");
        text.split(['(', ':']).next().filter(|_| is_item)
    };
    let side = usize::from(lines[at].tag == Tag::Added);
    let is_heading = |line: &&Line| line.text.starts_with("///") || line.text.starts_with("#[");
    match is_heading(&&lines[at]) {
        true => {
            lines[at..].iter().filter(|line| line.is_on(side)).find(|line| !is_heading(line)).and_then(name)
        }
        false => {
            let above = lines[..at].iter().rev().filter(|line| line.is_on(side));
            name(&lines[at]).or_else(|| above.take_while(|line| !line.text.starts_with('}')).find_map(name))
        }
    }
}

pub fn between(sides: [&str; 2]) -> Vec<Hunk<'_>> {
    let lines = all_lines(sides);
    let mut shown: Vec<(Range<usize>, Vec<&str>)> = Vec::new();
    for at in (0..lines.len()).filter(|at| lines[*at].tag != Tag::Same) {
        let start = at.saturating_sub(CONTEXT).min(comment_above(&lines, at).unwrap_or(at));
        let end = (at + CONTEXT + 1).min(lines.len());
        if shown.last().is_none_or(|(range, _)| range.end < start) {
            shown.push((start..end, Vec::new()));
        }
        if let Some((range, items)) = shown.last_mut() {
            range.end = end;
            items.extend(
                item_of(&lines, at).filter(|item| !items.contains(item) && !lines[at].text.is_empty()),
            );
        }
    }
    shown.into_iter().map(|(range, items)| Hunk { items, lines: lines[range].to_vec() }).collect()
}

#[test]
fn a_new_function_is_whole_and_a_change_keeps_its_comment() {
    let function = |body: &str| format!("#[step(Elig)]\nfn sel_s() {{\n{body}}}\n\n");
    let old = function("    a\n");
    let new = function("    b\n") + &old;
    let [hunk] = &between([&old, &new])[..] else { panic!() };
    let added = hunk.lines.iter().filter(|line| line.tag == Tag::Added).map(|line| line.text);
    assert_eq!(added.collect::<Vec<_>>(), ["#[step(Elig)]", "fn sel_s() {", "    b", "}", ""]);

    let [old, new] =
        ["1", "2"].map(|last| function(&format!("    // Band\n{}    {last}\n", "    x\n".repeat(6))));
    let [hunk] = &between([&old, &new])[..] else { panic!() };
    assert_eq!((&*hunk.header(), hunk.lines[0].text), ("@@ -3,10 +3,10 @@ fn sel_s", "    // Band"));
}
