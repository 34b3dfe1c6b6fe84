//! What a step of a lesson adds to a presentation: its text, its sliders and its buttons.

use super::progress;
use super::session::LessonSession;
use crate::app::command::{Command, LessonCommand};
use crate::app::components::SliderSet;
use crate::app::visualizer::{FootButton, Slide, Visualizer};
use crate::document::Document;
use crate::document::lesson::{FreeSliders, Step};
use crate::figure::PageKind;
use crate::message::{Message, msg};

/// Makes `slide` that of the session's step.
pub fn add_step(
    slide: &mut Slide,
    session: &LessonSession,
    is_handout: bool,
    visualizer: &Visualizer,
) {
    let step = session.step();
    slide.kind = PageKind::Step(session.text.clone().into());
    slide.free = step.free;
    // The stop of a step is the teacher's.
    slide.shows_stop = false;
    slide.sliders = sliders(step, slide.sliders.is_some(), visualizer);
    if let Some(paint) = progress::marks(session) {
        slide.marks = Some(Box::new(paint));
    }

    let buttons = &mut slide.buttons;
    buttons.question = question_buttons(step, visualizer.editor.document(), buttons.is_phone);
    if step.goal.is_some() {
        buttons.sliders = None;
    }
    // A student's page has no Edit button, which would show the answers.
    let edit = FootButton::new(msg!("present-edit-this-lesson"), LessonCommand::Edit);
    buttons.lesson = (!is_handout).then_some(edit.labelled(msg!("present-edit")));

    let (number, count) = (session.step_index + 1, session.lesson.steps.len());
    buttons.previous.is_enabled = number > 1;
    buttons.place = Some(place_button(number, count, buttons.is_phone));
    // After a student's last step comes the summary.
    buttons.next.is_enabled = number < count || session.saved.is_some();
}

/// The sliders that a step leaves free. An exercise always has them. Where they start hidden, a step still has those
/// that its text names.
fn sliders(step: &Step, are_wanted: bool, visualizer: &Visualizer) -> Option<SliderSet> {
    let are_others_fixed = step.free != FreeSliders::default();
    let all = if are_others_fixed || step.goal.is_some() {
        SliderSet {
            shown: step.free,
            are_others_fixed,
            ..visualizer.slider_set()
        }
    } else {
        visualizer.slider_set()
    };
    if are_wanted || step.goal.is_some() {
        return Some(all);
    }

    let named = step.mentioned_sliders();
    let shown = FreeSliders(std::array::from_fn(|which| {
        named.0[which] && all.shown.0[which] && all.used.0[which]
    }));
    let are_shown = visualizer.wants_sliders().is_none() && shown.0.contains(&true);
    are_shown.then_some(SliderSet {
        shown,
        are_others_fixed: false,
        ..all
    })
}

fn place_button(step: usize, count: usize, is_phone: bool) -> FootButton {
    let label = if is_phone {
        Message::verbatim(format!("{step}/{count}"))
    } else {
        msg!("present-place", step, count)
    };
    let name = msg!("present-place-name", step, count);
    FootButton::new(name, LessonCommand::Overview).labelled(label)
}

fn question_buttons(step: &Step, document: &Document, is_phone: bool) -> Vec<FootButton> {
    if step.goal.is_some() {
        return vec![
            FootButton::new(msg!("present-check"), LessonCommand::Check),
            FootButton::new(msg!("present-show-me"), LessonCommand::ShowMe),
        ];
    }

    let name = if document.answers {
        msg!("present-hide-the-answer")
    } else {
        msg!("present-show-the-answer")
    };
    let mut reveal = FootButton::new(name, Command::Answers);
    if is_phone {
        reveal = reveal
            .labelled(msg!("text-label-answer"))
            .selected(document.answers);
    }
    if !step.is_question() {
        return Vec::from_iter((!step.picture.answers).then_some(reveal));
    }

    let name = msg!("present-reset-the-picture");
    let mut reset = FootButton::new(name, LessonCommand::ResetPicture);
    reset.is_enabled = !step.picture.all_mow_like(document);
    vec![reveal, reset.labelled(msg!("present-reset"))]
}
