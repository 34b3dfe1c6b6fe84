//! What a view draws on: it takes world coordinates and collects scene items, keys and notes.

mod explanation;
mod legend_entry;
mod plot_area;
mod words;

use std::sync::Arc;

use kurbo::{Insets, Point, Rect, Size, Vec2};

use super::text::Line;
use super::{Align, Color, Item, Label, Palette, Shape, Text};
use crate::document::{Document, zoom};
use crate::model::geometry;

pub use explanation::Explanation;
pub use legend_entry::{LegendEntry, Swatch};
pub use plot_area::PlotArea;

/// The length of a dash, and the distance from one to the next. A dot is a dash with round ends.
const DASHES: [f64; 2] = [4.5, 8.5];
const DOTS: [f64; 2] = [0.2, 5.0];
const TAG_TEXT: f64 = 13.5;

/// Where a view is to be drawn, and for what kind of display.
#[derive(Clone, Copy, Debug)]
pub struct DrawOptions {
    pub area: Rect,
    /// The size of a pixel, in page units.
    pub pixel: f64,
    /// The factor on every stroke width, marker and text size.
    pub weight: f64,
    pub axes: bool,
    /// The view fills the area exactly, with no frame.
    pub bare: bool,
    /// Whether it is on a screen, where it can be zoomed. A zoom is then widened to its [shape](zoom::Shape).
    pub live: bool,
    /// The main frame, while a drag holds it fixed. One that moved with the value being dragged would carry
    /// that value away.
    pub held: Option<PlotArea>,
}

impl DrawOptions {
    /// The room round a frame for its axes.
    pub fn margins(&self) -> Insets {
        let margins = match (self.bare, self.axes) {
            (true, _) => Insets::ZERO,
            (false, true) => Insets::new(50.0, 30.0, 26.0, 48.0),
            (false, false) => Insets::uniform(16.0),
        };
        margins * self.weight
    }
}

pub struct Drawing {
    pub canvas: DrawOptions,
    pub palette: Palette,
    /// Whether its words may give a result away. The picture is the same either way.
    pub show_answers: bool,
    pub items: Vec<Item>,
    /// The view's frames, the main one first.
    pub frames: Vec<PlotArea>,
    pub keys: Vec<LegendEntry>,
    /// What the picture leaves out, or shows in place of the real thing.
    pub notes: Vec<Text>,
    pub explanation: Explanation,
    /// What is said of the point that the picture is zoomed in on.
    pub reading: Option<Text>,
    /// The worst-case points that are marked in the main frame.
    pub markers: Vec<Point>,
    /// The insets on the page, each with the point of the lawn that it enlarges.
    pub insets: Vec<(Rect, Point)>,
    /// Where on the page the overview of a zoomed lawn is.
    pub overview: Option<Rect>,
    /// Room for insets beside a long thin lawn, which has none in it.
    pub spare: Option<Rect>,
    /// The lawn's far corner, where it can be dragged.
    pub corner: Option<Point>,
    /// The place of each tag on the page, and that of its plate among the items. Its label comes next.
    tags: Vec<(Rect, usize)>,
}

/// The largest rectangle of this width ÷ height in the middle of `room`. A sliver is thickened to one
/// unit, and never lengthened.
pub fn fit(room: Rect, aspect: f64) -> Rect {
    let height = room.height().min(room.width() / aspect);
    Rect::from_center_size(
        room.center(),
        Size::new((height * aspect).max(1.0), height.max(1.0)),
    )
}

impl Drawing {
    pub fn new(canvas: DrawOptions, palette: Palette) -> Self {
        Self {
            canvas,
            palette,
            show_answers: true,
            items: Vec::new(),
            frames: Vec::new(),
            keys: Vec::new(),
            notes: Vec::new(),
            explanation: Explanation::default(),
            reading: None,
            markers: Vec::new(),
            insets: Vec::new(),
            overview: None,
            spare: None,
            corner: None,
            tags: Vec::new(),
        }
    }

    /// The part of the page left for frames.
    pub fn room(&self) -> Rect {
        self.canvas.area - self.canvas.margins()
    }

