//! The lines that are drawn for a path: those of its tiling, or its own segments.

use super::grass::{self, Paint};
use crate::figure::{Drawing, PlotArea};
use crate::model::{Chords, Family, Tiling};

/// Where a path's lines come from. A tiling gives them in closed form, however many they are.
#[derive(Clone, Copy)]
pub enum PathLines<'a> {
    Tiling(&'a Tiling),
    Chords(&'a Chords),
}

impl PathLines<'_> {
    pub fn families(&self) -> [Family<'_>; 2] {
        match self {
            Self::Tiling(tiling) => tiling.families(),
            Self::Chords(chords) => chords.families(),
        }
    }

    /// The last segment, if it is cut short. It is in neither family.
    pub fn tail(&self) -> Option<kurbo::Line> {
        match self {
            Self::Tiling(_) => None,
            Self::Chords(chords) => chords.tail,
        }
    }

    /// Paints what a blade misses, on ground that is already mown.
    pub fn paint_missed(&self, drawing: &mut Drawing, plot: &PlotArea, radius: f64, paint: Paint) {
        match self {
            Self::Tiling(tiling) => grass::missed_by_tiling(drawing, plot, tiling, radius, paint),
            Self::Chords(chords) => grass::missed_by_chords(drawing, plot, chords, radius, paint),
        }
    }
}
