//! The export dialog: a preview, the figure's settings, and where to put it.

mod preview;

use egui::{ComboBox, TextEdit, Ui};

use super::{Dialog, PathPicker, PathPickers, Request, row, two_parts};
use crate::app::platform::Purpose;
use crate::app::tasks::Task;
use crate::app::widgets::{self, Field};
use crate::document::{
    Animation, Arrangement, Caption, Choice, Document, MAX_SIDE, MIN_SIDE, Style, Width,
};
use crate::export::Format;
use crate::message::{Language, Message, msg};
use preview::Preview;

const FORMATS: [(Format, &str); 5] = [
    (Format::Png, "PNG"),
    (Format::Svg, "SVG"),
    (Format::Pdf, "PDF"),
    (Format::Tex, "TikZ"),
    (Format::Gif, "GIF"),
];

/// Where a figure is going, with the format, layout, width and style that suit it.
const STARTING_POINTS: [(Message, Format, Arrangement, Width, Style); 3] = [
    (
        msg!("export-for-slide"),
        Format::Png,
        Arrangement::Slide,
        Width::Pixels(1920),
        Style::Light,
    ),
    (
        msg!("export-for-paper"),
        Format::Pdf,
        Arrangement::Page,
        Width::Centimetres(12.0),
        Style::Light,
    ),
    (
        msg!("export-for-handout"),
        Format::Pdf,
        Arrangement::Page,
        Width::Centimetres(16.0),
        Style::Print,
    ),
];
/// The room that the form needs. In less than that and a small preview, it stands under the preview.
const FORM: f32 = 410.0;

/// What has been chosen in the dialog, and is not a part of the document.
struct ExportDialog {
    /// The figure's own style and language, and whether it has the window's zoom. Its other settings are the
    /// document's.
    style: Style,
    language: Language,
    zoomed: bool,
    format: Format,
    /// The user's own caption, kept while another kind is chosen.
    words: String,
    own_caption: bool,
    picker: PathPicker,
    preview: Preview,
}

pub fn dialog(document: &Document, pickers: &PathPickers) -> Dialog {
    let words = document.caption.own().unwrap_or_default().to_owned();
    let name = format!("{}.png", document.view.name());
    let mut state = ExportDialog {
        style: document.style,
        language: document.language_in_window(),
        zoomed: true,
        format: Format::Png,
        own_caption: !words.is_empty(),
        words,
        picker: pickers.offer(&name, Purpose::Export(Format::Png)),
        preview: Preview::default(),
    };

    Dialog::new(msg!("dialog-title-export"), 860.0, move |ui, inputs| {
        state.ui(ui, inputs.document, inputs.is_idle)
    })
}

impl ExportDialog {
    fn figure(&self, document: &Document) -> Document {
        let mut figure = Document {
            style: self.style,
            ..document.clone()
        };
        figure.choose_language(self.language);
        for panel_id in document.panel_ids().iter().filter(|_| !self.zoomed) {
            figure.edit_panel(*panel_id, |panel| panel.zoom = None);
        }
        figure
    }