    /// Sets up the main frame for the part of `whole` that the document zooms in on. `aspect` is width ÷
    /// height on the page; without one, the world keeps its shape.
    pub fn frame(&mut self, whole: Rect, document: &Document, aspect: Option<f64>) -> PlotArea {
        if let Some(held) = self.canvas.held {
            self.frames.push(held);
            return held;
        }
        let part = zoom::shown(document, self.canvas.live);
        let at = |x: f64, y: f64| {
            Point::new(whole.x0 + x * whole.width(), whole.y0 + y * whole.height())
        };
        let mut world = Rect::from_points(at(part.x0, part.y0), at(part.x1, part.y1));
        // A view of a tiny range runs out of digits before its zoom does.
        let least = 1e-13 * world.x0.abs().max(world.y0.abs());
        if world.width() < 1e-13 * world.x0.abs() || world.height() < 1e-13 * world.y0.abs() {
            world = world.inflate(
                least.min(whole.width() / 2.0),
                least.min(whole.height() / 2.0),
            );
        }
        let aspect = aspect.unwrap_or(world.width() / world.height());
        let frame = PlotArea {
            page: if self.canvas.bare {
                self.canvas.area
            } else {
                self.snapped(fit(self.room(), aspect))
            },
            world,
        };
        self.frames.push(frame);
        frame
    }

    /// Moves a rectangle onto whole pixels, so that its edges are crisp.
    pub fn snapped(&self, rect: Rect) -> Rect {
        let pixel = self.canvas.pixel.min(1.0);
        let snap = |value: f64| (value / pixel).round() * pixel;
        Rect::from_origin_size(
            (snap(rect.x0), snap(rect.y0)),
            (snap(rect.width()), snap(rect.height())),
        )
    }

    /// Lines of the world as a `Line`, `Dashes` or `Dots` swatch has them, with their key.
    pub fn trace(
        &mut self,
        frame: &PlotArea,
        lines: impl IntoIterator<Item = kurbo::Line>,
        swatch: Swatch,
        markup: impl AsRef<str>,
    ) {
        let runs = lines
            .into_iter()
            .flat_map(|line| frame.polyline(&[line.p0, line.p1]))
            .collect();
        self.keyed(swatch, markup, |drawing| drawing.runs_page(runs, swatch));
    }

    /// The same for one open line through `points`.
    pub fn curve(&mut self, frame: &PlotArea, points: &[Point], swatch: Swatch, markup: &str) {
        let runs = frame.polyline(points);
        self.keyed(swatch, markup, |drawing| drawing.runs_page(runs, swatch));
    }

    /// Markers at points of the world, with their key.
    pub fn mark(
        &mut self,
        frame: &PlotArea,
        points: impl IntoIterator<Item = Point>,
        swatch: Swatch,
        markup: impl AsRef<str>,
    ) {
        self.keyed(swatch, markup, |drawing| {
            drawing.marks(frame, points, swatch)
        });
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

    pub fn fill(&mut self, frame: &PlotArea, polygon: &[Point], color: Color) {
        self.fill_page([frame.polygon(polygon)], color);
    }

    pub fn fill_rect(&mut self, frame: &PlotArea, rect: Rect, color: Color) {
        self.fill(frame, &geometry::corners(rect), color);
    }

    pub fn stroke_page(&mut self, lines: Vec<Vec<Point>>, width: f64, color: Color) {
        if !lines.is_empty() {
            self.items.push(Item::Shape(Shape::Stroke {
                lines,
                width: width * self.canvas.weight,
                color,
            }));
        }
    }

    pub fn line(&mut self, frame: &PlotArea, points: &[Point], width: f64, color: Color) {
        self.stroke_page(frame.polyline(points), width, color);
    }

    pub fn segments(
        &mut self,
        frame: &PlotArea,
        segments: impl IntoIterator<Item = kurbo::Line>,
        width: f64,
        color: Color,
    ) {
        let lines = segments
            .into_iter()
            .flat_map(|line| frame.polyline(&[line.p0, line.p1]))
            .collect();
        self.stroke_page(lines, width, color);
    }

    /// A dashed line. Only the visible part gets dashes.
    pub fn dashed(&mut self, frame: &PlotArea, points: &[Point], width: f64, color: Color) {
        self.broken(&frame.polyline(points), DASHES, width, color);
    }

    fn broken(&mut self, runs: &[Vec<Point>], pattern: [f64; 2], width: f64, color: Color) {
        let [dash, period] = pattern.map(|length| length * self.canvas.weight);
        let mut dashes = Vec::new();
        for run in runs {
            let mut travelled = 0.0;
            for ends in run.windows(2) {
                let length = ends[0].distance(ends[1]);
                for index in (travelled / period) as u32..=((travelled + length) / period) as u32 {
                    let begin = f64::from(index) * period - travelled;
                    let (from, to) = (begin.max(0.0), (begin + dash).min(length));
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
                radius: radius * self.canvas.weight,
                color,
            }));
        }
    }

