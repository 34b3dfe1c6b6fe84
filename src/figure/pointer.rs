//! What the pointer takes hold of in a picture.

use kurbo::Point;

use super::definition::{Handle, Pick};
use super::{Frame, Study};
use crate::document::Document;

/// How near to the start, or to the edge of a frame, the pointer must be, in page units.
const REACH: f64 = 16.0;

/// What a press of the pointer takes hold of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grip {
    /// The value that the frame with this number shows.
    Value(usize),
    Pan,
}

/// What lies under `pointer`, a point of the page.
pub fn grip(study: &Study, frames: &[Frame], pointer: Point) -> Option<Grip> {
    let index = frames
        .iter()
        .position(|frame| frame.page.inflate(REACH, REACH).contains(pointer))?;
    let start = frames[index].to_page(study.orbit.path.vertex(0));
    let is_on_handle = match study.view().handle {
        Handle::Start => start.distance(pointer) <= REACH,
        Handle::Anywhere => true,
    };
    Some(if is_on_handle {
        Grip::Value(index)
    } else {
        Grip::Pan
    })
}

/// Sets the value that frame number `index` shows to the one at `pointer`, a point of the page.
pub fn pick(study: &Study, frame: &Frame, index: usize, pointer: Point, document: &mut Document) {
    let page = frame.page;
    let inside = Point::new(
        pointer.x.clamp(page.x0, page.x1),
        pointer.y.clamp(page.y0, page.y1),
    );
    (study.view().pick)(
        study,
        &Pick {
            frame,
            index,
            at: frame.to_world(inside),
        },
        document,
    );
}
