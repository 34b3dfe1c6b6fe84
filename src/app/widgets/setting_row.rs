//! The rows of the side panel: a setting's name, its field, and perhaps its slider.
//!
//! The reason for a refused value floats over the window, so that no row moves.

use egui::{Align, Align2, Id, Layout, Response, TextWrapMode, Ui, vec2};

use super::icon_button::{Icon, icon_button, icon_button_width};
use super::{Field, Slider, SliderMove};
use crate::app::render::theme;
use crate::document::Document;
use crate::figure::Text;
use crate::message::{Message, math, msg};

/// The width of a field, in points.
const FIELD_WIDTH: f32 = 124.0;
/// The least to which it shrinks in a narrow row.
const MIN_FIELD_WIDTH: f32 = 40.0;
/// The opacity of whatever plays no part in the picture.
pub const DIMMED: f32 = 0.5;

/// A button that sweeps a slider back and forth.
pub struct SweepButton {
    pub name: Message,
    pub is_running: bool,
}

/// A setting's field, with what stands round it.
pub struct SettingRow {
    pub caption: Message,
    pub key: &'static str,
    pub value: String,
    /// A small word after the caption.
    pub remark: Option<Message>,
    /// Whether it plays no part in the picture. It still works, and lights up under the pointer.
    pub is_dimmed: bool,
    pub sweep: Option<SweepButton>,
}

/// What the user has done in a row, other than typing.
#[derive(Default)]
pub struct RowInput {
    pub motion: Option<SliderMove>,
    pub toggles_sweep: bool,
}

impl SettingRow {
    pub fn new(caption: Message, key: &'static str, value: String) -> Self {
        Self {
            caption,
            key,
            value,
            remark: None,
            is_dimmed: false,
            sweep: None,
        }
    }

    /// The caption on the left, and the field on the right. Returns the caption, for a tooltip.
    pub fn ui(self, ui: &mut Ui, document: &mut Document) -> Response {
        self.caption_line(ui, document).0
    }

    /// The same, with a slider under them.
    pub fn over_slider(self, ui: &mut Ui, slider: Slider<'_>, document: &mut Document) -> RowInput {
        let both = ui.scope(|ui| {
            self.dim(ui, 2.0);
            RowInput {
                toggles_sweep: self.caption_line(ui, document).1,
                motion: slider.ui(ui),
            }
        });
        both.inner
    }

