//! The export dialog: a preview, the presets, the other settings in four groups, and where to put the figure.

mod animation;
mod colors;
mod grid;
mod numbers;
mod picture;
mod presets;
mod preview;
mod size;
mod words;

use egui::Ui;

use super::{Dialog, DialogInputs, PathPicker, PathPickers, Request, row, two_parts};
use crate::app::platform::Purpose;
use crate::app::state::editor::Editor;
use crate::app::state::export_choices::ExportChoices;
use crate::app::tasks::Task;
use crate::app::widgets;
use crate::document::Document;
use crate::export::{Format, csv};
use crate::message::{Message, msg};
use grid::GridGroup;
use preview::Preview;
use words::WordsGroup;

/// The formats that are offered, with their labels.
const FORMATS: [(Format, &str); 6] = [
    (Format::Png, "PNG"),
    (Format::Svg, "SVG"),
    (Format::Pdf, "PDF"),
    (Format::Tex, "TikZ"),
    (Format::Gif, "GIF"),
    (Format::Csv, "CSV"),
];

/// The dialog's greatest width, in points.
const WIDTH: f32 = 1180.0;
/// The room that the form needs. In less than that and a small preview, it stands under the preview.
const FORM: f32 = 430.0;
/// The height of all that stands above and below the preview.
const AROUND_PREVIEW: f32 = 260.0;
/// The preview's greatest height.
const MAX_PREVIEW: f32 = 640.0;

/// The settings that the form shows one group at a time.
#[derive(Clone, Copy, PartialEq, Eq)]
enum FormGroup {
    Words,
    Picture,
    Colors,
    Grid,
}

const GROUPS: [(FormGroup, Message); 4] = [
    (FormGroup::Words, msg!("export-group-words")),
    (FormGroup::Picture, msg!("export-group-picture")),
    (FormGroup::Colors, msg!("added-colors")),
    (FormGroup::Grid, msg!("export-group-grid")),
];

/// What the dialog keeps while it is open.
struct ExportDialog {
    group: FormGroup,
    words: WordsGroup,
    grid: GridGroup,
    picker: PathPicker,
    preview: Preview,
}

pub fn dialog(editor: &Editor, choices: &ExportChoices, pickers: &PathPickers) -> Dialog {
    let document = editor.document();
    let format = choices.format();
    let name = format!("{}.{}", document.view.name(), format.extension());

    let mut state = ExportDialog {
        group: FormGroup::Words,
        words: WordsGroup::new(document),
        grid: GridGroup::new(editor.study()),
        picker: pickers.offer(&name, Purpose::Export(format)),
        preview: Preview::default(),
    };
    Dialog::new(msg!("dialog-title-export"), WIDTH, move |ui, inputs| {
        state.ui(ui, inputs)
    })
}

impl ExportDialog {
    fn ui(&mut self, ui: &mut Ui, inputs: DialogInputs<'_>) -> Option<Request> {
        let DialogInputs {
            document,
            export_choices: choices,
            is_idle,
            ..
        } = inputs;

        let is_stacked = ui.available_width() < FORM + 150.0;
        let width = ui.available_width() - if is_stacked { 0.0 } else { FORM };
        let height = (ui.ctx().content_rect().height() - AROUND_PREVIEW)
            .min(width)
            .clamp(120.0, if is_stacked { 240.0 } else { MAX_PREVIEW });

        let is_copied = two_parts(ui, is_stacked, |ui| {
            let preview = ui.vertical(|ui| {
                ui.set_width(width);
                self.preview.ui(
                    ui,
                    egui::vec2(width, height),
                    &choices.exported(document),
                    choices.format(),
                    is_idle,
                )
            });
            ui.add_space(10.0);
            ui.vertical(|ui| self.form(ui, document, choices));
            preview.inner
        });
        ui.separator();

        // A typed ending chooses the format, as it does on the command line.
        let typed = Format::of_path(&self.picker.typed()).ok();
        if let Some(format) = typed.filter(|format| *format != Format::Toml) {
            choices.set_format(format, document);
        }
        self.picker.purpose = Purpose::Export(choices.format());
        let lacks_numbers = choices.format() == Format::Csv && csv::source(document).is_none();
        let path = self
            .picker
            .ui(ui, msg!("export-button"), is_idle && !lacks_numbers);
        if path.is_none() && !is_copied {
            return None;
        }

        if let Err(reason) = self.commit(ui, document) {
            return Some(Request::Refuse(msg!("export-refused", reason)));
        }
        Some(Request::Run(match path {
            Some(path) => Task::export(choices.exported(document), path),
            None => Task::copy(choices.figure(document), choices.picture_format()),
        }))
    }

    /// Hands all that has been typed to the document. If any of it is refused, returns the reason.
    fn commit(&self, ui: &Ui, document: &mut Document) -> Result<(), Message> {
        widgets::commit(ui.ctx(), document)?;
        match self.words.caption() {
            Err(error) if !document.bare => Err(error.sentence()),
            _ => Ok(()),
        }
    }

    fn form(&mut self, ui: &mut Ui, document: &mut Document, choices: &mut ExportChoices) {
        let old_format = choices.format();
        row(ui, msg!("export-presets"), |ui| {
            presets::ui(ui, document, choices);
        });
        row(ui, msg!("export-format"), |ui| {
            for (format, label) in FORMATS {
                if ui
                    .selectable_label(format == choices.format(), label)
                    .clicked()
                {
                    choices.set_format(format, document);
                    self.picker.set_format(format);
                }
            }
        });
        if choices.format() != old_format {
            self.picker.set_format(choices.format());
        }

        if choices.format() == Format::Csv {
            return numbers::ui(ui, document, choices);
        }

        size::ui(ui, document, choices.format());
        ui.scope(|ui| (choices.format() == Format::Gif).then(|| animation::ui(ui, document)));

        ui.separator();
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 4.0;
            for (group, label) in GROUPS {
                ui.selectable_value(&mut self.group, group, label);
            }
        });

        ui.push_id(self.group as usize, |ui| match self.group {
            FormGroup::Words => self.words.ui(ui, document, choices),
            FormGroup::Picture => picture::ui(ui, document, choices),
            FormGroup::Colors => colors::ui(ui, document, choices),
            FormGroup::Grid => self.grid.ui(ui, document),
        });
    }
}
