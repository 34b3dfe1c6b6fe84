//! The checker of proofs. It uses whole numbers only, and none of the search's code.
//!
//! A proof claims that no billiard path that starts on a side of a w × h lawn, and is at most L long, comes closer
//! than r to every point. By symmetry it is enough to take starts (x, 0) on the bottom of the lawn and of the lawn
//! turned, with headings d(u) = (1 − u², 2u)/(1 + u²) for 0 ≤ u ≤ 1. The proof halves the box of all (x, u) again and
//! again, and gives for each last box a point that all of its paths miss.
//!
//! Unfolded, a path is a ray, and its distance from a point is the least distance to a mirror image of the point.
//! Take a box with middle (x, u) and half-widths (δx, δu), and let k = 2δu/(1 + (u − δu)²). Since
//! |d(u) − d(v)| = 2|u − v|/√((1 + u²)(1 + v²)), each ray of the box is within δx + kt of the middle one at the distance t.
//! So it is enough that |P′ − (x, 0) − t d(u)| ≥ r + δx + kt for each image P′ and all 0 ≤ t ≤ L.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Signed;

use crate::model::parallel;

/// The limits: on halvings, on the characters of a number, on the lawn's longer side and on the length. The last two
/// are in shorter sides.
const MAX_DEPTH: u32 = 120;
const MAX_CHARACTERS: usize = 60;
const MAX_OBLONG: u32 = 100;
const MAX_LENGTH: u32 = 20_000;
/// A batch of points is checked at a time, on all cores. It has fewer of them if the paths are longer than this many
/// shorter sides, since each point then takes longer.
const SHORT_PATH: u32 = 100;
const MAX_BATCH: usize = if cfg!(target_family = "wasm") {
    32
} else {
    512
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    // The text cannot be read.
    NoProof,
    NewerVersion,
    Compressed,
    Utf16,
    CarriageReturns,
    /// The head lacks the line that starts with this word.
    Expected(&'static str),
    BadLine,
    PastALimit,
    // It can be read, and proves nothing.
    Outside,
    NotRuledOut,
    CutShort,
    ExtraLine,
}

/// A fault, with the number of its line.
pub type Failure = (u64, Fault);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Claim {
    pub sides: [BigRational; 2],
    pub radius: BigRational,
    pub length: BigRational,
}

/// Along x and along u, the box is part number `index` of 2^`depth` equal parts.
#[derive(Clone, Copy, Default)]
struct Region {
    is_turned: bool,
    index: [u128; 2],
    depth: [u32; 2],
}

/// Whether the point rules the box out. It is a point of the box's own lawn.
fn rules_out(claim: &Claim, region: Region, [px, py]: &[BigRational; 2]) -> Result<(), Fault> {
    let [w, h] = [0, 1].map(|axis| &claim.sides[axis ^ usize::from(region.is_turned)]);
    // All lengths are counted in one unit, which makes them and δx whole.
    let lengths = [w, h, &claim.radius, &claim.length, px, py];
    let unit = lengths
        .iter()
        .map(|length| length.denom())
        .product::<BigInt>()
        << (region.depth[0] + 1);
    let [w, h, r, length, px, py] = lengths.map(|length| length.numer() * (&unit / length.denom()));
    if px.is_negative() || py.is_negative() || px > w || py > h {
        return Err(Fault::Outside);
    }
    let dx = &w >> (region.depth[0] + 1);
    let x = &dx * (2 * region.index[0] + 1);
    let m = r + dx;
    // With u = top/bottom and δu = 1/bottom, d(u) = (cos, sin)/norm and k = k_top/k_bottom.
    let top = BigInt::from(2 * region.index[1] + 1);
    let bottom = BigInt::from(2) << region.depth[1];
    let cos = bottom.pow(2) - top.pow(2);
    let sin: BigInt = 2 * &top * &bottom;
    let norm = bottom.pow(2) + top.pow(2);
    let k_top: BigInt = 2 * &bottom;
    let k_bottom = bottom.pow(2) + (top - 1_u8).pow(2);
    // No image further than this from the ray can matter. Some image is always within w + h of the ray's end.
    let reach = &m + Integer::div_ceil(&(&k_top * &length), &k_bottom);
    if k_top >= k_bottom || reach > &w + &h {
        return Err(Fault::NotRuledOut);
    }
    // For the image at (x + across, up), the squared condition is at² − 2bt + c ≥ 0. Here a > 0, so the left side is
    // least at t = b/a, or else at the nearer end of 0 ≤ t ≤ L.
    let a = (k_bottom.pow(2) - k_top.pow(2)) * &norm;
    let is_clear = |across: &BigInt, up: &BigInt| {
        let b: BigInt = ((&cos * across + &sin * up) * &k_bottom + &m * &k_top * &norm) * &k_bottom;
        let c = (across.pow(2) + up.pow(2) - m.pow(2)) * &norm * k_bottom.pow(2);
        if !b.is_positive() {
            !c.is_negative()
        } else if b >= &a * &length {
            (&a * &length - 2 * b) * &length >= -c
        } else {
            &a * c >= b.pow(2)
        }
    };
    // The images are (±px + 2wi, ±py + 2hj). In each row, those within reach of the ray's line lie in one interval.
    let highest = Integer::div_ceil(&(&length * &sin), &norm) + &reach;
    let aside = &reach * &norm;
    let periods: [BigInt; 2] = [2 * w, 2 * h];
    for up in [-&py, py]
        .iter()
        .flat_map(|first| steps(first, &periods[1], -&reach, &highest))
    {
        let level = &cos * &up;
        let left = (&level - &aside).div_floor(&sin).max(-&reach);
        let right = Integer::div_ceil(&(level + &aside), &sin).min(&length + &reach);
        for first in [&px - &x, -&px - &x] {
            if !steps(&first, &periods[0], left.clone(), &right)
                .all(|across| is_clear(&across, &up))
            {
                return Err(Fault::NotRuledOut);
            }
        }
    }
    Ok(())
}

/// The numbers from `low` to `high` that differ from `one` by a multiple of `period`.
fn steps<'a>(
    one: &BigInt,
    period: &'a BigInt,
    low: BigInt,
    high: &'a BigInt,
) -> impl Iterator<Item = BigInt> + use<'a> {
    let first = (one - &low).mod_floor(period) + low;
    std::iter::successors(Some(first), move |last| Some(last + period))
        .take_while(move |value| value <= high)
}

