//! Where things go on a page of any shape: one picture or two, each with its heading, and the words.
//!
//! The layout depends on no text, so the pictures hold still while the numbers change.

mod pocket;
mod step;

use kurbo::{Insets, Rect, Size, Vec2};

use crate::figure::{DrawOptions, Study, views};

/// What a page is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// To be read at a desk. The words may scroll.
    Window,
    /// To be read from the back of a room. A single heading stands with the words, so that the
    /// picture has the full height.
    Slide,
    /// A figure, which is as tall as it needs to be.
    Paper,
}

// Lengths are in page units at a type scale of 1.

/// A slide of this height has type of the window's size, and one of this height has its strokes.
const HEIGHT_FOR_TYPE: f64 = 450.0;
const HEIGHT_FOR_STROKES: f64 = 640.0;
/// Below this side, a page's axes and markers shrink, down to `LEAST_WEIGHT`.
const CRAMPED: f64 = 460.0;
const LEAST_WEIGHT: f64 = 0.8;
/// Text and strokes are a little heavier on paper than on screen, to be read in a column.
const PAPER_WEIGHT: f64 = 1.12;

/// A headline and its detail take two lines where they have this width, and else three or four.
const ROOMY_HEADING: f64 = 540.0;
const HEADING: f64 = 52.0;
const LINE: f64 = 20.0;

/// The words' column in the window: its share of the width, its least width and its greatest. The
/// least holds the formula for the covering radius in legible type.
const COLUMN: (f64, f64, f64) = (0.3, 140.0, 300.0);
/// The column's share of a slide's width, at the least and at the most.
const SLIDE_COLUMN: (f64, f64) = (0.34, 0.5);
/// The least share of the height that words under the pictures get, in small type and in large.
const UNDER: (f64, f64) = (0.16, 0.27);
/// Words under the pictures are all in sight in this height. In less they scroll or shrink, which
/// is accepted only if a column would leave the pictures less than this share of their area.
const AMPLE: f64 = 200.0;
const SQUEEZED: f64 = 0.55;
/// In this width the formulas of two panels stand side by side, and the words need only this height.
const ABREAST: (f64, f64) = (800.0, 144.0);
/// A picture that can take any shape is at most this wide for its height, and this tall for its width.
const WIDEST: f64 = 1.9;
const TALLEST: f64 = 1.15;
/// A zoom that is more oblong than this stands in the middle of a room of these proportions.
const SLIVER: f64 = 4.0;
const NARROWEST_PANEL: f64 = 0.9;
/// The room between text and the edge of what it stands in.
const PAD: f64 = 12.0;

/// Where one panel goes.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// None where the heading stands with the words.
    pub heading: Option<Rect>,
    /// The picture with its axes.
    pub picture: Rect,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub medium: Medium,
    /// What each picture is drawn on, but for its area.
    pub canvas: DrawOptions,
    /// The factor on the size of the words.
    pub scale: f64,
    pub places: Vec<Place>,
    pub words: Rect,
    /// Whether the words are in a column beside the pictures, or under them.
    pub is_column: bool,
    /// The room that was asked for at the end of the words.
    pub foot: Rect,
    /// Where the words stand over the pictures, the legend's own room under them.
    pub legend: Option<Rect>,
    /// On a small screen, the room for a button that brings the words in place of the pictures.
    pub details: Option<Rect>,
}

/// One way to share out a page.
#[derive(Clone, Copy)]
struct Plan {
    is_column: bool,
    /// Whether two panels stand side by side, or one over the other.
    is_row: bool,
}

/// A picture's width ÷ height, and whether it can take another.
#[derive(Clone, Copy)]
struct Shape {
    aspect: f64,
    /// What it would like instead, where there is height to spare.
    roomy_aspect: f64,
    stretches: bool,
}

impl Layout {
    fn empty(medium: Medium, canvas: DrawOptions, scale: f64) -> Self {
        Self {
            medium,
            canvas,
            scale,
            places: Vec::new(),
            words: Rect::ZERO,
            is_column: false,
            foot: Rect::ZERO,
            legend: None,
            details: None,
        }
    }

    /// An empty layout with the type and the strokes that suit its area.
    fn scaled(medium: Medium, canvas: DrawOptions) -> Self {
        let area = canvas.area;
        let (scale, weight) = if medium == Medium::Slide {
            // The height of the 16 : 9 slide with the same area, for a screen that is less wide.
            let height = area.height().min((area.area() * 9.0 / 16.0).sqrt());
            (
                (height / HEIGHT_FOR_TYPE).max(1.0),
                height / HEIGHT_FOR_STROKES,
            )
        } else {
            (1.0, (area.size().min_side() / CRAMPED).min(1.0))
        };
        Self::empty(
            medium,
            DrawOptions {
                weight: weight.max(LEAST_WEIGHT),
                ..canvas
            },
            scale,
        )
    }

