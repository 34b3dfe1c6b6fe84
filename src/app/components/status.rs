//! The progress of a task, and the latest notice.

use egui::{Frame, Margin, Panel, ProgressBar, Ui};

use crate::app::state::notice::Notice;
use crate::app::tasks::TaskRunner;

pub fn status(ui: &mut Ui, tasks: &mut TaskRunner, notice: Option<&Notice>) {
    if let Some(progress) = tasks.progress() {
        ui.horizontal(|ui| {
            ui.add(
                ProgressBar::new(progress)
                    .desired_width((ui.available_width() - 70.0).clamp(40.0, 240.0))
                    .show_percentage(),
            );
            if ui.button("Stop").clicked() {
                tasks.stop();
            }
        });
    }
    if let Some(notice) = notice {
        notice.ui(ui);
    }
}

/// The strip at the foot of the window, when there is something to say.
pub fn status_bar(ui: &mut Ui, tasks: &mut TaskRunner, notice: &mut Option<Notice>) {
    if tasks.progress().is_none() && notice.is_none() {
        return;
    }
    let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(18, 6));
    Panel::bottom("notice").frame(frame).show(ui, |ui| {
        ui.horizontal(|ui| {
            if notice.is_some() && ui.button("Dismiss").clicked() {
                *notice = None;
            }
            status(ui, tasks, notice.as_ref());
        });
    });
}
