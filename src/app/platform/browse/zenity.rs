//! zenity's file dialog, for a Linux desktop with no portal.

use std::ffi::OsString;
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use winit::raw_window_handle::{HasWindowHandle, RawWindowHandle};

use super::{PAUSE, Purpose, Request};
use crate::error::{ErrorKind, Result};
use crate::export::Progress;

fn command(request: &Request) -> Command {
    let mut command = Command::new("zenity");
    command.args(["--file-selection", "--modal", "--title", request.title()]);
    command.arg(format!("--file-filter={} | {}", request.filter().0, request.patterns().join(" ")));
    command.arg("--filename").arg(request.folder.join(&request.name));
    if request.purpose != Purpose::Open {
        command.args(["--save", "--confirm-overwrite"]);
    }
    let handle = request.parent.as_ref().and_then(|window| window.window_handle().ok());
    if let Some(RawWindowHandle::Xlib(handle)) = handle.map(|handle| handle.as_raw()) {
        command.arg(format!("--attach={}", handle.window));
    }
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null());
    command
}

/// The file that was chosen, if any.
pub fn ask(request: &Request, goes_on: Progress<'_>) -> Result<Option<PathBuf>> {
    let failed = |_| {
        ErrorKind::System
            .because("there is no file dialog here; type the path, or install a desktop portal or zenity")
    };
    let mut child = command(request).spawn().map_err(failed)?;
    while child.try_wait().map_err(failed)?.is_none() {
        if !goes_on(0.0) {
            child.kill().and_then(|()| child.wait()).map_err(failed)?;
            return Ok(None);
        }
        std::thread::sleep(PAUSE);
    }
    let output = child.wait_with_output().map_err(failed)?;
    let line = output.stdout.strip_suffix(b"\n").filter(|_| output.status.success());
    Ok(line.map(|line| OsString::from_vec(line.into()).into()))
}
