//! The documents that are measured, and a pointer that drags a real slider.

use std::hint::black_box;

use billiard_mower::{Document, Error};
use egui::{Context, Event, Id, Modifiers, PointerButton, Pos2, RawInput, Rect, Ui, Vec2, pos2};

pub const START: &str = "Start a";
pub const RADIUS: &str = "Blade radius r";

/// A document with a blade that leaves gaps, which is the costly case.
pub fn document((p, q): (u64, u64), extra: &[(&str, &str)]) -> Result<Document, Error> {
    let mut document = Document::default();
    document.set(&[
        ("slope", &format!("{p}/{q}")),
        ("r", &format!("0.45/sqrt({})", p * p + q * q)),
    ])?;
    document.set(extra)?;
    Ok(document)
}

fn button(pos: Pos2, pressed: bool) -> Event {
    Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    }
}

/// The input for frame `index` of dragging to and fro, where each drag lasts `count` frames.
pub fn events(ctx: &Context, slider: &str, index: usize, count: usize) -> Vec<Event> {
    let rect = ctx
        .read_response(Id::unique(("slider", slider)))
        .map(|response| response.rect);
    let Some(rect) = rect else {
        panic!("the window has no slider called {slider}")
    };
    // The r slider is kept to its lower half, where there are gaps and where they close.
    let reach = if slider == RADIUS { 0.5 } else { 0.9 };
    let swing = ((index as f32 * 0.0137).fract() * 2.0 - 1.0).abs();
    let pos = pos2(
        rect.left() + rect.width() * (0.05 + reach * swing),
        rect.center().y,
    );
    let mut events = vec![Event::PointerMoved(pos)];
    let within = index % count;
    events.extend((within == 0 || within + 1 == count).then(|| button(pos, within == 0)));
    events
}

/// One frame with no display: the UI pass and tessellation.
pub fn frame(ctx: &Context, size: Vec2, events: Vec<Event>, ui: impl FnMut(&mut Ui)) {
    let screen_rect = Some(Rect::from_min_size(egui::Pos2::ZERO, size));
    let mut output = ctx.run_ui(
        RawInput {
            screen_rect,
            events,
            max_texture_side: Some(8192),
            ..RawInput::default()
        },
        ui,
    );
    output.textures_delta.clear();
    black_box(ctx.tessellate(output.shapes, output.pixels_per_point));
}
