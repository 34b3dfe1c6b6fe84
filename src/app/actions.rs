//! What each command does, and each request of a dialog.

use egui::{Context, ViewportCommand};

use super::command::Command;
use super::dialogs::{Dialog, Request};
use super::errand::Errand;
use super::flight::Flight;
use super::notice::Notice;
use super::screenshot::Screenshot;
use super::{App, panels, widgets};
use crate::document::{Document, Magnifier, View};
use crate::model::Radius;

impl App {
    fn open_dialog(&mut self, dialog: Dialog) {
        self.player.stop();
        self.notice = None;
        self.errands.outlived_dialog = true;
        self.dialog = Some(dialog);
    }

    pub(super) fn run(&mut self, ctx: &Context, errand: Errand) {
        self.notice = self.errands.start(ctx, errand);
    }

    pub(super) fn grant(&mut self, ctx: &Context, request: Request) {
        match request {
            Request::Run(errand) => return self.run(ctx, *errand),
            Request::Refuse(reason) => return self.notice = Some(Notice::Problem(reason)),
            Request::Close => {}
            Request::Screenshot(path) => self.screenshot = Some(Screenshot::new(ctx, path)),
            Request::Load(document, news) => {
                self.load(*document);
                self.notice = Some(Notice::News(news));
            }
        }
        self.dialog = None;
    }

    /// Runs a command on what the user sees: a value that is still being typed is committed first.
    pub(super) fn obey(&mut self, ctx: &Context, command: Command) {
        ctx.request_repaint();
        if let Err(reason) = widgets::commit(ctx, &mut self.document) {
            let advice = "Correct it, or press Escape to drop it.";
            self.notice = Some(Notice::Refusal(format!(
                "Nothing was done. {reason} {advice}"
            )));
            return;
        }
        // A drag that snaps to a mark sends a command, and is still one step.
        if !super::is_in_gesture(ctx) {
            self.settle();
        }
        self.measurer.update(ctx, &self.document);
        let study = self.measurer.study();
        match command {
            Command::New => self.load(Document::default()),
            Command::Open => self.open_dialog(Dialog::open(&self.places, &self.browser)),
            Command::Save => self.save(ctx),
            Command::SaveAs => self.open_dialog(Dialog::save(&self.places, &self.browser)),
            Command::Export => {
                self.open_dialog(Dialog::export(&self.document, &self.places, &self.browser));
            }
            Command::Screenshot => {
                self.open_dialog(Dialog::screenshot(&self.places, &self.browser));
            }
            Command::Gallery => self.open_dialog(Dialog::Gallery),
            Command::Help => self.open_dialog(Dialog::Help),
            Command::Copy => self.run(ctx, Errand::Copy(self.document.clone())),
            Command::Quit => ctx.send_viewport_cmd(ViewportCommand::Close),
            Command::Undo | Command::Redo => {
                if let Some(document) = self
                    .history
                    .travel(&self.document, command == Command::Redo)
                {
                    self.show(document);
                }
            }
            Command::Leave if self.presenting.is_none() => {}
            Command::Present | Command::Leave => self.toggle_presentation(ctx),
            // A slope that never closes has no best start.
            Command::BestStart if self.document.irrational.is_some() => {}
            Command::BestStart => {
                self.document.start = self.document.start.best(study.orbit.parts());
            }
            Command::MatchRadius => self.match_radius(),
            Command::Play => self.player.toggle(study, &mut self.document),
            Command::StepBack | Command::StepOn => {
                if let Some(timeline) = study.timeline() {
                    self.player
                        .step(&timeline, &mut self.document, command == Command::StepOn);
                }
            }
            Command::ZoomIn => panels::magnify(&mut self.document, 2.0),
            Command::ZoomOut => panels::magnify(&mut self.document, 0.5),
            Command::ResetView => self.document.zoom = None,
            Command::NextGap => self.next_gap(ctx),
            Command::Magnifier => {
                let is_on = self.document.magnifier == Magnifier::On;
                self.document.magnifier = if is_on {
                    Magnifier::Auto
                } else {
                    Magnifier::On
                };
            }
            Command::PreviousView | Command::NextView => {
                self.document
                    .set_view(self.document.view.neighbour(command == Command::NextView));
            }
        }
    }

    fn next_gap(&mut self, ctx: &Context) {
        // A second press goes on from where the first was going.
        if let Some(flight) = self.stage.pointer.flight.take() {
            flight.land(&mut self.document);
        }
        self.document.set_view(View::Lawn);
        self.measurer.update(ctx, &self.document);
        self.stage.pointer.flight = Flight::to_next_gap(self.measurer.study());
        if self.stage.pointer.flight.is_none() {
            self.notice = Some(Notice::Problem(
                "No worst-case point is known until the whole path is measured.".into(),
            ));
        }
    }

    /// Writes the document to its own file, or asks for one.
    fn save(&mut self, ctx: &Context) {
        match self.places.own_file.clone() {
            Some(path) => self.run(ctx, Errand::Save(self.document.clone(), path)),
            None => self.open_dialog(Dialog::save(&self.places, &self.browser)),
        }
    }

    /// Sets r to the covering radius: exactly, or to as many digits as were measured.
    fn match_radius(&mut self) {
        let Some(coverage) = &self.measurer.study().coverage else {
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
            Some(Ok(radius)) => self.document.radius = radius,
            Some(Err(error)) => self.notice = Some(Notice::Problem(error.sentence())),
            None => {}
        }
    }

    fn toggle_presentation(&mut self, ctx: &Context) {
        if let Some(zoom) = self.presenting.take() {
            ctx.set_zoom_factor(zoom);
        } else {
            self.presenting = Some(ctx.zoom_factor());
            self.notice = None;
        }
        ctx.send_viewport_cmd(ViewportCommand::Fullscreen(self.presenting.is_some()));
    }
}
