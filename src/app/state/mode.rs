//! The one mode that the window is in.

use egui::{Color32, Context, Event, FocusDirection, Id, Role, Sense, Ui};

use super::session::LessonSession;
use crate::app::widgets;

/// What the window is for.
#[derive(Default)]
pub enum Mode {
    #[default]
    Working,
    Presenting(Presentation),
    Teaching(Presentation, Box<LessonSession>),
}

pub struct Presentation {
    /// The zoom to go back to.
    pub zoom: f32,
    /// None leaves it to the room that there is.
    pub has_sliders: Option<bool>,
    pub fills_screen: bool,
    pub is_blank: bool,
}

impl Mode {
    pub fn is_presenting(&self) -> bool {
        !matches!(self, Self::Working)
    }

    pub fn is_teaching(&self) -> bool {
        self.run().is_some()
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

    pub fn run(&self) -> Option<&LessonSession> {
        match self {
            Self::Teaching(_, run) => Some(run),
            _ => None,
        }
    }

    pub fn run_mut(&mut self) -> Option<&mut LessonSession> {
        match self {
            Self::Teaching(_, run) => Some(run),
            _ => None,
        }
    }

    pub fn presentation(&mut self) -> Option<&mut Presentation> {
        match self {
            Self::Working => None,
            Self::Presenting(presentation) | Self::Teaching(presentation, _) => Some(presentation),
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
