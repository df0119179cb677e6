//! Keeps the last few results of a pure computation, since a slider repeats most of its work.

use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

const KEPT: usize = 4;

pub struct Memo<K, V>(RefCell<Vec<(K, Rc<V>)>>);

impl<K: PartialEq + Clone, V> Memo<K, V> {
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

/// `memoised!(Key => Value, &key, result)` computes `result` only for a key not seen lately.
macro_rules! memoised {
    ($key_type:ty => $value_type:ty, $key:expr, $result:expr) => {{
        thread_local!(static MEMO: $crate::math::Memo<$key_type, $value_type> = const { $crate::math::Memo::new() });
        MEMO.with(|memo| memo.get($key, || $result))
    }};
}
pub(crate) use memoised;
