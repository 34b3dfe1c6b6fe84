//! The task that is under way.

use egui::Context;

use super::{Report, Task, TaskKind, TaskOutcome};
use crate::app::platform::{Clipboard, Job, JobOutcome};
use crate::app::state::notice::Notice;
use crate::message::msg;

/// Runs one task at a time.
#[derive(Default)]
pub struct TaskRunner {
    pub clipboard: Clipboard,
    job: Option<Job<Report>>,
    kind: TaskKind,
    is_stopped: bool,
}

impl TaskRunner {
    /// How far the task has got, if one is under way.
    pub fn progress(&self) -> Option<f32> {
        self.job.as_ref().map(Job::progress)
    }

    /// Starts the task, unless another is under way. Returns whether it has started.
    pub fn start(&mut self, ctx: &Context, task: Task) -> bool {
        if self.job.is_some() {
            return false;
        }

        self.job = Some((task.start)(ctx, &self.clipboard));
        self.kind = task.kind;
        self.is_stopped = false;
        true
    }

    pub fn stop(&mut self) {
        if let Some(job) = &self.job {
            job.cancel();
            self.is_stopped = true;
        }
    }

    /// Moves the task on, and reports on it once it has ended.
    pub fn poll(&mut self) -> Option<Report> {
        // Reading may never end, as from a pipe or a dead network share, so it is not waited for.
        let ending = if self.is_stopped && self.kind == TaskKind::Opening {
            self.job.take().map(|_| JobOutcome::Cancelled)
        } else {
            Job::ended(&mut self.job)
        };

        let notice = match ending? {
            JobOutcome::Finished(Ok(report)) => return Some(report),
            JobOutcome::Finished(Err(error)) => Notice::Problem(error.sentence()),
            JobOutcome::Cancelled => Notice::News(match self.kind {
                TaskKind::Opening => msg!("notice-opening-cancelled"),
                TaskKind::Proving => msg!("notice-proving-cancelled"),
                TaskKind::Copying => msg!("notice-copying-cancelled"),
                TaskKind::Saving | TaskKind::Exporting => msg!("notice-writing-cancelled"),
            }),
        };
        Some(Report {
            outcome: TaskOutcome::Unfinished,
            notice,
        })
    }

    /// Ends the task before the program ends: a document is saved, and no half-written file is left.
    pub fn shut_down(&mut self) {
        let Some(job) = self.job.take() else { return };
        match self.kind {
            TaskKind::Opening | TaskKind::Proving => {}
            TaskKind::Saving => drop(job.wait()),
            TaskKind::Exporting | TaskKind::Copying => {
                job.cancel();
                job.wait();
            }
        }
    }
}
