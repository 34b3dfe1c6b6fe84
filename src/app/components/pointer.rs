//! What the pointer does on a picture.

use egui::{CursorIcon, InputState, MultiTouchInfo, PointerButton, Pos2, Response, Ui};
use kurbo::{Point, Vec2};

use super::picture::{ShownPicture, arrow_keys, move_by_keys, steer};
use crate::app::render::coordinates::to_point;
use crate::app::state::zoom_animation::ZoomAnimation;
use crate::document::zoom::WHOLE_VIEW;
use crate::document::{Document, View, Zooms};
use crate::figure::wording::verdict;
use crate::figure::{self, DragTarget, Handle, Item, PlotArea, aim};
use crate::message::{Message, msg};

/// Scrolling by this many points zooms by a factor of e.
const SCROLL_FOR_E: f64 = 180.0;
/// The wheel stays locked on a marker until the pointer has moved this many points.
const STRAY: f32 = 6.0;

/// The pan, in shares of the view, that keeps the picture under a pointer which has moved by `delta`.
fn shift(plot: &PlotArea, delta: egui::Vec2) -> Vec2 {
    Vec2::new(
        -f64::from(delta.x) / plot.page.width(),
        f64::from(delta.y) / plot.page.height(),
    )
}

/// A point of the page, in shares of the view.
fn shares(plot: &PlotArea, point: Point) -> Point {
    PlotArea {
        world: WHOLE_VIEW,
        ..*plot
    }
    .to_world(point)
}

fn is_mouse_moving(input: &InputState) -> bool {
    input.pointer.has_pointer() && input.pointer.delta() != egui::Vec2::ZERO
}

impl ShownPicture<'_> {
    /// What is drawn over the picture because of where the pointer is.
    pub fn overlay(&self, pointer: &Pointer) -> Vec<Item> {
        match (pointer.held, self.response.interact_pointer_pos()) {
            (Some(DragTarget::Aim(_)), Some(pos)) if self.response.dragged() => {
                aim::guide(self.study, self.drawing, to_point(pos))
            }
            (Some(DragTarget::Pan), _) => Vec::new(),
            _ if pointer.has_pinched => Vec::new(),
            (_, pressed) => match pressed
                .or(self.response.hover_pos())
                .filter(|pos| pointer.rests_at != Some(*pos))
            {
                Some(pos) => figure::preview(self.study, self.drawing, Some(to_point(pos))),
                None if self.response.has_focus() => {
                    figure::preview(self.study, self.drawing, None)
                }
                None => Vec::new(),
            },
        }
    }

    /// What to say of the point under the pointer, or else of the one that is zoomed in on.
    pub fn reading(&self, pointer: &Pointer) -> Option<Message> {
        if !self.drawing.show_answers {
            return None;
        }

        // After a click on a marker, describe that marker until the pointer moves, and not the grass now under the
        // pointer.
        let has_moved = |pos: &Pos2| {
            self.drawing.explanation.reading.is_none()
                || pointer.clicked.is_none_or(|at| at.distance(*pos) > STRAY)
        };
        let hovered = self.response.hover_pos().filter(has_moved);
        hovered
            .and_then(|pos| self.reading_at(pos))
            .or_else(|| self.drawing.explanation.reading.clone())
    }

    fn reading_at(&self, pos: Pos2) -> Option<Message> {
        match self.drag_target(pos)? {
            DragTarget::Worst(_) if self.study.covering_radius().is_none() => None,
            DragTarget::Worst(point) => verdict::worst_point_reading(self.study, point),
            DragTarget::Overview => None,
            DragTarget::Corner => Some(msg!("picture-drag-corner")),
            DragTarget::Aim(_) => Some(msg!("picture-drag-arrow")),
            DragTarget::Blade(_) => Some(msg!("picture-drag-blade")),
            _ => (self.study.view().reading)(
                self.study,
                self.drawing.targets.plots.first()?,
                to_point(pos),
            ),
        }
    }
}

