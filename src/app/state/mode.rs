//! The one mode that the window is in.

use crate::app::lesson::session::LessonSession;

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
    /// `None` shows them if there is room.
    pub has_sliders: Option<bool>,
    pub fills_screen: bool,
    pub is_blank: bool,
}

impl Mode {
    pub fn is_presenting(&self) -> bool {
        !matches!(self, Self::Working)
    }

    pub fn is_teaching(&self) -> bool {
        self.session().is_some()
    }

    pub fn fills_screen(&self) -> bool {
        matches!(self, Self::Presenting(shown) | Self::Teaching(shown, _) if shown.fills_screen)
    }

    /// Whether the user has shown or hidden the sliders of a presentation.
    pub fn wants_sliders(&self) -> Option<bool> {
        match self {
            Self::Working => None,
            Self::Presenting(presentation) | Self::Teaching(presentation, _) => {
                presentation.has_sliders
            }
        }
    }

    pub fn blank(&mut self) {
        if let Some(presentation) = self.presentation() {
            presentation.is_blank = true;
        }
    }

    pub fn session(&self) -> Option<&LessonSession> {
        match self {
            Self::Teaching(_, session) => Some(session),
            _ => None,
        }
    }

    pub fn session_mut(&mut self) -> Option<&mut LessonSession> {
        match self {
            Self::Teaching(_, session) => Some(session),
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