/// A decimal or a fraction, exactly. It is not reduced, which would take longer than all the rest.
fn number(word: &str) -> Result<BigRational, Fault> {
    let whole = |digits: &str| {
        let is_plain = digits
            .strip_prefix('-')
            .unwrap_or(digits)
            .bytes()
            .all(|byte| byte.is_ascii_digit());
        digits
            .parse::<BigInt>()
            .ok()
            .filter(|_| is_plain)
            .ok_or(Fault::BadLine)
    };
    let (above, below) = match (word.split_once('/'), word.split_once('.')) {
        _ if word.len() > MAX_CHARACTERS => return Err(Fault::PastALimit),
        (Some((above, below)), _) => (whole(above)?, whole(below)?),
        (_, Some((_, decimals))) if decimals.contains('-') => return Err(Fault::BadLine),
        (_, Some((units, decimals))) => (
            whole(&[units, decimals].concat())?,
            BigInt::from(10).pow(decimals.len() as u32),
        ),
        _ => (whole(word)?, BigInt::from(1)),
    };
    below
        .is_positive()
        .then(|| BigRational::new_raw(above, below))
        .ok_or(Fault::BadLine)
}

/// A box with its point, which has been read and is waiting to be checked.
struct Leaf {
    line: u64,
    region: Region,
    point: [BigRational; 2],
    outcome: Result<(), Fault>,
}

/// Takes a proof one line at a time.
#[derive(Default)]
pub struct Checker {
    line: u64,
    /// How many of the head's four lines have been read.
    head: usize,
    claim: Claim,
    /// The boxes that are still to come, the next one last.
    open: Vec<Region>,
    waiting: Vec<Leaf>,
    /// The most points in a batch, at the length of this claim.
    max_batch: usize,
    pub points: u64,
}

impl Checker {
    pub fn read(&mut self, line: &str) -> Result<(), Failure> {
        self.line += 1;
        let words: Vec<&str> = line.split_whitespace().collect();
        let outcome = match words.first() {
            None => Ok(()),
            Some(word) if word.starts_with('#') => Ok(()),
            Some(_) if self.head < 4 => self.read_head(&words),
            Some(_) => self.read_tree(&words),
        };
        // An earlier line that fails is reported first.
        if outcome.is_err() || self.waiting.len() >= self.batch() {
            self.check_waiting()?;
        }
        outcome.map_err(|fault| (self.line, fault))
    }

