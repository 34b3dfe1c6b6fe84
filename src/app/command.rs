//! What menus, buttons and keys can ask for. One table gives each its label and its shortcut.

use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};

use super::platform::IS_WEB;
use crate::document::PanelId;
use crate::document::bundled::Bundled;
use crate::message::{Language, Message, msg};

/// Something that the user asks for, other than a direct edit.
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
    SweepStart,
    SweepRadius,
    /// Start or stop keeping the active panel at a shortest periodic cover.
    FollowRadius(bool),
    ZoomIn,
    ZoomOut,
    ResetView,
    NextGap,
    Magnifier,
    Mark,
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
    LoadBestPath,
    Prove,
    SaveProof,
    Present,
    Tour,
    Exercises,
    Lesson(LessonCommand),
    Sliders,
    /// Show all the text of a slide in place of its picture, or the picture again.
    Details,
    Blank,
    Leave,
    Language(Language),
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
        compares
            || matches!(
                self,
                Self::BestStart
                    | Self::LoadBestPath
                    | Self::Prove
                    | Self::SaveProof
                    | Self::MatchRadius
                    | Self::FollowRadius(true)
                    | Self::CopyValue
            )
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
    /// Close it, although it is not saved.
    CloseAnyway,
    /// Quit, although that loses it.
    QuitAnyway,
    /// List the unsaved lessons that other windows have left.
    ListUnsaved,
    /// Open or delete the one at this index of that list.
    OpenUnsaved(usize),
    DeleteUnsaved(usize),
    /// Show one of the program's own lessons.
    Show(Bundled),
    /// Go back to the lesson that the page came with.
    Resume,
    /// Make the lesson that is being shown the one that is being made.
    Edit,
    /// The same, although that loses the one that was being made.
    EditAnyway,
    Check,
    /// Show the solution, but ask a student first.
    ShowMe,
    ShowSolution,
    /// Put the picture of a question back as the teacher made it.
    ResetPicture,
    /// List the steps of the lesson that is being shown, with the student's progress.
    Overview,
    GoTo(usize),
    /// Forget the student's work.
    StartAgain,
}

