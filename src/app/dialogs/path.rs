//! Choosing a file: by a typed path, which always works, or by the system's dialog.

use std::path::{Path, PathBuf};

use egui::{Align, Key, Layout, Margin, TextEdit, Ui};

use crate::app::platform::files::{self, is_folder};
use crate::app::platform::{Choosing, FileChooser, IS_WEB, Purpose};
use crate::app::state::known_file::SaveState;
use crate::app::widgets;
use crate::export::Format;
use crate::message::{Message, msg};

/// The quotes that file managers and shells put round a copied path.
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

/// The row that asks for a file, with what has been typed in it and any question about that file.
pub struct PathPicker {
    text: String,
    /// The path that the text was made from. It is used while the text is unchanged, because a path need not be
    /// valid UTF-8.
    source: PathBuf,
    pub purpose: Purpose,
    file_chooser: FileChooser,
    choosing: Option<Choosing>,
    problem: Option<Message>,
    /// What is being saved, unless it is an export.
    saving: Option<SaveState>,
    /// A file that exists and that the user is being asked about, with what replacing it would lose.
    overwrite_question: Option<(PathBuf, Vec<Message>)>,
    wants_focus: bool,
    is_submitted: bool,
}

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let inside = |(open, close): &(char, char)| text.strip_prefix(*open)?.strip_suffix(*close);
    QUOTES
        .iter()
        .find_map(inside)
        .unwrap_or(text.trim_matches('"'))
}

impl PathPicker {
    pub fn new(path: &Path, purpose: Purpose, file_chooser: &FileChooser) -> Self {
        Self {
            text: path.display().to_string(),
            source: path.to_owned(),
            purpose,
            file_chooser: file_chooser.clone(),
            choosing: None,
            problem: None,
            saving: None,
            overwrite_question: None,
            wants_focus: true,
            is_submitted: false,
        }
    }

    /// If saving to `path` would lose something, the picker opens with that question.
    pub fn for_saving(path: &Path, saving: SaveState, file_chooser: &FileChooser) -> Self {
        let losses = saving.losses(path);
        Self {
            overwrite_question: (saving.file.is_some() && !losses.is_empty())
                .then(|| (path.to_owned(), losses)),
            saving: Some(saving),
            ..Self::new(path, Purpose::Write(Format::Toml), file_chooser)
        }
    }

    /// Leaves the focus where it is, for a picker that is not the first thing in its dialog.
    pub fn without_focus(self) -> Self {
        Self {
            wants_focus: false,
            ..self
        }
    }

    /// Has the next [`Self::ui`] act as if its button were pressed, for Enter in another field of its dialog.
    pub fn submit(&mut self) {
        self.is_submitted = true;
    }

    fn show(&mut self, path: PathBuf) {
        self.text = path.display().to_string();
        self.source = path;
    }

    /// The path as typed, without the quotes that come with a pasted one, and with `~` as home.
    pub fn typed(&self) -> PathBuf {
        if self.text == self.source.to_string_lossy() {
            return self.source.clone();
        }
        let text = unquoted(&self.text);
        match (text.strip_prefix('~'), files::home()) {
            (Some(""), Some(home)) => home,
            (Some(rest), Some(home)) if rest.starts_with(std::path::is_separator) => {
                home.join(rest.trim_start_matches(std::path::is_separator))
            }
            _ => text.into(),
        }
    }

    /// What was typed, if it is a link. A file of that very name comes first.
    pub fn link(&self) -> Option<String> {
        let text = unquoted(&self.text);
        let looks_like_one =
            text.starts_with('#') || text.contains("://") || text.contains(".html#");
        let is_link = self.purpose == Purpose::Open
            && (IS_WEB || (looks_like_one && !files::exists(&self.typed())));
        is_link.then(|| text.into())
    }

    /// Offers another name in the same folder.
    pub fn set_name(&mut self, name: &str) {
        let path = self.typed();
        self.show(if is_folder(&path) {
            path.join(name)
        } else {
            path.with_file_name(name)
        });
    }

    /// Gives the name this format's extension. An existing extension is replaced only if it is that of another
    /// format.
    pub fn set_format(&mut self, format: Format) {
        let mut path = self.typed();
        if is_folder(&path) {
            return;
        }
        match Format::of_path(&path) {
            Ok(old) if old == format => return,
            Ok(_) => path.set_extension(format.extension()),
            Err(_) => path.add_extension(format.extension()),
        };
        self.show(path);
    }

    /// The file that is meant: what was typed, with the ending that it needs.
    fn path(&self) -> PathBuf {
        let mut path = self.typed();
        let ending = Format::of_path(&path).ok();
        let missing = match self.purpose {
            Purpose::Open | Purpose::OpenPage => None,
            Purpose::Write(format) => (ending != Some(format)).then_some(format.extension()),
            Purpose::Export(format) => {
                matches!(ending, None | Some(Format::Toml)).then_some(format.extension())
            }
            Purpose::WriteOther(own) => path
                .extension()
                .is_none_or(|typed| !typed.eq_ignore_ascii_case(own))
                .then_some(own),
        };

        if let Some(ending) = missing
            && !is_folder(&path)
        {
            path.add_extension(ending);
        }
        path
    }

