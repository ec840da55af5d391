//! Asking Linux for huge pages. Faulting in small ones takes a twentieth of a run.

/// Has the next allocations of this thread come from huge pages, if the system gives them on request.
/// The result holds the small pages before those, untouched.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub fn prefer_huge() -> Option<Vec<u8>> {
    use std::ffi::{c_int, c_void};

    /// Just under the most that glibc ever takes from a thread's heap at once.
    const BYTES: usize = 30 << 20;
    const HUGE_PAGE: usize = 2 << 20;
    const MADV_HUGEPAGE: c_int = 14;

    unsafe extern "C" {
        fn madvise(start: *mut c_void, bytes: usize, advice: c_int) -> c_int;
    }

    let reserved = |bytes: usize| {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(bytes).ok().map(|()| std::hint::black_box(room))
    };
    // Once glibc has unmapped so much, it takes smaller amounts from its heap, and keeps them there
    // when they are freed. The advice thus outlasts the room that it was given for.
    drop(reserved(BYTES + (1 << 20)));
    let mut room = reserved(BYTES)?;
    let skipped = room.as_ptr().addr().wrapping_neg() % HUGE_PAGE;
    let pages = &mut room.spare_capacity_mut()[skipped..][..BYTES - HUGE_PAGE];
    // SAFETY: `pages` is memory of our own, and this advice changes none of its bytes.
    unsafe { madvise(pages.as_mut_ptr().cast(), pages.len(), MADV_HUGEPAGE) };
    room.shrink_to(skipped);
    Some(room)
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn prefer_huge() -> Option<Vec<u8>> {
    None
}
