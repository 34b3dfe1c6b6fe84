//! Work on another thread, with progress and cancelling.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};

use egui::Context;

use crate::error::{ErrorKind, Result};
use crate::export::Progress;

#[derive(Default)]
struct Shared {
    percent: AtomicU32,
    cancelled: AtomicBool,
}

pub struct Job<T> {
    result: Receiver<Result<T>>,
    shared: Arc<Shared>,
}

impl<T: Send + 'static> Job<T> {
    /// Starts `work`, and wakes the window as it goes on and when it ends.
    pub fn start(ctx: &Context, work: impl FnOnce(Progress<'_>) -> Result<T> + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel();
        let job = Self { result, shared: Arc::default() };
        let (shared, ctx) = (job.shared.clone(), ctx.clone());
        // If no thread can start, the sender is dropped and the job reports that it stopped.
        let _ = std::thread::Builder::new().spawn(move || {
            let outcome = work(&mut |done| {
                let percent = (done * 100.0) as u32;
                if shared.percent.swap(percent, Ordering::Relaxed) != percent {
                    ctx.request_repaint();
                }
                !shared.cancelled.load(Ordering::Relaxed)
            });
            let _ = sender.send(outcome);
            ctx.request_repaint();
        });
        job
    }
}

impl<T> Job<T> {
    /// Takes the job out of `slot` and returns its result, if it has ended.
    pub fn finished(slot: &mut Option<Self>) -> Option<Result<T>> {
        let outcome = match slot.as_ref()?.result.try_recv() {
            Ok(outcome) => outcome,
            Err(TryRecvError::Empty) => return None,
            Err(TryRecvError::Disconnected) => {
                Err(ErrorKind::System.because("the work stopped unexpectedly"))
            }
        };
        *slot = None;
        Some(outcome)
    }

    pub fn progress(&self) -> f32 {
        self.shared.percent.load(Ordering::Relaxed) as f32 / 100.0
    }

    pub fn cancel(&self) {
        self.shared.cancelled.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.shared.cancelled.load(Ordering::Relaxed)
    }

    /// Blocks until the work has ended.
    pub fn wait(self) {
        let _ = self.result.recv();
    }
}
