//! Keeps the study in step with the document, and measures long paths off the UI thread.

use std::sync::Arc;

use egui::Context;

use crate::app::platform::Job;
use crate::document::{Document, Side, View};
use crate::figure::Study;
use crate::model::Orbit;

/// The studies of the document's panels.
pub struct Studies {
    first: Measurer,
    second: Option<Measurer>,
}

impl Studies {
    pub fn new(ctx: &Context, document: &Document) -> Self {
        let mut studies = Self {
            first: Measurer::new(ctx, &document.panel(Side::First)),
            second: None,
        };
        studies.update(ctx, document);
        studies
    }

    pub fn update(&mut self, ctx: &Context, document: &Document) {
        self.first.update(ctx, &document.panel(Side::First));
        if document.beside.is_none() {
            self.second = None;
            return;
        }
        let panel = document.panel(Side::Second);
        self.second
            .get_or_insert_with(|| Measurer::new(ctx, &panel))
            .update(ctx, &panel);
    }

    pub fn of(&self, side: Side) -> &Study {
        &self
            .second
            .as_ref()
            .filter(|_| side == Side::Second)
            .unwrap_or(&self.first)
            .study
    }

    pub fn all(&self) -> Vec<&Study> {
        std::iter::once(&self.first)
            .chain(&self.second)
            .map(|measurer| &measurer.study)
            .collect()
    }

    /// The panel that Play is for: the active one, unless only the other has a view that plays.
    pub fn playing(&self, active: Side) -> Side {
        let plays = |side| self.of(side).timeline().is_some();
        if !plays(active) && plays(active.other()) {
            active.other()
        } else {
            active
        }
    }

    /// Whether they are of this very document.
    pub fn are_of(&self, document: &Document) -> bool {
        let sides = document.sides();
        sides.len() == self.all().len()
            && sides
                .iter()
                .all(|side| self.of(*side).document == document.panel(*side))
    }
}

struct Measurer {
    study: Study,
    /// The orbit that the worker has last finished with, and the view that that was for.
    prepared: Option<(Arc<Orbit>, View)>,
    job: Option<Job<(Arc<Orbit>, View)>>,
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
        };
        measurer.update(ctx, document);
        measurer
    }

    fn update(&mut self, ctx: &Context, document: &Document) {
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
        let (view, own_work) = (document.view, document.view.definition().prepare);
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
        self.study = Study::of(document.clone(), orbit, ready);
    }
}
