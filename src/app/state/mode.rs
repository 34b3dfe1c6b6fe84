//! The one mode that the window is in.

use egui::{Color32, Context, Event, FocusDirection, Id, Role, Sense, Ui};

use super::history::History;
use super::open::OpenDocument;
use crate::app::widgets;

/// What the window is for.
#[derive(Default)]
pub enum Mode {
    #[default]
    Working,
    Presenting(Presentation),
    Touring(Presentation, Box<Tour>),
}

pub struct Presentation {
    /// The zoom to go back to.
    pub zoom: f32,
    pub has_sliders: bool,
    pub is_blank: bool,
}

/// Where the tour is, and what it has put aside.
pub struct Tour {
    pub stop: usize,
    pub own: OpenDocument,
    pub history: History,
}

impl Mode {
    pub fn is_presenting(&self) -> bool {
        !matches!(self, Self::Working)
    }

    pub fn is_touring(&self) -> bool {
        self.stop().is_some()
    }

    pub fn blank(&mut self) {
        if let Some(presentation) = self.presentation() {
            presentation.is_blank = true;
        }
    }

    /// Shows a black screen in place of all else, if one was asked for. The next key or click ends it,
    /// and does nothing more.
    pub fn show_blank(&mut self, ui: &Ui) -> bool {
        let Some(presentation) = self.presentation().filter(|shown| shown.is_blank) else {
            return false;
        };
        let screen = ui.ctx().viewport_rect();
        ui.painter().rect_filled(screen, 0.0, Color32::BLACK);
        let response = ui.interact(screen, Id::unique("blank"), Sense::hover());
        widgets::named(
            response,
            Role::Label,
            &"The screen is blank. Press any key.",
        );
        let is_press = |event: &Event| {
            matches!(
                event,
                Event::Key {
                    pressed: true,
                    repeat: false,
                    ..
                } | Event::PointerButton { pressed: true, .. }
            )
        };
        if ui.input(|input| input.events.iter().any(is_press)) {
            presentation.is_blank = false;
            drop_focus(ui.ctx());
            ui.ctx().request_repaint();
        }
        true
    }

    pub fn stop(&self) -> Option<usize> {
        match self {
            Self::Touring(_, tour) => Some(tour.stop),
            _ => None,
        }
    }

    pub fn presentation(&mut self) -> Option<&mut Presentation> {
        match self {
            Self::Working => None,
            Self::Presenting(presentation) | Self::Touring(presentation, _) => Some(presentation),
        }
    }
}

/// A control with the focus would take a clicker's arrows for itself.
pub fn drop_focus(ctx: &Context) {
    ctx.memory_mut(|memory| {
        memory.move_focus(FocusDirection::None);
        if let Some(id) = memory.focused() {
            memory.surrender_focus(id);
        }
    });
}