    /// Commits the fields and requests `task` on the figure, unless a typed value is refused.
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
            Ok(()) => Request::Run(task(self.figure(document))),
            Err(reason) => Request::Refuse(msg!("export-refused", reason)),
        }
    }

    fn ui(&mut self, ui: &mut Ui, document: &mut Document, idle: bool) -> Option<Request> {
        let is_stacked = ui.available_width() < FORM + 150.0;
        let room = ui.available_width() - if is_stacked { 0.0 } else { FORM };
        let side = room
            .min(ui.ctx().content_rect().height() - 250.0)
            .clamp(120.0, if is_stacked { 260.0 } else { 440.0 });
        let form = two_parts(ui, is_stacked, |ui| {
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
        let Some(path) = self.picker.ui(ui, msg!("export-button"), idle) else {
            return form;
        };
        Some(self.request(ui, document, |figure| Task::export(figure, path)))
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
        row(ui, msg!("export-presets"), |ui| {
            self.starting_points(ui, document);
        });
        row(ui, msg!("export-format"), |ui| {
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
        row(ui, msg!("export-style"), |ui| {
            widgets::choice(ui, &mut self.style);
        });
        row(ui, msg!("export-language"), |ui| {
            widgets::choice(ui, &mut self.language);
        });
        row(ui, msg!("export-layout"), |ui| {
            ui.add_enabled_ui(!document.bare, |ui| {
                widgets::choice(ui, &mut document.layout);
            });
        });
        row(ui, msg!("export-region"), |ui| {
            let whole = if document.view.is_lawn() {
                msg!("export-whole-lawn")
            } else {
                msg!("export-whole-view")
            };
            let has_zoom = document
                .panel_ids()
                .iter()
                .any(|panel_id| document.panel(*panel_id).zoom.is_some());
            self.zoomed &= has_zoom;
            ui.selectable_value(&mut self.zoomed, false, whole);
            let zoomed = egui::Button::selectable(self.zoomed, msg!("export-current-zoom"));
            self.zoomed |= ui.add_enabled(has_zoom, zoomed).clicked();
        });
        row(ui, msg!("export-show"), |ui| {
            ui.spacing_mut().item_spacing.x = 12.0;
            ui.add_enabled(
                !document.bare,
                egui::Checkbox::new(&mut document.legend, msg!("export-legend")),
            );
            ui.add_enabled(
                !document.bare,
                egui::Checkbox::new(&mut document.axes, msg!("export-axes")),
            );
            ui.checkbox(&mut document.bare, msg!("export-picture-only"));
        });
        row(ui, Message::EMPTY, |ui| {
            ui.add_enabled(
                self.format != Format::Gif,
                egui::Checkbox::new(
                    &mut document.transparent,
                    msg!("export-transparent-background"),
                ),
            )
        });
        ui.add_enabled_ui(!document.bare, |ui| self.caption(ui, document));
        ui.scope(|ui| (self.format == Format::Gif).then(|| animation(ui, document)));
        ui.add_space(4.0);
        let copy = row(ui, Message::EMPTY, |ui| {
            widgets::button(ui, idle, msg!("export-copy-to-clipboard"))
        });
        copy.clicked()
            .then(|| self.request(ui, document, Task::copy))
    }

    fn starting_points(&mut self, ui: &mut Ui, document: &mut Document) {
        for (label, format, layout, width, style) in STARTING_POINTS {
            if ui.button(label).clicked() {
                document.layout = layout;
                document.size = Some(width);
                document.bare = false;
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
        row(ui, msg!("export-caption"), |ui| {
            for (label, value) in [
                (msg!("export-automatic"), Caption::Automatic),
                (msg!("export-no-caption"), Caption::Own(String::new())),
            ] {
                if ui
                    .selectable_label(!self.own_caption && *caption == value, label)
                    .clicked()
                {
                    *caption = value;
                    self.own_caption = false;
                }
            }
            self.own_caption |= ui
                .selectable_label(self.own_caption, msg!("export-my-own"))
                .clicked();
        });
        if self.own_caption {
            let edit = TextEdit::multiline(&mut self.words)
                .desired_rows(2)
                .desired_width(f32::INFINITY)
                .hint_text(msg!("export-your-caption"));
            row(ui, Message::EMPTY, |ui| {
                widgets::text_area(ui, &msg!("export-your-caption"), edit)
            });
            match Caption::read(&self.words) {
                Ok(own) => *caption = own,
                Err(error) => widgets::problem(ui, &error.sentence()),
            }
            row(ui, Message::EMPTY, |ui| {
                ui.checkbox(&mut document.math, msg!("export-math"))
            });
        }
    }
}

fn size(ui: &mut Ui, document: &mut Document, format: Format) {
    let usual = format.usual_width();
    let errors = row(ui, msg!("export-width"), |ui| {
        let (value, unit) = match document.size {
            Some(Width::Centimetres(cm)) => (cm.to_string(), "cm"),
            _ => (document.pixels(usual).to_string(), "px"),
        };
        let is_in_cm = matches!(document.size, Some(Width::Centimetres(_)));
        let width = Field {
            name: msg!("export-figure-width"),
            key: "size",
            value,
            unit,
            width: 68.0,
        }
        .ui(ui, document);
        if ui.selectable_label(!is_in_cm, msg!("export-px")).clicked() {
            document.size = Some(Width::Pixels(
                document.pixels(usual).clamp(MIN_SIDE, MAX_SIDE),
            ));
        }
        if ui.selectable_label(is_in_cm, msg!("export-cm")).clicked() {
            let millimetres = (document.inches(usual) * 25.4).round();
            document.size = Some(Width::Centimetres((millimetres / 10.0).clamp(1.0, 500.0)));
        }
        ui.weak(msg!("export-at"));
        let value = document.dpi.to_string();
        let dpi = Field {
            name: msg!("export-dots-per-inch"),
            key: "dpi",
            value,
            unit: "",
            width: 54.0,
        }
        .ui(ui, document);
        ui.weak(msg!("export-dpi"));
        width.or(dpi)
    });
    ui.scope(|ui| errors.map(|error| widgets::problem(ui, &error)));
}

fn animation(ui: &mut Ui, document: &mut Document) {
    let error = row(ui, msg!("export-animate"), |ui| {
        let current = document.animation();
        let natural = Document {
            animate: None,
            ..document.clone()
        }
        .animation();
        let chooser = ComboBox::from_id_salt("animation")
            .selected_text(current.label())
            .show_ui(ui, |ui| {
                for (animation, _, label) in Animation::ALL {
                    if ui.selectable_label(*animation == current, label).clicked() {
                        document.animate = Some(*animation).filter(|chosen| *chosen != natural);
                    }
                }
            });
        widgets::with_accessible_name(
            chooser.response,
            egui::Role::ComboBox,
            msg!("export-what-moves"),
        );
        let value = document.frames.to_string();
        let error = Field {
            name: msg!("export-frames"),
            key: "frames",
            value,
            unit: "",
            width: 54.0,
        }
        .ui(ui, document);
        ui.weak(msg!("export-frames-unit"));
        error
    });
    if let Some(error) = error {
        widgets::problem(ui, &error);
    }
}
