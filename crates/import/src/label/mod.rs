//! What headings and row labels say: ages, years, sexes and the names of columns.

mod dates;
mod phrase;
mod span;
pub mod words;

pub use dates::{Date, Dates, Part, continues_a_date};
pub use phrase::{Phrase, Sexes};
pub use span::{End, Span, continues_an_age};
