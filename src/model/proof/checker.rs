//! The checker of proofs. It uses whole numbers only, and none of the search's code.
//!
//! # The claim
//!
//! No billiard path that starts on a side of a w × h lawn, and is at most L long, comes closer than r to every point.
//!
//! # The argument
//!
//! 1. By symmetry, it is enough to take the starts (x, 0) on the bottom of the lawn, and on the bottom of the *turned*
//!    lawn, h × w. The headings are d(u) = (1 − u², 2u)/(1 + u²), for 0 ≤ u ≤ 1.
//! 2. The proof halves the box of all (x, u) again and again. For each box that it does not halve, it gives a point P
//!    that all paths of the box miss. [`Checker`] makes sure that no box is left out.
//! 3. Unfolded, a path is a ray. Its distance from P is the ray's least distance from a mirror image P′ of P.
//! 4. Take a box with middle (x, u) and half-widths (δx, δu), and let k = 2δu/(1 + (u − δu)²). Since
//!    |d(u) − d(v)| = 2|u − v|/√((1 + u²)(1 + v²)), each ray of the box is within δx + kt of the middle ray after the
//!    distance t.
//! 5. So it is enough that |P′ − (x, 0) − t d(u)| ≥ r + δx + kt, for each image P′ and all 0 ≤ t ≤ L.
//!    [`check_point`] lists the images that are near enough to matter, and [`Cone::misses`] tests each.
//!
//! The text of a proof is read in `reader.rs`, which need not be trusted: it only passes on the claim, the halvings
//! and the points, and the program prints the claim that was checked here.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Signed;

use super::fault::{Failure, Fault};
use crate::model::parallel;

/// The most halvings of one box. It keeps the index of an [`Interval`] within 128 bits.
const MAX_HALVINGS: u32 = 120;

/// What a proof sets out to show. All four numbers are positive.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Claim {
    /// The width w and the height h.
    pub sides: [BigRational; 2],
    pub radius: BigRational,
    pub length: BigRational,
}

// Step 2: the boxes.

/// Part number `index`, counted from 0, when the whole range of a variable is cut into 2^`halvings` equal parts.
#[derive(Clone, Copy, Default)]
struct Interval {
    index: u128,
    halvings: u32,
}

impl Interval {
    /// The lower half and the upper half.
    fn halves(self) -> [Self; 2] {
        [0, 1].map(|half| Self {
            index: 2 * self.index + half,
            halvings: self.halvings + 1,
        })
    }
}

/// The paths with a start and a heading in these intervals. The default is the box of all paths on the lawn.
#[derive(Clone, Copy, Default)]
struct PathBox {
    is_turned: bool,
    x: Interval,
    u: Interval,
}

/// The variable in which a box is halved.
#[derive(Clone, Copy)]
pub enum Cut {
    X,
    U,
}

/// A box with the point that is said to rule it out, and the line of the proof that gives the point.
struct Leaf {
    paths: PathBox,
    point: [BigRational; 2],
    line: u64,
    outcome: Result<(), Fault>,
}

/// Keeps account of the boxes. Every path is always in a box that is open, unchecked, or ruled out.
pub struct Checker {
    claim: Claim,
    /// The boxes that the proof has yet to deal with, the next one last.
    open: Vec<PathBox>,
    /// The boxes whose points are still to be checked. They are checked together, on all cores.
    unchecked: Vec<Leaf>,
}

impl Checker {
    /// Opens the box of all paths on the lawn. Unless that is square, the box for the turned lawn follows it.
    pub fn new(claim: Claim) -> Self {
        let mut open = Vec::new();
        if claim.sides[0] != claim.sides[1] {
            open.push(PathBox {
                is_turned: true,
                ..PathBox::default()
            });
        }
        open.push(PathBox::default());

        Self {
            claim,
            open,
            unchecked: Vec::new(),
        }
    }

