//! Arguments in, text or files out.

mod args;
mod check;
mod export;
mod flags;
mod interrupt;
mod orbit;
mod output;
mod progress;
mod proof_output;
mod shortest;
mod stray_words;
mod verify;

#[cfg(test)]
mod tests;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::document::Document;
use crate::error::{ErrorKind, Result};
use args::{Arguments, CliCommand};
use output::{print, tell};

/// The exit status of `check` for a blade that does not cover.
const NOT_COVERED: u8 = 1;
/// The exit status for bad input or a failure.
const FAILED: u8 = 2;

/// Runs the program on its own arguments.
#[must_use]
pub fn main() -> ExitCode {
    // The packaged program has no console of its own, and joins that of packaging/windows/launcher.c.
    #[cfg(windows)]
    if std::env::var_os("BILLIARD_MOWER_CONSOLE").is_some() {
        let _ = winsafe::AttachConsole(winsafe::PidParent::Parent);
    }
    ExitCode::from(parse_and_run().unwrap_or_else(|error| {
        tell(&error);
        FAILED
    }))
}

fn parse_and_run() -> Result<u8> {
    let words = stray_words::as_meant(&Arguments::command(), std::env::args_os().collect())?;
    match Arguments::try_parse_from(words) {
        Ok(arguments) => run(arguments),
        Err(error) if error.use_stderr() => {
            Err(ErrorKind::Invalid
                .verbatim(error.to_string().trim_start_matches("error: ").trim_end()))
        }
        Err(help) => print(|out| write!(out, "{help}")).map(|()| 0),
    }
}

fn run(arguments: Arguments) -> Result<u8> {
    match arguments.command {
        Some(CliCommand::Check { settings, json }) => {
            return check::run(&settings.document()?, json);
        }
        Some(CliCommand::Orbit { settings, json }) => {
            orbit::run(&settings.document()?.orbit(), json)?;
        }
        Some(CliCommand::Shortest {
            lawn,
            radius,
            any,
            gap,
            effort,
            proof,
            json,
        }) => {
            let mut document = Document::default();
            document.set(&[
                ("lawn", &lawn),
                ("r", &radius),
                ("any", &any),
                ("gap", &gap),
                ("effort", &effort),
            ])?;
            shortest::run(&document, proof.as_deref(), json)?;
        }
        Some(CliCommand::Verify { file }) => return verify::run(&file),
        Some(CliCommand::Export { settings, output }) => {
            export::run(&settings.contents()?, &output)?;
        }
        #[cfg(not(feature = "gui"))]
        None => {
            let message = "this build has no window; use check, orbit, shortest, verify or export, or build \
                           it with the gui feature";
            return Err(ErrorKind::System.verbatim(message));
        }
        #[cfg(feature = "gui")]
        None => {
            use crate::document::Choice;
            use crate::message::Language;

            let settings = arguments.settings;
            let language = arguments
                .language
                .as_deref()
                .map(Language::read)
                .transpose()?;
            let contents = (!settings.is_empty())
                .then(|| settings.contents())
                .transpose()?;
            interrupt::watch();
            crate::app::launch(
                contents.as_ref(),
                settings.unchanged_file().as_deref(),
                language,
                arguments.renderer,
            )?;
        }
    }
    Ok(0)
}
