//! Settings by name. Flags, fields and documents all change a document through here.

use super::choices::nearest;
use super::{Animation, Caption, Choice, Document, Layers, Style, View, Width, zoom};
use crate::error::{Error, Result, quoted};
use crate::model::{MAX_TERM, Slope, number};

/// Every key, in the order they are applied: the view comes before the zoom that it would reset.
pub const KEYS: [&str; 22] = [
    "version",
    "a",
    "p",
    "q",
    "r",
    "slope",
    "segments",
    "view",
    "zoom",
    "layers",
    "style",
    "progress",
    "mirrors",
    "size",
    "dpi",
    "caption",
    "legend",
    "axes",
    "transparent",
    "bare",
    "animate",
    "frames",
];

fn unknown(key: &str) -> Error {
    let meant = match key {
        "radius" | "blade" => Some("r"),
        "start" => Some("a"),
        "width" => Some("size"),
        _ => nearest(key, KEYS.into_iter()),
    };
    let hint = meant.map_or_else(
        || format!("the keys are {}", KEYS.join(", ")),
        |meant| format!("did you mean \"{meant}\"?"),
    );
    Error::new(format!("there is no setting {}; {hint}", quoted(key)))
}

/// The key that `text` names, in any letter case.
pub fn canonical(text: &str) -> Result<&'static str> {
    let word = text.trim_matches(number::is_blank).to_lowercase();
    KEYS.into_iter().find(|key| *key == word).ok_or_else(|| unknown(&word))
}

pub fn check_version(text: &str) -> Result<()> {
    match number::read_whole("version", text, 1, u64::MAX)? {
        super::VERSION => Ok(()),
        newer => Err(Error::new(format!(
            "this document is version {newer}, from a newer billiard-mower; this one reads version {}, so upgrade it to open the file",
            super::VERSION
        ))),
    }
}

pub fn switch(key: &str, text: &str) -> Result<bool> {
    match text.trim().to_lowercase().as_str() {
        "true" | "yes" | "on" => Ok(true),
        "false" | "no" | "off" => Ok(false),
        _ => Err(number::refuse(key, text, "it must be true or false")),
    }
}

/// The two whole numbers that `slope` was written with in `text`, so that 6/4 stays unreduced.
///
/// They count only if they have the slope's value: 1/2*3 is 3/2, and not 1 over 2*3.
fn terms_as_typed(text: &str, slope: Slope) -> Option<(u64, u64)> {
    let (p, q) = text.split_once('/')?;
    let p = number::read_whole("p", p, 0, MAX_TERM).ok()?;
    let q = number::read_whole("q", q, 0, MAX_TERM).ok()?;
    (Slope::new(p, q) == Ok(slope)).then_some((p, q))
}

impl Document {
    /// Changes settings, each given as a document key and its value as a user would type it.
    ///
    /// # Errors
    /// If a key is unknown or a value is refused. The document is then left as it was.
    pub fn set(&mut self, settings: &[(&str, &str)]) -> Result<()> {
        let named = settings.iter().map(|(key, text)| Ok((canonical(key)?, *text, None)));
        self.apply(named.collect::<Result<_>>()?)
    }

    /// Applies (key, text, line number) entries, all or none.
    pub(super) fn apply(&mut self, mut entries: Vec<(&str, &str, Option<usize>)>) -> Result<()> {
        entries.sort_by_key(|entry| KEYS.iter().position(|key| *key == entry.0));
        let mut changed = self.clone();
        for (key, text, line) in entries {
            changed.set_one(key, text).map_err(|error| match line {
                Some(line) => error.within(format!("line {line}")),
                None => error,
            })?;
        }
        Slope::new(changed.p, changed.q)?;
        *self = changed;
        Ok(())
    }

    fn set_one(&mut self, key: &str, text: &str) -> Result<()> {
        match key {
            "version" => check_version(text)?,
            "a" => self.start = text.parse()?,
            "p" => (self.p, self.irrational) = (number::read_whole(key, text, 0, MAX_TERM)?, None),
            "q" => (self.q, self.irrational) = (number::read_whole(key, text, 0, MAX_TERM)?, None),
            "r" => self.radius = text.parse()?,
            "slope" => {
                let slope: Slope = text.parse()?;
                match terms_as_typed(text, slope).or(slope.fraction()) {
                    Some((p, q)) => self.set_fraction(p, q),
                    None => self.irrational = Some(slope),
                }
            }
            "segments" if text.trim().eq_ignore_ascii_case("all") => self.segments = None,
            "segments" => self.segments = Some(number::read_whole(key, text, 1, MAX_TERM)?),
            "view" => self.set_view(View::read(text)?),
            "zoom" => self.zoom = zoom::read(text)?,
            "layers" => self.layers = Layers::read(text)?,
            "style" => self.style = Style::read(text)?,
            "progress" => self.progress = Some(number::read_float(key, text, 0.0, 1.0)?),
            "mirrors" => self.mirrors = switch(key, text)?,
            "size" => self.output.width = Some(Width::read(text)?),
            "dpi" => self.output.dpi = number::read_whole(key, text, 24, 4800)? as u32,
            "caption" => self.output.caption = Caption::read(text)?,
            "legend" => self.output.legend = switch(key, text)?,
            "axes" => self.output.axes = switch(key, text)?,
            "transparent" => self.output.transparent = switch(key, text)?,
            "bare" => self.output.bare = switch(key, text)?,
            "animate" => self.output.animation = Some(Animation::read(text)?),
            "frames" => self.output.frames = number::read_whole(key, text, 2, 10_000)? as u32,
            _ => return Err(unknown(key)),
        }
        Ok(())
    }
}
