//! The covering radius and the uncovered area of a finite path.

use std::ops::Range;
use std::sync::OnceLock;

use kurbo::Point;

use super::Chords;
use super::chords::Face;
use super::piece::Piece;
use crate::model::{Lawn, geometry};

/// A face must beat the best so far by this share of the lawn's longer side to be searched, so that equal
/// faces are skipped.
const BETTER: f64 = 1e-14;
/// The number of steps in [`Survey::area_curve`].
const CURVE_STEPS: u32 = 48;

/// What is measured of a finite path once, and then serves for any blade.
#[derive(Clone, Debug)]
pub struct Survey {
    pub lawn: Lawn,
    /// For each strip of the first family, its width and the strips of the second family that
    /// cross it wholly inside the lawn.
    inner: Vec<(f64, Range<usize>)>,
    /// The widths of the second family's strips; 0 for the two unbounded ones.
    widths: Vec<f64>,
    /// The sine of the angle between the families.
    sine: f64,
    /// The faces along the sides.
    rim: Vec<Piece>,
    pub covering_radius: f64,
    pub worst_point: Point,
    curve: OnceLock<Vec<Point>>,
}

impl Survey {
    /// For each piece round an end of the path that has a point at least `radius` from it: that end, and such a point.
    pub fn beside_ends(&self, radius: f64) -> impl Iterator<Item = (Point, Point)> {
        self.rim
            .iter()
            .filter_map(move |piece| Some((piece.point?, piece.witness(radius)?)))
    }

    pub fn new(chords: &Chords) -> Self {
        let mut survey = Self::of_faces(chords);
        let lawn = survey.lawn;
        for piece in &survey.rim {
            let floor = survey.covering_radius + BETTER * lawn.longer();
            if let Some(furthest) = piece.furthest(floor, 1.5 * lawn.longer()) {
                (survey.covering_radius, survey.worst_point) = furthest;
            }
        }
        // The point is often on a side or in a corner, and is then put there exactly.
        survey.worst_point = lawn.onto_sides(survey.worst_point, 1e-13);
        survey
    }

    /// Whether any point of the lawn is at least `radius` from the chords. This is the quicker question.
    pub fn reaches(chords: &Chords, radius: f64) -> bool {
        let survey = Self::of_faces(chords);
        survey.covering_radius >= radius
            || survey
                .rim
                .iter()
                .any(|piece| piece.witness(radius).is_some())
    }

    /// With the covering radius of the inner faces alone.
    fn of_faces(chords: &Chords) -> Self {
        let [first, second] = &chords.ranks;
        let finite = |width: f64| if width.is_finite() { width } else { 0.0 };
        let lawn = chords.path.lawn;
        let mut survey = Self {
            lawn,
            inner: Vec::new(),
            widths: (0..=second.offsets.len())
                .map(|strip| finite(second.width(strip)))
                .collect(),
            sine: first.normal.cross(second.normal).abs(),
            rim: Vec::new(),
            covering_radius: 0.0,
            worst_point: chords.path.vertex(0),
            curve: OnceLock::new(),
        };
        survey.sort_faces(chords);
        survey
    }

    /// Sorts the faces into inner ones, which are whole parallelograms, and those along the rim.
    fn sort_faces(&mut self, chords: &Chords) {
        let [first, second] = &chords.ranks;

        for strip in 0..=first.offsets.len() {
            // Only its own strip is nearer to the tail than to the chords that lie between.
            let tail = chords
                .tail
                .filter(|tail| first.strip_at(first.offset_of(tail.midpoint())) == strip);

            let outline = geometry::clip(
                &geometry::corners(self.lawn.rect()),
                first.bounds(strip).map(|(side, _)| side),
            );
            let (low, high) = geometry::extent(&outline, second.normal);
            let all = second.strip_at(low)..second.strip_at(high) + 1;

            let inside = if first.width(strip).is_finite() && tail.is_none() {
                // A face is wholly inside when both of the strip's chords cross it from side to side.
                let (mut low, mut high) = (low, high);
                for (_, index) in first.bounds(strip) {
                    let chord = chords.path.segment(index);
                    let (from, to) = geometry::extent(&[chord.p0, chord.p1], second.normal);
                    low = low.max(from);
                    high = high.min(to);
                }
                second.strip_at(low) + 1..second.strip_at(high)
            } else {
                0..0
            };

            let inside = if inside.is_empty() {
                all.end..all.end
            } else {
                self.inner.push((first.width(strip), inside.clone()));
                inside
            };

            // The other faces of the strip are cut by the lawn's sides, or by the tail.
            for face in (all.start..inside.start)
                .chain(inside.end..all.end)
                .map(|other| [strip, other])
            {
                let outline =
                    geometry::clip(&outline, second.bounds(face[1]).map(|(side, _)| side));
                for piece in pieces(chords, face, outline) {
                    match tail {
                        Some(tail) => self.rim.extend(piece.around(first.normal, tail)),
                        None => self.rim.push(piece),
                    }
                }
            }

            if let Some(face) = self
                .widest(first.width(strip), inside)
                .map(|other| [strip, other])
            {
                self.worst_point = centre(chords, face);
            }
        }
    }

