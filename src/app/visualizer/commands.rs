//! What each command does, and each request of a dialog.

use std::path::Path;

use egui::{Context, ViewportCommand};

use super::comparison::{compare, stop_comparing};
use crate::app::command::{Command, LessonCommand};
use crate::app::dialogs::{self, Dialog, Request};
use crate::app::lesson::session::LessonSession;
use crate::app::render::theme;
use crate::app::state::editor::UndoStep;
use crate::app::state::known_file::Saving;
use crate::app::state::notice::{Notice, Subject};
use crate::app::state::player::Player;
use crate::app::state::zoom_animation::ZoomAnimation;
use crate::app::tasks::Task;
use crate::app::tasks::screenshot::Screenshot;
use crate::app::{App, components, platform, widgets};
use crate::document::{Document, Magnifier, View, bundled::Bundled};
use crate::figure::Study;
use crate::figure::wording::measures;
use crate::message::{Message, msg};
use crate::model::Radius;

impl App {
    pub(crate) fn open_dialog(&mut self, dialog: Dialog) {
        self.editor
            .edit(UndoStep::Continue, |edit| edit.open.player.stop());
        self.notice = None;
        self.dialog = Some(dialog);
    }

    /// Shows a notice for as long as the picture stays as it is now.
    fn tell_of_picture(&mut self, notice: Notice) {
        self.notice = Some(notice.about(Subject::picture(&self.editor)));
    }

    pub(crate) fn run(&mut self, ctx: &Context, task: Task) {
        let has_started = self.tasks.start(ctx, task);
        self.notice = (!has_started).then_some(Notice::Problem(msg!("notice-busy")));
        if let Some(dialog) = &mut self.dialog {
            dialog.awaits_task |= has_started;
        }
    }

    pub(crate) fn take_request(&mut self, ctx: &Context, request: Request) {
        match request {
            Request::Run(task) => return self.run(ctx, task),
            Request::Save(path) => return self.run(ctx, Task::save(&self.editor, path)),
            Request::Refuse(reason) => return self.notice = Some(Notice::Problem(reason)),
            Request::Close => {}
            Request::Command(command) => {
                self.dialog = None;
                return self.dispatch(ctx, command);
            }
            Request::Screenshot(path) => self.screenshot = Some(Screenshot::new(ctx, path)),
            Request::Load(document, news) => {
                if document.never_closes() {
                    self.drawer.reveal_slopes();
                }
                self.load(*document);
                self.tell_of_picture(Notice::News(news));
            }
        }
        self.dialog = None;
    }

    /// Makes the document what the user sees. Fails with the reason if a value that is being typed is refused.
    fn prepare_for_command(&mut self, ctx: &Context) -> Result<(), Message> {
        ctx.request_repaint();
        // A drag that snaps to a mark sends a command, and is still one step of undo.
        self.commit_fields(ctx, self.undo_step(ctx))?;
        // A command acts on where a zoom was going, and not on some moment of the way.
        if self.editor.open().player.is_zooming() {
            self.editor.edit(UndoStep::Playback, |edit| {
                edit.play(|player, _, panel| player.finish_zoom(panel));
            });
        }
        Ok(())
    }

    pub(crate) fn run_command(&mut self, ctx: &Context, command: Command) {
        if let Err(reason) = self.prepare_for_command(ctx) {
            // A phone has no Escape key, so the refused text is dropped.
            if theme::is_for_fingers(ctx) {
                widgets::discard(ctx);
                return self.notice =
                    Some(Notice::Problem(msg!("notice-refused-and-dropped", reason)));
            }
            let refusal = msg!("notice-refused", reason);
            return self.notice = Some(Notice::Refusal(refusal));
        }
        // A value that was typed just now is judged and kept before the command can turn the page.
        self.finish_edit(ctx);
        self.dispatch(ctx, command);
    }

