//! Writing a file so that it is either wholly new or wholly as it was.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use crate::error::{Error, ErrorKind, Result};

/// An I/O error in plain words.
pub fn reason(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "there is no such file or folder".into(),
        io::ErrorKind::PermissionDenied => "permission is denied".into(),
        io::ErrorKind::ReadOnlyFilesystem => "the folder is read-only".into(),
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => "the disk is full".into(),
        io::ErrorKind::IsADirectory => "it is a folder".into(),
        _ => error.to_string(),
    }
}

/// Fills a new file beside `path`, and renames it over `path` once it is safely on disk.
pub fn write<T>(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    replace(path, fill).map_err(|error| error.within(format!("cannot write {}", path.display())))
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> Result<()> {
    write(path, |out| out.write_all(bytes).map_err(|error| failed(&error)))
}

pub fn failed(error: &io::Error) -> Error {
    ErrorKind::System.because(reason(error))
}

/// The files that are being filled now.
static DRAFTS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    DRAFTS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every half-written file, and then calls `end`, before which no other can be begun.
pub fn abandon_drafts(end: impl FnOnce()) {
    let drafts = drafts();
    for draft in drafts.iter() {
        let _ = fs::remove_file(draft);
    }
    end();
}

/// A file's place in [`DRAFTS`], for as long as it may exist.
struct Listed(PathBuf);

impl Drop for Listed {
    fn drop(&mut self) {
        drafts().retain(|draft| *draft != self.0);
    }
}

fn new_draft(folder: &Path) -> io::Result<(Listed, NamedTempFile)> {
    let mut drafts = drafts();
    // Made by hand so that it gets the usual permissions, and not the private ones of a temporary file.
    let draft = tempfile::Builder::new()
        .prefix(".billiard-mower-")
        .make_in(folder, |path| fs::File::create_new(path))?;
    drafts.push(draft.path().to_owned());
    Ok((Listed(draft.path().to_owned()), draft))
}

/// The file at the far end of any symbolic links, which need not exist yet.
fn far_end(path: &Path) -> Result<PathBuf> {
    /// As many as Linux follows.
    const MOST_LINKS: usize = 40;
    let mut end = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&end) else { return Ok(end) };
        end = end.parent().unwrap_or(Path::new("")).join(next);
    }
    Err(ErrorKind::System.because("its symbolic links lead round in a circle"))
}

/// Whether a path can only be a folder's, such as `out/` or `..`.
pub fn names_no_file(path: &Path) -> bool {
    let text = path.to_string_lossy();
    matches!(text.rsplit(std::path::is_separator).next(), None | Some("" | "." | ".."))
}

fn replace<T>(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    if names_no_file(path) {
        return Err(ErrorKind::System.because("it is a folder; give the name of a file"));
    }
    let target = far_end(path)?;
    let old = fs::metadata(&target).ok();
    match &old {
        Some(old) if !old.is_file() => {
            return Err(ErrorKind::System.because("it is a folder or a device; give the name of a file"));
        }
        Some(old) if old.permissions().readonly() => {
            return Err(ErrorKind::System.because("the file is read-only"));
        }
        _ => {}
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let (_listed, draft) = new_draft(folder).map_err(|error| failed(&error))?;
    let mut out = BufWriter::new(draft.as_file());
    let result = fill(&mut out)?;
    out.flush().map_err(|error| failed(&error))?;
    drop(out);
    if let Some(old) = old {
        // Some file systems keep no permissions; the content matters more.
        let _ = draft.as_file().set_permissions(old.permissions());
    }
    draft.as_file().sync_all().map_err(|error| failed(&error))?;
    draft.persist(&target).map_err(|failure| failed(&failure.error))?;
    Ok(result)
}
