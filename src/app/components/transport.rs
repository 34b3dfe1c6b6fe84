//! The controls for things that move: play, step, scrub and speed.

use egui::{Align, Button, Layout, Ui};

use crate::app::state::player::Player;
use crate::app::widgets::{self, Slider, SliderMark, SliderMove};
use crate::document::Document;
use crate::figure::{Needs, Study, Timeline};
use crate::message::msg;

fn speed(ui: &mut Ui, player: &mut Player) {
    let name = &msg!("player-speed");
    let chooser = egui::ComboBox::from_id_salt(name.to_string())
        .width(64.0)
        .selected_text(format!("{}×", player.speed))
        .show_ui(ui, |ui| {
            for speed in [0.25, 0.5, 1.0, 2.0, 4.0, 8.0] {
                ui.selectable_value(&mut player.speed, speed, format!("{speed}×"));
            }
        });
    widgets::with_accessible_name(chooser.response, egui::Role::ComboBox, name).on_hover_text(name);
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

/// One line of controls for a view that plays.
pub fn transport(
    ui: &mut Ui,
    study: &Study,
    timeline: &Timeline,
    document: &mut Document,
    player: &mut Player,
) {
    let label = if player.is_playing() {
        msg!("player-pause")
    } else {
        msg!("player-play")
    };
    if ui
        .add(Button::new(label).min_size([64.0, 0.0].into()))
        .clicked()
    {
        if !player.is_playing() {
            player.stop();
        }
        player.toggle(study, document);
    }

    let next = if matches!(timeline, Timeline::Steps(_)) {
        msg!("player-next-step")
    } else {
        msg!("player-next-bounce")
    };
    // In a narrow line the slider needs the room of the buttons' words, and then that of the speed.
    let has_words = ui.available_width() > 460.0;
    let has_speed = ui.available_width() > 310.0;
    for (name, arrow, forward) in [(msg!("player-back"), "←", false), (next, "→", true)] {
        let button = if has_words {
            ui.button(&name)
        } else {
            ui.button(arrow)
        };
        if widgets::with_accessible_name(button, egui::Role::Button, &name).clicked() {
            player.step(timeline, document, forward);
        }
    }

    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        if has_speed {
            speed(ui, player);
        }

        let finish = finish_share(study, timeline);
        if shows_finish(study) {
            let button = ui.add_enabled(finish.is_some(), Button::new(msg!("player-finish")));
            if button
                .on_hover_text(msg!("player-finish-tip"))
                .on_disabled_hover_text(msg!("player-no-finish-tip"))
                .clicked()
            {
                player.stop();
                document.progress = finish;
            }
        }

        progress_slider(ui, timeline, finish, document, player);
    });
}

/// The slider that moves through the `timeline`. It has a mark at the `finish`, which is a share of the whole.
fn progress_slider(
    ui: &mut Ui,
    timeline: &Timeline,
    finish: Option<f64>,
    document: &mut Document,
    player: &mut Player,
) {
    let position = document.progress();
    let marks = Vec::from_iter(finish.map(|share| (share, SliderMark::Good)));
    let slider = Slider {
        name: msg!("player-progress"),
        value: position,
        text: format!("{position:.2}"),
        range: 0.0..=1.0,
        position,
        marks: &marks,
    };

    match slider.ui(ui) {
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
}
