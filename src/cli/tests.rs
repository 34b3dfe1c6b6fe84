//! Every setting, through every route into a document and back out.

use clap::Parser;

use super::args::{Arguments, CliCommand};
use crate::document::{Document, Form, SETTINGS, Setting};
use crate::export::{Format, export};

/// Values that a setting may take. Each setting must take one that is not its default.
fn samples(setting: &Setting) -> Vec<&'static str> {
    match setting.form {
        Form::Word(_) => vec![
            "1/3",
            "37",
            "9.5pt",
            "3,5 cm",
            "12,5 x 8 ft",
            "sqrt(2)",
            "phi",
            "-x \"50%\" \\ & #=;+\n<é>",
            "",
        ],
        Form::Names(_, names) => names(),
        Form::Rectangle => vec!["-0.1;1/3;0.7;0.9"],
        Form::Line(_) => vec![
            "0.5 0.6",
            "cell 3 2 view lawn: $W_{3,2}$",
            "-1/3 1e-9 view torus part 2 offset 0.1 -0.25: a; b & \"c\": $\\nu$ #1.\n0 0: é]",
        ],
        Form::Switch => vec!["true", "false"],
        Form::Pairs(..) => vec![
            "missed=#D55E00&mown=eee",
            "a=1/16",
            "a=0.02; 1/32&r=0.05;0.06;",
            "p=0",
            "lawn=3 x 2 m&r=15 cm",
            "q=7&r=1/(2*sqrt(89))",
            "slope=6/4",
            "heading=13.5",
            "heading=45&lawn=3x2",
            "slope=phi&segments=all",
            "view=cell&zoom=&layers=",
            "progress=0.5&zoom=0 0 0.5 0.5&layers=orbit,grid",
        ],
    }
}

fn by_flags(settings: &[(String, String)]) -> Document {
    let mut words = ["billiard-mower", "export", "-o", "x.toml"]
        .map(String::from)
        .to_vec();
    let has_slope = settings
        .iter()
        .any(|(key, _)| key == "slope" || key == "heading");
    for (key, text) in settings
        .iter()
        .filter(|(key, _)| !(has_slope && (key == "p" || key == "q")))
    {
        if let Some((table, key)) = key.split_once('.') {
            words.extend([format!("--{table}"), format!("{key}={text}")]);
            continue;
        }
        let flag = format!("{}{key}", if key.len() == 1 { "-" } else { "--" });
        match SETTINGS
            .iter()
            .find(|setting| setting.key == key)
            .unwrap()
            .form
        {
            Form::Rectangle => {
                words.extend([flag].into_iter().chain(text.split(';').map(String::from)));
            }
            _ => words.push(format!("{flag}={text}")),
        }
    }
    match Arguments::try_parse_from(words).unwrap().command {
        Some(CliCommand::Export { settings, .. }) => settings.document().unwrap(),
        _ => unreachable!(),
    }
}

fn assert_survives_every_route(document: &Document) {
    let settings = document.settings();
    let mut by_name = Document::default();
    by_name
        .set(
            &settings
                .iter()
                .map(|(key, text)| (key.as_str(), text.as_str()))
                .collect::<Vec<_>>(),
        )
        .unwrap();
    assert_eq!(by_name, *document);
    assert_eq!(
        Document::from_toml(&document.to_toml()).as_ref(),
        Ok(document)
    );
    assert_eq!(
        Document::from_link(&document.to_link()).as_ref(),
        Ok(document)
    );
    for format in [Format::Png, Format::Svg] {
        assert_eq!(
            Document::from_bytes(&export(document, format).unwrap()).as_ref(),
            Ok(document)
        );
    }
}

#[test]
fn every_setting_goes_through_every_route_and_back() {
    let manual = include_str!("../../docs/documents.md");
    let mut small = Document::default();
    small.set(&[("size", "32")]).unwrap();
    let mut all = small.clone();
    for setting in SETTINGS {
        let mut taken = 0;
        for sample in samples(setting) {
            let mut document = small.clone();
            if document.set(&[(setting.key, sample)]).is_err()
                || !(setting.differs)(&document, &small)
            {
                continue;
            }
            taken += 1;
            assert_survives_every_route(&document);
            assert_eq!(by_flags(&document.settings()), document);

            // A grid cannot have a second panel, and a mark's text depends on the document's view.
            let text = match setting.key {
                "vary" => continue,
                "mark" => sample.into(),
                key => document.get(key).unwrap().unwrap(),
            };
            all.set(&[(setting.key, &text)]).unwrap();
        }
        assert!(taken > 0, "{} takes none of the samples", setting.key);
        assert!(
            manual.contains(&format!("`{}`", setting.key)),
            "{} is not in the manual",
            setting.key
        );
    }
    // A heading takes the place of the slope.
    let is_kept = |setting: &&Setting| !["slope", "vary"].contains(&setting.key);
    for setting in SETTINGS.iter().filter(is_kept) {
        assert!(
            (setting.differs)(&all, &Document::default()),
            "{}",
            setting.key
        );
    }
    assert_survives_every_route(&all);
}

#[test]
fn a_bad_link_names_its_cause() {
    for (link, cause) in [
        ("a=1/3", "no #"),
        ("#a=1/3&r", "\"r\" has no value"),
        ("#caption=50%", "%25"),
        ("#caption=%E2%88", "not UTF-8"),
        ("#a=0.1&A=0.2", "twice"),
        ("#veiw=cell", "did you mean \"view\"?"),
        ("#version=2", "newer"),
        (&format!("#{}", "&".repeat(1 << 20)), "1 MB"),
    ] {
        let message = Document::from_link(link).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_link_survives_a_sentence_and_a_course_editor() {
    for link in [
        "#a=1/6&r=0.1",
        "#r=1/(2*sqrt(89))",
        "#r=0.1&view=cell",
        "#a=0.3&p=3",
        "#zoom=0;0;0.5;0.5",
        "#lawn=3x2m",
    ] {
        for end in [".", ",", ")", ").", ".)", "?"] {
            let pasted = format!("page.html{}{end}", link.replace('&', "&amp;"));
            assert_eq!(
                Document::from_link(&pasted),
                Ok(Document::from_link(link).unwrap()),
                "{pasted}"
            );
        }
    }
    let captioned = Document::from_link("#caption=Done.").unwrap();
    assert_eq!(captioned.get("caption").unwrap().unwrap(), "Done.");
    assert!(captioned.to_link().ends_with("Done%2E"));
}
