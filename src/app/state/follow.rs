//! Panels that are kept at a best value while the sliders move.

use crate::document::{Document, PanelId};
use crate::error::Result;
use crate::model::{Candidate, Lawn, Radius, Start};

/// The shortest periodic cover for the document's blade that is most like its slope.
pub fn nearest_cover(document: &Document) -> Result<Candidate> {
    let angle = |(p, q): (u64, u64)| (p as f64).atan2(q as f64);
    let turn = |cover: &Candidate| {
        (angle((cover.p, cover.q)) - angle(document.slope().working_fraction())).abs()
    };
    let mut covers = document.lawn.shortest(&document.radius)?.slopes;
    covers.sort_by(|a, b| turn(a).total_cmp(&turn(b)));
    // There is always at least one.
    Ok(covers.swap_remove(0))
}

/// What is kept at a best value.
#[derive(Clone, Default)]
pub enum Follow {
    #[default]
    Nothing,
    /// This panel shows a shortest periodic cover. It was last loaded for this radius and this lawn.
    Cover(PanelId, Option<(Radius, Lawn)>),
    /// The second panel has a best start. It is this one, until the user gives it another.
    BestStart(Start),
}

impl Follow {
    /// Brings the panel up to date with what has been changed.
    pub fn apply(&mut self, document: &mut Document) {
        match self {
            Self::Nothing => {}
            Self::Cover(panel_id, followed) => document.edit_panel(*panel_id, |panel| {
                let now = (panel.radius.clone(), panel.lawn);
                if followed.replace(now.clone()) != Some(now)
                    && let Ok(cover) = nearest_cover(panel)
                {
                    panel.set_orbit(cover.start, cover.p, cover.q);
                }
            }),
            Self::BestStart(start) => {
                let second = document.panel(PanelId::Second);
                if !document.own_keys().contains(&"a") || second.start != *start {
                    *self = Self::Nothing;
                } else if let Some((p, _)) = second.slope().fraction()
                    && start.best(p) != *start
                {
                    *start = document.start.best(p);
                    document.edit_panel(PanelId::Second, |panel| panel.start = start.clone());
                }
            }
        }
    }

    /// Whether the orbit in this panel changes with r.
    pub fn moves_orbit(&self, document: &Document, panel_id: PanelId) -> bool {
        let is_apart = ["a", "p", "q"]
            .iter()
            .all(|key| document.own_keys().contains(key));
        matches!(self, Self::Cover(leader, _) if *leader == panel_id || !is_apart)
    }
}
