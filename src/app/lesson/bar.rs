//! The lesson that is being made: a thumbnail for each step, and what can be done with them.

use egui::{
    Align, Button, Frame, Layout, Margin, Panel, Rect, Response, Role, ScrollArea, Sense,
    StrokeKind, TextEdit, Ui, Vec2, vec2,
};

use crate::app::command::{Command, LessonCommand};
use crate::app::render::theme;
use crate::app::render::thumbnail::Thumbnail;
use crate::app::state::draft::LessonDraft;
use crate::app::state::editor::{Editor, UndoStep};
use crate::app::widgets;
use crate::document::Document;
use crate::document::lesson::{MAX_TEXT, Passage, Step, checked_text};
use crate::figure;
use crate::message::{Message, msg};

/// A card's size, in points.
const CARD: Vec2 = vec2(176.0, 68.0);
/// The width of the picture at its left.
const THUMBNAIL: f32 = 58.0;
/// In a window that is lower than this, a card has only words.
const LOW: f32 = 680.0;
/// Where less width than this is left for the title, the buttons of a step and of the lesson each fold into a menu.
const TITLE_WIDTH: f32 = 140.0;

/// The panel under the workspace.
#[derive(Default)]
pub struct LessonBar {
    /// By the place of their steps.
    thumbnails: Vec<Thumbnail>,
    /// The step that was last brought into view.
    revealed: Option<usize>,
}

