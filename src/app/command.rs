//! What menus, buttons and keys can ask for. One table gives each its label and its shortcut.

use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};

use super::platform::IS_WEB;
use crate::document::PanelId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Command {
    New,
    Open,
    Save,
    SaveAs,
    Export,
    Print,
    Copy,
    CopyValue,
    CopyLink,
    Screenshot,
    Quit,
    Undo,
    Redo,
    BestStart,
    MatchRadius,
    ZoomIn,
    ZoomOut,
    ResetView,
    NextGap,
    Magnifier,
    Answers,
    Compare(Comparison),
    OtherPanel,
    Activate(PanelId),
    StopComparing,
    PreviousView,
    NextView,
    Play,
    StepBack,
    StepOn,
    ToggleSearch,
    Present,
    Tour,
    Exercises,
    Lesson(LessonCommand),
    Sliders,
    Blank,
    Leave,
    Gallery,
    Help,
}

impl Command {
    /// Whether it would put a result in sight.
    pub fn gives_an_answer(self) -> bool {
        let compares = matches!(
            self,
            Self::Compare(Comparison::BestStart | Comparison::ShortestCover)
        );
        compares || matches!(self, Self::BestStart | Self::MatchRadius | Self::CopyValue)
    }
}

/// What is done to the lesson that is being made, or in the one that is being shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LessonCommand {
    Add,
    Open(usize),
    Write,
    Update,
    Duplicate,
    /// From one place to another.
    Move(usize, usize),
    Delete,
    HandOut,
    Close,
    /// Make the lesson that is being shown the one that is being made.
    Edit,
    /// Go back to the lesson that the page came with.
    Resume,
    Check,
    ShowMe,
}

/// What a second panel is to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Comparison {
    BestStart,
    ShortestCover,
    Construction,
    /// What is on screen now.
    Pinned,
}

const PLAIN: Modifiers = Modifiers::NONE;
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

/// A shortcut with Shift stands before the same one without, because egui lets Shift be ignored.
/// A command's first row is the one that is shown. While presenting, the keys of a clicker's blank
/// button come before their other uses.
const TABLE: [(Command, &str, Modifiers, Key); 45] = [
    (Command::New, "Start afresh", CTRL, Key::N),
    (Command::Open, "Open…", CTRL, Key::O),
    (Command::SaveAs, "Save as…", CTRL_SHIFT, Key::S),
    (Command::Save, "Save", CTRL, Key::S),
    (Command::Screenshot, "Save screenshot…", CTRL_SHIFT, Key::E),
    (Command::Export, "Export figure…", CTRL, Key::E),
    (Command::Print, "Print…", CTRL, Key::P),
    (Command::Copy, "Copy image", CTRL, Key::C),
    (Command::Redo, "Redo", CTRL_SHIFT, Key::Z),
    (Command::Redo, "", CTRL, Key::Y),
    (Command::Undo, "Undo", CTRL, Key::Z),
    (Command::Gallery, "Gallery", CTRL, Key::G),
    (Command::Quit, "Quit", CTRL, Key::Q),
    (
        Command::Blank,
        "Blank the screen, when presenting",
        PLAIN,
        Key::B,
    ),
    (Command::Blank, "", PLAIN, Key::Period),
    (Command::BestStart, "Best start", PLAIN, Key::B),
    (
        Command::MatchRadius,
        "Set r to the covering radius",
        PLAIN,
        Key::R,
    ),
    (Command::ZoomIn, "Zoom in", PLAIN, Key::Plus),
    (Command::ZoomIn, "", PLAIN, Key::Equals),
    (Command::ZoomOut, "Zoom out", PLAIN, Key::Minus),
    (Command::ResetView, "Reset view", PLAIN, Key::Num0),
    (Command::NextGap, "Go to the next gap", PLAIN, Key::G),
    (Command::Magnifier, "Magnifier on or off", PLAIN, Key::M),
    (Command::Answers, "Show or hide the answers", PLAIN, Key::A),
    (Command::CopyValue, "Copy the exact value", PLAIN, Key::C),
    (
        Command::Compare(Comparison::BestStart),
        "Beside the best start",
        PLAIN,
        Key::Num1,
    ),
    (
        Command::Compare(Comparison::ShortestCover),
        "Beside the shortest periodic cover",
        PLAIN,
        Key::Num2,
    ),
    (
        Command::Compare(Comparison::Construction),
        "Beside its construction",
        PLAIN,
        Key::Num3,
    ),
    (
        Command::Compare(Comparison::Pinned),
        "Pin this picture",
        PLAIN,
        Key::Num4,
    ),
    (Command::OtherPanel, "Move the other panel", PLAIN, Key::O),
    (
        Command::StopComparing,
        "Keep only this panel",
        PLAIN,
        Key::K,
    ),
    (Command::CopyLink, "Copy link", PLAIN, Key::L),
    (Command::Tour, "Guided tour", PLAIN, Key::F6),
    (Command::Exercises, "Exercises", PLAIN, Key::X),
    (
        Command::Lesson(LessonCommand::Add),
        "Add to lesson",
        PLAIN,
        Key::N,
    ),
    (
        Command::Sliders,
        "Hide the sliders, when presenting",
        PLAIN,
        Key::S,
    ),
    (
        Command::PreviousView,
        "Previous view or step",
        PLAIN,
        Key::PageUp,
    ),
    (Command::NextView, "Next view or step", PLAIN, Key::PageDown),
    (Command::Play, "Play or pause", PLAIN, Key::P),
    (Command::StepBack, "Step back", PLAIN, Key::Comma),
    (Command::StepOn, "Step on", PLAIN, Key::Period),
    (Command::Present, "Presentation mode", PLAIN, Key::F5),
    (Command::Present, "", PLAIN, Key::F),
    (Command::Leave, "Leave presentation", PLAIN, Key::Escape),
    (Command::Help, "Help", PLAIN, Key::F1),
];

