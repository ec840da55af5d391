//! Sharing work among threads.

use std::thread;

/// The evaluator walks formulas recursively. Only what is used of it takes memory.
const STACK_BYTES: usize = 16 << 20;

pub fn thread_builder() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

/// Runs `work` on so many threads, this one among them. If the system refuses one, the others do its share.
pub fn on_threads(count: usize, work: impl Fn() + Sync) {
    thread::scope(|scope| {
        for _ in 1..count {
            let (starter, work) = (processor(), &work);
            let _ = thread_builder().spawn_scoped(scope, move || {
                leave(starter);
                work();
            });
        }
        if count > 1 {
            // So that a thread that waits for this processor can leave it.
            thread::yield_now();
        }
        work();
    });
}

#[cfg(target_os = "linux")]
fn processor() -> usize {
    rustix::thread::sched_getcpu()
}

/// In a virtual machine, Linux often starts a thread beside its starter and leaves it there for some
/// milliseconds, while other processors idle. Afterwards the thread may run anywhere again.
#[cfg(target_os = "linux")]
fn leave(starter: usize) {
    use rustix::thread::{CpuSet, sched_getaffinity, sched_setaffinity};
    if processor() == starter
        && starter < CpuSet::MAX_CPU
        && let Ok(allowed) = sched_getaffinity(None)
    {
        let mut others = allowed;
        others.unset(starter);
        let _ = sched_setaffinity(None, &others).and_then(|()| sched_setaffinity(None, &allowed));
    }
}

#[cfg(not(target_os = "linux"))]
fn processor() -> usize {
    0
}

#[cfg(not(target_os = "linux"))]
fn leave(_: usize) {}

#[cfg(all(test, target_os = "linux"))]
#[test]
fn each_thread_works_and_may_use_all_processors() {
    let allowed = || rustix::thread::sched_getaffinity(None).unwrap();
    let seen = std::sync::Mutex::new(Vec::new());
    on_threads(5, || {
        leave(processor());
        seen.lock().unwrap().push(allowed());
    });
    assert_eq!(seen.into_inner().unwrap(), [allowed(); 5]);
}
