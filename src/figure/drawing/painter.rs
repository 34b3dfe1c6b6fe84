//! Collects the fills, lines, markers and labels of a scene.
//!
//! A method that takes a [`PlotArea`] takes points of the world, and cuts what it draws to that plot area. One whose
//! name ends in `_page` takes points of the page.

use std::sync::Arc;

use kurbo::{Point, Rect, Size, Vec2};

use super::{PlotArea, Swatch};
use crate::figure::text::TextLine;
use crate::figure::{Align, Color, Item, Label, Palette, Shape, Tag, Text};
use crate::message::Message;
use crate::model::geometry;

/// The length of a dash, and the distance from one to the next, in page units.
const DASHES: [f64; 2] = [4.5, 8.5];
/// The same for dots, which are short dashes with round ends.
const DOTS: [f64; 2] = [0.2, 5.0];
/// The size of the type in a tag: a label on a patch of paper, which can be read over the picture.
const TAG_TEXT: f64 = 13.5;

/// The items of a picture so far, the lowest first.
pub struct Painter {
    pub palette: Palette,
    /// The factor on every stroke width, marker and text size.
    pub weight: f64,
    pub items: Vec<Item>,
    /// The place of each tag on the page, and the index of its background among the items. Its label is the next item.
    tags: Vec<(Rect, usize)>,
}

impl Painter {
    pub fn new(palette: Palette, weight: f64) -> Self {
        Self {
            palette,
            weight,
            items: Vec::new(),
            tags: Vec::new(),
        }
    }

    /// Says what all that is drawn next is, for a screen reader.
    pub fn begin(&mut self, tag: Tag) {
        self.items.push(Item::Shape(Shape::Tag(tag)));
    }

    /// Open lines of the page, in the manner of a swatch.
    pub fn runs_page(&mut self, runs: Vec<Vec<Point>>, swatch: Swatch) {
        match swatch {
            Swatch::Line(color, width) => self.stroke_page(runs, width, color),
            Swatch::Dashes(color, width) => self.broken(&runs, DASHES, width, color),
            Swatch::Dots(color, width) => self.broken(&runs, DOTS, width, color),
            _ => {}
        }
    }

    pub fn fill_page(&mut self, polygons: impl IntoIterator<Item = Vec<Point>>, color: Color) {
        let polygons: Vec<_> = polygons
            .into_iter()
            .filter(|polygon| !polygon.is_empty())
            .collect();
        if !polygons.is_empty() {
            self.items
                .push(Item::Shape(Shape::Fill { polygons, color }));
        }
    }

    pub fn fill(&mut self, plot: &PlotArea, polygon: &[Point], color: Color) {
        self.fill_page([plot.polygon(polygon)], color);
    }

    pub fn fill_rect(&mut self, plot: &PlotArea, rect: Rect, color: Color) {
        self.fill(plot, &geometry::corners(rect), color);
    }

    pub fn stroke_page(&mut self, lines: Vec<Vec<Point>>, width: f64, color: Color) {
        if !lines.is_empty() {
            self.items.push(Item::Shape(Shape::Stroke {
                lines,
                width: width * self.weight,
                color,
            }));
        }
    }

    pub fn line(&mut self, plot: &PlotArea, points: &[Point], width: f64, color: Color) {
        self.stroke_page(plot.polyline(points), width, color);
    }

    pub fn segments(
        &mut self,
        plot: &PlotArea,
        segments: impl IntoIterator<Item = kurbo::Line>,
        width: f64,
        color: Color,
    ) {
        let lines = segments
            .into_iter()
            .flat_map(|line| plot.polyline(&[line.p0, line.p1]))
            .collect();
        self.stroke_page(lines, width, color);
    }

    /// Strokes the `runs` in dashes. The pattern goes on round each corner of a run.
    fn broken(&mut self, runs: &[Vec<Point>], pattern: [f64; 2], width: f64, color: Color) {
        let [dash, period] = pattern.map(|length| length * self.weight);
        let mut dashes = Vec::new();

        for run in runs {
            let mut travelled = 0.0;
            for ends in run.windows(2) {
                let length = ends[0].distance(ends[1]);
                for index in (travelled / period) as u32..=((travelled + length) / period) as u32 {
                    let begin = f64::from(index) * period - travelled;
                    let from = begin.max(0.0);
                    let to = (begin + dash).min(length);
                    if from < to {
                        dashes.push(vec![
                            ends[0].lerp(ends[1], from / length),
                            ends[0].lerp(ends[1], to / length),
                        ]);
                    }
                }
                travelled += length;
            }
        }

        self.stroke_page(dashes, width, color);
    }

    /// The outline of a rectangle of the page.
    pub fn border(&mut self, rect: Rect, width: f64, color: Color) {
        self.stroke_page(
            geometry::edges(&geometry::corners(rect))
                .map(|edge| vec![edge.p0, edge.p1])
                .collect(),
            width,
            color,
        );
    }

    pub fn discs_page(&mut self, centres: Vec<Point>, radius: f64, color: Color) {
        if !centres.is_empty() {
            self.items.push(Item::Shape(Shape::Discs {
                centres,
                radius: radius * self.weight,
                color,
            }));
        }
    }

