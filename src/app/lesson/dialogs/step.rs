//! The text and the goal of a step, beside the slide that they make.

use std::sync::Arc;

use egui::{Align, Layout, TextEdit, Ui, vec2};

use crate::app::dialogs::{Dialog, Request, two_parts};
use crate::app::platform::Job;
use crate::app::render::scene_image::SceneImage;
use crate::app::state::draft::LessonDraft;
use crate::app::widgets;
use crate::document::lesson::{Goal, MAX_TEXT, Passage, Step, Variable};
use crate::document::{Choice, Document};
use crate::figure::lesson::{check_passage, deck};
use crate::figure::{StepText, Study};
use crate::message::{Message, msg};

/// The width of the form. With less than as much again, the slide stands under it.
const FORM: f32 = 420.0;
/// What stands in the empty box of each [`Passage`].
static HINTS: [Message; 4] = [
    msg!("step-title-hint"),
    msg!("step-note-hint"),
    msg!("step-question-hint"),
    msg!("step-answer-hint"),
];

/// What has been typed in the dialog, with its preview.
#[derive(Default)]
struct StepDialog {
    /// As they are typed, which the step may refuse.
    texts: [String; 4],
    wants_focus: bool,
    with_answer: bool,
    slide: SceneImage<(Arc<Step>, bool)>,
    /// The exercise that was last tried, with its text left out, and what came of that.
    tried: Option<Step>,
    trial: Option<Job<Option<Message>>>,
    warning: Option<Message>,
}

/// The dialog for the draft's current step, which is `step`.
pub fn dialog(step: &Step) -> Dialog {
    let mut state = StepDialog {
        texts: std::array::from_fn(|index| step.text(Passage::ALL[index].0).into()),
        wants_focus: true,
        ..StepDialog::default()
    };
    Dialog::new(msg!("dialog-title-step"), 980.0, move |ui, inputs| {
        state.ui(ui, inputs.draft)
    })
}

impl StepDialog {
    fn ui(&mut self, ui: &mut Ui, draft: &mut LessonDraft) -> Option<Request> {
        let old = draft.step()?.clone();
        let number = draft.current + 1;
        let mut step = Step::clone(&old);

        let is_stacked = ui.available_width() < 1.7 * FORM;
        let done = two_parts(ui, is_stacked, |ui| {
            ui.vertical(|ui| {
                ui.set_width(ui.available_width().min(if is_stacked {
                    f32::INFINITY
                } else {
                    FORM
                }));
                self.passages(ui, &mut step);
            });
            ui.add_space(12.0);
            let right = ui.vertical(|ui| {
                self.slide(ui, &old, number);
                self.goal(ui, &mut step);
                self.foot(ui, &step)
            });
            right.inner
        });

        if step != *old {
            *draft.step_mut()? = step;
            ui.ctx().request_repaint();
        }
        done.then_some(Request::Close)
    }

    fn passages(&mut self, ui: &mut Ui, step: &mut Step) {
        for (index, (passage, _, label)) in Passage::ALL.iter().enumerate() {
            ui.weak(label);
            let text = &mut self.texts[index];
            let edit = if *passage == Passage::Title {
                TextEdit::singleline(text).align(egui::Align2::LEFT_CENTER)
            } else {
                TextEdit::multiline(text).desired_rows(3)
            };
            let response = widgets::text_area(
                ui,
                label,
                edit.hint_text(&HINTS[index]).desired_width(f32::INFINITY),
            );
            widgets::focus_once(ui, &response, &mut self.wants_focus);
            self.with_answer |= *passage == Passage::Answer && response.gained_focus();

            let typed = &self.texts[index];
            // Of a text that is too long, the step keeps as much as it may.
            let kept: String = typed.chars().take(MAX_TEXT).collect();
            let taken = step
                .set_text(*passage, &kept)
                .and_then(|()| step.set_text(*passage, typed));

            // Under the box stands the mistake in the text, or else its formulas as they will look.
            ui.scope(|ui| {
                if let Err(error) = taken.and_then(|()| check_passage(step, *passage)) {
                    widgets::problem(ui, &error.sentence());
                } else {
                    let set = &StepText::of(step).passages[index];
                    for paragraph in set
                        .iter()
                        .filter(|text| text.spans.iter().any(|(face, _)| face.is_maths()))
                    {
                        widgets::body(ui, paragraph);
                    }
                }
            });
        }
    }

    fn slide(&mut self, ui: &mut Ui, step: &Arc<Step>, number: usize) {
        let width = ui.available_width();
        let pixels = (width * ui.ctx().pixels_per_point()).clamp(16.0, 2000.0) as u32;
        self.slide.update(
            ui.ctx(),
            &(step.clone(), self.with_answer),
            async move |(step, with_answer), pace| {
                let answers = if step.is_question() {
                    with_answer
                } else {
                    step.picture.answers
                };
                let study = Study::new(Document {
                    answers,
                    ..step.picture.clone()
                });
                let draw = || deck::slides(&step, &study, number, pixels).swap_remove(0);
                Ok((study.drawn(usize::MAX, pace, draw).await, ()))
            },
        );

        self.slide.preview(ui, vec2(width, width * 9.0 / 16.0));
        ui.add_enabled(
            step.is_question(),
            egui::Checkbox::new(&mut self.with_answer, msg!("step-preview-with-the-answer")),
        );
    }

    fn goal(&mut self, ui: &mut Ui, step: &mut Step) {
        ui.weak(msg!("step-goal"));
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            ui.selectable_value(&mut step.goal, None, msg!("step-no-goal"));
            for (goal, _, label) in Goal::ALL {
                ui.selectable_value(&mut step.goal, Some(*goal), label);
            }
        });

        ui.weak(msg!("step-free-sliders"));
        ui.horizontal_wrapped(|ui| {
            for (variable, _, label) in Variable::ALL {
                ui.checkbox(&mut step.free.0[*variable as usize], label);
            }
        });

        // Whenever the exercise changes, a job finds out whether it can be solved.
        let mut exercise = Step::of(step.picture.clone());
        exercise.goal = step.goal;
        exercise.free = step.free;
        if self.tried.as_ref() != Some(&exercise) {
            self.tried = Some(exercise.clone());
            self.warning = None;
            self.trial = Some(Job::start(ui.ctx(), async move |_| Ok(exercise.warning())));
        }
        if let Some(Ok(warning)) = Job::finished(&mut self.trial) {
            self.warning = warning;
        }
    }

    /// The last line. It is as tall whatever it says, so that nothing moves under the pointer.
    fn foot(&self, ui: &mut Ui, step: &Step) -> bool {
        let row = ui.allocate_ui_with_layout(
            vec2(ui.available_width(), 40.0),
            Layout::right_to_left(Align::Center),
            |ui| {
                let is_done = ui.add(widgets::primary(ui, msg!("step-done"))).clicked();
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    match &self.warning {
                        Some(warning) => widgets::problem(ui, warning),
                        None if step.goal.is_some() && self.trial.is_none() => {
                            _ = ui.small(msg!("step-solvable"));
                        }
                        None => {}
                    }
                });
                is_done
            },
        );
        row.inner
    }
}
