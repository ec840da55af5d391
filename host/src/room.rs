//! Whether a run in this process can go on without running out of memory, which would end the process.

use crate::error::{Error, Result};
use std::sync::Mutex;
use std::time::{Duration, Instant};

/// Far more than all threads take between two checks.
const MARGIN_BYTES: usize = 192 << 20;

/// A thread fills a few megabytes in this time.
const TRUSTED_FOR: Duration = Duration::from_millis(4);

const NO_MEMORY: &str = "the survey is too large for the memory that is free. \
    `spinec run` reads a survey piece by piece, and needs little";

/// Before work that takes so many bytes at once.
pub fn require_room(bytes: usize) -> Result<()> {
    let fits =
        if bytes < MARGIN_BYTES / 8 { has_room() } else { are_free(bytes.saturating_add(MARGIN_BYTES)) };
    fits.then_some(()).ok_or_else(|| Error::stopped(NO_MEMORY))
}

pub(crate) fn has_room() -> bool {
    static FOUND_AT: Mutex<Option<Instant>> = Mutex::new(None);
    let Ok(mut found_at) = FOUND_AT.try_lock() else {
        return true;
    };
    if found_at.is_some_and(|then| then.elapsed() < TRUSTED_FOR) {
        return true;
    }
    *found_at = are_free(MARGIN_BYTES).then(Instant::now);
    found_at.is_some()
}

fn are_free(bytes: usize) -> bool {
    // Near a limit, a trial reservation would take what another thread is about to ask for.
    let is_allowed = bytes_below_limits().map_or_else(|| can_be_reserved(bytes), |left| left > bytes);
    is_allowed && free_bytes().is_none_or(|free| free > bytes)
}

/// `None` unless Linux has a limit for the process, as `ulimit` sets it.
fn bytes_below_limits() -> Option<usize> {
    let limits = read("/proc/self/limits")?;
    let left = |(limit, used)| {
        Some(figure(&limits, limit)?.saturating_sub(figure(&read("/proc/self/status")?, used)? << 10))
    };
    [("Max address space", "VmSize:"), ("Max data size", "VmData:")].into_iter().filter_map(left).min()
}

/// Windows refuses what it cannot provide, as does any system beyond a limit that is set for the process.
fn can_be_reserved(bytes: usize) -> bool {
    let mut margin = Vec::<u8>::new();
    let is_granted = margin.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(&mut margin);
    is_granted
}

/// Linux grants any request, and later kills a process that uses more than the machine or its container has.
fn free_bytes() -> Option<usize> {
    let machine = read("/proc/meminfo")?;
    let free = (figure(&machine, "MemAvailable:")? + figure(&machine, "SwapFree:")?) << 10;
    let in_container = || {
        let limit: usize = read("/sys/fs/cgroup/memory.max")?.trim().parse().ok()?;
        Some(limit.saturating_sub(figure(&read("/sys/fs/cgroup/memory.stat")?, "anon ")?))
    };
    Some(in_container().map_or(free, |left| left.min(free)))
}

fn read(path: &str) -> Option<String> {
    cfg!(target_os = "linux").then(|| std::fs::read_to_string(path).ok())?
}

fn figure(table: &str, key: &str) -> Option<usize> {
    table.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().next()?.parse().ok()
}
