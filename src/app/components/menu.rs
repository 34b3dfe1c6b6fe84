//! The bar at the top: menus on the left, and the groups of views beside them.

use egui::{Align, Button, ComboBox, Layout, MenuBar, Role, Ui};

use super::view_entry::{ViewEntry, tabs};
use crate::app::command::{self, Command, Comparison, LessonCommand};
use crate::app::platform::IS_WEB;
use crate::app::widgets;
use crate::document::{Choice, Document, Magnifier, Style};
use crate::message::{Language, Locale, Message, msg};

/// The width of the list that the tabs fold into.
const LIST: f32 = 130.0;

/// All that the bar always has, besides the tabs.
static MENU_LABELS: [Message; 7] = [
    msg!("menu-file"),
    msg!("menu-edit"),
    msg!("menu-view"),
    msg!("menu-compare"),
    msg!("command-gallery"),
    msg!("command-help"),
    msg!("menu-export"),
];

/// What decides which commands there are.
#[derive(Clone, Copy)]
pub struct MenuState {
    pub is_pair: bool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub lessons: LessonEntries,
}

/// What decides which commands there are for lessons.
#[derive(Clone, Copy)]
pub struct LessonEntries {
    /// Whether the page came with a lesson.
    pub has_handout: bool,
    /// Whether other windows have left lessons in the storage.
    pub has_unsaved: bool,
}

/// What the menus show and may change, for one frame.
struct Menus<'a> {
    document: &'a mut Document,
    state: MenuState,
    commands: &'a mut Vec<Command>,
}

impl Menus<'_> {
    /// Groups of commands, with a line between them.
    fn items(&mut self, ui: &mut Ui, groups: &[&[Command]]) {
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }

            for (command, label, shortcut) in group
                .iter()
                .filter_map(|wanted| command::listing(ui.ctx()).find(|row| row.0 == *wanted))
                .collect::<Vec<_>>()
            {
                let is_enabled = match command {
                    Command::Undo => self.state.can_undo,
                    Command::Redo => self.state.can_redo,
                    Command::OtherPanel | Command::StopComparing => self.state.is_pair,
                    _ => true,
                };
                let response =
                    ui.add_enabled(is_enabled, Button::new(&label).shortcut_text(shortcut));
                if widgets::with_accessible_name(response, Role::Button, &label).clicked() {
                    self.commands.push(command);
                }
            }
        }
    }

    fn view(&mut self, ui: &mut Ui) {
        use Command::{NextGap, Present, ResetView, Tour, ZoomIn, ZoomOut};

        // It is first, so that someone who cannot read the rest finds it without scrolling.
        self.languages(ui);
        ui.separator();
        self.items(
            ui,
            &[
                &[ZoomIn, ZoomOut, ResetView, NextGap],
                &[Command::Answers, Present, Tour, Command::Exercises],
                &[],
            ],
        );

        for (when, _, label) in Magnifier::ALL {
            ui.radio_value(&mut self.document.magnifier, *when, label);
        }
        ui.separator();
        for (style, _, label) in Style::ALL {
            ui.radio_value(
                &mut self.document.style,
                *style,
                msg!("menu-style", style = label),
            );
        }
    }

    fn languages(&mut self, ui: &mut Ui) {
        let locale = Locale::current();
        widgets::menu(ui, msg!("menu-language"), |ui| {
            for (language, _, label) in Language::ALL {
                if ui
                    .radio(
                        locale.language == *language && !locale.has_own_catalogue(),
                        label,
                    )
                    .clicked()
                {
                    self.commands.push(Command::Language(*language));
                    ui.close();
                }
            }
        });
    }

    fn file(&mut self, ui: &mut Ui) {
        use Command::{Export, Lesson, New, Open, Print, Quit, Save, SaveAs, Screenshot};

        self.items(ui, &[&[New, Open, Save, SaveAs]]);
        if self.state.lessons.has_unsaved && ui.button(msg!("menu-unsaved-lessons")).clicked() {
            self.commands
                .push(Command::Lesson(LessonCommand::ListUnsaved));
        }

        ui.separator();
        let outputs = [Export, Print, Screenshot, Lesson(LessonCommand::Add)];
        if IS_WEB {
            self.items(ui, &[&outputs]);
        } else {
            self.items(ui, &[&outputs, &[Quit]]);
        }
    }

    fn all(&mut self, ui: &mut Ui) {
        use Command::{Compare, Copy, CopyValue, OtherPanel, Redo, StopComparing, Undo};
        use Comparison::{BestStart, Construction, Pinned, ShortestCover};

        widgets::menu(ui, msg!("menu-file"), |ui| self.file(ui));
        widgets::menu(ui, msg!("menu-edit"), |ui| {
            self.items(
                ui,
                &[
                    &[Undo, Redo],
                    &[Command::Mark],
                    &[Copy, CopyValue, Command::CopyLink],
                ],
            );
        });
        widgets::menu(ui, msg!("menu-view"), |ui| self.view(ui));

        let comparisons = [BestStart, ShortestCover, Construction, Pinned].map(Compare);
        widgets::menu(ui, msg!("menu-compare"), |ui| {
            self.items(ui, &[&comparisons, &[OtherPanel, StopComparing]]);
        });

        for (label, command) in [
            (msg!("command-gallery"), Command::Gallery),
            (msg!("command-help"), Command::Help),
        ] {
            if ui.button(label).clicked() {
                self.commands.push(command);
            }
        }
    }
}