/// Where the pointer went down, with the main plot area and the document as they were then.
struct Press {
    origin: Pos2,
    plot: PlotArea,
    document: Document,
}

/// A click that sets a value, unless a second one makes it a double-click.
struct WaitingClick {
    /// When it counts, in egui's seconds.
    due: f64,
    view: View,
    /// The plot area as it was at the click, with its number.
    plot: PlotArea,
    index: usize,
    pos: Pos2,
}

/// The gesture that is under way on one picture, and what is remembered of the last one.
#[derive(Default)]
pub struct Pointer {
    held: Option<DragTarget>,
    began: Option<Press>,
    waiting: Option<WaitingClick>,
    /// Whether the last gesture was a pinch. Where its fingers are, or were, is then of no interest.
    has_pinched: bool,
    /// Where the pointer was when the wheel locked on to a worst-case point, and that point.
    lock: Option<(Pos2, Point)>,
    /// Where a marker was last clicked.
    clicked: Option<Pos2>,
    /// Where the pointer was when an arrow key was last pressed. It is ignored until it moves.
    rests_at: Option<Pos2>,
    /// Where a finger has been held still for long enough to make a mark.
    long_press: Option<Pos2>,
}

/// The cursor that says what a press on `target` does.
fn cursor_icon(target: Option<DragTarget>, is_dragged: bool) -> CursorIcon {
    match target {
        Some(DragTarget::Pan | DragTarget::Aim(_) | DragTarget::Blade(_)) if is_dragged => {
            CursorIcon::Grabbing
        }
        Some(DragTarget::Aim(_) | DragTarget::Blade(_)) => CursorIcon::Grab,
        Some(DragTarget::Worst(_)) => CursorIcon::ZoomIn,
        Some(DragTarget::Overview) => CursorIcon::ZoomOut,
        Some(DragTarget::Corner) => CursorIcon::ResizeNeSw,
        Some(DragTarget::Value(_)) => CursorIcon::PointingHand,
        _ => CursorIcon::Default,
    }
}

impl Pointer {
    /// Whether a value is being set from the picture.
    pub fn is_picking(&self) -> bool {
        matches!(self.held, Some(DragTarget::Value(_)))
    }

    pub fn is_resizing(&self) -> bool {
        self.held == Some(DragTarget::Corner)
    }

    /// The main plot area that the picture must keep while a value is set from it.
    pub fn held_plot(&self) -> Option<PlotArea> {
        let plot = self.began.as_ref()?.plot;
        (self.is_picking() || self.is_resizing()).then_some(plot)
    }

    /// Where a right-click or a long press asks for a mark. A long press counts only once the finger lifts, because
    /// until then it may become a pinch or a drag.
    pub fn mark_position(&mut self, ui: &Ui, response: &Response) -> Option<Pos2> {
        let now = ui.input(|input| input.pointer.interact_pos());
        if response.long_touched() {
            self.long_press = now;
        } else if response.secondary_clicked() {
            return now;
        }

        let is_pinch = self.has_pinched || ui.input(InputState::multi_touch).is_some();
        let has_moved = |at: &Pos2| now.is_some_and(|now| now.distance(*at) > 2.0 * STRAY);
        self.long_press.take_if(|at| is_pinch || has_moved(at));

        // The mark is made when the finger is lifted.
        if ui.input(|input| input.pointer.any_down()) {
            return None;
        }
        self.long_press.take()
    }

