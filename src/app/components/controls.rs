//! The four sliders, each with a field for its exact value.

use egui::Ui;

use super::scales::{self, RadiusScale, TermScale};
use super::slider_set::{FIXED_LINE, SliderSet, arranged, fixed_values};
use super::slope;
use crate::app::command::Command;
use crate::app::state::open::OpenDocument;
use crate::app::widgets::{self, SettingRow, Slider, SliderMark, SliderMove, SweepButton};
use crate::document::lesson::Variable;
use crate::document::{Animation, Choice, Document};
use crate::figure::Study;
use crate::message::{Message, math, msg};
use crate::model::number::ratio;
use crate::model::{MAX_TERM, Radius, Start};

/// With more parts than this, the marks on the a slider would run together.
const MAX_MARKED: u64 = 40;

/// How much room the sliders take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SliderLayout {
    /// A name and a field over each slider, with buttons and keys to its marks.
    Full,
    /// One line to a slider.
    Compact,
    /// The same with no buttons to sweep, at the foot of a slide.
    OnSlide,
}

/// The sliders of the active panel, for one frame.
pub struct Controls<'a> {
    layout: SliderLayout,
    sliders: SliderSet,
    terms: &'a mut [TermScale; 2],
    commands: &'a mut Vec<Command>,
    /// Whether the slope changes with r.
    following: bool,
    sweep: Option<Animation>,
    /// What two panels do not share. It is empty where there is only one.
    own_keys: Vec<&'static str>,
}

/// The marks of the a slider for a side of so many `parts`: a best start in the middle of each, and a singular one
/// between them.
fn start_marks(parts: u64) -> Vec<(f64, SliderMark)> {
    let marks = (1..2 * parts).map(|half| {
        let kind = if half % 2 == 1 {
            SliderMark::Good
        } else {
            SliderMark::Singular
        };
        (half as f64 / (2 * parts) as f64, kind)
    });
    marks.collect()
}

impl<'a> Controls<'a> {
    pub fn new(
        open: &OpenDocument,
        layout: SliderLayout,
        sliders: SliderSet,
        terms: &'a mut [TermScale; 2],
        commands: &'a mut Vec<Command>,
    ) -> Self {
        Self {
            layout,
            sliders,
            terms,
            commands,
            following: open.follows_radius(),
            sweep: open.player.sweep(),
            own_keys: open.document.own_keys().to_vec(),
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, study: &Study, document: &mut Document) {
        if self.layout == SliderLayout::Full {
            ui.scope(|ui| self.full(ui, study, document));
        } else {
            self.compact(ui, study, document);
        }
    }

    fn compact(&mut self, ui: &mut Ui, study: &Study, document: &mut Document) {
        if self.sliders.are_others_fixed {
            let fixed = fixed_values(document, self.sliders.shown);
            let height = FIXED_LINE - ui.spacing().item_spacing.y;
            let (_, line) = ui.allocate_space(egui::vec2(ui.available_width(), height));
            let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(line));
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            widgets::body(ui, &fixed);
        }

        for row in arranged(ui.available_width(), self.sliders.shown) {
            ui.scope(|ui| {
                ui.spacing_mut().item_spacing.x = 18.0;
                ui.columns(row.len(), |cells| {
                    for (ui, which) in cells.iter_mut().zip(&row) {
                        match which {
                            0 => self.start(ui, study, document),
                            3 => self.radius(ui, study, document),
                            _ => self.term(ui, which - 1, document),
                        }
                    }
                });
            });
        }
    }

    /// Each of its rows has one height whatever it says, so that no slider ever moves.
    fn full(&mut self, ui: &mut Ui, study: &Study, document: &mut Document) {
        ui.spacing_mut().item_spacing.y = 2.0;

        self.start(ui, study, document);
        ui.add_space(3.0);
        ui.horizontal(|ui| {
            self.best_start(ui, study);
            widgets::small_text(ui, key_to_start_marks(study));
        });
        ui.add_space(10.0);

        self.term(ui, 0, document);
        self.term(ui, 1, document);
        slope::field(ui, document);
        ui.add_space(12.0);

        self.radius(ui, study, document);
        ui.add_space(3.0);
        ui.horizontal(|ui| {
            self.match_radius(ui, study);
            if self.marked_radius(study).is_some() {
                widgets::small_text(ui, msg!("slider-mark-covering-radius"));
            }
        });
    }

    /// The two buttons that compact sliders leave out.
    pub fn shortcuts(&mut self, ui: &mut Ui, study: &Study) {
        self.best_start(ui, study);
        self.match_radius(ui, study);
    }

    fn best_start(&mut self, ui: &mut Ui, study: &Study) {
        let button = widgets::button(ui, study.document.answers, msg!("command-best-start"));
        if button
            .on_hover_text(msg!("slider-best-start-tip"))
            .clicked()
        {
            self.commands.push(Command::BestStart);
        }
    }

    /// While the slope follows r, the covering radius runs ahead of r. The button then gives way to one that ends that.
    fn match_radius(&mut self, ui: &mut Ui, study: &Study) {
        if self.following {
            let remover = msg!("slider-stop-following");
            if widgets::tag(ui, msg!("slider-slope-follows"), Some(&remover)) {
                self.commands.push(Command::FollowRadius(false));
            }
            return;
        }

        let is_known = study.covering_radius().is_some() && study.document.answers;
        let button = widgets::button(ui, is_known, math("r = r_{cov}"));
        if button
            .on_hover_text(msg!("slider-match-radius-tip"))
            .clicked()
        {
            self.commands.push(Command::MatchRadius);
        }
    }

