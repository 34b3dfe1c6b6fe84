//! What each command does, and each request of a dialog.

mod authoring;
mod comparison;
mod teaching;

use egui::{Context, ViewportCommand};

use super::command::Command;
use super::dialogs::{Dialog, Request};
use super::state::notice::Notice;
use super::state::player::Player;
use super::state::zoom_animation::ZoomAnimation;
use super::tasks::Task;
use super::tasks::screenshot::Screenshot;
use super::{App, components, platform};
use crate::document::{Document, Magnifier, View, bundled};
use crate::model::Radius;

impl App {
    fn open_dialog(&mut self, dialog: Dialog) {
        self.open.player.stop();
        self.notice = None;
        self.tasks.outlived_dialog = true;
        self.dialog = Some(dialog);
    }

    pub(super) fn run(&mut self, ctx: &Context, task: Task) {
        self.notice = self.tasks.start(ctx, task);
    }

    pub(super) fn take_request(&mut self, ctx: &Context, request: Request) {
        match request {
            Request::LessonSession(task) => return self.run(ctx, *task),
            Request::Refuse(reason) => return self.notice = Some(Notice::Problem(reason)),
            Request::Close => {}
            Request::Teach(lesson) => self.teach(ctx, lesson, None, 0),
            Request::SaveFirst => return self.save_as(),
            Request::Adopt(draft) => self.adopt(ctx, draft),
            Request::Screenshot(path) => self.screenshot = Some(Screenshot::new(ctx, path)),
            Request::Load(document, news) => {
                if document.irrational.is_some() {
                    self.drawer.reveal_slopes();
                }
                self.load(*document);
                self.notice = Some(Notice::News(news));
            }
        }
        self.dialog = None;
    }

    /// Makes the document what the user sees. Fails with the reason if a value that is being typed is refused.
    fn prepare_for_command(&mut self, ctx: &Context) -> Result<(), String> {
        ctx.request_repaint();
        self.commit(ctx)?;
        // A command acts on where a flight was going, and not on some moment of the way.
        if self.open.player.is_flying() {
            self.advance(|player, _, panel| player.land(panel));
        }
        // A drag that snaps to a mark sends a command, and is still one step.
        if !super::is_in_gesture(ctx) {
            self.settle();
        }
        self.studies.update(ctx, &self.open.document);
        Ok(())
    }

    pub(super) fn run_command(&mut self, ctx: &Context, command: Command) {
        if let Err(reason) = self.prepare_for_command(ctx) {
            let advice = "Correct it, or press Escape to drop it.";
            let refusal = format!("Nothing was done. {reason} {advice}");
            return self.notice = Some(Notice::Refusal(refusal));
        }
        match command {
            _ if command.gives_an_answer() && !self.open.document.answers => {
                self.notice = Some(Notice::News(
                    "That would give an answer away. Press A to show the answers.".into(),
                ));
            }
            Command::Answers => {
                self.open.document.answers ^= true;
                self.stage.forget_type_size();
            }
            Command::New => self.load(Document::default()),
            Command::Open => self.open_dialog(Dialog::open(&self.recent, &self.file_chooser)),
            Command::Save => self.save(ctx),
            Command::SaveAs => self.save_as(),
            Command::Export => self.open_export(),
            Command::Print => platform::print(),
            Command::Screenshot => {
                self.open_dialog(Dialog::screenshot(&self.recent, &self.file_chooser));
            }
            Command::Gallery => self.open_dialog(Dialog::Gallery),
            Command::Help => self.open_dialog(Dialog::Help),
            Command::Copy => self.run(ctx, Task::Copy(self.open.document.clone())),
            Command::Quit => ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo | Command::Redo => {
                self.history
                    .travel(&mut self.open, &mut self.draft, command == Command::Redo);
            }
            Command::CopyValue => self.copy_value(ctx),
            Command::CopyLink => self.copy_link(ctx),
            Command::Leave if !self.mode.is_presenting() => {}
            Command::Present => self.toggle_presentation(ctx),
            Command::Leave => self.leave(ctx),
            Command::Tour => self.toggle_lesson(ctx, &bundled::TOUR),
            Command::Exercises => self.toggle_lesson(ctx, &bundled::EXERCISES),
            Command::Lesson(command) if self.mode.is_presenting() => {
                self.run_in_lesson(ctx, command);
            }
            Command::Lesson(command) => self.run_on_draft(ctx, command),
            Command::Blank => self.mode.blank(),
            Command::Sliders => self.toggle_sliders(ctx),
            Command::PreviousView | Command::NextView => {
                self.turn_page(command == Command::NextView);
            }
            Command::Compare(comparison) => self.compare(comparison),
            Command::StopComparing => self.stop_comparing(),
            Command::Activate(side) => self.open.activate(side),
            Command::OtherPanel => self.open.activate(self.open.active.other()),
            Command::NextGap => self.next_gap(ctx),
            Command::MatchRadius => self.edit(Self::match_radius),
            // A slope that never closes has no best start.
            Command::BestStart if self.study().document.irrational.is_some() => {}
            Command::BestStart => {
                self.edit(|app, panel| panel.start = panel.start.best(app.study().orbit.parts()));
            }
            Command::ToggleSearch => self.studies.toggle_searches(),
            Command::Play => self.play(Player::toggle),
            Command::StepBack | Command::StepOn => self.play(|player, study, panel| {
                if let Some(timeline) = study.timeline() {
                    player.step(&timeline, panel, command == Command::StepOn);
                }
            }),
            Command::ZoomIn => self.edit(|_, panel| components::magnify(panel, 2.0)),
            Command::ZoomOut => self.edit(|_, panel| components::magnify(panel, 0.5)),
            Command::ResetView => self.edit(|_, panel| panel.zoom = None),
            Command::Magnifier => self.edit(|_, panel| {
                panel.magnifier = match panel.magnifier {
                    Magnifier::On => Magnifier::Auto,
                    Magnifier::Auto | Magnifier::Off => Magnifier::On,
                };
            }),
        }
    }

