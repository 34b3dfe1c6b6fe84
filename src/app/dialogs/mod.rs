//! The dialogs that open over the window, one at a time.

mod escape;
mod export;
mod gallery;
mod hand_out;
mod help;
mod overview;
mod path;
mod preview;
mod replace;
mod request;
mod step;
mod unsaved;

use std::sync::Arc;

use egui::{Context, Frame, Id, Modal, ScrollArea, Ui};

use super::platform::{FileChooser, Purpose};
use super::state::autosave::StoredLesson;
use super::state::draft::LessonDraft;
use super::state::known_file::Saving;
use super::state::recent::Recent;
use super::state::session::LessonSession;
use super::tasks::Task;
use super::widgets;
use crate::document::Document;
use crate::export::Format;
use crate::message::msg;
use crate::model::search::Bounds;
use export::ExportDialog;
use gallery::GalleryDialog;
use hand_out::HandOutDialog;
use overview::OverviewDialog;
use path::PathPicker;
pub use request::Request;
use step::StepDialog;
use unsaved::UnsavedDialog;

const LOW: f32 = 300.0;

pub enum Dialog {
    Open(PathPicker),
    Save(PathPicker),
    Screenshot(PathPicker),
    Export(Box<ExportDialog>),
    SaveLesson(PathPicker),
    SaveProof(Arc<Bounds>, PathPicker),
    Step(Box<StepDialog>),
    HandOut(Box<HandOutDialog>),
    /// Asks whether this may take the place of a lesson that is not saved.
    Replace(LessonDraft),
    /// Asks whether to quit with a lesson that is neither saved nor remembered.
    Quit,
    Unsaved(UnsavedDialog),
    Overview(Box<OverviewDialog>),
    /// Asks a student whether to show the solution.
    ShowSolution,
    Gallery(GalleryDialog),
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

