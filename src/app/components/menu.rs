//! The bar at the top: menus on the left, and the groups of views beside them.

use egui::{Align, Button, ComboBox, Layout, MenuBar, Role, Ui};

use crate::app::command::{self, Command, Comparison, LessonCommand};
use crate::app::platform::IS_WEB;
use crate::app::widgets;
use crate::document::{Choice, Document, Magnifier, Style, View};
use crate::figure::Tab;

/// The least widths of the bar in which it holds the tabs, and the menus side by side. In less, the
/// tabs fold into one list and the menus into one menu.
const FOR_TABS: f32 = 900.0;
const FOR_MENUS: f32 = 600.0;

/// A tab's label, and its views in order.
pub fn tab_of(view: View) -> (&'static str, Vec<View>) {
    let tab = view.definition().tab;
    let label = match tab {
        Tab::Own => return (view.definition().label, vec![view]),
        Tab::Proof => "Why it works",
        Tab::Shortest => "Shortest path",
        Tab::Charts => "Charts",
    };
    (
        label,
        View::ALL
            .iter()
            .copied()
            .filter(|other| other.definition().tab == tab)
            .collect(),
    )
}

fn tabs() -> Vec<(&'static str, Vec<View>)> {
    // A tab stands where its first view does.
    let opened_by = |view: &View| Some(tab_of(*view)).filter(|(_, views)| views[0] == *view);
    View::ALL.iter().filter_map(opened_by).collect()
}

/// What decides which commands there are.
#[derive(Clone, Copy)]
pub struct Offers {
    pub is_pair: bool,
    /// Whether there is a step to undo, and one to redo.
    pub can_travel: [bool; 2],
    pub has_handout: bool,
}

struct Menus<'a> {
    document: &'a mut Document,
    offers: Offers,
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
                    Command::Undo | Command::Redo => {
                        self.offers.can_travel[usize::from(command == Command::Redo)]
                    }
                    Command::OtherPanel | Command::StopComparing => self.offers.is_pair,
                    _ => true,
                };
                let response =
                    ui.add_enabled(is_enabled, Button::new(label).shortcut_text(shortcut));
                if widgets::named(response, Role::Button, &label).clicked() {
                    self.commands.push(command);
                }
            }
        }
    }

    fn view(&mut self, ui: &mut Ui) {
        use Command::{NextGap, Present, ResetView, Tour, ZoomIn, ZoomOut};
        self.items(
            ui,
            &[
                &[ZoomIn, ZoomOut, ResetView, NextGap],
                &[Command::Answers, Present, Tour, Command::Exercises],
                &[],
            ],
        );
        for (when, _, label) in Magnifier::ALL {
            ui.radio_value(
                &mut self.document.magnifier,
                *when,
                format!("Magnifier: {}", label.to_lowercase()),
            );
        }
        ui.separator();
        for (style, _, label) in Style::ALL {
            ui.radio_value(&mut self.document.style, *style, format!("{label} style"));
        }
    }

    fn all(&mut self, ui: &mut Ui) {
        use Command::{
            Compare, Copy, CopyValue, Export, New, Open, OtherPanel, Quit, Redo, Save, SaveAs,
            Screenshot, StopComparing, Undo,
        };
        use Comparison::{BestStart, Construction, Pinned, ShortestCover};
        ui.menu_button("File", |ui| {
            let groups: [&[Command]; 3] = [
                &[New, Open, Save, SaveAs],
                &[
                    Export,
                    Command::Print,
                    Screenshot,
                    Command::Lesson(LessonCommand::Add),
                ],
                &[Quit],
            ];
            self.items(ui, &groups[..if IS_WEB { 2 } else { 3 }]);
        });
        ui.menu_button("Edit", |ui| {
            self.items(ui, &[&[Undo, Redo], &[Copy, CopyValue, Command::CopyLink]]);
        });
        ui.menu_button("View", |ui| self.view(ui));
        let comparisons = [BestStart, ShortestCover, Construction, Pinned].map(Compare);
        ui.menu_button("Compare", |ui| {
            self.items(ui, &[&comparisons, &[OtherPanel, StopComparing]]);
        });
        for (label, command) in [("Gallery", Command::Gallery), ("Help", Command::Help)] {
            if ui.button(label).clicked() {
                self.commands.push(command);
            }
        }
    }
}

/// Every view in one list, under the name of its tab.
fn list(ui: &mut Ui, document: &mut Document) {
    let shown = document.view.definition().label;
    let list = ComboBox::from_id_salt("view")
        .width(130.0)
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
                    if ui
                        .selectable_label(view == document.view, view.definition().label)
                        .clicked()
                    {
                        document.set_view(view);
                    }
                }
            }
        });
    widgets::named(list.response, Role::ComboBox, &"Choose a view");
}

/// Shows the bar. Returns whether it had room for the tabs.
pub fn menu(
    ui: &mut Ui,
    document: &mut Document,
    offers: Offers,
    commands: &mut Vec<Command>,
) -> bool {
    let width = ui.available_width();
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding = egui::vec2(9.0, 4.0);
        ui.spacing_mut().item_spacing.x = 2.0;
        let mut menus = Menus {
            document,
            offers,
            commands,
        };
        if width >= FOR_MENUS {
            menus.all(ui);
        } else {
            ui.menu_button("Menu", |ui| menus.all(ui));
        }
        if width >= FOR_TABS {
            ui.add(egui::Separator::default().spacing(22.0));
            for (label, views) in tabs() {
                let is_current = views.contains(&document.view);
                if ui.selectable_label(is_current, label).clicked() && !is_current {
                    document.set_view(views[0]);
                }
            }
        } else {
            ui.add_space(8.0);
            list(ui, document);
        }
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let export = ("Export…", Command::Export, 80.0);
            let buttons = if offers.has_handout {
                [
                    (
                        "Back to the lesson",
                        Command::Lesson(LessonCommand::Resume),
                        0.0,
                    ),
                    export,
                ]
            } else {
                [
                    export,
                    ("Add to lesson", Command::Lesson(LessonCommand::Add), 130.0),
                ]
            };
            for (label, command, room) in buttons {
                if ui.available_width() > room && ui.button(label).clicked() {
                    commands.push(command);
                }
            }
        });
    });
    width >= FOR_TABS
}
