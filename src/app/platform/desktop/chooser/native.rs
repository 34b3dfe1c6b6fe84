//! The file dialog of Windows and macOS, where endings match in any letter case.

use std::path::PathBuf;

use super::{ChooserRequest, Purpose};
use crate::error::Result;
use crate::steps::Pace;

/// Makes the dialog, and returns the work of showing it. This must be called on the main thread, as
/// winit gives the window's handle to no other.
pub fn ask(request: ChooserRequest) -> impl AsyncFnOnce(&Pace) -> Result<Option<PathBuf>> + Send {
    let (label, endings) = request.filter();
    let mut dialog = rfd::FileDialog::new()
        .set_title(request.title())
        .set_directory(&request.folder)
        .add_filter(label, &endings);
    if let Some(parent) = &request.parent {
        dialog = dialog.set_parent(&**parent);
    }
    async move |pace| {
        // This is the last chance to cancel, because the dialog blocks until it is answered.
        pace.reached(0.0).await;
        let chosen = match request.purpose {
            Purpose::Open | Purpose::OpenPage => dialog.pick_file(),
            Purpose::Write(_) | Purpose::Export(_) | Purpose::WriteOther(_) => {
                dialog.set_file_name(&request.name).save_file()
            }
        };
        // The window has to outlive the dialog that holds its handle.
        drop(request);
        Ok(chosen)
    }
}
