//! Where `shortest --proof` writes: a file, or standard output.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek};
use std::path::Path;

use super::output::{is_standard_stream, print};
use crate::document::Document;
use crate::document::atomic::{Destination, TemporaryFile, failed};
use crate::error::{ErrorKind, Result};
use crate::export::Format;
use crate::model::proof::Theorem;

/// A proof that is being written. It reaches its place only once it is whole.
pub enum ProofOutput {
    File(Box<TemporaryFile>),
    /// A proof may have to start again, so it waits in a file with no name until it is whole.
    Standard(Destination),
}

impl ProofOutput {
    pub fn begin(path: &Path) -> Result<Self> {
        if is_standard_stream(path) {
            let file = tempfile::tempfile()
                .map_err(|error| failed(&error).while_writing(&std::env::temp_dir()))?;
            return Ok(Self::Standard(BufWriter::new(file)));
        }

        check_overwriting(path)?;
        Ok(Self::File(Box::new(TemporaryFile::begin(path)?)))
    }

    pub fn out(&mut self) -> &mut Destination {
        match self {
            Self::File(file) => &mut file.out,
            Self::Standard(file) => file,
        }
    }

    /// Delivers the proof, if it was `proved`.
    pub fn finish(self, proved: Result<Theorem>) -> Result<Theorem> {
        match self {
            Self::File(file) => file.finish(proved),
            Self::Standard(mut file) => {
                let theorem = proved?;
                file.rewind().map_err(|error| failed(&error))?;
                print(|out| io::copy(file.get_mut(), out).map(drop))?;
                Ok(theorem)
            }
        }
    }
}

/// Refuses to replace a lesson, a document or a figure with a proof. One with a mistake in it is known by its name.
fn check_overwriting(path: &Path) -> Result<()> {
    let Some(start) = first_bytes(path).filter(|start| !start.is_empty()) else {
        return Ok(());
    };
    if start.starts_with(b"billiard-mower proof") {
        return Ok(());
    }

    if Format::of_path(path).is_ok() || Document::open(path).is_ok() {
        return Err(ErrorKind::Invalid.verbatim(format!(
            "{} holds a lesson, a document or a figure, and the proof would replace it; choose another name, or delete the file first",
            path.display()
        )));
    }
    Ok(())
}

fn first_bytes(path: &Path) -> Option<Vec<u8>> {
    // Reading a pipe or a device might never end.
    let file = path.is_file().then(|| File::open(path))?.ok()?;
    let mut start = Vec::new();
    file.take(32).read_to_end(&mut start).ok()?;
    Some(start)
}