    /// A marker at each point of the page.
    pub fn marks_page(&mut self, centres: Vec<Point>, swatch: Swatch) {
        let (paper, weight) = (self.palette.paper, self.canvas.weight);
        let rings = |radius: f64, width: f64, color| {
            Item::Shape(Shape::Rings {
                centres: centres.clone(),
                radius: radius * weight,
                width: width * weight,
                color,
            })
        };
        match swatch {
            _ if centres.is_empty() => {}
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
        frame: &PlotArea,
        points: impl IntoIterator<Item = Point>,
        swatch: Swatch,
    ) {
        let centres = points
            .into_iter()
            .filter(|point| frame.shows(*point))
            .map(|point| frame.to_page(point));
        self.marks_page(centres.collect(), swatch);
    }

    /// A solid head at `tip`, pointing along the unit vector `heading` of the page.
    pub fn arrowhead(&mut self, tip: Point, heading: Vec2, color: Color) {
        let (back, side) = (
            heading * 12.0 * self.canvas.weight,
            heading.turn_90() * 5.0 * self.canvas.weight,
        );
        self.fill_page([vec![tip, tip - back + side, tip - back - side]], color);
    }

    pub fn label(&mut self, text: &Text, at: Point, align: Align, size: f64, color: Color) {
        self.write(text.line(), at, align, size * self.canvas.weight, color);
    }

    /// The same for a line that is already set, at a size that has the canvas's weight in it.
    pub fn write(&mut self, line: Arc<Line>, at: Point, align: Align, size: f64, color: Color) {
        let label = Label {
            line,
            at,
            align,
            size,
            color,
        };
        self.items.push(Item::Shape(Shape::Label(label)));
    }

    /// A label on a plate of paper, so that it reads over lines. It is moved to stay inside `keep`.
    pub fn tag(&mut self, markup: impl AsRef<str>, at: Point, keep: Rect, color: Color) {
        let half = self.tag_size(markup.as_ref()).to_vec2() / 2.0;
        let (text, weight) = (Text::markup(markup), self.canvas.weight);
        let inner = keep.inflate(-half.x - 2.0, -half.y - 2.0);
        let at = Point::new(
            at.x.min(inner.x1).max(inner.x0),
            at.y.min(inner.y1).max(inner.y0),
        );
        let round = 4.0 * weight;
        let corners =
            geometry::corners(Rect::from_points(at - half, at + half).inflate(-round, -round));
        let turn = std::f64::consts::FRAC_PI_2;
        let arcs = corners
            .into_iter()
            .zip([2.0, 3.0, 0.0, 1.0])
            .flat_map(|(centre, from)| {
                geometry::arc(centre, round, from * turn, (from + 1.0) * turn, 3)
            });
        self.tags
            .push((Rect::from_points(at - half, at + half), self.items.len()));
        self.fill_page([arcs.collect()], self.palette.paper.faded(0.92));
        self.label(&text, at, Align::Centre, TAG_TEXT, color);
    }

    pub fn tag_size(&self, markup: &str) -> Size {
        Size::new(Text::markup(markup).width(TAG_TEXT) + 8.0, 20.0) * self.canvas.weight
    }

    pub fn tag_places(&self) -> impl Iterator<Item = Rect> + '_ {
        self.tags.iter().map(|(place, _)| *place)
    }

    /// Puts the tags on top of all that has been drawn since. One that an inset would cut is left out.
    pub fn raise_tags(&mut self) {
        let mut raised = Vec::new();
        for (place, index) in std::mem::take(&mut self.tags).into_iter().rev() {
            let tag = self.items.drain(index..index + 2);
            if !self
                .insets
                .iter()
                .any(|(inset, _)| inset.inflate(3.0, 3.0).overlaps(place))
            {
                raised.extend(tag);
            }
        }
        self.items.extend(raised);
    }
}
