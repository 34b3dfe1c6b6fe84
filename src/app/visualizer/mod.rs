//! The visualizer: all of the window but its lessons.

mod blank;
mod commands;
mod comparison;
mod files;
mod foot_buttons;
mod marks;
mod presentation;
mod workspace;

use egui::{Context, Ui};

use super::command::{self, Command};
use super::components::{self, PageView, TermScale};
use super::dialogs::{Dialog, DialogInputs, PathPickers, Request};
use super::input::accessibility::Accessibility;
use super::input::gesture::is_in_gesture;
use super::input::keyboard::Keyboard;
use super::input::queue::InputQueue;
use super::platform::{self, Recalled, Storage};
use super::render::atlas::Atlas;
use super::render::theme;
use super::state::editor::{Editor, UndoStep};
use super::state::export_choices::ExportChoices;
use super::state::memory::Memory;
use super::state::notice::{Notice, Subject};
use super::tasks::screenshot::Screenshot;
use super::tasks::{Task, TaskRunner};
use super::widgets;
use crate::document::{Document, Style};
use crate::message::{Language, Locale, Message, msg};
pub use foot_buttons::FootButton;
pub use presentation::{Presentation, Slide};

/// The stored text with the language that the user has chosen.
const CHOSEN_LANGUAGE: &str = "language.txt";

/// The document, with all that shows it, changes it and writes it.
pub struct Visualizer {
    pub ctx: Context,
    pub editor: Editor,
    /// `None` while the window shows the workspace.
    pub presentation: Option<Presentation>,
    pub page_view: PageView,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,

    pub tasks: TaskRunner,
    screenshot: Option<Screenshot>,
    pub pickers: PathPickers,
    export_choices: ExportChoices,
    pub memory: Memory,

    locale: Locale,
    /// The style that egui was last given.
    styled: Option<Style>,
    term_scales: [TermScale; 2],
    /// Whether a window with its controls under the picture shows the side sections.
    is_drawer_open: bool,
    pub keyboard: Keyboard,
}

impl Visualizer {
    /// Starts on `document`, or else on the one that is `recalled`.
    pub fn new(
        ctx: &Context,
        document: Option<Document>,
        storage: Storage,
        recalled: Recalled,
    ) -> Self {
        theme::install(ctx);
        Atlas::install(ctx);
        ctx.add_plugin(InputQueue::default());
        ctx.add_plugin(Accessibility);
        if platform::is_touched() {
            theme::suit_fingers(ctx);
        }

        let stored = if recalled.is_stored {
            recalled.document.clone()
        } else {
            None
        };
        let memory = Memory::new(storage, stored);
        let remembered = recalled.document.map(|document| memory.restored(document));

        let mut visualizer = Self {
            ctx: ctx.clone(),
            editor: Editor::new(ctx, document.or(remembered).unwrap_or_default()),
            presentation: None,
            page_view: PageView::default(),
            dialog: None,
            notice: recalled.problem.map(Notice::Problem),
            tasks: TaskRunner::default(),
            screenshot: None,
            pickers: PathPickers::default(),
            export_choices: memory.export_choices(),
            memory,
            locale: Locale::default(),
            styled: None,
            term_scales: Default::default(),
            is_drawer_open: false,
            keyboard: Keyboard::default(),
        };

        // A document's language is that of its figures, and never the window's.
        let language = visualizer
            .chosen_language()
            .or(recalled.link_language)
            .unwrap_or_else(platform::locale::language);
        visualizer.set_locale(language.into());
        visualizer
    }

    pub fn chosen_language(&self) -> Option<Language> {
        Language::of_code(self.memory.storage.read(CHOSEN_LANGUAGE)?.trim())
    }

    fn choose_language(&mut self, language: Language) {
        // If this fails, the next start follows the system again.
        let _ = self.memory.storage.write(CHOSEN_LANGUAGE, language.code());
        self.notice = None;
        self.set_locale(language.into());
    }

    pub fn set_locale(&mut self, locale: Locale) {
        self.locale = locale;
        locale.set();
        platform::set_language(&locale.code());
        self.page_view.forget_type_size();
        self.ctx.request_repaint();
    }

    /// Applies the language and the style, and takes in what has happened since the last frame.
    pub fn begin_frame(&mut self, ui: &mut Ui) {
        self.locale.set();
        let style = self.editor.document().style;
        if self.styled.replace(style) != Some(style) {
            theme::apply(&self.ctx, style);
            ui.set_style(self.ctx.global_style());
        }

        self.receive_files();
        self.editor.poll_studies();
    }

    /// Takes typed text if the user has left it, and moves whatever plays. Returns the commands of the keys.
    pub fn take_input(&mut self) -> Vec<Command> {
        self.expire_notice();

        widgets::unfocus_picture_on_press(&self.ctx);
        let is_escape = self.ctx.input(|input| input.key_pressed(egui::Key::Escape));
        if is_escape || self.presentation.is_some() {
            widgets::focus_picture(&self.ctx);
        }

        // The text is taken before the press can change anything else. If it is refused, its field says why.
        if widgets::is_press_outside_typed_text(&self.ctx) {
            let _ = self.commit_fields(UndoStep::End);
        }

        if self.editor.open().player.is_running() {
            self.editor.edit(UndoStep::Playback, |edit| {
                let follows = edit.open.follows_radius();
                edit.play(|player, study, panel| player.advance(&self.ctx, study, follows, panel));
            });
        }

        match self.dialog {
            None => command::pressed(&self.ctx, self.presentation.is_some()),
            Some(_) => Vec::new(),
        }
    }

