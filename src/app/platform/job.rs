//! Work that goes on while the window stays alive: on a thread, or a few steps in each frame.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::time::Duration;

use egui::{Context, Id};
use web_time::Instant;

use crate::error::{ErrorKind, Result};
use crate::message::{Locale, msg};
use crate::steps::{Pace, Steps};

/// The least time that work gets in one frame, where it has no thread. It is half of a frame at 60 a second.
const MIN_SLICE: Duration = Duration::from_millis(8);
/// The most time that it gets.
const MAX_SLICE: Duration = Duration::from_millis(200);

thread_local! {
    /// The time that all jobs together have worked in this thread's frames.
    static WORKED: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

/// How long to work in a frame whose drawing takes this long. Slow frames leave nearly half of the time for work.
fn slice_beside(drawing: Duration) -> Duration {
    drawing
        .saturating_sub(MIN_SLICE)
        .clamp(MIN_SLICE, MAX_SLICE)
}

/// Measures the time that passes between two slices of a job, without the work of other jobs.
struct FrameClock {
    since: Instant,
    worked_before: Duration,
}

impl FrameClock {
    fn start() -> Self {
        Self {
            since: Instant::now(),
            worked_before: WORKED.get(),
        }
    }

    fn drawing(&self) -> Duration {
        let by_others = WORKED.get().saturating_sub(self.worked_before);
        self.since.elapsed().saturating_sub(by_others)
    }
}

/// Has all later work of this window done in its frames.
#[cfg(test)]
pub fn forgo_threads(ctx: &Context) {
    ctx.data_mut(|data| data.insert_temp(Id::unique("no threads"), true));
}

fn has_threads(ctx: &Context) -> bool {
    cfg!(not(target_family = "wasm"))
        && ctx.data(|data| data.get_temp::<bool>(Id::unique("no threads")).is_none())
}

/// What a job and its owner tell each other.
#[derive(Default)]
struct Shared {
    percent: AtomicU32,
    cancelled: AtomicBool,
}

/// How a job ended.
pub enum JobOutcome<T> {
    Finished(Result<T>),
    Cancelled,
}

impl<T> JobOutcome<T> {
    /// That of work that panicked, or whose thread could not start.
    fn stopped() -> Self {
        Self::Finished(Err(ErrorKind::System.because(msg!("system-job-stopped"))))
    }
}

/// Where a job's work is done: on a thread that sends its outcome, or in the window's own frames.
enum Runner<T: 'static> {
    Thread(Receiver<JobOutcome<T>>),
    Frames(Steps<'static, Result<T>>, Context, FrameClock),
}

/// Dropping a job stops it after its current step.
pub struct Job<T: 'static> {
    runner: Runner<T>,
    shared: Arc<Shared>,
}

/// Does one step, unless the work has been cancelled. `wake` is called when there is news.
fn step<T>(
    steps: &mut Steps<'_, Result<T>>,
    shared: &Shared,
    wake: impl Fn(),
) -> Option<JobOutcome<T>> {
    if shared.cancelled.load(Ordering::Relaxed) {
        return Some(JobOutcome::Cancelled);
    }
    let ending = steps.advance().map(JobOutcome::Finished);
    let percent = (steps.done() * 100.0) as u32;
    if shared.percent.swap(percent, Ordering::Relaxed) != percent {
        wake();
    }
    ending
}

