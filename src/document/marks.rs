//! The points and cells that the user has marked, with their labels.
//!
//! A mark is typed as `X Y: LABEL` or `cell I J: LABEL`. Before the colon may also stand `view NAME`, `part N` and
//! `offset DX DY`.

use kurbo::Vec2;
use num_rational::BigRational;

use super::{Value, View, is_unprintable};
use crate::error::{Error, ErrorKind, Result, character_name, quoted};
use crate::message::msg;
use crate::model::number::{self, exact_text};
use crate::model::{Cell, MAX_TERM};

/// The most marks in one document.
pub const MAX_MARKS: usize = 50;
/// The longest label, in characters.
const MAX_LABEL: usize = 200;
/// No view has more plot areas.
const MAX_PART: u64 = 16;
/// How far a label may be from its point, in shares of the plot area.
pub const MAX_OFFSET: f64 = 10.0;

/// What is marked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Spot {
    /// In the units of the view's axes.
    Point([BigRational; 2]),
    Cell(Cell),
}

/// A point or a cell that the user points at, with its label.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub spot: Spot,
    /// The view that it belongs to. For all the views of the lawn, that is [`View::Lawn`].
    pub view: View,
    /// Which of the view's plot areas it is in, counted from 0.
    pub part: usize,
    /// From the spot to the middle of the label, in shares of the plot area with y upward. With none, a free place is found.
    pub offset: Option<Vec2>,
    /// One line, with its formulas between `$` signs. It may be empty.
    pub label: String,
}

impl View {
    /// The view whose marks this one shows.
    pub fn for_marks(self) -> Self {
        if self.is_lawn() { Self::Lawn } else { self }
    }
}

/// The next of the `words`, which a mark must have.
fn next<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<&'a str> {
    words.next().ok_or_else(bad_form)
}

fn bad_form() -> Error {
    ErrorKind::Invalid.because(msg!("mark-bad-form"))
}

/// The words of `text`, without the comma that may follow each.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text
        .split_whitespace()
        .map(|word| word.trim_end_matches(','));
    words.filter(|word| !word.is_empty())
}

impl Spot {
    /// Reads `X Y` or `cell I J`.
    pub fn read(text: &str) -> Result<Self> {
        let mut words = words(text);
        let spot = Self::take(&mut words)?;
        words.next().map_or(Ok(spot), |_| Err(bad_form()))
    }

    fn take<'a>(words: &mut impl Iterator<Item = &'a str>) -> Result<Self> {
        let first = next(words)?;
        if first.eq_ignore_ascii_case("cell") {
            let i = number::read_whole("i", next(words)?, 1, MAX_TERM)?;
            let j = number::read_whole("j", next(words)?, 1, MAX_TERM)?;
            return Ok(Self::Cell(Cell { i, j }));
        }

        let coordinate = |name: &str, text: &str| -> Result<BigRational> {
            let value = number::read_rational(name, text)?;
            number::ensure_writable(name, text, &exact_text(&value))?;
            Ok(value)
        };
        let second = next(words)?;
        Ok(Self::Point([
            coordinate("x", first)?,
            coordinate("y", second)?,
        ]))
    }

    /// The text that [`Self::read`] takes.
    pub fn typed(&self) -> String {
        match self {
            Self::Point([x, y]) => format!("{} {}", exact_text(x), exact_text(y)),
            Self::Cell(Cell { i, j }) => format!("cell {i} {j}"),
        }
    }
}

/// A label as it is kept, or why it cannot be.
pub fn checked_label(text: &str) -> Result<String> {
    let name = msg!("name-label");
    let text = text.trim();
    if text.chars().nth(MAX_LABEL).is_some() {
        return Err(ErrorKind::Limit.because(msg!("text-too-long", name, limit = MAX_LABEL)));
    }

    match text.chars().find(|c| is_unprintable(*c)) {
        Some(c) => Err(ErrorKind::Invalid.because(msg!(
            "text-control-character",
            name,
            character = character_name(c)
        ))),
        None => Ok(text.into()),
    }
}

impl Mark {
    /// A mark with no label, in the first plot area of `view`.
    pub fn new(spot: Spot, view: View) -> Self {
        Self {
            spot,
            view: view.for_marks(),
            part: 0,
            offset: None,
            label: String::new(),
        }
    }

    /// Refuses a cell in a view that has none.
    pub fn check(&self) -> Result<()> {
        match self.spot {
            Spot::Cell(_) if !self.view.is_lawn() => {
                Err(ErrorKind::Invalid.because(msg!("mark-cell-needs-lawn")))
            }
            _ => Ok(()),
        }
    }

    /// Reads a mark, which belongs to `view` unless it names another.
    fn read(text: &str, view: View) -> Result<Self> {
        let (place, label) = text.split_once(':').unwrap_or((text, ""));
        let words = &mut words(place);
        let mut mark = Self::new(Spot::take(words)?, view);
        mark.label = checked_label(label)?;

        while let Some(word) = words.next() {
            let mut offset = || number::read_float("offset", next(words)?, -MAX_OFFSET, MAX_OFFSET);
            match word.to_lowercase().as_str() {
                "offset" => mark.offset = Some(Vec2::new(offset()?, offset()?)),
                "view" => mark.view = View::read(next(words)?)?.for_marks(),
                "part" => {
                    mark.part = number::read_whole("part", next(words)?, 1, MAX_PART)? as usize - 1;
                }
                _ => return Err(bad_form()),
            }
        }
        mark.check().map(|()| mark)
    }

    /// The text that is read back as this mark in a document of this `view`.
    fn typed(&self, view: View) -> String {
        let mut words = vec![self.spot.typed()];
        if self.view != view.for_marks() {
            words.push(format!("view {}", self.view.name()));
        }
        if self.part > 0 {
            words.push(format!("part {}", self.part + 1));
        }
        if let Some(offset) = self.offset {
            let [x, y] = [offset.x, offset.y].map(|share| Value::decimal(share).typed());
            words.push(format!("offset {x} {y}"));
        }

        let place = words.join(" ");
        if self.label.is_empty() {
            place
        } else {
            format!("{place}: {}", self.label)
        }
    }
}

pub fn too_many_marks() -> Error {
    ErrorKind::Limit.because(msg!("mark-too-many", limit = MAX_MARKS))
}

/// Reads one mark from each line, for a document of this `view`.
pub(super) fn read(text: &str, view: View) -> Result<Vec<Mark>> {
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    if lines.clone().nth(MAX_MARKS).is_some() {
        return Err(too_many_marks());
    }

    let read_line = |line: &str| {
        Mark::read(line, view)
            .map_err(|error| error.reworded(|error| msg!("mark-error", mark = quoted(line), error)))
    };
    lines.map(read_line).collect()
}

pub(super) fn written(marks: &[Mark], view: View) -> Option<Value> {
    let lines = marks.iter().map(|mark| mark.typed(view));
    (!marks.is_empty()).then(|| Value::Lines(lines.collect()))
}
