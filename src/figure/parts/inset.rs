//! An inset's box: where it goes, its caption, and the lines that tie it to what it enlarges.

use kurbo::{Point, Rect, Vec2};

use crate::figure::{Align, Color, Drawing, Text};
use crate::model::geometry;

/// An inset's side as a share of its frame's, and the side that its caption would like.
const SHARE: f64 = 0.33;
const ROOMY: f64 = 138.0;
/// An inset in a corner must leave the middle of the frame in sight.
const MOST_SHARE: f64 = 0.4;
/// A frame narrower than this has no room for one.
const LEAST_FRAME: f64 = 110.0;
/// The room between an inset and the frame's edge, which keeps markers on that edge in sight.
const CLEAR: f64 = 11.0;
const LINE: f64 = 19.0;
const TEXT: f64 = 13.0;
/// Half the least side of the square that marks what is enlarged. It goes round a marker.
pub const LEAST_MARK: f64 = 9.0;

#[derive(Clone, Copy)]
pub struct Inset {
    pub picture: Rect,
    /// The picture with its caption.
    pub whole: Rect,
}

impl Inset {
    /// The first corner of `frame` in which an inset hides none of `precious`, which are in order of
    /// worth. The top corners come first, since the start is never there.
    pub fn place(drawing: &Drawing, frame: Rect, lines: usize, precious: &[Rect]) -> Option<Self> {
        let weight = drawing.canvas.weight;
        let caption = |side: f64| (lines as f64 + 0.3) * (LINE * side.min(ROOMY * weight) / ROOMY);
        let (size, corners) = if let Some(spare) = drawing.spare {
            // Three places in a row along the lawn, the middle one first.
            let (free, most) = (spare.size(), caption(f64::INFINITY));
            let is_flat = free.width > free.height;
            let side = if is_flat {
                (free.height - most).min(0.3 * free.width)
            } else {
                free.width.min(0.31 * free.height - most)
            };
            let size = Vec2::new(side, side + caption(side));
            let middle = spare.center() - size / 2.0;
            let step = if is_flat {
                Vec2::new(0.35 * free.width, 0.0)
            } else {
                Vec2::new(0.0, -0.345 * free.height)
            };
            (size, vec![middle, middle + step, middle - step])
        } else {
            let room =
                Some(frame.size().min_side()).filter(|room| *room >= LEAST_FRAME * weight)?;
            let side = (SHARE * room).max(ROOMY * weight).min(MOST_SHARE * room);
            let size = Vec2::new(side, side + caption(side));
            let inner = frame.inflate(-CLEAR * weight, -CLEAR * weight);
            let (left, right, top, bottom) =
                (inner.x0, inner.x1 - size.x, inner.y0, inner.y1 - size.y);
            (
                size,
                [(right, top), (left, top), (right, bottom), (left, bottom)]
                    .map(Point::from)
                    .into(),
            )
        };
        let place = |corner| drawing.snapped(Rect::from_origin_size(corner, size.to_size()));
        let hidden = |whole: &Rect| {
            precious
                .iter()
                .map(|thing| thing.overlaps(*whole))
                .collect::<Vec<_>>()
        };
        let whole = corners.into_iter().map(place).min_by_key(hidden)?;
        Some(Self {
            picture: whole.with_size((whole.width(), whole.width())),
            whole,
        })
    }

    /// The square round `point` that an inset shows, which is `half` from middle to side.
    pub fn source(drawing: &Drawing, point: Point, half: f64) -> Rect {
        let side = 2.0 * half.max(LEAST_MARK * drawing.canvas.weight);
        Rect::from_center_size(point, (side, side))
    }

    /// Marks `source`, and joins it to the two corners between which the inset is seen from there.
    pub fn tie(&self, drawing: &mut Drawing, source: Rect) {
        let from = source.center();
        let ahead = self.whole.center() - from;
        let bearing =
            |pair: &(Point, Point)| ahead.cross(pair.1 - from).atan2(ahead.dot(pair.1 - from));
        let mut pairs: Vec<_> = geometry::corners(source)
            .into_iter()
            .zip(geometry::corners(self.whole))
            .collect();
        pairs.sort_by(|a, b| bearing(a).total_cmp(&bearing(b)));
        let mut lines: Vec<Vec<Point>> = [pairs[0], pairs[3]]
            .map(|(near, far)| vec![near, far])
            .into();
        lines
            .extend(geometry::edges(&geometry::corners(source)).map(|edge| vec![edge.p0, edge.p1]));
        drawing.stroke_page(lines.clone(), 3.0, drawing.palette.paper);
        drawing.stroke_page(lines, 1.1, drawing.palette.ink);
    }

    /// Clears the inset's place, with a rim of paper that sets it off from the lawn.
    pub fn clear(&self, drawing: &mut Drawing) {
        let rim = 2.5 * drawing.canvas.weight;
        drawing.fill_page(
            [geometry::corners(self.whole.inflate(rim, rim))],
            drawing.palette.paper,
        );
    }

    /// The border, and the lines of markup under the picture.
    pub fn finish(&self, drawing: &mut Drawing, caption: &[(String, Color)]) {
        let weight = drawing.canvas.weight;
        drawing.border(self.picture, 0.8, drawing.palette.muted);
        drawing.border(self.whole, 1.3, drawing.palette.ink);
        let leading = (self.whole.y1 - self.picture.y1) / (caption.len() as f64 + 0.3);
        for (line, (markup, color)) in caption.iter().enumerate() {
            let text = Text::markup(markup);
            let fitting = 0.92 * self.whole.width() / text.width(weight);
            let size = (TEXT * leading / (LINE * weight)).min(fitting);
            let at = Point::new(
                self.whole.center().x,
                self.picture.y1 + (line as f64 + 0.65) * leading,
            );
            drawing.label(&text, at, Align::Centre, size, *color);
        }
    }
}