/// A button's label, its tooltip, its command, and whether that can be given.
type BarButton = (Message, Message, Command, bool);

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
    /// Shows nothing unless there is a draft.
    pub fn ui(&mut self, ui: &mut Ui, editor: &mut Editor, commands: &mut Vec<Command>) {
        let draft = editor.draft();
        self.thumbnails
            .resize_with(draft.count(), Thumbnail::default);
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
                editor.edit(UndoStep::Continue, |edit| {
                    ui.horizontal(|ui| bar(ui, edit.draft, &edit.open.document, commands));
                });
                ui.style_mut().always_scroll_the_only_direction = true;
                ScrollArea::horizontal()
                    .auto_shrink([false, true])
                    .show(ui, |ui| {
                        ui.horizontal(|ui| self.cards(ui, editor.draft(), is_low, commands));
                        scroll_at_the_edges(ui);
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
            let number = index + 1;
            let name = if step.has(Passage::Title) {
                msg!("card-with-title", number, title = step.text(Passage::Title))
            } else {
                msg!("card-step", number)
            };
            let response = widgets::with_accessible_name(response, Role::Button, name);

            let is_current = index == draft.current;
            if is_current && self.revealed.replace(index) != Some(index) {
                response.scroll_to_me(None);
            }
            response.dnd_set_drag_payload(index);
            if ui.is_rect_visible(rect) {
                paint_card_ground(ui, &response, is_current);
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

        let add =
            ui.add(Button::new(msg!("lesson-bar-add-this-picture")).min_size(vec2(0.0, size.y)));
        if add.clicked() {
            give(LessonCommand::Add);
        }
    }

    fn card(&mut self, ui: &mut Ui, mut room: Rect, index: usize, step: &Step, is_low: bool) {
        if !is_low {
            self.thumbnails[index].show(
                ui,
                room.with_max_x(room.left() + THUMBNAIL),
                &step.picture,
            );
            room.min.x += THUMBNAIL + 7.0;
        }

        let number = index + 1;
        let header = match (step.goal, step.is_question()) {
            (Some(_), _) if !is_low => msg!("card-exercise", number),
            (None, true) if !is_low => msg!("card-question", number),
            _ => Message::verbatim(number),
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

        widgets::small_text(ui, header);
        let title = figure::lesson::title(step.text(Passage::Title));
        widgets::excerpt(ui, &title, if is_low { 1 } else { 2 });
    }
}

/// The fill and the edge of a card. They stand out for the current step, and where a dragged step would be dropped.
fn paint_card_ground(ui: &Ui, response: &Response, is_current: bool) {
    let is_target = response.dnd_hover_payload::<usize>().is_some();
    let look = ui.style().interact(response);
    let (fill, edge) = if is_current || is_target {
        (
            ui.visuals().selection.bg_fill,
            ui.visuals().selection.stroke,
        )
    } else {
        (ui.visuals().extreme_bg_color, look.bg_stroke)
    };
    ui.painter()
        .rect(response.rect, 5.0, fill, edge, StrokeKind::Inside);
}

/// Scrolls the steps while one is dragged near either end of them.
fn scroll_at_the_edges(ui: &Ui) {
    /// The width of each end, in points.
    const END: f32 = 70.0;
    /// The speed at the very edge, in points a second.
    const SPEED: f32 = 900.0;

    if !egui::DragAndDrop::has_payload_of_type::<usize>(ui.ctx()) {
        return;
    }
    let Some(pointer) = ui.ctx().pointer_latest_pos() else {
        return;
    };

    let depth = |distance: f32| (1.0 - distance / END).clamp(0.0, 1.0);
    let pull = depth(pointer.x - ui.clip_rect().left()) - depth(ui.clip_rect().right() - pointer.x);
    if pull != 0.0 {
        let step = pull * SPEED * ui.input(|input| input.stable_dt).min(0.1);
        ui.scroll_with_delta_animation(vec2(step, 0.0), egui::style::ScrollAnimation::none());
        ui.ctx().request_repaint();
    }
}

/// The buttons for step `at` of `count`. `is_changed` says that the window shows another picture than the step.
fn step_buttons(at: usize, count: usize, is_changed: bool) -> [BarButton; 6] {
    use LessonCommand::{Delete, Duplicate, Move, Update, Write};
    [
        (
            msg!("lesson-bar-edit-step"),
            msg!("lesson-bar-edit-step-tip"),
            Write,
            true,
        ),
        (
            msg!("lesson-bar-update-picture"),
            msg!("lesson-bar-update-tip"),
            Update,
            is_changed,
        ),
        (
            msg!("lesson-bar-earlier"),
            msg!("lesson-bar-earlier-tip"),
            Move(at, at.saturating_sub(1)),
            at > 0,
        ),
        (
            msg!("lesson-bar-later"),
            msg!("lesson-bar-later-tip"),
            Move(at, at + 1),
            at + 1 < count,
        ),
        (
            msg!("lesson-bar-duplicate"),
            msg!("lesson-bar-duplicate-tip"),
            Duplicate,
            true,
        ),
        (
            msg!("lesson-bar-delete"),
            msg!("lesson-bar-delete-tip"),
            Delete,
            true,
        ),
    ]
    .map(|(label, tip, command, is_enabled)| (label, tip, Command::Lesson(command), is_enabled))
}

fn lesson_buttons() -> [BarButton; 4] {
    use LessonCommand::{Close, HandOut};
    [
        (
            msg!("lesson-bar-present"),
            msg!("lesson-bar-present-tip"),
            Command::Present,
            true,
        ),
        (
            msg!("lesson-bar-hand-out"),
            msg!("lesson-bar-hand-out-tip"),
            Command::Lesson(HandOut),
            true,
        ),
        (
            msg!("lesson-bar-save"),
            msg!("lesson-bar-save-tip"),
            Command::Save,
            true,
        ),
        (
            msg!("lesson-bar-close"),
            msg!("lesson-bar-close-tip"),
            Command::Lesson(Close),
            true,
        ),
    ]
}

/// The lesson's title, the buttons of its current step, and its own. `shown` is the picture in the window.
fn bar(ui: &mut Ui, draft: &mut LessonDraft, shown: &Document, commands: &mut Vec<Command>) {
    let (Some(lesson), Some(step), at) = (&draft.lesson, draft.step(), draft.current) else {
        return;
    };

    let of_step = step_buttons(at, lesson.steps.len(), step.picture != *shown);
    let of_lesson = lesson_buttons();
    ui.spacing_mut().item_spacing.x = 4.0;
    let step_number = msg!("card-step", number = at + 1);

    // The title's field has margins, and a space after it.
    let room = ui.available_width() - widgets::button_width(ui, &step_number) - 32.0;
    let unfolded: f32 = (of_step.iter().chain(&of_lesson))
        .map(|(label, ..)| widgets::primary_width(ui, label))
        .sum();
    let is_roomy = room - unfolded >= TITLE_WIDTH;
    let width = if is_roomy {
        room - unfolded
    } else {
        room - widgets::button_width(ui, &msg!("lesson-bar-menu"))
    };

    let mut title = lesson.title.clone();
    let edit = TextEdit::singleline(&mut title)
        .align(egui::Align2::LEFT_CENTER)
        .hint_text(msg!("lesson-bar-lesson-title"))
        .char_limit(MAX_TEXT)
        .desired_width(width.clamp(40.0, 272.0));
    if widgets::text_area(ui, &msg!("lesson-bar-lesson-title"), edit).changed()
        && let Ok(title) = checked_text(Passage::Title.noun(), &title)
    {
        draft.lesson_mut().title = title;
    }
    ui.add_space(12.0);

    if is_roomy {
        ui.weak(step_number);
        buttons(ui, of_step, commands);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            buttons(ui, of_lesson.into_iter().rev(), commands);
        });
    } else {
        widgets::menu(ui, step_number, |ui| {
            buttons(ui, of_step, commands);
        });
        widgets::menu(ui, msg!("lesson-bar-menu"), |ui| {
            buttons(ui, of_lesson, commands);
        });
    }
}
