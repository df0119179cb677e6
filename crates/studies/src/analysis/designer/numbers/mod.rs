pub mod paths;
pub mod risk;
pub mod solver;
