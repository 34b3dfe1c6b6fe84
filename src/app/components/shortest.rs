//! The shortest periodic covers for the current blade.

use egui::Ui;

use crate::app::state::follow::Follow;
use crate::app::widgets;
use crate::document::{Document, PanelId};
use crate::figure::wording::{quantity, sentences};
use crate::figure::{Study, Text};

pub fn shortest_covers(
    ui: &mut Ui,
    side: PanelId,
    study: &Study,
    document: &mut Document,
    follow: &mut Follow,
) {
    if !document.answers {
        widgets::aside(ui, &Text::markup("These are hidden with the answers."));
        return;
    }
    let mut follows = matches!(follow, Follow::Cover(leader, _) if *leader == side);
    let check = ui.checkbox(&mut follows, "Follow r");
    if check
        .on_hover_text("Keep showing the shortest periodic cover as r changes")
        .changed()
    {
        *follow = if follows {
            Follow::Cover(side, None)
        } else {
            Follow::Nothing
        };
    }
    let found = match study.shortest() {
        Ok(found) => found,
        Err(error) => return widgets::problem(ui, &error.sentence()),
    };
    widgets::body(ui, &Text::markup(sentences::shortest(found)));
    let noun = sentences::noun(&study.orbit);
    widgets::body(
        ui,
        &Text::markup(format!(
            "This {noun} has length {}.",
            quantity::spoken(&quantity::length(&study.orbit, 5), document.lawn)
        )),
    );
    ui.horizontal_wrapped(|ui| {
        for slope in &found.slopes {
            let current = document.slope().fraction() == Some((slope.p, slope.q));
            let button = ui
                .add(egui::Button::new(format!("Load {}/{}", slope.p, slope.q)).selected(current));
            if button
                .on_hover_text(format!("From the best start a = {}", slope.start))
                .clicked()
            {
                document.set_orbit(slope.start.clone(), slope.p, slope.q);
            }
        }
    });
}
