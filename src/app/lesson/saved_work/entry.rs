//! How work on one exercise is stored, and how it is told whose work that is.
//!
//! Each set of numbers has one stored text, `work-on-FINGERPRINT.txt`. Several lessons, or several steps of one, may
//! use the same numbers, so the text has a line for each: three fingerprints of the [`Owner`], and the [`Attempt`].
//! Stored work depends on every fingerprint here, so none of them may change.

use std::fmt::Write;

use crate::document::lesson::{Attempt, Lesson, Passage, Step};
use crate::document::{Choice, Document};

/// How the name of each stored text begins.
const PREFIX: &str = "work-on-";

/// FNV-1a. The standard library's hash may change from one release to the next.
pub fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    })
}

/// All that decides what is mown in a picture.
pub fn numbers(picture: &Document) -> String {
    let values = ["lawn", "a", "r", "segments", "length", "beside"]
        .map(|key| picture.get(key).ok().flatten().unwrap_or_default());
    format!("{};{}", picture.slope(), values.join(";"))
}

/// The name of the text that holds the work on a step.
fn name_for(step: &Step) -> String {
    let goal = step.goal.map(Choice::name).unwrap_or_default();
    let free: String = step.free.keys().collect();
    let problem = format!("{};{goal};{free}", numbers(&step.picture));
    format!("{PREFIX}{:016x}.txt", fingerprint(&problem))
}

pub fn is_name(name: &str) -> bool {
    name.starts_with(PREFIX)
}

/// What tells apart exercises that have the same numbers. Each field is a fingerprint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Owner {
    /// The lesson's title.
    title: u64,
    /// The address of the page that carries the lesson.
    address: u64,
    /// The step's own words.
    words: u64,
}

impl Owner {
    /// Whether both are of one lesson. The title decides that, since a corrected lesson often gets a new address.
    /// If the title is missing or has been changed, two of the three must agree.
    pub fn is_like(self, other: Self) -> bool {
        let nothing = fingerprint("");
        let same_title = self.title == other.title;
        let same_address = self.address == other.address && self.address != nothing;
        let same_words = self.words == other.words;

        if same_title {
            self.title != nothing || same_address || same_words
        } else {
            same_address && same_words
        }
    }
}

/// One line of a stored text.
#[derive(Clone)]
pub struct WorkEntry {
    pub owner: Owner,
    /// As text, so that a line that this release cannot read is still kept.
    attempt: String,
}

impl WorkEntry {
    pub fn new(owner: Owner, attempt: &Attempt) -> Self {
        Self {
            owner,
            attempt: attempt.to_text(),
        }
    }

    pub fn attempt(&self) -> Option<Attempt> {
        Attempt::from_text(&self.attempt)
    }

    fn from_line(line: &str) -> Option<Self> {
        let mut words = line.splitn(4, ' ');
        let mut next = || u64::from_str_radix(words.next()?, 16).ok();
        let owner = Owner {
            title: next()?,
            address: next()?,
            words: next()?,
        };
        let attempt = words.next()?.into();
        Some(Self { owner, attempt })
    }

    pub fn all_from_text(text: &str) -> Vec<Self> {
        text.lines().filter_map(Self::from_line).collect()
    }

    pub fn all_to_text(entries: &[Self]) -> String {
        let mut text = String::new();
        for Self { owner, attempt } in entries {
            let Owner {
                title,
                address,
                words,
            } = owner;
            let _ = writeln!(text, "{title:016x} {address:016x} {words:016x} {attempt}");
        }
        text
    }
}

/// A step that asks something, with the place of its work.
#[derive(Clone)]
pub struct Exercise {
    pub step: usize,
    pub name: String,
    pub owner: Owner,
}

impl Exercise {
    /// Those of a `lesson` that is carried by the page at `address`. That is empty for a lesson of the program's own.
    pub fn all_of(lesson: &Lesson, address: &str) -> Vec<Self> {
        let mut exercises: Vec<Self> = Vec::new();
        for (index, step) in lesson.steps.iter().enumerate() {
            if !step.is_question() {
                continue;
            }

            let name = name_for(step);
            let texts =
                [Passage::Title, Passage::Note, Passage::Ask].map(|passage| step.text(passage));
            let mut words = fingerprint(&texts.join("\n"));
            // An exercise that is repeated word for word has work of its own each time.
            while exercises
                .iter()
                .any(|earlier| earlier.name == name && earlier.owner.words == words)
            {
                words = words.wrapping_add(1);
            }

            let owner = Owner {
                title: fingerprint(lesson.title.trim()),
                address: fingerprint(address),
                words,
            };
            exercises.push(Self {
                step: index,
                name,
                owner,
            });
        }
        exercises
    }

    /// Which of the `entries` with its numbers is its own. One in other words will do, since the teacher may have
    /// corrected them, unless those are the words of another of `all` the lesson's exercises.
    pub fn find(&self, entries: &[WorkEntry], all: &[Self]) -> Option<usize> {
        let others = all
            .iter()
            .filter(|other| other.step != self.step && other.name == self.name);
        let others_words: Vec<u64> = others.map(|other| other.owner.words).collect();
        let owners = entries.iter().map(|entry| entry.owner).enumerate();
        let (index, _) = owners
            .filter(|(_, owner)| self.owner.is_like(*owner) && !others_words.contains(&owner.words))
            .min_by_key(|(_, owner)| {
                (
                    owner.words != self.owner.words,
                    owner.title != self.owner.title,
                )
            })?;
        Some(index)
    }
}
