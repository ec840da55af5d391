//! Threads that each keep something of their own, which cannot move to another.

use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};

type Task<S> = Box<dyn FnOnce(&mut S) + Send>;

/// The calling thread is the first of them.
pub struct Crew<S> {
    own: S,
    others: Vec<Sender<Task<S>>>,
}

impl<S: Default + 'static> Crew<S> {
    /// It is smaller if the system refuses threads.
    pub fn new(threads: usize) -> Self {
        let spawn = |_| {
            let (sender, tasks) = channel::<Task<S>>();
            let work = move || {
                let mut state = S::default();
                tasks.into_iter().for_each(|task| task(&mut state));
            };
            crate::threads::thread_builder().spawn(work).ok().map(|_| sender)
        };
        Self { own: S::default(), others: (1..threads).map_while(spawn).collect() }
    }

    /// What `work` makes of the things that have been dealt, in their order.
    pub fn gather<R: Send + 'static>(
        &mut self,
        work: impl Fn(&mut S) -> Vec<R> + Send + Sync + 'static,
    ) -> Vec<R> {
        self.deal([(); 0], move |state, _| work(state))
    }

    /// Deals the items out in turn, and returns what `work` makes of each thread's, in their order.
    pub fn deal<T: Send + 'static, R: Send + 'static>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        work: impl Fn(&mut S, Vec<T>) -> Vec<R> + Send + Sync + 'static,
    ) -> Vec<R> {
        let (size, work) = (1 + self.others.len(), Arc::new(work));
        let mut hands: Vec<Vec<T>> = (0..size).map(|_| Vec::new()).collect();
        items.into_iter().enumerate().for_each(|(index, item)| hands[index % size].push(item));
        let own = hands.remove(0);
        let hand_over = |(thread, hand): (&Sender<Task<S>>, Vec<T>)| {
            let ((sender, result), work) = (channel(), work.clone());
            let _ = thread.send(Box::new(move |state| _ = sender.send(work(state, hand))));
            result
        };
        let awaited: Vec<_> = self.others.iter().zip(hands).map(hand_over).collect();
        let mut results = vec![work(&mut self.own, own).into_iter()];
        results.extend(awaited.iter().map(|result| result.recv().expect("a thread has failed").into_iter()));
        (0..size).cycle().map_while(|thread| results[thread].next()).collect()
    }
}
