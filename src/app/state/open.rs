//! The document in the window, with the state that is discarded when another document replaces it.

use super::follow::Follow;
use super::known_file::SaveState;
use super::player::Player;
use crate::document::{Document, PanelId};

/// The document that is being edited, with its file and whatever is moving it.
#[derive(Default)]
pub struct OpenDocument {
    pub document: Document,
    /// The panel that the sliders, the tabs and the keys act on.
    pub active: PanelId,
    pub saved: SaveState,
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

    /// Changes to another state of the same document, which may have a different number of panels.
    pub fn change_to(&mut self, document: Document, follow: Follow) {
        self.player.stop();
        if document.beside.is_none() {
            self.active = PanelId::First;
        }
        self.document = document;
        self.follow = follow;
    }

    pub fn activate(&mut self, panel_id: PanelId) {
        if panel_id != self.active && self.document.panel_ids().contains(&panel_id) {
            self.player.stop();
            self.active = panel_id;
        }
    }

    /// Whether the active panel's orbit changes with r.
    pub fn follows_radius(&self) -> bool {
        self.follow.moves_orbit(&self.document, self.active)
    }
}
