//! Checking a translation against the English catalogue, and taking one up from a user's file.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, Resource, VariantKey,
};

use super::catalogue::Catalogue;
use super::{Language, Locale, Message, msg};

/// The ids of messages that have been removed, one to a line. A user's translation may still have them.
const RETIRED_IDS: &str = include_str!("../../assets/messages/retired.txt");

/// What a message uses, in all of its variants.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub variables: BTreeSet<String>,
    /// Those of them that no translation may drop.
    needed: BTreeSet<String>,
    /// With each argument written as `{name}`.
    pub formulas: BTreeSet<String>,
    /// Whether it has a formula that is not closed, or a part of Fluent that the program does not use.
    is_malformed: bool,
}

impl Usage {
    fn add(&mut self, pattern: &Pattern<&str>) {
        let mut text = String::new();
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { value } => text += value,
                PatternElement::Placeable {
                    expression: Expression::Inline(inline),
                } => text += &self.inline(inline),
                PatternElement::Placeable {
                    expression: Expression::Select { selector, variants },
                } => {
                    self.inline(selector);
                    for variant in variants {
                        self.add(&variant.value);
                    }
                }
            }
        }

        let text = text.replace("$$", "");
        self.is_malformed |= text.matches('$').count() % 2 == 1;
        self.formulas
            .extend(text.split('$').skip(1).step_by(2).map(String::from));
    }

    fn inline(&mut self, expression: &InlineExpression<&str>) -> String {
        match expression {
            InlineExpression::StringLiteral { value }
            | InlineExpression::NumberLiteral { value } => (*value).into(),
            InlineExpression::VariableReference { id } => {
                self.variables.insert(id.name.into());
                format!("{{{}}}", id.name)
            }
            _ => {
                self.is_malformed = true;
                String::new()
            }
        }
    }
}

/// The arguments that a pattern cannot do without: those that it prints in every variant, and the flags that choose
/// its wording. A count that chooses a plural may be a word in one variant, so it counts if any variant prints it.
fn needed_arguments(pattern: &Pattern<&str>) -> BTreeSet<String> {
    let name = |expression: &InlineExpression<&str>| match expression {
        InlineExpression::VariableReference { id } => Some(id.name.to_owned()),
        _ => None,
    };

    let mut needed = BTreeSet::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable {
                expression: Expression::Inline(inline),
            } => needed.extend(name(inline)),
            PatternElement::Placeable {
                expression: Expression::Select { selector, variants },
            } => {
                let in_each: Vec<_> = variants
                    .iter()
                    .map(|variant| needed_arguments(&variant.value))
                    .collect();
                let is_flag = variants.iter().any(|variant| {
                    matches!(variant.key, VariantKey::Identifier { name: "yes" | "no" })
                });
                needed.extend(name(selector).filter(|selector| {
                    is_flag || in_each.iter().any(|names| names.contains(selector))
                }));
                let in_all = in_each.into_iter().reduce(|all, names| &all & &names);
                needed.extend(in_all.into_iter().flatten());
            }
        }
    }
    needed
}

/// A mistake, with the number of its line.
pub type Mistake = (usize, Message);

/// The place of a `\u` or `\U` whose digits run into a character outside ASCII. Fluent's parser panics on that,
/// because its error quotes only the first byte of the character.
fn broken_escape(source: &str) -> Option<usize> {
    let mut backslashes = source.match_indices('\\').map(|(offset, _)| offset);
    backslashes.find(|offset| {
        let (digits, needed) = match source[offset + 1..].split_at_checked(1) {
            Some(("u", digits)) => (digits, 4),
            Some(("U", digits)) => (digits, 6),
            _ => return false,
        };
        let stray = digits.chars().take(needed).find(|c| !c.is_ascii_hexdigit());
        stray.is_some_and(|c| !c.is_ascii())
    })
}

/// Parses a catalogue. If that fails, the error is the offset in bytes at which it does.
fn parsed(source: &str) -> Result<Resource<&str>, usize> {
    /// Fluent's parser recurses at each brace, so it is given none that are nested deeper than this.
    const MAX_DEPTH: usize = 40;

    let mut depth = 0_usize;
    for (offset, byte) in source.bytes().enumerate() {
        depth = (depth + usize::from(byte == b'{')).saturating_sub(usize::from(byte == b'}'));
        if depth > MAX_DEPTH {
            return Err(offset);
        }
    }
    if let Some(offset) = broken_escape(source) {
        return Err(offset);
    }

    fluent_syntax::parser::parse(source).map_err(|(_, errors)| {
        errors
            .first()
            .map_or(0, |error| error.slice.as_ref().unwrap_or(&error.pos).start)
    })
}

