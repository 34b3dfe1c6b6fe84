//! The export dialog: a preview, the figure's settings, and where to put it.

use egui::{ComboBox, TextEdit, Ui};

use super::path::PathPicker;
use super::preview::Preview;
use crate::app::platform::Purpose;
use crate::app::transfer::Transfer;
use crate::app::widgets::{self, Field};
use crate::document::{Animation, Caption, Choice, Document, Width};
use crate::export::Format;

const FORMATS: [(Format, &str); 5] = [
    (Format::Png, "PNG"),
    (Format::Svg, "SVG"),
    (Format::Pdf, "PDF"),
    (Format::Tex, "TikZ"),
    (Format::Gif, "GIF"),
];

pub struct ExportDialog {
    /// The document as it will be exported. Its style and zoom are the figure's own; the other
    /// settings go back to the window's document.
    draft: Document,
    format: Format,
    /// The user's own caption, kept while another kind is chosen.
    words: String,
    own_caption: bool,
    picker: PathPicker,
    preview: Preview,
}

/// A line of the form: a caption in a column of its own, then the controls.
fn row<R>(ui: &mut Ui, caption: &str, content: impl FnOnce(&mut Ui) -> R) -> R {
    let line = ui.horizontal(|ui| {
        let used = ui.weak(caption).rect.width();
        ui.add_space((62.0 - used).max(0.0));
        ui.spacing_mut().item_spacing.x = 5.0;
        content(ui)
    });
    line.inner
}

