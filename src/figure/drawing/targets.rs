//! What the pointer can hit in a picture.

use kurbo::{Circle, Line, Point, Rect};

use super::PlotArea;

#[derive(Default)]
pub struct PointerTargets {
    /// The view's plot areas, the main one first.
    pub plots: Vec<PlotArea>,
    /// The worst-case points that are marked in the main plot area.
    pub markers: Vec<Point>,
    /// The insets on the page, each with the point of the lawn that it enlarges.
    pub insets: Vec<(Rect, Point)>,
    /// Where on the page the overview of a zoomed lawn is.
    pub overview: Option<Rect>,
    /// The start's arrow on the page, from the start to its tip.
    pub arrow: Option<Line>,
    /// The blade on the lawn, if its rim can be dragged.
    pub blade: Option<Circle>,
    /// The lawn's far corner, if it can be dragged.
    pub corner: Option<Point>,
}
