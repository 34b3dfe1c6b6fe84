//! The lesson that is being made: a thumbnail for each step, and what can be done with them.

use egui::{
    Align, Button, Frame, Layout, Margin, Panel, Rect, Role, ScrollArea, Sense, StrokeKind,
    TextEdit, Ui, Vec2, vec2,
};

use crate::app::command::{Command, LessonCommand};
use crate::app::render::scene_image::SceneImage;
use crate::app::render::theme;
use crate::app::state::draft::LessonDraft;
use crate::app::widgets;
use crate::document::Document;
use crate::document::lesson::{MAX_TEXT, Passage, Step, checked_text};
use crate::error::Result;
use crate::figure::{self, Scene, Study, Text};
use crate::model::number::ratio;
use crate::steps::Pace;

/// A card's size, and the room for the picture at its left. In a window lower than `LOW` it has only words.
const CARD: Vec2 = vec2(176.0, 68.0);
const THUMBNAIL: f32 = 58.0;
const LOW: f32 = 680.0;
/// In less width than this, the buttons of a step and of the lesson each fold into a menu.
const ROOMY: f32 = 1060.0;

#[derive(Default)]
pub struct LessonBar {
    /// By the place of their steps.
    thumbnails: Vec<SceneImage<Document>>,
    /// The step that was last brought into view.
    revealed: Option<usize>,
}

async fn thumbnail(document: Document, side: f64, pace: &Pace) -> Result<(Scene, ())> {
    // A rough search looks the same at this size, and is quick.
    let study = Study::new(Document {
        bare: true,
        answers: false,
        gap: ratio(1, 2),
        ..document
    });
    study.prepare(pace).await;
    let pixels = (side * figure::bare_aspect(&study).min(1.0)).max(1.0);
    Ok((figure::compose(&study, pixels as u32).scene, ()))
}

/// A button's label, its tooltip, its command, and whether that can be given.
type BarButton = (&'static str, &'static str, Command, bool);

fn buttons(ui: &mut Ui, entries: impl IntoIterator<Item = BarButton>, commands: &mut Vec<Command>) {
    for (label, tip, command, is_enabled) in entries {
        let button = if command == Command::Present {
            widgets::primary(ui, label)
        } else {
            Button::new(label)
        };
        if ui
            .add_enabled(is_enabled, button)
            .on_hover_text(tip)
            .clicked()
        {
            commands.push(command);
        }
    }
}

impl LessonBar {
    /// Shows nothing unless there is a lesson. `shown` is the picture in the window.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        draft: &mut LessonDraft,
        shown: &Document,
        commands: &mut Vec<Command>,
    ) {
        self.thumbnails
            .resize_with(draft.count(), SceneImage::default);
        // The widgets after it keep their identity whether or not it is there.
        if draft.lesson.is_none() {
            return ui.skip_ahead_auto_ids(1);
        }
        let is_low = ui.max_rect().height() < LOW;
        let frame = Frame::side_top_panel(ui.style()).inner_margin(Margin::symmetric(12, 8));
        Panel::bottom("lesson")
            .resizable(false)
            .frame(frame)
            .show(ui, |ui| {
                ui.horizontal(|ui| bar(ui, draft, shown, commands));
                ScrollArea::horizontal()
                    .auto_shrink([false, true])
                    .show(ui, |ui| {
                        ui.horizontal(|ui| self.cards(ui, draft, is_low, commands));
                    });
            });
    }

    fn cards(
        &mut self,
        ui: &mut Ui,
        draft: &LessonDraft,
        is_low: bool,
        commands: &mut Vec<Command>,
    ) {
        let size = if is_low {
            vec2(CARD.x, ui.spacing().interact_size.y)
        } else {
            CARD
        };
        // A finger that drags is scrolling.
        let sense = if theme::is_for_fingers(ui) {
            Sense::click()
        } else {
            Sense::click_and_drag()
        };
        let mut give = |command| commands.push(Command::Lesson(command));
        for (index, step) in draft
            .lesson
            .iter()
            .flat_map(|lesson| &lesson.steps)
            .enumerate()
        {
            let (rect, response) = ui.allocate_exact_size(size, sense);
            let name = format!("Step {}: {}", index + 1, step.text(Passage::Title));
            let response =
                widgets::named(response, Role::Button, &name.trim_end_matches([' ', ':']));
            let is_current = index == draft.current;
            if is_current && self.revealed.replace(index) != Some(index) {
                response.scroll_to_me(None);
            }
            response.dnd_set_drag_payload(index);
            if ui.is_rect_visible(rect) {
                let is_target = response.dnd_hover_payload::<usize>().is_some();
                let look = ui.style().interact(&response);
                let (fill, edge) = if is_current || is_target {
                    (
                        ui.visuals().selection.bg_fill,
                        ui.visuals().selection.stroke,
                    )
                } else {
                    (ui.visuals().extreme_bg_color, look.bg_stroke)
                };
                ui.painter().rect(rect, 5.0, fill, edge, StrokeKind::Inside);
                self.card(ui, rect.shrink(5.0), index, step, is_low);
            }
            if let Some(from) = response.dnd_release_payload::<usize>() {
                give(LessonCommand::Move(*from, index));
            } else if response.double_clicked() {
                give(LessonCommand::Write);
            } else if response.clicked() {
                give(LessonCommand::Open(index));
            }
        }
        let add = ui.add(Button::new("+ Add this picture").min_size(vec2(0.0, size.y)));
        if add.clicked() {
            give(LessonCommand::Add);
        }
    }

    fn card(&mut self, ui: &mut Ui, mut room: Rect, index: usize, step: &Step, is_low: bool) {
        if !is_low {
            // It is drawn at three times its size, so that thin lines survive.
            let pixels = f64::from(3.0 * THUMBNAIL * ui.ctx().pixels_per_point());
            let rendering = &mut self.thumbnails[index];
            rendering.update(ui.ctx(), &step.picture, async move |document, pace| {
                thumbnail(document, pixels, pace).await
            });
            rendering.paint(ui, room.with_max_x(room.left() + THUMBNAIL));
            room.min.x += THUMBNAIL + 7.0;
        }
        let kind = match (step.goal, step.is_question()) {
            _ if is_low => "",
            (Some(_), _) => "  Exercise",
            (None, true) => "  Question",
            (None, false) => "",
        };
        let layout = if is_low {
            Layout::left_to_right(Align::Center)
        } else {
            Layout::top_down(Align::Min)
        };
        let ui = &mut ui.new_child(
            egui::UiBuilder::new()
                .id_salt(index)
                .max_rect(room)
                .layout(layout),
        );
        ui.shrink_clip_rect(room.expand(1.0));
        ui.spacing_mut().item_spacing = vec2(6.0, 1.0);
        widgets::aside(ui, &Text::markup(format!("{}{kind}", index + 1)));
        let title = figure::lesson::title(step.text(Passage::Title));
        widgets::excerpt(ui, &title, if is_low { 1 } else { 2 });
    }
}

