//! The geodesic on the 2 × 2 torus, with or without its three mirror images.
//!
//! Reflecting the lawn in its right side and its top makes four, whose opposite sides are glued. A bounce
//! becomes a crossing, so the path is one straight line there. Folded back, that line and its three images
//! all land on the orbit.

use std::cmp::Ordering;

use kurbo::{Affine, Line, Vec2};

use super::definition::{Definition, Switch, Tab, path_and_grass};
use super::lawn;
use crate::document::Layer;
use crate::figure::parts::grass::{self, Paint};
use crate::figure::parts::{axes, theorem, worst};
use crate::figure::text::notation::tinted;
use crate::figure::wording::formula::FormulaStep;
use crate::figure::wording::{measures, verdict};
use crate::figure::{Drawing, Palette, PlotArea, Study, Swatch};
use crate::message::{Message, msg};
use crate::model::number::ratio;
use crate::model::{Family, Kind, Lawn, Orbit, Path, Radius, Tiling};

pub const VIEW: Definition = Definition {
    label: &msg!("torus-label"),
    tab: Tab::Proof,
    subject: &msg!("torus-subject"),
    other_subject: Some(&msg!("torus-other-subject")),
    hint: &msg!("torus-hint"),
    description: &msg!("describe-torus"),
    has_layer: path_and_grass,
    draw,
    switch: Some(Switch {
        label: &msg!("torus-switch"),
        value: |document| &mut document.mirrors,
    }),
    ..Definition::USUAL
};

/// The most segments of a geodesic that never closes.
const MAX_SEGMENTS: u64 = 500;
/// A gap whose edges are closer than this to its middle, in page units, is hard to see.
const UNSEEN: f64 = 1.0;

/// In shares of the lawn, the lines px − qy = pa (mod 2), which are one closed geodesic because p and q are coprime.
/// Returns their normal and offset.
fn geodesic(orbit: &Orbit, p: u64, q: u64) -> (Vec2, f64) {
    // pa is split exactly before it is reduced, since a float of it would have no digits left for {pa}.
    let (whole, part) = orbit.start().split(p.max(1));
    let offset = (whole % 2) as f64 + crate::model::number::float(&part);
    (
        orbit.lawn().gradient(p as f64, -(q as f64)),
        // A horizontal path starts at (0, a), and its line is −y = −a.
        if p == 0 { -offset } else { offset },
    )
}

/// The covering radius on the torus of the closed geodesic, with or without its mirror images, and
/// its formula.
fn needed(study: &Study, palette: &Palette) -> Option<(Vec<FormulaStep>, Radius)> {
    let (p, q) = study.orbit.slope().fraction()?;
    let lawn = study.document.lawn;
    Some(match (&study.orbit.tiling, study.document.mirrors) {
        (_, false) => {
            // Its lines are 2wh/D apart, and the worst points lie midway.
            let radius = lawn.distance(&ratio(1, 1), p, q);
            let area = if lawn.is_unit_square() { "1" } else { "wh" };
            let symbols = FormulaStep::of(tinted(palette.accent, "r_{torus}"))
                .equals(format!("{area}/{}", theorem::root(lawn)));
            (vec![symbols, theorem::needed_step(&radius, study)], radius)
        }
        (Some(tiling), true) => theorem::of_tiling(study, tiling, palette),
        (None, true) => theorem::of_line(study, palette),
    })
}

/// What the torus is. Every statement of this view begins with it.
const TORUS: Message = msg!("torus-statement");
fn explain(drawing: &mut Drawing, study: &Study) {
    let Some((formula, needed)) = needed(study, &drawing.palette) else {
        drawing
            .explanation
            .set_header(msg!("torus-never-closes"), msg!("torus-dense"));
        return drawing.explanation.add_statement([TORUS]);
    };

    drawing.explanation.is_alarm = study.document.radius <= needed;
    let has_mirrors = study.document.mirrors;
    let headline = match study.document.radius.cmp(&needed) {
        Ordering::Less => msg!("torus-missed", has_mirrors),
        Ordering::Equal if has_mirrors && study.orbit.tiling.is_some() => msg!("verdict-tie"),
        Ordering::Equal => msg!("torus-tie"),
        Ordering::Greater => msg!("torus-covered", has_mirrors),
    };
    let min = measures::needed(&needed, &study.document.radius).on(study.document.lawn);
    drawing.explanation.set_header(
        headline,
        verdict::advice(!drawing.explanation.is_alarm, min.in_words()),
    );

    drawing.explanation.add_statement([
        TORUS,
        if has_mirrors {
            msg!("torus-with-mirrors")
        } else {
            msg!("torus-alone")
        },
    ]);
    if has_mirrors && study.orbit.tiling.is_some() {
        drawing
            .explanation
            .add_statement([theorem::FRACTIONAL_PART]);
        drawing.explanation.definition = Some(theorem::FRACTIONAL_PART);
    }
    drawing.explanation.formula = formula;
    drawing.explanation.exact = Some(needed.to_string());
}

