//! What a dialog asks of the app.

use std::path::PathBuf;

use crate::app::tasks::Task;
use crate::document::Document;

pub enum Request {
    Close,
    /// The dialog stays until this has succeeded.
    Run(Box<Task>),
    /// Nothing was done, for this reason.
    Refuse(String),
    Screenshot(PathBuf),
    /// Load this document, and say this of it.
    Load(Box<Document>, String),
}

impl Request {
    pub fn run(task: Task) -> Self {
        Self::Run(Box::new(task))
    }
}
