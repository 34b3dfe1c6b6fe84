//! The messages that more than one view uses, and the numbers and formulas that go into messages.

pub mod baseline;
pub mod cases;
pub mod description;
pub mod directions;
pub mod facts;
pub mod formula;
pub mod marks;
pub mod measures;
pub mod parameters;
pub mod quantity;
pub mod search;
pub mod shortest;
pub mod verdict;
