//! Insets that show what is too small to see: a few cells of a dense orbit, and the gap round a
//! worst-case point. Where both are needed, the second enlarges the first.

use kurbo::{Point, Rect, Vec2};

use super::inset::Inset;
use super::lens::Lens;
use super::path_lines::PathLines;
use super::{grass, marks, worst};
use crate::document::{Layer, Magnifier};
use crate::figure::wording::quantity::Quantity;
use crate::figure::{Color, Drawing, PlotArea, Study, Swatch};
use crate::message::{Message, grouped, math, msg};
use crate::model::geometry;
use crate::model::number::{Decimal, Rounding};
use crate::model::{Kind, Radius, Verdict};

/// A gap is plain when its edges are this far from its middle, in page units. A smaller one hides
/// under its marker.
const PLAIN_DEPTH: f64 = 4.5;
/// An inset on a dense orbit reaches this many mean spacings of its lines each way: about three cells
/// across.
const SPACINGS: f64 = 2.4;
/// At a tie the edges are straight lines through the point, and look the same at any scale. The
/// inset reaches this share of the covering radius.
const AT_A_TIE: f64 = 0.2;
/// An inset that enlarged less would only repeat the picture.
const MIN_FACTOR: f64 = 2.0;
/// Shortfalls below this are drawn as if they were this, since floats end soon after.
const MIN_DEPTH: f64 = 1e-290;
/// The room that an inset leaves round the start with its arrow, in page units.
const ROUND_THE_START: f64 = 44.0;
/// The room that it leaves round a path's end, a mark or the enlarged point.
const ROUND_THE_END: f64 = 22.0;
/// How far the frame of what is enlarged may reach past the plot area.
const PAST_THE_EDGE: f64 = 11.0;

/// The point to enlarge, and its distance from the path that is drawn.
#[derive(Clone, Copy)]
struct Focus {
    point: Point,
    distance: f64,
}

/// Points spread evenly over `area`, in a pattern that no family of lines falls in step with.
fn scatter(area: Rect) -> impl Iterator<Item = Point> {
    /// Enough to find a large gap, and few enough for every frame.
    const COUNT: u32 = 150;
    (0..COUNT).map(f64::from).map(move |index| {
        let shares = Vec2::new(
            (index * std::f64::consts::SQRT_2).fract(),
            (index + 0.5) / f64::from(COUNT),
        );
        area.origin() + Vec2::new(shares.x * area.width(), shares.y * area.height())
    })
}

/// The worst-case point nearest to the middle of the plot area, so that it stays put as sliders move. A
/// path too long to measure has none, and a point near the middle that is far from it stands in.
fn focus(plot: &PlotArea, study: &Study, drawn: PathLines<'_>) -> Option<Focus> {
    let middle = plot.world.center();
    if let Some(distance) = study.covering_radius() {
        return Some(Focus {
            point: study.orbit.worst_near(middle)?,
            distance,
        });
    }

    let on_the_grid = study
        .orbit
        .tiling
        .as_ref()
        .and_then(|tiling| tiling.worst_near(middle));
    match drawn {
        PathLines::Tiling(tiling) => on_the_grid.map(|point| Focus {
            point,
            distance: tiling.distance(point),
        }),
        PathLines::Chords(chords) => {
            let near = Rect::from_center_size(middle, plot.world.size() / 10.0)
                .intersect(study.document.lawn.rect());
            let tried = scatter(near)
                .chain(on_the_grid)
                .filter(|point| geometry::holds(study.document.lawn.rect(), *point));
            let tried = tried.map(|point| Focus {
                point,
                distance: chords.distance(point),
            });
            tried.max_by(|a, b| a.distance.total_cmp(&b.distance))
        }
    }
}

