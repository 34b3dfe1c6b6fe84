//! An inset's box: where it goes, its caption, and the square round what it enlarges.

use kurbo::{Point, Rect, Vec2};

use crate::figure::{Align, Color, Drawing, Text};
use crate::message::Message;
use crate::model::geometry;

/// An inset's side, as a share of its plot area's.
const SHARE: f64 = 0.33;
/// The side at which its caption has its full size, in page units.
const ROOMY: f64 = 138.0;
/// An inset in a corner must leave the middle of the plot area in sight.
const MAX_SHARE: f64 = 0.4;
/// A plot area narrower than this has no room for one.
const MIN_PLOT: f64 = 110.0;
/// The room between an inset and the plot area's edge, which keeps markers on that edge in sight.
const CLEAR: f64 = 11.0;
/// The height of a line of the caption.
const LINE: f64 = 19.0;
/// The size of the caption's type.
const TEXT: f64 = 13.0;
/// The share of an inset's width that a line of its caption may take.
const TEXT_SHARE: f64 = 0.92;
/// Half the least side of the square that marks what is enlarged. It goes round a marker.
const MIN_MARK: f64 = 15.0;

/// Where an inset is on the page.
#[derive(Clone, Copy)]
pub struct Inset {
    pub picture: Rect,
    /// The picture with its caption.
    pub whole: Rect,
    /// Whether it stands outside the picture, in room that the page has to spare.
    pub is_outside: bool,
}

impl Inset {
    /// A free place beside the picture, if there is one. Otherwise, the corner of `plot` where an inset hides least of
    /// `protected`, which is in order of importance. The top corners are tried first, because the start is never there.
    pub fn place(drawing: &Drawing, plot: Rect, lines: usize, protected: &[Rect]) -> Option<Self> {
        let weight = drawing.options.weight;
        let min_line = drawing.options.min_text * LINE / TEXT;
        let caption = |side: f64| {
            let line = LINE * side.min(ROOMY * weight) / ROOMY;
            (lines as f64 + 0.3) * line.max(min_line)
        };

        if let Some(whole) = Self::outside(drawing, caption(ROOMY * weight)) {
            return Some(Self::new(whole, true));
        }

        let (size, corners) = match drawing.inset_room {
            Some(room) => Self::places_beside_lawn(room, caption),
            None => Self::places_in_corners(plot, weight, caption)?,
        };

        // Lists compare by their first difference, so the most important thing that can stay in sight does.
        let place = |corner| drawing.snapped(Rect::from_origin_size(corner, size.to_size()));
        let hidden = |whole: &Rect| {
            protected
                .iter()
                .map(|thing| thing.overlaps(*whole))
                .collect::<Vec<_>>()
        };
        let whole = corners.into_iter().map(place).min_by_key(hidden)?;
        Some(Self::new(whole, false))
    }

    /// The size of an inset in the `room` beside a thin lawn, and three places in a row for its top left corner, the middle
    /// one first. `caption` gives the height of the caption for a side.
    fn places_beside_lawn(room: Rect, caption: impl Fn(f64) -> f64) -> (Vec2, Vec<Point>) {
        let free = room.size();
        let max = caption(f64::INFINITY);
        let is_flat = free.width > free.height;
        let side = if is_flat {
            (free.height - max).min(0.3 * free.width)
        } else {
            free.width.min(0.31 * free.height - max)
        };
        let size = Vec2::new(side, side + caption(side));

        let middle = room.center() - size / 2.0;
        let step = if is_flat {
            Vec2::new(0.35 * free.width, 0.0)
        } else {
            Vec2::new(0.0, -0.345 * free.height)
        };
        (size, vec![middle, middle + step, middle - step])
    }

    /// The same for the four corners of `plot`, if that is large enough for an inset.
    fn places_in_corners(
        plot: Rect,
        weight: f64,
        caption: impl Fn(f64) -> f64,
    ) -> Option<(Vec2, Vec<Point>)> {
        let room = plot.size().min_side();
        if room < MIN_PLOT * weight {
            return None;
        }

        let side = (SHARE * room).max(ROOMY * weight).min(MAX_SHARE * room);
        let size = Vec2::new(side, side + caption(side));

        let inner = plot.inflate(-CLEAR * weight, -CLEAR * weight);
        let left = inner.x0;
        let right = inner.x1 - size.x;
        let top = inner.y0;
        let bottom = inner.y1 - size.y;
        let corners = [(right, top), (left, top), (right, bottom), (left, bottom)];
        Some((size, corners.map(Point::from).into()))
    }

    fn new(whole: Rect, is_outside: bool) -> Self {
        Self {
            picture: whole.with_size((whole.width(), whole.width())),
            whole,
            is_outside,
        }
    }

    /// The next place along the bottom of the page's spare room. A thin lawn has room of its own.
    fn outside(drawing: &Drawing, caption: f64) -> Option<Rect> {
        if drawing.inset_room.is_some() {
            return None;
        }

        let room = drawing.options.spare_room?;
        let side = ROOMY * drawing.options.weight;
        let left = room.x0 + drawing.targets.insets.len() as f64 * (side + CLEAR);
        let whole = Rect::new(left, room.y1 - side - caption, left + side, room.y1);
        (whole.x1 <= room.x1).then(|| drawing.snapped(whole))
    }

    /// Whether a line of the caption fits, in the smallest type that is allowed.
    pub fn holds(&self, drawing: &Drawing, line: &Message) -> bool {
        Text::from(line).width(drawing.options.min_text) <= TEXT_SHARE * self.whole.width()
    }

    /// The square round `point` that an inset shows, which is `half` from middle to side.
    pub fn source(drawing: &Drawing, point: Point, half: f64) -> Rect {
        let side = 2.0 * half.max(MIN_MARK * drawing.options.weight);
        Rect::from_center_size(point, (side, side))
    }

    /// Frames `source` as an inset is framed. No line joins the two, since it would look like a part of the path.
    pub fn mark_source(drawing: &mut Drawing, source: Rect) {
        drawing.painter.border(source, 3.0, drawing.palette.paper);
        drawing.painter.border(source, 1.3, drawing.palette.ink);
    }

    /// Clears the inset's place, with a rim of paper that sets it off from the lawn.
    pub fn clear(&self, drawing: &mut Drawing) {
        let rim = 2.5 * drawing.options.weight;
        drawing.painter.fill_page(
            [geometry::corners(self.whole.inflate(rim, rim))],
            drawing.palette.paper,
        );
    }

    /// The border, and the caption's lines under the picture.
    pub fn finish(&self, drawing: &mut Drawing, caption: &[(Message, Color)]) {
        let weight = drawing.options.weight;
        drawing
            .painter
            .border(self.picture, 0.8, drawing.palette.muted);
        drawing.painter.border(self.whole, 1.3, drawing.palette.ink);
        let leading = (self.whole.y1 - self.picture.y1) / (caption.len() as f64 + 0.3);
        for (line, (message, color)) in caption.iter().enumerate() {
            let text = Text::from(message);
            let fitting = TEXT_SHARE * self.whole.width() / text.width(weight);
            let size = (TEXT * leading / (LINE * weight)).min(fitting);
            let at = Point::new(
                self.whole.center().x,
                self.picture.y1 + (line as f64 + 0.65) * leading,
            );
            drawing
                .painter
                .label(&text, at, Align::Centre, size, *color);
        }
    }
}
