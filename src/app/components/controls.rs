//! The four sliders, each with a field for its exact value.

use egui::Ui;

use super::scales::{self, RadiusScale, TermScale};
use crate::app::command::Command;
use crate::app::widgets::{self, Mark, Slider, SliderMove};
use crate::document::Document;
use crate::document::lesson::{Free, Variable};
use crate::figure::wording::sentences;
use crate::figure::{Study, Text};
use crate::model::number::ratio;
use crate::model::{MAX_TERM, Radius, Start};

/// With more parts than this, the marks on the a slider would run together.
const MOST_MARKED: u64 = 40;
/// The width that a compact slider would like, with its letter and its field.
const COMPACT_WIDTH: f32 = 198.0;
/// How strongly p and q show while a slope that never closes stands in their place.
const SET_ASIDE: f32 = 0.35;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// A name and a field over each slider, with buttons and keys to its marks.
    Full,
    /// One line to a slider.
    Compact,
}

/// How many compact sliders stand side by side in this width.
fn slider_columns(width: f32) -> usize {
    [4, 2]
        .into_iter()
        .find(|columns| width >= *columns as f32 * COMPACT_WIDTH)
        .unwrap_or(1)
}

/// Where each compact slider that is `free` stands, row by row.
fn arranged(width: f32, free: Free) -> Vec<Vec<usize>> {
    let mut order: Vec<usize> = (0..4).filter(|which| free.0[*which]).collect();
    // An exercise is solved with its few sliders, so they are given the length to be exact.
    let columns = slider_columns(if order.len() < 4 { width / 2.0 } else { width });
    if (columns, order.len()) == (2, 4) {
        // Two by two, p stands over q.
        order.swap(2, 3);
    }
    order.chunks(columns).map(<[usize]>::to_vec).collect()
}

/// How many lines compact sliders take. Those that are fixed share one.
pub fn slider_rows(width: f32, free: Free) -> usize {
    arranged(width, free).len() + usize::from(free != Free::default())
}

/// The values of the sliders that are fixed, in markup.
fn fixed_values(document: &Document, free: Free) -> String {
    let [a, slope, r] = sentences::values(document, 12);
    let terms = match (free.has(Variable::P), free.has(Variable::Q)) {
        (false, false) => Some(slope),
        (false, true) => Some(format!("$p = {}$", document.p)),
        (true, false) => Some(format!("$q = {}$", document.q)),
        (true, true) => None,
    };
    let fixed = [
        (!free.has(Variable::A)).then_some(a),
        terms,
        (!free.has(Variable::R)).then_some(r),
    ];
    format!(
        "Fixed: {}",
        fixed.into_iter().flatten().collect::<Vec<_>>().join(", ")
    )
}

#[derive(Default)]
pub struct Controls {
    pub free: Free,
    terms: [TermScale; 2],
    /// Whether the slope changes with r.
    pub following: bool,
    /// What two panels do not share. It is empty where there is only one.
    pub own_keys: Vec<&'static str>,
}

/// A slider with its field.
struct Control<'a> {
    key: &'static str,
    text: String,
    slider: Slider<'a>,
}