/// Whether `plot` plainly shows some missed grass already.
fn shows_a_gap(
    drawing: &Drawing,
    plot: &PlotArea,
    study: &Study,
    focus: Focus,
    depth: f64,
) -> bool {
    let min = PLAIN_DEPTH * drawing.options.weight / plot.scale().x;
    let is_deep = |point: Point| {
        study
            .orbit
            .distance([point.x, point.y])
            .is_some_and(|distance| distance - study.radius() >= min)
    };
    depth >= min && (plot.shows(focus.point) || scatter(plot.world).any(is_deep))
}

/// Draws the insets that the document asks for, over the lawn in `plot`.
pub fn draw(drawing: &mut Drawing, plot: &PlotArea, study: &Study, drawn: PathLines<'_>) {
    let document = &study.document;
    let is_on = document.magnifier == Magnifier::On;
    if !is_on && (document.magnifier == Magnifier::Off || drawing.options.bare) {
        return;
    }
    let Some(verdict) = study.verdict() else {
        return;
    };
    let Some(focus) = focus(plot, study, drawn) else {
        return;
    };

    let depth = study.shortfall().unwrap_or(focus.distance - study.radius());
    let has_grass = !study.hides(Layer::Covered) || !study.hides(Layer::Uncovered);
    let is_dense = plot
        .within(study.document.lawn.rect())
        .is_some_and(|lawn| grass::are_dense(drawing, &lawn, &drawn.families()));

    let mut insets = Insets::new(drawing, plot, study, drawn, focus);
    let mut is_gap_plain = shows_a_gap(drawing, plot, study, focus, depth);
    // A long thin lawn shows little at its full length, and has room kept beside it.
    if (is_dense || drawing.inset_room.is_some())
        && (is_on || has_grass || !study.hides(Layer::Orbit))
    {
        insets.add(
            drawing,
            half_side_on_cells(drawing, study, drawn, focus),
            false,
        );
        is_gap_plain |= depth * insets.scale >= PLAIN_DEPTH * drawing.options.weight;
    }

    let is_hidden = has_grass && matches!(verdict, Verdict::Missed | Verdict::Tie) && !is_gap_plain;
    let is_wanted = is_on && (drawing.targets.insets.is_empty() || !is_gap_plain);
    // An automatic inset would reveal that there is a gap, so it needs the answers to be shown.
    if (is_hidden && drawing.show_answers) || is_wanted {
        insets.add(
            drawing,
            half_side_on_gap(study, verdict, focus, depth),
            true,
        );
    }

    if !drawing.targets.insets.is_empty() {
        let places: Vec<Rect> = drawing
            .targets
            .insets
            .iter()
            .map(|(place, _)| *place)
            .collect();
        drawing.painter.raise_tags(&places);
    }
}

/// Half the side, on the lawn, of an inset that shows a few cells of a dense path.
fn half_side_on_cells(drawing: &Drawing, study: &Study, drawn: PathLines<'_>, focus: Focus) -> f64 {
    let lawn = study.document.lawn;
    let area = lawn.area();
    let length = match drawn {
        PathLines::Tiling(tiling) => 2.0 * tiling.density() * area,
        PathLines::Chords(chords) => chords
            .path
            .length()
            .max(study.orbit.length().min(lawn.longer())),
    };

    // Lines of length L in all, in two families, are 2wh/L apart.
    // A path that stops may leave far more room at its worst point than it does on average.
    let half = (SPACINGS * 2.0 * area / length).max(1.5 * focus.distance);

    // More than the breadth of a thin lawn would be blank paper.
    if drawing.inset_room.is_some() {
        half.min(0.6 * lawn.shorter())
    } else {
        half
    }
}

/// Half the side of an inset that shows a gap of this `depth`.
fn half_side_on_gap(study: &Study, verdict: Verdict, focus: Focus, depth: f64) -> f64 {
    // The lines of a path that stops are floats, which cannot show a gap below their rounding.
    let is_below_rounding =
        study.orbit.is_numerical() && depth.abs() < 1e-12 * study.document.lawn.longer();
    let half = if verdict == Verdict::Tie || is_below_rounding {
        AT_A_TIE * focus.distance
    } else {
        study.orbit.room_for_gap(depth.abs().max(MIN_DEPTH))
    };

    // At this size the path is already in view, so a wider inset would add nothing.
    half.min(2.0 * focus.distance)
}

