//! The controls for things that move: play, step, scrub, speed and sweep.

use egui::{Align, Button, Layout, Ui};

use crate::app::state::player::Player;
use crate::app::widgets::{self, Mark, Slider, SliderMove};
use crate::document::{Animation, Document};
use crate::figure::{Needs, Study, Text, Timeline};

fn speed(ui: &mut Ui, name: &str, player: &mut Player) {
    let chooser = egui::ComboBox::from_id_salt(name)
        .width(64.0)
        .selected_text(format!("{}×", player.speed))
        .show_ui(ui, |ui| {
            for speed in [0.25, 0.5, 1.0, 2.0, 4.0, 8.0] {
                ui.selectable_value(&mut player.speed, speed, format!("{speed}×"));
            }
        });
    widgets::named(chooser.response, egui::Role::ComboBox, &name).on_hover_text("Speed");
}

fn shows_finish(study: &Study) -> bool {
    study.view().needs == Needs::Finish && study.document.answers
}

/// The progress at which the mower has just finished, if the view shows that.
fn finish_share(study: &Study, timeline: &Timeline) -> Option<f64> {
    let Timeline::Bounces(path) = timeline else {
        return None;
    };
    let finish = shows_finish(study).then(|| study.finish())??;
    // At the finish itself the last point is a tie.
    let past = finish.length + 1e-8 * path.lawn.longer();
    (finish.length <= path.length()).then(|| (past / path.length()).min(1.0))
}

pub fn transport(
    ui: &mut Ui,
    study: &Study,
    timeline: &Timeline,
    document: &mut Document,
    player: &mut Player,
) {
    if ui
        .add(
            Button::new(if player.is_playing() { "Pause" } else { "Play" })
                .min_size([64.0, 0.0].into()),
        )
        .clicked()
    {
        if !player.is_playing() {
            player.stop();
        }
        player.toggle(study, document);
    }
    let next = if matches!(timeline, Timeline::Steps(_)) {
        "Next step"
    } else {
        "Next bounce"
    };
    // In a narrow line the slider needs the room of the buttons' words, and then that of the speed.
    let (has_words, has_speed) = (ui.available_width() > 460.0, ui.available_width() > 310.0);
    for (name, arrow, forward) in [("Back", "←", false), (next, "→", true)] {
        let button = ui.button(if has_words { name } else { arrow });
        if widgets::named(button, egui::Role::Button, &name).clicked() {
            player.step(timeline, document, forward);
        }
    }
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        if has_speed {
            speed(ui, "Speed", player);
        }
        let finish = finish_share(study, timeline);
        if shows_finish(study) {
            let button = ui.add_enabled(finish.is_some(), Button::new("Finish"));
            if button
                .on_hover_text("Go to where the last of the grass is cut")
                .on_disabled_hover_text("This part of the path does not mow the whole lawn")
                .clicked()
            {
                player.stop();
                document.progress = finish;
            }
        }
        let (position, marks) = (
            document.progress(),
            Vec::from_iter(finish.map(|share| (share, Mark::Good))),
        );
        match (Slider {
            name: "Progress",
            value: position,
            range: 0.0..=1.0,
            position,
            marks: &marks,
        })
        .ui(ui)
        {
            Some(SliderMove::To(position) | SliderMove::Value(position)) => {
                player.stop();
                document.progress = Some(position);
            }
            Some(SliderMove::Steps(steps)) => {
                (0..steps.abs()).for_each(|_| player.step(timeline, document, steps > 0));
            }
            Some(SliderMove::Onto(_)) => {
                player.stop();
                document.progress = finish;
            }
            None => {}
        }
    });
}

pub fn sweep(ui: &mut Ui, player: &mut Player) {
    widgets::aside(
        ui,
        &Text::markup("Move a value to and fro by itself, for a lecture."),
    );
    ui.horizontal_wrapped(|ui| {
        for (label, animation) in [
            ("Sweep a", Animation::SweepA),
            ("Sweep r", Animation::SweepR),
        ] {
            if ui
                .add(Button::new(label).selected(player.is_sweeping(animation)))
                .clicked()
            {
                player.toggle_sweep(animation);
            }
        }
        speed(ui, "Sweep speed", player);
    });
}