    /// One line with the key's letter, the slider and the field. If it `keeps_room` for a sweep's button, its rail
    /// is as long as those of the lines that have one.
    pub fn beside_slider(
        self,
        ui: &mut Ui,
        slider: Slider<'_>,
        keeps_room: bool,
        document: &mut Document,
    ) -> RowInput {
        /// The room for the key's letter, so that the rails start level.
        const LETTER: f32 = 10.0;

        let row = ui.horizontal(|ui| {
            self.dim(ui, 1.0);
            ui.spacing_mut().item_spacing.x = 4.0;
            let used = super::body(ui, math(self.key)).rect.width();
            ui.add_space((LETTER - used).max(0.0));

            let width = (0.26 * ui.available_width()).clamp(56.0, 110.0);
            let rest = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let error = self.field(width).ui(ui, document);
                if keeps_room && self.sweep.is_none() {
                    ui.allocate_space(vec2(icon_button_width(ui), 0.0));
                }
                let input = RowInput {
                    toggles_sweep: self.sweep_button(ui),
                    motion: slider.ui(ui),
                };
                (error, input)
            });
            rest.inner
        });

        let (error, input) = row.inner;
        self.float_error(ui, &row.response, error);
        input
    }

    /// Dims `ui`, unless the pointer is on its next `lines`.
    fn dim(&self, ui: &mut Ui, lines: f32) {
        let room = ui.available_rect_before_wrap();
        let own = room.with_max_y(room.top() + lines * ui.spacing().interact_size.y);
        if self.is_dimmed && !ui.rect_contains_pointer(own) {
            ui.multiply_opacity(DIMMED);
        }
    }

    /// Returns the caption, and whether the sweep's button was clicked.
    fn caption_line(&self, ui: &mut Ui, document: &mut Document) -> (Response, bool) {
        let row = ui.horizontal(|ui| {
            let caption = ui.label(&self.caption);
            ui.scope(|ui| self.remark.as_ref().map(|word| super::small_text(ui, word)));

            ui.spacing_mut().item_spacing.x = 4.0;
            let button = self.sweep.as_ref().map_or(0.0, |_| icon_button_width(ui));
            let width = (ui.available_width() - button - 4.0).clamp(MIN_FIELD_WIDTH, FIELD_WIDTH);
            let rest = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                (self.field(width).ui(ui, document), self.sweep_button(ui))
            });
            (caption, rest.inner)
        });

        let (caption, (error, toggles_sweep)) = row.inner;
        self.float_error(ui, &row.response, error);
        (caption, toggles_sweep)
    }

    fn field(&self, width: f32) -> Field {
        Field {
            name: msg!("field-name", caption = &self.caption),
            key: self.key,
            value: self.value.clone(),
            unit: "",
            width,
        }
    }

    fn sweep_button(&self, ui: &mut Ui) -> bool {
        self.sweep.as_ref().is_some_and(|sweep| {
            let icon = if sweep.is_running {
                Icon::Pause
            } else {
                Icon::Play
            };
            icon_button(ui, icon, &sweep.name).clicked()
        })
    }

    /// Shows the `error` to the right of the `row` if there is room, and else above it. It lets clicks through.
    fn float_error(&self, ui: &Ui, row: &Response, error: Option<Message>) {
        /// The greatest width of the message.
        const WIDTH: f32 = 300.0;
        /// Its distance from the row.
        const GAP: f32 = 6.0;

        let Some(error) = error else { return };

        let screen = ui.ctx().content_rect();
        let (pivot, place) = if screen.right() - row.rect.right() > WIDTH + 4.0 * GAP {
            (Align2::LEFT_TOP, row.rect.right_top() + vec2(GAP, 0.0))
        } else {
            (Align2::LEFT_BOTTOM, row.rect.left_top() - vec2(0.0, GAP))
        };

        egui::Area::new(Id::unique(("error", self.key)))
            .order(egui::Order::Tooltip)
            .interactable(false)
            .pivot(pivot)
            .fixed_pos(place)
            .show(ui.ctx(), |ui| {
                ui.set_max_width(WIDTH);
                egui::Frame::popup(ui.style()).show(ui, |ui| super::problem(ui, &error));
            });
    }
}

/// Something that is set, in words. With the name of a `remover`, it ends in a cross. Returns whether that was clicked.
pub fn tag(ui: &mut Ui, text: Message, remover: Option<&Message>) -> bool {
    let size = vec2(ui.available_width(), ui.spacing().interact_size.y);
    let (_, place) = ui.allocate_space(size);
    let fill = ui.visuals().selection.bg_fill.gamma_multiply(0.6);
    ui.painter().rect_filled(place, 4.0, fill);

    let inner = place.with_min_x((place.left() + 8.0).min(place.right()));
    let from_right = Layout::right_to_left(Align::Center);
    let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(inner).layout(from_right));
    ui.spacing_mut().item_spacing.x = 0.0;

    let is_removed = remover.is_some_and(|name| icon_button(ui, Icon::Cross, name).clicked());
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
        // A row for a finger has room for two small lines. In any other, long text shrinks.
        let is_long = Text::from(&text).width(theme::BODY.into()) as f32 > ui.available_width();
        if is_long && theme::is_for_fingers(ui) {
            ui.style_mut().wrap_mode = Some(TextWrapMode::Wrap);
            super::small_text(ui, text);
        } else {
            ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
            super::body(ui, text);
        }
    });
    is_removed
}
