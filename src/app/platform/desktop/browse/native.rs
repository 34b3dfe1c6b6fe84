//! The file dialog of Windows and macOS, where endings match in any letter case.

use std::path::PathBuf;

use super::{Purpose, Request};

pub async fn ask(request: &Request, pace: &crate::steps::Pace) -> Option<PathBuf> {
    // The last moment at which the dialog can be called off.
    pace.reached(0.0).await;
    let (label, endings) = request.filter();
    let mut dialog = rfd::FileDialog::new()
        .set_title(request.title())
        .set_directory(&request.folder)
        .add_filter(label, &endings);
    if let Some(parent) = &request.parent {
        dialog = dialog.set_parent(&**parent);
    }
    match request.purpose {
        Purpose::Open => dialog.pick_file(),
        Purpose::Write(_) | Purpose::Export(_) => dialog.set_file_name(&request.name).save_file(),
    }
}
