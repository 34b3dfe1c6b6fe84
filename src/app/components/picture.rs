//! What the pointer and the keys do on a picture.

use egui::{CursorIcon, Key, PointerButton, Pos2, Response, Ui};
use kurbo::{Point, Vec2};

use crate::app::render::coordinates::{from_rect, to_point};
use crate::app::state::zoom_animation::ZoomAnimation;
use crate::app::widgets;
use crate::document::zoom::{self, WHOLE_VIEW};
use crate::document::{Document, PanelId, Zooms};
use crate::figure::wording::sentences;
use crate::figure::{self, DragTarget, Drawing, Handle, PlotArea, Study, Text};
use crate::model::Lawn;

/// Scrolling by this many points zooms by a factor of e.
const SCROLL_FOR_E: f64 = 180.0;
/// The wheel stays locked on a marker until the pointer has moved this many points.
const STRAY: f32 = 6.0;
/// An arrow key pans by this share of the view.
const KEY_PAN: f64 = 0.1;

fn steer(document: &mut Document, factor: f64, pivot: Point, shift: Vec2) {
    if document.view.zooms() != Zooms::Never {
        document.zoom = zoom::moved(document, factor, pivot, shift);
    }
}

/// The pan, in shares of the view, that keeps the picture under a pointer which has moved by `delta`.
fn shift(frame: &PlotArea, delta: egui::Vec2) -> Vec2 {
    Vec2::new(
        -f64::from(delta.x) / frame.page.width(),
        f64::from(delta.y) / frame.page.height(),
    )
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
    pub is_flying: bool,
    pub study: &'a Study,
    pub sheet: &'a Drawing,
}

impl ShownPicture<'_> {
    fn grip(&self, pos: Pos2) -> Option<DragTarget> {
        figure::grip(self.study, self.sheet, to_point(pos), self.reach)
    }

    /// While the picture is zoomed, a button in its lower right that shows the whole of it again.
    pub fn way_back(&self, ui: &mut Ui, side: PanelId, document: &mut Document) {
        const CLEAR: f32 = 10.0;
        let size = egui::vec2(94.0, ui.spacing().interact_size.y);
        let Some(frame) = self
            .sheet
            .frames
            .first()
            .filter(|_| document.zoom.is_some())
        else {
            return;
        };
        let frame = from_rect(frame.page);
        let right = self
            .sheet
            .overview
            .map_or(frame.right(), |overview| overview.x0 as f32);
        let corner = egui::pos2(right - CLEAR, frame.bottom() - CLEAR) - size;
        let place = egui::Rect::from_min_size(corner.max(self.response.rect.min), size);
        let ui = &mut ui.new_child(
            egui::UiBuilder::new()
                .id_salt(("way back", side.number()))
                .max_rect(place),
        );
        let button = egui::Button::new("Reset view")
            .selected(true)
            .wrap_mode(egui::TextWrapMode::Extend);
        if ui.add(button).clicked() {
            document.zoom = None;
        }
    }

    /// What to say of the point under the pointer, or else of the one that is zoomed in on.
    pub fn reading(&self, pointer: &Pointer) -> Option<Text> {
        // The pointer that clicked a marker is left on other grass, which is not what was asked about.
        let has_moved = |pos: &Pos2| {
            self.sheet.reading.is_none()
                || pointer.clicked.is_none_or(|at| at.distance(*pos) > STRAY)
        };
        let hovered =
            self.response
                .hover_pos()
                .filter(has_moved)
                .and_then(|pos| match self.grip(pos)? {
                    DragTarget::Worst(point) => sentences::worst_point(self.study, point)
                        .filter(|_| self.study.covering_radius().is_some()),
                    DragTarget::Overview => None,
                    DragTarget::Corner => Some(Text::markup(
                        "Drag the corner to change the size of the lawn.",
                    )),
                    _ => (self.study.view().reading)(
                        self.study,
                        self.sheet.frames.first()?,
                        to_point(pos),
                    ),
                });
        hovered
            .or_else(|| self.sheet.reading.clone())
            .filter(|_| self.sheet.show_answers)
    }
}

#[derive(Default)]
pub struct Pointer {
    held: Option<DragTarget>,
    /// Where the press began, and the main frame and the lawn as they were then.
    began: Option<(Pos2, PlotArea, Lawn)>,
    /// Where the pointer was when the wheel locked on to a worst-case point, and that point.
    lock: Option<(Pos2, Point)>,
    /// Where a marker was last clicked.
    clicked: Option<Pos2>,
}

impl Pointer {
    /// Whether a value is being set from the picture.
    pub fn is_picking(&self) -> bool {
        matches!(self.held, Some(DragTarget::Value(_)))
    }

    pub fn is_resizing(&self) -> bool {
        self.held == Some(DragTarget::Corner)
    }

    /// The main frame that the picture must keep while a value is set from it.
    pub fn held_frame(&self) -> Option<PlotArea> {
        let (_, frame, _) = self.began?;
        (self.is_picking() || self.is_resizing()).then_some(frame)
    }