impl From<LessonCommand> for Command {
    fn from(command: LessonCommand) -> Self {
        Self::Lesson(command)
    }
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

/// No modifier key.
const PLAIN: Modifiers = Modifiers::NONE;
/// Ctrl, which is Cmd on a Mac.
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

/// A shortcut with Shift stands before the same one without, because egui lets Shift be ignored.
/// A command's first row is the one that is shown. While presenting, the keys of a clicker's blank
/// button come before their other uses.
static TABLE: [(Command, Message, Modifiers, Key); 46] = [
    (Command::New, msg!("command-new"), CTRL, Key::N),
    (Command::Open, msg!("command-open"), CTRL, Key::O),
    (Command::SaveAs, msg!("command-save-as"), CTRL_SHIFT, Key::S),
    (Command::Save, msg!("command-save"), CTRL, Key::S),
    (
        Command::Screenshot,
        msg!("command-save-screenshot"),
        CTRL_SHIFT,
        Key::E,
    ),
    (Command::Export, msg!("command-export-figure"), CTRL, Key::E),
    (Command::Print, msg!("command-print"), CTRL, Key::P),
    (Command::Copy, msg!("command-copy-image"), CTRL, Key::C),
    (Command::Redo, msg!("command-redo"), CTRL_SHIFT, Key::Z),
    (Command::Redo, Message::EMPTY, CTRL, Key::Y),
    (Command::Undo, msg!("command-undo"), CTRL, Key::Z),
    (Command::Gallery, msg!("command-gallery"), CTRL, Key::G),
    (Command::Quit, msg!("command-quit"), CTRL, Key::Q),
    (Command::Blank, msg!("command-blank"), PLAIN, Key::B),
    (Command::Blank, Message::EMPTY, PLAIN, Key::Period),
    (
        Command::BestStart,
        msg!("command-best-start"),
        PLAIN,
        Key::B,
    ),
    (
        Command::MatchRadius,
        msg!("command-match-radius"),
        PLAIN,
        Key::R,
    ),
    (Command::ZoomIn, msg!("command-zoom-in"), PLAIN, Key::Plus),
    (Command::ZoomIn, Message::EMPTY, PLAIN, Key::Equals),
    (
        Command::ZoomOut,
        msg!("command-zoom-out"),
        PLAIN,
        Key::Minus,
    ),
    (
        Command::ResetView,
        msg!("command-reset-view"),
        PLAIN,
        Key::Num0,
    ),
    (
        Command::NextGap,
        msg!("command-go-to-the-next-gap"),
        PLAIN,
        Key::G,
    ),
    (
        Command::Magnifier,
        msg!("command-magnifier-on-or-off"),
        PLAIN,
        Key::M,
    ),
    (
        Command::Answers,
        msg!("command-show-or-hide-the-answers"),
        PLAIN,
        Key::A,
    ),
    (
        Command::CopyValue,
        msg!("command-copy-the-exact-value"),
        PLAIN,
        Key::C,
    ),
    (
        Command::Compare(Comparison::BestStart),
        msg!("command-beside-the-best-start"),
        PLAIN,
        Key::Num1,
    ),
    (
        Command::Compare(Comparison::ShortestCover),
        msg!("command-beside-the-shortest-periodic-cover"),
        PLAIN,
        Key::Num2,
    ),
    (
        Command::Compare(Comparison::Construction),
        msg!("command-beside-its-construction"),
        PLAIN,
        Key::Num3,
    ),
    (
        Command::Compare(Comparison::Pinned),
        msg!("command-pin-this-picture"),
        PLAIN,
        Key::Num4,
    ),
    (
        Command::OtherPanel,
        msg!("command-move-the-other-panel"),
        PLAIN,
        Key::O,
    ),
    (
        Command::StopComparing,
        msg!("command-keep-panel"),
        PLAIN,
        Key::K,
    ),
    (Command::Mark, msg!("command-mark-a-point"), PLAIN, Key::T),
    (Command::CopyLink, msg!("command-copy-link"), PLAIN, Key::L),
    (Command::Tour, msg!("command-guided-tour"), PLAIN, Key::F6),
    (Command::Exercises, msg!("command-exercises"), PLAIN, Key::X),
    (
        Command::Lesson(LessonCommand::Add),
        msg!("command-add-to-lesson"),
        PLAIN,
        Key::N,
    ),
    (Command::Sliders, msg!("command-sliders"), PLAIN, Key::S),
    (
        Command::PreviousView,
        msg!("command-previous-view-or-step"),
        PLAIN,
        Key::PageUp,
    ),
    (
        Command::NextView,
        msg!("command-next-view-or-step"),
        PLAIN,
        Key::PageDown,
    ),
    (Command::Play, msg!("command-play-or-pause"), PLAIN, Key::P),
    (
        Command::StepBack,
        msg!("command-step-back"),
        PLAIN,
        Key::Comma,
    ),
    (
        Command::StepOn,
        msg!("command-step-forward"),
        PLAIN,
        Key::Period,
    ),
    (
        Command::Present,
        msg!("command-presentation-mode"),
        PLAIN,
        Key::F5,
    ),
    (Command::Present, Message::EMPTY, PLAIN, Key::F),
    (
        Command::Leave,
        msg!("command-leave-presentation"),
        PLAIN,
        Key::Escape,
    ),
    (Command::Help, msg!("command-help"), PLAIN, Key::F1),
];

/// The table, less the keys that a browser keeps for itself. A command keeps its label without them.
fn rows() -> impl Iterator<Item = (Command, Message, Modifiers, Key)> {
    TABLE.iter().cloned().filter_map(|row| match row {
        (Command::Quit, ..) if IS_WEB => None,
        (Command::Print, ..) if !IS_WEB => None,
        (command, label, _, Key::F5) if IS_WEB => Some((command, label, PLAIN, Key::F)),
        (Command::New, label, ..) if IS_WEB => Some((Command::New, label, Modifiers::ALT, Key::N)),
        _ => Some(row),
    })
}

/// Every command with its label and its shortcut as text.
pub fn listing(ctx: &Context) -> impl Iterator<Item = (Command, Message, String)> + '_ {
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

/// Whether a shortcut types a character where a field has the focus.
fn is_character(modifiers: Modifiers, key: Key) -> bool {
    use Key::{Escape, F1, F5, F6, PageDown, PageUp};
    modifiers == PLAIN && !matches!(key, F1 | F5 | F6 | PageUp | PageDown | Escape)
}

/// The commands whose keys were pressed.
///
/// While a field is being typed in, it keeps its own keys. Outside a presentation, a character is a command only while
/// the picture or a slider has the focus.
pub fn pressed(ctx: &Context, is_presenting: bool) -> Vec<Command> {
    let typing = ctx.text_edit_focused();
    let focused = ctx.memory(|memory| memory.focused().is_some());
    let is_on_a_slider = super::widgets::slider_has_focus(ctx);
    let takes_characters =
        !typing && (is_presenting || is_on_a_slider || super::widgets::picture_has_focus(ctx));

    let mut commands = Vec::new();
    ctx.input_mut(|input| {
        for (command, _, modifiers, key) in
            rows().filter(|row| is_presenting || row.0 != Command::Blank)
        {
            let is_active = match command {
                _ if is_character(modifiers, key) => takes_characters,
                Command::Undo | Command::Redo | Command::Copy | Command::Leave => !typing,
                _ => true,
            };
            let shortcut = KeyboardShortcut::new(modifiers, key);

            // Escape is left in the input, since it also closes menus and cancels edits.
            let is_hit = is_active
                && if key == Key::Escape {
                    input.key_pressed(key)
                } else {
                    input.consume_shortcut(&shortcut)
                };
            if is_hit {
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

        if is_presenting && (!focused || is_on_a_slider) && input.consume_key(PLAIN, Key::Enter) {
            commands.push(Command::Lesson(LessonCommand::Check));
        }
        if takes_characters && !focused && input.consume_key(PLAIN, Key::Space) {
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