    fn dispatch(&mut self, ctx: &Context, command: Command) {
        match command {
            _ if command.gives_an_answer() && !self.editor.document().answers => {
                self.tell_of_picture(Notice::News(msg!("notice-gives-answer")));
            }
            Command::Answers if self.mode.session().is_some_and(LessonSession::would_spoil) => {
                self.open_dialog(crate::app::lesson::dialogs::overview::before_showing());
            }
            Command::Answers => {
                self.editor.edit_panel(|panel, _| panel.answers ^= true);
                self.page_view.forget_type_size();
            }
            Command::New => self.load(Document::default()),
            Command::Open => self.open_dialog(dialogs::files::open(&self.pickers)),
            Command::Save => self.save(ctx),
            Command::SaveAs => self.save_as(),
            Command::Export => self.open_export(),
            Command::Print => platform::print(),
            Command::Screenshot => {
                self.open_dialog(dialogs::files::screenshot(&self.pickers));
            }
            Command::Language(language) => self.choose_language(ctx, language),
            Command::Gallery => self.open_dialog(dialogs::gallery::dialog()),
            Command::Help => self.open_dialog(dialogs::help::dialog()),
            Command::Copy => self.run(ctx, Task::copy(self.editor.document().clone())),
            Command::Quit => ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo => self.editor.undo(),
            Command::Redo => self.editor.redo(),
            Command::CopyValue => self.copy_value(ctx),
            Command::CopyLink => self.copy_link(ctx),
            Command::Leave if !self.mode.is_presenting() => {}
            Command::Present => self.toggle_presentation(ctx),
            Command::Leave => self.leave_presentation(ctx),
            Command::Tour => self.toggle_lesson(ctx, &Bundled::Tour.lesson()),
            Command::Exercises => self.toggle_lesson(ctx, &Bundled::Exercises.lesson()),
            Command::Lesson(LessonCommand::ListUnsaved) => self.list_unsaved_lessons(),
            Command::Lesson(LessonCommand::OpenUnsaved(index)) => {
                self.open_unsaved_lesson(ctx, index);
            }
            Command::Lesson(LessonCommand::DeleteUnsaved(index)) => {
                self.delete_unsaved_lesson(index);
            }
            Command::Lesson(LessonCommand::Show(lesson)) => {
                self.teach(ctx, lesson.lesson(), None, 0);
            }
            Command::Lesson(LessonCommand::QuitAnyway) => {
                self.may_lose_lesson = true;
                ctx.send_viewport_cmd(ViewportCommand::Close);
            }
            Command::Details => self.page_view.shows_details ^= true,
            Command::Lesson(command) if self.mode.is_presenting() => {
                self.run_in_lesson(ctx, command);
            }
            Command::Lesson(command) => self.edit_lesson(ctx, command),
            Command::Blank => self.mode.blank(),
            Command::Sliders => self.toggle_sliders(ctx),
            Command::PreviousView | Command::NextView => {
                self.turn_page(command == Command::NextView);
            }
            Command::Compare(comparison) => {
                if let Err(reason) = compare(&mut self.editor, comparison) {
                    self.notice = Some(Notice::Problem(reason));
                }
            }
            Command::StopComparing => stop_comparing(&mut self.editor),
            Command::Activate(panel_id) => self.editor.activate(panel_id),
            Command::OtherPanel => self.editor.activate(self.editor.open().active.other()),
            Command::NextGap => self.next_gap(),
            Command::MatchRadius => self.match_radius(),
            // A slope that never closes has no best start.
            Command::BestStart if self.editor.study().document.never_closes() => {}
            Command::BestStart => {
                self.editor
                    .edit_panel(|panel, study| panel.start = panel.start.best(study.orbit.parts()));
            }
            Command::ToggleSearch => self.editor.toggle_searches(),
            Command::LoadBestPath => self.load_best_path(),
            Command::Prove | Command::SaveProof => self.prove(ctx, command == Command::SaveProof),
            Command::Play => self.play(Player::toggle),
            Command::StepBack | Command::StepOn => self.play(|player, study, panel| {
                if let Some(timeline) = study.timeline() {
                    player.step(&timeline, panel, command == Command::StepOn);
                }
            }),
            Command::ZoomIn => self
                .editor
                .edit_panel(|panel, _| components::magnify(panel, 2.0)),
            Command::ZoomOut => self
                .editor
                .edit_panel(|panel, _| components::magnify(panel, 0.5)),
            Command::ResetView => self.editor.edit_panel(|panel, _| panel.zoom = None),
            Command::Magnifier => self.editor.edit_panel(|panel, _| {
                panel.magnifier = match panel.magnifier {
                    Magnifier::On => Magnifier::Auto,
                    Magnifier::Auto | Magnifier::Off => Magnifier::On,
                };
            }),
        }
    }

