//! A button that shows a colour, and opens a table of others.
//!
//! egui's own picker has English tips, and a symbol that no bundled font has.

use egui::ecolor::HsvaGamma;
use egui::{Button, Color32, Popup, Response, Role, Ui, Vec2, vec2};

use super::with_accessible_name;
use crate::document::hex_code;
use crate::message::Message;

/// The hue of each column in degrees, after a first column of greys.
const HUES: [f32; 11] = [
    0.0, 22.0, 42.0, 58.0, 95.0, 140.0, 175.0, 200.0, 222.0, 270.0, 325.0,
];
/// The saturation and the value of each row, from pale to dark. Then the value of its grey.
const SHADES: [[f32; 3]; 6] = [
    [0.12, 1.0, 1.0],
    [0.3, 0.98, 0.88],
    [0.6, 0.94, 0.7],
    [0.92, 0.85, 0.5],
    [0.95, 0.6, 0.28],
    [0.9, 0.35, 0.0],
];
/// The side of each colour in the table, in points.
const SWATCH: f32 = 25.0;

fn swatch(ui: &mut Ui, [red, green, blue]: [u8; 3], size: Vec2, name: &Message) -> Response {
    let button = Button::new("")
        .fill(Color32::from_rgb(red, green, blue))
        .min_size(size);
    let response = with_accessible_name(ui.add(button), Role::Button, name);
    if response.has_focus() {
        let stroke = ui.visuals().selection.stroke;
        ui.painter()
            .rect_stroke(response.rect, 4.0, stroke, egui::StrokeKind::Outside);
    }
    response
}

fn rgb(degrees: f32, s: f32, v: f32) -> [u8; 3] {
    let color = Color32::from(HsvaGamma {
        h: degrees / 360.0,
        s,
        v,
        a: 1.0,
    });
    [color.r(), color.g(), color.b()]
}

/// Shows the `current` colour under this `name`. Returns the one that has been picked.
pub fn color_picker(ui: &mut Ui, current: [u8; 3], name: &Message) -> Option<[u8; 3]> {
    let button = swatch(ui, current, vec2(38.0, ui.spacing().interact_size.y), name);

    let mut picked = None;
    Popup::from_toggle_button_response(&button).show(|ui| {
        let spacing = ui.spacing_mut();
        spacing.item_spacing = Vec2::splat(2.0);
        spacing.interact_size = Vec2::splat(SWATCH);
        spacing.button_padding = Vec2::ZERO;

        for [saturation, value, grey] in SHADES {
            let hues = HUES.map(|hue| rgb(hue, saturation, value));
            ui.horizontal(|ui| {
                for color in [rgb(0.0, 0.0, grey)].into_iter().chain(hues) {
                    let code = Message::verbatim(hex_code(color));
                    if swatch(ui, color, Vec2::splat(SWATCH), &code).clicked() {
                        picked = Some(color);
                        ui.close();
                    }
                }
            });
        }
    });
    picked
}
