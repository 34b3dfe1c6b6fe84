//! Choosing a file: by a typed path, which always works, or by the system's dialog.

use std::path::{Path, PathBuf};

use egui::{Align, Key, Layout, Margin, TextEdit, Ui};

use crate::app::job::Job;
use crate::app::widgets;
use crate::figure::Text;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Open,
    /// A file with this extension.
    Write(&'static str),
}

pub struct PathPicker {
    pub text: String,
    pub purpose: Purpose,
    browsing: Option<Job<Option<PathBuf>>>,
    /// The system's dialog answers the same for Cancel as for not being there.
    came_back_empty: bool,
    /// A file that exists, and that the user is being asked about.
    doubt: Option<PathBuf>,
    wants_focus: bool,
}

impl PathPicker {
    pub fn new(path: &Path, purpose: Purpose) -> Self {
        Self {
            text: path.display().to_string(),
            purpose,
            browsing: None,
            came_back_empty: false,
            doubt: None,
            wants_focus: true,
        }
    }

    /// The path as typed, without the quotes that come with a pasted one, and with `~` as home.
    pub fn typed(&self) -> PathBuf {
        let path = Path::new(self.text.trim().trim_matches('"'));
        path.strip_prefix("~")
            .ok()
            .zip(dirs::home_dir())
            .map_or_else(|| path.to_owned(), |(rest, home)| home.join(rest))
    }

    fn path(&self) -> PathBuf {
        let mut path = self.typed();
        if let Purpose::Write(extension) = self.purpose
            && !path.is_dir()
            && !path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
        {
            path.add_extension(extension);
        }
        path
    }

    fn browse(&mut self, ui: &Ui) {
        let (path, purpose) = (self.path(), self.purpose);
        self.browsing = Some(Job::start(ui.ctx(), move |_| {
            let folder = if path.is_dir() { Some(&*path) } else { path.parent() };
            let dialog = rfd::FileDialog::new().set_directory(folder.unwrap_or(Path::new(".")));
            Ok(match purpose {
                Purpose::Open => {
                    dialog.add_filter("Documents and figures", &["toml", "png", "svg"]).pick_file()
                }
                Purpose::Write(extension) => dialog
                    .add_filter(extension, &[extension])
                    .set_file_name(path.file_name().unwrap_or_default().to_string_lossy())
                    .save_file(),
            })
        }));
    }

    /// Returns the path once the user has chosen it, and agreed to overwrite what is there.
    pub fn ui(&mut self, ui: &mut Ui, verb: &str, enabled: bool) -> Option<PathBuf> {
        let mut chosen = false;
        if let Some(answer) = Job::finished(&mut self.browsing) {
            let answer = answer.ok().flatten();
            (chosen, self.came_back_empty) = (answer.is_some(), answer.is_none());
            self.text = answer.map_or_else(|| self.text.clone(), |path| path.display().to_string());
        }
        ui.horizontal(|ui| {
            let label = ui.label("File name");
            let edit = TextEdit::singleline(&mut self.text)
                .desired_width((ui.available_width() - 180.0).max(40.0))
                .margin(Margin::symmetric(7, 4));
            let field = ui.add(edit).labelled_by(label.id);
            if !ui.is_sizing_pass() && std::mem::take(&mut self.wants_focus) {
                field.request_focus();
            }
            chosen |= field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if widgets::button(ui, self.browsing.is_none(), "Browse…").clicked() {
                self.browse(ui);
            }
            let button = egui::Button::new(egui::RichText::new(verb).color(ui.visuals().extreme_bg_color))
                .fill(ui.visuals().hyperlink_color)
                .min_size([72.0, 0.0].into());
            chosen |= ui
                .with_layout(Layout::right_to_left(Align::Center), |ui| ui.add_enabled(enabled, button))
                .inner
                .clicked();
        });
        if self.came_back_empty {
            widgets::aside(ui, &Text::markup("No file was chosen. If no dialog opened, type the path here."));
        }
        let path = self.path();
        self.doubt.take_if(|doubt| *doubt != path);
        if chosen && enabled {
            if self.purpose == Purpose::Open || !path.is_file() {
                return Some(path);
            }
            self.doubt = Some(path);
        }
        let name = self.doubt.as_ref()?.file_name().unwrap_or_default().display().to_string();
        let (replace, keep) = ui
            .horizontal_wrapped(|ui| {
                ui.colored_label(ui.visuals().error_fg_color, format!("{name} already exists."));
                let answers = (ui.button("Replace it"), ui.button("Keep it"));
                if chosen {
                    answers.1.scroll_to_me(None);
                }
                (answers.0.clicked(), answers.1.clicked())
            })
            .inner;
        self.doubt.take_if(|_| replace || keep).filter(|_| replace)
    }
}
