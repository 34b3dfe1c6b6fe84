//! The dialogs that open over the window, one at a time.

mod export;
mod gallery;
mod hand_out;
mod help;
mod path;
mod preview;
mod replace;
mod request;
mod step;

use std::path::Path;

use egui::{Context, Frame, Id, Modal, ScrollArea, Ui};

use super::platform::{FileChooser, Purpose};
use super::state::draft::LessonDraft;
use super::state::recent::Recent;
use super::tasks::Task;
use super::widgets;
use crate::document::Document;
use crate::export::Format;
use export::ExportDialog;
use hand_out::HandOutDialog;
use path::PathPicker;
pub use request::Request;
use step::StepDialog;

const LOW: f32 = 300.0;

pub enum Dialog {
    Open(PathPicker),
    Save(PathPicker),
    Screenshot(PathPicker),
    Export(Box<ExportDialog>),
    SaveLesson(PathPicker),
    Step(Box<StepDialog>),
    HandOut(Box<HandOutDialog>),
    /// Asks whether this may take the place of a lesson that is not saved.
    Replace(LessonDraft),
    Gallery,
    Help,
}

impl Dialog {
    pub fn open(recent: &Recent, file_chooser: &FileChooser) -> Self {
        Self::Open(PathPicker::new(
            &recent.suggest(""),
            Purpose::Open,
            file_chooser,
        ))
    }

    pub fn save(own_file: Option<&Path>, recent: &Recent, file_chooser: &FileChooser) -> Self {
        Self::Save(PathPicker::new(
            &recent.suggest_document(own_file),
            Purpose::Write(Format::Toml),
            file_chooser,
        ))
    }

    pub fn screenshot(recent: &Recent, file_chooser: &FileChooser) -> Self {
        Self::Screenshot(PathPicker::new(
            &recent.suggest("window.png"),
            Purpose::Write(Format::Png),
            file_chooser,
        ))
    }

    pub fn export(document: &Document, recent: &Recent, file_chooser: &FileChooser) -> Self {
        let path = recent.suggest(&format!("{}.png", document.view.name()));
        let picker = PathPicker::new(&path, Purpose::Export(Format::Png), file_chooser);
        Self::Export(Box::new(ExportDialog::new(document, picker)))
    }

    pub fn save_lesson(draft: &LessonDraft, recent: &Recent, file_chooser: &FileChooser) -> Self {
        let path = draft
            .filed
            .borrow()
            .path
            .clone()
            .filter(|path| Format::of_path(path) == Ok(Format::Toml));
        let path = path.unwrap_or_else(|| recent.suggest(&format!("{}.toml", draft.file_stem())));
        Self::SaveLesson(PathPicker::new(
            &path,
            Purpose::Write(Format::Toml),
            file_chooser,
        ))
    }

    pub fn step(draft: &LessonDraft) -> Self {
        Self::Step(Box::new(StepDialog::new(draft)))
    }

    pub fn hand_out(draft: &LessonDraft, recent: &Recent, file_chooser: &FileChooser) -> Self {
        Self::HandOut(Box::new(HandOutDialog::new(draft, recent, file_chooser)))
    }

