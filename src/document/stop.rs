//! The length at which a path stops.
//!
//! A length that the user has set stays until the user removes it. One that came with a path from the map or the
//! search is where that path finishes, and means nothing for another path.

use num_rational::BigRational;

use super::{Document, PanelId};
use crate::model::number::exact_text;
use crate::model::{Lawn, Slope, Start};

/// The length at which a path stops, and where that length came from.
#[derive(Clone, Debug)]
pub struct StopLength {
    pub value: BigRational,
    /// The path that it was found for, unless the user has set it. This is not saved in a document.
    found_for: Option<(Start, Slope, Lawn)>,
}

/// Two stops at the same length draw the same picture, whoever has set them.
impl PartialEq for StopLength {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl From<BigRational> for StopLength {
    fn from(value: BigRational) -> Self {
        Self {
            value,
            found_for: None,
        }
    }
}

impl Document {
    fn path_settings(&self) -> (Start, Slope, Lawn) {
        (self.start.clone(), self.slope(), self.lawn)
    }

    /// Stops the current path at a length that the program has found for it.
    pub(crate) fn set_found_stop(&mut self, value: BigRational) {
        self.length = Some(StopLength {
            value,
            found_for: Some(self.path_settings()),
        });
    }

    pub(crate) fn remove_stops(&mut self) {
        self.segments = None;
        self.length = None;
    }

    /// Whether the path stops only because its slope never closes.
    pub(crate) fn has_default_stop(&self) -> bool {
        self.never_closes() && self.segments.is_none() && self.length.is_none()
    }

    fn path_of_found_stop(&self) -> Option<&(Start, Slope, Lawn)> {
        self.length.as_ref()?.found_for.as_ref()
    }

    /// Whether its path is one that the map or the search has loaded.
    pub(crate) fn has_found_stop(&self) -> bool {
        self.path_of_found_stop() == Some(&self.path_settings())
    }

    /// Whether it has a stop that was found for another path than its own.
    fn has_outdated_stop(&self) -> bool {
        self.path_of_found_stop().is_some() && !self.has_found_stop()
    }

    /// Removes each stop that was found for a path which has since changed. One that two panels share stays while
    /// either of them has that path.
    pub(crate) fn drop_outdated_stops(&mut self) {
        let is_shared = !self.own_keys().contains(&"length");
        if is_shared && self.length.is_none() {
            return;
        }

        for panel_id in self.panel_ids() {
            let is_outdated = |panel_id: PanelId| self.panel(panel_id).has_outdated_stop();
            if is_outdated(*panel_id) && (!is_shared || is_outdated(panel_id.other())) {
                self.edit_panel(*panel_id, |panel| panel.length = None);
            }
        }
    }

    /// Rebuilds each panel after `change`. [`Self::edit_panel`] would not see a change in who has set a stop.
    fn change_stops(&mut self, change: impl Fn(&mut Self)) {
        let own = self.own_keys().to_vec();
        let [mut first, mut second] = PanelId::BOTH.map(|panel_id| self.panel(panel_id));
        change(&mut first);
        change(&mut second);

        *self = first;
        self.compare(&own, &second);
    }

    /// This document as it would be read from a file, where every stop is the user's own.
    pub(crate) fn with_own_stops(mut self) -> Self {
        self.change_stops(|panel| panel.length = panel.length.take().map(|stop| stop.value.into()));
        self
    }

    fn stop_record(&self) -> Option<String> {
        let length = exact_text(&self.length.as_ref()?.value);
        let (start, slope, lawn) = self.path_settings();
        Some(format!("{start}; {slope}; {lawn}; {length}"))
    }

    /// One line for each stop that the program has found, with its path.
    pub(crate) fn found_stops(&self) -> Vec<String> {
        let panels = self.panel_ids().iter().map(|id| self.panel(*id));
        panels
            .filter(Self::has_found_stop)
            .filter_map(|panel| panel.stop_record())
            .collect()
    }

    /// Marks the stops that are among these [lines](Self::found_stops) as found by the program.
    pub(crate) fn restore_found_stops(&mut self, lines: &str) {
        self.change_stops(|panel| {
            let record = panel.stop_record();
            let path = panel.path_settings();
            if let Some(stop) = &mut panel.length
                && lines.lines().any(|line| Some(line) == record.as_deref())
            {
                stop.found_for = Some(path);
            }
        });
    }
}