    /// The layout of `canvas.area` in which the smaller picture is largest. `foot` gives the height
    /// to keep free at the end of the words, for a width.
    pub fn within(
        studies: &[&Study],
        medium: Medium,
        canvas: DrawOptions,
        foot: &dyn Fn(f64) -> f64,
    ) -> Self {
        let (blank, shapes) = (Self::scaled(medium, canvas), shapes(studies, canvas));
        if medium == Medium::Window && pocket::suits(canvas.area) {
            return blank.pocket(studies, &shapes);
        }
        let plans = [(false, false), (false, true), (true, false), (true, true)];
        plans
            .into_iter()
            .map(|(is_column, is_row)| {
                blank
                    .clone()
                    .planned(Plan { is_column, is_row }, &shapes, foot)
            })
            .max_by(|one, other| one.worth().total_cmp(&other.worth()))
            .unwrap_or(blank)
    }

    /// The layout of a figure as wide as `canvas.area`, with its words under its pictures.
    pub fn on_paper(studies: &[&Study], canvas: DrawOptions) -> Self {
        let mut layout = Self::empty(
            Medium::Paper,
            DrawOptions {
                weight: PAPER_WEIGHT,
                ..canvas
            },
            PAPER_WEIGHT,
        );
        let (margins, width) = (layout.canvas.margins(), canvas.area.width());
        let aspects: Vec<f64> = studies
            .iter()
            .map(|study| views::aspect(study, false))
            .collect();
        // A tall zoom stands in the middle of a square, unless it is to fill the image.
        let room = |aspect: &f64| {
            if canvas.bare {
                *aspect
            } else {
                aspect.max(1.0)
            }
        };
        let height = (width - aspects.len() as f64 * margins.x_value())
            / aspects.iter().map(room).sum::<f64>();
        let height = if canvas.bare {
            (height / canvas.pixel).round().max(1.0) * canvas.pixel
        } else {
            height
        };
        let has_headings =
            studies.len() > 1 && !canvas.bare && studies[0].document.caption.own().is_none();
        let top = if has_headings {
            (HEADING + 2.0 * LINE) * layout.scale
        } else {
            0.0
        };
        let (mut left, mut shares) = (0.0, aspects.iter().map(room).sum::<f64>());
        for share in aspects.iter().map(room) {
            let rest =
                width - left - (aspects.len() - layout.places.len()) as f64 * margins.x_value();
            let right = left + rest * share / shares + margins.x_value();
            let picture = Rect::new(left, top, right, top + height + margins.y_value());
            let heading = Rect::new(left + margins.x0, PAD, right - margins.x1 / 2.0, top);
            layout.places.push(Place {
                heading: has_headings.then_some(heading),
                picture,
            });
            (left, shares) = (right, shares - share);
        }
        let bottom = top + height + margins.y_value();
        layout.words = Rect::new(
            margins.x0,
            bottom + if canvas.bare { 0.0 } else { PAD / 3.0 },
            width - margins.x1,
            f64::INFINITY,
        );
        layout
    }

    /// The height in which words under the pictures are all in sight.
    fn ample(&self, panels: usize) -> f64 {
        self.scale
            * if self.is_abreast(panels) {
                ABREAST.1
            } else {
                AMPLE
            }
    }

    /// Whether words under the pictures would have the panels' formulas side by side.
    pub fn is_abreast(&self, panels: usize) -> bool {
        panels > 1 && self.medium == Medium::Window && self.canvas.area.width() >= ABREAST.0
    }

    /// The area of the smaller picture.
    fn least_frame(&self) -> f64 {
        let frames = self
            .places
            .iter()
            .map(|place| (place.picture - self.canvas.margins()).area());
        frames.fold(f64::INFINITY, f64::min)
    }

    /// The same, which counts for less if it squeezes the words.
    fn worth(&self) -> f64 {
        let least = self.least_frame();
        let is_squeezed =
            !self.is_column && self.words.height() < self.ample(self.places.len()) - 0.5;
        if is_squeezed { SQUEEZED * least } else { least }
    }

