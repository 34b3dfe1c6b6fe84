//! A Fluent catalogue, which chooses a message's wording from its counts and flags.

use std::borrow::Cow;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use unic_langid::LanguageIdentifier;

use super::{Argument, Language, Locale};

/// Fluent's numbers are floats, which hold every whole number up to this.
const MAX_EXACT_COUNT: u64 = 1 << 53;

/// What stands in a template for the first argument, the second and so on. They are private-use characters.
pub const PLACEHOLDERS: [&str; 6] = [
    "\u{e000}", "\u{e001}", "\u{e002}", "\u{e003}", "\u{e004}", "\u{e005}",
];

/// The messages of one language, parsed.
pub struct Catalogue(FluentBundle<FluentResource>);

impl Catalogue {
    /// `code` chooses the rules for plurals. An entry with a mistake is left out, so check the `source` first.
    pub fn new(code: &str, source: &str) -> Self {
        let language: LanguageIdentifier = code.parse().unwrap_or_default();
        let mut bundle = FluentBundle::new_concurrent(vec![language]);
        // The fonts have no glyphs for the direction marks that Fluent would put round each argument.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(|value, _| match value {
            FluentValue::Number(count) => Some(grouped(count.value as u64)),
            _ => None,
        }));
        let resource =
            FluentResource::try_new(source.into()).unwrap_or_else(|(partial, _)| partial);
        bundle.add_resource_overriding(resource);
        Self(bundle)
    }

    pub fn code(&self) -> String {
        self.0
            .locales
            .first()
            .map(ToString::to_string)
            .unwrap_or_default()
    }

    fn template(&'static self, id: &str, values: &FluentArgs<'_>) -> Option<Cow<'static, str>> {
        let pattern = self.0.get_message(id)?.value()?;
        let mut errors = Vec::new();
        let text = self.0.format_pattern(pattern, Some(values), &mut errors);
        debug_assert!(errors.is_empty(), "{id}: {errors:?}");
        Some(text)
    }
}

/// A count with its thousands apart. English has commas there. Other languages have a narrow space, which cannot be
/// taken for a decimal comma.
pub fn grouped(count: u64) -> String {
    let locale = Locale::current();
    let separator = if locale.language == Language::English && locale.own.is_none() {
        ','
    } else {
        '\u{202f}'
    };
    match count {
        0..1000 => count.to_string(),
        _ => format!("{}{separator}{:03}", grouped(count / 1000), count % 1000),
    }
}

/// The text for a message in the thread's locale, or else in English, with its counts filled in.
///
/// A nested message is left as one of the [`PLACEHOLDERS`], so that it is never mistaken for the catalogue's markup.
pub fn template(id: &'static str, arguments: &[(&'static str, Argument)]) -> Cow<'static, str> {
    let mut values = FluentArgs::with_capacity(arguments.len());
    for ((name, argument), placeholder) in arguments.iter().zip(PLACEHOLDERS) {
        let value: FluentValue<'_> = match *argument {
            Argument::Count(count) if count <= MAX_EXACT_COUNT => count.into(),
            // As text it keeps all its digits, and takes the default plural form.
            Argument::Count(count) => grouped(count).into(),
            Argument::Flag(flag) => if flag { "yes" } else { "no" }.into(),
            Argument::Message(_) => placeholder.into(),
        };
        values.set(*name, value);
    }
    let locale = Locale::current();
    let bundled = [locale.language, Language::English]
        .into_iter()
        .map(Language::catalogue);
    let mut catalogues = locale.own.into_iter().chain(bundled);
    catalogues
        .find_map(|catalogue| catalogue.template(id, &values))
        .unwrap_or(id.into())
}
