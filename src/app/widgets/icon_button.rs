//! Small buttons with a sign in place of a label.

use egui::{Button, Rect, Response, Role, Shape, Stroke, Ui, Vec2, vec2};

use super::with_accessible_name;
use crate::message::Message;

/// The sign on a button.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Play,
    Pause,
    Cross,
}

pub fn icon_button_width(ui: &Ui) -> f32 {
    0.85 * ui.spacing().interact_size.y
}

/// The `name` is its tooltip, and what a screen reader calls it.
pub fn icon_button(ui: &mut Ui, icon: Icon, name: &Message) -> Response {
    let size = vec2(icon_button_width(ui), ui.spacing().interact_size.y);
    let button = Button::new("")
        .frame_when_inactive(icon == Icon::Pause)
        .selected(icon == Icon::Pause);
    let padding = std::mem::take(&mut ui.spacing_mut().button_padding);
    let response = with_accessible_name(ui.add_sized(size, button), Role::Button, name);
    ui.spacing_mut().button_padding = padding;

    let at = |x: f32, y: f32| response.rect.center() + vec2(x, y);
    let accent = ui.visuals().hyperlink_color;
    let shapes = match icon {
        Icon::Play => {
            let corners = vec![at(-4.0, -5.5), at(5.5, 0.0), at(-4.0, 5.5)];
            vec![Shape::convex_polygon(corners, accent, Stroke::NONE)]
        }
        Icon::Pause => [-2.8, 2.8]
            .map(|x| Rect::from_center_size(at(x, 0.0), Vec2::new(3.0, 11.0)))
            .map(|bar| Shape::rect_filled(bar, 0.0, accent))
            .into(),
        Icon::Cross => [-4.0, 4.0]
            .map(|y| [at(-4.0, y), at(4.0, -y)])
            .map(|ends| Shape::line_segment(ends, Stroke::new(1.5, ui.visuals().text_color())))
            .into(),
    };
    ui.painter().extend(shapes);

    response.on_hover_text(name)
}
