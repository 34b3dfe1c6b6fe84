//! The export dialog: a preview, the figure's settings, and where to put it.

use egui::{ComboBox, TextEdit, Ui};

use super::Request;
use super::path::PathPicker;
use super::preview::Preview;
use crate::app::platform::Purpose;
use crate::app::tasks::Task;
use crate::app::widgets::{self, Field};
use crate::document::{
    Animation, Arrangement, Caption, Choice, Document, MAX_SIDE, MIN_SIDE, Style, Width,
};
use crate::export::Format;

const FORMATS: [(Format, &str); 5] = [
    (Format::Png, "PNG"),
    (Format::Svg, "SVG"),
    (Format::Pdf, "PDF"),
    (Format::Tex, "TikZ"),
    (Format::Gif, "GIF"),
];

/// Where a figure is going, with the format, layout, width and style that suit it.
const STARTING_POINTS: [(&str, Format, Arrangement, Width, Style); 3] = [
    (
        "Slide",
        Format::Png,
        Arrangement::Slide,
        Width::Pixels(1920),
        Style::Light,
    ),
    (
        "Paper",
        Format::Pdf,
        Arrangement::Page,
        Width::Centimetres(12.0),
        Style::Light,
    ),
    (
        "Handout",
        Format::Pdf,
        Arrangement::Page,
        Width::Centimetres(16.0),
        Style::Print,
    ),
];
/// The room that the form needs. In less than that and a small preview, it stands under the preview.
const FORM: f32 = 410.0;

pub struct ExportDialog {
    /// The figure's own style, and whether it has the window's zoom. Its other settings are the
    /// document's.
    style: Style,
    zoomed: bool,
    format: Format,
    /// The user's own caption, kept while another kind is chosen.
    words: String,
    own_caption: bool,
    picker: PathPicker,
    preview: Preview,
}

/// A line of the form: a caption in a column of its own, then the controls.
pub fn row<R>(ui: &mut Ui, caption: &str, content: impl FnOnce(&mut Ui) -> R) -> R {
    let line = ui.horizontal_wrapped(|ui| {
        let used = ui.weak(caption).rect.width();
        ui.add_space((62.0 - used).max(0.0));
        ui.spacing_mut().item_spacing.x = 5.0;
        content(ui)
    });
    line.inner
}

impl ExportDialog {
    pub fn new(document: &Document, picker: PathPicker) -> Self {
        let words = document.caption.own().unwrap_or_default().to_owned();
        Self {
            style: document.style,
            zoomed: true,
            format: Format::Png,
            own_caption: !words.is_empty(),
            words,
            picker,
            preview: Preview::default(),
        }
    }

    fn figure(&self, document: &Document) -> Document {
        let mut figure = Document {
            style: self.style,
            ..document.clone()
        };
        for side in document.sides().iter().filter(|_| !self.zoomed) {
            figure.edit_panel(*side, |panel| panel.zoom = None);
        }
        figure
    }