    /// The height of a panel's heading, where it has this width.
    fn heading_height(&self, plan: Plan, panels: usize, width: f64) -> f64 {
        if panels == 1 && self.medium == Medium::Slide && plan.is_column {
            return 0.0;
        }
        let is_narrow = width < ROOMY_HEADING * self.scale;
        let has_title = panels > 1 || self.medium == Medium::Slide;
        // Two panels in the window have no height to spare, and their headings shrink instead.
        let wraps = if panels == 1 {
            is_narrow
        } else {
            self.medium == Medium::Slide && plan.is_column
        };
        let more = f64::from(wraps) * panels as f64 + f64::from(has_title);
        (HEADING + more * LINE) * self.heading_scale(panels)
    }

    /// Two headings on a slide would crowd out the pictures at the full size of its type.
    pub fn heading_scale(&self, panels: usize) -> f64 {
        if panels > 1 && self.medium == Medium::Slide {
            (0.75 * self.scale).max(1.0)
        } else {
            self.scale
        }
    }

    /// The least width of a column of words, and the most that it takes when the pictures leave more.
    fn column_widths(&self) -> (f64, f64) {
        let width = self.canvas.area.width();
        if self.medium == Medium::Slide {
            let least = (SLIDE_COLUMN.0 * width).max(COLUMN.2);
            (least, least.max(SLIDE_COLUMN.1 * width))
        } else {
            (
                (COLUMN.0 * width).clamp(COLUMN.1, COLUMN.2 - 40.0),
                COLUMN.2,
            )
        }
    }

    /// The width or the height that is set aside for the words before the pictures get any.
    fn kept_for_words(&self, plan: Plan, panels: usize, foot: &dyn Fn(f64) -> f64) -> Size {
        if plan.is_column {
            return Size::new(self.column_widths().0, 0.0);
        }
        let area = self.canvas.area;
        let share = if self.scale > 1.0 { UNDER.1 } else { UNDER.0 };
        let under = area.height() * share + foot(area.width() - 2.0 * PAD * self.scale);
        if self.is_abreast(panels) {
            Size::new(0.0, under.max(self.ample(panels)))
        } else {
            Size::new(0.0, under)
        }
    }

    fn planned(mut self, plan: Plan, shapes: &[Shape], foot: &dyn Fn(f64) -> f64) -> Self {
        let (area, margins) = (self.canvas.area, self.canvas.margins());
        let room = area.size() - self.kept_for_words(plan, shapes.len(), foot);
        let heading = self.heading_height(plan, shapes.len(), area.width());
        let around = Size::new(margins.x_value(), margins.y_value() + heading);
        let cells = frames(shapes, plan, room, around).into_iter();
        let cells: Vec<Size> = cells.map(|frame| frame + around).collect();
        let (block, column) = self.block(plan, &cells);
        self.place_panels(plan, block, &cells, heading);
        let words = self.room_for_words(plan, block, column);
        let end = (words.y1 - foot(words.width())).max(words.y0);
        self.foot = Rect { y0: end, ..words };
        self.words = Rect { y1: end, ..words };
        self.is_column = plan.is_column;
        self
    }

    /// Sets the panels at the top of `room`, each under a `heading`: in a row or in a stack, whichever makes
    /// them larger. Returns where they stand together.
    fn fill(&mut self, shapes: &[Shape], room: Rect, heading: f64) -> Rect {
        let margins = self.canvas.margins();
        let around = Size::new(margins.x_value(), margins.y_value() + heading);
        let [stack, row] = [false, true].map(|is_row| {
            let plan = Plan {
                is_column: false,
                is_row,
            };
            (plan, frames(shapes, plan, room.size(), around))
        });
        let least = |frames: &[Size]| {
            frames
                .iter()
                .map(|frame| frame.area())
                .fold(f64::INFINITY, f64::min)
        };
        let (plan, frames) = if least(&stack.1) > least(&row.1) {
            stack
        } else {
            row
        };
        let cells: Vec<Size> = frames.into_iter().map(|frame| frame + around).collect();
        let block = self.block(plan, &cells).0;
        let block = block.with_origin((block.x0, room.y0));
        self.place_panels(plan, block, &cells, heading);
        block
    }

    /// Where panels of these sizes stand together, and the width of a column beside them.
    fn block(&self, plan: Plan, cells: &[Size]) -> (Rect, f64) {
        let (area, is_slide) = (self.canvas.area, self.medium == Medium::Slide);
        let whole = cells.iter().fold(Size::ZERO, |whole, cell| {
            if plan.is_row {
                Size::new(whole.width + cell.width, whole.height.max(cell.height))
            } else {
                Size::new(whole.width.max(cell.width), whole.height + cell.height)
            }
        });
        let column = (area.width() - whole.width).clamp(0.0, self.column_widths().1);
        let spare = area.size() - whole - Size::new(if plan.is_column { column } else { 0.0 }, 0.0);
        let half = spare.max(Size::ZERO).to_vec2() / 2.0;
        let shift = match (plan.is_column, is_slide) {
            (true, true) => half,
            // The window's heading stays at the left, where the eye has learnt to find it.
            (true, false) => Vec2::ZERO,
            (false, _) => Vec2::new(half.x, 0.0),
        };
        (Rect::from_origin_size(area.origin() + shift, whole), column)
    }

