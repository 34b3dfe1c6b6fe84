//! The user's own colours, which take the place of those of the style.

use super::{Choice, Value};
use crate::error::{ErrorKind, Result, quoted};
use crate::message::{Message, msg};

/// What a colour is used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorRole {
    Mown,
    Missed,
    Orbit,
    Accent,
    Measure,
}

impl Choice for ColorRole {
    const NOUN: Message = msg!("noun-color");
    const ALL: &'static [(Self, &'static str, Message)] = &[
        (Self::Mown, "mown", msg!("layer-label-covered")),
        (Self::Missed, "missed", msg!("layer-label-uncovered")),
        (Self::Orbit, "orbit", msg!("layer-label-orbit")),
        (Self::Accent, "accent", msg!("color-label-accent")),
        (Self::Measure, "measure", msg!("color-label-measure")),
    ];
}

/// Red, green and blue for each role that does not keep the style's colour.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OwnColors([Option<[u8; 3]>; 5]);

/// A colour as in `#D55E00`.
pub fn hex_code([red, green, blue]: [u8; 3]) -> String {
    format!("#{red:02X}{green:02X}{blue:02X}")
}

/// Reads six or three hex digits, with or without a `#` before them.
pub(super) fn read_hex(text: &str) -> Option<[u8; 3]> {
    let digits = text.strip_prefix('#').unwrap_or(text).chars();
    let digits: Vec<u8> = digits
        .map(|digit| digit.to_digit(16).map(|value| value as u8))
        .collect::<Option<_>>()?;

    match digits[..] {
        [red, green, blue] => Some([red, green, blue].map(|digit| 17 * digit)),
        [_, _, _, _, _, _] => Some([0, 2, 4].map(|at| 16 * digits[at] + digits[at + 1])),
        _ => None,
    }
}

impl OwnColors {
    pub fn get(self, role: ColorRole) -> Option<[u8; 3]> {
        self.0[role as usize]
    }

    pub fn set(&mut self, role: ColorRole, color: Option<[u8; 3]>) {
        self.0[role as usize] = color;
    }

    pub fn is_empty(self) -> bool {
        self == Self::default()
    }

    /// Reads `ROLE=CODE`, or several of those, over these colours. No code gives a role the style's colour again, and no
    /// text at all does that for every role.
    pub(super) fn changed(mut self, text: &str) -> Result<Self> {
        if text.trim().is_empty() {
            return Ok(Self::default());
        }

        for pair in text.split(['&', ';']) {
            let (name, code) = pair.split_once('=').ok_or_else(|| {
                ErrorKind::Invalid.because(msg!("color-not-a-pair", text = quoted(pair)))
            })?;
            let role = ColorRole::read(name)?;

            let color = read_hex(code.trim());
            if color.is_none() && !code.trim().is_empty() {
                let reason = msg!("color-not-a-code", name = role.name(), text = quoted(code));
                return Err(ErrorKind::Invalid.because(reason));
            }
            self.set(role, color);
        }
        Ok(self)
    }

    pub(super) fn written(self) -> Option<Value> {
        let entries = ColorRole::ALL
            .iter()
            .filter_map(|(role, name, _)| Some((*name, Value::Text(hex_code(self.get(*role)?)))));
        (!self.is_empty()).then(|| Value::Table(entries.collect()))
    }
}
