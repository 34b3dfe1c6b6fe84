//! The geodesic on the 2 × 2 torus, with or without its three mirror images.

use kurbo::{Line, Point, Rect, Vec2};

use super::lawn;
use crate::figure::definition::{Definition, Switch, Tab};
use crate::figure::legend::Swatch;
use crate::figure::parts::axes;
use crate::figure::parts::grass::{self, Paint};
use crate::figure::{Frame, Sheet, Study, Text, words};
use crate::model::number::ratio;
use crate::model::{Family, Kind, Orbit, Path, Radius};

pub const VIEW: Definition = Definition {
    label: "Torus",
    tab: Tab::Proof,
    statement: "Four mirrored lawns make a torus, on which the path is one straight geodesic. Folding \
                them back adds its three mirror images.",
    draw,
    switch: Some(Switch {
        label: "Mirror images",
        value: |document| &mut document.mirrors,
    }),
    ..Definition::USUAL
};

const TORUS: Rect = Rect::new(0.0, 0.0, 2.0, 2.0);
/// The most segments of a geodesic that never closes.
const MOST_SEGMENTS: u64 = 500;

/// The lines px − qy = pa (mod 2), which are one closed geodesic because p and q are coprime.
/// Returns their normal and offset.
fn geodesic(orbit: &Orbit, p: u64, q: u64) -> (Vec2, f64) {
    let (whole, part) = orbit.start().split(p.max(1));
    let offset = (whole % 2) as f64 + crate::model::number::float(&part);
    (
        Vec2::new(p as f64, -(q as f64)),
        if p == 0 { -offset } else { offset },
    )
}

fn draw(sheet: &mut Sheet, study: &Study) {
    let frame = sheet.frame(TORUS, study.document.zoom, None);
    if let Some(torus) = frame.within(TORUS) {
        sheet.fill_rect(&torus, TORUS, sheet.palette.covered);
        match study.orbit.slope().fraction() {
            Some((p, q)) => closed(sheet, &torus, study, p, q),
            None => open(sheet, &torus, study),
        }
        for seam in [[(1.0, 0.0), (1.0, 2.0)], [(0.0, 1.0), (2.0, 1.0)]] {
            sheet.dashed(&torus, &seam.map(Point::from), 1.2, sheet.palette.ink);
        }
    }
    sheet.key(Swatch::Dashes(sheet.palette.ink, 1.2), "Folds");
    axes::draw(sheet, &frame, ["$x$", "$y$"], 0.0);
    lawn::start(sheet, &frame, &study.orbit.path);
}

fn closed(sheet: &mut Sheet, torus: &Frame, study: &Study, p: u64, q: u64) {
    let (orbit, palette, mirrors) = (&*study.orbit, sheet.palette, study.document.mirrors);
    let (normal, offset) = geodesic(orbit, p, q);
    let own = Family::repeating(normal, [offset; 2]);
    let images = [
        Family::repeating(normal, [-offset; 2]),
        Family::repeating(Vec2::new(normal.x, -normal.y), [offset, -offset]),
    ];
    let paint = Paint {
        mown: palette.covered,
        missed: palette.uncovered,
    };
    let whole = Orbit::new(orbit.start(), orbit.slope());
    let needed = match (&orbit.tiling, mirrors) {
        (_, false) => Some(Radius::over_root(&ratio(1, 1), p * p + q * q)),
        (Some(tiling), true) => tiling
            .clearances
            .iter()
            .max()
            .map(|rho| Radius::over_root(rho, tiling.m())),
        (None, true) => whole.coverage(&study.document.radius).covering_radius_exact,
    };
    let Some(needed) = needed else { return };
    if study.document.radius < needed {
        match (&orbit.tiling, mirrors) {
            (_, false) => grass::missed_by_family(sheet, torus, &own, study.radius(), paint),
            (Some(tiling), true) => {
                grass::missed_by_tiling(sheet, torus, tiling, study.radius(), paint);
            }
            (None, true) => grass::missed_by_family(
                sheet,
                torus,
                &Family::repeating(normal, [offset, -offset]),
                study.radius(),
                paint,
            ),
        }
    }
    sheet.key(Swatch::Patch(paint.mown), "Within $r$");
    sheet.key(Swatch::Patch(paint.missed), "Missed");
    if mirrors {
        grass::lines(sheet, torus, &images, 1.0, palette.orbit);
        sheet.key(Swatch::Line(palette.orbit, 1.0), "Mirror images");
    }
    if !grass::lines(sheet, torus, &[own], 2.4, palette.accent) {
        sheet.note_too_small(grass::TOO_FINE);
    }
    sheet.key(Swatch::Line(palette.accent, 2.4), "Geodesic");
    if whole.kind() == Kind::Singular {
        sheet.note(
            "The geodesic runs on through the corner where the mower stops, so it shows the limit orbit.",
        );
    } else if orbit.kind() == Kind::Finite {
        sheet.note("The whole geodesic is shown, not only its first segments.");
    }
    let outcome = if study.document.radius > needed {
        "Covered"
    } else {
        "Not covered"
    };
    let needed = words::exact_and_decimal(&needed, 4);
    sheet.status = Some(Text::markup(if mirrors {
        format!("{outcome}: with its mirror images it needs a blade radius over ${needed}$.")
    } else {
        format!("{outcome}: alone it needs a blade radius over ${needed}$, for every $a$.")
    }));
}

/// Each segment of the unfolded ray, moved onto the torus.
fn wrapped(path: Path) -> impl Iterator<Item = Line> {
    (0..path.segments).map(move |index| {
        let line = Line::new(path.unfolded(index), path.unfolded(index + 1));
        line - (line.midpoint().to_vec2() / 2.0).floor() * 2.0
    })
}

fn open(sheet: &mut Sheet, torus: &Frame, study: &Study) {
    let (path, palette) = (study.orbit.path.first(MOST_SEGMENTS), sheet.palette);
    sheet.fill_rect(torus, TORUS, palette.paper);
    if study.document.mirrors {
        let images = [(-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)]
            .map(|(x, y)| kurbo::Affine::new([x, 0.0, 0.0, y, 1.0 - x, 1.0 - y]));
        sheet.segments(
            torus,
            wrapped(path).flat_map(|line| images.map(|image| image * line)),
            0.6,
            palette.orbit,
        );
        sheet.key(Swatch::Line(palette.orbit, 0.6), "Mirror images");
    }
    sheet.segments(torus, wrapped(path), 1.6, palette.accent);
    sheet.key(Swatch::Line(palette.accent, 1.6), "Geodesic");
    sheet.note(format!(
        "This geodesic never closes. Its first {} are shown, with no neighbourhood.",
        words::count(path.segments, "segment")
    ));
}
