//! A stretch of a slider in which the handle moves more slowly than the pointer.
//!
//! The handle rests on a mark while the pointer is on it. It leaves the mark slowly, and has caught up with the pointer
//! at the end of the stretch. All distances are in points, from the mark.

/// How near the pointer must be to a mark to snap to it.
pub const SNAP: f32 = 2.5;
/// How far the stretch reaches on each side of the mark.
const REACH: f32 = 40.0;
/// About the speed of the handle as it leaves the mark, as a share of the pointer's.
const SLOWEST: f32 = 0.04;

/// Where the handle is for a pointer that is this far from the mark.
pub fn handle_offset(pointer: f32) -> f32 {
    if pointer.abs() >= REACH {
        return pointer;
    }

    let share = (pointer.abs() - SNAP).max(0.0) / (REACH - SNAP);
    (REACH * share * (SLOWEST + (1.0 - SLOWEST) * share)).copysign(pointer)
}

/// The inverse of [`handle_offset`].
pub fn pointer_offset(handle: f32) -> f32 {
    if handle.abs() >= REACH || handle == 0.0 {
        return handle;
    }

    let discriminant = SLOWEST * SLOWEST + 4.0 * (1.0 - SLOWEST) * handle.abs() / REACH;
    let share = (discriminant.sqrt() - SLOWEST) / (2.0 * (1.0 - SLOWEST));
    (SNAP + share * (REACH - SNAP)).copysign(handle)
}

#[test]
fn the_handle_never_turns_back_and_can_be_taken_up_where_it_is() {
    let pointers = (-120..=120_i16).map(|step| f32::from(step) / 2.0);
    assert!(pointers.clone().map(handle_offset).is_sorted());

    for pointer in pointers.filter(|pointer| pointer.abs() > SNAP) {
        let handle = handle_offset(pointer);
        assert!((handle - pointer).abs() < 12.0, "{pointer}");
        assert!((pointer_offset(handle) - pointer).abs() < 1e-3, "{pointer}");
    }
}
