//! A smooth move from one zoom to another.

use kurbo::{Point, Rect};

use crate::document::zoom::{self, Shape};
use crate::document::{Document, View};
use crate::figure::{Study, is_zoomed_on};

/// How long a flight takes, in seconds, and a little more for each factor of e that it zooms by.
const SECONDS: f64 = 0.3;
const SECONDS_FOR_EACH_E: f64 = 0.025;

pub struct ZoomAnimation {
    shape: Shape,
    from: Rect,
    /// A zoom that holds both ends, so that the way from one gap to the next is seen.
    over: Rect,
    to: Rect,
    /// From 0 to 1.
    done: f64,
    /// The zoom that it last set. Any other means that the user has taken over.
    last: Option<Rect>,
}

/// The zoom a `share` of the way between two. The side changes by a steady factor, and the middle
/// moves in step with the side, which keeps the smaller zoom's place still on the screen.
fn between(shape: Shape, from: Rect, to: Rect, share: f64) -> Rect {
    let (first, last) = (shape.side(from), shape.side(to));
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
    /// The flight to a worst-case point with its gap.
    pub fn to_worst(study: &Study, worst: Point) -> Option<Self> {
        let (document, shape) = (&study.document, Shape::of(&study.document));
        let coverage = study.coverage.as_ref()?;
        let to = shape.widened(zoom::on_worst(
            &study.orbit,
            coverage,
            &document.radius,
            worst,
        ));
        let (from, worst) = (zoom::shown(document, true), document.lawn.shares(worst));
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

    /// The flight to the nearest worst-case point, or to the next if the zoom is on one already.
    pub fn to_next_gap(study: &Study) -> Option<Self> {
        study.covering_radius()?;
        let (view, lawn) = (zoom::shown(&study.document, true), study.document.lawn);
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

    /// Ends the flight at once.
    pub fn land(self, document: &mut Document) {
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
        let (out, back_in) = (
            factors(self.from, self.over),
            factors(self.over, self.to) + 0.1,
        );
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