    /// Shows the slider of a `variable`, with `value` in its field.
    fn show(
        &mut self,
        ui: &mut Ui,
        variable: Variable,
        value: String,
        slider: Slider<'_>,
        document: &mut Document,
    ) -> Option<SliderMove> {
        let key = variable.name();
        let is_shared = !self.own_keys.is_empty() && !self.own_keys.contains(&key);
        let stands_in =
            matches!(variable, Variable::P | Variable::Q) && document.shows_nearby_terms();

        let can_sweep = self.layout != SliderLayout::OnSlide;
        let (name, animation, command) = match variable {
            Variable::A => (
                msg!("player-sweep-a"),
                Animation::SweepA,
                Command::SweepStart,
            ),
            _ => (
                msg!("player-sweep-r"),
                Animation::SweepR,
                Command::SweepRadius,
            ),
        };
        let has_sweep = can_sweep && matches!(variable, Variable::A | Variable::R);

        let row = SettingRow {
            remark: is_shared.then_some(msg!("slider-shared")),
            is_dimmed: stands_in || !self.sliders.used.has(variable),
            sweep: has_sweep.then_some(SweepButton {
                name,
                is_running: self.sweep == Some(animation),
            }),
            ..SettingRow::new(variable.label(), key, value)
        };
        let input = match self.layout {
            SliderLayout::Full => row.over_slider(ui, slider, document),
            _ => row.beside_slider(ui, slider, can_sweep, document),
        };

        if input.toggles_sweep {
            self.commands.push(command);
        }
        input.motion
    }

    fn term(&mut self, ui: &mut Ui, which: usize, document: &mut Document) {
        let variable = [Variable::P, Variable::Q][which];
        let value = document.terms()[which];
        let top = self.terms[which].top(value);
        let slider = Slider {
            name: variable.label(),
            value: value as f64,
            text: value.to_string(),
            range: 0.0..=top as f64,
            position: value as f64 / top as f64,
            marks: &[],
        };

        let wanted = match self.show(ui, variable, value.to_string(), slider, document) {
            Some(SliderMove::Value(value)) => value.round() as u64,
            Some(SliderMove::To(position)) => (position * top as f64).round() as u64,
            Some(SliderMove::Steps(steps)) => value.saturating_add_signed(steps.into()),
            Some(SliderMove::Onto(_)) | None => return,
        };

        let mut terms = document.terms();
        terms[which] = wanted.clamp(u64::from(terms[1 - which] == 0), MAX_TERM);
        self.terms[which].seen = terms[which];
        document.set_fraction(terms[0], terms[1]);
    }

    fn start(&mut self, ui: &mut Ui, study: &Study, document: &mut Document) {
        let parts = study.orbit.parts();
        let is_marked = document.answers && !document.never_closes() && parts <= MAX_MARKED;
        let marks = if is_marked {
            start_marks(parts)
        } else {
            Vec::new()
        };

        let value = document.start.to_f64();
        let text = document.start.to_string();
        let slider = Slider {
            name: Variable::A.label(),
            text: text.clone(),
            value,
            range: 0.0..=1.0,
            position: value,
            marks: &marks,
        };

        document.start = match self.show(ui, Variable::A, text, slider, document) {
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

    /// The covering radius, if the r slider marks it. While the slope follows r, it would move with the handle.
    fn marked_radius(&self, study: &Study) -> Option<f64> {
        let is_marked = !self.following && study.document.answers && study.view().shows_orbit();
        if is_marked {
            study.covering_radius()
        } else {
            None
        }
    }

    fn radius(&mut self, ui: &mut Ui, study: &Study, document: &mut Document) {
        // A path that r or the map chooses must not change the scale.
        let scale = if self.following || document.has_found_stop() {
            RadiusScale::usual(document.lawn)
        } else {
            RadiusScale::reaching(&study.orbit)
        };
        let covering = self.marked_radius(study);
        let marks = Vec::from_iter(covering.map(|at| (scale.position(at), SliderMark::Threshold)));

        let value = document.radius.to_f64();
        let slider = Slider {
            name: Variable::R.label(),
            text: document.radius.to_string(),
            value,
            range: 0.0..=scale.top,
            position: scale.position(value),
            marks: &marks,
        };
        let with_unit = match document.lawn.unit() {
            Some(unit) => format!("{} {unit}", document.radius),
            None => document.radius.to_string(),
        };

        document.radius = match self.show(ui, Variable::R, with_unit, slider, document) {
            Some(SliderMove::Value(value)) => {
                Radius::try_from(value).unwrap_or_else(|_| scale.radius(0.0, None))
            }
            Some(SliderMove::To(position)) => scale.radius(position, covering),
            Some(SliderMove::Onto(_)) => return self.commands.push(Command::MatchRadius),
            Some(SliderMove::Steps(steps)) => scales::step_radius(&document.radius, steps),
            None => return,
        };
    }
}

/// What the marks on the a slider mean.
fn key_to_start_marks(study: &Study) -> Message {
    if !study.document.answers || study.document.never_closes() {
        return Message::EMPTY;
    }

    match study.orbit.parts() {
        1 => msg!("slider-mark-best"),
        ..=MAX_MARKED => msg!("slider-mark-best-and-singular"),
        _ => msg!("slider-too-many-marks"),
    }
}