impl ExportDialog {
    pub fn new(document: &Document, transfer: &Transfer) -> Self {
        let words = match &document.output.caption {
            Caption::Own(words) => words.clone(),
            Caption::Automatic => String::new(),
        };
        let path = transfer.suggest(&format!("{}.png", document.view.name()));
        let mut picker = PathPicker::new(&path, Purpose::Write("png"), &transfer.browser);
        picker.takes_any_figure = true;
        Self {
            draft: document.clone(),
            format: Format::Png,
            own_caption: !words.is_empty(),
            words,
            picker,
            preview: Preview::default(),
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, document: &mut Document, transfer: &mut Transfer) {
        let side =
            (ui.available_width() - 410.0).min(ui.ctx().content_rect().height() - 250.0).clamp(120.0, 440.0);
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(side);
                self.preview.ui(ui, side, &self.draft, self.format);
            });
            ui.add_space(10.0);
            ui.vertical(|ui| self.form(ui, document, transfer));
        });
        ui.separator();
        self.follow_ending();
        self.picker.purpose = Purpose::Write(self.format.extension());
        if let Some(path) = self.picker.ui(ui, "Export", !transfer.is_busy()) {
            transfer.save(ui.ctx(), self.draft.clone(), path);
        }
        document.output = self.draft.output.clone();
    }

    /// A typed ending chooses the format, as it does on the command line.
    fn follow_ending(&mut self) {
        let typed = Format::of_path(&self.picker.typed());
        self.format = typed.ok().filter(|format| *format != Format::Toml).unwrap_or(self.format);
    }

    fn form(&mut self, ui: &mut Ui, document: &Document, transfer: &mut Transfer) {
        row(ui, "Format", |ui| {
            for (format, label) in FORMATS {
                if ui.selectable_value(&mut self.format, format, label).clicked() {
                    self.picker.set_format(format);
                }
            }
        });
        self.size(ui);
        row(ui, "Style", |ui| widgets::choice(ui, &mut self.draft.style));
        row(ui, "Region", |ui| {
            let whole = if document.view.is_lawn() { "Whole lawn" } else { "Whole view" };
            ui.selectable_value(&mut self.draft.zoom, None, whole);
            let zoomed = egui::Button::selectable(self.draft.zoom.is_some(), "Current zoom");
            if ui.add_enabled(document.zoom.is_some(), zoomed).clicked() {
                self.draft.zoom = document.zoom;
            }
        });
        let output = &mut self.draft.output;
        row(ui, "Show", |ui| {
            ui.spacing_mut().item_spacing.x = 12.0;
            ui.add_enabled(!output.bare, egui::Checkbox::new(&mut output.legend, "Legend"));
            ui.add_enabled(!output.bare, egui::Checkbox::new(&mut output.axes, "Axes"));
            ui.checkbox(&mut output.bare, "Picture only");
        });
        row(ui, "", |ui| {
            ui.add_enabled(
                self.format != Format::Gif,
                egui::Checkbox::new(&mut output.transparent, "Transparent background"),
            )
        });
        ui.add_enabled_ui(!self.draft.output.bare, |ui| self.caption(ui));
        ui.scope(|ui| (self.format == Format::Gif).then(|| self.animation(ui)));
        ui.add_space(4.0);
        if row(ui, "", |ui| widgets::button(ui, !transfer.is_busy(), "Copy to clipboard").clicked()) {
            transfer.copy(ui.ctx(), self.draft.clone());
        }
    }

    fn size(&mut self, ui: &mut Ui) {
        let (draft, usual) = (&mut self.draft, self.format.usual_width());
        let errors = row(ui, "Width", |ui| {
            let (value, unit) = match draft.output.width {
                Some(Width::Centimetres(cm)) => (cm.to_string(), "cm"),
                _ => (draft.output.pixels(usual).to_string(), "px"),
            };
            let width = Field { name: "Figure width", value, width: 68.0 }.ui(ui, |text| {
                let has_unit = text.trim_end().ends_with(char::is_alphabetic);
                draft.set(&[("size", &format!("{text}{}", if has_unit { "" } else { unit }))])
            });
            if ui.selectable_label(unit == "px", "px").clicked() {
                draft.output.width =
                    Some(Width::Pixels(draft.output.pixels(usual).clamp(16, crate::document::MAX_SIDE)));
            }
            if ui.selectable_label(unit == "cm", "cm").clicked() {
                draft.output.width = Some(Width::Centimetres(
                    ((draft.output.inches(usual) * 25.4).round() / 10.0).clamp(1.0, 500.0),
                ));
            }
            ui.weak(" at");
            let dpi = Field { name: "Dots per inch", value: draft.output.dpi.to_string(), width: 54.0 }
                .ui(ui, |text| draft.set(&[("dpi", text)]));
            ui.weak("dpi");
            width.or(dpi)
        });
        ui.scope(|ui| errors.map(|error| widgets::problem(ui, &error)));
    }

    fn caption(&mut self, ui: &mut Ui) {
        let caption = &mut self.draft.output.caption;
        row(ui, "Caption", |ui| {
            for (label, value) in [("Automatic", Caption::Automatic), ("None", Caption::Own(String::new()))] {
                if ui.selectable_label(!self.own_caption && *caption == value, label).clicked() {
                    (*caption, self.own_caption) = (value, false);
                }
            }
            self.own_caption |= ui.selectable_label(self.own_caption, "My own").clicked();
        });
        if self.own_caption {
            let edit = TextEdit::multiline(&mut self.words)
                .desired_rows(2)
                .desired_width(f32::INFINITY)
                .hint_text("Your caption");
            row(ui, "", |ui| ui.add(edit));
            match Caption::read(&self.words) {
                Ok(own) => *caption = own,
                Err(error) => widgets::problem(ui, &widgets::sentence(&error)),
            }
        }
    }

    fn animation(&mut self, ui: &mut Ui) {
        let draft = &mut self.draft;
        let error = row(ui, "Animate", |ui| {
            let current = draft.animation();
            let chooser =
                ComboBox::from_id_salt("animation").selected_text(current.label()).show_ui(ui, |ui| {
                    for (animation, _, label) in Animation::ALL {
                        if ui.selectable_label(*animation == current, *label).clicked() {
                            draft.output.animation =
                                Some(*animation).filter(|chosen| *chosen != Animation::natural(draft.view));
                        }
                    }
                });
            widgets::named(chooser.response, egui::Role::ComboBox, &"What moves");
            let frames = Field { name: "Frames", value: draft.output.frames.to_string(), width: 54.0 };
            let error = frames.ui(ui, |text| draft.set(&[("frames", text)]));
            ui.weak("frames");
            error
        });
        if let Some(error) = error {
            widgets::problem(ui, &error);
        }
    }
}
