//! The runtime takes names as generated code has them, for the life of the process. Each distinct one is
//! kept once, so a host that compiles a model again and again grows only by what is new in it.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::hash::Hash;
use std::sync::{LazyLock, Mutex, PoisonError};

/// By the type of the items: a set of references to them.
static KEPT: LazyLock<Mutex<HashMap<TypeId, Box<dyn Any + Send>>>> = LazyLock::new(Mutex::default);

fn kept<T: ?Sized + Eq + Hash + Sync + 'static>(item: &T, copy: impl FnOnce() -> Box<T>) -> &'static T {
    let mut all = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    let set = all.entry(TypeId::of::<T>()).or_insert_with(|| Box::new(HashSet::<&'static T>::new()));
    let set: &mut HashSet<&'static T> = set.downcast_mut().expect("each set is under its own type");
    set.get(item).copied().unwrap_or_else(|| {
        let item = Box::leak(copy());
        set.insert(item);
        item
    })
}

pub fn text(text: &str) -> &'static str {
    kept(text, || text.into())
}

pub fn slice<T: Clone + Eq + Hash + Sync + 'static>(items: impl IntoIterator<Item = T>) -> &'static [T] {
    let items: Vec<T> = items.into_iter().collect();
    kept(&items[..], || items[..].into())
}

/// As [`text`], for use as the spine runs, when threads must not wait for each other.
pub fn label(label: &str) -> &'static str {
    thread_local! {
        static KNOWN: RefCell<HashSet<&'static str>> = RefCell::default();
    }
    KNOWN.with_borrow_mut(|known| {
        known.get(label).copied().unwrap_or_else(|| {
            let label = text(label);
            known.insert(label);
            label
        })
    })
}

#[test]
fn equal_things_are_kept_once() {
    let (first, second) = (String::from("yem"), String::from("yem"));
    assert!(std::ptr::eq(text(&first), label(&second)));
    assert!(std::ptr::eq(slice([1_u32, 2]), slice(1..=2_u32)));
    assert_eq!((text("yse"), slice([1_u32, 3])), ("yse", &[1, 3][..]));
}
