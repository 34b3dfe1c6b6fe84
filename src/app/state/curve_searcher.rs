//! The curve of the shortest lengths, searched in the background: a few blades at first, and then those between them.

use std::sync::{Arc, Mutex, PoisonError};

use egui::Context;

use crate::app::platform::Job;
use crate::figure::search_cache;
use crate::model::search::curve::{CurveRequest, LengthCurve};
use crate::steps::Pace;

/// The search for one panel's curve.
#[derive(Default)]
pub struct CurveSearcher {
    /// The curve to show.
    pub curve: Option<Arc<LengthCurve>>,
    wanted: Option<CurveRequest>,
    /// The frame in which that was first wanted, until its job has been started.
    wanted_since: Option<u64>,
    job: Option<Job<()>>,
    /// Where the job leaves the curve after each pass.
    latest: Arc<Mutex<Option<Arc<LengthCurve>>>>,
}

/// Whether the `old` curve shows the blades of a `new` one in more detail than that does so far.
fn is_finer(old: &LengthCurve, new: &LengthCurve) -> bool {
    let [had, wanted] = [old, new].map(|curve| curve.request.blades);
    let spacing = |curve: &LengthCurve| {
        let blades = curve.request.blades;
        (blades.to - blades.from) / curve.points.len() as f64
    };

    !new.is_complete
        && old.request.is_for(new.request.lawn())
        && had.from <= wanted.from
        && had.to >= wanted.to
        && spacing(old) < spacing(new)
}

impl CurveSearcher {
    /// Takes in the latest pass, and starts a search if it is needed. `wanted` is what the view has asked for, if it
    /// has been drawn.
    pub fn advance(&mut self, ctx: &Context, wanted: Option<CurveRequest>) {
        let frame = ctx.cumulative_frame_nr();
        if wanted.is_some() && wanted != self.wanted {
            *self = Self {
                curve: self.curve.take(),
                wanted,
                wanted_since: Some(frame),
                ..Self::default()
            };
            ctx.request_repaint();
        }

        // It starts one frame later, so it does not start at all during a zoom.
        let is_due = self.wanted_since.take_if(|since| *since < frame).is_some();
        if is_due && let Some(request) = self.wanted {
            self.start(ctx, request);
        }

        Job::finished(&mut self.job);
        let latest = self
            .latest
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .take();
        if let Some(new) = latest
            && !self.curve.as_ref().is_some_and(|old| is_finer(old, &new))
        {
            self.curve = Some(new);
        }
    }

    fn start(&mut self, ctx: &Context, request: CurveRequest) {
        if let Some(cached) = search_cache::get_curve(request) {
            self.curve = Some(cached);
            return;
        }

        let latest = self.latest.clone();
        let window = ctx.clone();
        let show = move |curve: Arc<LengthCurve>| {
            *latest.lock().unwrap_or_else(PoisonError::into_inner) = Some(curve);
            window.request_repaint();
        };

        // Its progress is not reported, so the window is redrawn only after each pass.
        self.job = Some(Job::start(ctx, async move |_| {
            let pace = Pace::default();
            let complete = request.compute(|curve| show(Arc::new(curve)), &pace).await;
            show(search_cache::insert_curve(complete));
            Ok(())
        }));
    }
}