/// The messages of a catalogue by their ids, each with its line.
pub fn usages(source: &str) -> Result<BTreeMap<&str, (usize, Usage)>, Mistake> {
    let resource = parsed(source).map_err(|offset| {
        let before = &source.as_bytes()[..offset.min(source.len())];
        (
            memchr::memchr_iter(b'\n', before).count() + 1,
            msg!("translation-syntax"),
        )
    })?;
    let mut messages = BTreeMap::new();
    let (mut line, mut counted_to) = (1, 0);
    for entry in &resource.body {
        let Entry::Message(message) = entry else {
            continue;
        };
        let id = message.id.name;

        // The id is a slice of the source, which gives its line.
        let offset = id.as_ptr().addr() - source.as_ptr().addr();
        line += source[counted_to..offset].matches('\n').count();
        counted_to = offset;
        let mut usage = Usage::default();
        if let Some(pattern) = &message.value {
            usage.add(pattern);
            usage.needed = needed_arguments(pattern);
        }
        if usage.is_malformed {
            return Err((line, msg!("translation-malformed", id)));
        }
        if messages.insert(id, (line, usage)).is_some() {
            return Err((line, msg!("translation-twice", id)));
        }
    }
    Ok(messages)
}

/// What is wrong with the `usage` of a translated message, if anything. `original` is that of the English one, and
/// `formulas` are all that the English catalogue has.
fn mistake_in(
    id: &str,
    usage: &Usage,
    original: Option<&Usage>,
    formulas: &BTreeSet<&String>,
) -> Option<Message> {
    let Some(original) = original else {
        return Some(msg!("translation-unknown-id", id));
    };
    if let Some(name) = usage.variables.difference(&original.variables).next() {
        return Some(msg!(
            "translation-unknown-argument",
            id,
            name = name.as_str()
        ));
    }
    if let Some(name) = original.needed.difference(&usage.needed).next() {
        return Some(msg!(
            "translation-dropped-argument",
            id,
            name = name.as_str()
        ));
    }

    let formula = usage
        .formulas
        .iter()
        .find(|formula| !formulas.contains(formula))?;
    Some(msg!(
        "translation-unknown-formula",
        formula = formula.as_str()
    ))
}

impl Locale {
    /// The locale with a user's catalogue, and how many messages that has and lacks. Its `name`, such as `th` or
    /// `fr-mine`, starts with the code of its language. If that is not a bundled one, the messages that it
    /// lacks stay in the thread's language.
    pub fn with_own_catalogue(name: &str, source: &str) -> Result<(Self, [usize; 2]), Mistake> {
        let english = usages(Language::English.source())?;
        let mut own = usages(source)?;
        own.retain(|id, _| !RETIRED_IDS.lines().any(|retired| retired == *id));

        let formulas: BTreeSet<&String> = english
            .values()
            .flat_map(|(_, usage)| &usage.formulas)
            .collect();
        let mistakes = own.iter().filter_map(|(id, (line, usage))| {
            let original = english.get(id).map(|(_, original)| original);
            Some((*line, mistake_in(id, usage, original, &formulas)?))
        });
        if let Some(first) = mistakes.min_by_key(|(line, _)| *line) {
            return Err(first);
        }

        // The code of the language is the start of the name.
        let code = name
            .split(|c: char| !c.is_ascii_alphabetic())
            .next()
            .unwrap_or_default()
            .to_lowercase();
        let current = Self::current().language;
        let code = if (2..=3).contains(&code.len()) {
            &code
        } else {
            current.code()
        };

        let locale = Self {
            language: Language::of_code(code).unwrap_or(current),
            // It is kept for good, since a job in the background may still be using it when the next one is opened.
            own: Some(Box::leak(Box::new(Catalogue::new(code, source)))),
        };
        Ok((locale, [own.len(), english.len() - own.len()]))
    }
}
