//! A smooth move from one zoom to another.

use kurbo::{Point, Rect};

use crate::document::zoom::{self, ZoomAspect};
use crate::document::{Document, View};
use crate::figure::{Study, is_zoomed_on};

/// How long a zoom animation takes at least, in seconds.
const SECONDS: f64 = 0.3;
/// How much longer it takes for each factor of e that it zooms by.
const SECONDS_FOR_EACH_E: f64 = 0.025;

/// A zoom that is on its way from one rectangle to another. All are in shares of the view.
pub struct ZoomAnimation {
    shape: ZoomAspect,
    from: Rect,
    /// A zoom that holds both ends, so that the way from one gap to the next is seen.
    over: Rect,
    to: Rect,
    /// From 0 to 1.
    done: f64,
    /// The zoom that it last set. If the document has another, the user has zoomed, and the animation stops.
    last: Option<Rect>,
}

/// The zoom a `share` of the way between two. The side changes by a steady factor, and the middle
/// moves in step with the side, which keeps the smaller zoom's place still on the screen.
fn between(shape: ZoomAspect, from: Rect, to: Rect, share: f64) -> Rect {
    let first = shape.side(from);
    let last = shape.side(to);
    let side = first * (last / first).powf(share);
    let moved = (side - first) / (last - first);
    let moved = if moved.is_finite() {
        moved.clamp(0.0, 1.0)
    } else {
        share
    };
    shape.around(from.center().lerp(to.center(), moved), side)
}

impl ZoomAnimation {
    /// The zoom animation to a worst-case point with its gap.
    pub fn to_worst(study: &Study, worst: Point) -> Option<Self> {
        let document = &study.document;
        let shape = ZoomAspect::of(&study.document);
        let coverage = study.coverage.as_ref()?;
        let to = shape.widened(zoom::on_worst(
            &study.orbit,
            coverage,
            &document.radius,
            worst,
        ));

        let from = zoom::shown(document, true);
        let worst = document.lawn.shares(worst);
        let over = if from
            .inflate(1e-12, 1e-12)
            .overlaps(Rect::from_points(worst, worst))
        {
            from
        } else {
            shape.widened(from.union(to))
        };

        Some(Self {
            shape,
            from,
            over,
            to,
            done: 0.0,
            last: document.zoom,
        })
    }

    /// The zoom animation to the nearest worst-case point, or to the next if the zoom is on one already.
    pub fn to_next_gap(study: &Study) -> Option<Self> {
        study.covering_radius()?;
        let view = zoom::shown(&study.document, true);
        let lawn = study.document.lawn;
        let nearest = study.orbit.worst_near(lawn.place(view.center()))?;
        let is_there = is_zoomed_on(view, lawn.shares(nearest));
        Self::to_worst(
            study,
            if is_there {
                study.orbit.worst_after(nearest)
            } else {
                nearest
            },
        )
    }

    /// Ends the zoom animation at once.
    pub fn finish_zoom(self, document: &mut Document) {
        if self.has_control(document) {
            document.zoom = Some(self.to);
        }
    }

    fn has_control(&self, document: &Document) -> bool {
        document.zoom == self.last && matches!(document.view, View::Lawn | View::Mowing)
    }

    /// Moves on by `seconds`, and returns whether there is further to go.
    pub fn advance(&mut self, seconds: f64, document: &mut Document) -> bool {
        if !self.has_control(document) {
            return false;
        }
        let factors =
            |one: Rect, other: Rect| (self.shape.side(one) / self.shape.side(other)).ln().abs();
        let out = factors(self.from, self.over);
        let back_in = factors(self.over, self.to) + 0.1;
        self.done += seconds / (SECONDS + SECONDS_FOR_EACH_E * (out + back_in));
        // It starts and stops gently.
        let way = (out + back_in) * (1.0 - (self.done * std::f64::consts::PI).cos()) / 2.0;
        self.last = Some(match way {
            _ if self.done >= 1.0 => self.to,
            _ if way < out => between(self.shape, self.from, self.over, way / out),
            _ => between(self.shape, self.over, self.to, (way - out) / back_in),
        });
        document.zoom = self.last;
        self.done < 1.0
    }
}
