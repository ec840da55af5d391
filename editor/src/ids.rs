//! Ids for new items.

use std::hash::{BuildHasher, RandomState};

/// The standard library's hash keys come from the system's randomness. The crate `getrandom` would
/// need a tool that the GNU toolchain for Windows lacks.
pub fn new_id() -> String {
    let random = || u128::from(RandomState::new().hash_one(()));
    uuid::Builder::from_random_bytes((random() << 64 | random()).to_le_bytes()).into_uuid().to_string()
}
