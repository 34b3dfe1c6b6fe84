//! What a view says beside its picture: its heading, its formula, its legend and its notes.

use super::{Drawing, LegendEntry, Swatch};
use crate::figure::Text;

impl Drawing {
    /// Gives the picture its headline, and the sentence that follows that.
    pub fn head(&mut self, headline: impl Into<String>, detail: impl Into<String>) {
        self.explanation.headline = headline.into();
        self.explanation.detail = detail.into();
    }

    /// Says what the paper says of the picture, and gives the steps of its formula.
    pub fn state(
        &mut self,
        statement: impl Into<String>,
        formula: impl IntoIterator<Item = String>,
    ) {
        self.explanation.statement = statement.into();
        self.explanation.formula = formula.into_iter().collect();
    }

    pub fn key(&mut self, swatch: Swatch, markup: impl AsRef<str>) {
        let key = LegendEntry {
            swatch,
            text: Text::markup(markup),
        };
        if !self.keys.contains(&key) {
            self.keys.push(key);
        }
    }

    /// Runs `draw`, and gives the legend this key if anything of it is in sight.
    pub fn keyed(&mut self, swatch: Swatch, markup: impl AsRef<str>, draw: impl FnOnce(&mut Self)) {
        let before = self.items.len();
        draw(self);
        if self.items.len() > before {
            self.key(swatch, markup);
        }
    }

    /// A key whose presence would tell a result. So with the answers hidden it is there in any case.
    pub fn key_if(&mut self, is_drawn: bool, swatch: Swatch, markup: &str) {
        if is_drawn || !self.show_answers {
            self.key(swatch, markup);
        }
    }

    /// `result`, or with the answers hidden what is said in its place.
    pub fn told(&self, result: impl Into<String>, hidden: &str) -> String {
        if self.show_answers {
            result.into()
        } else {
            hidden.into()
        }
    }

    /// A remark on the path or its results. It is left out with the answers hidden.
    pub fn note(&mut self, markup: impl AsRef<str>) {
        if self.show_answers {
            self.caveat(markup);
        }
    }

    /// A note on how the picture departs from what it shows, which is made even with the answers hidden.
    pub fn caveat(&mut self, markup: impl AsRef<str>) {
        let note = Text::markup(markup);
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// A note on what zooming in would show. Only a screen goes on to say so.
    pub fn note_too_small(&mut self, markup: &str) {
        let advice = if self.canvas.live {
            " Zoom in to see more."
        } else {
            ""
        };
        self.caveat(format!("{markup}{advice}"));
    }
}
