//! Files that releases saved. In those of 046d7e4, line breaks stand where LaTeX commands could begin.

use crate::document::lesson::{FreeSliders, Goal, Passage};
use crate::document::{Contents, Document};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures");

fn document(settings: &[(&str, &str)]) -> Document {
    let mut document = Document::default();
    document.set(settings).unwrap();
    document
}

#[test]
fn a_released_rectangle_opens_whole() {
    let wanted = document(&[
        ("lawn", "12 x 8 m"),
        ("a", "1/18"),
        ("slope", "9/26"),
        ("r", "15 cm"),
        ("length", "300"),
        ("layers", "orbit"),
        ("size", "120"),
        ("caption", "$$\nu = \\frac12\n$$"),
        ("math", "true"),
    ]);
    for extension in ["toml", "png", "svg"] {
        let opened = Document::open(format!("{FIXTURES}/rectangle.{extension}"));
        assert_eq!(opened.as_ref(), Ok(&wanted));
    }
}

#[test]
fn a_released_lesson_opens_whole() {
    let path = format!("{FIXTURES}/lesson.toml");
    let lesson = Contents::open_noting(path.as_ref())
        .unwrap()
        .0
        .into_lesson();
    assert_eq!(lesson.title, r"Saved by a release: $\frac12$");
    let [first, second] = &lesson.steps[..] else {
        panic!("it has {} steps", lesson.steps.len());
    };
    assert_eq!(
        first.text(Passage::Note),
        "It's $a$ here.\nequal to $\\theta$\nu = 3\n$$\ne^x\n$$\n\\(x\ni\\)"
    );
    let wanted = document(&[
        ("a", "1/6"),
        ("slope", "3/4"),
        ("r", "0.1"),
        ("caption", "$$\nu = 2\n$$ and \\(a\ne\\)"),
        ("math", "true"),
    ]);
    assert_eq!(first.picture, wanted);

    assert_eq!(
        second.text(Passage::Ask),
        r"Find $a$ with $\{pa\} = \frac12$. Fuel is $3 or $4."
    );
    assert_eq!(second.text(Passage::Answer), "สนามหญ้า");
    assert_eq!(second.goal, Some(Goal::BestStart));
    assert_eq!(second.free, FreeSliders([true, false, false, false]));
    let wanted = document(&[
        ("lawn", "12 x 8 m"),
        ("r", "15 cm"),
        ("beside.a", "1/16"),
        ("caption", "Pay $5\nu pay $6"),
    ]);
    assert_eq!(second.picture, wanted);
}

/// The release 76c5b19 saved these.
#[test]
fn a_released_heading_and_language_open_whole() {
    let wanted = document(&[
        ("lawn", "12 x 8 m"),
        ("a", "0.3"),
        ("heading", "13.5"),
        ("r", "15 cm"),
        ("length", "300"),
        ("language", "de"),
        ("size", "120"),
    ]);
    for extension in ["toml", "png"] {
        let opened = Document::open(format!("{FIXTURES}/heading.{extension}"));
        assert_eq!(opened.as_ref(), Ok(&wanted));
    }
    let saved = std::fs::read_to_string(format!("{FIXTURES}/heading.toml")).unwrap();
    assert_eq!(wanted.to_toml(), saved);
}

#[test]
fn the_marks_colours_words_and_grid_of_0_5_0_open_whole() {
    let settings = [
        ("color.mown", "#FFF1CC"),
        ("color.missed", "#7A003C"),
        (
            "mark",
            "0.5 3/5 offset 0.2 -0.1: a gap, $r < r_{\\mathrm{cov}}$\ncell 3 2",
        ),
        ("vary", "a=0.02; 1/16"),
        ("text", "headline,formula"),
        ("font-size", "9pt"),
        ("size", "120"),
    ];
    let wanted = document(&settings);
    assert_eq!(wanted.marks.len(), 2);
    for extension in ["toml", "png", "svg"] {
        let opened = Document::open(format!("{FIXTURES}/0.5.0/figure.{extension}"));
        assert_eq!(opened.as_ref(), Ok(&wanted));
    }

    // This is the homework, with those settings in every step.
    let open = |name: &str| {
        let path = format!("{FIXTURES}/{name}");
        Contents::open_noting(path.as_ref())
            .unwrap()
            .0
            .into_lesson()
    };
    let mut homework = open("homework.toml");
    homework.set(&settings).unwrap();
    assert_eq!(open("0.5.0/lesson.toml"), homework);
}
