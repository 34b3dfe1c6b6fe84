//! The four sliders, each with a field for its exact value.

use egui::Ui;

use super::scales::{self, RadiusScale, TermScale};
use crate::app::command::Command;
use crate::app::widgets::{self, Mark, Motion, Slider};
use crate::document::Document;
use crate::figure::{Study, Text, words};
use crate::model::number::ratio;
use crate::model::{MAX_TERM, Radius, Start};

/// With more parts than this, the marks on the a slider would run together.
const MOST_MARKED: u64 = 40;

#[derive(Default)]
pub struct Controls {
    terms: [TermScale; 2],
    /// Whether the slope changes with r.
    pub following: bool,
}

impl Controls {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            start(ui, study, document, commands);
            ui.add_space(14.0);
            self.term(ui, 0, document);
            ui.add_space(4.0);
            self.term(ui, 1, document);
            // This line is always there, so that the slider below it never moves.
            let remark = match document.irrational {
                Some(slope) => format!("The slope is ${}$, in place of $p/q$.", slope.symbol()),
                None => words::reduction(document)
                    .unwrap_or_else(|| format!("The slope is $p/q = {}$.", document.slope())),
            };
            ui.scope(|ui| {
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
                widgets::aside(ui, &Text::markup(remark));
            });
            ui.add_space(14.0);
            radius(ui, study, self.following, document, commands);
        });
    }

    fn term(&mut self, ui: &mut Ui, which: usize, document: &mut Document) {
        let (name, key) = [("Rise p", "p"), ("Run q", "q")][which];
        widgets::setting(
            ui,
            name,
            key,
            [document.p, document.q][which].to_string(),
            document,
        );
        let (mut terms, scale) = ([document.p, document.q], &mut self.terms[which]);
        let (value, top) = (terms[which], scale.top(terms[which]));
        let position = value as f64 / top as f64;
        let slider = Slider {
            name,
            value: value as f64,
            range: 0.0..=top as f64,
            position,
            marks: &[],
        };
        terms[which] = match slider.ui(ui) {
            Some(Motion::Value(value)) => value.round() as u64,
            Some(Motion::To(position)) => (position * top as f64).round() as u64,
            Some(Motion::Steps(steps)) => value.saturating_add_signed(steps.into()),
            Some(Motion::Onto(_)) | None => return,
        }
        .clamp(u64::from(terms[1 - which] == 0), MAX_TERM);
        scale.seen = terms[which];
        document.set_fraction(terms[0], terms[1]);
    }
}

fn start(ui: &mut Ui, study: &Study, document: &mut Document, commands: &mut Vec<Command>) {
    const NAME: &str = "Start a";
    let (parts, closes) = (study.orbit.parts(), document.irrational.is_none());
    let marked = closes && parts <= MOST_MARKED;
    let mark = |half: u64| {
        (
            half as f64 / (2 * parts) as f64,
            if half % 2 == 1 {
                Mark::Good
            } else {
                Mark::Singular
            },
        )
    };
    let marks: Vec<_> = (1..if marked { 2 * parts } else { 0 }).map(mark).collect();
    widgets::setting(ui, NAME, "a", document.start.to_string(), document);
    let value = document.start.to_f64();
    match (Slider {
        name: NAME,
        value,
        range: 0.0..=1.0,
        position: value,
        marks: &marks,
    })
    .ui(ui)
    {
        Some(Motion::Value(value)) => {
            document.start = Start::try_from(value).unwrap_or_else(|_| Start::near(value, parts));
        }
        Some(Motion::To(position)) => document.start = Start::near(position, parts),
        Some(Motion::Onto(mark)) => {
            document.start =
                Start::new(ratio(mark + 1, 2 * parts)).unwrap_or_else(|| document.start.clone());
        }
        Some(Motion::Steps(steps)) => {
            document.start = scales::step_start(&document.start, parts, steps);
        }
        None => {}
    }
    ui.add_space(3.0);
    ui.horizontal(|ui| {
        if widgets::button(ui, closes, "Best start")
            .on_hover_text("The nearest start that needs the smallest blade")
            .clicked()
        {
            commands.push(Command::BestStart);
        }
        let key = match (marked, closes) {
            (true, _) => "▲ best    | hits a corner",
            (false, true) => "too many marks to show",
            (false, false) => "",
        };
        widgets::aside(ui, &Text::markup(key));
    });
}

fn radius(
    ui: &mut Ui,
    study: &Study,
    following: bool,
    document: &mut Document,
    commands: &mut Vec<Command>,
) {
    const NAME: &str = "Blade radius r";
    let scale = if following {
        RadiusScale::fixed()
    } else {
        RadiusScale::new(&study.orbit)
    };
    // A mark that moved with r would chase the pointer.
    let covering = study.covering_radius().filter(|_| !following);
    let marks: Vec<_> = covering
        .map(|covering| (scale.position(covering), Mark::Good))
        .into_iter()
        .collect();
    widgets::setting(ui, NAME, "r", document.radius.to_string(), document);
    let value = document.radius.to_f64();
    let range = 0.0..=RadiusScale::TOP;
    match (Slider {
        name: NAME,
        value,
        range,
        position: scale.position(value),
        marks: &marks,
    })
    .ui(ui)
    {
        Some(Motion::Value(value)) => {
            document.radius = Radius::try_from(value).unwrap_or_else(|_| scale.radius(0.0));
        }
        Some(Motion::To(position)) => document.radius = scale.radius(position),
        Some(Motion::Onto(_)) => commands.push(Command::MatchRadius),
        Some(Motion::Steps(steps)) => {
            document.radius = scales::step_radius(&document.radius, steps);
        }
        None => {}
    }
    ui.add_space(3.0);
    ui.horizontal(|ui| {
        if widgets::button(ui, !marks.is_empty(), "$r = r_{cov}$")
            .on_hover_text("The largest blade that still misses something")
            .clicked()
        {
            commands.push(Command::MatchRadius);
        }
        widgets::aside(
            ui,
            &Text::markup(if following {
                "the slope follows $r$"
            } else {
                "▲ covering radius $r_{cov}$"
            }),
        );
    });
}
