//! Corrections to the tree that egui gives a screen reader.

use egui::accesskit::{Live, Role, Toggled};
use egui::{Context, FullOutput, Plugin};

/// An egui plugin that makes those corrections at the end of each frame.
pub struct Accessibility;

impl Plugin for Accessibility {
    fn debug_name(&self) -> &'static str {
        "accessibility"
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        for (_, node) in output
            .platform_output
            .accesskit_update
            .iter_mut()
            .flat_map(|update| &mut update.nodes)
        {
            match node.role() {
                Role::Window if node.label().is_none() => node.set_label("Billiard Mower"),
                // egui calls every button a toggle that is off.
                Role::Button if node.toggled() == Some(Toggled::False) => node.clear_toggled(),
                // egui puts a second dialog, with no name, round each of ours.
                Role::Dialog if node.label().is_none() => node.set_role(Role::GenericContainer),
                Role::Alert => node.set_live(Live::Assertive),
                _ => {}
            }
        }
    }
}
