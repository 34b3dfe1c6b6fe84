//! Writing a file so that it is either wholly new or wholly as it was.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use crate::error::{Error, ErrorKind, Result};

const OPEN_ELSEWHERE: &str = "another program has it open; close it there, or choose another name";

/// An I/O error in plain words.
pub fn reason(error: &io::Error) -> String {
    /// Windows's codes for a file that another program has open, or has locked.
    const IN_USE: [Option<i32>; 2] = [Some(32), Some(33)];
    match error.kind() {
        _ if cfg!(windows) && IN_USE.contains(&error.raw_os_error()) => OPEN_ELSEWHERE.into(),
        io::ErrorKind::NotFound => "there is no such file or folder".into(),
        io::ErrorKind::PermissionDenied => "permission is denied".into(),
        io::ErrorKind::ReadOnlyFilesystem => "the folder is read-only".into(),
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => "the disk is full".into(),
        io::ErrorKind::IsADirectory => "it is a folder".into(),
        _ => error.to_string(),
    }
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut draft = TemporaryFile::begin(path)?;
    let written = draft.out.write_all(bytes).map_err(|error| failed(&error));
    draft.finish(written)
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
    let mut builder = tempfile::Builder::new();
    // What any new file gets, less the user's umask. A temporary file would be private.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let draft = builder.prefix(".billiard-mower-").tempfile_in(folder)?;
    drafts.push(draft.path().to_owned());
    Ok((Listed(draft.path().to_owned()), draft))
}

/// The file at the far end of any symbolic links, which need not exist yet.
fn far_end(path: &Path) -> Result<PathBuf> {
    /// As many as Linux follows.
    const MOST_LINKS: usize = 40;
    let mut end = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&end) else {
            return Ok(end);
        };
        end = end.parent().unwrap_or(Path::new("")).join(next);
    }
    Err(ErrorKind::System.because("its symbolic links lead round in a circle"))
}

/// Whether a path can only be a folder's, such as `out/` or `..`.
pub fn names_no_file(path: &Path) -> bool {
    let text = path.to_string_lossy();
    matches!(
        text.rsplit(std::path::is_separator).next(),
        None | Some("" | "." | "..")
    )
}

/// A new file beside the one that it is to replace. Dropping it leaves the old one as it was.
pub struct TemporaryFile {
    pub out: BufWriter<NamedTempFile>,
    _listed: Listed,
    /// The path as it was given, and the file that it leads to.
    path: PathBuf,
    target: PathBuf,
    permissions: Option<fs::Permissions>,
}

fn about(path: &Path) -> impl Fn(Error) -> Error {
    move |error| error.within(format!("cannot write {}", path.display()))
}

impl TemporaryFile {
    pub fn begin(path: &Path) -> Result<Self> {
        Self::beside(path).map_err(about(path))
    }

    fn beside(path: &Path) -> Result<Self> {
        if names_no_file(path) {
            return Err(ErrorKind::System.because("it is a folder; give the name of a file"));
        }
        let target = far_end(path)?;
        let old = fs::metadata(&target).ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return Err(
                ErrorKind::System.because("it is a folder or a device; give the name of a file")
            );
        }
        let permissions = old.map(|old| old.permissions());
        if permissions.as_ref().is_some_and(fs::Permissions::readonly) {
            return Err(ErrorKind::System.because("the file is read-only"));
        }
        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let (listed, file) = new_draft(folder).map_err(|error| failed(&error))?;
        Ok(Self {
            out: BufWriter::new(file),
            _listed: listed,
            path: path.to_owned(),
            target,
            permissions,
        })
    }

    /// If the draft was `filled` without an error, puts it in its place once it is safely on disk.
    pub fn finish<T>(self, filled: Result<T>) -> Result<T> {
        let path = self.path.clone();
        let result = filled.map_err(about(&path))?;
        self.rename()
            .map_err(|error| about(&path)(failed(&error)))?;
        Ok(result)
    }

    fn rename(self) -> io::Result<()> {
        let file = self.out.into_inner()?;
        if let Some(permissions) = self.permissions {
            // Some file systems keep no permissions; the content matters more.
            let _ = file.as_file().set_permissions(permissions);
        }
        file.as_file().sync_all()?;
        file.persist(&self.target).map(drop).map_err(|failure| {
            // Windows denies access to a file that a viewer has open. The draft shows that the folder can be
            // written, and a read-only file was refused before.
            if cfg!(windows) && failure.error.kind() == io::ErrorKind::PermissionDenied {
                io::Error::other(OPEN_ELSEWHERE)
            } else {
                failure.error
            }
        })
    }
}
