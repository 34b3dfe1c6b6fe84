//! What each command does.

use egui::ViewportCommand;

use super::Visualizer;
use super::comparison::{compare, stop_comparing};
use crate::app::command::{Command, Comparison};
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
    /// Does a command that the lessons have not taken.
    pub fn run_command(&mut self, command: Command) {
        if command.gives_an_answer() && !self.editor.document().answers {
            return self.tell_of_picture(Notice::News(msg!("notice-gives-answer")));
        }

        match command {
            // Files and the clipboard.
            Command::New => self.editor.open_document(Document::default(), None),
            Command::Open => self.open_dialog(dialogs::files::open(&self.pickers)),
            Command::Save => self.save(),
            Command::SaveAs => self.save_as(),
            Command::Export => self.open_export_dialog(),
            Command::Print => platform::print(),
            Command::Screenshot => {
                self.open_dialog(dialogs::files::screenshot(&self.pickers));
            }
            Command::Copy => self.copy_image(),
            Command::CopyValue => self.copy_value(),
            Command::CopyLink => self.copy_link(),

            // The window.
            Command::Language(language) => self.choose_language(language),
            Command::Gallery => self.open_dialog(dialogs::gallery::dialog()),
            Command::Help => self.open_dialog(dialogs::help::dialog()),
            Command::Quit => self.ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo => self.editor.undo(),
            Command::Redo => self.editor.redo(),

            // Presenting.
            Command::Present => self.toggle_presentation(),
            Command::Leave => self.leave_presentation(),
            Command::Blank => self.blank_the_screen(),
            Command::Sliders => self.toggle_sliders(),
            Command::Details => self.page_view.shows_details ^= true,
            Command::Answers => self.toggle_answers(),
            Command::PreviousView => self.turn_to_view(false),
            Command::NextView => self.turn_to_view(true),

            // Two panels.
            Command::Compare(comparison) => self.compare(comparison),
            Command::StopComparing => stop_comparing(&mut self.editor),
            Command::Activate(panel_id) => self.editor.activate(panel_id),
            Command::OtherPanel => self.editor.activate(self.editor.open().active.other()),

            // The path and the blade.
            Command::MatchRadius => self.match_radius(),
            Command::BestStart => self.editor.edit_panel(|panel, _| use_best_start(panel)),
            Command::FollowRadius(follows) => self.follow_radius(follows),

            // The search.
            Command::ToggleSearch => self.editor.toggle_searches(),
            Command::LoadBestPath => self.load_best_path(),
            Command::Prove | Command::SaveProof => self.prove(command == Command::SaveProof),

            // Whatever moves by itself.
            Command::Play => self.play(Player::toggle),
            Command::StepBack => self.step(false),
            Command::StepOn => self.step(true),
            Command::SweepStart => self.toggle_sweep(Animation::SweepA),
            Command::SweepRadius => self.toggle_sweep(Animation::SweepR),

            // Looking at the picture.
            Command::ZoomIn => self.magnify(2.0),
            Command::ZoomOut => self.magnify(0.5),
            Command::ResetView => self.editor.edit_panel(|panel, _| panel.zoom = None),
            Command::NextGap => self.next_gap(),
            Command::Magnifier => self.editor.edit_panel(|panel, _| toggle_magnifier(panel)),
            Command::Mark => self.page_view.wants_mark = true,

            // The lessons take these first.
            Command::Tour | Command::Exercises | Command::Lesson(_) => {}
        }
    }

    fn toggle_answers(&mut self) {
        self.editor.edit_panel(|panel, _| panel.answers ^= true);
        self.page_view.forget_type_size();
    }

    fn blank_the_screen(&mut self) {
        if let Some(presentation) = &mut self.presentation {
            presentation.is_blank = true;
        }
    }

    /// Goes to the next view in the list, or else to the one before.
    fn turn_to_view(&mut self, is_forward: bool) {
        self.editor
            .edit_panel(|panel, _| ViewEntry::of(panel).neighbour(is_forward).choose(panel));
    }

    fn compare(&mut self, comparison: Comparison) {
        if let Err(reason) = compare(&mut self.editor, comparison) {
            self.notice = Some(Notice::Problem(reason));
        }
    }

    /// Starts or stops keeping the active panel at a shortest periodic cover while r changes.
    fn follow_radius(&mut self, follows: bool) {
        self.editor.edit(UndoStep::Continue, |edit| {
            edit.open.follow = if follows {
                Follow::Cover(edit.open.active, None)
            } else {
                Follow::Nothing
            };
        });
    }

    fn magnify(&mut self, factor: f64) {
        self.editor
            .edit_panel(|panel, _| components::magnify(panel, factor));
    }

    fn toggle_sweep(&mut self, animation: Animation) {
        self.play(|player, _, _| player.toggle_sweep(animation));
    }

    /// Moves a view that plays to its next stop, or else to the one before.
    fn step(&mut self, is_forward: bool) {
        self.play(|player, study, panel| {
            if let Some(timeline) = study.timeline() {
                player.step(&timeline, panel, is_forward);
            }
        });
    }

    /// Lets `change` act on the player, and on the panel that plays.
    fn play(&mut self, change: impl FnOnce(&mut Player, &Study, &mut Document)) {
        self.editor
            .edit(UndoStep::Continue, |edit| edit.play(change));
    }

    fn open_export_dialog(&mut self) {
        self.export_choices.suit(self.editor.document());
        let dialog = dialogs::export::dialog(&self.editor, &self.export_choices, &self.pickers);
        self.open_dialog(dialog);
    }

    fn copy_image(&mut self) {
        let figure = self.export_choices.figure(self.editor.document());
        self.run(Task::copy(figure, self.export_choices.picture_format()));
    }

    /// Copies the value of the formula on screen, or else the covering radius, as text that a field takes.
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

    /// Puts `text` on the clipboard, and tells the user the `news` if that worked.
    fn copy(&mut self, text: &str, news: Message) {
        self.notice = Some(if platform::copy_text(&self.ctx, text) {
            Notice::News(news)
        } else {
            Notice::Problem(msg!("notice-copy-refused", text))
        });
    }

    /// Shows the lawn, and zooms to the next worst-case point.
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

    /// Makes the blade exactly as large as the covering radius.
    fn match_radius(&mut self) {
        match self.editor.study().tie_radius() {
            Some(Ok(radius)) => self.editor.edit_panel(|panel, _| panel.radius = radius),
            Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            None => {}
        }
    }
}

fn use_best_start(panel: &mut Document) {
    // The best start is that of the fraction on the sliders.
    if panel.shows_nearby_terms() {
        panel.use_terms();
    }
    panel.start = panel.start.best(panel.whole_orbit().parts());
}

fn toggle_magnifier(panel: &mut Document) {
    panel.magnifier = match panel.magnifier {
        Magnifier::On => Magnifier::Auto,
        Magnifier::Auto | Magnifier::Off => Magnifier::On,
    };
}
