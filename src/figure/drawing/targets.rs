//! What the pointer can hit in a picture.

use kurbo::{Circle, Line, Point, Rect, Size};

use super::PlotArea;

/// A plot area in which points can be marked. Its world is in the units of its axes.
pub struct MarkArea {
    pub plot: PlotArea,
    /// Which of its view's plot areas it is.
    pub part: usize,
    /// Which picture of a grid of cases it is in.
    pub case: Option<usize>,
    /// The worst-case points that are shown in it.
    pub markers: Vec<Point>,
}

/// Where a mark was drawn on the page.
pub struct PlacedMark {
    /// Its index among the document's marks.
    pub index: usize,
    pub spot: Point,
    /// Its label, or else its ring.
    pub handle: Rect,
    /// The size of its plot area, which its offset is a share of.
    pub plot_size: Size,
}

/// Where the parts of a drawing are that can be clicked or dragged.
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
    /// They are the `plots`, unless the view names others.
    pub mark_areas: Vec<MarkArea>,
    pub marks: Vec<PlacedMark>,
}

impl PointerTargets {
    /// The point of the lawn that is enlarged by the inset at this point of the page, if one is there.
    pub fn inset_at(&self, point: Point) -> Option<Point> {
        let inset = self.insets.iter().find(|(place, _)| place.contains(point));
        inset.map(|(_, enlarged)| *enlarged)
    }
}
