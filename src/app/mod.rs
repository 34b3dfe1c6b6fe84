//! The window: a [`Visualizer`], and the [`Lessons`] that are made and shown in it.
//!
//! The [editor](state::editor) owns the document, and every change to it is an edit. A widget edits the document
//! directly, or sends a [`Command`] for anything more. What is shown about the document comes from a
//! [`Study`]. Where there are two panels, a widget gets one of them as a document of its own.

mod command;
mod components;
mod dialogs;
mod input;
mod lesson;
mod platform;
mod render;
mod startup;
mod state;
mod tasks;
mod visualizer;
mod widgets;

#[cfg(test)]
mod tests;

use std::path::PathBuf;

use egui::{Context, Ui};

#[cfg(not(target_family = "wasm"))]
pub use platform::Renderer;
pub use startup::launch;

use crate::document::{Contents, Document};
use crate::figure::Study;
use command::Command;
use lesson::Lessons;
use visualizer::Visualizer;

/// The whole application.
pub struct App {
    visualizer: Visualizer,
    lessons: Lessons,
    #[cfg(not(target_family = "wasm"))]
    window: platform::WindowShape,
}

impl App {
    /// Starts on `document`, or else where the app was left. It is remembered in `folder`.
    #[must_use]
    pub fn new(ctx: &Context, document: Option<Document>, folder: Option<PathBuf>) -> Self {
        let (storage, recalled) = platform::recall(folder);
        let resumes = document.is_none() && !recalled.is_new_link;
        let mut visualizer = Visualizer::new(ctx, document, storage, recalled);

        Self {
            lessons: Lessons::start(&mut visualizer, resumes),
            visualizer,
            #[cfg(not(target_family = "wasm"))]
            window: platform::WindowShape::default(),
        }
    }

    /// Puts another document in the window, as one step that can be undone.
    pub fn load(&mut self, document: Document) {
        self.visualizer.editor.open_document(document, None);
    }

    /// Whether the window is still without a verdict on its document.
    #[must_use]
    pub fn is_measuring(&self) -> bool {
        let studies = self.visualizer.editor.studies().all();
        let mut pictures = studies.into_iter().flat_map(Study::pictures);
        pictures.any(|study| study.coverage.is_none())
    }

    /// Draws one frame.
    pub fn frame(&mut self, ui: &mut Ui) {
        self.visualizer.begin_frame(ui);
        self.poll_task();
        if self.visualizer.show_if_blank(ui) {
            return;
        }

        let mut commands = self.visualizer.take_input();
        self.screen(ui, &mut commands);
        if let Some(command) = self.visualizer.show_dialog() {
            self.dispatch(command);
        }
        for command in commands {
            self.run_command(command);
        }

        self.visualizer.commit_if_closing();
        self.finish_edit();
        self.lessons.remember(&mut self.visualizer);
        self.visualizer.remember();
    }

    /// Moves the task on, and shows what it has opened.
    fn poll_task(&mut self) {
        if let Some((contents, path)) = self.visualizer.poll_task() {
            self.open_contents(contents, path);
        }
    }

    fn open_contents(&mut self, contents: Contents, path: Option<PathBuf>) {
        match contents {
            Contents::Document(document) => self.visualizer.open(*document, path),
            Contents::Lesson(lesson) => self.lessons.open(&mut self.visualizer, lesson, path),
        }
    }

    fn screen(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let (visualizer, lessons) = (&mut self.visualizer, &mut self.lessons);
        let room = visualizer.keyboard.room(ui, visualizer.dialog.is_some());
        let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(room));

        if visualizer.presentation.is_some() {
            let mut slide = visualizer.slide();
            lessons.add_step(&mut slide, visualizer);
            visualizer.status_bar(ui, commands);
            egui::CentralPanel::no_frame().show(ui, |ui| visualizer.present(ui, slide, commands));
        } else {
            let has_tabs = visualizer.menu_bar(ui, lessons.menu_entries(), commands);
            visualizer.workspace(ui, has_tabs, commands, |ui, visualizer, commands| {
                lessons.bars(ui, visualizer, commands);
            });
        }
    }

    /// Does a command of a key or a button, unless a value that is being typed is refused.
    fn run_command(&mut self, command: Command) {
        if self.visualizer.prepare_for_command() {
            // A value that was typed just now is judged and kept before the command can turn the page.
            self.finish_edit();
            self.dispatch(command);
        }
    }

    fn dispatch(&mut self, command: Command) {
        // A click on the button of a sweep may have been meant for the field beside it.
        if !matches!(command, Command::SweepStart | Command::SweepRadius) {
            widgets::focus_picture(&self.visualizer.ctx);
        }

        if !self.lessons.run_command(&mut self.visualizer, command) {
            self.visualizer.run_command(command);
        }
    }

    /// Lets a lesson judge what has been changed, and then ends the step of undo, unless a gesture goes on.
    fn finish_edit(&mut self) {
        self.lessons.supervise(&mut self.visualizer);
        self.visualizer.end_undo_step_at_rest();
    }
}
