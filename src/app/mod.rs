//! The window.
//!
//! Widgets change the document and nothing else. Whatever is shown about it comes from a
//! [`Study`](crate::figure::Study) that is rebuilt whenever the document changes.

mod actions;
mod command;
mod dialogs;
mod errand;
mod flight;
mod history;

mod lettering;
mod measurer;

mod notice;
mod paint;
mod panels;
mod places;
mod platform;
mod player;
mod plot;
mod screenshot;
mod theme;
mod widgets;

#[cfg(test)]
mod tests;

use std::path::PathBuf;

use egui::{CentralPanel, Context, Frame, Margin, Panel, ScrollArea, Ui};

pub use platform::{Renderer, launch};

use crate::document::{Document, Style};
use command::Command;
use dialogs::Dialog;
use errand::{Errand, Errands, Report};
use history::History;
use measurer::Measurer;
use notice::Notice;
use panels::{Controls, ShortestPanel, Stage};
use places::Places;
use platform::{Browser, Clipboard, Memory};
use player::Player;
use screenshot::Screenshot;

/// Presentation mode is laid out for a window of this size, and enlarged to fill the screen.
const SLIDE: egui::Vec2 = egui::vec2(900.0, 560.0);

/// The whole application.
pub struct App {
    document: Document,
    measurer: Measurer,
    history: History,
    memory: Memory,
    player: Player,
    errands: Errands,
    places: Places,
    browser: Browser,
    notice: Option<Notice>,
    screenshot: Option<Screenshot>,
    controls: Controls,
    shortest: ShortestPanel,
    stage: Stage,
    dialog: Option<Dialog>,
    /// The zoom to go back to after presenting.
    presenting: Option<f32>,
    styled: Option<Style>,
}

impl App {
    /// Starts on `document`, or else where the app was left. It is remembered in `folder`.
    #[must_use]
    pub fn new(ctx: &Context, document: Option<Document>, folder: Option<PathBuf>) -> Self {
        theme::install(ctx);
        let mut memory = Memory::new(folder);
        let (remembered, trouble) = memory.recall();
        let document = document.or(remembered).unwrap_or_default();
        Self {
            measurer: Measurer::new(ctx, &document),
            history: History::new(document.clone()),
            document,
            memory,
            player: Player::default(),
            errands: Errands::new(Clipboard::default()),
            places: Places::default(),
            browser: Browser::default(),
            notice: trouble.map(Notice::Problem),
            screenshot: None,
            controls: Controls::default(),
            shortest: ShortestPanel::default(),
            stage: Stage::default(),
            dialog: None,
            presenting: None,
            styled: None,
        }
    }

    /// Puts another document in the window, as one step that can be undone.
    pub fn load(&mut self, document: Document) {
        self.history.settle(&self.document);
        self.places.own_file = None;
        self.errands.outlived_document = true;
        self.show(document);
    }

    /// Whether the window is still without a verdict on its document.
    #[must_use]
    pub fn is_measuring(&self) -> bool {
        let study = self.measurer.study();
        study.coverage.is_none() || study.document != self.document
    }

    fn show(&mut self, document: Document) {
        self.player.stop();
        self.shortest.rest_at(&document);
        self.document = document;
    }