fn draw(drawing: &mut Drawing, study: &Study) {
    let lawn = study.document.lawn;
    let whole = lawn.rect().scale_from_origin(2.0);
    let plot = drawing.plot(whole, &study.document, None);
    explain(drawing, study);

    if let Some(torus) = plot.within(whole) {
        let ground = Paint::of(&drawing.palette, study).mown;
        drawing.painter.fill_rect(&torus, whole, ground);
        match study.orbit.slope().fraction() {
            Some((p, q)) => closed(drawing, &torus, study, p, q),
            None => open(drawing, &torus, study),
        }

        let seam = |from: (f64, f64), to: (f64, f64)| {
            Line::new(lawn.place(from.into()), lawn.place(to.into()))
        };
        let seams = [seam((1.0, 0.0), (1.0, 2.0)), seam((0.0, 1.0), (2.0, 1.0))];
        drawing.trace(
            &torus,
            seams,
            Swatch::Dashes(drawing.palette.ink, 1.2),
            msg!("legend-folds"),
        );
    }

    axes::of_lawn(drawing, &plot, lawn);
    lawn::start(drawing, &plot, study);
}

/// Draws the closed geodesic with the slope `p`/`q`.
fn closed(drawing: &mut Drawing, torus: &PlotArea, study: &Study, p: u64, q: u64) {
    let orbit = &*study.orbit;
    let palette = drawing.palette;
    let mirrors = study.document.mirrors;
    let (normal, offset) = geodesic(orbit, p, q);
    let own = Family::repeating(normal, [offset; 2]);
    // A half turn of the torus changes the sign of the offset. A reflection changes that of the slope.
    let images = [
        Family::repeating(normal, [-offset; 2]),
        Family::repeating(Vec2::new(normal.x, -normal.y), [offset, -offset]),
    ];
    let Some((_, needed)) = needed(study, &palette) else {
        return;
    };
    grass(
        drawing,
        torus,
        study,
        &own,
        (normal, offset),
        study.document.radius < needed,
    );

    let has_orbit = !study.hides(Layer::Orbit);
    if mirrors && has_orbit {
        drawing.draw_with_legend(
            Swatch::Line(palette.orbit, 1.0),
            msg!("legend-mirror-images"),
            |drawing| {
                grass::lines(drawing, torus, &images, 1.0, palette.orbit);
            },
        );
    }
    drawing.draw_with_legend(
        Swatch::Line(palette.accent, 2.4),
        msg!("legend-geodesic"),
        |drawing| {
            if has_orbit && !grass::lines(drawing, torus, &[own], 2.4, palette.accent) {
                drawing.note_too_small(grass::TOO_FINE);
            }
        },
    );

    // A gap that is too thin to see, or has no width at all, is marked.
    let depth = (needed.to_f64() - study.radius()) * torus.scale().x;
    if drawing.show_answers
        && !study.hides(Layer::Worst)
        && study.document.radius <= needed
        && depth < UNSEEN * drawing.options.weight
    {
        worst_case(drawing, torus, study, normal, offset);
    }

    if orbit.tiling.as_ref().is_some_and(Tiling::is_singular) {
        drawing.explanation.note(msg!("torus-singular"));
    } else if orbit.kind() == Kind::Finite {
        drawing.explanation.caveat(msg!("torus-whole-geodesic"));
    }
}

