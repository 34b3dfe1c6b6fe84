//! The system's own file dialog, as a child of the window.

#[cfg(not(target_os = "linux"))]
mod native;
#[cfg(target_os = "linux")]
mod portal;
#[cfg(target_os = "linux")]
mod zenity;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::Context;
use winit::window::Window;

use crate::app::platform::{Job, Purpose};
use crate::error::Result;
use crate::message::msg;

/// What the system's dialog is to ask, and where it is to start.
struct ChooserRequest {
    purpose: Purpose,
    folder: PathBuf,
    name: String,
    parent: Option<Arc<Window>>,
}

impl ChooserRequest {
    fn title(&self) -> String {
        let title = if self.purpose.is_opening() {
            msg!("dialog-open")
        } else {
            msg!("dialog-save")
        };
        title.to_string()
    }

    /// What the files on offer are called, and their endings.
    fn filter(&self) -> (String, Vec<&'static str>) {
        let ending = match self.purpose {
            Purpose::Open => {
                return (
                    msg!("dialog-filter-open").to_string(),
                    vec!["toml", "png", "svg", "ftl"],
                );
            }
            Purpose::Write(format) | Purpose::Export(format) => format.extension(),
            Purpose::WriteOther(ending) => ending,
            Purpose::OpenPage => "html",
        };
        let name = msg!("dialog-filter-format", format = ending.to_uppercase());
        (name.to_string(), vec![ending])
    }

    /// The endings as patterns that match in any letter case, such as `*.[pP][nN][gG]`.
    #[cfg(target_os = "linux")]
    fn patterns(&self) -> Vec<String> {
        let either_case = |c: char| ['[', c, c.to_ascii_uppercase(), ']'];
        let patterns = self.filter().1.into_iter().map(|ending| {
            let letters: String = ending.chars().flat_map(either_case).collect();
            format!("*.{letters}")
        });
        patterns.collect()
    }
}

/// How often an external dialog is polled.
#[cfg(target_os = "linux")]
const PAUSE: std::time::Duration = std::time::Duration::from_millis(20);

/// Opens the system's file dialog over the `parent` window.
#[derive(Clone, Default)]
pub struct FileChooser {
    pub parent: Option<Arc<Window>>,
}

impl FileChooser {
    /// Opens the dialog at `path`, which is a folder or a file in one.
    pub fn open(&self, ctx: &Context, path: &Path, purpose: Purpose) -> Choosing {
        let folder = path
            .ancestors()
            .find(|folder| folder.is_dir())
            .unwrap_or(Path::new("."));
        let name = if folder == path {
            None
        } else {
            path.file_name()
        };
        let request = ChooserRequest {
            purpose,
            folder: std::path::absolute(folder).unwrap_or_default(),
            name: name.unwrap_or_default().to_string_lossy().into(),
            parent: self.parent.clone(),
        };

        #[cfg(target_os = "linux")]
        let ask = async move |pace: &crate::steps::Pace| match portal::ask(&request, pace).await {
            Ok(answer) => Ok(answer),
            Err(_) => zenity::ask(&request, pace).await,
        };
        #[cfg(not(target_os = "linux"))]
        let ask = native::ask(request);
        Choosing(Some(Job::start(ctx, ask)))
    }
}

/// A dialog that is open. Dropping this closes it.
pub struct Choosing(Option<Job<Option<PathBuf>>>);

impl Choosing {
    /// The file that was chosen or `None` for Cancel, once the dialog has closed. The dialog has
    /// asked already about a file that exists.
    pub fn answer(&mut self) -> Option<Result<Option<PathBuf>>> {
        Job::finished(&mut self.0)
    }
}

impl Drop for Choosing {
    fn drop(&mut self) {
        // Elsewhere the dialog is part of this program, and blocks its window until it is answered.
        if let Some(job) = self.0.take()
            && cfg!(target_os = "linux")
        {
            job.cancel();
            job.wait();
        }
    }
}
