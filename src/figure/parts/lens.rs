//! The lawn round one point, enlarged.

use kurbo::{Line, Point, Rect, Vec2};

use super::grass::{self, Paint};
use super::grid;
use super::path_lines::PathLines;
use crate::figure::{Band, Color, Drawing, Item, PlotArea, Study, Swatch};
use crate::message::msg;
use crate::model::geometry;
use crate::model::{Lawn, Tiling, Verdict};

/// The width of the orbit's lines, in page units.
const LINE_WIDTH: f64 = 1.5;
/// The width of the edges of the blade's trail.
const EDGE_WIDTH: f64 = 1.3;
/// A point on a side of the lawn is moved this far off the lens's middle, in half-sides, so that
/// more of the lens shows grass.
const OFF_CENTRE: f64 = 0.5;
/// Anything further than this from the point, in half-sides, is outside the lens.
const OUTSIDE: f64 = 4.0;

/// A square picture of the lawn round one point. Its own coordinates count half-sides from that point, so that they
/// stay small at any enlargement.
pub struct Lens {
    pub page: Rect,
    pub lawn: Lawn,
    pub point: Point,
    /// Half its side, on the lawn.
    pub half: f64,
    /// Whether the blade's edges are drawn. With many cells in view they would be a thicket.
    pub has_edges: bool,
}

impl Lens {
    /// The plot area whose origin is the point and whose unit is `half`. In it a gap of 10⁻³⁰ has as many
    /// digits as any other.
    fn local(&self) -> PlotArea {
        let inward = |value: f64| OFF_CENTRE * (f64::from(value <= 0.0) - f64::from(value >= 1.0));
        let shares = self.lawn.shares(self.point);
        let middle = Point::new(inward(shares.x), inward(shares.y));
        PlotArea {
            page: self.page,
            world: Rect::from_center_size(middle, (2.0, 2.0)),
        }
    }

    /// A length of the lawn in the local plot area.
    fn scaled(&self, length: f64) -> f64 {
        (length / self.half).clamp(-OUTSIDE, OUTSIDE)
    }

    /// Where the point is on the page.
    pub fn spot(&self) -> Point {
        self.local().to_page(Point::ZERO)
    }

    pub fn draw(&self, drawing: &mut Drawing, study: &Study, drawn: PathLines<'_>) {
        let Point { x, y } = self.point;
        let lawn = Rect::new(
            self.scaled(-x),
            self.scaled(-y),
            self.scaled(self.lawn.width() - x),
            self.scaled(self.lawn.height() - y),
        );
        let Some(local) = self.local().within(lawn) else {
            return;
        };

        drawing
            .painter
            .fill_rect(&local, local.world, drawing.palette.covered);
        match Lattice::of(study, drawn) {
            Some(lattice) => self.draw_lattice(drawing, &local, &lattice, study),
            None => self.draw_chords(drawing, study, drawn),
        }

        drawing.painter.segments(
            &self.local(),
            geometry::edges(&geometry::corners(lawn)),
            1.2,
            drawing.palette.muted,
        );
    }

    /// Draws a closed orbit: the grass, then the blade's edges or the grid, then the orbit's lines.
    fn draw_lattice(
        &self,
        drawing: &mut Drawing,
        plot: &PlotArea,
        lattice: &Lattice<'_>,
        study: &Study,
    ) {
        let reach = (OUTSIDE * self.half / lattice.step).ceil() as i32;

        // The middles of the strips between the orbit's lines, each with how far in from those lines
        // the blade fails to reach. Every other strip is as wide as the point's own.
        let strips: Vec<(f64, f64)> = (-reach..=reach)
            .map(|index| {
                (
                    f64::from(index) * lattice.step,
                    lattice.shortfalls[usize::from(index % 2 != 0)],
                )
            })
            .collect();
        self.draw_grass(drawing, plot, lattice, study, &strips);

        if self.has_edges {
            let depth = lattice.shortfalls[0];
            let edges = self.lines(plot, lattice, &[-depth, depth]);
            self.draw_edges(
                drawing,
                plot,
                edges.into_iter().map(|line| vec![line.p0, line.p1]),
            );
        } else if let Some(tiling) = lattice.tiling {
            self.draw_grid(drawing, plot, tiling);
        }

        let own_strips = strips.iter().skip((reach % 2) as usize).step_by(2);
        let offsets: Vec<f64> = own_strips
            .flat_map(|(middle, _)| [middle - lattice.distance, middle + lattice.distance])
            .collect();
        drawing.painter.segments(
            plot,
            self.lines(plot, lattice, &offsets),
            LINE_WIDTH,
            drawing.palette.orbit,
        );
    }

    /// Paints what the blade misses in the `strips`, or else where its trails overlap round the point.
    fn draw_grass(
        &self,
        drawing: &mut Drawing,
        plot: &PlotArea,
        lattice: &Lattice<'_>,
        study: &Study,
        strips: &[(f64, f64)],
    ) {
        let palette = drawing.palette;
        let band = |(middle, depth): &(f64, f64)| Band {
            from: self.scaled(middle - depth.abs()),
            to: self.scaled(middle + depth.abs()),
            weight: 1.0,
        };

        let is_covered = study.verdict() == Some(Verdict::Covered);
        if lattice.shortfalls[0] > 0.0 && !is_covered {
            let gaps: Vec<Band> = strips
                .iter()
                .filter(|(_, depth)| *depth > 0.0)
                .map(band)
                .collect();
            lattice.shade(drawing, plot, &gaps, palette.uncovered);
            drawing
                .explanation
                .add_to_legend(Swatch::Patch(palette.uncovered), msg!("legend-missed"));
        } else if self.has_edges && is_covered {
            let overlap = palette.covered.mix(palette.grass, 0.4);
            lattice.shade(
                drawing,
                plot,
                &[band(&(0.0, lattice.shortfalls[0]))],
                overlap,
            );
            if drawing.show_answers {
                drawing.explanation.add_to_legend(
                    Swatch::Patch(overlap),
                    msg!("legend-mown-with-room-to-spare"),
                );
            }
        }
    }

