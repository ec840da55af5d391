//! Shared runs of numbers, whose memory is used again as soon as the last owner lets go. The
//! intermediate values of a formula thus stay in the first-level cache.

use crate::trial::Trial;
use std::cell::RefCell;
use std::mem::needs_drop;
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

pub struct Shared<T: Item> {
    items: Items<T>,
    notes: RefCell<Vec<T::Note>>,
}

impl<T: Item> From<Items<T>> for Shared<T> {
    fn from(items: Items<T>) -> Self {
        Self { items, notes: RefCell::default() }
    }
}

impl<T: Item> Clone for Shared<T> {
    fn clone(&self) -> Self {
        self.items.clone().into()
    }
}

pub type Pool<T> = RefCell<Vec<Rc<Shared<T>>>>;

pub trait Item: Copy + Default + 'static {
    /// Something that has been found out about a buffer, and is kept until that changes.
    type Note;

    const POOL: &'static LocalKey<Pool<Self>>;

    /// What would show, if it were read before it is written.
    const POISON: Self;
}

#[derive(Clone)]
pub struct Buffer<T: Item>(Rc<Shared<T>>);

impl<T: Item> Buffer<T> {
    /// `fill` gets whatever the memory held before.
    #[inline(always)]
    pub fn filled(len: usize, fill: impl FnOnce(&mut [T])) -> Self {
        let mut shared = T::POOL.with_borrow_mut(Vec::pop).unwrap_or_else(Self::more);
        let Shared { items, .. } =
            Rc::get_mut(&mut shared).expect("a buffer enters the pool only when nothing else has it");
        if items.start + len > items.memory.len() || Trial::Poisoned.is_on() {
            items.renew(len);
        }
        items.len = len;
        fill(&mut items.memory[items.start..items.start + len]);
        Self(shared)
    }

    #[cold]
    fn more() -> Rc<Shared<T>> {
        Rc::new(Items::default().into())
    }

    /// Whether both are the same buffer, and not just equal.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    #[inline]
    pub fn notes(&self) -> &RefCell<Vec<T::Note>> {
        &self.0.notes
    }

    /// Copies the items first if they are shared.
    #[inline]
    pub fn to_mut(&mut self) -> &mut [T] {
        let Shared { items, notes } = Rc::make_mut(&mut self.0);
        notes.get_mut().clear();
        &mut items.memory[items.start..items.start + items.len]
    }

    pub fn into_items(mut self) -> Items<T> {
        std::mem::take(&mut Rc::make_mut(&mut self.0).items)
    }
}

impl<T: Item> Items<T> {
    #[cold]
    fn renew(&mut self, len: usize) {
        let slack = CACHE_LINE / size_of::<T>();
        // Blocks differ a little in size.
        let filling = if Trial::Poisoned.is_on() { T::POISON } else { T::default() };
        self.memory = vec![filling; len + len / 16 + slack];
        self.start = self.memory.as_ptr().align_offset(CACHE_LINE).min(slack);
    }
}

impl<T: Item> From<Items<T>> for Buffer<T> {
    fn from(items: Items<T>) -> Self {
        Self(Rc::new(items.into()))
    }
}

impl<T: Item> std::ops::Deref for Buffer<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        let items = &self.0.items;
        &items.memory[items.start..items.start + items.len]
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
        if !self.0.items.memory.is_empty() {
            if needs_drop::<T::Note>() {
                self.notes().borrow_mut().clear();
            }
            // The pool is gone if the thread is ending.
            let _ = T::POOL.try_with(|pool| pool.borrow_mut().push(self.0.clone()));
        }
    }
}