    pub fn save(
        saving: Saving,
        draft: &LessonDraft,
        recent: &Recent,
        file_chooser: &FileChooser,
    ) -> Self {
        let path = match &saving.file {
            Some(file) => file.path.clone(),
            None if saving.is_lesson => recent.suggest(&format!("{}.toml", draft.file_stem())),
            None => recent.suggest("lawn.toml"),
        };
        let dialog = if saving.is_lesson {
            Self::SaveLesson
        } else {
            Self::Save
        };
        dialog(PathPicker::for_saving(&path, saving, file_chooser))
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

    pub fn proof(bounds: Arc<Bounds>, recent: &Recent, file_chooser: &FileChooser) -> Self {
        let path = recent.suggest("proof.txt");
        Self::SaveProof(
            bounds,
            PathPicker::new(&path, Purpose::WriteOther("txt"), file_chooser),
        )
    }

    pub fn overview(
        session: &mut LessonSession,
        recent: &Recent,
        file_chooser: &FileChooser,
    ) -> Self {
        let picker = PathPicker::new(
            &recent.suggest(&overview::file_name(&session.lesson, "")),
            Purpose::Write(Format::Pdf),
            file_chooser,
        );
        Self::Overview(Box::new(OverviewDialog::new(
            session,
            picker.without_focus(),
        )))
    }

    pub fn gallery() -> Self {
        Self::Gallery(GalleryDialog::default())
    }

    pub fn step(draft: &LessonDraft) -> Self {
        Self::Step(Box::new(StepDialog::new(draft)))
    }

    pub fn unsaved(lessons: &[StoredLesson]) -> Self {
        Self::Unsaved(UnsavedDialog::new(lessons))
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
            Self::Open(_) => (msg!("dialog-title-open"), 560.0),
            Self::Save(_) => (msg!("dialog-title-save"), 560.0),
            Self::Screenshot(_) => (msg!("dialog-title-screenshot"), 560.0),
            Self::Export(_) => (msg!("dialog-title-export"), 860.0),
            Self::SaveLesson(_) => (msg!("dialog-title-save-lesson"), 560.0),
            Self::SaveProof(..) => (msg!("dialog-title-save-proof"), 560.0),
            Self::Step(_) => (msg!("dialog-title-step"), 980.0),
            Self::HandOut(_) => (msg!("dialog-title-hand-out"), 820.0),
            Self::Replace(_) | Self::Quit => (msg!("dialog-title-not-saved"), 460.0),
            Self::Unsaved(_) => (msg!("dialog-title-unsaved"), 460.0),
            Self::Overview(dialog) if dialog.has_work() => (msg!("dialog-title-work"), 560.0),
            Self::Overview(_) => (msg!("dialog-title-steps"), 460.0),
            Self::ShowSolution => (msg!("dialog-title-show-solution"), 420.0),
            Self::Gallery(_) => (msg!("dialog-title-gallery"), 1040.0),
            Self::Help => (msg!("dialog-title-help"), 820.0),
        };
        let title = title.to_string();
        let screen = ctx.content_rect().size();
        let spacing = &ctx.global_style().spacing;
        // A low page, such as one that a phone's keyboard has shrunk, has nothing to spare for margins.
        let (margin, clear) = if screen.y < LOW { (6, 4.0) } else { (18, 32.0) };
        let header = spacing.interact_size.y + spacing.item_spacing.y + 4.0;
        let room = screen - egui::vec2(48.0, header + 2.0 * f32::from(margin) + clear);
        let frame = Frame::popup(&ctx.global_style())
            .inner_margin(margin)
            .corner_radius(8);
        let modal = Modal::new(Id::unique(&title)).frame(frame).show(ctx, |ui| {
            ctx.accesskit_node_builder(ui.unique_id(), |node| {
                node.set_role(egui::Role::Dialog);
                node.set_label(title.as_str());
                node.set_modal();
            });
            ui.set_width(room.x.clamp(120.0, width));
            let header = ui.horizontal(|ui| {
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    let closes = ui.button(msg!("dialog-close")).clicked();
                    let title = egui::Label::new(egui::RichText::new(&title).heading()).truncate();
                    ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                        ui.add(title)
                    });
                    closes
                })
                .inner
            });
            ui.add_space(4.0);

            // The status stands under the part that scrolls, so that it is always in sight.
            let status_id = Id::unique("height of the dialog's status");
            let status_height = ui.data(|data| data.get_temp(status_id)).unwrap_or(0.0);
            let height = (room.y - status_height).max(40.0);
            let body = ScrollArea::vertical()
                .animated(false)
                .max_height(height)
                .min_scrolled_height(height)
                .show(ui, |ui| {
                    let request = self.body(ui, document, draft, idle);
                    reveal_field(ui, height);
                    request
                });

            let top = ui.cursor().top();
            status(ui);
            let used = ui.cursor().top() - top;
            if (used - status_height).abs() > 0.5 {
                ui.data_mut(|data| data.insert_temp(status_id, used));
                ui.ctx().request_repaint();
            }

            if header.inner {
                Some(Request::Close)
            } else {
                body.inner
            }
        });
        if !escape::is_for_field(ctx) && modal.should_close() {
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
            Self::SaveProof(bounds, picker) => {
                let path = picker.ui(ui, msg!("dialog-save"), idle)?;
                Some(Request::Run(Task::save_proof(bounds.clone(), path)))
            }
            Self::Step(dialog) => dialog.ui(ui, draft),
            Self::HandOut(dialog) => dialog.ui(ui, draft.lesson.as_ref()?, idle),
            Self::Replace(other) => replace::ui(ui, draft, other),
            Self::Quit => replace::before_quitting(ui, draft),
            Self::Open(picker) => picker
                .ui(ui, msg!("dialog-open"), idle)
                .map(|path| Request::Run(picker.link().map_or(Task::open(path), Task::open_link))),
            Self::Save(picker) | Self::SaveLesson(picker) => {
                picker.ui(ui, msg!("dialog-save"), idle).map(Request::Save)
            }
            Self::Screenshot(picker) => picker
                .ui(ui, msg!("dialog-save"), idle)
                .map(Request::Screenshot),
            Self::Export(dialog) => dialog.ui(ui, document, idle),
            Self::Unsaved(dialog) => dialog.ui(ui),
            Self::Overview(dialog) => dialog.ui(ui, idle),
            Self::ShowSolution => overview::before_showing(ui),
            Self::Gallery(dialog) => dialog.ui(ui, document),
            Self::Help => {
                help::ui(ui);
                None
            }
        }
    }
}

/// Scrolls to the field that is being typed in, once the dialog has been given another `height`.
///
/// The scroll area must not be animated. An animated one moves a frame late, so a request that is repeated in the next
/// frame counts twice, and the field swings to and fro.
fn reveal_field(ui: &Ui, height: f32) {
    /// How many frames the dialog may take to find its new place.
    const FRAMES: u64 = 3;

    let id = Id::unique("dialog's height");
    let frame = ui.ctx().cumulative_frame_nr();
    let until = ui.data_mut(|data| {
        let (old, until) = data.get_temp_mut_or(id, (height, 0_u64));
        if (std::mem::replace(old, height) - height).abs() > 0.5 {
            *until = frame + FRAMES;
        }
        *until
    });

    if let Some(field) = widgets::typed_in(ui.ctx()).filter(|_| frame < until) {
        ui.scroll_to_rect(
            field.with_max_y(field.bottom().min(field.top() + height)),
            None,
        );
        ui.ctx().request_repaint();
    }
}
