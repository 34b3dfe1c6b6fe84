//! Choosing a file: by a typed path, which always works, or by the system's dialog.

use std::path::{Path, PathBuf};

use egui::{Align, Key, Layout, Margin, TextEdit, Ui};

use crate::app::platform::files::{self, is_folder};
use crate::app::platform::{Choosing, FileChooser, IS_WEB, Purpose};
use crate::app::render::theme;
use crate::app::widgets;
use crate::export::Format;

/// The quotes that file managers and shells put round a copied path.
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

pub struct PathPicker {
    text: String,
    /// The path that the text was made from. Text cannot spell every name, so while it is
    /// unchanged this stands for it.
    source: PathBuf,
    pub purpose: Purpose,
    file_chooser: FileChooser,
    choosing: Option<Choosing>,
    problem: Option<String>,
    /// A file that exists, and that the user is being asked about.
    doubt: Option<PathBuf>,
    wants_focus: bool,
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
            doubt: None,
            wants_focus: true,
        }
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

    /// Gives the name this format's ending. Only another format's ending makes way for it.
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
            Purpose::Open => None,
            Purpose::Write(format) => (ending != Some(format)).then_some(format),
            Purpose::Export(format) => {
                matches!(ending, None | Some(Format::Toml)).then_some(format)
            }
        };
        if let Some(format) = missing.filter(|_| !is_folder(&path)) {
            path.add_extension(format.extension());
        }
        path
    }

    /// Returns the path once the user has chosen it, and agreed to overwrite what is there.
    pub fn ui(&mut self, ui: &mut Ui, verb: &str, enabled: bool) -> Option<PathBuf> {
        let browsed = self.take_answer();
        let pressed = self.row(ui, verb, enabled);
        let asked = enabled && (pressed || browsed);
        if asked {
            let path = self.path();
            // The system's dialog has asked about the very file that it gave.
            let agreed = self.purpose == Purpose::Open || (browsed && path == self.source);
            self.problem = (is_folder(&path) && self.link().is_none())
                .then(|| "That is a folder. Add the name of a file.".into());
            if self.problem.is_some() {
                self.wants_focus = true;
            } else if agreed || !files::exists(&path) {
                return Some(path);
            } else {
                self.doubt = Some(path);
            }
        }
        if let Some(problem) = &self.problem {
            widgets::problem(ui, problem);
        }
        self.settle_doubt(ui, asked)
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
    fn row(&mut self, ui: &mut Ui, verb: &str, enabled: bool) -> bool {
        let is_narrow = ui.available_width() < 420.0;
        let row = ui.horizontal_wrapped(|ui| {
            let is_opening = self.purpose == Purpose::Open;
            let label = ui.label(if IS_WEB && is_opening {
                "Link"
            } else {
                "File name"
            });
            // In a narrow dialog the buttons go on a line of their own.
            let width = ui.available_size_before_wrap().x - if is_narrow { 4.0 } else { 180.0 };
            let edit = TextEdit::singleline(&mut self.text)
                .desired_width(width.max(40.0))
                .margin(Margin::symmetric(7, 4));
            let field = ui.add(edit).labelled_by(label.id);
            if field.changed() {
                (self.problem, self.doubt) = (None, None);
            }
            // On a phone the focus would bring up the keyboard, over the dialog.
            if !ui.is_sizing_pass()
                && std::mem::take(&mut self.wants_focus)
                && !theme::is_for_fingers(ui)
            {
                field.request_focus();
            }
            let entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if is_narrow {
                ui.end_row();
            }
            if (is_opening || !IS_WEB)
                && widgets::button(ui, self.choosing.is_none(), "Browse…").clicked()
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
    fn settle_doubt(&mut self, ui: &mut Ui, is_new: bool) -> Option<PathBuf> {
        let doubt = self.doubt.take().filter(|doubt| *doubt == self.path())?;
        let name = doubt.file_name().unwrap_or_default().display().to_string();
        let answers = ui.horizontal_wrapped(|ui| {
            ui.colored_label(
                ui.visuals().error_fg_color,
                format!("{name} already exists."),
            );
            (ui.button("Replace it"), ui.button("Keep it"))
        });
        let (replace, keep) = answers.inner;
        if is_new {
            keep.scroll_to_me(None);
        }
        if replace.clicked() {
            return Some(doubt);
        }
        if !keep.clicked() {
            self.doubt = Some(doubt);
        }
        None
    }
}
