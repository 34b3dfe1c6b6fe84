//! The settings that are lengths in the lawn's unit. When that unit changes, their numbers change and their
//! lengths stay.

use super::{Document, PanelId};
use crate::error::Result;
use crate::model::Lawn;
use crate::model::number::{ensure_writable, exact_text};

pub const LENGTH_KEYS: [&str; 2] = ["r", "length"];

impl Document {
    /// Takes the length under `key` from `source`, converted to this document's unit.
    pub(super) fn copy_length(&mut self, key: &str, source: &Self) {
        let factor = source.lawn.conversion_to(self.lawn);
        if key == "r" {
            self.radius = factor.map_or_else(
                || source.radius.clone(),
                |factor| source.radius.times(&factor),
            );
        } else {
            let length = source.length.clone();
            self.length = length.map(|length| {
                factor
                    .into_iter()
                    .fold(length, |length, factor| length * factor)
            });
        }
    }

    /// Changes the lawn, and keeps the blade and the path's length in every panel that has this lawn.
    pub(super) fn set_lawn(&mut self, lawn: Lawn) -> Result<()> {
        if self.lawn.conversion_to(lawn).is_none() {
            self.lawn = lawn;
            return Ok(());
        }
        self.edit_panel(PanelId::First, |panel| {
            let old = panel.clone();
            panel.lawn = lawn;
            for key in LENGTH_KEYS {
                panel.copy_length(key, &old);
            }
        });
        for panel_id in self.panel_ids() {
            let panel = self.panel(*panel_id);
            panel.radius.savable()?;
            if let Some(length) = panel.length.as_ref().map(exact_text) {
                ensure_writable("length", &length, &length)?;
            }
        }
        Ok(())
    }
}
