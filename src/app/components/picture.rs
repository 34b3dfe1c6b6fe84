//! A picture as it is shown, with its zoom and its keys.

use egui::{Key, Pos2, Response, Ui};
use kurbo::{Point, Vec2};

use crate::app::render::coordinates::{from_rect, to_point};
use crate::app::widgets;
use crate::document::lesson::{FreeSliders, Variable};
use crate::document::zoom::{self, WHOLE_VIEW};
use crate::document::{Document, PanelId, Zooms};
use crate::figure::{self, DragTarget, Drawing, Pick, PlotArea, Study};
use crate::message::msg;

/// An arrow key pans by this share of the view.
const KEY_PAN: f64 = 0.1;
/// It moves a cursor by this share.
const KEY_STEP: f64 = 1.0 / 180.0;

pub(super) fn steer(document: &mut Document, factor: f64, pivot: Point, shift: Vec2) {
    if document.view.zooms() != Zooms::Never {
        document.zoom = zoom::moved(document, factor, pivot, shift);
    }
}

/// Zooms about the middle of the view.
pub fn magnify(document: &mut Document, factor: f64) {
    steer(document, factor, WHOLE_VIEW.center(), Vec2::ZERO);
}

/// A picture as it was drawn in this frame.
pub struct ShownPicture<'a> {
    pub response: &'a Response,
    /// How much further than a mouse the pointer may be from what it takes hold of.
    pub reach: f64,
    pub is_zooming: bool,
    /// The values that may be changed. An exercise can fix some.
    pub free: FreeSliders,
    /// Whether the orbit changes with r, so that there is no tie to snap to.
    pub follows_radius: bool,
    pub study: &'a Study,
    pub drawing: &'a Drawing,
}

impl ShownPicture<'_> {
    pub(super) fn drag_target(&self, pos: Pos2) -> Option<DragTarget> {
        let can_aim = self.free.has(Variable::P) && self.free.has(Variable::Q);
        match figure::drag_target(self.study, self.drawing, to_point(pos), self.reach)? {
            DragTarget::Aim(_) if !can_aim => Some(DragTarget::Pan),
            DragTarget::Blade(_) if !self.free.has(Variable::R) => Some(DragTarget::Pan),
            target => Some(target),
        }
    }

    /// What a drag from `origin` moves in place of the marker at `point`, which a click would zoom to.
    pub(super) fn under_marker(&self, point: Point, origin: Pos2) -> Option<DragTarget> {
        if self.drawing.targets.corner == Some(point) {
            return Some(DragTarget::Corner);
        }
        if !self.free.has(Variable::R) {
            return None;
        }
        figure::blade_rim(self.drawing, to_point(origin), self.reach)
    }

    /// While the picture is zoomed, a button in its lower right that shows the whole of it again.
    pub fn reset_view_button(&self, ui: &mut Ui, panel_id: PanelId, document: &mut Document) {
        /// The room between the button and the plot area's edges.
        const CLEAR: f32 = 10.0;

        let size = egui::vec2(94.0, ui.spacing().interact_size.y);
        if document.zoom.is_none() {
            return;
        }

        // A grid of cases has no main plot area.
        let main = self.drawing.targets.plots.first();
        let plot = from_rect(main.map_or(self.drawing.options.area, |plot| plot.page));
        let right = self
            .drawing
            .targets
            .overview
            .map_or(plot.right(), |overview| overview.x0 as f32);
        let corner = egui::pos2(right - CLEAR, plot.bottom() - CLEAR) - size;
        let place = egui::Rect::from_min_size(corner.max(self.response.rect.min), size);

        let ui = &mut ui.new_child(
            egui::UiBuilder::new()
                .id_salt(("way back", panel_id.number()))
                .max_rect(place),
        );
        let button = egui::Button::new(msg!("command-reset-view"))
            .selected(true)
            .wrap_mode(egui::TextWrapMode::Extend);
        if ui.add(button).clicked() {
            document.zoom = None;
        }
    }
}

/// Shows that the picture has the focus, and returns the presses of the arrow keys, with y upward.
pub(super) fn arrow_keys(ui: &Ui, response: &Response) -> Vec2 {
    widgets::hold_arrows(ui, response.id);
    ui.painter().rect_stroke(
        response.rect,
        4.0,
        ui.visuals().selection.stroke,
        egui::StrokeKind::Inside,
    );
    let presses = |key| ui.input(|input| input.num_presses(key)) as f64;
    Vec2::new(
        presses(Key::ArrowRight) - presses(Key::ArrowLeft),
        presses(Key::ArrowUp) - presses(Key::ArrowDown),
    )
}

/// Moves the view's cursor if it has one, and else pans.
pub(super) fn move_by_keys(
    study: &Study,
    plot: &PlotArea,
    arrows: Vec2,
    is_fast: bool,
    document: &mut Document,
) {
    let mut pan = arrows * KEY_PAN;
    if let Some(cursor) = study.view().cursor {
        let world = plot.world;
        let step = arrows * KEY_STEP * if is_fast { 10.0 } else { 1.0 };
        let from = (cursor.place)(study);
        let from = if plot.shows(from) {
            from
        } else {
            world.center()
        };
        let at = from + Vec2::new(step.x * world.width(), step.y * world.height());
        (cursor.move_to)(&Pick { plot, index: 0, at }, document);

        // The view follows a cursor that leaves it.
        pan *= f64::from(!plot.shows(at));
    }

    if pan != Vec2::ZERO {
        steer(document, 1.0, WHOLE_VIEW.center(), pan);
    }
}