/// Every view in one list, under the name of its tab.
fn list(ui: &mut Ui, document: &mut Document) {
    let shown = ViewEntry::of(document).label();
    let list = ComboBox::from_id_salt("view")
        .width(LIST)
        .height(ui.ctx().content_rect().height() - 70.0)
        .selected_text(shown)
        .show_ui(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.spacing_mut().interact_size.y -= 4.0;
            ui.spacing_mut().button_padding.y = 2.0;
            for (label, views) in tabs() {
                if views.len() > 1 {
                    ui.small(label);
                }
                for view in views {
                    view.button(ui, document);
                }
            }
        });
    widgets::with_accessible_name(list.response, Role::ComboBox, msg!("menu-choose-a-view"));
}

/// Shows the bar. Returns whether it had room for the tabs.
pub fn menu(
    ui: &mut Ui,
    document: &mut Document,
    state: MenuState,
    commands: &mut Vec<Command>,
) -> bool {
    let width = ui.available_width();
    let mut has_tabs = false;
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding = egui::vec2(9.0, 4.0);
        ui.spacing_mut().item_spacing.x = 2.0;

        // Where they have no room, the tabs fold into one list, and then the menus into one menu.
        let menus_width = buttons_width(ui, &MENU_LABELS);
        let tab_labels: Vec<Message> = tabs().into_iter().map(|(label, _)| label).collect();
        has_tabs = width >= menus_width + buttons_width(ui, &tab_labels) + 40.0;
        let has_menus = width >= menus_width + LIST + 60.0;
        let mut menus = Menus {
            document,
            state,
            commands,
        };
        if has_menus {
            menus.all(ui);
        } else {
            widgets::menu(ui, msg!("menu-folded"), |ui| menus.all(ui));
        }

        if has_tabs {
            ui.add(egui::Separator::default().spacing(22.0));
            tab_buttons(ui, document);
        } else {
            ui.add_space(8.0);
            list(ui, document);
        }

        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            end_buttons(ui, state.lessons.has_handout, commands);
        });
    });
    has_tabs
}

/// The width that buttons with these `labels` take in a row.
fn buttons_width(ui: &Ui, labels: &[Message]) -> f32 {
    labels
        .iter()
        .map(|label| widgets::button_width(ui, label))
        .sum::<f32>()
}

fn tab_buttons(ui: &mut Ui, document: &mut Document) {
    for (label, views) in tabs() {
        let is_current = views.contains(&ViewEntry::of(document));
        if ui.selectable_label(is_current, label).clicked() {
            widgets::focus_picture(ui.ctx());
            if !is_current {
                views[0].choose(document);
            }
        }
    }
}

/// The buttons at the right end of the bar, from the right, as far as they have room.
fn end_buttons(ui: &mut Ui, has_handout: bool, commands: &mut Vec<Command>) {
    let export = (msg!("menu-export"), Command::Export);
    let buttons = if has_handout {
        [
            (
                msg!("menu-back-to-the-lesson"),
                Command::Lesson(LessonCommand::Resume),
            ),
            export,
        ]
    } else {
        [
            export,
            (
                msg!("command-add-to-lesson"),
                Command::Lesson(LessonCommand::Add),
            ),
        ]
    };

    for (label, command) in buttons {
        // The way back to a student's lesson is always there.
        let has_room = command == Command::Lesson(LessonCommand::Resume)
            || ui.available_width() >= widgets::button_width(ui, &label);
        if has_room && ui.add(Button::new(label).truncate()).clicked() {
            commands.push(command);
        }
    }
}
