//! Keeps the study in step with the document, and measures long paths off the UI thread.

use std::sync::Arc;

use egui::Context;

use super::mapper::Mapper;
use super::searcher::Searcher;
use crate::app::platform::Job;
use crate::document::{Document, PanelId, View};
use crate::figure::{Finishing, Needs, Study};
use crate::model::Orbit;
use crate::model::search::Bounds;

/// The studies of the document's panels.
pub struct Studies {
    first: Measurer,
    second: Option<Measurer>,
}

impl Studies {
    pub fn new(ctx: &Context, document: &Document) -> Self {
        let mut studies = Self {
            first: Measurer::new(ctx, &document.panel(PanelId::First)),
            second: None,
        };
        studies.update(ctx, document);
        studies
    }

    pub fn update(&mut self, ctx: &Context, document: &Document) {
        self.first.update(ctx, &document.panel(PanelId::First));
        if document.beside.is_none() {
            self.second = None;
            return;
        }
        let panel = document.panel(PanelId::Second);
        self.second
            .get_or_insert_with(|| Measurer::new(ctx, &panel))
            .update(ctx, &panel);
    }

    pub fn of(&self, panel_id: PanelId) -> &Study {
        &self
            .second
            .as_ref()
            .filter(|_| panel_id == PanelId::Second)
            .unwrap_or(&self.first)
            .study
    }

    pub fn all(&self) -> Vec<&Study> {
        self.measurers().map(|measurer| &measurer.study).collect()
    }

    fn measurers(&self) -> impl Iterator<Item = &Measurer> {
        std::iter::once(&self.first).chain(&self.second)
    }

    /// Whether any work in the background is still to change what is shown.
    #[cfg(test)]
    pub fn are_busy(&self) -> bool {
        self.measurers()
            .any(|measurer| measurer.study.coverage.is_none() || measurer.is_waiting())
    }

    /// Whether a search that is on show is under way.
    pub fn are_searching(&self) -> bool {
        let is_on_show = |measurer: &&Measurer| measurer.study.view().needs == Needs::Search;
        let mut searchers = self
            .measurers()
            .filter(is_on_show)
            .flat_map(|measurer| &measurer.searcher);
        searchers.any(Searcher::is_running)
    }

    /// Stops the searches, or lets them go on.
    pub fn toggle_searches(&mut self) {
        let is_stopped = self.are_searching();
        for measurer in std::iter::once(&mut self.first).chain(&mut self.second) {
            if let Some(searcher) = &mut measurer.searcher {
                searcher.is_stopped = is_stopped;
            }
        }
    }

    pub fn accept_proof(&mut self, bounds: &Bounds) {
        for searcher in self.measurers().flat_map(|measurer| &measurer.searcher) {
            searcher.accept_proof(bounds);
        }
    }

    /// The panel that Play is for: the active one, unless only the other has a view that plays.
    pub fn playing(&self, active: PanelId) -> PanelId {
        let plays = |panel_id| self.of(panel_id).timeline().is_some();
        if !plays(active) && plays(active.other()) {
            active.other()
        } else {
            active
        }
    }

    /// Whether they are of this very document.
    pub fn are_of(&self, document: &Document) -> bool {
        let panel_ids = document.panel_ids();
        panel_ids.len() == self.all().len()
            && panel_ids
                .iter()
                .all(|panel_id| self.of(*panel_id).document == document.panel(*panel_id))
    }
}

struct Measurer {
    study: Study,
    /// The orbit that the worker has last finished with, and the view that that was for.
    prepared: Option<(Arc<Orbit>, View)>,
    job: Option<Job<(Arc<Orbit>, View)>>,
    /// A blocking study of the same orbit, which finds a far finish or a long curve.
    slow_job: Option<Job<Study>>,
    searcher: Option<Searcher>,
    mapper: Mapper,
}

/// Whether an orbit can be measured within a frame.
fn is_quick(orbit: &Orbit, view: View) -> bool {
    !orbit.is_numerical() || orbit.segments() <= view.definition().quick_segments
}

impl Measurer {
    fn new(ctx: &Context, document: &Document) -> Self {
        let study = Study::of(document.clone(), Arc::new(document.orbit()), false);
        let mut measurer = Self {
            study,
            prepared: None,
            job: None,
            slow_job: None,
            searcher: None,
            mapper: Mapper::default(),
        };
        measurer.update(ctx, document);
        measurer
    }

    fn update(&mut self, ctx: &Context, document: &Document) {
        let wanted_map = self.study.wanted_map();
        self.measure(ctx, document);
        self.finish(ctx);
        if self.study.view().has_map {
            self.mapper.advance(ctx, wanted_map);
        } else {
            self.mapper = Mapper::default();
        }
        self.study.set_map(self.mapper.map.clone());
        if self.study.view().needs == Needs::Search {
            self.searcher = Searcher::of(ctx, document, self.searcher.take());
            if let Some(searcher) = &mut self.searcher {
                searcher.advance(ctx);
                self.study.set_bounds(searcher.bounds());
            }
        } else if let Some(searcher) = &mut self.searcher {
            searcher.pause();
        }
    }

    /// Whether the finish or the curve is still to come.
    fn is_waiting(&self) -> bool {
        self.study.finishing() == Finishing::Measuring
            || (self.study.view().needs == Needs::Curve && self.study.curve().is_none())
    }

    fn finish(&mut self, ctx: &Context) {
        if let Some(Ok(blocking)) = Job::finished(&mut self.slow_job) {
            self.study.inherit(&blocking);
        }
        if self.slow_job.is_none() && self.study.coverage.is_some() && self.is_waiting() {
            let document = self.study.document.clone();
            let orbit = self.study.orbit.clone();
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

    fn measure(&mut self, ctx: &Context, document: &Document) {
        if let Some(Ok(orbit)) = Job::finished(&mut self.job) {
            self.prepared = Some(orbit);
        }
        let old = &self.study.document;
        if old == document && self.study.coverage.is_some() {
            return;
        }
        let orbit = if old.has_orbit_of(document) {
            self.study.orbit.clone()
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
        let mut study = Study::of(document.clone(), orbit, ready);
        study.inherit(&self.study);
        self.study = study;
    }
}
