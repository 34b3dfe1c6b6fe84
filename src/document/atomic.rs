//! Writing a file so that it is either wholly new or wholly as it was.

use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use crate::error::{Error, Result};

/// An I/O error in plain words.
pub fn reason(error: &io::Error) -> String {
    match error.kind() {
        ErrorKind::NotFound => "there is no such file or folder".into(),
        ErrorKind::PermissionDenied => "permission is denied".into(),
        ErrorKind::ReadOnlyFilesystem => "the folder is read-only".into(),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "the disk is full".into(),
        ErrorKind::IsADirectory => "it is a folder".into(),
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
    Error::new(reason(error))
}

fn replace<T>(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    // Through a link, it is the file at the far end that is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&target).ok();
    match &old {
        Some(old) if !old.is_file() => {
            return Err(Error::new("it is a folder or a device; give the name of a file"));
        }
        Some(old) if old.permissions().readonly() => return Err(Error::new("the file is read-only")),
        _ => {}
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made by hand so that it gets the usual permissions, and not the private ones of a temporary file.
    let draft = tempfile::Builder::new()
        .prefix(".billiard-mower-")
        .make_in(folder, |path| fs::File::create_new(path));
    let draft = draft.map_err(|error| failed(&error))?;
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
