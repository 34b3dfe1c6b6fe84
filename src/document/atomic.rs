//! Writing a file so that it is either wholly new or wholly as it was.

use std::fs;
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::{NamedTempFile, TempPath};

use crate::error::{Error, ErrorKind, Result};
use crate::message::{Message, msg};
use crate::model::proof::ProofSink;

const OPEN_ELSEWHERE: Message = msg!("file-open-elsewhere");

/// An I/O error in plain words.
fn reason(error: &io::Error) -> Message {
    /// Windows's codes for a file that another program has open, or has locked.
    const IN_USE: [Option<i32>; 2] = [Some(32), Some(33)];
    match error.kind() {
        _ if cfg!(windows) && IN_USE.contains(&error.raw_os_error()) => OPEN_ELSEWHERE,
        io::ErrorKind::NotFound => msg!("file-not-found"),
        io::ErrorKind::PermissionDenied => msg!("file-permission-denied"),
        io::ErrorKind::ReadOnlyFilesystem => msg!("file-folder-read-only"),
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded => msg!("file-disk-full"),
        io::ErrorKind::IsADirectory => msg!("file-is-folder"),
        _ => Message::verbatim(error),
    }
}

/// Makes the file at `path` with `fill`. If that fails or is dropped, the old file stays as it was.
pub async fn store<T>(
    path: &Path,
    fill: impl AsyncFnOnce(&mut Destination) -> Result<T>,
) -> Result<T> {
    let mut temporary = TemporaryFile::begin(path)?;
    let filled = fill(&mut temporary.out).await;
    temporary.finish(filled)
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut temporary = TemporaryFile::begin(path)?;
    let written = write_all(&mut temporary.out, bytes);
    temporary.finish(written)
}

/// [`Write::write_all`], with its error in plain words.
pub fn write_all(out: &mut dyn Write, bytes: impl AsRef<[u8]>) -> Result<()> {
    out.write_all(bytes.as_ref())
        .map_err(|error| failed(&error))
}

pub fn failed(error: &io::Error) -> Error {
    ErrorKind::System.because(reason(error))
}

/// The files that are being filled now.
static UNFINISHED_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn temporaries() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED_FILES
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
}

/// Removes every half-written file, and then calls `end`. No new file can be started in between.
pub fn remove_unfinished_files(end: impl FnOnce()) {
    let temporaries = temporaries();
    for temporary in temporaries.iter() {
        let _ = fs::remove_file(temporary);
    }
    end();
}

/// Keeps a temporary file in the list of unfinished files until it is dropped.
struct Registration(PathBuf);

impl Drop for Registration {
    fn drop(&mut self) {
        temporaries().retain(|temporary| *temporary != self.0);
    }
}

fn new_temporary(folder: &Path) -> io::Result<(Registration, NamedTempFile)> {
    let mut temporaries = temporaries();
    let mut builder = tempfile::Builder::new();
    // The usual permissions of a new file. By default a temporary file is readable only by its owner.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let temporary = builder.prefix(".billiard-mower-").tempfile_in(folder)?;
    temporaries.push(temporary.path().to_owned());
    Ok((Registration(temporary.path().to_owned()), temporary))
}

/// The file at the far end of any symbolic links, which need not exist yet.
fn link_target(path: &Path) -> Result<PathBuf> {
    /// As many as Linux follows.
    const MAX_LINKS: usize = 40;
    let mut end = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(next) = fs::read_link(&end) else {
            return Ok(end);
        };
        end = end.parent().unwrap_or(Path::new("")).join(next);
    }
    Err(ErrorKind::System.because(msg!("file-link-loop")))
}

/// Whether a path can only be a folder's, such as `out/` or `..`.
pub fn names_no_file(path: &Path) -> bool {
    let text = path.to_string_lossy();
    matches!(
        text.rsplit(std::path::is_separator).next(),
        None | Some("" | "." | "..")
    )
}

