//! The page. It shows reports and edits scenarios, and does no actuarial arithmetic.

mod about;
mod address;
mod app;
mod chart;
mod compare;
mod downloads;
mod embed;
mod engines;
mod example;
mod export;
mod figures;
mod files;
mod form;
mod glossed;
mod handover;
mod header;
mod home;
mod import;
mod jobs;
mod lessons;
mod loader;
mod modal;
mod moving;
mod observe;
mod opener;
mod pace;
mod page;
mod pension;
mod places;
mod reactive;
mod results;
mod search;
mod session;
mod setup;
mod share;
mod table;
mod tasks;
mod theme;
mod toolbar;

pub use app::start;
pub use jobs::{handle_engine_job, handle_sheet_job, repeat_workload};

pub use crate::bundle::downloaded::supply;
