//! The sizes of one or two pictures in a given room.

use kurbo::Size;

use crate::figure::{DrawOptions, Study, views};

/// A picture that can take any shape is at most this wide for its height, and this tall for its width.
const WIDEST: f64 = 1.9;
const TALLEST: f64 = 1.15;
/// A zoom that is more oblong than this stands in the middle of a room of these proportions.
const SLIVER: f64 = 4.0;
const NARROWEST_PANEL: f64 = 0.9;

/// How two panels stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stacking {
    OneAboveTheOther,
    SideBySide,
}

/// The proportions that a picture asks for, as width ÷ height.
#[derive(Clone, Copy)]
pub struct PictureAspect {
    aspect: f64,
    /// What it would like instead, where there is height to spare.
    roomy_aspect: f64,
    /// Whether it can take any other.
    stretches: bool,
    /// Whether it takes all the room, as a grid of cases does.
    fills: bool,
}

pub fn aspects(studies: &[&Study], options: DrawOptions) -> Vec<PictureAspect> {
    studies
        .iter()
        .map(|study| {
            // One of two panels must be wide enough for its header.
            let is_narrow = studies.len() > 1 && !study.document.lawn.is_square();
            let min = if is_narrow {
                NARROWEST_PANEL
            } else {
                SLIVER.recip()
            };
            PictureAspect {
                aspect: views::flattest_aspect(study, options.is_interactive).clamp(min, SLIVER),
                roomy_aspect: views::aspect(study, options.is_interactive).clamp(min, SLIVER),
                stretches: views::stretches(study),
                fills: study.is_grid(),
            }
        })
        .collect()
}

/// The sizes of the largest plot areas that fit in `room`, when each needs this much more `around` it.
/// Those in a row are equally tall, and those in a stack equally wide.
pub fn plot_sizes(
    pictures: &[PictureAspect],
    stacking: Stacking,
    room: Size,
    around: Size,
) -> Vec<Size> {
    let count = pictures.len() as f64;
    let cells = if stacking == Stacking::SideBySide {
        Size::new(count, 1.0)
    } else {
        Size::new(1.0, count)
    };
    let free = Size::new(
        (room.width - cells.width * around.width).max(1.0),
        (room.height - cells.height * around.height).max(1.0),
    );
    let sum = |share: fn(&PictureAspect) -> f64| pictures.iter().map(share).sum::<f64>();
    let size = |picture: &PictureAspect| {
        let (size, max) = if stacking == Stacking::SideBySide {
            let height = free.height.min(free.width / sum(|picture| picture.aspect));
            let share = picture.aspect / sum(|picture| picture.aspect);
            (
                Size::new(height * picture.aspect, height),
                Size::new(free.width * share, free.height),
            )
        } else {
            let width = free
                .width
                .min(free.height / sum(|picture| picture.aspect.recip()));
            let share = picture.aspect.recip() / sum(|picture| picture.aspect.recip());
            (
                Size::new(width, width / picture.aspect),
                Size::new(free.width, free.height * share),
            )
        };
        if picture.fills {
            max
        } else if picture.stretches && pictures.iter().all(|picture| picture.stretches) {
            Size::new(
                max.width.min(WIDEST * size.height),
                max.height.min(TALLEST * size.width),
            )
        } else if picture.roomy_aspect < picture.aspect && pictures.len() == 1 {
            Size::new(
                size.width,
                max.height.min(size.width / picture.roomy_aspect),
            )
        } else {
            size
        }
    };
    pictures.iter().map(size).collect()
}
