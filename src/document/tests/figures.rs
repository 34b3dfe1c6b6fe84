//! Marks, colours and grids, as they are typed and stored.

use crate::document::{Contents, Document};

fn error(key: &str, text: &str) -> String {
    Document::default()
        .set(&[(key, text)])
        .unwrap_err()
        .to_string()
}

#[test]
fn a_bad_value_names_its_cause() {
    let too_many = "0 0\n".repeat(51);
    let too_long = format!("0 0: {}", "x".repeat(201));
    for (key, text, cause) in [
        ("vary", "a=0.02", "at least two values of a"),
        ("vary", "0.1; 0.2", "a key and its values"),
        ("vary", "style=dark;light", "key to vary"),
        ("vary", "radius=1;2", "did you mean r?"),
        ("vary", "a=0.1;2", "in the grid: a cannot be \"2\""),
        ("vary", "p=1;2&slope=1;2", "both p and slope"),
        ("vary", "p=1;2&q=1;2&r=1;2", "at most two settings"),
        ("vary", "p=1;2;3;4;5&q=1;2;3;4;5", "25 pictures"),
        ("mark", "0.5", "a point or a cell"),
        ("mark", "0.5 0.6 a gap", "a colon before its label"),
        ("mark", "cell 0 1", "in the mark \"cell 0 1\": i cannot be"),
        ("mark", "cell 1 1 view area", "only in the views lawn"),
        ("mark", "0 0: a\tb", "control character"),
        ("mark", &too_many, "at most 50 marks"),
        ("mark", &too_long, "200"),
        ("color", "red", "a name and a hex code"),
        ("color", "mised=#fff", "did you mean missed?"),
        ("color.mown", "green", "must be a hex code"),
        ("font-size", "2pt", "from 4 to 144"),
        ("text", "headlines", "did you mean headline?"),
    ] {
        assert!(error(key, text).contains(cause), "{}", error(key, text));
    }
}

#[test]
fn a_grid_and_a_second_panel_are_refused_in_either_order() {
    let both = [("vary", "p=1;2"), ("beside.a", "0.1")];
    for [first, second] in [both, [both[1], both[0]]] {
        let mut document = Document::default();
        document.set(&[first]).unwrap();
        assert!(
            document
                .set(&[second])
                .unwrap_err()
                .to_string()
                .contains("cannot have a second panel")
        );
    }
}

#[test]
fn a_document_may_be_written_as_a_teacher_would() {
    let mut wanted = Document::default();
    wanted
        .set(&[
            ("mark", "0.5 0.6: $\\theta = \\nu$; see [1]\ncell 3 2"),
            ("vary", "a=0.02; 1/32&r=0.05;0.06"),
            ("color.missed", "#D55E00"),
        ])
        .unwrap();

    let text = r#"
mark = [
    "0.5, 0.6: $\theta = \nu$; see [1]",  # it's a gap
    'cell 3 2',
]
vary = ["a=0.02; 1/32", "r = 0.05; 0.06"]
[colour]
missed = #d55e00
"#;
    assert_eq!(Document::from_toml(text).as_ref(), Ok(&wanted));

    let lesson = Contents::from_toml(&format!("[[step]]{text}[[step]]"))
        .unwrap()
        .into_lesson();
    assert_eq!(
        (&lesson.steps[0].picture, &lesson.steps[1].picture),
        (&wanted, &Document::default())
    );
    assert_eq!(
        Contents::from_toml(&lesson.to_toml())
            .unwrap()
            .into_lesson(),
        lesson
    );

    let repeated = Document::from_link("#mark=0%200&mark=1%201&vary=p=1;2&vary=q=3;4").unwrap();
    assert_eq!(
        (repeated.marks.len(), repeated.cases().unwrap().len()),
        (2, 4)
    );
}

#[test]
fn a_mark_names_its_view_only_when_the_document_shows_another() {
    let mut document = Document::from_toml("view = 'area'\nmark = '0.06 7.5: Now'").unwrap();
    assert_eq!(document.get("mark").unwrap().unwrap(), "0.06 7.5: Now");

    document.set(&[("view", "lawn")]).unwrap();
    assert_eq!(
        document.get("mark").unwrap().unwrap(),
        "0.06 7.5 view area: Now"
    );
}

#[test]
fn the_longest_label_is_saved_and_opened_again() {
    let mut document = Document::default();
    document
        .set(&[("mark", &format!("0 0:{}", "x".repeat(200)))])
        .unwrap();
    assert_eq!(Document::from_toml(&document.to_toml()), Ok(document));
}
