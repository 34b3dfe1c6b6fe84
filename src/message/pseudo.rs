//! A made-up language for tests of layout: English, with every message 40% longer.

use super::{Language, Locale};

/// Doubles letters, outside arguments and formulas, until `text` has grown by 40%.
fn lengthened(text: &str) -> String {
    let (mut depth, mut is_formula, mut owed) = (0, false, 0.0);
    let mut longer = String::new();
    for character in text.chars() {
        depth += i32::from(character == '{') - i32::from(character == '}');
        is_formula ^= character == '$' && depth == 0;
        longer.push(character);
        if depth == 0 && !is_formula {
            owed += 0.4;
            if owed >= 0.99 && character.is_alphabetic() {
                longer.extend(character.to_lowercase());
                owed -= 1.0;
            }
        }
    }
    longer
}

impl Locale {
    /// The bundled translations, and the made-up one.
    pub fn for_layout_tests() -> [Self; 4] {
        let mut source = String::new();
        for line in Language::English.source().lines() {
            let mark = if line.starts_with(' ') { "] " } else { " = " };
            match line.split_once(mark) {
                Some((key, text)) => source.extend([key, mark, &lengthened(text)]),
                None => source += line,
            }
            source.push('\n');
        }
        let (pseudo, _) = Self::with_own_catalogue("xx", &source).unwrap();
        [
            Language::Thai.into(),
            Language::Spanish.into(),
            Language::German.into(),
            pseudo,
        ]
    }
}

#[test]
fn it_is_longer_and_keeps_its_arguments() {
    assert_eq!(
        lengthened("abcdefghij { $n } $pa$"),
        "abccdeefghhijj { $n } $pa$"
    );
}
