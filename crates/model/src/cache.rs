//! Results that are kept, since a slider repeats most of its work. The engine itself keeps none.

/// `memoised!(Key => Value, &key, result)` computes `result` only for a key not among the last four, or as many as follow it.
#[macro_export]
macro_rules! memoised {
    ($key_type:ty => $value_type:ty, $key:expr, $result:expr $(, $kept:literal)?) => {{
        thread_local!(static MEMO: paygo_engine::math::Memo<$key_type, $value_type $(, $kept)?> = const { paygo_engine::math::Memo::new() });
        MEMO.with(|memo| memo.get($key, || $result))
    }};
}
