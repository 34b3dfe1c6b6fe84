//! The search for the shortest path from a side, running in the background while the window watches.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use egui::Context;

use crate::app::platform::Job;
use crate::document::Document;
use crate::figure::search_cache;
use crate::model::search::{Bounds, Search, SearchStatus};

/// How often the picture of a running search is drawn again.
const REFRESH: Duration = Duration::from_millis(80);

/// The search for one panel, which can be paused and taken further.
pub struct Searcher {
    /// The job holds this for each step, so the window reads the copy in `latest`.
    search: Arc<Mutex<Search>>,
    latest: Arc<Mutex<Arc<Bounds>>>,
    effort: u64,
    job: Option<Job<()>>,
    /// Whether the user has stopped it.
    pub is_stopped: bool,
    /// The frame in which it was made or last moved on.
    frame: u64,
}

fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Takes one step of the `search`, and leaves its bounds in `latest`. Returns whether it goes on, and how far it has got.
fn step(search: &Mutex<Search>, latest: &Mutex<Arc<Bounds>>) -> (bool, f64) {
    let mut search = locked(search);
    let goes_on = search.step();
    let bounds = Arc::new(search.bounds());
    if !goes_on {
        search_cache::insert(bounds.clone(), search.effort());
    }

    let done = bounds.done();
    *locked(latest) = bounds;
    (goes_on, done)
}

impl Searcher {
    /// The searcher for `document`: the `old` one if that can go on to answer it.
    pub fn of(ctx: &Context, document: &Document, old: Option<Self>) -> Option<Self> {
        let is_it = |old: &Self| {
            *old.bounds().question() == document.question() && old.effort <= document.effort
        };
        if let Some(mut old) = old.filter(is_it) {
            if old.effort < document.effort {
                old.job = None;
                old.effort = document.effort;
                old.is_stopped = false;
                let mut search = locked(&old.search);
                search.set_effort(document.effort);
                *locked(&old.latest) = Arc::new(search.bounds());
            }
            return Some(old);
        }

        let search = document.search().ok()?;
        let bounds = search_cache::get(&document.question(), document.effort)
            .unwrap_or_else(|| Arc::new(search.bounds()));
        Some(Self {
            search: Arc::new(Mutex::new(search)),
            latest: Arc::new(Mutex::new(bounds)),
            effort: document.effort,
            job: None,
            is_stopped: false,
            frame: ctx.cumulative_frame_nr(),
        })
    }

    pub fn bounds(&self) -> Arc<Bounds> {
        locked(&self.latest).clone()
    }

    /// Keeps the proof's result, unless this search has moved on since the proof began.
    pub fn accept_proof(&self, proved: &Bounds) {
        let mut latest = locked(&self.latest);
        if latest.bottom == proved.bottom && latest.turned == proved.turned {
            *latest = Arc::new(proved.clone());
        }
    }

    pub fn is_running(&self) -> bool {
        !self.is_stopped && self.bounds().status() == SearchStatus::Searching
    }

    /// Pauses the search, and keeps its results.
    pub fn pause(&mut self) {
        self.job = None;
    }

    /// Keeps the search running. It starts one frame after it was made, so it does not start at all during a drag.
    pub fn advance(&mut self, ctx: &Context) {
        if !self.is_running() {
            return self.pause();
        }

        ctx.request_repaint_after(REFRESH);
        let frame = ctx.cumulative_frame_nr();
        if std::mem::replace(&mut self.frame, frame) == frame {
            return;
        }

        if self.job.is_none() {
            let search = self.search.clone();
            let latest = self.latest.clone();
            self.job = Some(Job::start(ctx, async move |pace| {
                loop {
                    let (goes_on, done) = step(&search, &latest);
                    if !goes_on {
                        return Ok(());
                    }
                    pace.reached(done).await;
                }
            }));
        }
        self.is_stopped |= matches!(Job::finished(&mut self.job), Some(Err(_)));
    }
}
