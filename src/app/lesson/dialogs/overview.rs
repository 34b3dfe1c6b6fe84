//! The steps of the lesson that is being shown, to jump to. For a student it is also the summary of their work.

use std::sync::Arc;

use egui::{Align, Key, Layout, Role, Sense, StrokeKind, TextEdit, Ui, UiBuilder, vec2};

use crate::app::command::LessonCommand;
use crate::app::dialogs::{Dialog, PathPicker, PathPickers, Request};
use crate::app::lesson::progress::progress_mark;
use crate::app::lesson::session::LessonSession;
use crate::app::platform::{IS_WEB, Purpose, locale, write_all};
use crate::app::state::draft::file_stem_from;
use crate::app::tasks::Task;
use crate::app::widgets;
use crate::document::lesson::{Lesson, Passage, Work};
use crate::export::{self, Format};
use crate::figure::lesson::record::{self, Record};
use crate::figure::{self, Text};
use crate::message::msg;

/// In characters.
const MAX_NAME: usize = 80;

/// The lesson and the work as they were when the dialog opened, and what has been typed since.
struct OverviewDialog {
    lesson: Arc<Lesson>,
    current: usize,
    /// None for a teacher, and for a lesson that asks nothing.
    work: Option<Work>,
    /// It is not remembered, since the computer may be shared.
    name: String,
    picker: PathPicker,
    wants_focus: bool,
    is_asking_to_restart: bool,
    /// Whether that question has yet to be scrolled into view.
    reveals_question: bool,
}

/// The name for the PDF of a student's work.
fn file_name(lesson: &Lesson, student: &str) -> String {
    let mut owner = file_stem_from(student);
    if owner.is_empty() {
        owner = file_stem_from(&msg!("work-file-name").to_string());
    }

    let title = file_stem_from(&lesson.title);
    if title.is_empty() {
        format!("{owner}.pdf")
    } else {
        format!("{title}-{owner}.pdf")
    }
}

pub fn dialog(session: &mut LessonSession, pickers: &PathPickers) -> Dialog {
    let lesson = session.lesson.clone();
    let asks = lesson.steps.iter().any(|step| step.is_question());
    let (title, width, work) = match session.current_work() {
        Some(work) if asks => (msg!("dialog-title-work"), 560.0, Some(work.clone())),
        _ => (msg!("dialog-title-steps"), 460.0, None),
    };

    let picker = pickers.offer(&file_name(&lesson, ""), Purpose::Write(Format::Pdf));
    let mut state = OverviewDialog {
        lesson,
        current: session.step_index,
        work,
        name: String::new(),
        picker: picker.without_focus(),
        wants_focus: true,
        is_asking_to_restart: false,
        reveals_question: false,
    };
    Dialog::new(title, width, move |ui, inputs| state.ui(ui, inputs.is_idle))
}

