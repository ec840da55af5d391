//! Spreads the copying of many numbers over the cores.

use std::thread;

/// Fewer are copied sooner than a thread starts.
const CELLS_FOR_A_THREAD: usize = 1 << 18;

/// In the order of the items, which have so many cells between them.
pub fn map<T: Send, R: Send>(mut items: Vec<T>, cells: usize, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    let threads = thread::available_parallelism().map_or(1, usize::from).min(1 + cells / CELLS_FOR_A_THREAD);
    let (share, all) =
        (items.len().div_ceil(threads), |items: Vec<T>| items.into_iter().map(&work).collect::<Vec<_>>());
    thread::scope(|scope| {
        let mut others = Vec::new();
        while items.len() > share {
            let theirs = items.split_off(items.len() - share);
            others.push(scope.spawn(move || all(theirs)));
        }
        let joined = others
            .into_iter()
            .rev()
            .flat_map(|it| it.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        all(items).into_iter().chain(joined).collect()
    })
}
