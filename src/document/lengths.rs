//! The settings that are lengths in the lawn's unit. When that unit changes, their numbers change and their
//! lengths stay.

use super::Document;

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
            self.length.clone_from(&source.length);
            if let (Some(length), Some(factor)) = (&mut self.length, factor) {
                length.value *= factor;
            }
        }
    }
}
