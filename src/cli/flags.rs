//! The settings as flags, made from their one table.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, value_parser};

use crate::document::bundled::Bundled;
use crate::document::lesson::Lesson;
use crate::document::{Choice, Contents, Document, Form, Group, SETTINGS, Setting, Value};
use crate::error::{ErrorKind, Result};
use crate::message::{Language, Message};
use crate::model::number::read_whole;

/// The ids of the two arguments that are not settings.
const FILE: &str = "FILE";
const STEP: &str = "step";

/// A file, and the flags that override it. Only an export takes the flags `OF_FIGURES`.
pub struct Settings<const OF_FIGURES: bool = false> {
    file: Option<PathBuf>,
    step: Option<String>,
    flags: Vec<(&'static str, String)>,
}

fn help(setting: &Setting, defaults: &Document) -> String {
    let names = match setting.form {
        Form::Names(_, names) | Form::Pairs(_, names) => format!(" {}", names().join(", ")),
        _ => String::new(),
    };
    let default = match (setting.write)(defaults) {
        None | Some(Value::List(_)) => String::new(),
        Some(value) => format!(" [default: {}]", value.typed()),
    };
    format!("{}{names}{default}", setting.help)
}

fn flag(setting: &Setting, defaults: &Document) -> Arg {
    let section = if setting.group == Group::Figure {
        "Figure"
    } else {
        "Settings"
    };

    let flag = Arg::new(setting.key)
        .help(help(setting, defaults))
        .help_heading(section)
        .action(ArgAction::Set);
    let flag = match setting.key.as_bytes() {
        [letter] => flag.short(char::from(*letter)),
        b"color" => flag.long(setting.key).visible_alias("colour"),
        _ => flag.long(setting.key),
    };

    match setting.form {
        // A negative number reaches its reader, which says better than clap what is wrong with it.
        Form::Word(name) => flag.value_name(name).allow_hyphen_values(true),
        Form::Names(name, _) => flag.value_name(name),
        Form::Rectangle => flag
            .num_args(1..=4)
            .value_names(["X0", "Y0", "X1", "Y1"])
            .allow_hyphen_values(true),
        Form::Pairs(name, _) => flag.value_name(name).action(ArgAction::Append),
        Form::Line(name) => flag
            .value_name(name)
            .action(ArgAction::Append)
            .allow_hyphen_values(true),
        Form::Switch => flag
            .value_name("BOOL")
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("true"),
    }
}

impl<const OF_FIGURES: bool> Settings<OF_FIGURES> {
    fn offered() -> impl Iterator<Item = &'static Setting> {
        SETTINGS
            .iter()
            .filter(|setting| OF_FIGURES || setting.group != Group::Figure)
    }

    pub fn is_empty(&self) -> bool {
        self.file.is_none() && self.step.is_none() && self.flags.is_empty()
    }

    /// The file that the contents are, if no flag has changed them.
    pub fn unchanged_file(&self) -> Option<PathBuf> {
        let is_unchanged = self.flags.is_empty() && self.step.is_none() && self.bundled().is_none();
        if is_unchanged {
            self.file.clone()
        } else {
            None
        }
    }

    /// The document, or a lesson's first step.
    pub fn document(&self) -> Result<Document> {
        self.contents().map(Contents::into_document)
    }

    /// The bundled lesson that FILE names, unless there is a file of that name.
    fn bundled(&self) -> Option<Bundled> {
        let file = self.file.as_ref().filter(|file| !file.is_file())?;
        Bundled::named(file.to_str()?)
    }

    /// What FILE holds, and a notice if something had to be assumed. A bundled lesson, or an unchanged copy of one,
    /// has its texts in the language that is asked for.
    fn opened(&self) -> Result<(Contents, Option<Message>)> {
        let (contents, notice) = match (self.bundled(), &self.file) {
            (Some(bundled), _) => (Contents::Lesson(Lesson::clone(&bundled.lesson())), None),
            (None, Some(file)) => Contents::open_noting(file)?,
            (None, None) => Default::default(),
        };

        if let Contents::Lesson(lesson) = &contents
            && let Some((_, code)) = self.flags.iter().find(|(key, _)| *key == "language")
            && let Some(bundled) = Bundled::of(lesson)
        {
            let translated = bundled.lesson_in(Language::read(code)?);
            return Ok((Contents::Lesson(Lesson::clone(&translated)), notice));
        }
        Ok((contents, notice))
    }

    pub fn contents(&self) -> Result<Contents> {
        let (mut contents, notice) = self.opened()?;

        if let Some(step) = &self.step {
            let number = read_whole(STEP, step, 1, u64::MAX)?;
            let lesson = contents.into_lesson();
            let count = lesson.steps.len();
            if number > count as u64 {
                return Err(ErrorKind::Invalid.verbatim(format!(
                    "there is no step {number}; the last is step {count}"
                )));
            }
            contents = lesson.document(number as usize - 1).into();
        }

        let flags: Vec<(&str, &str)> = self
            .flags
            .iter()
            .map(|(key, text)| (*key, text.as_str()))
            .collect();
        match &mut contents {
            Contents::Document(document) => document.set(&flags)?,
            Contents::Lesson(lesson) => lesson.set(&flags)?,
        }

        if let Some(notice) = notice {
            super::output::tell(&notice);
        }
        Ok(contents)
    }
}

impl<const OF_FIGURES: bool> Args for Settings<OF_FIGURES> {
    fn augment_args(command: Command) -> Command {
        let file = Arg::new(FILE)
            .value_parser(value_parser!(PathBuf))
            .help("A TOML document or lesson, a PNG or SVG that this program exported, or tour, exercises or gallery; flags override it")
            .help_heading(None);
        let step = Arg::new(STEP)
            .long(STEP)
            .value_name("N")
            .allow_hyphen_values(true)
            .help("Only this step of a lesson, counted from 1, as a plain document")
            .help_heading(None);
        // A document may hold both a slope and its terms, but typing both is a mistake.
        let whole_or_terms = |flag: Arg| match flag.get_id().as_str() {
            "slope" => flag.conflicts_with_all(["p", "q"]),
            "heading" => flag.conflicts_with_all(["p", "q", "slope"]),
            _ => flag,
        };
        let defaults = Document::default();
        let flags = Self::offered().map(|setting| flag(setting, &defaults));
        command.args([file, step]).args(flags.map(whole_or_terms))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<const OF_FIGURES: bool> FromArgMatches for Settings<OF_FIGURES> {
    fn from_arg_matches(matches: &ArgMatches) -> std::result::Result<Self, clap::Error> {
        let given = |setting: &Setting| {
            let words = matches.get_many::<String>(setting.key)?.map(String::as_str);
            let divider = setting.form.repeat_divider().unwrap_or(";");
            Some((setting.key, words.collect::<Vec<_>>().join(divider)))
        };
        Ok(Self {
            file: matches.get_one(FILE).cloned(),
            step: matches.get_one(STEP).cloned(),
            flags: Self::offered().filter_map(given).collect(),
        })
    }

    fn update_from_arg_matches(
        &mut self,
        matches: &ArgMatches,
    ) -> std::result::Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
