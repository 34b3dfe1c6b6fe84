//! What the pointer and the keys do on the picture.

use egui::{CursorIcon, Key, PointerButton, Response, Ui};
use kurbo::{Point, Vec2};

use crate::app::paint::to_point;
use crate::app::widgets;
use crate::document::zoom::WHOLE_VIEW;
use crate::document::{Document, Zooms, zoom};
use crate::figure::{self, Frame, Grip, Handle, Study};

fn steer(document: &mut Document, factor: f64, pivot: Point, shift: Vec2) {
    if document.view.zooms() != Zooms::Never {
        document.zoom = zoom::moved(document.zoom, factor, pivot, shift);
    }
}

/// Zooms about the middle of the view.
pub fn magnify(document: &mut Document, factor: f64) {
    steer(document, factor, WHOLE_VIEW.center(), Vec2::ZERO);
}

#[derive(Default)]
pub struct Pointer {
    held: Option<Grip>,
    /// The main frame's range when the press began.
    range: kurbo::Rect,
}

impl Pointer {
    /// The range that the picture must keep while a value is set from it.
    pub fn held_range(&self) -> Option<kurbo::Rect> {
        self.is_picking().then_some(self.range)
    }
    /// Whether a value is being set from the picture.
    pub fn is_picking(&self) -> bool {
        matches!(self.held, Some(Grip::Value(_)))
    }

    pub fn respond(
        &mut self,
        ui: &Ui,
        response: &Response,
        study: &Study,
        frames: &[Frame],
        document: &mut Document,
    ) {
        let Some(main) = frames.first() else { return };
        let shares = |delta: egui::Vec2| {
            Vec2::new(
                f64::from(delta.x) / main.page.width(),
                -f64::from(delta.y) / main.page.height(),
            )
        };
        let grip_at = |pos| figure::grip(study, frames, to_point(pos));
        if let Some(pos) = response.interact_pointer_pos() {
            let (pressed, origin, primary) = ui.input(|input| {
                let pointer = &input.pointer;
                (
                    pointer.any_pressed(),
                    pointer.press_origin(),
                    pointer.button_pressed(PointerButton::Primary),
                )
            });
            if pressed {
                self.range = main.world;
                self.held = if primary {
                    grip_at(origin.unwrap_or(pos))
                } else {
                    Some(Grip::Pan)
                };
            }
            match self.held {
                Some(Grip::Value(index))
                    if response.dragged() || study.view().handle == Handle::Anywhere =>
                {
                    if let Some(frame) = frames.get(index) {
                        figure::pick(study, frame, index, to_point(pos), document);
                    }
                }
                Some(Grip::Pan) if response.drag_delta() != egui::Vec2::ZERO => {
                    steer(
                        document,
                        1.0,
                        WHOLE_VIEW.center(),
                        -shares(response.drag_delta()),
                    );
                }
                _ => {}
            }
        } else {
            self.held = None;
        }
        if response.double_clicked() && !self.is_picking() {
            document.zoom = None;
        }
        if let Some(pos) = response.hover_pos() {
            let factor = ui.input(|input| {
                f64::from(input.zoom_delta())
                    * (f64::from(input.smooth_scroll_delta().y) / 180.0).exp()
            });
            if (factor - 1.0).abs() > 1e-9 && !self.is_picking() {
                let pivot = Frame {
                    world: WHOLE_VIEW,
                    ..*main
                }
                .to_world(to_point(pos));
                steer(
                    document,
                    factor,
                    Point::new(pivot.x.clamp(0.0, 1.0), pivot.y.clamp(0.0, 1.0)),
                    Vec2::ZERO,
                );
            }
            ui.ctx().set_cursor_icon(match (self.held, grip_at(pos)) {
                (Some(Grip::Pan), _) => CursorIcon::Grabbing,
                (Some(Grip::Value(_)), _) | (_, Some(Grip::Value(_))) => CursorIcon::PointingHand,
                _ => CursorIcon::Default,
            });
        }
        if response.has_focus() {
            pan_by_keys(ui, response, document);
        }
    }
}

fn pan_by_keys(ui: &Ui, response: &Response, document: &mut Document) {
    widgets::hold_arrows(ui, response.id);
    ui.painter().rect_stroke(
        response.rect,
        4.0,
        ui.visuals().selection.stroke,
        egui::StrokeKind::Inside,
    );
    let presses = |key| ui.input(|input| input.num_presses(key)) as f64;
    let shift = Vec2::new(
        presses(Key::ArrowRight) - presses(Key::ArrowLeft),
        presses(Key::ArrowUp) - presses(Key::ArrowDown),
    );
    if shift != Vec2::ZERO {
        steer(document, 1.0, WHOLE_VIEW.center(), shift / 10.0);
    }
}
