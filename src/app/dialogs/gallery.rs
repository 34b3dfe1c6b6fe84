//! The gallery: one click to a ready-made example.

use std::sync::Arc;

use egui::{Layout, Role, Sense, StrokeKind, Ui, UiBuilder, Vec2, vec2};

use super::{Dialog, Request};
use crate::app::command::LessonCommand;
use crate::app::render::thumbnail::Thumbnail;
use crate::app::widgets;
use crate::document::bundled::Bundled;
use crate::document::lesson::{Passage, Step};
use crate::document::{Document, Group};
use crate::figure;
use crate::message::{Message, msg};

/// The least width of a card, in points.
const CARD_WIDTH: f32 = 136.0;
/// The height of its picture.
const PICTURE: f32 = 100.0;
/// The height of the two lines of its title.
const TITLE: f32 = 40.0;
/// Its margin.
const PAD: f32 = 6.0;

/// The thumbnails, by the place of their examples.
#[derive(Default)]
struct GalleryDialog(Vec<Thumbnail>);

pub fn dialog() -> Dialog {
    let mut state = GalleryDialog::default();
    Dialog::new(msg!("dialog-title-gallery"), 1040.0, move |ui, inputs| {
        state.ui(ui, inputs.document)
    })
}

impl GalleryDialog {
    /// Returns whether it was clicked. `may_draw` is cleared by a thumbnail that is still being drawn, so that only
    /// one is drawn at a time.
    fn card(
        &mut self,
        ui: &mut Ui,
        size: Vec2,
        index: usize,
        document: &Document,
        may_draw: &mut bool,
    ) -> bool {
        let step = &Bundled::Gallery.lesson().steps[index];
        let (rect, response) = ui.allocate_exact_size(size, Sense::click());
        let note = step.text(Passage::Note);
        let response = widgets::with_accessible_name(
            response,
            Role::Button,
            Message::verbatim(step.text(Passage::Title)),
        );
        ui.ctx()
            .accesskit_node_builder(response.id, |node| node.set_description(note));
        if response.gained_focus() {
            response.scroll_to_me(None);
        }

        if ui.is_rect_visible(rect) {
            let is_lit = response.hovered() || response.has_focus();
            let edge = if is_lit {
                ui.visuals().selection.stroke
            } else {
                ui.visuals().window_stroke
            };
            ui.painter().rect(
                rect,
                5.0,
                ui.visuals().extreme_bg_color,
                edge,
                StrokeKind::Inside,
            );

            let room = rect.shrink(PAD);
            let thumbnail = &mut self.0[index];
            if *may_draw || thumbnail.is_drawn() {
                thumbnail.show(
                    ui,
                    room.with_max_y(room.top() + PICTURE),
                    &loaded(step, document),
                );
                *may_draw &= thumbnail.is_drawn();
            }

            let below = room.with_min_y(room.top() + PICTURE + PAD);
            let ui = ui.new_child(
                UiBuilder::new()
                    .id_salt(index)
                    .max_rect(below)
                    .layout(Layout::default()),
            );
            widgets::excerpt(&ui, &figure::lesson::title(step.text(Passage::Title)), 2);
        }

        response.on_hover_text(note).clicked()
    }

    fn cards(&mut self, ui: &mut Ui, current: &Document) -> Option<Arc<Step>> {
        let count = Bundled::Gallery.lesson().steps.len();
        self.0.resize_with(count, Thumbnail::default);
        let gap = ui.spacing().item_spacing.x;
        let columns = (((ui.available_width() + gap) / (CARD_WIDTH + gap)) as usize).max(1);
        let width = ((ui.available_width() + gap) / columns as f32 - gap).floor();
        let size = vec2(width, PICTURE + TITLE + 2.0 * PAD);
        let mut may_draw = true;
        let mut chosen = None;
        for first in (0..count).step_by(columns) {
            ui.horizontal(|ui| {
                for index in first..count.min(first + columns) {
                    if self.card(ui, size, index, current, &mut may_draw) {
                        chosen = Some(Bundled::Gallery.lesson().steps[index].clone());
                    }
                }
            });
        }
        chosen
    }

    fn ui(&mut self, ui: &mut Ui, current: &Document) -> Option<Request> {
        let lessons = [
            (msg!("gallery-the-guided-tour"), Bundled::Tour),
            (msg!("gallery-eight-exercises"), Bundled::Exercises),
            (msg!("gallery-these-examples"), Bundled::Gallery),
        ];
        let row = ui.horizontal_wrapped(|ui| {
            ui.weak(msg!("gallery-as-a-lesson"));
            lessons.map(|(label, lesson)| {
                ui.button(label)
                    .clicked()
                    .then(|| LessonCommand::Show(lesson).into())
            })
        });

        let Some(step) = self.cards(ui, current) else {
            return row.inner.into_iter().flatten().next();
        };
        let news = msg!(
            "gallery-loaded",
            title = step.text(Passage::Title),
            note = step.text(Passage::Note)
        );
        Some(Request::Load(Box::new(loaded(&step, current)), news))
    }
}

/// An example, in the style and the colours, and with the export settings, of the `current` document.
fn loaded(step: &Step, current: &Document) -> Document {
    let mut document = Document {
        style: current.style,
        colors: current.colors,
        ..step.picture.clone()
    };
    document.copy_settings(current, |setting| setting.group == Group::Figure);
    document
}
