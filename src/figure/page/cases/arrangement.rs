//! Where each picture of a grid of cases goes, with its value above it and its verdict below.

use kurbo::{Point, Rect, Size};

use crate::document::{Layer, Zooms, zoom};
use crate::figure::parts::axes::TICK_TEXT;
use crate::figure::text::Row;
use crate::figure::wording::cases;
use crate::figure::{DrawOptions, Study, Text, views};
use crate::message::{Message, msg};
use crate::model::number::float;

// Lengths here are in page units, before the weight.

/// The size of a case's value and verdict.
const TEXT: f64 = 14.0;
/// In a narrow column they shrink, so that the column is this many times their size.
const COLUMN_IN_EMS: f64 = 8.8;
/// Their least size in the window.
const MIN_TEXT_ON_SCREEN: f64 = 9.5;
/// The least width of a column of lawns.
const MIN_LAWN: f64 = 78.0;
/// The least width of a column of charts, which have axes.
const MIN_CHART: f64 = 200.0;
/// A picture narrower than this has lighter strokes and markers.
const FULL_SIDE: f64 = 380.0;
/// The least weight of those, as a share of the page's.
const MIN_WEIGHT: f64 = 0.45;
/// The least size of a label in a picture, as a share of the size of its value.
const MIN_LABEL: f64 = 0.7;
/// A chart fills its room, unless that makes it more than this many times as long as it is broad.
const MAX_OBLONG: f64 = 1.9;
/// No picture's room is more than this many times as long as it is broad.
const THINNEST: f64 = 10.0;
/// The space round the whole grid.
const PAD: f64 = 7.0;
/// The space between bare pictures.
const SEAM: f64 = 5.0;

/// The cases in so many columns.
pub struct CaseGrid {
    columns: usize,
    /// What each picture is drawn with, apart from its area.
    pub options: DrawOptions,
    text_size: f64,
    /// The room of one case with its words, and the heights of those.
    slot: Size,
    title_height: f64,
    verdict_height: f64,
    /// The size of the largest plot area.
    pub plot: Size,
    /// The size of each case's plot area, in shares of that.
    shares: Vec<Size>,
    pad: f64,
}

/// The size that each picture asks for. Lawns of different sizes are in one unit, so that they have one scale.
fn extents(study: &Study) -> Vec<Size> {
    let is_of_lawn =
        |case: &Study| matches!(case.shown().zooms(), Zooms::OnTheLawn | Zooms::OnTheTorus);
    let is_to_scale = study.document.vary.has("lawn") && study.cases.iter().all(is_of_lawn);

    if !is_to_scale {
        let shape = |case| {
            Size::new(
                views::aspect(case, false).clamp(THINNEST.recip(), THINNEST),
                1.0,
            )
        };
        return study.cases.iter().map(shape).collect();
    }

    let unit_lawn = study.cases[0].document.lawn;
    let extents = study.cases.iter().map(|case| {
        let lawn = case.document.lawn;
        let factor = lawn.conversion_to(unit_lawn);
        let part = zoom::shown(&case.document, false);
        Size::new(lawn.width() * part.width(), lawn.height() * part.height())
            * factor.as_ref().map_or(1.0, float)
    });
    extents.collect()
}

/// The longest value and the longest verdict, which decide how much room the words of every case get.
fn longest_words(study: &Study) -> [Text; 2] {
    let titles = (0..study.cases.len()).map(|index| cases::title(study, index));
    let mut verdicts: Vec<Message> = study.cases.iter().filter_map(cases::verdict).collect();
    // There is room for a usual verdict even while all are short, so that the pictures hold still during a drag.
    if !verdicts.is_empty() {
        verdicts.push(msg!(
            "case-missed",
            share = msg!("percent", number = "0.0088")
        ));
    }

    [titles.collect(), verdicts].map(|messages: Vec<Message>| {
        let texts = messages.iter().map(Text::from);
        texts
            .max_by(|one, other| one.width(1.0).total_cmp(&other.width(1.0)))
            .unwrap_or_default()
    })
}

