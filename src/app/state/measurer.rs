//! Keeps one study in step with its document, and does its slow work off the UI thread.

use std::sync::Arc;

use egui::Context;

use super::curve_searcher::CurveSearcher;
use super::mapper::Mapper;
use super::searcher::Searcher;
use crate::app::platform::Job;
use crate::document::{Document, View};
use crate::figure::{Finishing, Needs, Study};
use crate::model::Orbit;

/// The work that is under way for one study.
#[derive(Default)]
pub struct Measurer {
    /// The orbit that the worker has last finished with, and the view that that was for.
    prepared: Option<(Arc<Orbit>, View)>,
    job: Option<Job<(Arc<Orbit>, View)>>,
    /// A blocking study of the same orbit, which finds a far finish or a long curve.
    slow_job: Option<Job<Study>>,
    pub searcher: Option<Searcher>,
    mapper: Mapper,
    curve_searcher: CurveSearcher,
}

/// Whether an orbit can be measured within a frame.
fn is_quick(orbit: &Orbit, view: View) -> bool {
    !orbit.is_numerical() || orbit.segments() <= view.definition().quick_segments
}

/// Whether the finish or the curve is still to come.
pub fn is_waiting(study: &Study) -> bool {
    study.finishing() == Finishing::Measuring
        || (study.view().needs == Needs::Curve && study.curve().is_none())
}

/// A study whose orbit is still to be measured.
pub fn unmeasured(document: &Document) -> Study {
    Study::of(document.clone(), Arc::new(document.orbit()), false)
}

impl Measurer {
    pub fn update(&mut self, ctx: &Context, study: &mut Study, document: &Document) {
        let wanted_map = study.wanted_map();
        let wanted_curve = study.wanted_length_curve();
        self.measure(ctx, study, document);
        self.finish(ctx, study);

        if study.view().has_map {
            self.mapper.advance(ctx, wanted_map);
        } else {
            self.mapper = Mapper::default();
        }
        study.set_map(self.mapper.map.clone());

        if study.view().has_length_curve {
            self.curve_searcher.advance(ctx, wanted_curve);
        } else {
            self.curve_searcher = CurveSearcher::default();
        }
        study.set_length_curve(self.curve_searcher.curve.clone());

        if study.view().needs == Needs::Search {
            self.searcher = Searcher::of(ctx, document, self.searcher.take());
            if let Some(searcher) = &mut self.searcher {
                searcher.advance(ctx);
                study.set_bounds(searcher.bounds());
            }
        } else if let Some(searcher) = &mut self.searcher {
            searcher.pause();
        }
    }

    fn finish(&mut self, ctx: &Context, study: &mut Study) {
        if let Some(Ok(blocking)) = Job::finished(&mut self.slow_job) {
            study.inherit(&blocking);
        }
        if self.slow_job.is_none() && study.coverage.is_some() && is_waiting(study) {
            let document = study.document.clone();
            let orbit = study.orbit.clone();
            self.slow_job = Some(Job::start(ctx, async move |pace| {
                let blocking = Study::of(document, orbit, true).blocking();
                blocking.find_finishing(pace).await;
                if blocking.view().needs == Needs::Curve {
                    blocking.find_curve(pace).await;
                }
                Ok(blocking)
            }));
        }
    }

    /// Makes `study` that of `document`. A long path is measured by a job, and the study lacks its coverage until then.
    fn measure(&mut self, ctx: &Context, study: &mut Study, document: &Document) {
        if let Some(Ok(orbit)) = Job::finished(&mut self.job) {
            self.prepared = Some(orbit);
        }

        let old = &study.document;
        if old == document && study.coverage.is_some() {
            return;
        }

        let orbit = if old.has_orbit_of(document) {
            study.orbit.clone()
        } else {
            Arc::new(document.orbit())
        };

        // A result counts only for the very orbit that it was asked for.
        let view = document.view;
        let own_work = document.view.definition().prepare;
        self.prepared
            .take_if(|(old, of)| !Arc::ptr_eq(old, &orbit) || (own_work.is_some() && *of != view));
        let ready = self.prepared.is_some() || is_quick(&orbit, document.view);
        if !ready && self.job.is_none() {
            let orbit = orbit.clone();
            self.job = Some(Job::start(ctx, async move |pace| {
                for prepare in Orbit::PREPARATIONS.into_iter().chain(own_work) {
                    prepare(&orbit);
                    pace.reached(0.0).await;
                }
                Ok((orbit, view))
            }));
        }

        if let Some(job) = &self.slow_job
            && !old.mows_like(document)
        {
            job.cancel();
        }
        let mut changed = Study::of(document.clone(), orbit, ready);
        changed.inherit(study);
        *study = changed;
    }
}