    /// Replaces the next box by its two halves. The lower half comes next.
    pub fn halve(&mut self, cut: Cut) -> Result<(), Fault> {
        let paths = self.open.pop().ok_or(Fault::ExtraLine)?;
        if paths.x.halvings + paths.u.halvings >= MAX_HALVINGS {
            return Err(Fault::PastALimit);
        }

        let [lower, upper] = match cut {
            Cut::X => paths.x.halves().map(|x| PathBox { x, ..paths }),
            Cut::U => paths.u.halves().map(|u| PathBox { u, ..paths }),
        };
        self.open.extend([upper, lower]);
        Ok(())
    }

    /// Gives the next box its point, to be checked later.
    pub fn add_point(&mut self, point: [BigRational; 2], line: u64) -> Result<(), Fault> {
        let paths = self.open.pop().ok_or(Fault::ExtraLine)?;
        self.unchecked.push(Leaf {
            paths,
            point,
            line,
            outcome: Err(Fault::NotRuledOut),
        });
        Ok(())
    }

    /// Checks the points that are unchecked. It forgets them only if each rules out its box.
    pub fn check_points(&mut self) -> Result<(), Failure> {
        parallel::for_each(&mut self.unchecked, |(): &mut (), leaf: &mut Leaf| {
            leaf.outcome = check_point(&self.claim, leaf.paths, &leaf.point);
        });
        for leaf in &self.unchecked {
            leaf.outcome.map_err(|fault| (leaf.line, fault))?;
        }

        self.unchecked.clear();
        Ok(())
    }

    /// The claim, if every box has been ruled out. The proof ended at `last_line`.
    pub fn finish(mut self, last_line: u64) -> Result<Claim, Failure> {
        self.check_points()?;
        if self.has_open_boxes() {
            return Err((last_line, Fault::CutShort));
        }
        Ok(self.claim)
    }

    pub fn has_open_boxes(&self) -> bool {
        !self.open.is_empty()
    }

    /// How often each open box has been halved, which is only for a progress bar.
    pub fn halvings_of_open_boxes(&self) -> impl Iterator<Item = u32> {
        self.open
            .iter()
            .map(|paths| paths.x.halvings + paths.u.halvings)
    }
}

// Steps 3 to 5: one box and its point.

/// Succeeds only if every path of the box stays at least r from `point`, which is a point of the box's own lawn.
fn check_point(claim: &Claim, paths: PathBox, point: &[BigRational; 2]) -> Result<(), Fault> {
    let [width, height] = &claim.sides;
    let (w, h) = if paths.is_turned {
        (height, width)
    } else {
        (width, height)
    };

    // Multiply all lengths by one number, which makes them and δx whole.
    let lengths = [w, h, &claim.radius, &claim.length, &point[0], &point[1]];
    let denominators: BigInt = lengths.iter().map(|length| length.denom()).product();
    let scale = denominators << (paths.x.halvings + 1);
    let [w, h, r, length, px, py] =
        lengths.map(|length| length.numer() * (&scale / length.denom()));
    if px.is_negative() || py.is_negative() || px > w || py > h {
        return Err(Fault::Outside);
    }

    let delta_x = &w >> (paths.x.halvings + 1);
    let x = &delta_x * (2 * paths.x.index + 1);
    let cone = Cone::new(paths.u, r + delta_x, length).ok_or(Fault::NotRuledOut)?;

    // Some image is always within w + h of the ray's end, so a wider cone cannot miss them all. Refusing it
    // at once only saves time.
    if cone.reach > &w + &h {
        return Err(Fault::NotRuledOut);
    }

    // The images are (±px + 2wi, ±py + 2hj). Measured from the start, one is at (±px − x + 2wi, ±py + 2hj).
    let (period_across, period_up) = (2 * w, 2 * h);
    for image_up in [-&py, py] {
        for up in congruent(&image_up, &period_up, cone.up_range()) {
            let across_range = cone.across_range(&up);
            for image_across in [&px - &x, -&px - &x] {
                for across in congruent(&image_across, &period_across, across_range.clone()) {
                    if !cone.misses(&across, &up) {
                        return Err(Fault::NotRuledOut);
                    }
                }
            }
        }
    }
    Ok(())
}