/// Paints what a geodesic misses, and its mirror images too if those are shown. The geodesic is the family `own`,
/// which is `normal`·x = `offset`.
fn grass(
    drawing: &mut Drawing,
    torus: &PlotArea,
    study: &Study,
    own: &Family<'_>,
    (normal, offset): (Vec2, f64),
    is_missed: bool,
) {
    let paint = Paint::of(&drawing.palette, study);
    if !study.hides(Layer::Covered) {
        drawing
            .explanation
            .add_to_legend(Swatch::Patch(paint.mown), msg!("legend-within-r"));
    }
    if !study.hides(Layer::Uncovered) {
        drawing.add_to_legend_if(
            is_missed,
            Swatch::Patch(paint.missed),
            msg!("legend-missed"),
        );
    }

    if is_missed && paint.missed != paint.mown {
        match (&study.orbit.tiling, study.document.mirrors) {
            (_, false) => grass::missed_by_family(drawing, torus, own, study.radius(), paint),
            (Some(tiling), true) => {
                grass::missed_by_tiling(drawing, torus, tiling, study.radius(), paint);
            }
            (None, true) => grass::missed_by_family(
                drawing,
                torus,
                &Family::repeating(normal, [offset, -offset]),
                study.radius(),
                paint,
            ),
        }
    }
}

/// Marks what is furthest from the geodesic `normal`·x = `offset`, and from its mirror images if
/// those are shown.
fn worst_case(drawing: &mut Drawing, torus: &PlotArea, study: &Study, normal: Vec2, offset: f64) {
    let name = msg!("legend-worst-case-points");
    let color = drawing.palette.uncovered;

    let offsets = match (&study.orbit.tiling, study.document.mirrors) {
        (Some(tiling), true) => {
            let mut points = Vec::new();
            for mirror in [Affine::IDENTITY].into_iter().chain(images(tiling.lawn)) {
                // The lawn's own worst-case points are found where the plot area folds to, and then unfolded.
                let copy = PlotArea {
                    world: mirror.transform_rect_bbox(torus.world),
                    ..*torus
                };
                points.extend(
                    worst::thinned(drawing, &copy, tiling)
                        .into_iter()
                        .map(|point| mirror * point),
                );
            }
            return drawing.mark(
                torus,
                points,
                Swatch::Alarm(color, worst::RING_RADIUS),
                name,
            );
        }
        // A straight orbit and its image are furthest from a side of the lawn, or from both.
        (None, true) => {
            let sides = study.orbit.worst_sides();
            [0, sides.len() - 1].map(|index| normal.dot(sides[index].p0.to_vec2()))
        }
        // The lines of one geodesic are 2 apart in `normal`·x.
        (_, false) => [offset + 1.0; 2],
    };

    drawing.draw_with_legend(Swatch::Line(color, 2.4), name, |drawing| {
        grass::lines(
            drawing,
            torus,
            &[Family::repeating(normal, offsets)],
            2.4,
            color,
        );
    });
}

/// The reflections of the torus in x = w, in y = h, and in both.
fn images(lawn: Lawn) -> [Affine; 3] {
    [(-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)].map(|(x, y)| {
        Affine::new([
            x,
            0.0,
            0.0,
            y,
            (1.0 - x) * lawn.width(),
            (1.0 - y) * lawn.height(),
        ])
    })
}

/// Each segment of the unfolded ray, moved onto the torus.
fn wrapped(path: Path) -> impl Iterator<Item = Line> {
    (0..path.segments).map(move |index| {
        let line = Line::new(path.unfolded(index), path.unfolded(index + 1));
        let laps = (path.lawn.shares(line.midpoint()).to_vec2() / 2.0).floor();
        line - path.lawn.place((laps * 2.0).to_point()).to_vec2()
    })
}

/// Draws the first part of a geodesic that never closes.
fn open(drawing: &mut Drawing, torus: &PlotArea, study: &Study) {
    let path = study.orbit.path.first(MAX_SEGMENTS);
    let palette = drawing.palette;
    drawing.painter.fill_rect(torus, torus.world, palette.paper);
    if study.hides(Layer::Orbit) {
        return;
    }

    if study.document.mirrors {
        let lines = wrapped(path).flat_map(|line| images(path.lawn).map(|image| image * line));
        drawing.trace(
            torus,
            lines,
            Swatch::Line(palette.orbit, 0.6),
            msg!("legend-mirror-images"),
        );
    }
    drawing.trace(
        torus,
        wrapped(path),
        Swatch::Line(palette.accent, 1.6),
        msg!("legend-geodesic"),
    );
    drawing
        .explanation
        .caveat(msg!("torus-cut", extent = verdict::path_extent(&path)));
}
