//! The buttons at the foot of a presentation. Previous and Next are always in the lower right corner.

use egui::{Align, Context, Layout, Rect, Role, Ui, UiBuilder, vec2};

use crate::app::command::{Command, LessonCommand};
use crate::app::render::theme;
use crate::app::widgets;
use crate::message::{Message, msg};

/// A screen with a side shorter than this is a phone's.
const PHONE: f32 = 473.0;
/// In this width a question's buttons have room beside the others.
const WIDE: f32 = 800.0;
/// On a phone, Details has room beside the others in this width.
const ROOM_FOR_DETAILS: f32 = 335.0;

pub fn is_phone(ctx: &Context) -> bool {
    ctx.content_rect().size().min_elem() <= PHONE
}

/// A button, with the command that it gives.
pub struct FootButton {
    label: Message,
    /// What a screen reader calls it.
    name: Message,
    command: Command,
    pub is_enabled: bool,
    is_selected: bool,
}

impl FootButton {
    pub fn new(label: Message, command: impl Into<Command>) -> Self {
        Self {
            name: label.clone(),
            label,
            command: command.into(),
            is_enabled: true,
            is_selected: false,
        }
    }

    pub fn labelled(self, label: Message) -> Self {
        Self { label, ..self }
    }

    pub fn selected(self, is_selected: bool) -> Self {
        Self {
            is_selected,
            ..self
        }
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

/// All the buttons, from left to right.
pub struct FootButtons {
    pub is_phone: bool,
    /// Those of a step's question, the most used first.
    pub question: Vec<FootButton>,
    pub details: Option<FootButton>,
    pub sliders: Option<FootButton>,
    /// It starts the tour, or edits the lesson that is shown.
    pub lesson: Option<FootButton>,
    pub full_screen: Option<FootButton>,
    pub leave: FootButton,
    pub previous: FootButton,
    pub place: Option<FootButton>,
    pub next: FootButton,
}

impl FootButtons {
    fn others(&self) -> impl Iterator<Item = &FootButton> + Clone {
        let optional = [&self.sliders, &self.lesson, &self.full_screen];
        optional.into_iter().flatten().chain([&self.leave])
    }

    /// How many lines they take in this width.
    pub fn rows(&self, width: f32) -> usize {
        1 + usize::from(!self.is_phone && width < WIDE && !self.question.is_empty())
    }

    /// Shows them in `bar`, whose height was chosen for this `width`. They are added from the left, which is the order of Tab.
    pub fn show(&self, ui: &mut Ui, bar: Rect, width: f32, commands: &mut Vec<Command>) {
        let row = theme::row_height(ui);
        let last = bar.with_min_y(bar.bottom() - row);
        // These widths do not depend on the step, so the buttons hold still.
        let widths = [
            38.0,
            if self.is_phone { 58.0 } else { 80.0 },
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

        let left = &mut self.line(ui, "buttons", last);
        if self.is_phone {
            self.show_folded(left, width, commands);
        } else {
            let above = &mut self.line(ui, "question", bar.with_max_y(bar.top() + row));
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
            let others = self.details.iter().chain(self.others());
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

        let ui = &mut self.line(ui, "turning", corner);
        for (button, width) in turning {
            button.show(ui, width, commands);
        }
    }

    /// A line of buttons in `rect`, from the left.
    fn line(&self, ui: &mut Ui, name: &str, rect: Rect) -> Ui {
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
    }

    /// A phone has room for one button, and perhaps for Details. The rest are in a menu.
    fn show_folded(&self, ui: &mut Ui, width: f32, commands: &mut Vec<Command>) {
        let mut all = self.question.iter().chain(self.others());
        if let Some(first) = all.next() {
            first.show(ui, 0.0, commands);
        }

        match &self.details {
            Some(details) if width >= ROOM_FOR_DETAILS => {
                details.show(ui, 0.0, commands);
                more(ui, all, commands);
            }
            details => more(ui, details.iter().chain(all), commands),
        }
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
