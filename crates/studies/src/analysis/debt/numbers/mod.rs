mod ranking;
mod schemes;
mod valuation;

pub use ranking::Ranking;
pub use schemes::{Schemes, other_schemes};
pub use valuation::{Methods, Valuation};