fn are_lawns(study: &Study) -> bool {
    study.cases.iter().all(|case| case.shown().is_lawn())
}

impl CaseGrid {
    /// The grid across the whole width of `options.area`, and as tall as it needs to be.
    pub fn across(study: &Study, options: DrawOptions) -> Self {
        let count = study.cases.len();
        let min_width = if are_lawns(study) {
            MIN_LAWN
        } else {
            MIN_CHART
        };
        let fitting = ((options.area.width() / (min_width * options.weight)) as usize).max(1);

        // A short list is one row. A longer one is about half as wide again as it is tall, with rows that are evenly filled.
        let liked = if count <= 5 {
            count
        } else {
            (1.5 * count as f64).sqrt().ceil() as usize
        };
        let columns = count.div_ceil(count.div_ceil(liked.min(fitting)));

        Self::new(
            study,
            &longest_words(study),
            options,
            Self::fixed_columns(study).unwrap_or(columns),
            f64::INFINITY,
        )
    }

    /// The grid in `options.area` whose pictures are largest.
    pub fn within(study: &Study, options: DrawOptions) -> Self {
        let count = study.cases.len();
        let words = longest_words(study);
        let with = |columns| Self::new(study, &words, options, columns, options.area.height());
        if let Some(columns) = Self::fixed_columns(study) {
            return with(columns);
        }

        let mut choices: Vec<usize> = (1..=count).map(|rows| count.div_ceil(rows)).collect();
        choices.dedup();
        let grids = choices.into_iter().map(with);
        let best = grids.max_by(|one, other| one.plot.area().total_cmp(&other.plot.area()));
        best.unwrap_or_else(|| with(1))
    }

    /// With two series, the first gives the columns.
    fn fixed_columns(study: &Study) -> Option<usize> {
        match study.document.vary.series() {
            [columns, _] => Some(columns.values.len()),
            _ => None,
        }
    }

    /// The grid with so many `columns`, in the width of `page` and at most this `height`. `words` are its longest value
    /// and verdict.
    fn new(
        study: &Study,
        words: &[Text; 2],
        page: DrawOptions,
        columns: usize,
        height: f64,
    ) -> Self {
        let pad = if page.bare { 0.0 } else { PAD * page.weight };
        let rows = study.cases.len().div_ceil(columns) as f64;
        let room = Size::new(
            (page.area.width() - 2.0 * pad).max(1.0) / columns as f64,
            (height - pad).max(1.0) / rows,
        );

        let extents = extents(study);
        let largest = extents.iter().copied().fold(Size::ZERO, Size::max);
        // Very thin lawns stand in a room that is less so.
        let largest = largest.max(Size::new(largest.height, largest.width) / THINNEST);
        let aspect = largest.width / largest.height;
        let side = room.width.min(room.height * aspect);

        let min_text = if page.is_interactive {
            MIN_TEXT_ON_SCREEN
        } else {
            page.min_text
        };
        let text_size = (TEXT * page.weight)
            .min(room.width.min(1.6 * room.height) / COLUMN_IN_EMS)
            .max(min_text);
        let mut grid = Self {
            columns,
            options: case_options(study, page, side, text_size),
            text_size,
            slot: room,
            title_height: 0.0,
            verdict_height: 0.0,
            plot: Size::ZERO,
            shares: extents
                .iter()
                .map(|extent| {
                    Size::new(extent.width / largest.width, extent.height / largest.height)
                })
                .collect(),
            pad,
        };
        let words_width = if page.bare {
            0.0
        } else {
            grid.measure_words(words)
        };

        let around = grid.around();
        let free = (room - around).max(Size::new(1.0, 1.0));
        let width = free.width.min(free.height * aspect);
        grid.plot = if height.is_finite() && study.cases.iter().all(views::stretches) {
            free.min(Size::new(free.height * MAX_OBLONG, free.width))
        } else {
            Size::new(width, width / aspect)
        };
        grid.slot = grid.plot + around;
        grid.slot.width = grid.slot.width.max(words_width + text_size).min(room.width);
        grid
    }