    /// Returns the zoom animation that a click on a worst-case point has asked for.
    pub fn respond(
        &mut self,
        ui: &Ui,
        shown: &ShownPicture<'_>,
        document: &mut Document,
    ) -> Option<ZoomAnimation> {
        let response = shown.response;
        let main = shown.drawing.targets.plots.first()?;
        if let Some(pinch) = ui.input(InputState::multi_touch) {
            self.pinch(&pinch, shown, main, document);
            return None;
        }

        let is_new_gesture = |input: &InputState| {
            input.pointer.any_pressed() || (!input.any_touches() && is_mouse_moving(input))
        };
        self.has_pinched &= !ui.input(is_new_gesture);

        match response.interact_pointer_pos() {
            Some(pos) => self.press(ui, shown, main, pos, document),
            None => self.held = None,
        }
        let is_on_background = matches!(self.held, Some(DragTarget::Pan | DragTarget::Blade(_)))
            || (self.is_picking() && shown.study.view().handle == Handle::Anywhere);
        if response.double_clicked() && is_on_background && !shown.is_zooming {
            document.zoom = None;
        }
        self.finish_click(ui, shown, document);

        if let Some(pos) = response.hover_pos() {
            self.wheel(ui, shown, main, pos, document);
            let target = self.held.or(shown.drag_target(pos));
            ui.ctx()
                .set_cursor_icon(cursor_icon(target, response.dragged()));
        }

        if response.has_focus() {
            let arrows = arrow_keys(ui, response);
            if arrows != Vec2::ZERO {
                self.rests_at = response.hover_pos();
                self.has_pinched = false;
                move_by_keys(
                    shown.study,
                    main,
                    arrows,
                    ui.input(|input| input.modifiers.shift),
                    document,
                );
            }
        }

        match self.held {
            Some(DragTarget::Worst(point)) if response.clicked() => {
                self.clicked = response.interact_pointer_pos();
                ZoomAnimation::to_worst(shown.study, point)
            }
            _ => None,
        }
    }

    /// Zooms and pans, and does nothing else.
    fn pinch(
        &mut self,
        pinch: &MultiTouchInfo,
        shown: &ShownPicture<'_>,
        main: &PlotArea,
        document: &mut Document,
    ) {
        // The first finger may have begun a drag before the second came down. That is taken back, and the finger
        // that remains after the pinch starts no other.
        self.has_pinched = true;
        self.waiting = None;
        let was_editing = !matches!(
            self.held.take(),
            None | Some(DragTarget::Pan | DragTarget::Worst(_) | DragTarget::Overview)
        );
        if let Some(press) = self.began.take()
            && was_editing
        {
            *document = Document {
                zoom: document.zoom,
                ..press.document
            };
        }

        if shown.response.rect.contains(pinch.start_pos) {
            let pivot = shares(main, to_point(pinch.center_pos));
            let pan = shift(main, pinch.translation_delta);
            steer(document, pinch.zoom_delta.into(), pivot, pan);
        }
    }

