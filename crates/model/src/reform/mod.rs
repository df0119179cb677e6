//! What a change in the law does to each cohort's social security wealth.

mod effects;
mod laws;
#[cfg(test)]
mod tests;
mod wealth;

pub use effects::{Effect, Effects, first_of, worker};
pub use laws::{History, Laws, history};
pub use wealth::{Valuer, Wealth};
