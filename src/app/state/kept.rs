//! The lessons that outlast a restart: the one being made, and the one being shown with its place.

use std::sync::Arc;

use super::draft::LessonDraft;
use super::session::LessonSession;
use crate::app::platform::Memory;
use crate::document::Contents;
use crate::document::lesson::Lesson;

const DRAFT: &str = "lesson.toml";
const SHOWN: &str = "shown.toml";
const PLACE: &str = "place.txt";
/// What a remembered draft starts with when its own file has all of it.
const IS_SAVED: &str = "# saved\n";

/// What was last stored, so that only a change is.
#[derive(Default)]
pub struct Kept {
    draft: (Option<Arc<Lesson>>, bool),
    pub shown: Option<Arc<Lesson>>,
    pub place: Option<usize>,
}

impl Kept {
    /// With the draft, and a notice if that was damaged. It is then set aside, and not overwritten.
    pub fn recall(memory: &mut Memory) -> (Self, LessonDraft, Option<String>) {
        let read =
            |text: &str| Contents::from_toml(text).map(|contents| Arc::new(contents.into_lesson()));
        let (mut draft, mut trouble) = (LessonDraft::default(), None);
        if let Some(text) = memory.read(DRAFT) {
            match read(&text) {
                Ok(lesson) if text.starts_with(IS_SAVED) => {
                    draft = LessonDraft::opened(lesson, None)
                }
                Ok(lesson) => draft.lesson = Some(lesson),
                Err(error) => {
                    let fate = memory.set_aside(DRAFT);
                    trouble = Some(format!(
                        "The remembered lesson could not be read, and was {fate} ({error})."
                    ));
                }
            }
        }
        let kept = Self {
            draft: (draft.lesson.clone(), draft.is_unsaved()),
            shown: memory.read(SHOWN).and_then(|text| read(&text).ok()),
            place: memory.read(PLACE).and_then(|text| text.trim().parse().ok()),
        };
        (kept, draft, trouble)
    }

    pub fn keep(&mut self, memory: &mut Memory, draft: &LessonDraft, run: Option<&LessonSession>) {
        let now = (draft.lesson.clone(), draft.is_unsaved());
        if now != self.draft {
            let mark = if now.1 { "" } else { IS_SAVED };
            memory.write(
                DRAFT,
                now.0
                    .as_ref()
                    .map(|lesson| format!("{mark}{}", lesson.to_toml())),
            );
        }
        let (shown, place) = run.map(|run| (run.lesson.clone(), run.place)).unzip();
        if shown != self.shown {
            memory.write(SHOWN, shown.as_ref().map(|lesson| lesson.to_toml()));
        }
        if place != self.place {
            memory.write(PLACE, place.map(|place| format!("{place}\n")));
        }
        *self = Self {
            draft: now,
            shown,
            place,
        };
    }
}
