//! zenity's file dialog, for a Linux desktop with no portal.

use std::ffi::OsString;
use std::io::Read;
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use winit::raw_window_handle::{HasWindowHandle, RawWindowHandle};

use super::{ChooserRequest, PAUSE};
use crate::error::{ErrorKind, Result};
use crate::message::msg;
use crate::steps::Pace;

fn command(request: &ChooserRequest) -> Command {
    let mut command = Command::new("zenity");
    command.args(["--file-selection", "--modal", "--title", &request.title()]);
    command.arg(format!(
        "--file-filter={} | {}",
        request.filter().0,
        request.patterns().join(" ")
    ));
    command
        .arg("--filename")
        .arg(request.folder.join(&request.name));
    if !request.purpose.is_opening() {
        command.args(["--save", "--confirm-overwrite"]);
    }

    let handle = request
        .parent
        .as_ref()
        .and_then(|window| window.window_handle().ok());
    if let Some(RawWindowHandle::Xlib(handle)) = handle.map(|handle| handle.as_raw()) {
        command.arg(format!("--attach={}", handle.window));
    }

    command
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::null());
    command
}

/// A program that is ended when this is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// The file that was chosen, if any.
pub async fn ask(request: &ChooserRequest, pace: &Pace) -> Result<Option<PathBuf>> {
    let failed = |_| ErrorKind::System.because(msg!("system-no-file-dialog"));
    let mut zenity = Running(command(request).spawn().map_err(failed)?);
    while zenity.0.try_wait().map_err(failed)?.is_none() {
        std::thread::sleep(PAUSE);
        pace.reached(0.0).await;
    }
    // Cancel prints nothing.
    let mut printed = Vec::new();
    if let Some(output) = &mut zenity.0.stdout {
        output.read_to_end(&mut printed).map_err(failed)?;
    }
    let line = printed.strip_suffix(b"\n");
    Ok(line.map(|line| OsString::from_vec(line.into()).into()))
}