    fn play(&mut self, change: impl FnOnce(&mut Player, &Study, &mut Document)) {
        self.editor
            .edit(UndoStep::Continue, |edit| edit.play(change));
    }

    /// Copies the value of the formula on screen, or else the covering radius, as text that a field takes.
    fn copy_value(&mut self, ctx: &Context) {
        let coverage = self.editor.study().coverage.as_ref();
        let covering = coverage.and_then(|coverage| coverage.covering_radius_exact.as_ref());
        let value = self.page_view.values[self.editor.open().active as usize]
            .clone()
            .or(covering.map(ToString::to_string));
        match value {
            Some(value) => self.copy(ctx, &value, msg!("notice-copied", value = value.as_str())),
            None => {
                self.tell_of_picture(Notice::Problem(msg!("notice-no-exact-value")));
            }
        }
    }

    fn copy_link(&mut self, ctx: &Context) {
        let link = platform::address() + &self.editor.document().to_link();
        let news = if platform::IS_WEB {
            msg!("notice-link-copied")
        } else {
            msg!("notice-link-copied-on-desktop")
        };
        self.copy(ctx, &link, news);
    }

    fn copy(&mut self, ctx: &Context, text: &str, news: Message) {
        self.notice = Some(if platform::copy_text(ctx, text) {
            Notice::News(news)
        } else {
            Notice::Problem(msg!("notice-copy-refused", text))
        });
    }

    fn next_gap(&mut self) {
        self.editor
            .edit_panel(|panel, _| panel.set_view(View::Lawn));
        match ZoomAnimation::to_next_gap(self.editor.study()) {
            Some(zoom_animation) => self.editor.edit(UndoStep::Continue, |edit| {
                edit.open.player.start_zoom(zoom_animation);
            }),
            None => {
                self.tell_of_picture(Notice::Problem(msg!("notice-no-worst-point")));
            }
        }
    }

    /// What Save would write: the lesson if there is one, and else the document.
    fn saving(&self) -> Saving {
        Saving {
            is_lesson: self.editor.draft().lesson.is_some(),
            file: self.editor.save_state().file.clone(),
        }
    }

    /// Writes to the known file, or else asks where to write.
    fn save(&mut self, ctx: &Context) {
        let saving = self.saving();
        let Some(path) = saving.safe_path().map(Path::to_owned) else {
            return self.save_as();
        };
        self.run(ctx, Task::save(&self.editor, path));
    }

    fn open_export(&mut self) {
        let dialog = dialogs::export::dialog(self.editor.document(), &self.pickers);
        self.open_dialog(dialog);
    }

    fn save_as(&mut self) {
        let dialog = dialogs::files::save(self.saving(), self.editor.draft(), &self.pickers);
        self.open_dialog(dialog);
    }

    /// Proves the search's lower bound, or asks where to save that proof.
    fn prove(&mut self, ctx: &Context, saves: bool) {
        match self.editor.study().bounds() {
            Some(bounds) if saves => {
                self.open_dialog(dialogs::files::proof(bounds, &self.pickers));
            }
            Some(bounds) => self.run(ctx, Task::prove(bounds)),
            None => {}
        }
    }

    /// Shows the search's best path on the lawn, which is turned if the path starts on its left side.
    fn load_best_path(&mut self) {
        let Some(bounds) = self.editor.study().bounds() else {
            return;
        };
        let side = bounds.best_side();
        let lawn = side.question.lawn;
        self.editor.edit_panel(|panel, _| {
            panel.set_path(lawn, &side.best);
            panel.set_view(View::Lawn);
        });

        self.notice = None;
        if bounds.is_turned() {
            self.tell_of_picture(Notice::News(msg!(
                "notice-lawn-turned",
                sides = measures::sides(lawn)
            )));
        }
    }

    /// Sets r to the covering radius: exactly, or to as many digits as were measured.
    fn match_radius(&mut self) {
        let Some(coverage) = &self.editor.study().coverage else {
            return;
        };
        let measured = coverage
            .covering_radius
            .map(|value| Radius::near(value, 14));
        match coverage
            .covering_radius_exact
            .clone()
            .or(measured)
            .map(Radius::savable)
        {
            Some(Ok(radius)) => self.editor.edit_panel(|panel, _| panel.radius = radius),
            Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            None => {}
        }
    }
}