impl<T: Send> Job<T> {
    /// Starts `work`, and wakes the window as it goes on and when it ends.
    pub fn start(
        ctx: &Context,
        work: impl AsyncFnOnce(&Pace) -> Result<T> + Send + 'static,
    ) -> Self {
        let shared = Arc::new(Shared::default());
        let ctx = ctx.clone();
        let locale = Locale::current();
        let work = async move |pace: &Pace| locale.during(work(pace)).await;

        if !has_threads(&ctx) {
            ctx.request_repaint();
            return Self {
                runner: Runner::Frames(Steps::new(work), ctx, FrameClock::start()),
                shared,
            };
        }

        let (sender, receiver) = mpsc::channel();
        let job = Self {
            runner: Runner::Thread(receiver),
            shared: shared.clone(),
        };

        // If no thread can start, the sender is dropped and the job reports that it stopped.
        let _ = std::thread::Builder::new().spawn(move || {
            // The steps are dropped in here, so work that was cancelled clears up before it is reported to have ended.
            let ending = catch_unwind(AssertUnwindSafe(|| {
                let mut steps = Steps::new(work);
                loop {
                    if let Some(ending) = step(&mut steps, &shared, || ctx.request_repaint()) {
                        break ending;
                    }
                }
            }));
            let _ = sender.send(ending.unwrap_or_else(|_| JobOutcome::stopped()));
            ctx.request_repaint();
        });
        job
    }
}

impl<T> Job<T> {
    fn poll(&mut self) -> Option<JobOutcome<T>> {
        match &mut self.runner {
            Runner::Thread(receiver) => match receiver.try_recv() {
                Ok(ending) => Some(ending),
                Err(TryRecvError::Empty) => None,
                Err(TryRecvError::Disconnected) => Some(JobOutcome::stopped()),
            },
            Runner::Frames(steps, ctx, clock) => {
                ctx.request_repaint();
                // A drag needs its frames more than the work needs the time.
                let slice = if ctx.input(|input| input.pointer.any_down()) {
                    MIN_SLICE
                } else {
                    slice_beside(clock.drawing())
                };

                let began = Instant::now();
                let ending = loop {
                    let ending = step(steps, &self.shared, || {});
                    if ending.is_some() || began.elapsed() > slice {
                        break ending;
                    }
                };
                WORKED.set(WORKED.get() + began.elapsed());
                *clock = FrameClock::start();
                ending
            }
        }
    }

    /// Moves on the job in `slot`. If it has ended, takes it out and says how.
    pub fn ended(slot: &mut Option<Self>) -> Option<JobOutcome<T>> {
        let ending = slot.as_mut()?.poll()?;
        *slot = None;
        Some(ending)
    }

    /// The same, for a job that nothing cancels.
    pub fn finished(slot: &mut Option<Self>) -> Option<Result<T>> {
        match Self::ended(slot)? {
            JobOutcome::Finished(result) => Some(result),
            JobOutcome::Cancelled => None,
        }
    }

    pub fn progress(&self) -> f32 {
        self.shared.percent.load(Ordering::Relaxed) as f32 / 100.0
    }

    /// Stops the work after its current step, unless that is its last.
    pub fn cancel(&self) {
        self.shared.cancelled.store(true, Ordering::Relaxed);
    }

    /// Blocks until the work has ended. Returns its result, if it ran to the end.
    pub fn wait(mut self) -> Option<Result<T>> {
        let ending = match &self.runner {
            Runner::Thread(receiver) => receiver.recv().ok(),
            Runner::Frames(..) => std::iter::repeat_with(|| self.poll()).flatten().next(),
        };
        match ending? {
            JobOutcome::Finished(result) => Some(result),
            JobOutcome::Cancelled => None,
        }
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.cancel();
    }
}

#[test]
fn a_job_that_panics_wakes_the_window_and_says_that_it_stopped() {
    let ctx = Context::default();
    let (waker, woken) = mpsc::channel();
    ctx.set_request_repaint_callback(move |_| {
        let _ = waker.send(());
    });

    let mut job = Some(Job::<()>::start(&ctx, async |_| panic!("on purpose")));
    assert!(woken.recv_timeout(Duration::from_mins(1)).is_ok());
    let error = Job::finished(&mut job).and_then(Result::err);
    assert_eq!(
        error.map(|error| error.to_string()).as_deref(),
        Some("the work stopped unexpectedly")
    );
}

#[test]
fn work_gets_longer_slices_between_slow_frames() {
    let slice = |drawing| slice_beside(Duration::from_millis(drawing)).as_millis();
    assert_eq!([2, 16, 108, 5000].map(slice), [8, 8, 100, 200]);
}
