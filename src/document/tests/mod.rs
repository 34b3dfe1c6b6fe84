//! Documents as people and their programs save them.

mod beside;
mod figures;
mod headings;
mod lessons;
mod released;
mod units;

use std::fs;
use std::io::Write;

use kurbo::{Point, Vec2};

use super::{Caption, Document, atomic, zoom};
use crate::error::ErrorKind;

const CLEAN: &str = "version = 1\na = \"1/3\"\np = 7\nq = 4\nr = 0.1\nview = \"torus\"\nlayers = [\"orbit\", \"grid\"]\ncaption = \"Größe\"\n";

fn opened(bytes: impl AsRef<[u8]>) -> Document {
    Document::from_bytes(bytes.as_ref()).unwrap()
}

fn refusal(bytes: impl AsRef<[u8]>) -> String {
    Document::from_bytes(bytes.as_ref())
        .unwrap_err()
        .to_string()
}

#[test]
fn a_decimal_in_toml_means_exactly_what_it_says() {
    let document = opened("a = 0.280_000_000_000_000_000_001\nr = 1e-1\np = 0x19");
    assert_eq!(
        document.to_toml(),
        "version = 1\na = \"0.280000000000000000001\"\np = 25\nq = 5\nr = \"0.1\"\n"
    );
}

#[test]
fn encodings_and_line_endings_change_nothing() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let marked = format!("\u{feff}{CLEAN}");
    let forms = [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
        CLEAN.chars().map(|c| c as u8).collect(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        [b"# caf\xe9\n", CLEAN.as_bytes()].concat(),
        format!("```toml\n{CLEAN}```").into_bytes(),
    ];
    for form in &forms {
        assert_eq!(opened(form), opened(CLEAN));
    }
    assert!(
        super::Contents::from_bytes_noting(&forms[5])
            .unwrap()
            .1
            .unwrap()
            .to_string()
            .contains("Windows-1252")
    );
}

#[test]
fn ways_of_typing_change_nothing() {
    let edits = [
        ("a = \"1/3\"", "A = 1/3 # a third"),
        ("a = \"1/3\"", "a\u{a0}=\u{a0}“1/3”"),
        ("p = 7", "P = \"7\""),
        ("p = 7", "p = ７"),
        ("r = 0.1", "r = 0,1"),
        ("r = 0.1", "r = .1"),
        ("r = 0.1", "r = 10%"),
        ("version = 1", "Version = ‘1’"),
        ("\"torus\"", "Torus"),
        ("[\"orbit\", \"grid\"]", "[“orbit”, “grid”]"),
        ("[\"orbit\", \"grid\"]", "\"grid, orbit\""),
        ("\"Größe\"", "„Größe“"),
    ];
    for (clean, typed) in edits {
        assert!(CLEAN.contains(clean));
        assert_eq!(
            opened(CLEAN.replace(clean, typed)),
            opened(CLEAN),
            "{typed}"
        );
    }
    assert_eq!(
        opened("caption = “it’s “so” #1”\nr = 1/3").caption,
        Caption::Own("it’s “so” #1".into())
    );
}

#[test]
fn mistakes_are_named() {
    let cases = [
        (
            "version = 1\nlayres = []",
            "line 2: there is no setting \"layres\"; did you mean \"layers\"?",
        ),
        ("radius = 1", "did you mean \"r\"?"),
        ("view = \"tours\"", "did you mean torus?"),
        (
            "shiny = true\nversion = 2",
            "version 2, from a newer billiard-mower",
        ),
        ("version = 3\n@@@", "version 3"),
        ("a = 0.1\nA = 0.2", "line 2: a is set twice"),
        (
            "\n\np = 1,000",
            "line 3: p cannot be \"1,000\": it is ambiguous",
        ),
        ("p = 0\nq = 0", "both be 0"),
        ("zoom = [0, 0, 1]", "four numbers"),
        ("r = nan", "r cannot be"),
        ("", "no settings"),
        (
            "<svg><text>billiard-mower</text></svg>",
            "this SVG has no billiard-mower document inside",
        ),
        ("%PDF-1.7", "a PDF file carries no document"),
    ];
    for (text, cause) in cases {
        assert!(refusal(text).contains(cause), "{text}: {}", refusal(text));
    }
    assert!(refusal(format!("caption = “{}”", "“”#".repeat(100_000))).contains("1,000 characters"));
    assert!(refusal(format!("# {}", "x".repeat(1 << 20))).contains("1 MB"));
}