/// A chain of insets on one point, each enlarging the one before.
struct Insets<'a> {
    plot: &'a PlotArea,
    study: &'a Study,
    drawn: PathLines<'a>,
    point: Point,
    latest: Option<Inset>,
    /// Where the point is in the latest picture, if it is in sight, and that picture's scale.
    spot: Option<Point>,
    scale: f64,
    /// What must not be hidden, the most important first.
    protected: Vec<Rect>,
}

impl<'a> Insets<'a> {
    fn new(
        drawing: &Drawing,
        plot: &'a PlotArea,
        study: &'a Study,
        drawn: PathLines<'a>,
        focus: Focus,
    ) -> Self {
        let round = |point: Point, reach: f64| {
            let reach = reach * drawing.options.weight;
            plot.shows(point)
                .then(|| Inset::source(drawing, plot.to_page(point), reach))
        };

        let path = study.orbit.path;
        let end = match study.orbit.kind() {
            Kind::Singular => round(path.end(), ROUND_THE_END),
            _ => None,
        };
        let protected = [
            round(focus.point, ROUND_THE_END),
            drawing.targets.overview,
            round(path.vertex(0), ROUND_THE_START),
            end,
            drawing.targets.blade.map(|blade| {
                Inset::source(
                    drawing,
                    plot.to_page(blade.center),
                    blade.radius * plot.scale().x,
                )
            }),
        ];

        Self {
            plot,
            study,
            drawn,
            point: focus.point,
            latest: None,
            spot: plot.shows(focus.point).then(|| plot.to_page(focus.point)),
            scale: plot.scale().x,
            protected: marks::points(study)
                .map(|point| round(point, ROUND_THE_END))
                .chain(protected)
                .flatten()
                .chain(drawing.painter.tag_places())
                .collect(),
        }
    }

    /// Adds an inset that reaches `half` from the point, or less if that would be no enlargement.
    fn add(&mut self, drawing: &mut Drawing, half: f64, is_on_the_gap: bool) {
        let place = |lines| Inset::place(drawing, self.plot.page, lines, &self.protected);
        let reading = self
            .reading(drawing)
            .filter(|(line, _)| place(2).is_some_and(|inset| inset.holds(drawing, line)));
        let Some(inset) = place(1 + usize::from(reading.is_some())) else {
            return;
        };

        let side = inset.picture.width();
        let own_scale = self.plot.scale().x;
        // A plot area that is zoomed in elsewhere may be larger in scale than the inset needs to be.
        let min = if self.spot.is_some() { MIN_FACTOR } else { 0.0 };
        let factor = to_three_digits((side / (2.0 * half) / own_scale).max(min));
        let half = side / (2.0 * factor * own_scale);
        self.mark_source(drawing, half);

        let lens = Lens {
            page: inset.picture,
            lawn: self.study.document.lawn,
            point: self.point,
            half,
            has_edges: is_on_the_gap,
        };
        let title = self.title(drawing, &inset, factor);
        let caption: Vec<_> = [(title, drawing.palette.ink)]
            .into_iter()
            .chain(reading)
            .collect();
        drawing.draw_in_place(inset.is_outside, |drawing| {
            inset.clear(drawing);
            lens.draw(drawing, self.study, self.drawn);
            self.mark_worst(drawing, &lens);
            inset.finish(drawing, &caption);
        });

        self.latest = Some(inset);
        drawing.targets.insets.push((inset.whole, self.point));
        self.protected.insert(0, inset.whole);
        self.spot = Some(lens.spot());
        self.scale = factor * own_scale;
    }

