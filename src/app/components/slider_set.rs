//! Which of the four sliders are shown, and how they stand when each has one line.

use crate::document::Document;
use crate::document::lesson::{FreeSliders, Variable};
use crate::figure::wording::parameters;
use crate::message::{Message, math, msg};

/// The width that a compact slider would like, with its letter and its field.
const COMPACT_WIDTH: f32 = 198.0;
/// The height of the line with the fixed values.
pub(super) const FIXED_LINE: f32 = 26.0;

/// How many compact sliders stand side by side in this width.
fn slider_columns(width: f32) -> usize {
    [4, 2]
        .into_iter()
        .find(|columns| width >= *columns as f32 * COMPACT_WIDTH)
        .unwrap_or(1)
}

/// Where each compact slider that is `free` stands, row by row.
pub(super) fn arranged(width: f32, free: FreeSliders) -> Vec<Vec<usize>> {
    let mut order: Vec<usize> = (0..4).filter(|which| free.0[*which]).collect();
    // An exercise has few sliders, and each gets more width so that it can be set precisely.
    let columns = slider_columns(if order.len() < 4 { width / 2.0 } else { width });
    if (columns, order.len()) == (2, 4) {
        // Two by two, p stands over q.
        order.swap(2, 3);
    }
    order.chunks(columns).map(<[usize]>::to_vec).collect()
}

/// Which sliders there are.
#[derive(Clone, Copy, Default)]
pub struct SliderSet {
    pub shown: FreeSliders,
    /// Those that change a picture. The others are dimmed, and still work.
    pub used: FreeSliders,
    /// Whether those that are not shown are fixed by a lesson, so that a line gives their values.
    pub are_others_fixed: bool,
}

impl SliderSet {
    /// The height that they take when they are compact, and each is a `row` high.
    pub fn height(self, width: f32, row: f32) -> f32 {
        row * arranged(width, self.shown).len() as f32
            + if self.are_others_fixed {
                FIXED_LINE
            } else {
                0.0
            }
    }
}

/// The values of the sliders that are fixed.
pub(super) fn fixed_values(document: &Document, free: FreeSliders) -> Message {
    let [a, slope, r] = parameters::values(document, 12);
    let terms = match (free.has(Variable::P), free.has(Variable::Q)) {
        (false, false) => Some(slope),
        (false, true) => Some(math(format!("p = {}", document.p))),
        (true, false) => Some(math(format!("q = {}", document.q))),
        (true, true) => None,
    };
    let fixed = [
        (!free.has(Variable::A)).then_some(a),
        terms,
        (!free.has(Variable::R)).then_some(r),
    ];
    msg!(
        "sliders-fixed",
        values = Message::comma_list(fixed.into_iter().flatten())
    )
}