#[test]
fn a_png_with_no_document_says_just_that() {
    let mut bytes = Vec::new();
    png::Encoder::new(&mut bytes, 1, 1)
        .write_header()
        .unwrap()
        .write_image_data(&[0])
        .unwrap();
    assert_eq!(
        refusal(&bytes),
        "this PNG has no billiard-mower document inside"
    );
    assert!(refusal(&bytes[..20]).contains("damaged"));
}

#[test]
fn a_refused_setting_changes_nothing() {
    let mut document = Document::default();
    assert!(document.set(&[("a", "0.5"), ("r", "-1")]).is_err());
    assert_eq!(document, Document::default());
}

#[test]
fn every_zoom_that_the_window_reaches_is_saved_to_the_bit() {
    let mut rng = fastrand::Rng::with_seed(31);
    let mut document = Document::default();
    for step in 0..3000 {
        let factor = if step / 300 % 2 == 0 {
            1.0 + rng.f64()
        } else {
            0.3 + rng.f64()
        };
        document.zoom = zoom::moved(
            &document,
            factor,
            Point::new(rng.f64(), rng.f64()),
            Vec2::new(rng.f64() - 0.5, rng.f64() - 0.5),
        );
        document.progress = Some(rng.f64());
        assert!(
            document
                .zoom
                .is_none_or(|zoom| (0.999e-9..2.001).contains(&zoom.width()))
        );
        assert_eq!(opened(document.to_toml()), document);
    }
}

#[test]
fn damaged_files_are_refused_or_read_back_the_same() {
    let seeds: [&[u8]; 3] = [
        include_bytes!("../../../tests/fixtures/version-1.toml"),
        include_bytes!("../../../tests/fixtures/version-1.png"),
        include_bytes!("../../../tests/fixtures/version-1.svg"),
    ];
    let mut rng = fastrand::Rng::with_seed(32);
    let mut accepted = 0;
    for round in 0..3000 {
        let mut bytes = seeds[round % 3].to_vec();
        let at = rng.usize(..bytes.len().min(800));
        match rng.u8(..3) {
            0 => bytes[at] = rng.u8(..),
            1 => bytes.insert(at, *rng.choice(b"\"'0-/,.e<&\n[=").unwrap()),
            _ => bytes.truncate(at),
        }
        if let Ok(document) = Document::from_bytes(&bytes) {
            assert_eq!(opened(document.to_toml()), document);
            accepted += 1;
        }
    }
    assert!((100..2900).contains(&accepted));
}

#[test]
fn a_failed_write_leaves_the_old_file_and_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lawn.toml");
    atomic::write_bytes(&path, b"old").unwrap();
    let mut temporary = atomic::TemporaryFile::begin(&path).unwrap();
    temporary.out.write_all(&vec![0; 100_000]).unwrap();
    let failure = temporary.finish::<()>(Err(ErrorKind::System.verbatim("the disk is full")));
    assert!(
        failure
            .unwrap_err()
            .to_string()
            .ends_with("lawn.toml: the disk is full")
    );
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn writing_keeps_links_and_permissions_and_respects_read_only() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let real = folder.path().join("real");
    let link = folder.path().join("link");
    fs::write(&real, "old").unwrap();
    atomic::write_bytes(&folder.path().join("new"), b"").unwrap();
    assert_eq!(
        folder.path().join("new").metadata().unwrap().permissions(),
        real.metadata().unwrap().permissions()
    );
    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&real, &link).unwrap();
    atomic::write_bytes(&link, b"new").unwrap();
    assert!(link.is_symlink());
    assert_eq!(
        (
            fs::read(&real).unwrap(),
            real.metadata().unwrap().permissions().mode() & 0o777
        ),
        (b"new".to_vec(), 0o640)
    );
    fs::set_permissions(&real, fs::Permissions::from_mode(0o444)).unwrap();
    assert!(
        atomic::write_bytes(&real, b"newer")
            .unwrap_err()
            .to_string()
            .contains("read-only")
    );
}

