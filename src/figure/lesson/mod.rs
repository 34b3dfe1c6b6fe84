//! A lesson's words, set: for one step in the window, for a deck of slides and for a worksheet.

pub mod deck;
pub mod record;
pub mod worksheet;

use super::text::{paragraphs, passage, unbundled};
use super::wording::marks;
use super::wording::measures::READABLE;
use super::{StepText, Text, check_own_text};
use crate::document::lesson::{Lesson, Passage, Step, Variable};
use crate::document::{Choice, Contents, Document};
use crate::error::{Error, Result};
use crate::message::{Message, math, msg};

fn set(step: &Step, which: Passage) -> Result<Vec<Text>> {
    passage(&which.noun(), step.text(which).trim())
}

/// Refuses a text with a mistake in a formula, or with a character that no font has.
pub fn check_passage(step: &Step, which: Passage) -> Result<()> {
    set(step, which)?.iter().try_for_each(Text::check)
}

/// The same for every text of a lesson. An error names its step and its line.
pub fn check(lesson: &Lesson) -> Result<()> {
    passage(&msg!("name-lesson-title"), &lesson.title)?
        .iter()
        .try_for_each(Text::check)?;
    for (index, step) in lesson.steps.iter().enumerate() {
        let in_step = |error: Error| error.in_step(index + 1);
        for (which, ..) in Passage::ALL {
            check_passage(step, *which).map_err(|error| match step.line(*which) {
                Some(line) => in_step(error.at_line(line)),
                None => in_step(error),
            })?;
        }
        check_own_text(&step.picture).map_err(in_step)?;
    }
    Ok(())
}

/// A warning about the first text that a web page cannot show. It has only the bundled fonts.
pub fn warning_for_page(lesson: &Lesson) -> Option<Message> {
    if let Some(characters) = unbundled(&title(&lesson.title)) {
        return Some(msg!(
            "hand-out-lacks-font",
            place = msg!("name-lesson-title"),
            characters
        ));
    }

    for (index, step) in lesson.steps.iter().enumerate() {
        let caption = Text::verbatim(step.picture.caption.own().unwrap_or_default());
        let texts = StepText::of(step).passages.into_iter().flatten();
        let labels = step.picture.marks.iter().flat_map(marks::label);
        let mut texts = texts.chain([caption]).chain(labels);
        if let Some(characters) = texts.find_map(|text| unbundled(&text)) {
            let place = msg!("name-step", number = index + 1);
            return Some(msg!("hand-out-lacks-font", place, characters));
        }
    }
    None
}

/// What to tell whoever opens a lesson with such a mistake. The window shows that text as it was typed.
pub fn first_mistake(contents: &Contents) -> Option<Message> {
    let Contents::Lesson(lesson) = contents else {
        return None;
    };
    check(lesson).err().map(|error| error.sentence())
}

/// The title of a lesson or of a step, on one line.
pub fn title(source: &str) -> Text {
    let source = source.trim().replace('\n', " ");
    let mut title = Text::default();
    for part in passage(&Message::default(), &source)
        .or_else(|_| paragraphs(&source, false))
        .unwrap_or_default()
    {
        title.append(&part);
    }
    title
}

/// Where the free sliders of `step` stand in `solved`.
pub fn solution(step: &Step, solved: &Document) -> Message {
    let [a, slope, r] = super::wording::parameters::values(solved, 2 * READABLE);
    let posed = &step.picture;
    let moved = [
        (a, solved.start != posed.start),
        (slope, solved.slope() != posed.slope()),
        (r, solved.radius != posed.radius),
    ];
    let moved: Vec<Message> = moved
        .into_iter()
        .filter(|(_, is_moved)| *is_moved)
        .map(|(text, _)| text)
        .collect();
    if moved.is_empty() {
        return msg!("lesson-already-solved");
    }
    msg!("lesson-solution", values = Message::and_list(moved))
}

impl StepText {
    /// A text with a mistake in a formula is shown as it was typed.
    pub fn of(step: &Step) -> Self {
        let mut passages =
            [Passage::Title, Passage::Note, Passage::Ask, Passage::Answer].map(|which| {
                set(step, which)
                    .or_else(|_| paragraphs(step.text(which), false))
                    .unwrap_or_default()
            });

        let [title, _, ask, _] = &mut passages;
        *title = title.drain(..).map(Text::strong).collect();
        if ask.is_empty()
            && let Some(goal) = step.goal
        {
            ask.push(Text::from(goal.question()));
        }

        Self {
            passages,
            ..Self::default()
        }
    }

    /// The same for paper, where nothing shows which sliders are free and there is no button for a solution.
    fn printed(step: &Step, with_answer: bool) -> Self {
        let mut text = Self::of(step);
        let Some(goal) = step.goal else { return text };
        let free: Vec<Message> = step.free.keys().map(math).collect();
        if (1..Variable::ALL.len()).contains(&free.len()) {
            let line = msg!("lesson-change-only", sliders = Message::and_list(free));
            text.passages[Passage::Ask as usize].push(Text::from(line));
        }

        if with_answer && let Some(solved) = goal.solution(&step.picture, step.free) {
            text.passages[Passage::Answer as usize].push(Text::from(solution(step, &solved)));
        }
        text
    }
}
