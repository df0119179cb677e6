//! The studies that turn a scenario into a report: one for each view, and the papers' evidence.

pub mod analysis;
pub mod dispatch;
mod evidence;
pub mod report;

pub use dispatch::analyse;
