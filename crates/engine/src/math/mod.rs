//! Arithmetic that knows nothing of pensions.

mod curve;
mod dated;
mod digits;
mod graduate;
mod index;
mod irr;
mod irr_batch;
mod least_squares;
mod memo;
mod root;
mod sample;
mod slices;
mod sort;
mod spline;

pub use curve::{Curve, interpolate};
pub use dated::Dated;
pub use digits::{CURRENCY_SIGNS, grouped, rounded, with_thousands};
pub use graduate::graduate;
pub use index::Index;
pub use irr::{NoSingleReturn, internal_rate_of_return};
pub use irr_batch::rates_of_return;
pub use least_squares::{LeastSquares, Unfittable};
pub use memo::Memo;
pub use root::find_root;
pub use sample::{Sample, round_step};
pub use slices::log_logistic_slices;
pub use sort::sort_by;
pub use spline::MonotoneSpline;