/// The table, less the keys that a browser keeps for itself. A command keeps its label without them.
fn rows() -> impl Iterator<Item = (Command, &'static str, Modifiers, Key)> {
    TABLE.into_iter().filter_map(|row| match row {
        (Command::Quit, ..) if IS_WEB => None,
        (Command::Print, ..) if !IS_WEB => None,
        (command, label, _, Key::F5) if IS_WEB => Some((command, label, PLAIN, Key::F)),
        (Command::New, label, ..) if IS_WEB => Some((Command::New, label, Modifiers::ALT, Key::N)),
        _ => Some(row),
    })
}

/// Every command with its label and its shortcut as text.
pub fn listing(ctx: &Context) -> impl Iterator<Item = (Command, &'static str, String)> + '_ {
    let mut shown: Vec<_> = rows().filter(|row| !row.1.is_empty()).collect();
    shown.sort_by_key(|row| row.0);
    shown.into_iter().map(|(command, label, modifiers, key)| {
        (
            command,
            label,
            ctx.format_shortcut(&KeyboardShortcut::new(modifiers, key)),
        )
    })
}

/// The commands whose keys were pressed. While a field is being typed in, it keeps its own keys.
pub fn pressed(ctx: &Context, is_presenting: bool) -> Vec<Command> {
    let (typing, focused) = (
        ctx.text_edit_focused(),
        ctx.memory(|memory| memory.focused().is_some()),
    );
    let mut commands = Vec::new();
    ctx.input_mut(|input| {
        for (command, _, modifiers, key) in
            rows().filter(|row| is_presenting || row.0 != Command::Blank)
        {
            let is_editing_key = matches!(command, Command::Undo | Command::Redo | Command::Copy)
                || (modifiers == PLAIN
                    && !matches!(
                        key,
                        Key::F1 | Key::F5 | Key::F6 | Key::PageUp | Key::PageDown
                    ));
            let shortcut = KeyboardShortcut::new(modifiers, key);
            // Escape is left in the input, since it also closes menus and cancels edits.
            let hit = |input: &mut egui::InputState| {
                if key == Key::Escape {
                    input.key_pressed(key)
                } else {
                    input.consume_shortcut(&shortcut)
                }
            };
            if !(typing && is_editing_key) && hit(input) {
                commands.push(command);
            }
        }
        if !typing && input.events.contains(&Event::Copy) && !commands.contains(&Command::Copy) {
            commands.push(Command::Copy);
        }
        // Some clickers send arrows.
        for (key, command) in [
            (Key::ArrowLeft, Command::PreviousView),
            (Key::ArrowRight, Command::NextView),
            (Key::ArrowUp, Command::PreviousView),
            (Key::ArrowDown, Command::NextView),
        ] {
            if is_presenting && !focused && input.consume_key(PLAIN, key) {
                commands.push(command);
            }
        }
        if is_presenting && !focused && input.consume_key(PLAIN, Key::Enter) {
            commands.push(Command::Lesson(LessonCommand::Check));
        }
        if !focused && input.consume_key(PLAIN, Key::Space) {
            commands.push(Command::Play);
        }
    });
    if commands
        .iter()
        .any(|command| matches!(command, Command::PreviousView | Command::NextView))
    {
        // An arrow that has turned the page must not also give a control the focus.
        ctx.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
    }
    commands
}
