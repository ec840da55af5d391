//! The two names that some of SOUTHMOD's lists have had.

use spinec_tables::read::Header;

/// In the manual, and in today's models. The rest of this crate uses the first.
const RENAMED: [[&str; 2]; 6] = [
    ["ils_xhh_s", "ils_con"],
    ["ils_xhh02_s", "ils_con_pf"],
    ["ils_dispy2", "ils_dispyx"],
    ["ils_dispy3", "ils_dispyx_pf"],
    ["spl01", "splpf"],
    ["ils_taxind", "ils_taxco"],
];

/// The name itself, and then its other one.
pub fn both(name: &str) -> impl Iterator<Item = &str> {
    let pair = RENAMED.iter().filter(move |pair| pair.contains(&name)).flatten();
    [name].into_iter().chain(pair.copied().filter(move |other| *other != name))
}

pub fn are_same(a: &str, b: &str) -> bool {
    both(a).any(|name| name == b)
}

pub fn position(header: &Header, name: &str) -> Option<usize> {
    both(name).find_map(|name| header.position(name))
}

/// As the file has it.
pub fn spelling<'a>(header: &'a Header, name: &'a str) -> &'a str {
    position(header, name).map_or(name, |position| &header.names[position])
}

/// To end a sentence on a column that is missing.
pub fn nor(name: &str) -> String {
    both(name).nth(1).map(|other| format!(", nor {other}")).unwrap_or_default()
}
