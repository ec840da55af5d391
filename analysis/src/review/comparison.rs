//! Two compiled systems, file by file, in the order in which a reviewer wants them.

use super::changes::{self, Change};
use super::hunks::{self, Hunk, Tag};
use spinec_compiler::digest::{BOOKKEEPING, CONSTANTS, Digest, LISTS, Policy, UNITS};

const MOST_HEADING_LINES: usize = 4;

pub struct Side<'a> {
    pub title: String,
    /// Each with its name.
    pub files: Vec<(&'a str, &'a str)>,
    pub digest: &'a Digest,
}

pub struct Comparison<'a> {
    pub titles: [String; 2],
    /// All the files of both, whether they differ or not.
    pub files: Vec<File<'a>>,
}

pub struct File<'a> {
    pub name: &'a str,
    /// `None` on the side that lacks it.
    pub texts: [Option<&'a str>; 2],
    /// As the second system has it, if it does.
    pub policy: Option<&'a Policy>,
    /// Empty for bookkeeping that is left out.
    pub hunks: Vec<Hunk<'a>>,
    pub changes: Vec<Change<'a>>,
    /// What changes about the columns of outputs.
    columns: Vec<String>,
}

impl File<'_> {
    pub fn differs(&self) -> bool {
        !self.hunks.is_empty()
    }

    pub fn count(&self, tag: Tag) -> usize {
        self.hunks.iter().flat_map(|hunk| &hunk.lines).filter(|line| line.tag == tag).count()
    }

    pub fn status(&self) -> &'static str {
        if self.differs() { changes::status(self.texts.map(|text| text.is_some())) } else { "same" }
    }

    /// The first sentence of its heading, which for a policy is its name and comment.
    pub fn subject(&self) -> String {
        let lines = self.texts[1].or(self.texts[0]).unwrap_or_default().lines();
        let heading = lines.take(MOST_HEADING_LINES).filter_map(|line| line.strip_prefix("//! "));
        let heading = heading.collect::<Vec<_>>().join(" ");
        // The point of "No. 2" ends none.
        let is_end = |at: &usize| heading[at + 2..].starts_with(char::is_uppercase);
        let end = heading.match_indices(". ").map(|(at, _)| at).find(is_end);
        heading[..end.unwrap_or(heading.len())].trim_end_matches('.').to_owned()
    }

    /// Its changes in the model's terms. Where no parameter differs, as with a formula that asks for
    /// the year, only the functions can be named.
    pub fn summary(&self) -> Vec<String> {
        let mut lines: Vec<String> =
            self.changes.iter().flat_map(Change::lines).chain(self.columns.clone()).collect();
        if lines.is_empty() && self.policy.is_some() {
            let functions =
                self.hunks.iter().flat_map(|hunk| &hunk.items).flat_map(|it| it.strip_prefix("fn "));
            lines.extend(functions.map(|name| format!("{name} has other code or comments")));
            lines.dedup();
        }
        lines
    }
}

/// In the second system's order, with each removed one where it stood.
fn policies([old, new]: [&Digest; 2]) -> Vec<&Policy> {
    let mut policies: Vec<&Policy> = Vec::new();
    for side in [new, old] {
        let mut next = 0;
        for policy in &side.policies {
            let known = policies.iter().position(|known| known.file == policy.file);
            if known.is_none() {
                policies.insert(next, policy);
            }
            next = next.max(known.unwrap_or(next) + 1);
        }
    }
    policies
}

impl<'a> Comparison<'a> {
    pub fn of(sides: [Side<'a>; 2], with_bookkeeping: bool) -> Self {
        let digests = sides.each_ref().map(|side| side.digest);
        let outputs = digests[1].outputs.iter().filter_map(|new| {
            changes::of_columns([digests[0].outputs.iter().find(|old| old.role == new.role)?, new])
        });
        let columns: Vec<String> = outputs.collect();
        let file = |(name, policy): (&'a str, Option<&'a Policy>)| {
            let texts = sides.each_ref().map(|side| side.files.iter().find(|it| it.0 == name).map(|it| it.1));
            let is_shown =
                texts[0] != texts[1] && (name != BOOKKEEPING || with_bookkeeping || !columns.is_empty());
            let provisions = digests.map(|digest| &digest.provisions[..]);
            File {
                name,
                texts,
                policy,
                hunks: if is_shown {
                    hunks::between(texts.map(Option::unwrap_or_default))
                } else {
                    Vec::new()
                },
                changes: if is_shown { changes::in_file(name, provisions) } else { Vec::new() },
                columns: if name == BOOKKEEPING { columns.clone() } else { Vec::new() },
            }
        };
        let policies = policies(digests).into_iter().map(|policy| (&*policy.file, Some(policy)));
        let rest = [LISTS, UNITS, "mod.rs", "variables.rs", BOOKKEEPING].map(|name| (name, None));
        let files = [(CONSTANTS, None)].into_iter().chain(policies).chain(rest).map(file).collect();
        Self { titles: sides.map(|side| side.title), files }
    }

    pub fn differing(&self) -> impl Iterator<Item = &File<'a>> {
        self.files.iter().filter(|file| file.differs())
    }
}