    /// Returns the path once the user has chosen it, and agreed to overwrite what is there.
    pub fn ui(&mut self, ui: &mut Ui, verb: Message, enabled: bool) -> Option<PathBuf> {
        let browsed = self.take_answer();
        let pressed = self.row(ui, verb, enabled) | std::mem::take(&mut self.is_submitted);
        let asked = enabled && (pressed || browsed);

        if asked {
            let path = self.path();
            let losses = self
                .saving
                .as_ref()
                .map_or_else(Vec::new, |saving| saving.losses(&path));
            // The system's dialog has asked about the very file that it gave, but not about what is in it.
            let agreed =
                self.purpose.is_opening() || (browsed && path == self.source && losses.is_empty());
            self.problem =
                (is_folder(&path) && self.link().is_none()).then_some(msg!("dialog-is-folder"));

            if self.problem.is_some() {
                self.wants_focus = true;
            } else if agreed || !files::exists(&path) {
                return Some(path);
            } else {
                self.overwrite_question = Some((path, losses));
            }
        }

        if let Some(problem) = &self.problem {
            widgets::problem(ui, problem);
        }
        self.ask_to_overwrite(ui, asked)
    }

    /// Takes in what the system's dialog gave, and returns whether that was a file.
    fn take_answer(&mut self) -> bool {
        let Some(answer) = self.choosing.as_mut().and_then(Choosing::answer) else {
            return false;
        };
        self.choosing = None;
        match answer {
            Ok(Some(path)) => {
                self.show(path);
                return true;
            }
            Ok(None) => {}
            Err(error) => self.problem = Some(error.sentence()),
        }
        false
    }

    /// The field and its buttons. Returns whether the user asked to go ahead.
    fn row(&mut self, ui: &mut Ui, verb: Message, enabled: bool) -> bool {
        let is_narrow = ui.available_width() < 420.0;
        let row = ui.horizontal_wrapped(|ui| {
            let is_opening = self.purpose.is_opening();
            let label = ui.label(if self.purpose == Purpose::OpenPage {
                msg!("dialog-empty-page")
            } else if IS_WEB && is_opening {
                msg!("dialog-link")
            } else {
                msg!("dialog-file-name")
            });

            // In a narrow dialog the buttons go on a line of their own.
            let can_browse = is_opening || !IS_WEB;
            let mut buttons = widgets::primary_width(ui, &verb);
            if can_browse {
                buttons += widgets::button_width(ui, &msg!("dialog-browse"));
            }
            let width =
                ui.available_size_before_wrap().x - if is_narrow { 4.0 } else { buttons + 4.0 };

            let edit = TextEdit::singleline(&mut self.text)
                .align(egui::Align2::LEFT_CENTER)
                .desired_width(width.max(40.0))
                .margin(Margin::symmetric(7, 4));
            let field = ui.add(edit).labelled_by(label.id);
            if field.changed() {
                self.problem = None;
                self.overwrite_question = None;
            }
            widgets::focus_once(ui, &field, &mut self.wants_focus);
            let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));

            if is_narrow {
                ui.end_row();
            }
            if can_browse
                && widgets::button(ui, self.choosing.is_none(), msg!("dialog-browse")).clicked()
            {
                self.problem = None;
                self.choosing = Some(self.file_chooser.open(ui.ctx(), &self.path(), self.purpose));
            }
            let button = widgets::primary(ui, verb);
            let button = ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.add_enabled(enabled, button)
            });
            entered || button.inner.clicked()
        });
        row.inner
    }

    /// Asks about a file that exists, and returns it if it is to be replaced.
    fn ask_to_overwrite(&mut self, ui: &mut Ui, is_new: bool) -> Option<PathBuf> {
        let (path, losses) = self
            .overwrite_question
            .take()
            .filter(|(path, _)| *path == self.path())?;

        let name = path.file_name().unwrap_or_default().display();
        let exists = msg!("overwrite-exists", name = name.to_string());
        let question = Message::paragraph([exists].into_iter().chain(losses.clone()));
        let label = ui.colored_label(ui.visuals().error_fg_color, &question);
        widgets::with_accessible_name(label, egui::Role::Alert, &question);

        let answers = ui.horizontal(|ui| {
            (
                ui.button(msg!("dialog-replace-it")),
                ui.button(msg!("dialog-keep-it")),
            )
        });
        let (replace, keep) = answers.inner;
        if is_new {
            keep.scroll_to_me(None);
        }
        if replace.clicked() {
            return Some(path);
        }
        if !keep.clicked() {
            self.overwrite_question = Some((path, losses));
        }
        None
    }
}