/// The numbers from `low` to `high` that differ from `one` by a multiple of `period`.
fn congruent(
    one: &BigInt,
    period: &BigInt,
    (low, high): (BigInt, BigInt),
) -> impl Iterator<Item = BigInt> {
    let first = (one - &low).mod_floor(period) + low;
    std::iter::successors(Some(first), move |last| Some(last + period))
        .take_while(move |value| *value <= high)
}

/// The open discs of radius m + kt round the points t d(u), for 0 ≤ t ≤ L. With m = r + δx, and measured from the
/// middle start, they hold all that any unfolded path of a box mows.
struct Cone {
    /// d(u) = (`cos`, `sin`)/`norm`. All three are positive, since 0 < u < 1 in the middle of a box.
    cos: BigInt,
    sin: BigInt,
    norm: BigInt,
    /// k = `k_top`/`k_bottom`, and k < 1.
    k_top: BigInt,
    k_bottom: BigInt,
    m: BigInt,
    length: BigInt,
    /// The largest radius, m + kL, rounded up. No point further than this from the ray is in the cone.
    reach: BigInt,
}

impl Cone {
    /// The cone for the headings `u`, unless they spread so far that k ≥ 1.
    fn new(u: Interval, m: BigInt, length: BigInt) -> Option<Self> {
        // The middle is u = top/bottom, and δu = 1/bottom.
        let top = BigInt::from(2 * u.index + 1);
        let bottom = BigInt::from(2) << u.halvings;

        let k_top: BigInt = 2 * &bottom;
        let k_bottom = bottom.pow(2) + (&top - 1_u8).pow(2);
        if k_top >= k_bottom {
            return None;
        }

        Some(Self {
            cos: bottom.pow(2) - top.pow(2),
            sin: 2 * &top * &bottom,
            norm: bottom.pow(2) + top.pow(2),
            reach: &m + Integer::div_ceil(&(&k_top * &length), &k_bottom),
            k_top,
            k_bottom,
            m,
            length,
        })
    }

    /// Bounds on the height of a point of the cone. The ray rises from 0 to L `sin`/`norm`.
    fn up_range(&self) -> (BigInt, BigInt) {
        let rise = Integer::div_ceil(&(&self.length * &self.sin), &self.norm);
        (-&self.reach, rise + &self.reach)
    }

    /// Bounds on `across` for a point (`across`, `up`) of the cone.
    fn across_range(&self, up: &BigInt) -> (BigInt, BigInt) {
        // The point is within `reach` of the ray's line: |sin·across − cos·up| ≤ norm·reach.
        let on_line = &self.cos * up;
        let aside = &self.norm * &self.reach;
        let left = (&on_line - &aside).div_floor(&self.sin);
        let right = Integer::div_ceil(&(on_line + aside), &self.sin);

        // And the ray runs to the right, by at most L.
        (
            left.max(-&self.reach),
            right.min(&self.length + &self.reach),
        )
    }

    /// Whether the point Q = (`across`, `up`) has |Q − t d| ≥ m + kt for all 0 ≤ t ≤ L.
    fn misses(&self, across: &BigInt, up: &BigInt) -> bool {
        let Self {
            cos,
            sin,
            norm,
            k_top,
            k_bottom,
            m,
            length,
            ..
        } = self;

        // Squared, that is (1 − k²)t² − 2(Q·d + mk)t + |Q|² − m² ≥ 0.
        // Multiplied by norm × k_bottom², it is at² − 2bt + c ≥ 0, in whole numbers.
        let a = (k_bottom.pow(2) - k_top.pow(2)) * norm;
        let b = ((cos * across + sin * up) * k_bottom + m * k_top * norm) * k_bottom;
        let c = (across.pow(2) + up.pow(2) - m.pow(2)) * norm * k_bottom.pow(2);

        // Since k < 1, a is positive. So the left side is least at t = b/a, or else at the nearer end of 0 ≤ t ≤ L.
        if !b.is_positive() {
            // At t = 0.
            !c.is_negative()
        } else if b >= &a * length {
            // At t = L.
            (a * length - 2 * b) * length >= -c
        } else {
            // At t = b/a, where it is c − b²/a.
            a * c >= b.pow(2)
        }
    }
}
