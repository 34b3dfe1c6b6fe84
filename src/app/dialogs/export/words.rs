//! The group for a figure's words: which of the program's it has, the user's caption, their size and their language.

use egui::{TextEdit, Ui};

use crate::app::dialogs::row;
use crate::app::state::export_choices::ExportChoices;
use crate::app::widgets::{self, Field};
use crate::document::{Caption, Choice, Document, TextPart};
use crate::error::Result;
use crate::message::{Message, msg};

/// The user's caption as it is typed, which the document has only while it is valid.
pub struct WordsGroup {
    caption: String,
}

impl WordsGroup {
    pub fn new(document: &Document) -> Self {
        Self {
            caption: document.caption.own().unwrap_or_default().into(),
        }
    }

    /// The caption that has been typed.
    pub fn caption(&self) -> Result<Caption> {
        if self.caption.is_empty() {
            Ok(Caption::Automatic)
        } else {
            Caption::read(&self.caption)
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, document: &mut Document, choices: &mut ExportChoices) {
        ui.add_enabled_ui(!document.bare, |ui| {
            text_parts(ui, document);
            self.own_caption(ui, document);
        });
        font_size(ui, document);

        row(ui, msg!("export-language"), |ui| {
            let mut language = choices.language(document);
            widgets::choice(ui, &mut language);
            choices.set_language(language, document);
        });
    }

    fn own_caption(&mut self, ui: &mut Ui, document: &mut Document) {
        let edit = TextEdit::multiline(&mut self.caption)
            .desired_rows(2)
            .desired_width(f32::INFINITY)
            .hint_text(msg!("export-your-caption"));
        let field = row(ui, msg!("export-caption"), |ui| {
            widgets::text_area(ui, &msg!("export-your-caption"), edit)
        });

        ui.scope(|ui| match self.caption() {
            Ok(caption) if field.changed() => {
                // An empty caption in a document stands for no words at all, and must not bring them back as it is typed over.
                if document.caption == Caption::Own(String::new()) {
                    document.text = Some(document.figure_text());
                }
                document.caption = caption;
            }
            Ok(_) => {}
            Err(error) => widgets::problem(ui, &error.sentence()),
        });

        ui.scope(|ui| {
            if !self.caption.is_empty() {
                row(ui, Message::EMPTY, |ui| {
                    ui.checkbox(&mut document.math, msg!("export-math"))
                });
            }
        });
    }
}

fn text_parts(ui: &mut Ui, document: &mut Document) {
    row(ui, msg!("export-show"), |ui| {
        ui.spacing_mut().item_spacing.x = 12.0;
        let parts = document.figure_text();
        for (part, _, label) in TextPart::ALL {
            let mut is_shown = parts.has(*part);
            if ui.checkbox(&mut is_shown, label).changed() {
                document.text = Some(parts.with(*part, is_shown));
            }
        }
        ui.checkbox(&mut document.legend, msg!("export-legend"));
    });
}

fn font_size(ui: &mut Ui, document: &mut Document) {
    let error = row(ui, msg!("export-font-size"), |ui| {
        let field = Field {
            name: msg!("export-font-size-in-points"),
            key: "font-size",
            value: document
                .font_size
                .map_or_else(|| "auto".into(), |points| points.to_string()),
            unit: "",
            width: 54.0,
        };
        let error = field.ui(ui, document);
        ui.weak(msg!("export-font-size-unit"));
        error
    });
    ui.scope(|ui| error.map(|error| widgets::problem(ui, &error)));
}
