//! What each command does.

use egui::ViewportCommand;

use super::Visualizer;
use super::comparison::{compare, stop_comparing};
use crate::app::command::Command;
use crate::app::components::ViewEntry;
use crate::app::state::editor::UndoStep;
use crate::app::state::follow::Follow;
use crate::app::state::notice::Notice;
use crate::app::state::player::Player;
use crate::app::state::zoom_animation::ZoomAnimation;
use crate::app::tasks::Task;
use crate::app::{components, dialogs, platform};
use crate::document::{Animation, Document, Magnifier, View};
use crate::figure::Study;
use crate::figure::wording::measures;
use crate::message::{Message, msg};

impl Visualizer {
    pub fn run_command(&mut self, command: Command) {
        match command {
            _ if command.gives_an_answer() && !self.editor.document().answers => {
                self.tell_of_picture(Notice::News(msg!("notice-gives-answer")));
            }
            Command::Answers => {
                self.editor.edit_panel(|panel, _| panel.answers ^= true);
                self.page_view.forget_type_size();
            }
            Command::New => self.editor.open_document(Document::default(), None),
            Command::Open => self.open_dialog(dialogs::files::open(&self.pickers)),
            Command::Save => self.save(),
            Command::SaveAs => self.save_as(),
            Command::Export => self.open_export_dialog(),
            Command::Print => platform::print(),
            Command::Screenshot => {
                self.open_dialog(dialogs::files::screenshot(&self.pickers));
            }
            Command::Language(language) => self.choose_language(language),
            Command::Gallery => self.open_dialog(dialogs::gallery::dialog()),
            Command::Help => self.open_dialog(dialogs::help::dialog()),
            Command::Copy => {
                let figure = self.export_choices.figure(self.editor.document());
                self.run(Task::copy(figure, self.export_choices.picture_format()));
            }
            Command::Quit => self.ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo => self.editor.undo(),
            Command::Redo => self.editor.redo(),
            Command::CopyValue => self.copy_value(),
            Command::CopyLink => self.copy_link(),
            Command::Present => self.toggle_presentation(),
            Command::Leave => self.leave_presentation(),
            Command::Blank => {
                if let Some(presentation) = &mut self.presentation {
                    presentation.is_blank = true;
                }
            }
            Command::Sliders => self.toggle_sliders(),
            Command::Details => self.page_view.shows_details ^= true,
            Command::PreviousView | Command::NextView => self.editor.edit_panel(|panel, _| {
                let neighbour = ViewEntry::of(panel).neighbour(command == Command::NextView);
                neighbour.choose(panel);
            }),
            // The lessons take these first.
            Command::Tour | Command::Exercises | Command::Lesson(_) => {}
            Command::Compare(comparison) => {
                if let Err(reason) = compare(&mut self.editor, comparison) {
                    self.notice = Some(Notice::Problem(reason));
                }
            }
            Command::StopComparing => stop_comparing(&mut self.editor),
            Command::Activate(panel_id) => self.editor.activate(panel_id),
            Command::OtherPanel => self.editor.activate(self.editor.open().active.other()),
            Command::Mark => self.page_view.wants_mark = true,
            Command::NextGap => self.next_gap(),
            Command::MatchRadius => self.match_radius(),
            Command::BestStart => self.editor.edit_panel(|panel, _| {
                // The best start is that of the fraction on the sliders.
                if panel.shows_nearby_terms() {
                    panel.use_terms();
                }
                panel.start = panel.start.best(panel.whole_orbit().parts());
            }),
            Command::SweepStart => self.play(|player, _, _| player.toggle_sweep(Animation::SweepA)),
            Command::SweepRadius => {
                self.play(|player, _, _| player.toggle_sweep(Animation::SweepR));
            }
            Command::FollowRadius(follows) => self.editor.edit(UndoStep::Continue, |edit| {
                edit.open.follow = if follows {
                    Follow::Cover(edit.open.active, None)
                } else {
                    Follow::Nothing
                };
            }),
            Command::ToggleSearch => self.editor.toggle_searches(),
            Command::LoadBestPath => self.load_best_path(),
            Command::Prove | Command::SaveProof => self.prove(command == Command::SaveProof),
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
    fn open_export_dialog(&mut self) {
        self.export_choices.suit(self.editor.document());
        let dialog = dialogs::export::dialog(&self.editor, &self.export_choices, &self.pickers);
        self.open_dialog(dialog);
    }

    fn copy_value(&mut self) {
        let coverage = self.editor.study().coverage.as_ref();
        let covering = coverage.and_then(|coverage| coverage.covering_radius_exact.as_ref());
        let value = self.page_view.values[self.editor.open().active as usize]
            .clone()
            .or(covering.map(ToString::to_string));
        match value {
            Some(value) => self.copy(&value, msg!("notice-copied", value = value.as_str())),
            None => {
                self.tell_of_picture(Notice::Problem(msg!("notice-no-exact-value")));
            }
        }
    }

    fn copy_link(&mut self) {
        let link = platform::address() + &self.editor.document().to_link();
        let news = if platform::IS_WEB {
            msg!("notice-link-copied")
        } else {
            msg!("notice-link-copied-on-desktop")
        };
        self.copy(&link, news);
    }

    fn copy(&mut self, text: &str, news: Message) {
        self.notice = Some(if platform::copy_text(&self.ctx, text) {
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

    /// Proves the search's lower bound, or asks where to save that proof.
    fn prove(&mut self, saves: bool) {
        match self.editor.study().bounds() {
            Some(bounds) if saves => {
                self.open_dialog(dialogs::files::proof(bounds, &self.pickers));
            }
            Some(bounds) => self.run(Task::prove(bounds)),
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

    fn match_radius(&mut self) {
        match self.editor.study().tie_radius() {
            Some(Ok(radius)) => self.editor.edit_panel(|panel, _| panel.radius = radius),
            Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            None => {}
        }
    }
}