    /// Copies the value of the formula on screen, or else the covering radius, as text that a field takes.
    fn copy_value(&mut self, ctx: &Context) {
        let coverage = self.study().coverage.as_ref();
        let covering = coverage.and_then(|coverage| coverage.covering_radius_exact.as_ref());
        let value = self.stage.values[self.open.active as usize]
            .clone()
            .or(covering.map(ToString::to_string));
        match value {
            Some(value) => self.copy(ctx, &value, format!("Copied {value}")),
            None => {
                self.notice = Some(Notice::Problem(
                    "This path's covering radius is measured, and has no exact value to copy."
                        .into(),
                ));
            }
        }
    }

    fn copy_link(&mut self, ctx: &Context) {
        let link = platform::address() + &self.open.document.to_link();
        let advice = if platform::IS_WEB {
            ""
        } else {
            " Open… takes it, and so does the web page."
        };
        self.copy(ctx, &link, format!("Copied a link to this view.{advice}"));
    }

    fn copy(&mut self, ctx: &Context, text: &str, news: String) {
        self.notice = Some(if platform::copy_text(ctx, text) {
            Notice::News(news)
        } else {
            Notice::Problem(format!("The browser did not allow copying {text}"))
        });
    }

    fn next_gap(&mut self, ctx: &Context) {
        self.edit(|_, panel| panel.set_view(View::Lawn));
        self.studies.update(ctx, &self.open.document);
        match ZoomAnimation::to_next_gap(self.study()) {
            Some(flight) => self.open.player.fly(flight),
            None => {
                self.notice = Some(Notice::Problem(
                    "No worst-case point is known until the whole path is measured.".into(),
                ));
            }
        }
    }

    /// Writes the lesson if there is one, and else the document, to its own file; or asks for one.
    fn save(&mut self, ctx: &Context) {
        if let Some(lesson) = self.draft.lesson.clone() {
            let own_file = Some(self.draft.filed.borrow())
                .filter(|filed| filed.is_agreed)
                .and_then(|filed| filed.path.clone());
            return match own_file {
                Some(path) => self.run(ctx, Task::SaveLesson(lesson, path)),
                None => self.save_as(),
            };
        }
        match self.open.own_file.clone() {
            Some(path) => self.run(ctx, Task::Save(self.open.document.clone(), path)),
            None => self.save_as(),
        }
    }

    fn open_export(&mut self) {
        let dialog = Dialog::export(&self.open.document, &self.recent, &self.file_chooser);
        self.open_dialog(dialog);
    }

    fn save_as(&mut self) {
        if self.draft.lesson.is_some() {
            return self.open_dialog(Dialog::save_lesson(
                &self.draft,
                &self.recent,
                &self.file_chooser,
            ));
        }
        let own_file = self.open.own_file.as_deref();
        self.open_dialog(Dialog::save(own_file, &self.recent, &self.file_chooser));
    }

    /// Sets r to the covering radius: exactly, or to as many digits as were measured.
    fn match_radius(&mut self, panel: &mut Document) {
        let Some(coverage) = &self.study().coverage else {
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
            Some(Ok(radius)) => panel.radius = radius,
            Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            None => {}
        }
    }
}
