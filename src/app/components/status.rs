//! The progress of a task, and the latest notice.

use egui::{
    Button, Frame, Label, Margin, Panel, ProgressBar, RichText, Role, TextStyle, TextWrapMode, Ui,
    WidgetText,
};

use crate::app::command::{Command, LessonCommand};
use crate::app::state::notice::Notice;
use crate::app::tasks::TaskRunner;
use crate::app::widgets;
use crate::message::msg;

pub fn status(ui: &mut Ui, tasks: &mut TaskRunner, notice: Option<&Notice>) {
    if let Some(progress) = tasks.progress() {
        ui.horizontal(|ui| {
            ui.add(
                ProgressBar::new(progress)
                    .desired_width((ui.available_width() - 70.0).clamp(40.0, 240.0))
                    .show_percentage(),
            );
            if ui.button(msg!("status-stop")).clicked() {
                tasks.stop();
            }
        });
    }
    if let Some(notice) = notice {
        show_notice(ui, notice);
    }
}

fn show_notice(ui: &mut Ui, notice: &Notice) {
    let color = match notice {
        Notice::News(_) | Notice::UnsavedLessons(_) => ui.visuals().text_color(),
        Notice::Problem(_) | Notice::Refusal(_) => ui.visuals().error_fg_color,
        Notice::About(_, notice) => return show_notice(ui, notice),
        Notice::Expired(message) => {
            let text = WidgetText::from(message);
            let galley = text.into_galley(
                ui,
                Some(TextWrapMode::Wrap),
                ui.available_width(),
                TextStyle::Body,
            );
            ui.allocate_space(galley.size());
            return;
        }
    };

    let message = notice.message();
    let label = ui.add(Label::new(RichText::from(message).color(color)).wrap());
    widgets::with_accessible_name(label, Role::Alert, message);
}

/// The strip at the foot of the window, when there is something to say.
pub fn status_bar(
    ui: &mut Ui,
    tasks: &mut TaskRunner,
    notice: &mut Option<Notice>,
    commands: &mut Vec<Command>,
) {
    if tasks.progress().is_none() && notice.is_none() {
        return;
    }

    let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(18, 6));
    Panel::bottom("notice").frame(frame).show(ui, |ui| {
        ui.horizontal(|ui| {
            let is_seen = !matches!(notice, Some(Notice::Expired(_)));
            let dismiss = Button::new(msg!("status-dismiss"));
            if notice.is_some() && ui.add_visible(is_seen, dismiss).clicked() {
                *notice = None;
            }
            if matches!(notice, Some(Notice::UnsavedLessons(_)))
                && ui.button(msg!("status-show")).clicked()
            {
                commands.push(Command::Lesson(LessonCommand::ListUnsaved));
            }
            status(ui, tasks, notice.as_ref());
        });
    });
}
