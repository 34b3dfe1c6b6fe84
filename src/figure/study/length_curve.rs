//! How a view gets the curve of the shortest lengths. It asks for the blades that it shows, as it does for a
//! [map](super::map).

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use super::{Study, search_cache};
use crate::model::search::curve::{CurveRequest, LengthCurve};
use crate::steps::Pace;

/// The curve that a view has asked for, and the one that it has been given.
#[derive(Default)]
pub(super) struct LengthCurveSlot {
    wanted: Cell<Option<CurveRequest>>,
    at_hand: RefCell<Option<Arc<LengthCurve>>>,
}

impl Study {
    /// Asks for a curve. The answer is of the same lawn. In the window it may be incomplete, or of the blades that were
    /// in view before a zoom.
    pub fn length_curve(&self, wanted: CurveRequest) -> Option<Arc<LengthCurve>> {
        self.length_curve.wanted.set(Some(wanted));
        self.length_curve_at_hand()
    }

    pub fn length_curve_at_hand(&self) -> Option<Arc<LengthCurve>> {
        let curve = self.length_curve.at_hand.borrow().clone();
        curve.filter(|curve| curve.request.is_for(self.document.lawn))
    }

    /// The curve that the view last asked for.
    pub fn wanted_length_curve(&self) -> Option<CurveRequest> {
        self.length_curve.wanted.get()
    }

    pub fn set_length_curve(&self, curve: Option<Arc<LengthCurve>>) {
        self.length_curve.at_hand.replace(curve);
    }

    /// Provides the curve that the view has asked for. Returns whether that is a change.
    pub async fn find_length_curve(&self, pace: &Pace) -> bool {
        let at_hand = self.length_curve_at_hand().map(|curve| curve.request);
        let Some(request) = self
            .wanted_length_curve()
            .filter(|wanted| Some(*wanted) != at_hand)
        else {
            return false;
        };

        let curve = match search_cache::get_curve(request) {
            Some(cached) => cached,
            None => search_cache::insert_curve(request.compute(|_| {}, pace).await),
        };
        self.set_length_curve(Some(curve));
        true
    }
}