    /// Finds the heights of the values and the verdicts. Returns the width of the widest line.
    fn measure_words(&mut self, words: &[Text; 2]) -> f64 {
        let [title, verdict] = words.each_ref().map(|text| self.rows(text));
        let height = |rows: &[Row]| {
            rows.iter()
                .filter(|row| row.line.width > 0.0)
                .map(|row| row.bottom)
                .fold(0.0, f64::max)
        };
        self.title_height = height(&title);
        self.verdict_height = height(&verdict);

        let widths = title
            .iter()
            .chain(&verdict)
            .map(|row| row.line.width * row.size);
        widths.fold(0.0, f64::max)
    }

    /// The room that a case needs besides its plot area.
    fn around(&self) -> Size {
        if self.options.bare {
            return Size::new(SEAM, SEAM);
        }
        self.options.margins().size()
            + Size::new(
                0.0,
                self.title_height + self.verdict_height + self.row_gap(),
            )
    }

    /// The space above each row. It keeps a verdict nearer to its own picture than to the value of the next.
    fn row_gap(&self) -> f64 {
        0.8 * self.text_size
    }

    /// A value or a verdict, broken to the width of a column.
    pub fn rows(&self, text: &Text) -> Vec<Row> {
        text.rows(self.text_size, self.slot.width - self.text_size / 3.0)
    }

    pub fn size(&self) -> Size {
        let rows = self.shares.len().div_ceil(self.columns);
        Size::new(
            self.slot.width * self.columns as f64 + 2.0 * self.pad,
            self.slot.height * rows as f64 + self.pad,
        )
    }

    /// The area of the picture with this `index`, if the grid stands in the middle of `whole`. Pictures of different
    /// sizes stand on one line.
    pub fn picture(&self, index: usize, whole: Rect) -> Rect {
        let grid = Rect::from_center_size(whole.center(), self.size());
        let centre = grid.x0 + self.pad + ((index % self.columns) as f64 + 0.5) * self.slot.width;
        let slot_bottom = grid.y0 + (index / self.columns + 1) as f64 * self.slot.height;
        let bottom = slot_bottom
            - if self.options.bare {
                SEAM / 2.0
            } else {
                self.verdict_height
            };

        // On whole pixels, all the plot areas of a row or a column line up exactly.
        let snap = |length: f64| self.options.snap(length);
        let share = self.shares[index];
        let margins = self.options.margins();
        let size = Size::new(
            snap(self.plot.width * share.width),
            snap(self.plot.height * share.height),
        );

        let left = centre - (size.width + margins.x1 - margins.x0) / 2.0;
        let corner = Point::new(snap(left), snap(bottom - margins.y1) - size.height);
        Rect::from_origin_size(corner, size) + margins
    }
}

/// How to draw a case whose picture is about `side` wide.
fn case_options(study: &Study, page: DrawOptions, side: f64, text_size: f64) -> DrawOptions {
    let has_labels = |case: &Study| {
        case.document.layers.has(Layer::Names) || case.document.layers.has(Layer::Bounces)
    };
    let is_plain_lawn = are_lawns(study) && !study.cases.iter().any(has_labels);

    // The labels in a picture shrink with its strokes, so one that has any must stay heavier.
    let min_text = page.min_text.max(MIN_LABEL * text_size);
    let min_weight = if is_plain_lawn {
        MIN_WEIGHT * page.weight
    } else {
        min_text / TICK_TEXT
    };
    let weight = (side / FULL_SIDE).min(page.weight).max(min_weight);

    DrawOptions {
        weight,
        min_text,
        axes: study.document.axes
            && !page.bare
            && !are_lawns(study)
            && side >= 0.9 * MIN_CHART * weight,
        is_interactive: false,
        is_case: true,
        held: None,
        spare_room: None,
        ..page
    }
}
