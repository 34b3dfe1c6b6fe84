//! Keeps the study in step with the document, and measures long paths off the UI thread.

use std::sync::Arc;

use egui::Context;

use crate::app::platform::Job;
use crate::document::{Document, View};
use crate::figure::Study;
use crate::model::Orbit;

pub struct Measurer {
    study: Study,
    /// The orbit that the worker has last finished with.
    prepared: Option<Arc<Orbit>>,
    job: Option<Job<Arc<Orbit>>>,
}

/// Whether an orbit can be measured within a frame.
fn is_quick(orbit: &Orbit, view: View) -> bool {
    !orbit.is_numerical() || orbit.segments() <= view.definition().quick_segments
}

impl Measurer {
    pub fn new(ctx: &Context, document: &Document) -> Self {
        let study = Study::of(document.clone(), Arc::new(document.orbit()), false);
        let mut measurer = Self {
            study,
            prepared: None,
            job: None,
        };
        measurer.update(ctx, document);
        measurer
    }

    pub fn study(&self) -> &Study {
        &self.study
    }

    pub fn update(&mut self, ctx: &Context, document: &Document) {
        if let Some(Ok(orbit)) = Job::finished(&mut self.job) {
            self.prepared = Some(orbit);
        }
        let old = &self.study.document;
        if old == document && self.study.coverage.is_some() {
            return;
        }
        let same_orbit = old.start == document.start
            && old.slope() == document.slope()
            && old.segments == document.segments;
        let orbit = if same_orbit {
            self.study.orbit.clone()
        } else {
            Arc::new(document.orbit())
        };
        // A result counts only for the very orbit that it was asked for.
        if self
            .prepared
            .as_ref()
            .is_some_and(|prepared| !Arc::ptr_eq(prepared, &orbit))
        {
            self.prepared = None;
        }
        let ready = self.prepared.is_some() || is_quick(&orbit, document.view);
        if !ready && self.job.is_none() {
            let orbit = orbit.clone();
            self.job = Some(Job::start(ctx, async move |pace| {
                for prepare in Orbit::PREPARATIONS {
                    prepare(&orbit);
                    pace.reached(0.0).await;
                }
                Ok(orbit)
            }));
        }
        self.study = Study::of(document.clone(), orbit, ready);
    }
}
