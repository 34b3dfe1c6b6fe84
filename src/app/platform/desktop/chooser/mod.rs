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

struct Request {
    purpose: Purpose,
    folder: PathBuf,
    name: String,
    parent: Option<Arc<Window>>,
}

impl Request {
    fn title(&self) -> &'static str {
        if self.purpose == Purpose::Open {
            "Open"
        } else {
            "Save"
        }
    }

    /// What the files on offer are called, and their endings.
    fn filter(&self) -> (String, Vec<&'static str>) {
        match self.purpose {
            Purpose::Open => ("Documents and figures".into(), vec!["toml", "png", "svg"]),
            Purpose::Write(format) | Purpose::Export(format) => (
                format!("{} files", format.extension().to_uppercase()),
                vec![format.extension()],
            ),
        }
    }

    /// The endings as patterns that match in any letter case, such as `*.[pP][nN][gG]`.
    #[cfg(target_os = "linux")]
    fn patterns(&self) -> Vec<String> {
        let either_case = |c: char| ['[', c, c.to_ascii_uppercase(), ']'];
        let pattern = |ending: &str| {
            format!(
                "*.{}",
                ending.chars().flat_map(either_case).collect::<String>()
            )
        };
        self.filter().1.into_iter().map(pattern).collect()
    }
}

/// How often a dialog that is another program is looked in on.
#[cfg(target_os = "linux")]
const PAUSE: std::time::Duration = std::time::Duration::from_millis(20);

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
        let name = path
            .file_name()
            .filter(|_| folder != path)
            .unwrap_or_default();
        let request = Request {
            purpose,
            folder: std::path::absolute(folder).unwrap_or_default(),
            name: name.to_string_lossy().into(),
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
        if let Some(job) = self.0.take().filter(|_| cfg!(target_os = "linux")) {
            job.cancel();
            job.wait();
        }
    }
}
