//! Lesson files as teachers write them, and the goals in them.

use std::sync::Arc;

use crate::document::bundled::{EXERCISES, GALLERY, TOUR};
use crate::document::lesson::{FreeSliders, Goal, Lesson, Passage, Step};
use crate::document::{Choice, Contents, Document, View};
use crate::model::tracer;

const LESSON: &str = r#"version = 1
title = "Where to start"
r = 0.06

[[step]]
title = "The start matters"
note = "The slope and the blade are the same. Only $a$ differs."
beside.a = "1/16"

[[step]]
title = "Your turn"
ask = "Find a start from which this blade mows everything."
slope = "7/5"
goal = "covered"
free = ["a"]
answer = "Aim for the middle of a subinterval."
"#;

fn read(bytes: impl AsRef<[u8]>) -> Lesson {
    Contents::from_bytes_noting(bytes.as_ref())
        .unwrap()
        .0
        .into_lesson()
}

fn linked(settings: &str) -> Document {
    Document::from_link(&format!("#{settings}")).unwrap()
}

fn free(keys: &str) -> FreeSliders {
    FreeSliders(["a", "p", "q", "r"].map(|key| keys.contains(key)))
}

#[test]
fn a_step_has_the_lessons_settings_and_not_those_of_the_step_before() {
    let lesson = read(LESSON);
    assert_eq!(lesson.title, "Where to start");
    assert_eq!(lesson.document(0), linked("r=0.06&beside.a=1/16"));
    assert_eq!(lesson.document(1), linked("r=0.06&slope=7/5&answers=false"));
    assert_eq!(
        (lesson.steps[1].goal, lesson.steps[1].free),
        (Some(Goal::Covered), free("a"))
    );
    assert_eq!(Document::from_toml(LESSON), Ok(lesson.document(0)));
    for (above, own, meant) in [
        ("slope = \"7/5\"", "p = 3", "slope=3/5"),
        ("slope = \"phi\"", "q = 2", "q=2"),
        ("r = \"15 cm\"", "lawn = \"3 x 2 m\"", "lawn=3x2m&r=0.15"),
        (
            "progress = 0.5",
            "view = \"mowing\"",
            "view=mowing&progress=0.5",
        ),
        ("zoom = \"worst\"", "a = 0.3", "a=0.3&zoom=worst"),
        ("beside.a = 0.3", "beside = \"\"", ""),
        (
            "beside.a = 0.3",
            "beside.r = 0.2",
            "beside.a=0.3&beside.r=0.2",
        ),
    ] {
        assert_eq!(
            read(format!("{above}\n[[step]]\n{own}")).document(0),
            linked(meant),
            "{above}"
        );
    }
}

