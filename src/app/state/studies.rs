//! The studies that the window shows, each with its [`Measurer`].

use std::mem::take;

use egui::Context;

use super::measurer::{Measurer, unmeasured};
use super::searcher::Searcher;
use crate::document::{Document, PanelId};
use crate::figure::{Needs, Study};
use crate::model::search::Bounds;

/// The studies of the document's panels.
pub struct Studies {
    panels: Vec<Study>,
    /// One for each panel, in the same order.
    measurers: Vec<Measurer>,
    /// The same for each case of a grid.
    case_measurers: Vec<Measurer>,
}

/// Makes `studies` those of `documents`, each with the one of `measurers` at its place.
fn update_all(
    ctx: &Context,
    studies: &mut Vec<Study>,
    measurers: &mut Vec<Measurer>,
    documents: &[Document],
) {
    studies.truncate(documents.len());
    studies.extend(documents[studies.len()..].iter().map(unmeasured));
    measurers.resize_with(documents.len(), Measurer::default);

    for ((study, measurer), document) in studies.iter_mut().zip(measurers).zip(documents) {
        measurer.update(ctx, study, document);
    }
}

impl Studies {
    pub fn new(ctx: &Context, document: &Document) -> Self {
        let mut studies = Self {
            panels: Vec::new(),
            measurers: Vec::new(),
            case_measurers: Vec::new(),
        };
        studies.update(ctx, document);
        studies
    }

    pub fn update(&mut self, ctx: &Context, document: &Document) {
        let has_same_grid = !document.vary.is_empty() && self.are_of(document);
        let mut cases = self
            .panels
            .first_mut()
            .map(|first| take(&mut first.cases))
            .unwrap_or_default();

        let panels: Vec<Document> = document
            .panel_ids()
            .iter()
            .map(|id| document.panel(*id))
            .collect();
        update_all(ctx, &mut self.panels, &mut self.measurers, &panels);

        // Reading the values of a grid may take a measurement, so that is not done in every frame.
        let documents = if has_same_grid {
            cases.iter().map(|case| case.document.clone()).collect()
        } else {
            document.cases().unwrap_or_default()
        };
        update_all(ctx, &mut cases, &mut self.case_measurers, &documents);
        self.panels[0].cases = cases;
    }

    pub fn of(&self, panel_id: PanelId) -> &Study {
        self.panels
            .get(panel_id as usize)
            .unwrap_or(&self.panels[0])
    }

    pub fn all(&self) -> Vec<&Study> {
        self.panels.iter().collect()
    }

    /// Whether any work in the background is still to change what is shown.
    #[cfg(test)]
    pub fn are_busy(&self) -> bool {
        let is_busy =
            |study: &Study| study.coverage.is_none() || super::measurer::is_waiting(study);
        self.panels.iter().chain(&self.panels[0].cases).any(is_busy)
    }

    /// Whether a search that is on show is under way.
    pub fn are_searching(&self) -> bool {
        let cases = self.panels[0].cases.iter().zip(&self.case_measurers);
        let mut all = self.panels.iter().zip(&self.measurers).chain(cases);

        all.any(|(study, measurer)| {
            let is_running = measurer.searcher.as_ref().is_some_and(Searcher::is_running);
            is_running && study.view().needs == Needs::Search
        })
    }

    /// Stops the searches, or lets them go on.
    pub fn toggle_searches(&mut self) {
        let is_stopped = self.are_searching();
        for measurer in self.measurers.iter_mut().chain(&mut self.case_measurers) {
            if let Some(searcher) = &mut measurer.searcher {
                searcher.is_stopped = is_stopped;
            }
        }
    }

    pub fn accept_proof(&mut self, bounds: &Bounds) {
        for searcher in self
            .measurers
            .iter()
            .flat_map(|measurer| &measurer.searcher)
        {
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
