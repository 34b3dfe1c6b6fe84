//! What the window has to tell the user.

use egui::{Label, RichText, Ui};

pub enum Notice {
    News(String),
    Problem(String),
    /// A problem that lasts as long as a field holds refused text.
    Refusal(String),
}

impl Notice {
    pub fn ui(&self, ui: &mut Ui) {
        let text = match self {
            Self::News(text) => RichText::new(text),
            Self::Problem(text) | Self::Refusal(text) => {
                RichText::new(text).color(ui.visuals().error_fg_color)
            }
        };
        let words = text.text().to_owned();
        crate::app::widgets::named(ui.add(Label::new(text).wrap()), egui::Role::Alert, &words);
    }
}