    /// Asks for an `task` on the figure with all that has been typed in it, unless some of that is
    /// refused.
    fn request(
        &self,
        ui: &Ui,
        document: &mut Document,
        task: impl FnOnce(Document) -> Task,
    ) -> Request {
        let mut typed = widgets::commit(ui.ctx(), document);
        if self.own_caption && !document.bare {
            typed = typed.and(
                Caption::read(&self.words)
                    .map(drop)
                    .map_err(|error| error.sentence()),
            );
        }
        match typed {
            Ok(()) => Request::run(task(self.figure(document))),
            Err(reason) => Request::Refuse(format!("No figure was made. {reason}")),
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, document: &mut Document, idle: bool) -> Option<Request> {
        let is_stacked = ui.available_width() < FORM + 150.0;
        let room = ui.available_width() - if is_stacked { 0.0 } else { FORM };
        let side = room
            .min(ui.ctx().content_rect().height() - 250.0)
            .clamp(120.0, if is_stacked { 260.0 } else { 440.0 });
        let layout = if is_stacked {
            egui::Layout::top_down(egui::Align::Min)
        } else {
            egui::Layout::left_to_right(egui::Align::Min)
        };
        let form =
            ui.allocate_ui_with_layout(egui::vec2(ui.available_width(), 0.0), layout, |ui| {
                ui.vertical(|ui| {
                    ui.set_width(side);
                    self.preview
                        .ui(ui, side, &self.figure(document), self.format);
                });
                ui.add_space(10.0);
                ui.vertical(|ui| self.form(ui, document, idle)).inner
            });
        ui.separator();
        self.follow_ending();
        self.picker.purpose = Purpose::Export(self.format);
        let Some(path) = self.picker.ui(ui, "Export", idle) else {
            return form.inner;
        };
        Some(self.request(ui, document, |figure| Task::Export(figure, path)))
    }

    /// A typed ending chooses the format, as it does on the command line.
    fn follow_ending(&mut self) {
        let typed = Format::of_path(&self.picker.typed());
        self.format = typed
            .ok()
            .filter(|format| *format != Format::Toml)
            .unwrap_or(self.format);
    }

    fn form(&mut self, ui: &mut Ui, document: &mut Document, idle: bool) -> Option<Request> {
        row(ui, "For a", |ui| self.starting_points(ui, document));
        row(ui, "Format", |ui| {
            for (format, label) in FORMATS {
                if ui
                    .selectable_value(&mut self.format, format, label)
                    .clicked()
                {
                    self.picker.set_format(format);
                }
            }
        });
        size(ui, document, self.format);
        row(ui, "Style", |ui| widgets::choice(ui, &mut self.style));
        row(ui, "Layout", |ui| {
            ui.add_enabled_ui(!document.bare, |ui| {
                widgets::choice(ui, &mut document.layout);
            });
        });
        row(ui, "Region", |ui| {
            let whole = if document.view.is_lawn() {
                "Whole lawn"
            } else {
                "Whole view"
            };
            let has_zoom = document
                .sides()
                .iter()
                .any(|side| document.panel(*side).zoom.is_some());
            self.zoomed &= has_zoom;
            ui.selectable_value(&mut self.zoomed, false, whole);
            let zoomed = egui::Button::selectable(self.zoomed, "Current zoom");
            self.zoomed |= ui.add_enabled(has_zoom, zoomed).clicked();
        });
        row(ui, "Show", |ui| {
            ui.spacing_mut().item_spacing.x = 12.0;
            ui.add_enabled(
                !document.bare,
                egui::Checkbox::new(&mut document.legend, "Legend"),
            );
            ui.add_enabled(
                !document.bare,
                egui::Checkbox::new(&mut document.axes, "Axes"),
            );
            ui.checkbox(&mut document.bare, "Picture only");
        });
        row(ui, "", |ui| {
            ui.add_enabled(
                self.format != Format::Gif,
                egui::Checkbox::new(&mut document.transparent, "Transparent background"),
            )
        });
        ui.add_enabled_ui(!document.bare, |ui| self.caption(ui, document));
        ui.scope(|ui| (self.format == Format::Gif).then(|| animation(ui, document)));
        ui.add_space(4.0);
        let copy = row(ui, "", |ui| widgets::button(ui, idle, "Copy to clipboard"));
        copy.clicked()
            .then(|| self.request(ui, document, Task::Copy))
    }

    fn starting_points(&mut self, ui: &mut Ui, document: &mut Document) {
        for (label, format, layout, width, style) in STARTING_POINTS {
            if ui.button(label).clicked() {
                (document.layout, document.size, document.bare) = (layout, Some(width), false);
                // A slide may be an animation, and may be dark.
                if layout == Arrangement::Slide && self.format == Format::Gif {
                    document.size = Some(Width::Pixels(960));
                } else {
                    self.format = format;
                    self.picker.set_format(format);
                }
                if layout == Arrangement::Page || self.style == Style::Print {
                    self.style = style;
                }
            }
        }
    }

    fn caption(&mut self, ui: &mut Ui, document: &mut Document) {
        let caption = &mut document.caption;
        row(ui, "Caption", |ui| {
            for (label, value) in [
                ("Automatic", Caption::Automatic),
                ("None", Caption::Own(String::new())),
            ] {
                if ui
                    .selectable_label(!self.own_caption && *caption == value, label)
                    .clicked()
                {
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
            row(ui, "", |ui| widgets::writing(ui, "Your caption", edit));
            match Caption::read(&self.words) {
                Ok(own) => *caption = own,
                Err(error) => widgets::problem(ui, &error.sentence()),
            }
            row(ui, "", |ui| {
                ui.checkbox(&mut document.math, "Typeset $…$ as mathematics")
            });
        }
    }
}

fn size(ui: &mut Ui, document: &mut Document, format: Format) {
    let usual = format.usual_width();
    let errors = row(ui, "Width", |ui| {
        let (value, unit) = match document.size {
            Some(Width::Centimetres(cm)) => (cm.to_string(), "cm"),
            _ => (document.pixels(usual).to_string(), "px"),
        };
        let is_in_cm = matches!(document.size, Some(Width::Centimetres(_)));
        let width = Field {
            name: "Figure width",
            key: "size",
            value,
            unit,
            width: 68.0,
        }
        .ui(ui, document);
        if ui.selectable_label(!is_in_cm, "px").clicked() {
            document.size = Some(Width::Pixels(
                document.pixels(usual).clamp(MIN_SIDE, MAX_SIDE),
            ));
        }
        if ui.selectable_label(is_in_cm, "cm").clicked() {
            let millimetres = (document.inches(usual) * 25.4).round();
            document.size = Some(Width::Centimetres((millimetres / 10.0).clamp(1.0, 500.0)));
        }
        ui.weak(" at");
        let value = document.dpi.to_string();
        let dpi = Field {
            name: "Dots per inch",
            key: "dpi",
            value,
            unit: "",
            width: 54.0,
        }
        .ui(ui, document);
        ui.weak("dpi");
        width.or(dpi)
    });
    ui.scope(|ui| errors.map(|error| widgets::problem(ui, &error)));
}

fn animation(ui: &mut Ui, document: &mut Document) {
    let error = row(ui, "Animate", |ui| {
        let (current, natural) = (
            document.animation(),
            Document {
                animate: None,
                ..document.clone()
            }
            .animation(),
        );
        let chooser = ComboBox::from_id_salt("animation")
            .selected_text(current.label())
            .show_ui(ui, |ui| {
                for (animation, _, label) in Animation::ALL {
                    if ui.selectable_label(*animation == current, *label).clicked() {
                        document.animate = Some(*animation).filter(|chosen| *chosen != natural);
                    }
                }
            });
        widgets::named(chooser.response, egui::Role::ComboBox, &"What moves");
        let value = document.frames.to_string();
        let error = Field {
            name: "Frames",
            key: "frames",
            value,
            unit: "",
            width: 54.0,
        }
        .ui(ui, document);
        ui.weak("frames");
        error
    });
    if let Some(error) = error {
        widgets::problem(ui, &error);
    }
}