impl Controls {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        form: Form,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        if form == Form::Full {
            ui.scope(|ui| self.full(ui, study, document, commands));
            return;
        }
        if self.free != Free::default() {
            let fixed = Text::markup(fixed_values(document, self.free));
            ui.horizontal(|ui| widgets::body(ui, &fixed));
        }
        for row in arranged(ui.available_width(), self.free) {
            ui.scope(|ui| {
                ui.spacing_mut().item_spacing.x = 18.0;
                ui.columns(row.len(), |cells| {
                    for (ui, which) in cells.iter_mut().zip(&row) {
                        match which {
                            0 => self.start(ui, form, study, document),
                            3 => self.radius(ui, form, study, document, commands),
                            _ => self.term(ui, form, which - 1, document),
                        }
                    }
                });
            });
        }
    }

    fn full(
        &mut self,
        ui: &mut Ui,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        ui.spacing_mut().item_spacing.y = 2.0;
        self.start(ui, Form::Full, study, document);
        ui.add_space(3.0);
        ui.horizontal(|ui| {
            best_start(ui, study, commands);
            let key = match (document.irrational, study.orbit.parts()) {
                _ if !document.answers => "",
                (None, 1) => "▲ best",
                (None, ..=MOST_MARKED) => "▲ best    | hits a corner",
                (None, _) => "too many marks to show",
                _ => "",
            };
            widgets::aside(ui, &Text::markup(key));
        });
        ui.add_space(14.0);
        self.term(ui, Form::Full, 0, document);
        ui.add_space(4.0);
        self.term(ui, Form::Full, 1, document);
        // This line is always there, so that the slider below it never moves.
        let remark = match document.irrational {
            Some(slope) => format!("The slope is ${}$, in place of $p/q$.", slope.symbol()),
            None => sentences::reduction(document).unwrap_or_else(|| {
                let scaled = if document.lawn.is_square() {
                    "The"
                } else {
                    "Scaled to a square, the"
                };
                format!("{scaled} slope is $p/q = {}$.", document.slope())
            }),
        };
        ui.scope(|ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            widgets::aside(ui, &Text::markup(remark));
        });
        ui.add_space(14.0);
        self.radius(ui, Form::Full, study, document, commands);
        ui.add_space(3.0);
        ui.horizontal(|ui| {
            self.match_radius(ui, study, commands);
            let key = if self.following {
                "the slope follows $r$"
            } else if !document.answers {
                ""
            } else {
                "▲ covering radius $r_{cov}$"
            };
            widgets::aside(ui, &Text::markup(key));
        });
    }

    /// The two buttons that compact sliders leave out.
    pub fn shortcuts(&self, ui: &mut Ui, study: &Study, commands: &mut Vec<Command>) {
        best_start(ui, study, commands);
        self.match_radius(ui, study, commands);
    }

    fn match_radius(&self, ui: &mut Ui, study: &Study, commands: &mut Vec<Command>) {
        let is_known =
            study.covering_radius().is_some() && !self.following && study.document.answers;
        let button = widgets::button(ui, is_known, "$r = r_{cov}$");
        if button
            .on_hover_text("The largest blade that still misses something")
            .clicked()
        {
            commands.push(Command::MatchRadius);
        }
    }

    fn show(
        &self,
        ui: &mut Ui,
        form: Form,
        Control { key, text, slider }: Control<'_>,
        document: &mut Document,
    ) -> Option<SliderMove> {
        if form == Form::Compact {
            return widgets::compact_setting(ui, slider, key, text, document);
        }
        let is_shared = !self.own_keys.is_empty() && !self.own_keys.contains(&key);
        widgets::marked_setting(
            ui,
            slider.name,
            if is_shared { "both" } else { "" },
            key,
            text,
            document,
        );
        slider.ui(ui)
    }

    fn term(&mut self, ui: &mut Ui, form: Form, which: usize, document: &mut Document) {
        let (name, key) = [("Rise p", "p"), ("Run q", "q")][which];
        let value = [document.p, document.q][which];
        let top = self.terms[which].top(value);
        let slider = Slider {
            name,
            value: value as f64,
            range: 0.0..=top as f64,
            position: value as f64 / top as f64,
            marks: &[],
        };
        let motion = ui.scope(|ui| {
            if document.irrational.is_some() {
                ui.multiply_opacity(SET_ASIDE);
            }
            self.show(
                ui,
                form,
                Control {
                    key,
                    text: value.to_string(),
                    slider,
                },
                document,
            )
        });
        let mut terms = [document.p, document.q];
        terms[which] = match motion.inner {
            Some(SliderMove::Value(value)) => value.round() as u64,
            Some(SliderMove::To(position)) => (position * top as f64).round() as u64,
            Some(SliderMove::Steps(steps)) => value.saturating_add_signed(steps.into()),
            Some(SliderMove::Onto(_)) | None => return,
        }
        .clamp(u64::from(terms[1 - which] == 0), MAX_TERM);
        self.terms[which].seen = terms[which];
        document.set_fraction(terms[0], terms[1]);
    }

    fn start(&self, ui: &mut Ui, form: Form, study: &Study, document: &mut Document) {
        let parts = study.orbit.parts();
        let is_marked = document.answers && document.irrational.is_none() && parts <= MOST_MARKED;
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
        let marks: Vec<_> = (1..if is_marked { 2 * parts } else { 0 })
            .map(mark)
            .collect();
        let value = document.start.to_f64();
        let slider = Slider {
            name: "Start a",
            value,
            range: 0.0..=1.0,
            position: value,
            marks: &marks,
        };
        document.start = match self.show(
            ui,
            form,
            Control {
                key: "a",
                text: document.start.to_string(),
                slider,
            },
            document,
        ) {
            Some(SliderMove::Value(value)) => {
                Start::try_from(value).unwrap_or_else(|_| Start::near(value, parts))
            }
            Some(SliderMove::To(position)) => Start::near(position, parts),
            Some(SliderMove::Onto(mark)) => {
                Start::new(ratio(mark + 1, 2 * parts)).unwrap_or_else(|| document.start.clone())
            }
            Some(SliderMove::Steps(steps)) => scales::step_start(&document.start, parts, steps),
            None => return,
        };
    }

    fn radius(
        &self,
        ui: &mut Ui,
        form: Form,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        let scale = if self.following {
            RadiusScale::fixed(document.lawn)
        } else {
            RadiusScale::new(&study.orbit)
        };
        // A mark that moved with r would chase the pointer.
        let covering = study
            .covering_radius()
            .filter(|_| !self.following && document.answers);
        let marks: Vec<_> = covering
            .map(|covering| (scale.position(covering), Mark::Good))
            .into_iter()
            .collect();
        let value = document.radius.to_f64();
        let slider = Slider {
            name: "Blade radius r",
            value,
            range: 0.0..=scale.top,
            position: scale.position(value),
            marks: &marks,
        };
        document.radius = match self.show(
            ui,
            form,
            Control {
                key: "r",
                text: document.lawn.unit().map_or_else(
                    || document.radius.to_string(),
                    |unit| format!("{} {unit}", document.radius),
                ),
                slider,
            },
            document,
        ) {
            Some(SliderMove::Value(value)) => {
                Radius::try_from(value).unwrap_or_else(|_| scale.radius(0.0))
            }
            Some(SliderMove::To(position)) => scale.radius(position),
            Some(SliderMove::Onto(_)) => return commands.push(Command::MatchRadius),
            Some(SliderMove::Steps(steps)) => scales::step_radius(&document.radius, steps),
            None => return,
        };
    }
}

fn best_start(ui: &mut Ui, study: &Study, commands: &mut Vec<Command>) {
    let button = widgets::button(
        ui,
        study.document.irrational.is_none() && study.document.answers,
        "Best start",
    );
    if button
        .on_hover_text("The nearest start that needs the smallest blade")
        .clicked()
    {
        commands.push(Command::BestStart);
    }
}