    /// Frames what the next inset enlarges, in the latest picture. That reaches `half` from the point.
    fn mark_source(&self, drawing: &mut Drawing, half: f64) {
        let Some(spot) = self.spot else {
            return;
        };
        let source = Inset::source(drawing, spot, half * self.scale);

        // The mark may go round a marker on the plot area's edge, but no further: the words are there.
        let rim = PAST_THE_EDGE * drawing.options.weight;
        let within = self
            .latest
            .map_or(self.plot.page.inflate(rim, rim), |inset| inset.picture);

        let is_outside = self.latest.is_some_and(|inset| inset.is_outside);
        drawing.draw_in_place(is_outside, |drawing| {
            Inset::mark_source(drawing, source.intersect(within));
        });
    }

    /// The first line of the caption, for an inset that enlarges by this `factor`.
    fn title(&self, drawing: &Drawing, inset: &Inset, factor: f64) -> Message {
        if self.spot.is_none() {
            return msg!("inset-nearest");
        }
        if !drawing.show_answers {
            return msg!("inset-enlarged");
        }

        let times = if (1e3..1e7).contains(&factor) {
            Message::verbatim(grouped(factor.round() as u64))
        } else {
            Quantity::significant(factor, 3).plain()
        };
        let in_words = msg!("inset-enlarged-times", times = &times);
        if inset.holds(drawing, &in_words) {
            in_words
        } else {
            msg!("inset-times", times)
        }
    }

    /// The worst-case point in a lens, or the side of the lawn that is worst beside a straight path.
    fn mark_worst(&self, drawing: &mut Drawing, lens: &Lens) {
        let palette = drawing.palette;
        let spot = lens.spot();
        let path = self.study.orbit.path;

        if path.is_across() {
            let Rect { x0, y0, x1, y1 } = lens.page;
            let side = if path.direction().y > 0.0 {
                [(spot.x, y0), (spot.x, y1)]
            } else {
                [(x0, spot.y), (x1, spot.y)]
            };
            let swatch = worst::side(drawing, self.study);
            drawing.draw_with_legend(swatch, worst::SIDE_NAME, |drawing| {
                drawing
                    .painter
                    .runs_page(vec![side.map(Point::from).into()], swatch);
            });
        } else if drawing.show_answers && self.study.verdict() == Some(Verdict::Tie) {
            drawing
                .painter
                .marks_page(vec![spot], Swatch::Dot(palette.uncovered, 3.6));
        } else if self.study.covering_radius().is_some() {
            drawing
                .painter
                .marks_page(vec![spot], Swatch::Speck(palette.ink, 1.8));
        }
    }

    /// By how much the blade is too small, or larger than needed.
    fn reading(&self, drawing: &Drawing) -> Option<(Message, Color)> {
        if !drawing.show_answers {
            return None;
        }
        let shortfall = self.study.shortfall()?;
        let palette = drawing.palette;

        let blade = &self.study.document.radius;
        // The difference of two roots is rational only if both are.
        let covering = self.study.coverage.as_ref()?.covering_radius_exact.as_ref();
        let size = match covering
            .and_then(Radius::as_rational)
            .zip(blade.as_rational())
        {
            Some((covering, blade)) => Decimal::of(&(covering - blade), 3),
            None => Decimal::of_float(shortfall.abs(), 3, Rounding::Nearest),
        };
        let size = Quantity::decimal(size).on(self.study.document.lawn);

        Some(match self.study.verdict()? {
            Verdict::Missed => (size.equation("r_{cov} − r"), palette.alarm_text()),
            Verdict::Tie if covering.is_none() => (math("r_{cov} − r ≈ 0"), palette.alarm_text()),
            Verdict::Tie => (math("r_{cov} − r = 0"), palette.alarm_text()),
            _ => (size.equation("r − r_{cov}"), palette.ink),
        })
    }
}

/// The magnification that is printed is the one that is used.
fn to_three_digits(value: f64) -> f64 {
    let unit = 10_f64.powf(value.log10().floor() - 2.0);
    (value / unit).round() * unit
}
