//! A message written out, as runs of words and formulas.

use super::catalogue::{self, PLACEHOLDERS};
use super::{Argument, Message, Source};

/// Whether a run of a message is words or a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpanKind {
    Words,
    Math,
}

/// The runs of a message so far, as it is written out.
#[derive(Default)]
struct SpanWriter {
    spans: Vec<(SpanKind, String)>,
    /// Whether a `$` has opened a formula, which is then the last span.
    is_in_formula: bool,
}

impl Message {
    pub fn spans(&self) -> Vec<(SpanKind, String)> {
        let mut writer = SpanWriter::default();
        writer.write(self);
        writer.spans
    }
}

impl SpanWriter {
    fn write(&mut self, message: &Message) {
        match &message.0 {
            Source::Empty => {}
            Source::Verbatim(text) => self.push(SpanKind::Words, text),
            Source::Math(formula) => self.push(SpanKind::Math, formula),
            Source::Catalogue(id, arguments) => {
                self.write_template(&catalogue::template(id, arguments), arguments);
            }
            Source::Capitalised(clause) => {
                let mut spans = clause.spans();
                if let Some((SpanKind::Words, words)) = spans.first_mut()
                    && let Some(first) = words.chars().next()
                {
                    words.replace_range(..first.len_utf8(), &first.to_uppercase().to_string());
                }
                for (kind, text) in spans {
                    self.push(kind, &text);
                }
            }
        }
    }

    fn write_template(&mut self, mut rest: &str, arguments: &[(&str, Argument)]) {
        // Each placeholder is one character, and they are consecutive.
        let placeholders = '\u{e000}'..='\u{e005}';
        while let Some(at) = rest.find(|c| c == '$' || placeholders.contains(&c)) {
            self.push(SpanKind::Words, &rest[..at]);
            rest = &rest[at..];

            if let Some(after) = rest.strip_prefix("$$") {
                self.push(SpanKind::Words, "$");
                rest = after;
            } else if let Some(after) = rest.strip_prefix('$') {
                self.is_in_formula ^= true;
                if self.is_in_formula {
                    self.spans.push((SpanKind::Math, String::new()));
                }
                rest = after;
            } else {
                let mut given = PLACEHOLDERS.iter().zip(arguments);
                if let Some((_, (_, Argument::Message(nested)))) =
                    given.find(|(placeholder, _)| rest.starts_with(**placeholder))
                {
                    self.write(nested);
                }
                rest = &rest[placeholders.start().len_utf8()..];
            }
        }
        self.push(SpanKind::Words, rest);
    }

    /// Inside a formula, all text joins that formula.
    fn push(&mut self, kind: SpanKind, text: &str) {
        match self.spans.last_mut() {
            _ if text.is_empty() => {}
            Some((_, formula)) if self.is_in_formula => formula.push_str(text),
            Some((SpanKind::Words, words)) if kind == SpanKind::Words => words.push_str(text),
            _ => self.spans.push((kind, text.into())),
        }
    }
}
