//! The one way to store what the next start needs.
//!
//! All windows share the storage, and may have changed it. So each write is a function that gets the storage as it is
//! then. The document and the bookmark replace what is there, a draft moves to a new slot, and a student's work is merged.

use std::collections::{BTreeMap, BTreeSet};

use egui::Context;

use super::export_choices::ExportChoices;
use crate::app::platform::{IS_WEB, Job, Storage};
use crate::document::Document;
use crate::error::Result;
use crate::message::{Message, msg};

/// The stored text that says which stops came from the map or the search. A document does not say that.
const FOUND_STOPS: &str = "found-stops.txt";

/// The stored text with what was last chosen in the export dialog.
const EXPORT_CHOICES: &str = "export-choices.txt";

/// What a write is about.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    #[default]
    Document,
    ExportChoices,
    Bookmark,
    Draft,
    StudentsWork,
}

/// A write that has not yet been done.
type StorageWrite = dyn FnOnce(&Storage) -> Result<()> + Send;

/// Writes to the storage, and warns of the first of a run of failures on each topic.
pub struct Memory {
    pub storage: Storage,
    /// The document that was last read or written.
    pub document: Option<Document>,
    waiting: BTreeMap<Topic, Box<StorageWrite>>,
    /// The write that is under way, and its topic.
    job: Option<Job<()>>,
    job_topic: Topic,
    failing: BTreeSet<Topic>,
    warning: Option<Message>,
}

impl Memory {
    pub fn new(storage: Storage, document: Option<Document>) -> Self {
        Self {
            storage,
            document,
            waiting: BTreeMap::new(),
            job: None,
            job_topic: Topic::default(),
            failing: BTreeSet::new(),
            warning: None,
        }
    }

    /// Has `write` done soon, in place of any on this topic that is still waiting.
    pub fn store(
        &mut self,
        topic: Topic,
        write: impl FnOnce(&Storage) -> Result<()> + Send + 'static,
    ) {
        self.waiting.insert(topic, Box::new(write));
    }

    /// Does `write` at once, and returns whether it has succeeded.
    pub fn store_now(&mut self, topic: Topic, write: impl FnOnce(&Storage) -> Result<()>) -> bool {
        self.note(topic, write(&self.storage));
        !self.has_failed(topic)
    }

    /// Stores the document if it has changed.
    pub fn keep(&mut self, document: &Document) {
        if self.document.as_ref() != Some(document) {
            let document = self.document.insert(document.clone()).clone();
            self.store(Topic::Document, move |storage| {
                // The document comes first, so that a failure of the note cannot lose it.
                storage.write_document(&document)?;

                let found = document.found_stops();
                if !found.is_empty() {
                    storage.write(FOUND_STOPS, &found.join("\n"))?;
                }
                Ok(())
            });
        }
    }

    /// A document from the last visit, whose stops are again dropped if they came from the map or the search.
    pub fn restored(&self, mut document: Document) -> Document {
        if let Some(lines) = self.storage.read(FOUND_STOPS) {
            document.restore_found_stops(&lines);
        }
        document
    }

    pub fn export_choices(&self) -> ExportChoices {
        ExportChoices::from_text(&self.storage.read(EXPORT_CHOICES).unwrap_or_default())
    }

    pub fn keep_export_choices(&mut self, choices: &ExportChoices) {
        let text = choices.to_text();
        self.store(Topic::ExportChoices, move |storage| {
            storage.write(EXPORT_CHOICES, &text)
        });
    }

    /// Whether the last write on this topic has failed.
    pub fn has_failed(&self, topic: Topic) -> bool {
        self.failing.contains(&topic)
    }

    /// Moves the writes on in the background, once a frame. Returns a warning that the user has not yet had.
    pub fn update(&mut self, ctx: &Context) -> Option<Message> {
        // A page may be closed before its next frame. With no place to write to, there is nothing to wait for.
        if IS_WEB || !self.storage.exists() {
            self.flush();
        }

        if let Some(result) = Job::finished(&mut self.job) {
            self.note(self.job_topic, result);
        }
        if self.job.is_none()
            && let Some((topic, write)) = self.waiting.pop_first()
        {
            let storage = self.storage.clone();
            self.job = Some(Job::start(ctx, async move |_| write(&storage)));
            self.job_topic = topic;
        }
        self.warning.take()
    }

    /// Finishes all the writes now.
    pub fn flush(&mut self) {
        if let Some(result) = self.job.take().and_then(Job::wait) {
            self.note(self.job_topic, result);
        }
        while let Some((topic, write)) = self.waiting.pop_first() {
            self.store_now(topic, write);
        }
    }

    fn note(&mut self, topic: Topic, result: Result<()>) {
        let Err(error) = result else {
            self.failing.remove(&topic);
            return;
        };

        let is_first = self.failing.insert(topic);
        if is_first && self.storage.exists() {
            let error = error.clause();
            self.warning = Some(match topic {
                // A warning that work is not kept matters more, and stays.
                Topic::Document | Topic::ExportChoices | Topic::Bookmark
                    if self.warning.is_some() =>
                {
                    return;
                }
                Topic::Document | Topic::ExportChoices | Topic::Bookmark => {
                    msg!("notice-settings-not-remembered", error)
                }
                Topic::Draft => msg!("notice-lesson-not-remembered", error),
                Topic::StudentsWork => msg!("work-not-kept"),
            });
        }
    }
}
