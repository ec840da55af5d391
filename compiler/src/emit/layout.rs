//! Closures as rustfmt would lay them out. prettyplease gives each argument of a long call its own
//! line, which pushes the formula far to the right.

use std::ops::RangeInclusive;

/// Stands first in a closure that is to be a block, however short it is.
const BLOCK_MARKER: &str = "__block!();";

const OPERATORS: [&str; 9] = ["& ", "| ", "&& ", "|| ", "+ ", "- ", "* ", "/ ", "% "];
const WIDTH: usize = 100;
const STEP: usize = 4;

fn indent(line: &str) -> usize {
    line.bytes().take_while(|byte| *byte == b' ').count()
}

fn outdent(lines: &mut [String]) {
    lines.iter_mut().for_each(|line| drop(line.drain(..STEP.min(indent(line)))));
}

pub fn tidy(code: &str) -> Vec<String> {
    let mut lines: Vec<String> = code.lines().map(str::to_owned).collect();
    let mut at = 0;
    // No layout helps code that is indented beyond the page, and each level would be gone through again.
    let is_legible = lines.iter().all(|line| indent(line) < WIDTH);
    while is_legible && at < lines.len() {
        hug_last_closure(&mut lines, at);
        at = join_chain(&mut lines, at).unwrap_or(at) + 1;
    }
    lines.retain(|line| line.trim() != BLOCK_MARKER);
    for at in (0..lines.len()).rev().filter(|_| is_legible) {
        join_operands(&mut lines, at);
        join_arguments(&mut lines, at);
    }
    lines
}

fn replace_if_short(lines: &mut Vec<String>, range: RangeInclusive<usize>, joined: String) -> Option<()> {
    (joined.len() <= WIDTH).then(|| drop(lines.splice(range, [joined])))
}

/// Puts a formula on one line, now that it has moved to the left.
fn join_operands(lines: &mut Vec<String>, first: usize) -> Option<()> {
    let is_operand = |line: &String| OPERATORS.iter().any(|operator| line.trim_start().starts_with(operator));
    let end = closing(lines, first).filter(|end| *end > first + 1 && !is_operand(&lines[first]))?;
    let operands = &lines[first + 1..end];
    operands.iter().all(is_operand).then_some(())?;
    let joined = operands.iter().fold(lines[first].clone(), |joined, operand| joined + " " + operand.trim());
    replace_if_short(lines, first..=end - 1, joined)
}

/// The same for a call whose arguments take a line each.
fn join_arguments(lines: &mut Vec<String>, call: usize) -> Option<()> {
    let end = end_of_call(lines, call).filter(|end| lines[*end].trim_start().starts_with(')'))?;
    let arguments: Vec<&str> = lines[call + 1..end].iter().map(|line| line.trim()).collect();
    arguments.iter().all(|argument| argument.ends_with(',')).then_some(())?;
    let joined = format!("{}{}{}", lines[call], arguments.join(" ").strip_suffix(',')?, lines[end].trim());
    replace_if_short(lines, call..=end, joined)
}

/// The line that closes what `open` opens.
fn closing(lines: &[String], open: usize) -> Option<usize> {
    (open + 1..lines.len()).find(|line| indent(&lines[*line]) <= indent(&lines[open]))
}

/// For a line that ends in the bracket of a call.
fn end_of_call(lines: &[String], call: usize) -> Option<usize> {
    lines[call].ends_with('(').then(|| closing(lines, call))?
}

/// Moves a call's arguments up to its bracket, if they are short and the last opens a block.
fn hug_last_closure(lines: &mut Vec<String>, call: usize) -> Option<()> {
    let end = end_of_call(lines, call)?;
    let closure = (call + 1..end).find(|line| !lines[*line].ends_with(','))?;
    let opens_closure =
        lines[closure].trim_start().starts_with(['|', '&']) && lines[closure].ends_with("| {");
    if !opens_closure || closing(lines, closure)? + 1 != end || lines[end - 1].trim() != "}," {
        return None;
    }
    let arguments: Vec<&str> = lines[call + 1..=closure].iter().map(|line| line.trim()).collect();
    let start = Some(lines[call].clone() + &arguments.join(" ")).filter(|start| start.len() <= WIDTH)?;
    let depth = indent(&lines[end]);
    lines[end].insert(depth, '}');
    outdent(&mut lines[closure + 1..end - 1]);
    lines.remove(end - 1);
    lines.splice(call..=closure, [start]);
    Some(())
}

/// Puts a chain on one line, if only its last call has a block. Returns that line.
fn join_chain(lines: &mut Vec<String>, last: usize) -> Option<usize> {
    let depth = indent(&lines[last]);
    let is_link = |line: &String| indent(line) == depth && line.trim_start().starts_with('.');
    if !is_link(&lines[last]) || !lines[last].ends_with("| {") {
        return None;
    }
    let (first, end) = (lines[..last].iter().rposition(|line| !is_link(line))?, closing(lines, last)?);
    if indent(&lines[first]) + STEP != depth || lines.get(end + 1).is_some_and(is_link) {
        return None;
    }
    let joined =
        lines[first + 1..=last].iter().fold(lines[first].clone(), |joined, link| joined + link.trim());
    if joined.len() > WIDTH {
        return None;
    }
    outdent(&mut lines[last + 1..=end]);
    lines.splice(first..=last, [joined]);
    Some(first)
}
