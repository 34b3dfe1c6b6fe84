//! The document in the window, with all that belongs to it and goes when it goes.

use std::path::PathBuf;

use super::follow::Follow;
use super::player::Player;
use crate::document::{Document, PanelId};

#[derive(Default)]
pub struct OpenDocument {
    pub document: Document,
    /// The panel that the sliders, the tabs and the keys act on.
    pub active: PanelId,
    /// The file that the user has agreed to save it in.
    pub own_file: Option<PathBuf>,
    pub follow: Follow,
    pub player: Player,
}

impl OpenDocument {
    pub fn new(document: Document) -> Self {
        Self {
            document,
            ..Self::default()
        }
    }

    /// Takes another state of the same document, whose panels need not be those of this one.
    pub fn change_to(&mut self, document: Document, follow: Follow) {
        self.player.stop();
        if document.beside.is_none() {
            self.active = PanelId::First;
        }
        (self.document, self.follow) = (document, follow);
    }

    pub fn activate(&mut self, side: PanelId) {
        if side != self.active && self.document.sides().contains(&side) {
            self.player.stop();
            self.active = side;
        }
    }

    pub fn catch_up(&mut self) {
        self.follow.apply(&mut self.document);
    }

    /// Whether the active panel's orbit changes with r.
    pub fn follows_radius(&self) -> bool {
        self.follow.moves_orbit(&self.document, self.active)
    }
}
