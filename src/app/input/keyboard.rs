//! Making way for a phone's keyboard, which takes the lower part of the page while a field is typed in.
//!
//! The window keeps the layout that it had, and slides up as far as brings the field into view.

use egui::{Rect, Ui, Vec2, vec2};

use crate::app::render::theme;
use crate::app::widgets;

/// How the window has made way for the keyboard.
#[derive(Default)]
pub struct Keyboard {
    /// The page's size when nothing was being typed.
    size: Vec2,
    /// How far the window has slid.
    shift: f32,
}

impl Keyboard {
    /// The room to lay the window out in. A dialog looks after its own fields.
    pub fn room(&mut self, ui: &Ui, has_dialog: bool) -> Rect {
        let page = ui.max_rect();
        let is_squeezed = theme::is_for_fingers(ui)
            && page.height() < self.size.y
            && (page.width() - self.size.x).abs() < 1.0;
        let (true, Some(field)) = (is_squeezed, widgets::typed_in(ui.ctx())) else {
            *self = Self {
                size: page.size(),
                shift: 0.0,
            };
            return page;
        };

        let below = field.bottom() + self.shift + field.height() - page.bottom();
        let shift = if has_dialog {
            0.0
        } else {
            below.clamp(0.0, self.size.y - page.height()).round()
        };
        if (shift - std::mem::replace(&mut self.shift, shift)).abs() > 0.5 {
            ui.ctx().request_repaint();
        }
        Rect::from_min_size(page.min - vec2(0.0, shift), self.size)
    }
}