/// What each key makes of `text`, as a float; `None` where it is refused.
fn values_of(text: &str) -> [Option<f64>; 7] {
    let set = |key, text: &str| {
        let mut document = Document::default();
        document.set(&[(key, text)]).ok().map(|()| document)
    };
    let in_a_list = Document::from_toml(&format!("zoom = [-1, -1, \"{text}\", 1]")).ok();
    [
        set("a", text).map(|document| document.start.to_f64()),
        set("p", text).map(|document| document.p as f64),
        set("r", text).map(|document| document.radius.to_f64()),
        set("slope", text).map(|document| document.p as f64 / document.q as f64),
        set("progress", text).map(|document| document.progress()),
        set("zoom", &format!("-1; -1; {text}; 1")).and_then(|document| Some(document.zoom?.x1)),
        in_a_list.and_then(|document| Some(document.zoom?.x1)),
    ]
}

#[test]
fn one_text_has_one_value_under_every_key() {
    for (text, slope) in [
        ("3/2*10^3", 1500.0),
        ("1/2*3", 1.5),
        ("1/2*0", 0.0),
        ("1/200%", 0.00005),
    ] {
        assert_eq!(values_of(text)[3], Some(slope), "{text}");
    }
    assert_eq!(values_of("1 1/2"), [None; 7]);
    let pieces = [
        "0", "1", "2", "3", "200", "0,5", "1.5", "½", "/", "/", "*", " ", "%", "10^2", "e1",
    ];
    let mut rng = fastrand::Rng::with_seed(33);
    let mut compared = 0;
    for _ in 0..6000 {
        let text: String = (0..rng.usize(1..6))
            .map(|_| *rng.choice(&pieces).unwrap())
            .collect();
        let values: Vec<f64> = values_of(&text).into_iter().flatten().collect();
        for pair in values.windows(2) {
            assert!(
                (pair[0] - pair[1]).abs() <= 1e-12 * pair[0].abs(),
                "{text}: {values:?}"
            );
            compared += 1;
        }
    }
    assert!(compared > 2000);
}

#[test]
fn repair_never_touches_the_inside_of_a_string() {
    let strings = [
        "\"\"\"it's\nthe mower's “lawn”\u{a0}\n```\nversion = 2\nr = 1/3 # or 'so'\"\"\"",
        "\"\"\"\nit's \\\"\"\" \\\n  one\"\"\"\"\"",
        "'''\n\"x\" = it's \\\n'''",
        "\"\"\"it's\u{a0}‘so’\"\"\"",
        "\"the mowers' #1\"",
        "'say \" # \\n'",
    ];
    for string in strings {
        let wanted = opened(format!("a = \"1/3\"\ncaption = {string}\np = 7"));
        for form in [
            "a = 1/3\ncaption = @\np = 7",
            "a = 1/3\ncaption\u{a0}=\u{a0}@\u{a0}# it's\np = “7”",
        ] {
            assert_eq!(opened(form.replace('@', string)), wanted, "{string}");
        }
    }
    assert!(refusal("a = 1/3\ncaption = \"\"\"\n\n\"\"\"\nr = 0").starts_with("line 5"));
    assert!(refusal(format!("zoom = [\"{}", "\\\"".repeat(400_000))).starts_with("line 1"));
}

#[cfg(unix)]
#[test]
fn writing_goes_through_a_dangling_link() {
    use std::os::unix::fs::symlink;
    let folder = tempfile::tempdir().unwrap();
    let at = |name: &str| folder.path().join(name);
    fs::create_dir(at("figures")).unwrap();
    symlink("figures/next", at("link")).unwrap();
    symlink("real", at("figures/next")).unwrap();
    atomic::write_bytes(&at("link"), b"new").unwrap();
    assert!(at("link").is_symlink() && at("figures/next").is_symlink());
    assert_eq!(fs::read(at("figures/real")).unwrap(), b"new");
    symlink("loop", at("loop")).unwrap();
    assert!(
        atomic::write_bytes(&at("loop"), b"")
            .unwrap_err()
            .to_string()
            .contains("form a loop")
    );
    assert!(at("loop").is_symlink());
}

#[test]
fn a_backslash_joins_two_lines_even_with_blanks_after_it() {
    for end in ["\n", "  \n", "\t \r\n"] {
        let toml = format!("caption = \"\"\"one \\{end}   two\"\"\"");
        let caption = Document::from_toml(&toml).unwrap().get("caption").unwrap();
        assert_eq!(caption.as_deref(), Some("one two"), "{end:?}");
    }
}