    /// Sets the panels in `block`, each under a `heading` of this height.
    fn place_panels(&mut self, plan: Plan, block: Rect, cells: &[Size], heading: f64) {
        let (area, pad, mut corner) = (self.canvas.area, PAD * self.scale, block.origin());
        for size in cells {
            let cell = Rect::from_origin_size(corner, *size);
            // A heading with nothing beside it has the whole width.
            let (x0, x1) = if cells.len() > 1 && (plan.is_row || plan.is_column) {
                (cell.x0 + pad, cell.x1)
            } else {
                (area.x0 + pad, area.x1 - pad)
            };
            self.places.push(Place {
                heading: (heading > 0.0).then(|| Rect::new(x0, cell.y0, x1, cell.y0 + heading)),
                picture: cell - Insets::new(0.0, heading, 0.0, 0.0),
            });
            if plan.is_row {
                corner.x += cell.width();
            } else {
                corner.y += cell.height();
            }
        }
    }

    /// Under `block`, or in a `column` of this width whose first line is level with the picture's top.
    fn room_for_words(&self, plan: Plan, block: Rect, column: f64) -> Rect {
        let (area, margins, pad) = (self.canvas.area, self.canvas.margins(), PAD * self.scale);
        let is_slide = self.medium == Medium::Slide;
        let bottom = area.y1 - if is_slide { pad / 2.0 } else { 0.0 };
        if !plan.is_column {
            Rect::new(area.x0 + pad, block.y1, area.x1 - pad, bottom)
        } else if is_slide {
            let top = area.y0 + margins.y0 - pad / 2.0;
            Rect::new(block.x1 + pad / 2.0, top, block.x1 + column - pad, bottom)
        } else {
            let top = self.places[0].picture.y0 + margins.y0 - 4.0;
            Rect::new(block.x1, top, block.x1 + column, bottom)
        }
    }
}

fn shapes(studies: &[&Study], canvas: DrawOptions) -> Vec<Shape> {
    studies
        .iter()
        .map(|study| {
            // One of two panels must be wide enough for its heading.
            let is_narrow = studies.len() > 1 && !study.document.lawn.is_square();
            let least = if is_narrow {
                NARROWEST_PANEL
            } else {
                SLIVER.recip()
            };
            Shape {
                aspect: views::flattest_aspect(study, canvas.live).clamp(least, SLIVER),
                roomy_aspect: views::aspect(study, canvas.live).clamp(least, SLIVER),
                stretches: views::stretches(study),
            }
        })
        .collect()
}

/// The sizes of the largest frames that fit in `room`, when each needs this much more `around` it.
/// Frames in a row are equally tall, and those in a stack equally wide.
fn frames(shapes: &[Shape], plan: Plan, room: Size, around: Size) -> Vec<Size> {
    let count = shapes.len() as f64;
    let cells = if plan.is_row {
        Size::new(count, 1.0)
    } else {
        Size::new(1.0, count)
    };
    let free = Size::new(
        (room.width - cells.width * around.width).max(1.0),
        (room.height - cells.height * around.height).max(1.0),
    );
    let sum = |share: fn(&Shape) -> f64| shapes.iter().map(share).sum::<f64>();
    let size = |shape: &Shape| {
        let (size, most) = if plan.is_row {
            let height = free.height.min(free.width / sum(|shape| shape.aspect));
            let share = shape.aspect / sum(|shape| shape.aspect);
            (
                Size::new(height * shape.aspect, height),
                Size::new(free.width * share, free.height),
            )
        } else {
            let width = free
                .width
                .min(free.height / sum(|shape| shape.aspect.recip()));
            let share = shape.aspect.recip() / sum(|shape| shape.aspect.recip());
            (
                Size::new(width, width / shape.aspect),
                Size::new(free.width, free.height * share),
            )
        };
        if shape.stretches && shapes.iter().all(|shape| shape.stretches) {
            Size::new(
                most.width.min(WIDEST * size.height),
                most.height.min(TALLEST * size.width),
            )
        } else if shape.roomy_aspect < shape.aspect && shapes.len() == 1 {
            Size::new(size.width, most.height.min(size.width / shape.roomy_aspect))
        } else {
            size
        }
    };
    shapes.iter().map(size).collect()
}
