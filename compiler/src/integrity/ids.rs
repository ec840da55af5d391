//! The ids of all policies, functions and parameters in a file of the original form.

use super::row::{Report, Row};
use super::schema;
use std::collections::{BTreeMap, HashMap};
use std::hash::{DefaultHasher, Hasher};

/// A large country has some hundred thousand, so only their hashes are kept.
#[derive(Default)]
pub struct SpineIds {
    /// By the hash in lower case: the hash as it is spelt, and the line.
    seen: HashMap<u64, (u64, usize)>,
    /// The lines of the first and of the second.
    repeats: Vec<[usize; 2]>,
}

fn hashes(id: &[u8]) -> (u64, u64) {
    let hash = |bytes: &[u8]| {
        let mut hasher = DefaultHasher::new();
        hasher.write(bytes);
        hasher.finish()
    };
    let exact = hash(id);
    (if id.iter().any(u8::is_ascii_uppercase) { hash(&id.to_ascii_lowercase()) } else { exact }, exact)
}

impl SpineIds {
    pub fn note(&mut self, id: &[u8], line: usize) {
        let Some((lower, exact)) = Some(id.trim_ascii()).filter(|id| !id.is_empty()).map(hashes) else {
            return;
        };
        if let Some((_, earlier)) = self.seen.insert(lower, (exact, line)) {
            self.repeats.push([earlier, line]);
        }
    }

    /// In any letter case: whether it is spelt just so, and its line.
    pub fn find(&self, id: &str) -> Option<(bool, usize)> {
        let (lower, exact) = hashes(id.as_bytes());
        self.seen.get(&lower).map(|(known, line)| (*known == exact, *line))
    }

    /// A system that was copied by hand repeats every id, so each pair of systems gets one message.
    pub fn check(&self, rows: &[Row], report: &mut Report) {
        let systems: Vec<&Row> = rows.iter().filter(|row| row.is(&schema::SYSTEM)).collect();
        let mut by_systems: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for lines in &self.repeats {
            let around = lines.map(|line| systems.iter().rposition(|system| system.record.line <= line));
            by_systems.entry(around).or_default().push(*lines);
        }
        for (around, repeats) in by_systems {
            let [Some(first), Some(second)] = around.map(|index| Some(systems[index?])) else { continue };
            let [one, other] = repeats[0].map(|line| second.place_of(line));
            let [owner, copier] = [first, second].map(|system| system.record.field("Name"));
            let more = match repeats.len() - 1 {
                0 => String::new(),
                more => format!(", and {more} more are repeated"),
            };
            let message = format!(
                "the ID at {one}, in {owner}, stands again at {other}, in {copier}{more}; EUROMOD refuses the file \
                 until every policy, function and parameter has an ID of its own"
            );
            if around[0] != around[1] {
                report.warning(first, message.clone());
            }
            report.error(second, message);
        }
    }
}
