//! The line that offers the tour to a new user, until it is taken or dismissed.

use egui::{Align, Button, Frame, Layout, Margin, Panel, RichText, Ui};

use crate::app::command::Command;
use crate::app::platform::Storage;
use crate::app::widgets::{self, Icon};
use crate::message::msg;

/// This text is stored once the user has answered. It is empty.
const ANSWERED: &str = "tour-offered.txt";

/// It is lower than a row for a finger, since it takes its room from the lawn.
const HEIGHT: f32 = 28.0;

/// The offer of the tour, which is open until the user answers it.
pub struct Invitation {
    is_open: bool,
}

impl Invitation {
    /// With no storage it would come back at every start, so there is none.
    pub fn load(storage: &Storage) -> Self {
        Self {
            is_open: storage.exists() && storage.read(ANSWERED).is_none(),
        }
    }

    pub fn close(&mut self, storage: &Storage) {
        if std::mem::take(&mut self.is_open) {
            // If this fails, the next start offers the tour again.
            let _ = storage.write(ANSWERED, "");
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, storage: &Storage, commands: &mut Vec<Command>) {
        if !self.is_open {
            return;
        }

        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(18, 1));
        Panel::bottom("invitation").frame(frame).show(ui, |ui| {
            ui.spacing_mut().interact_size.y = HEIGHT;
            ui.horizontal(|ui| {
                ui.weak(msg!("invitation-question"));
                let link =
                    RichText::from(msg!("invitation-take")).color(ui.visuals().hyperlink_color);
                if ui.add(Button::new(link).frame(false)).clicked() {
                    commands.push(Command::Tour);
                }

                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    if widgets::icon_button(ui, Icon::Cross, &msg!("invitation-dismiss")).clicked()
                    {
                        self.close(storage);
                        widgets::focus_picture(ui.ctx());
                    }
                });
            });
        });
    }
}