    /// Returns the flight that a click on a worst-case point has asked for.
    pub fn respond(
        &mut self,
        ui: &Ui,
        shown: &ShownPicture<'_>,
        document: &mut Document,
    ) -> Option<ZoomAnimation> {
        let response = shown.response;
        let main = shown.sheet.frames.first()?;
        if let Some(pinch) = ui.input(egui::InputState::multi_touch) {
            // The finger that is left when a pinch ends takes hold of nothing.
            self.held = None;
            if response.rect.contains(pinch.start_pos) {
                let pivot = PlotArea {
                    world: WHOLE_VIEW,
                    ..*main
                }
                .to_world(to_point(pinch.center_pos));
                steer(
                    document,
                    pinch.zoom_delta.into(),
                    pivot,
                    shift(main, pinch.translation_delta),
                );
            }
            return None;
        }
        match response.interact_pointer_pos() {
            Some(pos) => self.press(ui, shown, main, pos, document),
            None => self.held = None,
        }
        if response.double_clicked() && self.held == Some(DragTarget::Pan) && !shown.is_flying {
            document.zoom = None;
        }
        if let Some(pos) = response.hover_pos() {
            self.wheel(ui, shown, main, pos, document);
            ui.ctx()
                .set_cursor_icon(match self.held.or(shown.grip(pos)) {
                    Some(DragTarget::Pan | DragTarget::Worst(_)) if response.dragged() => {
                        CursorIcon::Grabbing
                    }
                    Some(DragTarget::Worst(_)) => CursorIcon::ZoomIn,
                    Some(DragTarget::Overview) => CursorIcon::ZoomOut,
                    Some(DragTarget::Corner) => CursorIcon::ResizeNeSw,
                    Some(DragTarget::Value(_)) => CursorIcon::PointingHand,
                    _ => CursorIcon::Default,
                });
        }
        if response.has_focus() {
            pan_by_keys(ui, response, document);
        }
        match self.held {
            Some(DragTarget::Worst(point)) if response.clicked() => {
                self.clicked = response.interact_pointer_pos();
                ZoomAnimation::to_worst(shown.study, point)
            }
            _ => None,
        }
    }

    fn press(
        &mut self,
        ui: &Ui,
        shown: &ShownPicture<'_>,
        main: &PlotArea,
        pos: Pos2,
        document: &mut Document,
    ) {
        let response = shown.response;
        if ui.input(|input| input.pointer.any_pressed()) {
            let origin = ui
                .input(|input| input.pointer.press_origin())
                .unwrap_or(pos);
            let is_primary = ui.input(|input| input.pointer.button_pressed(PointerButton::Primary));
            self.held = if is_primary {
                shown.grip(origin)
            } else {
                Some(DragTarget::Pan)
            };
            self.began = Some((origin, *main, document.lawn));
        }
        // A marker on the corner is flown to by a click, and is the corner when it is dragged.
        if response.dragged()
            && self.held.is_some()
            && self.held == shown.sheet.corner.map(DragTarget::Worst)
        {
            self.held = Some(DragTarget::Corner);
        }
        match self.held {
            Some(DragTarget::Value(index))
                if match shown.study.view().handle {
                    Handle::Start => response.dragged(),
                    Handle::Anywhere => true,
                    Handle::Click => response.clicked(),
                } =>
            {
                if let Some(frame) = shown.sheet.frames.get(index) {
                    figure::pick(shown.study, frame, index, to_point(pos), document);
                }
            }
            Some(DragTarget::Corner) => {
                if let Some((origin, frame, lawn)) = self.began {
                    document.lawn = figure::resized(lawn, &frame, to_point(pos) - to_point(origin));
                }
            }
            Some(DragTarget::Overview) if response.clicked() => document.zoom = None,
            Some(DragTarget::Pan | DragTarget::Worst(_))
                if response.drag_delta() != egui::Vec2::ZERO =>
            {
                steer(
                    document,
                    1.0,
                    WHOLE_VIEW.center(),
                    shift(main, response.drag_delta()),
                );
            }
            _ => {}
        }
    }

    /// Zooms about the pointer, or about the worst-case point that it is on. A pointer is never
    /// exactly on a point, so the gap would otherwise slide out of view.
    fn wheel(
        &mut self,
        ui: &Ui,
        shown: &ShownPicture<'_>,
        main: &PlotArea,
        pos: Pos2,
        document: &mut Document,
    ) {
        let scroll = f64::from(ui.input(|input| input.smooth_scroll_delta().y));
        let factor =
            f64::from(ui.input(egui::InputState::zoom_delta)) * (scroll / SCROLL_FOR_E).exp();
        if (factor - 1.0).abs() < 1e-9 || self.held_frame().is_some() {
            return;
        }
        // The lock outlasts the marker, which may be thinned out, or pass under an inset, on the way.
        let holds = |(at, point): &(Pos2, Point)| {
            let is_worst = shown
                .study
                .covering_radius()
                .and_then(|_| shown.study.orbit.worst_near(*point))
                == Some(*point);
            at.distance(pos) <= STRAY
                && main.shows(*point)
                && is_worst
                && !shown.sheet.markers.is_empty()
        };
        self.lock = self.lock.filter(holds).or_else(|| match shown.grip(pos) {
            Some(DragTarget::Worst(point)) if main.shows(point) => Some((pos, point)),
            _ => None,
        });
        let pivot = self
            .lock
            .map_or(to_point(pos), |(_, point)| main.to_page(point));
        let share = PlotArea {
            world: WHOLE_VIEW,
            ..*main
        }
        .to_world(pivot);
        steer(
            document,
            factor,
            Point::new(share.x.clamp(0.0, 1.0), share.y.clamp(0.0, 1.0)),
            Vec2::ZERO,
        );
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
        steer(document, 1.0, WHOLE_VIEW.center(), shift * KEY_PAN);
    }
}
