//! A slider that holds no value. It shows a position and reports how the user moved it, so the
//! exact value is never rounded or clamped by being looked at.

use std::ops::RangeInclusive;

use egui::accesskit::{Action, ActionData};
use egui::{Id, Key, Rangef, Rect, Response, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::fine_drag::{self, SNAP};
use crate::app::render::theme;
use crate::figure::Text;
use crate::message::Message;

/// The radius of the handle, in points.
const HANDLE: f32 = 8.0;

/// A mark on the rail, at a value that the handle snaps to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SliderMark {
    /// A pointer under the rail, at a value worth going to.
    Good,
    /// The same, with a [fine drag](fine_drag) on both sides.
    Threshold,
    /// A bar across the rail.
    Singular,
}

/// How the user has moved a slider in this frame. A position is from 0 to 1 along the rail.
#[derive(Clone, Copy)]
pub enum SliderMove {
    /// Dragged to this position.
    To(f64),
    /// Dragged onto the mark with this number.
    Onto(usize),
    /// This many steps by key; Shift makes them ten times as long.
    Steps(i32),
    /// Set to this value, within the range, by a screen reader.
    Value(f64),
}

/// A slider, for one frame.
pub struct Slider<'a> {
    /// What a screen reader calls it; also its identity.
    pub name: Message,
    /// What a screen reader says its value is.
    pub value: f64,
    /// The value as it is written, such as `1/6`.
    pub text: String,
    /// The values that a screen reader may set.
    pub range: RangeInclusive<f64>,
    /// From 0 to 1.
    pub position: f64,
    pub marks: &'a [(f64, SliderMark)],
}

/// Where the id of the slider that last had the focus is kept.
const FOCUSED: &str = "focused slider";

pub fn slider_has_focus(ctx: &egui::Context) -> bool {
    let focused = ctx.memory(egui::Memory::focused);
    focused.is_some() && focused == ctx.data(|data| data.get_temp(Id::unique(FOCUSED)))
}

fn place(rail: Rangef, position: f64) -> f32 {
    egui::lerp(rail, position.clamp(0.0, 1.0) as f32)
}

fn requested_value(ui: &Ui, id: Id) -> Option<f64> {
    ui.input(|input| {
        input
            .accesskit_action_requests(id, Action::SetValue)
            .find_map(|request| match request.data {
                Some(ActionData::NumericValue(value)) if !value.is_nan() => Some(value),
                _ => None,
            })
    })
}

/// The steps that a screen reader has asked for, and the arrow keys if the slider has the focus.
fn key_steps(ui: &Ui, response: &Response) -> i32 {
    let id = response.id;
    let requested = ui.input(|input| {
        input.num_accesskit_action_requests(id, Action::Increment) as i32
            - input.num_accesskit_action_requests(id, Action::Decrement) as i32
    });
    if !response.has_focus() {
        return requested;
    }

    ui.data_mut(|data| data.insert_temp(Id::unique(FOCUSED), id));
    super::hold_arrows(ui, id);
    ui.input(|input| {
        let presses = |key| input.num_presses(key) as i32;
        let forward = presses(Key::ArrowRight) + presses(Key::ArrowUp);
        let back = presses(Key::ArrowLeft) + presses(Key::ArrowDown);
        requested + (forward - back) * if input.modifiers.shift { 10 } else { 1 }
    })
}