#[test]
fn a_lesson_reads_the_same_however_it_was_saved() {
    let utf16: Vec<u8> = format!("\u{feff}{LESSON}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_eq!(read(utf16), read(LESSON));
    for (clean, typed) in [
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("[[step]]", "[[Step]]"),
        ("[[step]]", "[step] # next"),
        ("[[step]]", "\u{a0}[[ steps ]]"),
        ("title =", "Title\u{a0}="),
        ("\"Your turn\"", "“Your turn”"),
        ("\"Your turn\"", "Your turn"),
        ("\"7/5\"", "7/5"),
        ("\"1/16\"", "1/16"),
        ("[\"a\"]", "[“A”]"),
        ("[\"a\"]", "a"),
        ("beside.a", "[beside]\na"),
        ("beside.a", "[step.beside]\na"),
        ("\"covered\"", "Covered"),
    ] {
        assert_eq!(read(LESSON.replace(clean, typed)), read(LESSON), "{typed}");
    }
}

#[test]
fn latex_in_double_quotes_is_read_as_it_was_meant() {
    for (typed, meant) in [
        (r#""$\frac12 \times 3$""#, r"$\frac12 \times 3$"),
        (r#""$\\frac12 \\times 3$""#, r"$\frac12 \times 3$"),
        (
            r#""One\nand $\sqrt2 \ne \beta$, \u00e9""#,
            "One\nand $\\sqrt2 \\ne \\beta$, é",
        ),
        (r#""$$a \\ \rho$$ costs \$5""#, r"$$a \\ \rho$$ costs \$5"),
        (r#"“Say "$\theta$"”"#, r#"Say "$\theta$""#),
        ("\"\"\"\n$\\epsilon$\n$\\nu$\"\"\"", "$\\epsilon$\n$\\nu$"),
        (
            r#""\(\frac12\) and 2 \times 3""#,
            r"\(\frac12\) and 2 \times 3",
        ),
        (r"'$\nu$\n'", r"$\nu$\n"),
        (r#""\(p \neq q\) and \[\nu\]""#, r"\(p \neq q\) and \[\nu\]"),
        (
            r#""$a \nRightarrow b \nleqslant c$""#,
            r"$a \nRightarrow b \nleqslant c$",
        ),
        (
            r#""$$a \ne b$$, \therefore 3$ or $\nu$""#,
            r"$$a \ne b$$, \therefore 3$ or $\nu$",
        ),
        (
            r#""A $ sign.\nThen $p \neq q$""#,
            "A $ sign.\nThen $p \\neq q$",
        ),
        // These are TOML's own escapes.
        (r#""One\nu and\tso\x41\neq""#, "One\nu and soA\neq"),
        (r#""\\(a\ne\\)""#, "\\(a\ne\\)"),
        (r#""Pay $5.\n$$\nu = 1\n$$""#, "Pay $5.\n$$\nu = 1\n$$"),
    ] {
        assert_eq!(
            read(format!("[[step]]\nnote = {typed}\nr = 0.1")).steps[0].text(Passage::Note),
            meant
        );
    }
}

#[test]
fn latex_in_a_caption_is_read_as_it_was_meant() {
    let opened = |toml: &str| {
        let (contents, notice) = Contents::from_bytes_noting(toml.as_bytes()).unwrap();
        (
            contents.into_document().get("caption").unwrap().unwrap(),
            notice,
        )
    };
    for caption in [
        r"$\theta = 2\times r$",
        r"$p \ne q$",
        r"\(\nu\)",
        r"$$p \neq q$$",
        r"$$\frac12 \ne 1$$",
    ] {
        for form in [
            "caption = \"@\"\nmath = true",
            "math = true\n[[step]]\ncaption = \"@\"",
        ] {
            assert_eq!(opened(&form.replace('@', caption)), (caption.into(), None));
        }
    }
    assert_eq!(opened(r#"caption = "$a\nu$""#), ("$a\nu$".into(), None));
    // A release could have saved this, so it keeps TOML's meaning.
    let (caption, notice) = opened("math = true\ncaption = \"$$p \\ne q$$\"");
    assert_eq!(caption, "$$p \ne q$$");
    assert!(notice.unwrap().to_string().contains(r"write \\ne"));
}

#[test]
fn any_text_is_written_so_that_it_reads_back() {
    const PIECES: [&str; 18] = [
        "(",
        ")",
        "$",
        "$$",
        "\\",
        "\n",
        "e",
        "u",
        "frac",
        "times",
        "\"",
        "'",
        "”",
        " ",
        "#",
        "ก",
        "[[step]]",
        "</script>",
    ];
    let mut rng = fastrand::Rng::with_seed(24);
    let mut lesson = read(LESSON);
    for _ in 0..2000 {
        let text: String = (0..rng.u8(..9))
            .filter_map(|_| rng.choice(PIECES))
            .collect();
        Arc::make_mut(&mut lesson.steps[1])
            .set_text(Passage::Note, &text)
            .unwrap();
        let picture = &mut Arc::make_mut(&mut lesson.steps[1]).picture;
        picture
            .set(&[("caption", &text), ("math", "true")])
            .unwrap();
        assert_eq!(
            Document::from_toml(&picture.to_ascii_toml()).as_ref(),
            Ok(&*picture)
        );
        lesson.title = text;
        assert_eq!(read(lesson.to_toml()), lesson);
    }
}

#[test]
fn the_largest_lesson_that_can_be_made_can_be_opened() {
    let mut step = Step::default();
    for (passage, ..) in Passage::ALL {
        step.set_text(*passage, &"ก".repeat(2000)).unwrap();
    }
    let lesson = Lesson {
        steps: std::iter::repeat_n(Arc::new(step), 200).collect(),
        ..Lesson::default()
    };
    assert!(read(lesson.to_toml()) == lesson);
}

#[test]
fn an_error_names_its_step_and_line() {
    for (text, cause) in [
        (LESSON.replace("7/5", "x"), "step 2: line 13: the slope"),
        (LESSON.replace("0.06", "-1"), "line 3: r cannot"),
        (
            LESSON.replace("\"covered", "\"coverd"),
            "step 2: line 14: there is no goal \"coverd\" (did you mean covered?)",
        ),
        (
            LESSON.replace("[\"a\"]", "[\"b\"]"),
            "step 2: line 15: there is no slider",
        ),
        (
            LESSON.replace("ask =", "question ="),
            "step 2: line 12: there is no setting \"question\"; did you mean \"ask\"?",
        ),
        (
            LESSON.replace("r = 0.06", "note = \"x\""),
            "line 3: there is no setting \"note\"; it belongs under",
        ),
        (LESSON.replace("goal =", "ask ="), "step 2: line 14"),
        (
            LESSON.replace("Your turn", &"x".repeat(2001)),
            "step 2: line 11: the title may have at most 2,000",
        ),
        (
            "[[step]]\n".repeat(201),
            "a lesson may have at most 200 steps",
        ),
        ("title = \"x\"".into(), "line 1: only a lesson has a title"),
        (
            "version = 2\n[[step]]\nnew = 1".into(),
            "this document is version 2",
        ),
        (
            r#"step = [{note = "$\frac12$"}]"#.into(),
            "step 1: line 1: the note cannot hold the control character U+000C; in double quotes a backslash",
        ),
    ] {
        let message = Document::from_toml(&text).unwrap_err().to_string();
        assert!(message.starts_with(cause), "{message}");
    }
}

/// Whether the traced path leaves no point of a fine grid as far away as the blade reaches.
fn covers_when_traced(document: &Document) -> bool {
    let (p, q) = document.slope().working_fraction();
    let path = tracer::trace_on(document.lawn, &document.start, p, q, 999);
    tracer::furthest_in(
        document.lawn.size(),
        &path,
        (2 * p.max(1) * q.max(1)) as u32,
    ) < document.radius.to_f64()
}

#[test]
fn each_exercise_can_be_solved_and_does_not_start_solved() {
    assert_eq!(EXERCISES.steps.len(), 8);
    // What a student would type, from each step's own answer.
    let by_hand = [
        "r=0.2",
        "a=0.4",
        "a=1/14",
        "a=3/8",
        "r=0.12",
        "slope=7/1",
        "a=1/2&slope=1/5",
        "a=0.1&slope=5/2",
    ];
    for (step, typed) in EXERCISES.steps.iter().zip(by_hand) {
        let goal = step.goal.unwrap();
        assert!(!goal.is_met(&step.picture) && step.warning().is_none());
        let mut tried = step.picture.clone();
        tried
            .set(
                &typed
                    .split('&')
                    .filter_map(|pair| pair.split_once('='))
                    .collect::<Vec<_>>(),
            )
            .unwrap();
        for solved in [tried, goal.solution(&step.picture, step.free).unwrap()] {
            assert!(
                goal.is_met(&solved) && step.confined(&solved) == solved,
                "{typed}"
            );
            if matches!(goal, Goal::Covered | Goal::Shortest) {
                assert!(
                    covers_when_traced(&solved) && !covers_when_traced(&step.picture),
                    "{typed}"
                );
            }
        }
    }
}

#[test]
fn a_solution_is_found_where_there_is_one_and_only_there() {
    for (goal, settings, keys, is_possible) in [
        (Goal::Covered, "r=0.053", "a", true),
        (Goal::Covered, "r=0.0529", "a", false),
        (Goal::Covered, "r=0.00001&a=0.3", "p", true),
        (Goal::Covered, "slope=phi&segments=30&r=0.01", "r", true),
        (Goal::Covered, "r=0.01", "", false),
        (Goal::Tie, "slope=3/4&r=0.13", "a", true),
        (Goal::Tie, "slope=8/5&r=0.06", "a", false),
        (Goal::Tie, "a=0.5&r=0.1", "pq", true),
        (Goal::Tie, "a=0.4&slope=1/0", "r", true),
        (Goal::BestStart, "a=0.005", "p", true),
        (Goal::BestStart, "a=1/3", "pqr", false),
        (Goal::Singular, "a=0.003&slope=3/7", "p", true),
        (Goal::Singular, "slope=1/2", "aqr", false),
        (Goal::Shortest, "r=0.001", "apq", true),
        (Goal::Shortest, "a=1/16", "r", true),
        (Goal::Shortest, "a=1/4&r=0.1", "pq", false),
    ] {
        let mut step = Step::of(linked(settings));
        step.goal = Some(goal);
        step.free = free(keys);
        let solved = goal.solution(&step.picture, step.free);
        assert_eq!(
            (solved.is_some(), step.warning().is_none()),
            (is_possible, is_possible),
            "{settings}"
        );
        assert!(
            solved.is_none_or(|solved| goal.is_met(&solved) && step.confined(&solved) == solved)
        );
    }
}

#[test]
fn a_goal_is_met_exactly() {
    for (goal, met, all_but) in [
        (
            Goal::Covered,
            "a=1/6&slope=3/4&r=0.10000000000000000001",
            "a=1/6&slope=3/4&r=0.1",
        ),
        (
            Goal::Tie,
            "a=1/6&slope=3/4&r=0.1",
            "a=0.16666666666666666667&slope=3/4&r=0.1",
        ),
        (Goal::BestStart, "a=1/6&slope=6/8", "a=1/12&slope=6/8"),
        (
            Goal::Singular,
            "a=0.28&slope=25/3",
            "a=0.28&slope=25/3&segments=1",
        ),
        (
            Goal::Shortest,
            "a=0.505&slope=1/5&r=0.1",
            "a=1/4&slope=2/5&r=0.1",
        ),
    ] {
        assert!(
            goal.is_met(&linked(met)) && !goal.is_met(&linked(all_but)),
            "{met}"
        );
    }
}

#[test]
fn the_gallery_and_the_tour_show_every_idea() {
    let views: Vec<View> = GALLERY.steps.iter().map(|step| step.picture.view).collect();
    let is_chart = |view: &View| {
        matches!(
            view,
            View::Radius | View::Area | View::Slopes | View::Length
        )
    };
    assert!(
        View::ALL
            .iter()
            .all(|view| is_chart(view) || views.contains(view))
    );
    assert!(
        GALLERY
            .steps
            .iter()
            .all(|step| !step.text(Passage::Note).contains('$'))
    );
    for lesson in [&TOUR, &GALLERY, &EXERCISES] {
        assert!(lesson.steps.iter().all(|step| step.has(Passage::Title)));
        assert_eq!(read(lesson.to_toml()), ***lesson);
        crate::figure::lesson::check(lesson).unwrap();
    }
}

#[test]
fn our_lessons_read_well_on_paper_and_no_two_exercises_have_one_answer() {
    for step in TOUR.steps.iter().chain(&GALLERY.steps) {
        let note = step.text(Passage::Note);
        assert!(
            ["Press ", "Drag ", "Click ", "Zoom "]
                .iter()
                .all(|verb| !note.contains(verb)),
            "{note}"
        );
    }
    let solved = |step: &std::sync::Arc<Step>| {
        step.goal
            .unwrap()
            .solution(&step.picture, step.free)
            .unwrap()
    };
    let [seventh, eighth] =
        [6, 7].map(|index| solved(&EXERCISES.steps[index]).slope().fraction().unwrap());
    assert_eq!((seventh.0 * seventh.1, eighth), (5, (5, 2)));
}

#[test]
fn an_answer_with_no_question_is_hidden_except_in_the_key() {
    let text = "[[step]]\nnote = 'How many gaps?'\nask = ' '\nanswer = 'Forty'";
    let mut lesson = Contents::from_toml(text).unwrap().into_lesson();
    assert!(!lesson.document(0).answers);
    lesson.set(&[("answers", "true")]).unwrap();
    assert!(lesson.document(0).answers);
}

#[test]
fn the_gallery_compares_the_search_with_a_periodic_cover_that_stops_at_its_finish() {
    let step = &crate::document::bundled::GALLERY.steps[16];
    let periodic = Document::from_link("#a=3/4&slope=2&r=0.25").unwrap();
    let finish = periodic.orbit().finish(&step.picture.radius).unwrap();
    for length in [finish.length, periodic.orbit().length()] {
        assert!(
            step.text(Passage::Note)
                .contains(&format!("after {length:.2}"))
        );
    }
}