/// The lesson's title, the buttons of its current step, and its own.
fn bar(ui: &mut Ui, draft: &mut LessonDraft, shown: &Document, commands: &mut Vec<Command>) {
    use LessonCommand::{Close, Delete, Duplicate, HandOut, Move, Update, Write};
    let (Some(lesson), Some(step), at) = (&draft.lesson, draft.step(), draft.current) else {
        return;
    };
    let of_step = [
        (
            "Words and goal…",
            "Type this step's title, note, question and answer",
            Write,
            true,
        ),
        (
            "Update picture",
            "Give this step the picture that is in the window now",
            Update,
            step.picture != *shown,
        ),
        (
            "Earlier",
            "Swap this step with the one before",
            Move(at, at.saturating_sub(1)),
            at > 0,
        ),
        (
            "Later",
            "Swap this step with the next",
            Move(at, at + 1),
            at + 1 < lesson.steps.len(),
        ),
        ("Duplicate", "Put a copy after this step", Duplicate, true),
        ("Delete", "Take this step out", Delete, true),
    ]
    .map(|(label, tip, command, is_enabled)| (label, tip, Command::Lesson(command), is_enabled));
    let of_lesson = [
        (
            "Present",
            "Show the lesson from its first step",
            Command::Present,
            true,
        ),
        (
            "Hand out…",
            "Slides, a worksheet, its key, or a web page",
            Command::Lesson(HandOut),
            true,
        ),
        ("Save", "Save the lesson", Command::Save, true),
        ("Close", "Put the lesson away", Command::Lesson(Close), true),
    ];
    let (is_roomy, mut title) = (ui.available_width() >= ROOMY, lesson.title.clone());
    ui.spacing_mut().item_spacing.x = 4.0;
    let width = ui.available_width() - if is_roomy { ROOMY - 140.0 } else { 190.0 };
    let edit = TextEdit::singleline(&mut title)
        .hint_text("Lesson title")
        .char_limit(MAX_TEXT)
        .desired_width(width.clamp(40.0, 272.0));
    if widgets::writing(ui, "Lesson title", edit).changed()
        && let Ok(title) = checked_text("title", &title)
    {
        draft.lesson_mut().title = title;
    }
    ui.add_space(12.0);
    if is_roomy {
        ui.weak(format!("Step {}", at + 1));
        buttons(ui, of_step, commands);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            buttons(ui, of_lesson.into_iter().rev(), commands);
        });
    } else {
        ui.menu_button(format!("Step {}", at + 1), |ui| {
            buttons(ui, of_step, commands);
        });
        ui.menu_button("Lesson", |ui| buttons(ui, of_lesson, commands));
    }
}
