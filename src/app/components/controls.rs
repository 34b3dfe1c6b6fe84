//! The four sliders, each with a field for its exact value.

use egui::Ui;

use super::scales::{self, RadiusScale, TermScale};
use super::slider_set::{FIXED_LINE, SliderSet, arranged, fixed_values};
use crate::app::command::Command;
use crate::app::state::open::OpenDocument;
use crate::app::widgets::{self, Mark, Slider, SliderMove};
use crate::document::lesson::Variable;
use crate::document::{Choice, Document};
use crate::figure::Study;
use crate::figure::wording::{measures, parameters};
use crate::message::{Message, math, msg};
use crate::model::number::ratio;
use crate::model::{MAX_TERM, Radius, Start};

/// With more parts than this, the marks on the a slider would run together.
const MAX_MARKED: u64 = 40;
/// How strongly p and q show while a slope that never closes stands in their place.
const SET_ASIDE: f32 = 0.35;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SliderLayout {
    /// A name and a field over each slider, with buttons and keys to its marks.
    Full,
    /// One line to a slider.
    Compact,
}

/// What the slope is: one line, and on a rectangle a second with the heading.
fn slope_remarks(study: &Study, document: &Document) -> Vec<Message> {
    let slope = math(document.slope().symbol());
    let meaning = match document.slope().fraction() {
        None if document.heading.is_some() => msg!(
            "slope-from-heading",
            heading = measures::heading(&study.orbit)
        ),
        None => msg!("slope-irrational", slope),
        Some(_) if document.lawn.is_square() => msg!("slope-on-square", slope),
        Some((p, q)) => msg!(
            "slope-on-rectangle",
            rise = msg!("slope-rise", p),
            run = msg!("slope-run", q)
        ),
    };
    let mut lines = vec![parameters::reduction(document).unwrap_or(meaning)];
    if !document.lawn.is_square() {
        let heading = measures::heading(&study.orbit).in_words();
        let line = (document.answers && document.heading.is_none())
            .then(|| msg!("slope-heading", heading));
        lines.push(line.unwrap_or_default());
    }
    lines
}

/// The sliders of the active panel, for one frame.
pub struct Controls<'a> {
    sliders: SliderSet,
    terms: &'a mut [TermScale; 2],
    /// Whether the slope changes with r.
    following: bool,
    /// What two panels do not share. It is empty where there is only one.
    own_keys: Vec<&'static str>,
}

/// A slider with its field.
struct Control<'a> {
    key: &'static str,
    text: String,
    slider: Slider<'a>,
}

impl<'a> Controls<'a> {
    pub fn new(open: &OpenDocument, sliders: SliderSet, terms: &'a mut [TermScale; 2]) -> Self {
        Self {
            sliders,
            terms,
            following: open.follows_radius(),
            own_keys: open.document.own_keys().to_vec(),
        }
    }

