//! Words that would be taken for FILE, though they are plainly something else.
//!
//! A file that exists is always FILE, whatever it is called.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::{Arg, Command};

use crate::document::bundled::Bundled;
use crate::document::{nearest, switch, zoom};
use crate::error::{Error, ErrorKind, Result, quoted};

/// The flag that `word` is, with no value attached. Every subcommand's flags count.
fn flag<'a>(program: &'a Command, word: &str) -> Option<&'a Arg> {
    let mut flags = program
        .get_subcommands()
        .chain([program])
        .flat_map(Command::get_arguments);
    flags.find(|flag| {
        let is_long = flag
            .get_long()
            .is_some_and(|long| word.strip_prefix("--") == Some(long));
        is_long
            || flag
                .get_short()
                .is_some_and(|short| word == format!("-{short}"))
    })
}

/// How many of the words after a flag are its values.
fn value_count(flag: &Arg) -> usize {
    match flag.get_num_args() {
        _ if flag.is_require_equals_set() => 0,
        Some(range) => range.max_values(),
        None => usize::from(flag.get_action().takes_values()),
    }
}

/// Whether one word gives all of a zoom: `worst`, four numbers or more, or nothing for the whole view.
fn is_whole_zoom(word: &OsStr) -> bool {
    let word = word.to_string_lossy();
    let parts = word.split(|c: char| c == ';' || c.is_whitespace());
    let count = parts.filter(|part| !part.is_empty()).count();
    count == 0 || count >= 4 || word.eq_ignore_ascii_case(zoom::WORST)
}

/// Whether a word has nothing of a file about it: no ending, no folder, and no file or bundled lesson of that name.
fn is_stray(word: &str) -> bool {
    let path = Path::new(word);
    !word.starts_with('-')
        && path.extension().is_none()
        && path.components().count() == 1
        && !path.exists()
        && Bundled::named(word).is_none()
}

/// The arguments as they were meant: `--legend false` joined, and a late subcommand moved forward.
pub fn as_meant(program: &Command, arguments: Vec<OsString>) -> Result<Vec<OsString>> {
    let commands: Vec<&str> = program
        .get_subcommands()
        .map(Command::get_name)
        .chain(["help"])
        .collect();
    let mut rest = arguments.into_iter().peekable();
    let mut meant: Vec<OsString> = rest.next().into_iter().collect();
    let mut has_command = false;
    // The flag just before this word, and where it stands.
    let mut before: Option<(&Arg, usize)> = None;

    while let Some(argument) = rest.next() {
        let word = argument.to_string_lossy().into_owned();
        let previous = before.take();
        let is_command = !has_command && commands.contains(&word.as_str());

        if word == "--" || (is_command && word == "help" && meant.len() == 1) {
            meant.push(argument);
            break;
        } else if let Some(flag) = flag(program, &word) {
            before = Some((flag, meant.len()));
            // Joined to its flag, a whole zoom in one word is not taken for the first of four numbers.
            if let Some(zoom) = rest.next_if(|next| value_count(flag) > 1 && is_whole_zoom(next)) {
                meant.push(format!("{word}={}", zoom.display()).into());
                before = None;
                continue;
            }
            meant.push(argument);
            meant.extend(rest.by_ref().take(value_count(flag)));
        } else if is_command && (meant.len() == 1 || !Path::new(&word).is_file()) {
            has_command = true;
            meant.insert(1, argument);
        } else if !is_stray(&word) {
            meant.push(argument);
        } else if let Some((_, at)) =
            previous.filter(|(flag, _)| flag.is_require_equals_set() && switch("", &word).is_ok())
        {
            meant[at].push(format!("={word}"));
        } else if !has_command
            && let Some(name) = nearest(&word.to_lowercase(), commands.iter().copied())
        {
            let word = quoted(&word);
            return Err(ErrorKind::Invalid.verbatim(format!(
                "there is no command or file {word}; did you mean {name}?"
            )));
        } else if let Some((flag, at)) = previous {
            return Err(left_over(flag, &meant[at..], &word));
        } else {
            meant.push(argument);
        }
    }

    meant.extend(rest);
    Ok(meant)
}

/// The error for a `word` that follows a flag and its values, which are `typed`.
fn left_over(flag: &Arg, typed: &[OsString], word: &str) -> Error {
    let name = typed[0].display();
    let advice = match typed {
        [_, value] => format!(
            "if it belongs to {name}, type {name} \"{} {word}\"",
            value.display()
        ),
        [_] if flag.is_require_equals_set() => format!("{name} takes only true or false"),
        [_] => format!("{name} takes no value"),
        _ => format!("{name} takes {} values", typed.len() - 1),
    };
    ErrorKind::Invalid.verbatim(format!(
        "there is no such file as {}; {advice}",
        quoted(word)
    ))
}
