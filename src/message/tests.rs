//! The catalogue against the code that uses it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

use super::catalogue::PLACEHOLDERS;
use super::translation::usages;
use super::{Language, Locale, Message, SpanKind, math, msg};

/// A message's id and the names of its arguments.
type Signature = (String, BTreeSet<String>);

fn defined(catalogue: &str) -> BTreeMap<String, BTreeSet<String>> {
    let messages = usages(catalogue).unwrap().into_iter();
    messages
        .map(|(id, (_, usage))| (id.into(), usage.variables))
        .collect()
}

/// Finds each `msg!` in some Rust, whichever platform it is built for.
fn collect_uses(code: TokenStream, uses: &mut Vec<Signature>) {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            continue;
        };
        let inside: Vec<TokenTree> = group.stream().into_iter().collect();
        if let [.., TokenTree::Ident(name), TokenTree::Punct(_)] = &tokens[..index]
            && name == "msg"
            && let Some(TokenTree::Literal(id)) = inside.first()
        {
            let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ',');
            let arguments = inside.split(is_comma).skip(1).filter_map(<[_]>::first);
            uses.push((
                id.to_string().replace('"', ""),
                arguments.map(ToString::to_string).collect(),
            ));
        }
        collect_uses(group.stream(), uses);
    }
}

fn source_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let paths = paths.filter(|path| path.file_stem().unwrap() != "tests");
    paths
        .flat_map(|path| {
            if path.is_dir() {
                source_files(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

fn mismatches(catalogue: &str, uses: &[Signature]) -> Vec<String> {
    let messages = defined(catalogue);
    let wrong =
        uses.iter()
            .filter_map(|(id, given)| match messages.get(id) {
                None => Some(format!("{id} is missing")),
                Some(needed) if needed != given => {
                    Some(format!("{id} needs {needed:?}, and is given {given:?}"))
                }
                Some(needed) => (needed.len() > PLACEHOLDERS.len())
                    .then(|| format!("{id} has too many arguments")),
            });
    let unused = messages
        .keys()
        .filter(|id| uses.iter().all(|(used, _)| used != *id));
    wrong
        .chain(unused.map(|id| format!("{id} is unused")))
        .collect()
}

#[test]
fn the_code_and_the_catalogue_have_the_same_messages_and_arguments() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut uses = Vec::new();
    for file in source_files(&root.join("src")) {
        collect_uses(
            fs::read_to_string(file).unwrap().parse().unwrap(),
            &mut uses,
        );
    }
    // The web page's scripts name a message as @message-id@, which is filled in when the page is assembled.
    for file in source_files(&root.join("packaging/web")) {
        let text = fs::read_to_string(file).unwrap_or_default();
        let ids = text.split('@').filter(|part| {
            part.contains('-') && part.chars().all(|c| c.is_ascii_lowercase() || c == '-')
        });
        uses.extend(ids.map(|id| (id.into(), BTreeSet::new())));
    }
    assert_eq!(mismatches(Language::English.source(), &uses), [""; 0]);
}

#[test]
fn each_kind_of_mismatch_is_found() {
    let mut uses = Vec::new();
    let code = r#"f(msg!("gone"), [msg!("few", x)], msg!("many", x = g(1, 2), y))"#;
    collect_uses(code.parse().unwrap(), &mut uses);
    let catalogue = "few = { $x } { $y }\nmany = { $x }\nspare = Hello\n";
    assert_eq!(
        mismatches(catalogue, &uses),
        [
            "gone is missing",
            r#"few needs {"x", "y"}, and is given {"x"}"#,
            r#"many needs {"x"}, and is given {"x", "y"}"#,
            "spare is unused"
        ]
    );
}

#[test]
fn an_argument_is_never_read_as_markup() {
    let typed = "$x$ { $first } \u{e001} $$";
    let message = Message::paragraph([Message::verbatim(typed), math("y")]);
    assert_eq!(
        message.spans(),
        [
            (SpanKind::Words, format!("{typed} ")),
            (SpanKind::Math, "y".into())
        ]
    );
}

#[test]
fn a_count_chooses_its_plural_and_keeps_every_digit() {
    let steps = |count: u64| msg!("count-steps", count).to_string();
    assert_eq!(
        [0, 1, 1234].map(steps),
        ["0 steps", "1 step", "1,234 steps"]
    );
    assert_eq!(
        steps(1_000_000_000_000_000_001),
        "1,000,000,000,000,000,001 steps"
    );
}

#[test]
fn a_sentence_gets_a_capital_unless_it_starts_with_a_formula() {
    let sentence = |first| {
        Message::and_list(vec![first, math("q"), math("r")])
            .into_sentence()
            .to_string()
    };
    assert_eq!(sentence(Message::verbatim("é")), "É, q and r.");
    assert_eq!(sentence(math("p")), "p, q and r.");
}

#[test]
fn every_translation_has_every_message_with_the_same_arguments_and_formulas() {
    let english = usages(Language::English.source()).unwrap();
    let mut faults = Vec::new();
    for language in Language::EVERY {
        let own = usages(language.source()).unwrap();
        for id in english.keys().chain(own.keys()) {
            let [own, original] =
                [&own, &english].map(|messages| messages.get(id).map(|(_, usage)| usage));
            if own != original {
                faults.push(format!("{}: {id}: {own:?}", language.code()));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn other_languages_have_their_own_words_and_no_comma_between_thousands() {
    let said = |language: Language| {
        crate::steps::at_once(async |_| {
            Locale::from(language)
                .during(async { msg!("count-steps", count = 12_000_u64).to_string() })
                .await
        })
    };
    assert_eq!(said(Language::German), "12\u{202f}000 Schritte");
    assert_eq!(said(Language::English), "12,000 steps");
    assert_eq!(Locale::current().language, Language::English);
}

#[test]
fn a_users_catalogue_falls_back_and_its_mistakes_are_named_with_their_lines() {
    for (name, rest) in [("fr", "Next"), ("de-mine", "Weiter")] {
        let (locale, [count, _]) =
            Locale::with_own_catalogue(name, "present-check = Vérifier\r\n").unwrap();
        locale.set();
        let said = [msg!("present-check"), msg!("present-next")].map(|message| message.to_string());
        assert_eq!((count, said), (1, ["Vérifier", rest].map(String::from)));
    }
    Locale::default().set();
    for (line, reason) in [
        ("present-next Weiter", "not valid Fluent"),
        ("present-next = { $a", "not valid Fluent"),
        (
            &format!("present-next = {}", "{".repeat(100_000)),
            "not valid Fluent",
        ),
        ("present-next = { \"\\uA0»\" }", "not valid Fluent"),
        ("present-next = { \"\\U0000A»\" }", "not valid Fluent"),
        ("present-next = { \"\\»\" }", "not valid Fluent"),
        ("present-nxet = Weiter", "no message called present-nxet"),
        ("present-place = { $schritt }", "no argument called schritt"),
        (
            "verdict-missed = Es fehlt etwas.",
            "leaves out its argument share",
        ),
        (
            "verdict-missed-so-far = { $segments ->\n [one] Eine\n *[other] { $share } { $segments }\n }",
            "leaves out its argument share",
        ),
        ("torus-covered = Ja.", "leaves out its argument has_mirrors"),
        ("present-next = $r", "no closing $"),
        ("present-next = { present-next }", "no argument"),
        ("present-next = $\\frac$", "not one of the program's"),
        ("present-check = Nochmal", "twice"),
    ] {
        let source = format!("# A note\npresent-check = Prüfen\n\n{line}\n");
        let (number, said) = Locale::with_own_catalogue("de", &source).err().unwrap();
        assert!(
            number == 4 && said.to_string().contains(reason),
            "{reason}: {number}: {said}"
        );
    }
}

#[test]
fn a_catalogue_that_names_no_language_corrects_the_current_one() {
    Locale::from(Language::German).set();
    for name in ["Korrektur", "neu", "2"] {
        let (locale, _) = Locale::with_own_catalogue(name, "present-check = Los").unwrap();
        locale.set();
        let said = [msg!("present-check"), msg!("present-next")].map(|message| message.to_string());
        assert_eq!(said, ["Los", "Weiter"], "{name}");
    }
    Locale::default().set();
}

#[test]
fn a_translation_of_an_earlier_release_still_opens() {
    let source = "page-needs-javascript = Il faut JavaScript.\nmenu-file = Fichier\n";
    let (_, [count, _]) = Locale::with_own_catalogue("fr", source).unwrap();
    assert_eq!(count, 1);
}
