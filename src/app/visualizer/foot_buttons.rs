//! The buttons at the foot of a presentation. Previous and Next are always in the lower right corner.

use egui::{Align, Context, Layout, Rect, Role, Ui, UiBuilder, vec2};

use crate::app::command::{Command, LessonCommand};
use crate::app::lesson::session::LessonSession;
use crate::app::render::theme;
use crate::app::{App, widgets};
use crate::message::{Message, msg};

/// A screen with a side shorter than this is a phone's.
const PHONE: f32 = 473.0;
/// In this width a question's buttons have room beside the others.
const WIDE: f32 = 800.0;
/// On a phone, Details has room beside the others in this width.
const ROOM_FOR_DETAILS: f32 = 335.0;

/// In less width than this there is no button for the full screen. F5 still gives it.
const ROOM_FOR_FULL_SCREEN: f32 = 520.0;

pub fn is_phone(ctx: &Context) -> bool {
    ctx.content_rect().size().min_elem() <= PHONE
}

struct FootButton {
    label: Message,
    /// What a screen reader calls it.
    name: Message,
    command: Command,
    is_enabled: bool,
    is_selected: bool,
}

impl FootButton {
    fn new(label: Message, command: Command) -> Self {
        Self {
            name: label.clone(),
            label,
            command,
            is_enabled: true,
            is_selected: false,
        }
    }

    fn labelled(self, label: Message) -> Self {
        Self { label, ..self }
    }

    fn show(&self, ui: &mut Ui, min_width: f32, commands: &mut Vec<Command>) {
        let button = match self.command {
            Command::Lesson(LessonCommand::Check) => widgets::primary(ui, self.label.clone()),
            _ => egui::Button::new(&self.label).selected(self.is_selected),
        };
        let button = button
            .min_size(vec2(min_width, 0.0))
            .wrap_mode(egui::TextWrapMode::Extend);
        let mut response = widgets::with_accessible_name(
            ui.add_enabled(self.is_enabled, button),
            Role::Button,
            &self.name,
        );
        if self.label != self.name {
            response = response.on_hover_text(&self.name);
        }
        if response.clicked() {
            commands.push(self.command);
        }
    }
}

pub struct FootButtons {
    is_phone: bool,
    /// Those of the step's question, the most used first.
    question: Vec<FootButton>,
    details: Option<FootButton>,
    others: Vec<FootButton>,
    previous: FootButton,
    place: Option<FootButton>,
    next: FootButton,
}

impl FootButtons {
    /// How many lines they take in this width.
    pub fn rows(&self, width: f32) -> usize {
        1 + usize::from(!self.is_phone && width < WIDE && !self.question.is_empty())
    }

    /// Shows them in `bar`, whose height was chosen for this `width`. They are added from the left, which is the order of Tab.
    pub fn show(&self, ui: &mut Ui, bar: Rect, width: f32, commands: &mut Vec<Command>) {
        let row = theme::row_height(ui);
        let last = bar.with_min_y(bar.bottom() - row);
        let mut line = |name: &str, rect: Rect| {
            let mut ui = ui.new_child(
                UiBuilder::new()
                    .id_salt(name)
                    .max_rect(rect)
                    .layout(Layout::left_to_right(Align::Center)),
            );
            ui.spacing_mut().item_spacing.x = 5.0;
            if self.is_phone {
                ui.spacing_mut().button_padding.x = 7.0;
            }
            ui
        };
        // These widths do not depend on the step, so the buttons hold still.
        let widths = [
            38.0,
            if self.is_phone { 54.0 } else { 72.0 },
            if self.is_phone { 38.0 } else { 84.0 },
        ];
        let turning = [Some(&self.previous), self.place.as_ref(), Some(&self.next)]
            .into_iter()
            .zip(widths);
        let turning: Vec<_> = turning
            .filter_map(|(button, width)| Some((button?, width)))
            .collect();
        let corner = last.with_min_x(
            last.right() + 5.0 - turning.iter().map(|(_, width)| width + 5.0).sum::<f32>(),
        );
        let left = &mut line("buttons", last);
        if self.is_phone {
            self.show_folded(left, width, commands);
        } else {
            let above = &mut line("question", bar.with_max_y(bar.top() + row));
            for button in &self.question {
                button.show(
                    if self.rows(width) > 1 { above } else { left },
                    0.0,
                    commands,
                );
            }
            if self.rows(width) == 1 && !self.question.is_empty() {
                left.add_space(24.0);
            }
            // Where they would run into Previous, they fold into a menu.
            let others = self.details.iter().chain(&self.others);
            let needed: f32 = others
                .clone()
                .map(|button| widgets::button_width(left, &button.label))
                .sum();
            let is_roomy = left.cursor().left() + needed <= corner.left();
            if is_roomy {
                others.for_each(|button| button.show(left, 0.0, commands));
            } else {
                more(left, others, commands);
            }
        }
        let ui = &mut line("turning", corner);
        for (button, width) in turning {
            button.show(ui, width, commands);
        }
    }