/// Refuses a file that the user may not write. Renaming over it would need only the right to write its folder.
fn check_writable(path: &Path, metadata: &fs::Metadata) -> Result<()> {
    if metadata.permissions().readonly() {
        return Err(ErrorKind::System.because(msg!("file-read-only")));
    }

    match fs::OpenOptions::new().write(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => Err(failed(&error)),
        _ => Ok(()),
    }
}

/// Gives `file` the group, owner and permissions of the `old` one, as far as the system allows. Only root may change
/// an owner, and some file systems keep none of the three. The content matters more, so a failure is ignored.
fn copy_access(old: &fs::Metadata, file: &fs::File) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, None, Some(old.gid()));
        let _ = fchown(file, Some(old.uid()), None);
    }
    let _ = file.set_permissions(old.permissions());
}

/// Whether a file system cannot sync at all, as a network share on macOS cannot. The file is still written.
fn is_sync_unsupported(error: &io::Error) -> bool {
    /// ENOTTY and ENOTSUP on macOS, which have no `ErrorKind`.
    const NO_FULL_SYNC: [Option<i32>; 2] = [Some(25), Some(45)];

    matches!(
        error.kind(),
        io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput
    ) || (cfg!(target_os = "macos") && NO_FULL_SYNC.contains(&error.raw_os_error()))
}

/// An open file that is being filled.
pub type Destination = BufWriter<fs::File>;

impl ProofSink for Destination {
    fn restart(&mut self) -> Result<()> {
        let emptied = self.rewind().and_then(|()| self.get_ref().set_len(0));
        emptied.map_err(|error| failed(&error))
    }

    fn append(&mut self, text: &str) -> Result<()> {
        write_all(self, text)
    }
}

/// A new file beside the one that it is to replace. Dropping it leaves the old one as it was.
pub struct TemporaryFile {
    pub out: Destination,
    temporary: TempPath,
    _registration: Registration,
    /// The path as it was given, and the file that it leads to.
    path: PathBuf,
    target: PathBuf,
    /// That of the file that it replaces.
    old: Option<fs::Metadata>,
}

impl TemporaryFile {
    pub fn begin(path: &Path) -> Result<Self> {
        Self::beside(path).map_err(|error| error.while_writing(path))
    }

    fn beside(path: &Path) -> Result<Self> {
        if names_no_file(path) {
            return Err(ErrorKind::System.because(msg!("file-needs-name")));
        }

        let target = link_target(path)?;
        let old = fs::metadata(&target).ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return Err(ErrorKind::System.because(msg!("file-is-device")));
        }
        if let Some(old) = &old {
            check_writable(&target, old)?;
        }

        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let (listed, file) = new_temporary(folder).map_err(|error| failed(&error))?;
        let (file, temporary) = file.into_parts();
        Ok(Self {
            out: BufWriter::new(file),
            temporary,
            _registration: listed,
            path: path.to_owned(),
            target,
            old,
        })
    }

    /// If the temporary file was `filled` without an error, puts it in its place once it is safely on disk.
    pub fn finish<T>(self, filled: Result<T>) -> Result<T> {
        let path = self.path.clone();
        let result = filled.and_then(|value| self.rename().map(|()| value));
        result.map_err(|error| error.while_writing(&path))
    }

    fn rename(self) -> Result<()> {
        let file = self
            .out
            .into_inner()
            .map_err(|error| failed(error.error()))?;

        if let Some(old) = &self.old {
            copy_access(old, &file);
        }
        if let Err(error) = file.sync_all()
            && !is_sync_unsupported(&error)
        {
            return Err(failed(&error));
        }

        self.temporary.persist(&self.target).map_err(|failure| {
            // Windows denies access to a file that a viewer has open. The temporary file shows that the folder can be
            // written, and a read-only file was refused before.
            if cfg!(windows) && failure.error.kind() == io::ErrorKind::PermissionDenied {
                ErrorKind::System.because(OPEN_ELSEWHERE)
            } else {
                failed(&failure.error)
            }
        })
    }
}
