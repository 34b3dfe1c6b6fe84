//! The shortest periodic covers for the current blade.

use egui::Ui;

use crate::app::state::follow::Follow;
use crate::app::widgets;
use crate::document::{Document, PanelId};
use crate::figure::Study;
use crate::figure::wording::{measures, shortest};
use crate::message::msg;

pub fn shortest_covers(
    ui: &mut Ui,
    panel_id: PanelId,
    study: &Study,
    document: &mut Document,
    follow: &mut Follow,
) {
    if !document.answers {
        widgets::small_text(ui, msg!("section-hidden"));
        return;
    }
    let mut follows = matches!(follow, Follow::Cover(leader, _) if *leader == panel_id);
    let check = ui.checkbox(&mut follows, msg!("section-follow-r"));
    if check.on_hover_text(msg!("section-follow-tip")).changed() {
        *follow = if follows {
            Follow::Cover(panel_id, None)
        } else {
            Follow::Nothing
        };
    }
    let found = match study.shortest() {
        Ok(found) => found,
        Err(error) => return widgets::problem(ui, &error.sentence()),
    };
    widgets::body(ui, shortest::summary(found));
    widgets::body(
        ui,
        msg!(
            "section-this-length",
            length = measures::length(&study.orbit, 5).in_words()
        ),
    );
    ui.horizontal_wrapped(|ui| {
        for slope in &found.slopes {
            let current = document.slope().fraction() == Some((slope.p, slope.q));
            let button = ui.add(
                egui::Button::new(msg!(
                    "section-load-slope",
                    slope = format!("{}/{}", slope.p, slope.q)
                ))
                .selected(current),
            );
            if button
                .on_hover_text(msg!(
                    "section-load-slope-tip",
                    start = slope.start.to_string()
                ))
                .clicked()
            {
                document.set_orbit(slope.start.clone(), slope.p, slope.q);
            }
        }
    });
}
