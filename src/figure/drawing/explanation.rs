//! What a view says of the picture that it has drawn. All of it is markup.

use crate::figure::Text;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    /// One sentence, true of what is drawn, and the one that follows it.
    pub headline: String,
    pub detail: String,
    /// Whether the headline says that something is missed.
    pub is_alarm: bool,
    /// What the paper says of this, in words.
    pub statement: String,
    /// The statement's formula, from symbols to numbers to the value. A step that starts with `=` or
    /// `≈` goes on from the one before.
    pub formula: Vec<String>,
    /// The formula's value as text that can be typed back, if it is exact.
    pub exact: Option<String>,
}

impl Explanation {
    /// The headline and its detail as one text.
    pub fn heading(&self) -> Text {
        Text::markup(format!("{} {}", self.headline, self.detail).trim_end())
    }
}
