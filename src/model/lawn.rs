//! The lawn, which owns all distance.
//!
//! Bounces, cells and the construction are worked out as if the lawn were the unit square. They become
//! points, lengths and distances only here. For the slope p/q on a w × h lawn, D² = p²h² + q²w²: the
//! orbit is 2D long, and wh/D stands wherever the paper has the distance 1/√(p² + q²).

use std::borrow::Cow;
use std::{fmt, str::FromStr};

use kurbo::{Point, Rect, Size, Vec2};
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::Radius;
use super::number::{self, exact_text, ratio};
use super::unit::Unit;
use crate::error::{Error, Result};
use crate::message::{Message, msg};

/// The least and the greatest side, in the lawn's unit.
pub(crate) const SIDES: (f64, f64) = (1e-3, 1e6);
/// The most times that one side may be as long as the other.
pub(crate) const MAX_OBLONG: u64 = 100;
/// A float holds a term of a side up to this exactly.
const MAX_TERM: u64 = 1 << 53;
/// What may stand between the sides. The first that is there once is taken, as the later ones also
/// stand inside numbers.
const DIVIDERS: [&str; 9] = [";", "x", "by", "ｘ", "х", "✕", "⨯", "×", "*"];

/// A rectangle with exact sides, and perhaps a unit of length. The default is the paper's unit square.
///
/// It parses from text such as `12x8`, `12,5 × 8 m` or `40 ft x 25 ft`, and prints as text that parses back.
///
/// ```
/// use billiard_mower::{Lawn, Orbit, Verdict};
///
/// let lawn: Lawn = "12 x 8 m".parse()?;
/// let blade = lawn.radius("15 cm")?;
/// let best = &lawn.shortest(&blade)?.slopes[0];
/// assert_eq!((best.p, best.q), (9, 26));
///
/// let orbit = Orbit::new(&best.start, "9/26".parse()?).on(lawn);
/// assert_eq!(orbit.coverage(&blade).verdict, Verdict::Covered);
/// assert_eq!(format!("{:.1}", orbit.length()), "640.4");
/// # Ok::<(), billiard_mower::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Lawn {
    /// The width and the height, each as a fraction in lowest terms.
    sides: [(u64, u64); 2],
    unit: Option<Unit>,
}

impl Default for Lawn {
    fn default() -> Self {
        Self {
            sides: [(1, 1); 2],
            unit: None,
        }
    }
}

impl Lawn {
    /// The length of the bottom side, on which paths start.
    #[must_use]
    pub fn width(&self) -> f64 {
        self.size().width
    }

    /// The length of the left side.
    #[must_use]
    pub fn height(&self) -> f64 {
        self.size().height
    }

    /// Reads a blade's radius. One that is typed with a unit is converted exactly to the lawn's.
    ///
    /// # Errors
    /// If the text is no radius, or has a unit while the lawn has none.
    pub fn radius(&self, text: &str) -> Result<Radius> {
        match self.factor("r", text)? {
            (value, Some(factor)) => value.parse::<Radius>()?.times(&factor).savable(),
            (value, None) => value.parse(),
        }
    }

