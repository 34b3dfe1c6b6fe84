//! How a view gets its map.
//!
//! Only the view knows how many pixels its plot area has. So it asks for a map while it draws, and is given the one
//! that is at hand, if any. Whoever is drawing then has that map computed, and draws again.

use std::cell::{Cell, RefCell};

use super::Study;
use crate::model::map::{FinishMap, MapRequest};

/// The map that a view has asked for, and the one that it has been given.
#[derive(Default)]
pub(super) struct MapSlot {
    wanted: Cell<Option<MapRequest>>,
    at_hand: RefCell<Option<FinishMap>>,
}

impl Study {
    /// Asks for a map. The answer is of the same lawn, but may be coarser. In the window it may also be a few
    /// frames behind a zoom or a drag of r.
    pub fn map(&self, wanted: MapRequest) -> Option<FinishMap> {
        self.map.wanted.set(Some(wanted));
        self.map_at_hand()
            .filter(|map| map.request.scale.lawn == wanted.scale.lawn)
    }

    pub fn map_at_hand(&self) -> Option<FinishMap> {
        self.map.at_hand.borrow().clone()
    }

    /// The map that the view last asked for.
    pub fn wanted_map(&self) -> Option<MapRequest> {
        self.map.wanted.get()
    }

    pub fn set_map(&self, map: Option<FinishMap>) {
        self.map.at_hand.replace(map);
    }
}