    /// A phone has room for one button, and perhaps for Details. The rest are in a menu.
    fn show_folded(&self, ui: &mut Ui, width: f32, commands: &mut Vec<Command>) {
        let mut all = self.question.iter().chain(&self.others);
        if let Some(first) = all.next() {
            first.show(ui, 0.0, commands);
        }
        let has_room = width >= ROOM_FOR_DETAILS;
        if let Some(details) = self.details.as_ref().filter(|_| has_room) {
            details.show(ui, 0.0, commands);
        }
        more(
            ui,
            self.details.iter().filter(|_| !has_room).chain(all),
            commands,
        );
    }
}

fn more<'a>(
    ui: &mut Ui,
    buttons: impl Iterator<Item = &'a FootButton>,
    commands: &mut Vec<Command>,
) {
    let menu = widgets::menu(ui, Message::verbatim("…"), |ui| {
        for button in buttons.filter(|button| button.is_enabled) {
            if ui.button(&button.name).clicked() {
                commands.push(button.command);
            }
        }
    });
    widgets::with_accessible_name(menu, Role::Button, msg!("section-more"));
}

impl App {
    pub(super) fn foot_buttons(&mut self, ctx: &Context) -> FootButtons {
        let is_phone = is_phone(ctx);
        let others = self.other_buttons(ctx);
        let session = self.mode.session();
        let place = session.map(|session| (session.step_index + 1, session.lesson.steps.len()));
        let is_last = place.is_some_and(|(step, count)| step == count);
        let has_summary = session.is_some_and(|session| session.saved.is_some());
        let next = if is_phone {
            Message::verbatim("→")
        } else {
            msg!("present-next-with-arrow")
        };
        let details = FootButton::new(msg!("picture-details"), Command::Details);
        FootButtons {
            is_phone,
            question: self.question_buttons(is_phone),
            details: self.page_view.has_details().then_some(FootButton {
                is_selected: self.page_view.shows_details,
                ..details
            }),
            others,
            previous: FootButton {
                is_enabled: place.is_none_or(|(step, _)| step > 1),
                ..FootButton::new(msg!("present-previous"), Command::PreviousView)
                    .labelled(Message::verbatim("←"))
            },
            place: place.map(|(step, count)| {
                let name = msg!("present-place-name", step, count);
                let label = if is_phone {
                    Message::verbatim(format!("{step}/{count}"))
                } else {
                    msg!("present-place", step, count)
                };
                FootButton::new(name, Command::Lesson(LessonCommand::Overview)).labelled(label)
            }),
            next: FootButton {
                is_enabled: !is_last || has_summary,
                ..FootButton::new(msg!("present-next"), Command::NextView).labelled(next)
            },
        }
    }

    fn question_buttons(&self, is_phone: bool) -> Vec<FootButton> {
        let Some(step) = self.mode.session().map(LessonSession::step) else {
            return Vec::new();
        };
        if step.goal.is_some() {
            let check =
                FootButton::new(msg!("present-check"), Command::Lesson(LessonCommand::Check));
            return vec![
                check,
                FootButton::new(
                    msg!("present-show-me"),
                    Command::Lesson(LessonCommand::ShowMe),
                ),
            ];
        }
        let is_shown = self.editor.document().answers;
        let name = if is_shown {
            msg!("present-hide-the-answer")
        } else {
            msg!("present-show-the-answer")
        };
        let mut reveal = FootButton::new(name, Command::Answers);
        if is_phone {
            reveal = FootButton {
                is_selected: is_shown,
                ..reveal.labelled(msg!("text-label-answer"))
            };
        }
        if !step.is_question() {
            return Vec::from_iter((!step.picture.answers).then_some(reveal));
        }

        let reset = FootButton::new(
            msg!("present-reset-the-picture"),
            Command::Lesson(LessonCommand::ResetPicture),
        );
        let reset = FootButton {
            is_enabled: !step.picture.all_mow_like(self.editor.document()),
            ..reset.labelled(msg!("present-reset"))
        };
        vec![reveal, reset]
    }

    fn other_buttons(&mut self, ctx: &Context) -> Vec<FootButton> {
        let fills_screen = self
            .mode
            .presentation()
            .is_some_and(|shown| shown.fills_screen);
        let session = self.mode.session();
        let mut others = Vec::new();
        if !self.mode.is_in_exercise() {
            let is_selected = self.has_sliders(ctx);
            let name = if is_selected {
                msg!("present-hide-the-sliders")
            } else {
                msg!("present-show-the-sliders")
            };
            others.push(FootButton {
                is_selected,
                ..FootButton::new(name, Command::Sliders).labelled(msg!("present-sliders"))
            });
        }
        if session.is_none() {
            others.push(
                FootButton::new(msg!("present-start-the-tour"), Command::Tour)
                    .labelled(msg!("present-tour")),
            );
        } else if !self.is_showing_handout() {
            // A student's page has no Edit button, which would show the answers.
            let edit = FootButton::new(
                msg!("present-edit-this-lesson"),
                Command::Lesson(LessonCommand::Edit),
            );
            others.push(edit.labelled(msg!("present-edit")));
        }
        if !fills_screen && self.page_view.foot_width() >= ROOM_FOR_FULL_SCREEN {
            others.push(FootButton::new(
                msg!("present-full-screen"),
                Command::Present,
            ));
        }
        others.push(
            FootButton::new(msg!("command-leave-presentation"), Command::Leave)
                .labelled(msg!("present-leave")),
        );
        others
    }
}
