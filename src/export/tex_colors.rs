//! The colours of a `TikZ` picture, by names that say what they are for.

use std::fmt::Write;

use crate::figure::{Color, Palette};

/// The names of `Palette::all`, in its order.
const NAMES: [&str; 10] = [
    "mowerPaper",
    "mowerMown",
    "mowerMissed",
    "mowerGrass",
    "mowerInk",
    "mowerOrbit",
    "mowerStart",
    "mowerMeasure",
    "mowerAxes",
    "mowerGrid",
];

/// The colours that a picture has used so far.
pub struct Colors {
    palette: [Color; 10],
    /// Colours that are no mix of two of those.
    others: Vec<[u8; 3]>,
}

fn rgb(Color([r, g, b, _]): Color) -> [u8; 3] {
    [r, g, b]
}

impl Colors {
    pub fn new(palette: &Palette) -> Self {
        Self {
            palette: palette.all(),
            others: Vec::new(),
        }
    }

    /// A tint is written as a mix of named colours, so that it follows a change to those.
    pub fn name(&mut self, color: Color) -> String {
        let named = || NAMES.into_iter().zip(self.palette);
        if let Some((name, _)) = named().find(|(_, own)| rgb(*own) == rgb(color)) {
            return name.into();
        }

        for ((base, from), (added, to)) in
            named().flat_map(|base| named().map(move |added| (base, added)))
        {
            if let Some(percent) = (1..100)
                .find(|percent| rgb(from.mix(to, f64::from(*percent) / 100.0)) == rgb(color))
            {
                return format!("{added}!{percent}!{base}");
            }
        }

        // Any other colour gets a name of its own.
        let index = self
            .others
            .iter()
            .position(|other| *other == rgb(color))
            .unwrap_or_else(|| {
                self.others.push(rgb(color));
                self.others.len() - 1
            });
        format!("mowerTone{}", index + 1)
    }

    /// The definitions of the names that `body` uses.
    pub fn definitions(&self, body: &str) -> String {
        let named = NAMES
            .map(String::from)
            .into_iter()
            .zip(self.palette.map(rgb));
        let others = (1..)
            .map(|number| format!("mowerTone{number}"))
            .zip(self.others.iter().copied());
        let mut text = String::new();
        for (name, [r, g, b]) in named.chain(others).filter(|(name, _)| body.contains(name)) {
            let _ = writeln!(
                text,
                "\\definecolor{{{name}}}{{HTML}}{{{r:02X}{g:02X}{b:02X}}}"
            );
        }
        text
    }
}