    /// Shows the dialog with `status` at its foot. It starts nothing unless the app is `idle`.
    pub fn ui(
        &mut self,
        ctx: &Context,
        document: &mut Document,
        draft: &mut LessonDraft,
        idle: bool,
        status: impl FnOnce(&mut Ui),
    ) -> Option<Request> {
        let (title, width) = match self {
            Self::Open(_) => ("Open a document, a lesson, a figure or a link", 560.0),
            Self::Save(_) => ("Save the document", 560.0),
            Self::Screenshot(_) => ("Save a screenshot of the window", 560.0),
            Self::Export(_) => ("Export a figure", 860.0),
            Self::SaveLesson(_) => ("Save the lesson", 560.0),
            Self::Step(_) => ("Words and goal", 980.0),
            Self::HandOut(_) => ("Hand out the lesson", 820.0),
            Self::Replace(_) => ("This lesson is not saved", 460.0),
            Self::Gallery => ("Gallery of examples", 820.0),
            Self::Help => ("How to use Billiard Mower", 820.0),
        };
        let (screen, spacing) = (ctx.content_rect().size(), &ctx.global_style().spacing);
        // A low page, such as one that a phone's keyboard has shrunk, has nothing to spare for margins.
        let (margin, clear) = if screen.y < LOW { (6, 4.0) } else { (18, 32.0) };
        let heading = spacing.interact_size.y + spacing.item_spacing.y + 4.0;
        let room = screen - egui::vec2(48.0, heading + 2.0 * f32::from(margin) + clear);
        let frame = Frame::popup(&ctx.global_style())
            .inner_margin(margin)
            .corner_radius(8);
        let modal = Modal::new(Id::unique(title)).frame(frame).show(ctx, |ui| {
            ctx.accesskit_node_builder(ui.unique_id(), |node| {
                node.set_role(egui::Role::Dialog);
                node.set_label(title);
                node.set_modal();
            });
            ui.set_width(room.x.clamp(120.0, width));
            let heading = ui.horizontal(|ui| {
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    let closes = ui.button("Close").clicked();
                    let title = egui::Label::new(egui::RichText::new(title).heading()).truncate();
                    ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                        ui.add(title)
                    });
                    closes
                })
                .inner
            });
            ui.add_space(4.0);
            let height = room.y.max(40.0);
            let body = ScrollArea::vertical()
                .max_height(height)
                .min_scrolled_height(height)
                .show(ui, |ui| {
                    let request = self.body(ui, document, draft, idle);
                    status(ui);
                    reveal_field(ui, height);
                    request
                });
            if heading.inner {
                Some(Request::Close)
            } else {
                body.inner
            }
        });
        if modal.should_close() {
            Some(Request::Close)
        } else {
            modal.inner
        }
    }

    fn body(
        &mut self,
        ui: &mut Ui,
        document: &mut Document,
        draft: &mut LessonDraft,
        idle: bool,
    ) -> Option<Request> {
        match self {
            Self::SaveLesson(picker) => {
                let path = picker.ui(ui, "Save", idle)?;
                Some(Request::run(Task::SaveLesson(draft.lesson.clone()?, path)))
            }
            Self::Step(dialog) => dialog.ui(ui, draft),
            Self::HandOut(dialog) => dialog.ui(ui, draft.lesson.as_ref()?, idle),
            Self::Replace(other) => replace::ui(ui, draft, other),
            Self::Open(picker) => picker
                .ui(ui, "Open", idle)
                .map(|path| Request::run(picker.link().map_or(Task::Open(path), Task::OpenLink))),
            Self::Save(picker) => picker
                .ui(ui, "Save", idle)
                .map(|path| Request::run(Task::Save(document.clone(), path))),
            Self::Screenshot(picker) => picker.ui(ui, "Save", idle).map(Request::Screenshot),
            Self::Export(dialog) => dialog.ui(ui, document, idle),
            Self::Gallery => gallery::ui(ui, document),
            Self::Help => {
                help::ui(ui);
                None
            }
        }
    }
}

/// Scrolls to the field that is being typed in, for a moment after the dialog has been given another `height`.
fn reveal_field(ui: &Ui, height: f32) {
    const MOMENT: f64 = 0.5;
    let (id, now) = (Id::unique("dialog's height"), ui.input(|input| input.time));
    let since = ui.data_mut(|data| {
        let (old, since) = data.get_temp_mut_or(id, (height, f64::NEG_INFINITY));
        if (std::mem::replace(old, height) - height).abs() > 0.5 {
            *since = now;
        }
        *since
    });
    if let Some(field) = widgets::typed_in(ui.ctx()).filter(|_| now - since < MOMENT) {
        ui.scroll_to_rect_animation(
            field.with_max_y(field.bottom().min(field.top() + height)),
            None,
            egui::style::ScrollAnimation::none(),
        );
        ui.ctx().request_repaint();
    }
}
