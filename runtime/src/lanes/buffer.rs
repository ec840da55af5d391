//! Shared runs of numbers, whose memory is used again as soon as the last owner lets go. The
//! intermediate values of a formula thus stay in the first-level cache.

use std::cell::RefCell;
use std::rc::Rc;
use std::thread::LocalKey;

const CACHE_LINE: usize = 64;

/// The memory of a buffer, which can move to another thread.
#[derive(Clone, Default)]
pub struct Items<T> {
    memory: Vec<T>,
    start: usize,
    len: usize,
}

type Pool<T> = RefCell<Vec<Rc<Items<T>>>>;

pub trait Item: Copy + Default + 'static {
    const POOL: &'static LocalKey<Pool<Self>>;
}

thread_local! {
    static NUMBERS: Pool<f64> = const { RefCell::new(Vec::new()) };
    static WORDS: Pool<u64> = const { RefCell::new(Vec::new()) };
}

impl Item for f64 {
    const POOL: &'static LocalKey<Pool<Self>> = &NUMBERS;
}

impl Item for u64 {
    const POOL: &'static LocalKey<Pool<Self>> = &WORDS;
}

#[derive(Clone)]
pub struct Buffer<T: Item>(Rc<Items<T>>);

impl<T: Item> Buffer<T> {
    /// `fill` gets whatever the memory held before.
    #[inline(always)]
    pub fn filled(len: usize, fill: impl FnOnce(&mut [T])) -> Self {
        let mut shared = T::POOL.with_borrow_mut(Vec::pop).unwrap_or_else(Self::more);
        // A buffer enters the pool only when nothing else has it.
        if let Some(items) = Rc::get_mut(&mut shared) {
            if items.start + len > items.memory.len() {
                items.grow(len);
            }
            items.len = len;
            fill(&mut items.memory[items.start..items.start + len]);
        }
        Self(shared)
    }

    #[cold]
    fn more() -> Rc<Items<T>> {
        Rc::default()
    }

    /// Whether both are the same buffer, and not just equal.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Copies the items first if they are shared.
    #[inline]
    pub fn to_mut(&mut self) -> &mut [T] {
        let items = Rc::make_mut(&mut self.0);
        &mut items.memory[items.start..items.start + items.len]
    }

    pub fn into_items(mut self) -> Items<T> {
        std::mem::take(Rc::make_mut(&mut self.0))
    }
}

impl<T: Item> Items<T> {
    #[cold]
    fn grow(&mut self, len: usize) {
        let slack = CACHE_LINE / size_of::<T>();
        // Blocks differ a little in size.
        self.memory = vec![T::default(); len + len / 8 + slack];
        self.start = self.memory.as_ptr().align_offset(CACHE_LINE).min(slack);
    }
}

impl<T: Item> From<Items<T>> for Buffer<T> {
    fn from(items: Items<T>) -> Self {
        Self(items.into())
    }
}

impl<T: Item> std::ops::Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.0.memory[self.0.start..self.0.start + self.0.len]
    }
}

impl<T: Item> Drop for Buffer<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 {
            self.give_back();
        }
    }
}

impl<T: Item> Buffer<T> {
    #[inline(never)]
    fn give_back(&self) {
        if !self.0.memory.is_empty() {
            // The pool is gone if the thread is ending.
            let _ = T::POOL.try_with(|pool| pool.borrow_mut().push(self.0.clone()));
        }
    }
}