impl OverviewDialog {
    fn ui(&mut self, ui: &mut Ui, idle: bool) -> Option<Request> {
        let saving = self
            .work
            .clone()
            .and_then(|work| self.saving(ui, work, idle));
        let chosen = ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            let rows = (0..self.lesson.steps.len()).filter(|index| self.row(ui, *index));
            rows.collect::<Vec<_>>().pop()
        });
        let restart = self.work.is_some() && self.restart(ui);
        let turn = chosen.inner.map(LessonCommand::GoTo);
        saving.or(turn
            .or(restart.then_some(LessonCommand::StartAgain))
            .map(Request::from))
    }

    fn saving(&mut self, ui: &mut Ui, work: Work, idle: bool) -> Option<Request> {
        if let Some(score) = work.score(&self.lesson) {
            widgets::body(ui, Text::from(score).strong());
        }

        let old_file_name = file_name(&self.lesson, &self.name);
        let label = msg!("work-name");
        let edit = TextEdit::singleline(&mut self.name)
            .align(egui::Align2::LEFT_CENTER)
            .hint_text(&label)
            .char_limit(MAX_NAME)
            .desired_width(f32::INFINITY);
        let field = widgets::text_area(ui, &label, edit);
        // The file's name follows the student's, until they choose another.
        if field.changed() && self.picker.typed().ends_with(old_file_name) {
            self.picker.set_name(&file_name(&self.lesson, &self.name));
        }
        widgets::focus_once(ui, &field, &mut self.wants_focus);
        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        ui.scope(|ui| {
            if !self.name.trim().is_empty() && !record::is_printable(&self.name) {
                widgets::small_text(ui, msg!("work-name-by-hand"));
            }
        });

        let verb = msg!("work-save");
        let path = if IS_WEB {
            let is_clicked = ui.add_enabled(idle, widgets::primary(ui, verb)).clicked();
            (is_clicked || (is_entered && idle)).then(|| self.picker.typed())
        } else {
            if is_entered {
                self.picker.submit();
            }
            self.picker.ui(ui, verb, idle)
        };
        widgets::small_text(ui, msg!("work-save-help"));
        if IS_WEB {
            widgets::small_text(ui, msg!("work-may-be-erased"));
        }
        ui.separator();

        let record = Record {
            lesson: self.lesson.clone(),
            work,
            name: self.name.clone(),
            paper: locale::paper(),
        };
        Some(Request::Run(Task::write(path?, async move |out, pace| {
            write_all(out, export::lesson::record(&record, pace).await?)?;
            Ok(Vec::new())
        })))
    }

    /// Returns whether it was clicked.
    fn row(&self, ui: &mut Ui, index: usize) -> bool {
        let step = &self.lesson.steps[index];
        let progress = match &self.work {
            Some(work) if step.is_question() => Some(work.progress(index)),
            _ => None,
        };

        let mut title = Text::from(msg!("worksheet-step-number", number = index + 1));
        title.append(&figure::lesson::title(step.text(Passage::Title)));
        let state = progress.map(|progress| record::state(step, progress));
        let name = match &state {
            Some(state) => msg!("work-step-with-state", title = title.to_unicode(), state).into(),
            None => title.clone(),
        };

        let size = vec2(ui.available_width(), ui.spacing().interact_size.y + 2.0);
        let (rect, response) = ui.allocate_exact_size(size, Sense::click());
        let response = widgets::with_accessible_name(response, Role::Button, name);
        if response.gained_focus() {
            response.scroll_to_me(None);
        }

        let visuals = ui.visuals();
        let fill = if index == self.current {
            visuals.selection.bg_fill
        } else {
            visuals.extreme_bg_color
        };
        let edge = if response.hovered() || response.has_focus() {
            visuals.selection.stroke
        } else {
            egui::Stroke::NONE
        };
        ui.painter().rect(rect, 4.0, fill, edge, StrokeKind::Inside);

        // The student's progress stands at the right end, and the title takes the rest.
        let mut room = rect.shrink2(vec2(8.0, 0.0));
        if let Some((progress, state)) = progress.zip(state) {
            let ui = &mut ui.new_child(
                UiBuilder::new()
                    .id_salt(index)
                    .max_rect(room)
                    .layout(Layout::right_to_left(Align::Center)),
            );
            let (mark, _) = ui.allocate_exact_size(vec2(14.0, 14.0), Sense::hover());
            progress_mark(ui, mark.center(), 6.0, progress);
            room.max.x = widgets::small_text(ui, state).rect.left() - 6.0;
        }
        let line = room.with_min_y(room.center().y - 9.0);
        widgets::excerpt(
            &ui.new_child(UiBuilder::new().id_salt(("title", index)).max_rect(line)),
            &title,
            1,
        );
        response.clicked()
    }

    /// Returns whether the student has agreed to start again.
    fn restart(&mut self, ui: &mut Ui) -> bool {
        ui.separator();
        if !self.is_asking_to_restart {
            self.is_asking_to_restart = ui.button(msg!("work-start-again")).clicked();
            self.reveals_question = self.is_asking_to_restart;
            return false;
        }
        widgets::problem(ui, &msg!("work-start-again-question"));
        let buttons = ui.horizontal_wrapped(|ui| {
            let keep = ui.button(msg!("dialog-keep-it"));
            if std::mem::take(&mut self.reveals_question) {
                keep.scroll_to_me(None);
            }
            self.is_asking_to_restart &= !keep.clicked();
            ui.button(msg!("work-erase")).clicked()
        });
        buttons.inner
    }
}

/// Asks a student before the solution is shown.
pub fn before_showing() -> Dialog {
    Dialog::new(msg!("dialog-title-show-solution"), 420.0, |ui, _| {
        ui.label(msg!("work-show-question"));
        ui.add_space(8.0);
        let buttons = ui.horizontal_wrapped(|ui| {
            let keep = ui.add(widgets::primary(ui, msg!("work-keep-trying")));
            if ui.button(msg!("work-show-solution")).clicked() {
                return Some(LessonCommand::ShowSolution.into());
            }
            keep.clicked().then_some(Request::Close)
        });
        buttons.inner
    })
}