    /// The lines of each family at these `offsets` from the point.
    fn lines(&self, plot: &PlotArea, lattice: &Lattice<'_>, offsets: &[f64]) -> Vec<Line> {
        let mut lines = Vec::new();
        for normal in &lattice.normals {
            for offset in offsets {
                lines.push(grass::chord(plot.world, *normal, self.scaled(*offset)));
            }
        }
        lines
    }

    /// The sides of the cells round the point, which is a vertex of the grid or a cell's centre.
    fn draw_grid(&self, drawing: &mut Drawing, plot: &PlotArea, tiling: &Tiling) {
        let mut lines = Vec::new();
        let cell = tiling.grid_point(1.0, 1.0);
        for (normal, place, side) in [
            (Vec2::new(1.0, 0.0), self.point.x, cell.x),
            (Vec2::new(0.0, 1.0), self.point.y, cell.y),
        ] {
            let shift = (2.0 * place / side).round() % 2.0 / 2.0;
            let reach = (OUTSIDE * self.half / side).ceil() as i32;
            let offsets =
                (-reach..=reach).map(|index| self.scaled((f64::from(index) + shift) * side));
            lines.extend(offsets.map(|offset| grass::chord(plot.world, normal, offset)));
        }
        grid::trace(drawing, plot, lines);
    }

    fn draw_edges(
        &self,
        drawing: &mut Drawing,
        plot: &PlotArea,
        edges: impl Iterator<Item = Vec<Point>>,
    ) {
        if !self.has_edges {
            return;
        }

        let runs: Vec<_> = edges.flat_map(|edge| plot.polyline(&edge)).collect();
        if !runs.is_empty() {
            let color = drawing.palette.grass;
            drawing.painter.stroke_page(runs, EDGE_WIDTH, color);
            if drawing.show_answers {
                drawing.explanation.add_to_legend(
                    Swatch::Line(color, EDGE_WIDTH),
                    msg!("legend-edge-of-the-blades-trail"),
                );
            }
        }
    }

    /// A path that stops is known to 10⁻¹² at best, which the lawn's own coordinates resolve.
    fn draw_chords(&self, drawing: &mut Drawing, study: &Study, drawn: PathLines<'_>) {
        let palette = drawing.palette;
        let radius = study.radius();
        let world = self.local().world.scale_from_origin(self.half) + self.point.to_vec2();
        let whole = PlotArea {
            page: self.page,
            world,
        };
        let Some(plot) = whole.within(self.lawn.rect()) else {
            return;
        };

        if study.misses_area() {
            drawn.paint_missed(
                drawing,
                &plot,
                radius,
                Paint {
                    mown: palette.covered,
                    missed: palette.uncovered,
                },
            );
            drawing
                .explanation
                .add_to_legend(Swatch::Patch(palette.uncovered), msg!("legend-missed"));
        }

        if let PathLines::Chords(chords) = drawn {
            let outline = |segment| {
                let mut corners = geometry::capsule(segment, radius, world);
                corners.push(corners[0]);
                corners
            };
            self.draw_edges(drawing, &plot, chords.around(self.point).map(outline));
        }

        grass::lines(drawing, &plot, &drawn.families(), LINE_WIDTH, palette.orbit);
        drawing
            .painter
            .segments(&plot, drawn.tail(), LINE_WIDTH, palette.orbit);
    }
}

/// The lines of a closed orbit, as seen from one of its worst-case points.
struct Lattice<'a> {
    /// Of unit length: two, or one for a period-2 orbit.
    normals: Vec<Vec2>,
    /// From the middle of one strip between lines to that of the next: wh/D.
    step: f64,
    /// From the point to the nearest lines.
    distance: f64,
    /// How far short the blade falls in the point's own strips, exactly, and in those between them.
    shortfalls: [f64; 2],
    tiling: Option<&'a Tiling>,
}

impl<'a> Lattice<'a> {
    fn of(study: &'a Study, drawn: PathLines<'_>) -> Option<Self> {
        let distance = study.covering_radius()?;
        let shortfall = study.shortfall()?;
        let Vec2 { x, y } = study.orbit.path.direction();
        let tiling = study.orbit.periodic();

        let (normals, step) = match (tiling, drawn) {
            (Some(tiling), PathLines::Tiling(_)) => (
                vec![Vec2::new(y, -x), Vec2::new(y, x)],
                tiling.density().recip(),
            ),
            _ if study.orbit.path.is_across() => (
                vec![Vec2::new(y, x)],
                study
                    .document
                    .lawn
                    .place(Point::new(y, x))
                    .to_vec2()
                    .hypot(),
            ),
            _ => return None,
        };

        let shortfalls = [shortfall, step - distance - study.radius()];
        Some(Self {
            normals,
            step,
            distance,
            shortfalls,
            tiling,
        })
    }

    /// Paints where the `bands` of the two families cross, or the bands themselves if there is one family.
    fn shade(&self, drawing: &mut Drawing, plot: &PlotArea, bands: &[Band], color: Color) {
        let stripes = |normal: Vec2| plot.stripes(normal, bands.iter().copied());
        let ground = drawing.palette.covered;
        drawing.painter.items.push(match self.normals[..] {
            [first, second] => Item::Crossing {
                stripes: [stripes(first), stripes(second)],
                color,
                ground,
            },
            _ => Item::Stripes {
                stripes: stripes(self.normals[0]),
                color,
                ground: Some(ground),
            },
        });
    }
}