    pub fn ui(
        &mut self,
        ui: &mut Ui,
        layout: SliderLayout,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        if layout == SliderLayout::Full {
            ui.scope(|ui| self.full(ui, study, document, commands));
            return;
        }
        if self.sliders.are_others_fixed {
            let fixed = fixed_values(document, self.sliders.shown);
            let size = egui::vec2(
                ui.available_width(),
                FIXED_LINE - ui.spacing().item_spacing.y,
            );
            let (_, line) = ui.allocate_space(size);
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
                            0 => self.start(ui, layout, study, document),
                            3 => self.radius(ui, layout, study, document, commands),
                            _ => self.term(ui, layout, which - 1, document),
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
        self.full_start(ui, study, document, commands);
        self.full_slope(ui, study, document);
        self.full_radius(ui, study, document, commands);
    }

    fn full_start(
        &self,
        ui: &mut Ui,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        self.start(ui, SliderLayout::Full, study, document);
        ui.add_space(3.0);
        ui.horizontal(|ui| {
            best_start(ui, study, commands);
            let key = match (document.never_closes(), study.orbit.parts()) {
                _ if !document.answers => Message::EMPTY,
                (false, 1) => msg!("slider-mark-best"),
                (false, ..=MAX_MARKED) => msg!("slider-mark-best-and-singular"),
                (false, _) => msg!("slider-too-many-marks"),
                _ => Message::EMPTY,
            };
            widgets::small_text(ui, key);
        });
        ui.add_space(12.0);
    }

    fn full_slope(&mut self, ui: &mut Ui, study: &Study, document: &mut Document) {
        self.term(ui, SliderLayout::Full, 0, document);
        ui.add_space(4.0);
        self.term(ui, SliderLayout::Full, 1, document);
        ui.scope(|ui| {
            // The lines never wrap, so that the slider below them never moves.
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            for line in slope_remarks(study, document) {
                widgets::small_text(ui, line);
            }
        });
        ui.add_space(12.0);
    }

    fn full_radius(
        &self,
        ui: &mut Ui,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        self.radius(ui, SliderLayout::Full, study, document, commands);
        ui.add_space(3.0);
        ui.horizontal(|ui| {
            self.match_radius(ui, study, commands);
            let key = if self.following {
                msg!("slider-slope-follows")
            } else if !document.answers {
                Message::EMPTY
            } else {
                msg!("slider-mark-covering-radius")
            };
            widgets::small_text(ui, key);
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
        let button = widgets::button(ui, is_known, math("r = r_{cov}"));
        if button
            .on_hover_text(msg!("slider-match-radius-tip"))
            .clicked()
        {
            commands.push(Command::MatchRadius);
        }
    }

    fn show(
        &self,
        ui: &mut Ui,
        layout: SliderLayout,
        Control { key, text, slider }: Control<'_>,
        document: &mut Document,
    ) -> Option<SliderMove> {
        if layout == SliderLayout::Compact {
            return widgets::compact_setting(ui, slider, key, text, document);
        }
        let is_shared = !self.own_keys.is_empty() && !self.own_keys.contains(&key);
        widgets::marked_setting(
            ui,
            &slider.name,
            is_shared.then_some(msg!("slider-shared")),
            key,
            text,
            document,
        );
        slider.ui(ui)
    }

    fn term(&mut self, ui: &mut Ui, layout: SliderLayout, which: usize, document: &mut Document) {
        let variable = [Variable::P, Variable::Q][which];
        let name = variable.label();
        let key = variable.name();
        let value = document.terms()[which];
        let top = self.terms[which].top(value);
        let slider = Slider {
            name,
            value: value as f64,
            text: value.to_string(),
            range: 0.0..=top as f64,
            position: value as f64 / top as f64,
            marks: &[],
        };
        let motion = ui.scope(|ui| {
            if document.never_closes() {
                ui.multiply_opacity(SET_ASIDE);
            }
            self.show(
                ui,
                layout,
                Control {
                    key,
                    text: value.to_string(),
                    slider,
                },
                document,
            )
        });
        let mut terms = document.terms();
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

    fn start(&self, ui: &mut Ui, layout: SliderLayout, study: &Study, document: &mut Document) {
        let parts = study.orbit.parts();
        let is_marked = document.answers && !document.never_closes() && parts <= MAX_MARKED;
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
            name: Variable::A.label(),
            text: document.start.to_string(),
            value,
            range: 0.0..=1.0,
            position: value,
            marks: &marks,
        };
        document.start = match self.show(
            ui,
            layout,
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
        layout: SliderLayout,
        study: &Study,
        document: &mut Document,
        commands: &mut Vec<Command>,
    ) {
        let scale = if self.following {
            RadiusScale::usual(document.lawn)
        } else {
            RadiusScale::reaching(&study.orbit)
        };
        // While the slope follows r, the covering radius moves with the slider, so it is not marked.
        let covering = study
            .covering_radius()
            .filter(|_| !self.following && document.answers && study.view().shows_orbit());
        let marks: Vec<_> = covering
            .map(|covering| (scale.position(covering), Mark::Threshold))
            .into_iter()
            .collect();
        let value = document.radius.to_f64();
        let slider = Slider {
            name: Variable::R.label(),
            text: document.radius.to_string(),
            value,
            range: 0.0..=scale.top,
            position: scale.position(value),
            marks: &marks,
        };
        document.radius = match self.show(
            ui,
            layout,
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
                Radius::try_from(value).unwrap_or_else(|_| scale.radius(0.0, None))
            }
            Some(SliderMove::To(position)) => scale.radius(position, covering),
            Some(SliderMove::Onto(_)) => return commands.push(Command::MatchRadius),
            Some(SliderMove::Steps(steps)) => scales::step_radius(&document.radius, steps),
            None => return,
        };
    }
}

fn best_start(ui: &mut Ui, study: &Study, commands: &mut Vec<Command>) {
    let button = widgets::button(ui, study.document.answers, msg!("command-best-start"));
    if button
        .on_hover_text(msg!("slider-best-start-tip"))
        .clicked()
    {
        commands.push(Command::BestStart);
    }
}