    /// Draws one frame.
    pub fn frame(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        if self.styled.replace(self.document.style) != Some(self.document.style) {
            theme::apply(&ctx, self.document.style);
            ui.set_style(ctx.global_style());
        }
        if self.presenting.is_some() {
            let zoom = (ctx.viewport_rect().size() * ctx.zoom_factor() / SLIDE)
                .min_elem()
                .clamp(1.0, 4.0);
            if (zoom - ctx.zoom_factor()).abs() > 0.05 {
                ctx.set_zoom_factor(zoom);
            }
        }
        self.receive(&ctx);
        if widgets::commit_on_press(&ctx, &mut self.document) {
            self.settle();
        }
        let mut commands = if self.dialog.is_none() {
            command::pressed(&ctx)
        } else {
            Vec::new()
        };
        self.advance(&ctx);

        if self.presenting.is_none() {
            Panel::top("menu")
                .frame(Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(10, 6)))
                .show(ui, |ui| {
                    panels::menu(ui, &mut self.document, &self.history, &mut commands);
                });
        }
        if self.dialog.is_none() && self.screenshot.is_none() {
            panels::status_bar(ui, &mut self.errands, &mut self.notice);
        }
        let side = Frame::side_top_panel(ui.style()).inner_margin(0);
        Panel::left("controls")
            .resizable(false)
            .exact_size(316.0)
            .frame(side)
            .show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    Frame::new()
                        .inner_margin(Margin::symmetric(18, 14))
                        .show(ui, |ui| self.side(ui, &mut commands));
                });
            });
        CentralPanel::no_frame().show(ui, |ui| {
            self.stage.ui(
                ui,
                self.measurer.study(),
                &mut self.document,
                &mut self.player,
                self.presenting.is_some(),
            );
        });
        self.dialogs(&ctx);
        if ctx.input(|input| input.viewport().close_requested()) {
            // What was typed is remembered. A refused value does not keep the window open.
            let _ = widgets::commit(&ctx, &mut self.document);
        }
        for command in commands {
            self.obey(&ctx, command);
        }
        if self.document != self.measurer.study().document {
            ctx.request_repaint();
        }
        if !is_in_gesture(&ctx) && !self.player.is_starting() && self.stage.pointer.flight.is_none()
        {
            self.settle();
            if !self.player.is_running()
                && let Some(trouble) = self.memory.keep(&ctx, &self.document)
            {
                self.notice = Some(Notice::Problem(trouble));
            }
        }
    }

    /// Ends a step of undo.
    fn settle(&mut self) {
        self.shortest.follow(&mut self.document);
        self.history.settle(&self.document);
    }

    /// Moves on whatever is playing. The start of a run is a step of undo; the rest of its motion
    /// goes into the latest step, so that each edit made meanwhile is a step of its own.
    fn advance(&mut self, ctx: &Context) {
        if !self.player.is_running() {
            return;
        }
        let (before, is_starting) = (self.document.clone(), self.player.is_starting());
        self.player.advance(
            ctx,
            self.measurer.study(),
            self.shortest.is_following(),
            &mut self.document,
        );
        self.shortest.follow(&mut self.document);
        if is_starting {
            self.history.settle(&self.document);
        } else {
            self.history.carry(&before, &self.document);
        }
    }

    fn side(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        self.measurer.update(ui.ctx(), &self.document);
        self.controls.following = self.shortest.is_following();
        self.controls
            .ui(ui, self.measurer.study(), &mut self.document, commands);
        self.shortest.follow(&mut self.document);
        self.measurer.update(ui.ctx(), &self.document);
        let study = self.measurer.study();
        if self.presenting.is_some() {
            ui.add_space(16.0);
            if ui.button("Leave presentation").clicked() {
                commands.push(Command::Present);
            }
            return;
        }
        panels::facts(ui, study);
        widgets::section(ui, "Layers", |ui| panels::layers(ui, &mut self.document));
        widgets::section(ui, "Shortest path", |ui| {
            self.shortest.ui(ui, study, &mut self.document);
        });
        widgets::section(ui, "Slopes that never close", |ui| {
            panels::open_slopes(ui, study, &mut self.document);
        });
        widgets::section(ui, "Sweep", |ui| panels::sweep(ui, &mut self.player));
    }

    /// Takes in dropped files, a screenshot and the report of an errand.
    fn receive(&mut self, ctx: &Context) {
        let dropped = ctx.input(|input| {
            input
                .raw
                .dropped_files
                .first()
                .map(|file| file.path().to_owned())
        });
        if let Some(path) = dropped {
            self.run(ctx, Errand::Open(path));
        }
        if let Some(mut screenshot) = self.screenshot.take() {
            match screenshot.poll(ctx) {
                None => self.screenshot = Some(screenshot),
                Some(Ok(image)) => {
                    self.run(
                        ctx,
                        Errand::SaveScreenshot(image, self.document.clone(), screenshot.path),
                    );
                }
                Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            }
        }
        if let Some(report) = self.errands.poll() {
            self.take_report(report);
        }
        if matches!(self.notice, Some(Notice::Refusal(_))) && !widgets::has_refusal(ctx) {
            self.notice = None;
        }
    }

    fn take_report(&mut self, report: Report) {
        if report.closes_dialog {
            self.dialog = None;
        }
        if let Some(document) = report.opened {
            self.load(document);
        }
        if report.is_own_file {
            self.places.own_file.clone_from(&report.path);
        }
        if report.path.is_some() {
            self.places.recent = report.path;
        }
        self.notice = Some(report.notice);
    }

    fn is_idle(&self) -> bool {
        self.errands.progress().is_none() && self.screenshot.is_none()
    }

    fn dialogs(&mut self, ctx: &Context) {
        let idle = self.is_idle();
        let Some(dialog) = &mut self.dialog else {
            return;
        };
        let status = |ui: &mut Ui| panels::status(ui, &mut self.errands, self.notice.as_ref());
        if let Some(request) = dialog.ui(ctx, &mut self.document, idle, status) {
            self.grant(ctx, request);
        }
    }
}

/// Whether the user is in the middle of one change: a drag, a turn of the wheel, a held arrow key,
/// or a caption.
fn is_in_gesture(ctx: &Context) -> bool {
    use egui::Key::{ArrowDown, ArrowLeft, ArrowRight, ArrowUp};
    let is_held = |input: &egui::InputState| {
        let arrows = [ArrowLeft, ArrowRight, ArrowUp, ArrowDown];
        input.pointer.any_down()
            || input.is_scrolling()
            || arrows.into_iter().any(|key| input.key_down(key))
    };
    ctx.input(is_held) || ctx.memory(|memory| memory.has_focus(dialogs::caption_id()))
}