    /// A marker at each point of the page.
    pub fn marks_page(&mut self, centres: Vec<Point>, swatch: Swatch) {
        let paper = self.palette.paper;
        let weight = self.weight;
        if centres.is_empty() {
            return;
        }

        let rings = |radius: f64, width: f64, color| {
            Item::Shape(Shape::Rings {
                centres: centres.clone(),
                radius: radius * weight,
                width: width * weight,
                color,
            })
        };
        match swatch {
            Swatch::Dot(color, radius) => {
                self.discs_page(centres.clone(), radius + 1.2, paper);
                self.discs_page(centres, radius, color);
            }
            Swatch::Speck(color, radius) => self.discs_page(centres, radius, color),
            Swatch::Ring(color, radius) => {
                self.items
                    .extend([rings(radius, 3.2, paper), rings(radius, 1.5, color)]);
            }
            Swatch::Alarm(color, radius) => {
                self.items
                    .extend([rings(radius + 1.0, 2.8, paper), rings(radius, 2.4, color)]);
            }
            Swatch::Hole(color, radius) => {
                self.discs_page(centres.clone(), radius, paper);
                self.items.push(rings(radius, 1.4, color));
            }
            Swatch::Disc(rim, fill) => {
                self.discs_page(centres.clone(), 8.0, fill);
                self.items.push(rings(8.0, 1.5, rim));
            }
            Swatch::Cross(color) => {
                self.marks_page(centres.clone(), Swatch::Hole(color, 8.0));
                let arms = [Vec2::new(3.5, 3.5), Vec2::new(3.5, -3.5)].map(|arm| arm * weight);
                self.stroke_page(
                    centres
                        .iter()
                        .flat_map(|at| arms.map(|arm| vec![*at - arm, *at + arm]))
                        .collect(),
                    1.8,
                    color,
                );
            }
            Swatch::Patch(color) => {
                for rect in centres
                    .into_iter()
                    .map(|at| Rect::from_center_size(at, Size::new(18.0, 13.0) * weight))
                {
                    self.fill_page([geometry::corners(rect)], color);
                    self.border(rect, 0.7, color.mix(self.palette.ink, 0.3));
                }
            }
            Swatch::Line(..) | Swatch::Dashes(..) | Swatch::Dots(..) => {
                let reach = Vec2::new(10.5 * weight, 0.0);
                let lines: Vec<_> = centres
                    .into_iter()
                    .map(|at| vec![at - reach, at + reach])
                    .collect();
                self.runs_page(lines, swatch);
            }
        }
    }

    /// A marker at each visible point of the world.
    pub fn marks(
        &mut self,
        plot: &PlotArea,
        points: impl IntoIterator<Item = Point>,
        swatch: Swatch,
    ) {
        let centres = points
            .into_iter()
            .filter(|point| plot.shows(*point))
            .map(|point| plot.to_page(point));
        self.marks_page(centres.collect(), swatch);
    }

    /// A solid head at `tip`, pointing along the unit vector `direction` of the page.
    pub fn arrowhead(&mut self, tip: Point, direction: Vec2, color: Color) {
        let back = direction * 12.0 * self.weight;
        let side = direction.turn_90() * 5.0 * self.weight;
        self.fill_page([vec![tip, tip - back + side, tip - back - side]], color);
    }

    pub fn label(&mut self, text: &Text, at: Point, align: Align, size: f64, color: Color) {
        self.write(text.line(), at, align, size * self.weight, color);
    }

    /// The same for a line that is already set, at a size that has the weight in it.
    pub fn write(&mut self, line: Arc<TextLine>, at: Point, align: Align, size: f64, color: Color) {
        let label = Label {
            line,
            at,
            align,
            size,
            color,
        };
        self.items.push(Item::Shape(Shape::Label(label)));
    }

    /// A label on a background, so that it can be read over lines. It is moved to stay inside `keep`.
    pub fn tag(&mut self, text: &Message, at: Point, keep: Rect, color: Color) {
        let place = self.tag_place(text, at, keep);
        self.tags.push((place, self.items.len()));
        self.plate(place, self.palette.paper.faded(0.92));
        let color = self.palette.readable(color);
        self.label(&text.into(), place.center(), Align::Centre, TAG_TEXT, color);
    }

    /// A rectangle of the page with round corners.
    pub fn plate(&mut self, place: Rect, color: Color) {
        let round = 4.0 * self.weight;
        let corners = geometry::corners(place.inflate(-round, -round));
        let turn = std::f64::consts::FRAC_PI_2;
        let arcs = corners
            .into_iter()
            .zip([2.0, 3.0, 0.0, 1.0])
            .flat_map(|(centre, from)| {
                geometry::arc(centre, round, from * turn, (from + 1.0) * turn, 3)
            });
        self.fill_page([arcs.collect()], color);
    }

    /// Where [`Self::tag`] would put its background.
    pub fn tag_place(&self, text: &Message, at: Point, keep: Rect) -> Rect {
        let half = self.tag_size(text).to_vec2() / 2.0;
        let inner = keep.inflate(-half.x - 2.0, -half.y - 2.0);
        let at = Point::new(
            at.x.min(inner.x1).max(inner.x0),
            at.y.min(inner.y1).max(inner.y0),
        );
        Rect::from_points(at - half, at + half)
    }

    pub fn tag_size(&self, text: &Message) -> Size {
        Size::new(Text::from(text).width(TAG_TEXT) + 8.0, 20.0) * self.weight
    }

    pub fn tag_places(&self) -> impl Iterator<Item = Rect> + '_ {
        self.tags.iter().map(|(place, _)| *place)
    }

    /// Moves the tags on top of all that has been drawn. One that touches any of the `insets` is removed.
    pub fn raise_tags(&mut self, insets: &[Rect]) {
        let mut raised = Vec::new();
        for (place, index) in std::mem::take(&mut self.tags).into_iter().rev() {
            let tag = self.items.drain(index..index + 2);
            if !insets
                .iter()
                .any(|inset| inset.inflate(3.0, 3.0).overlaps(place))
            {
                raised.extend(tag);
            }
        }
        self.items.extend(raised);
    }
}