    /// What was typed is to be remembered. A refused value does not keep the window open.
    pub fn commit_if_closing(&mut self) {
        if self.ctx.input(|input| input.viewport().close_requested()) {
            let _ = self.commit_fields(UndoStep::Continue);
        }
    }

    /// Hands all that has been typed to the document. If any of it is refused, returns the reason.
    fn commit_fields(&mut self, undo: UndoStep) -> Result<(), Message> {
        self.editor.edit(undo, |edit| {
            edit.open
                .document
                .edit_panel(edit.open.active, |panel| widgets::commit(&self.ctx, panel))
        })
    }

    /// Makes the document what the user sees. Returns whether it could, which it cannot if a typed value is refused.
    pub fn prepare_for_command(&mut self) -> bool {
        self.ctx.request_repaint();
        // A drag that snaps to a mark sends a command, and is still one step of undo.
        if let Err(reason) = self.commit_fields(self.undo_step()) {
            // A phone has no Escape key, so the refused text is dropped.
            self.notice = Some(if theme::is_for_fingers(&self.ctx) {
                widgets::discard(&self.ctx);
                Notice::Problem(msg!("notice-refused-and-dropped", reason))
            } else {
                Notice::Refusal(msg!("notice-refused", reason))
            });
            return false;
        }

        // A command acts on where a zoom was going, and not on some moment of the way.
        if self.editor.open().player.is_zooming() {
            self.editor.edit(UndoStep::Playback, |edit| {
                edit.play(|player, _, panel| player.finish_zoom(panel));
            });
        }
        true
    }

    /// A step of undo lasts until the user's gesture ends, and until whatever it has started has made its first move.
    fn undo_step(&self) -> UndoStep {
        let is_marking = self.dialog.as_ref().is_some_and(Dialog::is_over_picture);
        if is_marking || is_in_gesture(&self.ctx) || self.editor.open().player.is_starting() {
            UndoStep::Continue
        } else {
            UndoStep::End
        }
    }

    pub fn end_undo_step_at_rest(&mut self) {
        self.editor.edit(self.undo_step(), |_| {});
    }

    /// Stores what has changed, for the next start.
    pub fn remember(&mut self) {
        let is_moving = is_in_gesture(&self.ctx) || self.editor.open().player.is_running();
        if !is_moving && !self.editor.is_suspended() {
            self.memory.keep(self.editor.document());
        }
        if let Some(warning) = self.memory.update(&self.ctx) {
            self.notice = Some(Notice::Problem(warning));
        }
    }

    /// Shows a notice for as long as the picture stays as it is now.
    fn tell_of_picture(&mut self, notice: Notice) {
        self.notice = Some(notice.about(Subject::picture(&self.editor)));
    }

    /// Removes a notice that is no longer true.
    fn expire_notice(&mut self) {
        let Some(notice) = &self.notice else { return };
        let is_true = match notice {
            Notice::Refusal(_) => widgets::has_refusal(&self.ctx),
            Notice::About(subject, _) => subject.is_unchanged(&self.editor),
            Notice::Expired(_) => false,
            _ => true,
        };

        if !is_true {
            let (is_down, is_released) = self
                .ctx
                .input(|input| (input.pointer.any_down(), input.pointer.any_released()));
            self.notice =
                (is_down || is_released).then(|| Notice::Expired(notice.message().clone()));
            // The frame after the release gives its room back.
            if !is_down {
                self.ctx.request_repaint();
            }
        }
    }

    pub fn open_dialog(&mut self, dialog: Dialog) {
        self.editor
            .edit(UndoStep::Continue, |edit| edit.open.player.stop());
        self.notice = None;
        self.dialog = Some(dialog);
    }

    /// Shows the dialog if one is open, and does what it asks. Returns the command that it has closed with.
    pub fn show_dialog(&mut self) -> Option<Command> {
        self.open_mark_dialog();

        let is_idle = self.is_idle();
        let dialog = self.dialog.as_mut()?;
        let status = |ui: &mut Ui| components::status(ui, &mut self.tasks, self.notice.as_ref());
        let old_choices = self.export_choices.clone();
        let request = self.editor.edit(UndoStep::Continue, |edit| {
            let inputs = DialogInputs {
                document: &mut edit.open.document,
                draft: edit.draft,
                export_choices: &mut self.export_choices,
                is_idle,
            };
            dialog.ui(&self.ctx, inputs, status)
        });
        if self.export_choices != old_choices {
            self.memory.keep_export_choices(&self.export_choices);
        }

        let request = request?;
        if !matches!(
            request,
            Request::Run(_) | Request::Save(_) | Request::Refuse(_)
        ) {
            self.dialog = None;
            widgets::focus_picture(&self.ctx);
        }
        match request {
            Request::Close => {}
            Request::Run(task) => self.run(task),
            Request::Save(path) => self.run(Task::save(&self.editor, path)),
            Request::Refuse(reason) => self.notice = Some(Notice::Problem(reason)),
            Request::Screenshot(path) => self.screenshot = Some(Screenshot::new(&self.ctx, path)),
            Request::Load(document, news) => {
                self.editor.open_document(*document, None);
                self.tell_of_picture(Notice::News(news));
            }
            Request::Command(command) => return Some(command),
        }
        None
    }
}
