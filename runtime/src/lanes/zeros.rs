//! The sign of zero.
//!
//! Shortcuts such as leaving out `x * 0` lose it, and whether they are taken depends on the other
//! persons of the block. Only a negative power or a few divisions can tell. So a system that the
//! compiler finds to have one runs without those shortcuts, and in any other the sign is dropped
//! before it could show.

use std::cell::Cell;

thread_local! {
    static ARE_SIGNED: Cell<bool> = const { Cell::new(false) };
}

/// For the block that this thread works on from now on.
pub fn keep_signs(are_signed: bool) {
    ARE_SIGNED.set(are_signed);
}

#[inline(always)]
pub fn are_signed() -> bool {
    ARE_SIGNED.get()
}
