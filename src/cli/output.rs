//! Writing to the terminal.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use crate::document::atomic;
use crate::error::Result;

/// JSON in ASCII, which no code page can damage. Any other character is inside a string.
pub fn ascii(json: &serde_json::Value) -> String {
    let mut text = String::new();
    for unit in json.to_string().encode_utf16() {
        match char::from_u32(unit.into()).filter(char::is_ascii) {
            Some(c) => text.push(c),
            None => text.extend(format!("\\u{unit:04x}").chars()),
        }
    }
    text
}

/// A line on standard error. If that is closed there is nobody left to tell.
pub fn tell(message: &dyn std::fmt::Display) {
    let _ = writeln!(io::stderr(), "billiard-mower: {message}");
}

/// Writes to standard output. A reader that stops early, as `head` does, is no failure.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            let cause = atomic::failed(&error);
            Err(cause
                .kind()
                .verbatim(format!("cannot write the output: {cause}")))
        }
        _ => Ok(()),
    }
}

/// Writes to standard error what would go to standard output, if that were free.
pub fn print_aside(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
    let _ = write(&mut io::stderr().lock());
}

/// Whether a file's name is `-`, which stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}