    /// Batches start with one point and double, so that an early failure is reported early.
    fn batch(&self) -> usize {
        self.max_batch.min(self.points as usize).max(1)
    }

    /// The share of all starts and headings whose boxes have been read. It is only for a progress bar.
    pub fn done(&self) -> f64 {
        let trees = if self.claim.sides[0] == self.claim.sides[1] {
            1.0
        } else {
            2.0
        };
        let share = |region: &Region| 0.5_f64.powi((region.depth[0] + region.depth[1]) as i32);
        1.0 - self.open.iter().map(share).sum::<f64>() / trees
    }

    /// The claim, if all that has been read is a whole proof of it.
    pub fn finish(&mut self) -> Result<Claim, Failure> {
        self.check_waiting()?;
        match self.head {
            0 => Err((self.line, Fault::NoProof)),
            4 if self.open.is_empty() => Ok(self.claim.clone()),
            _ => Err((self.line, Fault::CutShort)),
        }
    }

    fn read_head(&mut self, words: &[&str]) -> Result<(), Fault> {
        let positive = |word| {
            Some(number(word)?.reduced())
                .filter(Signed::is_positive)
                .ok_or(Fault::BadLine)
        };
        match (self.head, words) {
            (0, ["billiard-mower", "proof", "1"]) => {}
            (0, ["billiard-mower", "proof", version])
                if version.parse().is_ok_and(|version: u64| version > 1) =>
            {
                return Err(Fault::NewerVersion);
            }
            (0, _) => return Err(Fault::NoProof),
            (1, ["lawn", w, h]) => self.claim.sides = [positive(w)?, positive(h)?],
            (2, ["radius", r]) => self.claim.radius = positive(r)?,
            (3, ["length", length]) => self.claim.length = positive(length)?,
            (head, _) => return Err(Fault::Expected(["lawn", "radius", "length"][head - 1])),
        }
        self.head += 1;
        let [w, h] = &self.claim.sides;
        let times = |factor: u32| w.min(h) * BigInt::from(factor);
        if *w.max(h) > times(MAX_OBLONG) || self.claim.length > times(MAX_LENGTH) {
            return Err(Fault::PastALimit);
        } else if self.head == 4 {
            self.open.extend((w != h).then(|| Region {
                is_turned: true,
                ..Region::default()
            }));
            self.open.push(Region::default());
            let fitting = times(SHORT_PATH) * BigInt::from(MAX_BATCH) / &self.claim.length;
            let fitting = usize::try_from(fitting.to_integer()).unwrap_or(MAX_BATCH);
            self.max_batch = fitting.min(MAX_BATCH);
        }
        Ok(())
    }

    fn read_tree(&mut self, words: &[&str]) -> Result<(), Fault> {
        let mut region = self.open.pop().ok_or(Fault::ExtraLine)?;
        match words {
            ["x" | "u"] if region.depth[0] + region.depth[1] >= MAX_DEPTH => {
                return Err(Fault::PastALimit);
            }
            [variable @ ("x" | "u")] => {
                let axis = usize::from(*variable == "u");
                region.depth[axis] += 1;
                region.index[axis] *= 2;
                let mut upper = region;
                upper.index[axis] += 1;
                self.open.extend([upper, region]);
            }
            [x, y] => self.waiting.push(Leaf {
                line: self.line,
                region,
                point: [number(x)?, number(y)?],
                outcome: Err(Fault::NotRuledOut),
            }),
            _ => return Err(Fault::BadLine),
        }
        Ok(())
    }

    fn check_waiting(&mut self) -> Result<(), Failure> {
        parallel::for_each(&mut self.waiting, |(): &mut (), leaf: &mut Leaf| {
            leaf.outcome = rules_out(&self.claim, leaf.region, &leaf.point);
        });
        self.points += self.waiting.len() as u64;
        let mut checked = self.waiting.drain(..);
        checked.try_for_each(|leaf| leaf.outcome.map_err(|fault| (leaf.line, fault)))
    }
}
