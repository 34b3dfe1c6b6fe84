//! What the program says, as markup: its sentences, the numbers in them, and the paper's formulas.

pub mod quantity;
pub mod search;
pub mod sentences;
pub mod theorem;
