//! What a view says of the picture that it has drawn.

use super::{LegendEntry, Swatch};
use crate::figure::wording::formula::FormulaStep;
use crate::message::Message;

/// The words that go with a picture. The page decides which of them are shown, and where.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    /// One sentence, true of what is drawn, and the one that follows it.
    pub headline: Message,
    pub detail: Message,
    /// Whether the headline says that something is missed.
    pub is_alarm: bool,
    /// The mathematics in words, as paragraphs of sentences.
    pub statement: Vec<Vec<Message>>,
    /// The statement's formula, from symbols to numbers to the value.
    pub formula: Vec<FormulaStep>,
    /// Defines a symbol of the formula, for a page that shows the formula without the statement.
    pub definition: Option<Message>,
    /// The formula's value as text that can be typed back, if it is exact.
    pub exact: Option<String>,
    /// The legend.
    pub legend: Vec<LegendEntry>,
    /// Remarks on the results, and the caveats too, in the order in which they were made.
    pub notes: Vec<Message>,
    /// The notes that say how the picture differs from what it stands for.
    pub caveats: Vec<Message>,
    /// What is said of the point that the picture is zoomed in on.
    pub reading: Option<Message>,
}

impl Explanation {
    pub fn set_header(&mut self, headline: Message, detail: Message) {
        self.headline = headline;
        self.detail = detail;
    }

    /// Adds a paragraph to the statement. Where two panels have the same sentence, it is shown once.
    pub fn add_statement(&mut self, sentences: impl IntoIterator<Item = Message>) {
        self.statement.push(sentences.into_iter().collect());
    }

    /// Adds an entry to the legend, unless it is there already.
    pub fn add_to_legend(&mut self, swatch: Swatch, text: Message) {
        let entry = LegendEntry { swatch, text };
        if !self.legend.contains(&entry) {
            self.legend.push(entry);
        }
    }

    /// Adds a remark on the path or its results.
    pub fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Adds a note that is shown even with the answers hidden.
    pub fn caveat(&mut self, caveat: Message) {
        if !self.caveats.contains(&caveat) {
            self.caveats.push(caveat.clone());
        }
        self.note(caveat);
    }

    /// Only the legend and the caveats, which give no answer away.
    pub fn without_answers(self) -> Self {
        Self {
            legend: self.legend,
            notes: self.caveats.clone(),
            caveats: self.caveats,
            ..Self::default()
        }
    }

    /// The headline and its detail together.
    pub fn header(&self) -> Message {
        Message::paragraph([self.headline.clone(), self.detail.clone()])
    }
}