impl Slider<'_> {
    /// Shows the slider across the available width.
    pub fn ui(self, ui: &mut Ui) -> Option<SliderMove> {
        let name = self.name.to_string();
        let id = Id::unique(("slider", &name));
        let (_, rect) = ui.allocate_space(vec2(
            ui.available_width().max(4.0 * HANDLE),
            ui.spacing().interact_size.y - 2.0,
        ));
        // A click that just misses the field above must not move the slider. A finger needs all of the height.
        let gap = if theme::is_for_fingers(ui) { 0.0 } else { 3.0 };
        let response = ui.interact(
            rect.with_min_y(rect.top() + gap),
            id,
            Sense::click_and_drag(),
        );
        self.describe(ui, &response, &name);

        let rail = rect.x_range().shrink(HANDLE);
        self.paint(
            ui,
            rect,
            rail,
            response.hovered() || response.dragged(),
            response.has_focus(),
        );

        if let Some(value) = requested_value(ui, id) {
            return Some(SliderMove::Value(
                value.clamp(*self.range.start(), *self.range.end()),
            ));
        }
        let steps = key_steps(ui, &response);
        if response.interact_pointer_pos().is_some() {
            self.drag(ui, &response, rail)
        } else {
            (steps != 0).then_some(SliderMove::Steps(steps))
        }
    }

    /// Tells a screen reader the slider's value and range, and that it can be moved.
    fn describe(&self, ui: &Ui, response: &Response, name: &str) {
        response.widget_info(|| {
            // On Linux only a number can be a slider's value, so it is shortened, and the exact one is its description.
            let short = format!("{:.3e}", self.value).parse().unwrap_or(self.value);
            WidgetInfo::slider(
                ui.is_enabled(),
                if self.value.fract() == 0.0 {
                    self.value
                } else {
                    short
                },
                name,
            )
        });

        ui.ctx().accesskit_node_builder(response.id, |node| {
            node.set_value(self.text.as_str());
            if self.text.contains(['/', '√']) {
                node.set_description(Text::math(&self.text).spoken());
            }
            node.add_action(Action::Increment);
            node.add_action(Action::Decrement);
            node.add_action(Action::SetValue);
            node.set_min_numeric_value(self.range.start().min(self.value));
            node.set_max_numeric_value(self.range.end().max(self.value));
        });
    }

    /// What the pointer does while it is down on the slider.
    fn drag(&self, ui: &Ui, response: &Response, rail: Rangef) -> Option<SliderMove> {
        let pointer = response.interact_pointer_pos()?;
        let (pressed, origin, moved) = ui.input(|input| {
            (
                input.pointer.any_pressed(),
                input.pointer.press_origin(),
                input.pointer.delta().x != 0.0,
            )
        });
        let threshold = self
            .marks
            .iter()
            .find(|(_, mark)| *mark == SliderMark::Threshold);
        let threshold = threshold.map(|(position, _)| place(rail, *position));

        // Taking hold of the handle off its centre does not move it.
        let mut jumps = false;
        if pressed {
            let origin = origin.unwrap_or(pointer).x;
            let handle = place(rail, self.position);
            let grip = threshold.map_or(handle, |at| at + fine_drag::pointer_offset(handle - at));
            jumps = (origin - handle).abs() > HANDLE.max(response.rect.height() / 2.0 - 4.0);
            let offset = if jumps { 0.0 } else { origin - grip };
            ui.data_mut(|data| data.insert_temp(response.id, offset));
            response.request_focus();
        }

        // A press on the handle, with no move since, keeps the exact value.
        let has_moved = moved && !(pressed && origin == Some(pointer));
        if !jumps && !has_moved {
            return None;
        }

        let offset = ui.data(|data| data.get_temp::<f32>(response.id));
        let held = pointer.x - offset.unwrap_or(0.0);
        if let Some(mark) = self.mark_at(rail, held) {
            return Some(SliderMove::Onto(mark));
        }
        let handle = threshold.map_or(held, |at| at + fine_drag::handle_offset(held - at));
        let position = f64::from((handle - rail.min) / rail.span());
        Some(SliderMove::To(position.clamp(0.0, 1.0)))
    }

    /// The number of the mark that a pointer at `x` snaps to.
    fn mark_at(&self, rail: Rangef, x: f32) -> Option<usize> {
        // Marks may take up two fifths of the rail, or values between them would be hard to reach.
        let has_room = self.marks.len() as f32 * 2.0 * SNAP < 0.4 * rail.span();
        if !has_room {
            return None;
        }
        self.marks
            .iter()
            .position(|(mark, _)| (place(rail, *mark) - rail.clamp(x)).abs() <= SNAP)
    }

    fn paint(&self, ui: &Ui, rect: Rect, rail: Rangef, active: bool, focused: bool) {
        let painter = ui.painter();
        let visuals = ui.visuals();
        let y = rect.center().y - 1.0;

        let accent = visuals.hyperlink_color;
        let x = place(rail, self.position);
        let bar = |to: f32| Rect::from_x_y_ranges(rail.min - 2.0..=to + 2.0, y - 2.0..=y + 2.0);
        painter.rect_filled(bar(rail.max), 2.0, visuals.widgets.inactive.bg_stroke.color);
        painter.rect_filled(bar(x), 2.0, accent.gamma_multiply(0.6));

        let size = (rail.span() / self.marks.len() as f32 * 0.6).min(4.0);
        for (position, mark) in self.marks {
            let at = place(rail, *position);
            painter.add(match mark {
                SliderMark::Singular => Shape::line_segment(
                    [pos2(at, y - 5.0), pos2(at, y + 5.0)],
                    Stroke::new(1.0, visuals.weak_text_color()),
                ),
                SliderMark::Good | SliderMark::Threshold => {
                    let corners = vec![
                        pos2(at, y + 6.0),
                        pos2(at + size, y + 12.0),
                        pos2(at - size, y + 12.0),
                    ];
                    Shape::convex_polygon(corners, visuals.text_color(), Stroke::NONE)
                }
            });
        }

        if active || focused {
            painter.circle_filled(
                pos2(x, y),
                HANDLE + 4.0,
                accent.gamma_multiply(if focused { 0.3 } else { 0.15 }),
            );
        }
        painter.circle(
            pos2(x, y),
            HANDLE - 1.0,
            accent,
            Stroke::new(1.5, visuals.panel_fill),
        );
    }
}
