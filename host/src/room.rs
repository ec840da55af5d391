//! Whether a run in this process can go on without running out of memory, which would end the process.

use std::sync::Mutex;
use std::time::{Duration, Instant};

/// Far more than all threads take between two checks.
const MARGIN_BYTES: usize = 192 << 20;

/// A thread fills a few megabytes in this time.
const TRUSTED_FOR: Duration = Duration::from_millis(4);

pub fn has_room() -> bool {
    static FOUND_AT: Mutex<Option<Instant>> = Mutex::new(None);
    let Ok(mut found_at) = FOUND_AT.try_lock() else {
        return true;
    };
    if found_at.is_some_and(|then| then.elapsed() < TRUSTED_FOR) {
        return true;
    }
    *found_at = (can_be_reserved() && free_bytes().is_none_or(|free| free > MARGIN_BYTES)).then(Instant::now);
    found_at.is_some()
}

/// Windows refuses what it cannot provide, as does any system beyond a limit that is set for the process.
fn can_be_reserved() -> bool {
    let mut margin = Vec::<u8>::new();
    let is_granted = margin.try_reserve_exact(MARGIN_BYTES).is_ok();
    std::hint::black_box(&mut margin);
    is_granted
}

/// Linux grants any request, and later kills a process that uses more than the machine or its container has.
fn free_bytes() -> Option<usize> {
    let read = |path: &str| cfg!(target_os = "linux").then(|| std::fs::read_to_string(path).ok())?;
    let machine = read("/proc/meminfo")?;
    let free = (figure(&machine, "MemAvailable:")? + figure(&machine, "SwapFree:")?) << 10;
    let in_container = || {
        let limit: usize = read("/sys/fs/cgroup/memory.max")?.trim().parse().ok()?;
        Some(limit.saturating_sub(figure(&read("/sys/fs/cgroup/memory.stat")?, "anon ")?))
    };
    Some(in_container().map_or(free, |left| left.min(free)))
}

fn figure(table: &str, key: &str) -> Option<usize> {
    table.lines().find_map(|line| line.strip_prefix(key))?.split_whitespace().next()?.parse().ok()
}
