//! The dialogs that open over the window, one at a time.

mod export;
mod gallery;
mod help;
mod path;
mod preview;

use egui::{Context, Frame, Id, Modal, ScrollArea, Ui};

use super::platform::Purpose;
use super::transfer::Transfer;
use crate::document::Document;
use export::ExportDialog;
pub use export::caption_id;
use path::PathPicker;

pub enum Dialog {
    Open(PathPicker),
    Save(PathPicker),
    Screenshot(PathPicker),
    Export(Box<ExportDialog>),
    Gallery,
    Help,
}

pub enum Outcome {
    Stays,
    Closes,
    Loads(Box<Document>),
}

impl Dialog {
    pub fn open(transfer: &Transfer) -> Self {
        Self::Open(PathPicker::new(&transfer.suggest(""), Purpose::Open, &transfer.browser))
    }

    pub fn save(transfer: &Transfer) -> Self {
        Self::Save(PathPicker::new(&transfer.suggest_document(), Purpose::Write("toml"), &transfer.browser))
    }

    pub fn screenshot(transfer: &Transfer) -> Self {
        Self::Screenshot(PathPicker::new(
            &transfer.suggest("window.png"),
            Purpose::Write("png"),
            &transfer.browser,
        ))
    }

    pub fn export(document: &Document, transfer: &Transfer) -> Self {
        Self::Export(Box::new(ExportDialog::new(document, transfer)))
    }

    pub fn ui(&mut self, ctx: &Context, document: &mut Document, transfer: &mut Transfer) -> Outcome {
        let (title, width) = match self {
            Self::Open(_) => ("Open a document or an exported figure", 560.0),
            Self::Save(_) => ("Save the document", 560.0),
            Self::Screenshot(_) => ("Save a screenshot of the window", 560.0),
            Self::Export(_) => ("Export a figure", 860.0),
            Self::Gallery => ("Gallery of examples", 820.0),
            Self::Help => ("How to use Billiard Mower", 820.0),
        };
        let room = ctx.content_rect().size() - egui::vec2(64.0, 104.0);
        let frame = Frame::popup(&ctx.global_style()).inner_margin(18).corner_radius(8);
        let modal = Modal::new(Id::unique(title)).frame(frame).show(ctx, |ui| {
            ui.set_width(room.x.clamp(120.0, width));
            let heading = ui.horizontal(|ui| {
                ui.heading(title);
                ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                    ui.button("Close").clicked()
                })
                .inner
            });
            ui.add_space(4.0);
            let height = room.y.max(40.0);
            let body = ScrollArea::vertical()
                .max_height(height)
                .min_scrolled_height(height)
                .show(ui, |ui| self.body(ui, document, transfer));
            if heading.inner { Outcome::Closes } else { body.inner }
        });
        if modal.should_close() { Outcome::Closes } else { modal.inner }
    }

    fn body(&mut self, ui: &mut Ui, document: &mut Document, transfer: &mut Transfer) -> Outcome {
        let idle = !transfer.is_busy();
        match self {
            Self::Open(picker) => {
                if let Some(path) = picker.ui(ui, "Open", idle) {
                    transfer.open(ui.ctx(), path);
                }
            }
            Self::Save(picker) => {
                if let Some(path) = picker.ui(ui, "Save", idle) {
                    transfer.save(ui.ctx(), document.clone(), path);
                }
            }
            Self::Screenshot(picker) => {
                if let Some(path) = picker.ui(ui, "Save", idle) {
                    transfer.screenshot(ui.ctx(), path);
                    return Outcome::Closes;
                }
            }
            Self::Export(dialog) => dialog.ui(ui, document, transfer),
            Self::Gallery => return gallery::ui(ui, document, transfer),
            Self::Help => help::ui(ui),
        }
        transfer.status(ui);
        Outcome::Stays
    }
}