    /// Raises the covering radius to that of the roomiest inner face of a strip, and names the face.
    fn widest(&mut self, width: f64, inside: Range<usize>) -> Option<usize> {
        if width / 2.0 <= self.covering_radius + BETTER * self.lawn.longer() {
            return None;
        }
        let other = inside.max_by(|a, b| self.widths[*a].total_cmp(&self.widths[*b]))?;
        // The largest circle in a parallelogram touches its two closer sides.
        let radius = width.min(self.widths[other]) / 2.0;
        (radius > self.covering_radius).then(|| {
            self.covering_radius = radius;
            other
        })
    }

    pub fn uncovered_area(&self, radius: f64) -> f64 {
        if radius >= self.covering_radius {
            return 0.0;
        }

        // What is left of an inner face is a parallelogram, with the area gap × gap ÷ sine. Running
        // sums over the second family give a whole strip of them at once.
        let gap = |width: f64| (width - 2.0 * radius).max(0.0);
        let mut sums = vec![0.0];
        for (strip, width) in self.widths.iter().enumerate() {
            sums.push(sums[strip] + gap(*width));
        }
        let inner: f64 = self
            .inner
            .iter()
            .map(|(width, inside)| gap(*width) * (sums[inside.end] - sums[inside.start]))
            .sum();

        let rim: f64 = self
            .rim
            .iter()
            .map(|piece| piece.uncovered_area(radius))
            .sum();

        (inner / self.sine + rim).min(self.lawn.area())
    }

    /// The uncovered area against the radius, from 0 to the covering radius.
    pub fn area_curve(&self) -> &[Point] {
        self.curve.get_or_init(|| {
            // Steps crowd towards 0, where the area falls fastest.
            let radii = (0..=CURVE_STEPS).map(|step| {
                self.covering_radius * (f64::from(step) / f64::from(CURVE_STEPS)).powi(2)
            });
            radii
                .map(|radius| Point::new(radius, self.uncovered_area(radius)))
                .collect()
        })
    }
}

/// A face with this `outline`, in pieces. At an end of the path it keeps away from the segments round
/// it, and anywhere else from their whole lines.
pub(super) fn pieces(chords: &Chords, face: Face, outline: Vec<Point>) -> Vec<Piece> {
    if outline.is_empty() {
        return Vec::new();
    }
    if !chords.end_faces.contains(&face) {
        return vec![Piece::between_lines(
            outline,
            chords.bounds(face).map(|(side, _)| side).collect(),
        )];
    }
    let whole = vec![Piece::between_lines(outline, Vec::new())];
    chords.bounds(face).fold(whole, |pieces, (side, index)| {
        pieces
            .iter()
            .flat_map(|piece| piece.beside(side, chords.path.segment(index)))
            .collect()
    })
}

/// The middle of a parallelogram face: where the centre lines of its two strips cross.
///
/// The face's clipped outline would not do. A corner that touches a side of the lawn can come out
/// of the clipping twice, and then its first and third points are not opposite.
fn centre(chords: &Chords, face: [usize; 2]) -> Point {
    let [first, second] = &chords.ranks;
    let one = first.middle(face[0]);
    let other = second.middle(face[1]);
    let crossing = (first.normal.turn_90() * other - second.normal.turn_90() * one)
        / first.normal.cross(second.normal);
    chords.path.lawn.clamp(crossing.to_point())
}