    /// What the pointer does while it is down at `pos`: it takes hold of something, and then drags it.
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
                shown.drag_target(origin)
            } else {
                Some(DragTarget::Pan)
            };
            self.began = Some(Press {
                origin,
                plot: *main,
                document: document.clone(),
            });
        }

        // A marker can only be clicked. A drag that starts on one moves whatever is under it.
        if let (Some(DragTarget::Worst(point)), Some(press)) = (self.held, &self.began)
            && response.dragged()
        {
            self.held = shown
                .under_marker(point, press.origin)
                .or(Some(DragTarget::Pan));
        }

        match self.held {
            Some(DragTarget::Value(index)) => self.set_value(ui, shown, index, pos, document),
            Some(DragTarget::Aim(start)) if response.dragged() => {
                let slope = aim::slope_towards(main, document.lawn, start, to_point(pos));
                let (p, q) = slope.working_fraction();
                document.set_fraction(p, q);
            }
            Some(DragTarget::Corner) => {
                if let Some(press) = &self.began {
                    let shift = to_point(pos) - to_point(press.origin);
                    document.lawn = figure::resized(press.document.lawn, &press.plot, shift);
                }
            }
            Some(DragTarget::Blade(centre)) if response.dragged() => {
                if let Some(press) = &self.began {
                    // Taking hold a little off the rim does not move it.
                    let reach = |pos: Pos2| press.plot.to_world(to_point(pos)).distance(centre);
                    let wanted = press.document.radius.to_f64() + reach(pos) - reach(press.origin);
                    let snaps = !shown.follows_radius;
                    document.radius = figure::dragged_radius(shown.study, main, wanted, snaps);
                }
            }
            Some(DragTarget::Overview) if response.clicked() => document.zoom = None,
            Some(DragTarget::Pan) if response.drag_delta() != egui::Vec2::ZERO => {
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

    /// Sets the value that the plot area with this `index` shows, as soon as the gesture can be no other.
    fn set_value(
        &mut self,
        ui: &Ui,
        shown: &ShownPicture<'_>,
        index: usize,
        pos: Pos2,
        document: &mut Document,
    ) {
        let Some(plot) = shown.drawing.targets.plots.get(index) else {
            return;
        };
        let response = shown.response;
        let view = shown.study.view();
        let is_zoomed = document.zoom.is_some() && document.view.zooms() != Zooms::Never;
        let may_be_double = view.has_map || is_zoomed;

        let is_set_now = match view.handle {
            Handle::Start => response.dragged(),
            Handle::Click => response.clicked(),
            Handle::Anywhere if response.dragged() => true,
            Handle::Anywhere if may_be_double => false,
            // A finger may be the first of a pinch.
            Handle::Anywhere => response.clicked() || !ui.input(InputState::any_touches),
        };

        if is_set_now {
            self.waiting = None;
            figure::pick(shown.study, plot, index, to_point(pos), document);
        } else if view.handle == Handle::Anywhere && response.clicked() {
            let delay = ui.options(|options| options.input_options.max_double_click_delay);
            let is_first = !response.double_clicked() && !response.triple_clicked();
            self.waiting = is_first.then(|| WaitingClick {
                due: ui.input(|input| input.time) + delay,
                view: document.view,
                plot: *plot,
                index,
                pos,
            });
        }
    }

    /// Acts on a click once no second one can follow: after a delay, or at a press elsewhere.
    fn finish_click(&mut self, ui: &Ui, shown: &ShownPicture<'_>, document: &mut Document) {
        let Some(click) = self.waiting.take() else {
            return;
        };
        let (now, is_down) = ui.input(|input| (input.time, input.pointer.any_down()));
        let is_pressed_elsewhere = is_down && !shown.response.is_pointer_button_down_on();

        if now < click.due && !is_pressed_elsewhere {
            ui.ctx()
                .request_repaint_after_secs((click.due - now) as f32);
            self.waiting = Some(click);
        } else if click.view == document.view {
            figure::pick(
                shown.study,
                &click.plot,
                click.index,
                to_point(click.pos),
                document,
            );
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
        let factor = f64::from(ui.input(InputState::zoom_delta)) * (scroll / SCROLL_FOR_E).exp();
        if (factor - 1.0).abs() < 1e-9 || self.held_plot().is_some() {
            return;
        }

        // Keep the lock even if the marker is thinned out or hidden by an inset during the zoom.
        let holds = |(at, point): &(Pos2, Point)| {
            at.distance(pos) <= STRAY && is_marked_worst(shown, main, *point)
        };
        self.lock = self
            .lock
            .filter(holds)
            .or_else(|| match shown.drag_target(pos) {
                Some(DragTarget::Worst(point)) if main.shows(point) => Some((pos, point)),
                _ => None,
            });

        let pivot = self
            .lock
            .map_or(to_point(pos), |(_, point)| main.to_page(point));
        let share = shares(main, pivot);
        steer(
            document,
            factor,
            Point::new(share.x.clamp(0.0, 1.0), share.y.clamp(0.0, 1.0)),
            Vec2::ZERO,
        );
    }
}

/// Whether `point` is a worst-case point in sight, in a picture that marks such points.
fn is_marked_worst(shown: &ShownPicture<'_>, main: &PlotArea, point: Point) -> bool {
    shown.study.covering_radius().is_some()
        && shown.study.orbit.worst_near(point) == Some(point)
        && main.shows(point)
        && !shown.drawing.targets.markers.is_empty()
}
