//! Where a figure is going, with the settings that suit it.

use egui::Ui;

use crate::app::state::export_choices::{ExportChoices, GIF_WIDTH};
use crate::document::{Arrangement, Document, Style, TextParts, Width};
use crate::export::Format;
use crate::message::{Message, msg};

/// The settings that one click chooses together.
struct Preset {
    label: Message,
    format: Format,
    layout: Arrangement,
    width: Width,
    dpi: u32,
    style: Style,
    text: Option<TextParts>,
}

const PRESETS: [Preset; 3] = [
    // At this resolution it is 13⅓ inches wide, so that a size of type means what it does in a slide program.
    Preset {
        label: msg!("export-for-slide"),
        format: Format::Png,
        layout: Arrangement::Slide,
        width: Width::Pixels(1920),
        dpi: 144,
        style: Style::Light,
        text: None,
    },
    // An article has its own caption.
    Preset {
        label: msg!("export-for-paper"),
        format: Format::Pdf,
        layout: Arrangement::Page,
        width: Width::Centimetres(12.0),
        dpi: 300,
        style: Style::Light,
        text: Some(TextParts::EMPTY),
    },
    Preset {
        label: msg!("export-for-handout"),
        format: Format::Pdf,
        layout: Arrangement::Page,
        width: Width::Centimetres(16.0),
        dpi: 300,
        style: Style::Print,
        text: None,
    },
];

pub fn ui(ui: &mut Ui, document: &mut Document, choices: &mut ExportChoices) {
    for preset in PRESETS {
        if ui.button(&preset.label).clicked() {
            preset.apply(document, choices);
        }
    }
}

impl Preset {
    fn apply(&self, document: &mut Document, choices: &mut ExportChoices) {
        // A slide may be an animation, and may be dark.
        let is_slide = self.layout == Arrangement::Slide;
        if is_slide && choices.format() == Format::Gif {
            document.size = Some(Width::Pixels(GIF_WIDTH));
        } else {
            choices.set_format(self.format, document);
            document.size = Some(self.width);
        }
        if !is_slide || choices.style(document) == Style::Print {
            choices.set_style(self.style, document);
        }

        document.layout = self.layout;
        document.dpi = self.dpi;
        document.text = self.text;
        document.font_size = None;
        document.bare = false;
    }
}
