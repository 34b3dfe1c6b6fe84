//! The file dialog of a Linux desktop's portal.

use std::ffi::OsString;
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;

use ashpd::desktop::ResponseError;
use ashpd::desktop::file_chooser::{FileFilter, SelectedFiles};
use ashpd::{Error, WindowIdentifier, zbus};
use futures_lite::future::poll_once;
use winit::raw_window_handle::{HasDisplayHandle, HasWindowHandle};

use super::{ChooserRequest, PAUSE, Purpose};
use crate::steps::Pace;

async fn parent(request: &ChooserRequest) -> Option<WindowIdentifier> {
    let window = request.parent.as_ref()?;
    let display = window.display_handle().ok()?.as_raw();
    WindowIdentifier::from_raw_handle(&window.window_handle().ok()?.as_raw(), Some(&display)).await
}

async fn choose(request: &ChooserRequest) -> Result<SelectedFiles, Error> {
    // A connection of its own, because the portal closes a dialog when its connection ends.
    let connection = Some(zbus::Connection::session().await?);
    let filter = FileFilter::new(&request.filter().0);
    let filter = request
        .patterns()
        .iter()
        .fold(filter, |filter, pattern| filter.glob(pattern));
    let parent = parent(request).await;

    let asked = match request.purpose {
        Purpose::Open | Purpose::OpenPage => {
            let dialog = SelectedFiles::open_file()
                .connection(connection)
                .identifier(parent)
                .modal(true);
            dialog
                .title(request.title().as_str())
                .filter(filter)
                .current_folder(&request.folder)?
                .send()
                .await
        }
        Purpose::Write(_) | Purpose::Export(_) | Purpose::WriteOther(_) => {
            let dialog = SelectedFiles::save_file()
                .connection(connection)
                .identifier(parent)
                .modal(true);
            let dialog = dialog
                .title(request.title().as_str())
                .filter(filter)
                .current_name(&*request.name);
            dialog.current_folder(&request.folder)?.send().await
        }
    };
    asked?.response()
}

fn path(files: &SelectedFiles) -> Option<PathBuf> {
    let escaped = files.uris().first()?.as_str().strip_prefix("file://")?;
    Some(OsString::from_vec(percent_encoding::percent_decode_str(escaped).collect()).into())
}

/// The file that was chosen, if any. An error means that there is no portal to ask.
pub async fn ask(request: &ChooserRequest, pace: &Pace) -> Result<Option<PathBuf>, Error> {
    let mut answer = std::pin::pin!(choose(request));
    loop {
        match poll_once(&mut answer).await {
            Some(Ok(files)) => return Ok(path(&files)),
            Some(Err(Error::Response(ResponseError::Cancelled | ResponseError::Other))) => {
                return Ok(None);
            }
            Some(Err(error)) => return Err(error),
            None => std::thread::sleep(PAUSE),
        }
        pace.reached(0.0).await;
    }
}
