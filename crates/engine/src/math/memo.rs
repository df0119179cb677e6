//! Keeps the last few results of a pure computation.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

pub struct Memo<K, V, const KEPT: usize = 4>(RefCell<Vec<(K, Rc<V>)>>);

impl<K: PartialEq + Clone, V, const KEPT: usize> Memo<K, V, KEPT> {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    pub fn of(&self, key: &K, compute: impl FnOnce() -> V) -> Rc<V> {
        let Ok(value) = self.get::<Infallible>(key, || Ok(compute()));
        value
    }

    /// A failure is not kept, since what it lacked may have arrived by the next call.
    pub fn get<E>(&self, key: &K, compute: impl FnOnce() -> Result<V, E>) -> Result<Rc<V>, E> {
        let found = self.0.borrow().iter().position(|(kept, _)| kept == key);
        let entry = match found {
            Some(at) => self.0.borrow_mut().remove(at),
            None => (key.clone(), Rc::new(compute()?)),
        };
        let mut entries = self.0.borrow_mut();
        entries.truncate(KEPT - 1);
        entries.insert(0, entry);
        Ok(entries[0].1.clone())
    }
}

impl<K: PartialEq + Clone, V, const KEPT: usize> Default for Memo<K, V, KEPT> {
    fn default() -> Self {
        Self::new()
    }
}