    /// `text` without its unit, and what that is in the lawn's unit.
    pub(crate) fn factor<'a>(
        &self,
        name: &str,
        text: &'a str,
    ) -> Result<(Cow<'a, str>, Option<BigRational>)> {
        match (Unit::split(name, text)?, self.unit) {
            ((value, None), _) => Ok((value, None)),
            ((value, Some(unit)), Some(own)) => Ok((value, Some(unit.over(own)))),
            ((_, Some(_)), None) => {
                let reason = msg!("lawn-has-no-unit");
                Err(number::refuse(name, text, reason))
            }
        }
    }

    /// What a length in this lawn's unit is multiplied by to be in `other`'s, if they have different units.
    pub(crate) fn conversion_to(self, other: Self) -> Option<BigRational> {
        let (from, to) = self.unit.zip(other.unit)?;
        (from != to).then(|| from.over(to))
    }

    /// A lawn in the same unit with these sides, or else what is wrong with them.
    pub(crate) fn resized(self, sides: [BigRational; 2]) -> std::result::Result<Self, Message> {
        let [short, long] = [(&sides[0]).min(&sides[1]), (&sides[0]).max(&sides[1])];
        if !short.is_positive() {
            return Err(msg!("lawn-side-not-positive"));
        } else if number::float(short) < SIDES.0 || number::float(long) > SIDES.1 {
            return Err(msg!("lawn-side-out-of-range"));
        } else if *long > short * ratio(MAX_OBLONG, 1) {
            return Err(msg!("lawn-too-oblong"));
        }
        let terms = |side: BigRational| {
            let terms = side.numer().to_u64().zip(side.denom().to_u64());
            let kept = terms.filter(|(above, below)| *above.max(below) <= MAX_TERM);
            kept.ok_or(msg!("lawn-side-too-precise"))
        };
        let [width, height] = sides.map(terms);
        Ok(Self {
            sides: [width?, height?],
            ..self
        })
    }

    /// The lawn with its width and height exchanged, so that its left side is at the bottom.
    pub(crate) fn turned(self) -> Self {
        let [width, height] = self.sides;
        Self {
            sides: [height, width],
            ..self
        }
    }

    pub(crate) fn sides(&self) -> [BigRational; 2] {
        self.sides
            .map(|(above, below)| BigRational::new_raw(above.into(), below.into()))
    }

    /// The symbol of its unit.
    pub(crate) fn unit(&self) -> Option<&'static str> {
        self.unit.map(|unit| unit.symbol)
    }

    /// Whether it is the paper's lawn, in whatever unit.
    pub(crate) fn is_unit_square(&self) -> bool {
        self.sides == [(1, 1); 2]
    }

    pub(crate) fn is_square(&self) -> bool {
        self.sides[0] == self.sides[1]
    }

    pub(crate) fn size(&self) -> Size {
        let [width, height] = self.sides.map(|(above, below)| above as f64 / below as f64);
        Size::new(width, height)
    }

    pub(crate) fn rect(&self) -> Rect {
        self.size().to_rect()
    }

    pub(crate) fn area(&self) -> f64 {
        self.size().area()
    }

    /// The width ÷ the height.
    pub(crate) fn aspect(&self) -> f64 {
        self.width() / self.height()
    }

    /// The longer side, which every tolerance is a share of.
    pub(crate) fn longer(&self) -> f64 {
        self.size().max_side()
    }

    pub(crate) fn shorter(&self) -> f64 {
        self.size().min_side()
    }

    /// The point that lies these shares of the way along the two sides.
    pub(crate) fn place(&self, shares: Point) -> Point {
        Point::new(shares.x * self.width(), shares.y * self.height())
    }

    /// The inverse of [`Self::place`].
    pub(crate) fn shares(&self, point: Point) -> Point {
        Point::new(point.x / self.width(), point.y / self.height())
    }

    /// The point of the lawn nearest to `point`.
    pub(crate) fn clamp(&self, Point { x, y }: Point) -> Point {
        Point::new(x.clamp(0.0, self.width()), y.clamp(0.0, self.height()))
    }

    /// `point`, put on any side that it is within this share of the longer side from.
    pub(crate) fn onto_sides(&self, point: Point, share: f64) -> Point {
        let onto = |value: f64, side: f64| {
            let is_near = |end: &f64| (value - end).abs() < share * self.longer();
            [0.0, side].into_iter().find(is_near).unwrap_or(value)
        };
        Point::new(onto(point.x, self.width()), onto(point.y, self.height()))
    }

    /// How px + qy grows across the lawn, where x and y are shares of its sides. Its length is D/(wh).
    pub(crate) fn gradient(&self, p: f64, q: f64) -> Vec2 {
        Vec2::new(p / self.width(), q / self.height())
    }

    /// D² = p²h² + q²w².
    pub(crate) fn d_squared(&self, p: u64, q: u64) -> BigRational {
        let [w, h] = self.sides();
        (h * ratio(p, 1)).pow(2) + (w * ratio(q, 1)).pow(2)
    }

    /// The distance over which px + qy grows by `share`: that times wh/D.
    pub(crate) fn distance(&self, share: &BigRational, p: u64, q: u64) -> Radius {
        // With w : h = W : H in whole numbers, wh/D = wH/√(p²H² + q²W²), which has the least root.
        let [w, h] = self.sides();
        let (wide, high) = (&w / h).into_raw();
        let root = (&high * p).pow(2) + (wide * q).pow(2);
        Radius::over_root(&(share * w * high), root)
    }
}

impl FromStr for Lawn {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |reason| number::refuse(&msg!("name-lawn"), text, reason);
        let lower = text.to_lowercase();
        let once = |divider: &&str| lower.matches(divider).count() == 1;
        let Some((width, height)) = DIVIDERS
            .into_iter()
            .find(once)
            .and_then(|by| lower.split_once(by))
        else {
            return Err(refuse(msg!("lawn-needs-two-sides")));
        };

        let side = |name, missing, side_text: &str| {
            if side_text
                .chars()
                .all(|c| number::is_blank(c) || c.is_alphabetic())
            {
                return Err(refuse(missing));
            }
            read_side(&name, side_text)
        };
        let (width, width_unit) = side(msg!("name-lawn-width"), msg!("lawn-width-missing"), width)?;
        let (mut height, height_unit) = side(
            msg!("name-lawn-height"),
            msg!("lawn-height-missing"),
            height,
        )?;

        // If the width and the height have different units, the lawn takes the width's.
        if let (Some(width_unit), Some(height_unit)) = (width_unit, height_unit) {
            height *= height_unit.over(width_unit);
        }
        let square = Self {
            unit: width_unit.or(height_unit),
            ..Self::default()
        };
        square.resized([width, height]).map_err(refuse)
    }
}

/// One side of a lawn, with its unit if it has one. Messages call it `name`.
fn read_side(name: &Message, text: &str) -> Result<(BigRational, Option<Unit>)> {
    let (value, unit) = Unit::split(name, text.trim())?;
    Ok((number::read_rational(name, &value)?, unit))
}

/// As `12x8 m`, or with `{:#}` as `12 × 8 m`.
impl fmt::Display for Lawn {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [width, height] = self.sides().map(|side| exact_text(&side));
        let by = if f.alternate() { " × " } else { "x" };
        write!(f, "{width}{by}{height}")?;
        self.unit().map_or(Ok(()), |unit| write!(f, " {unit}"))
    }
}
