//! The sizes of one or two pictures in a given room.

use kurbo::Size;

use crate::figure::{DrawOptions, Study, views};

/// A picture that can take any shape is at most this many times as wide as it is tall.
const WIDEST: f64 = 1.9;
/// And it is at most this many times as tall as it is wide.
const TALLEST: f64 = 1.15;
/// A zoom that is more oblong than this stands in the middle of a room of these proportions.
const SLIVER: f64 = 4.0;
/// The least width ÷ height of the room for one of two panels, which must be wide enough for its header.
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

    let all_stretch = pictures.iter().all(|picture| picture.stretches);
    let sizes = pictures.iter().map(|picture| {
        let (size, max) = size_and_room(picture, pictures, stacking, free);
        if picture.fills {
            max
        } else if all_stretch {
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
    });
    sizes.collect()
}

/// The size that `picture` has in its own proportions, among `all` the pictures in the room `free`, and its whole
/// share of that room.
fn size_and_room(
    picture: &PictureAspect,
    all: &[PictureAspect],
    stacking: Stacking,
    free: Size,
) -> (Size, Size) {
    if stacking == Stacking::SideBySide {
        let total: f64 = all.iter().map(|picture| picture.aspect).sum();
        let height = free.height.min(free.width / total);
        let share = picture.aspect / total;
        (
            Size::new(height * picture.aspect, height),
            Size::new(free.width * share, free.height),
        )
    } else {
        let total: f64 = all.iter().map(|picture| picture.aspect.recip()).sum();
        let width = free.width.min(free.height / total);
        let share = picture.aspect.recip() / total;
        (
            Size::new(width, width / picture.aspect),
            Size::new(free.width, free.height * share),
        )
    }
}
