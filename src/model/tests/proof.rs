//! Proofs: those that are written hold, and a damaged or a false one does not.

use std::fmt::Write;

use kurbo::{Point, Vec2};

use super::radius;
use crate::model::number::float;
use crate::model::proof::{self, Failure, Fault, Theorem};
use crate::model::search::{Bounds, Question, Search};
use crate::steps::at_once;

const SAVED: &str = include_str!("../../../tests/fixtures/proof-1.txt");

fn verify(text: &str) -> Result<Theorem, Failure> {
    at_once(async |pace| proof::verify(text.as_bytes(), 0, pace).await).unwrap()
}

fn fault(text: &str) -> Fault {
    verify(text).unwrap_err().1
}

fn searched(lawn: &str, r: &str) -> Bounds {
    let question = Question {
        lawn: lawn.parse().unwrap(),
        radius: radius(r),
        gap: 0.001,
    };
    let mut search = Search::new(question, 1).unwrap();
    while search.step() {}
    search.bounds()
}

fn written(bounds: &Bounds) -> crate::error::Result<String> {
    let mut text = Vec::new();
    at_once(async |pace| proof::prove(bounds, &mut text, pace).await)
        .map(|_| String::from_utf8(text).unwrap())
}

#[test]
fn a_written_proof_is_of_the_printed_bound() {
    for (lawn, r) in [
        ("1x1", "0.15"),
        ("3x2", "1.01"),
        ("1/3x1", "1/(2√5)"),
        ("1x1", "1.1"),
        ("20x1", "0.8"),
    ] {
        let bounds = searched(lawn, r);
        let claim = verify(&written(&bounds).unwrap()).unwrap().claim;
        assert_eq!(claim.length, bounds.lower_decimal().value, "{lawn} {r}");
        assert_eq!(claim.sides, bounds.question().lawn.sides());
        assert!(claim.radius.pow(2) >= *radius(r).squared());
    }
}

#[test]
fn at_a_tie_a_shorter_length_is_proved() {
    // Straight up the middle, r = 1/2 just fails to reach the sides.
    let claim = verify(&written(&searched("1x1", "0.5")).unwrap())
        .unwrap()
        .claim;
    assert!((0.99..1.0).contains(&float(&claim.length)));
}

#[test]
fn what_cannot_be_proved_is_refused_with_the_reason() {
    for (r, reason) in [("2", "nothing to prove"), ("1e-9", "would be larger than")] {
        assert!(
            written(&searched("1x1", r))
                .unwrap_err()
                .to_string()
                .contains(reason)
        );
    }
}

#[test]
fn it_is_the_same_on_any_number_of_threads() {
    let bounds = searched("3x2", "0.3");
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| written(&bounds).unwrap())
    };
    assert!(on(1) == on(5));
}

#[test]
fn a_damaged_proof_fails() {
    assert_eq!(verify(SAVED).unwrap().points, 312);
    assert!(
        verify(&format!(
            "\u{feff}# A note\n\n{}",
            SAVED.replace('\n', " \r\n")
        ))
        .is_ok()
    );
    let lines: Vec<&str> = SAVED.lines().collect();
    let last = lines.len() - 1;
    let with_last = |line: &str| format!("{}\n{line}", lines[..last].join("\n"));
    assert_eq!(fault(&with_last("")), Fault::CutShort);
    assert_eq!(
        verify(&with_last("1.01 0")),
        Err((last as u64 + 1, Fault::Outside))
    );
    assert_eq!(fault(&with_last("-0.01 0")), Fault::Outside);
    assert_eq!(fault(&format!("{SAVED}0 0")), Fault::ExtraLine);
    for bad in [
        "1/0 1", "1e-1 0", "0.5", "y", "1.-5 0", "+1 0", "1_0/20 0", ". .",
    ] {
        assert_eq!(fault(&with_last(bad)), Fault::BadLine, "{bad}");
    }
    for (old, new, wanted) in [
        // A path of this length covers.
        ("length 3.24551", "length 3.2488", Fault::NotRuledOut),
        ("radius 0.25", "radius 0.26", Fault::NotRuledOut),
        // A rectangle needs a second tree.
        ("lawn 1 1", "lawn 1 1.0000000000001", Fault::CutShort),
        ("proof 1", "proof one", Fault::NoProof),
        ("radius", "r", Fault::Expected("radius")),
        ("length 3.24551", "length 20001", Fault::PastALimit),
        ("lawn 1 1", "lawn 101 1", Fault::PastALimit),
    ] {
        assert_eq!(fault(&SAVED.replace(old, new)), wanted, "{new}");
    }
    let head = lines[..4].join("\n");
    for tree in [
        "\nx".repeat(121),
        format!("\n0.{} 0", "1".repeat(60)),
        format!("\n#{}", " ".repeat(2000)),
    ] {
        assert_eq!(fault(&format!("{head}{tree}")), Fault::PastALimit);
    }
    assert_eq!(fault(""), Fault::NoProof);
}

/// The first box of a tree is judged as it is by folding the middle ray, in floats, at many points.
#[test]
fn a_box_is_ruled_out_exactly_when_its_folded_path_keeps_clear() {
    let mut rng = fastrand::Rng::with_seed(31);
    let mut counts = [0; 2];
    for _ in 0..crate::test_rounds::test_rounds(1500) {
        let mut thousandths = |max: f64| (rng.f64() * max * 1000.0).ceil() / 1000.0;
        let [w, h] = [0.5 + thousandths(1.0), 0.5].map(|side| (side * 1000.0).round() / 1000.0);
        let [r, length, px, py] = [0.1, 6.0, w, h].map(&mut thousandths);
        let [x_depth, u_depth] = [rng.i32(3..9), rng.i32(1..10)];
        let mut text =
            format!("billiard-mower proof 1\nlawn {w} {h}\nradius {r}\nlength {length}\n");
        text += &("x\n".repeat(x_depth as usize) + &"u\n".repeat(u_depth as usize));
        let _ = writeln!(text, "{} {py}", px.min(w));
        let [dx, du] = [w * 0.5_f64.powi(x_depth + 1), 0.5_f64.powi(u_depth + 1)];
        let heading = Vec2::from_angle(2.0 * du.atan());
        let fold =
            |value: f64, side: f64| (value - 2.0 * side * (value / (2.0 * side)).round()).abs();
        let spare = (0..=3000).map(|step| {
            let t = length * f64::from(step) / 3000.0;
            let at = Point::new(fold(dx + t * heading.x, w), fold(t * heading.y, h));
            at.distance(Point::new(px.min(w), py)) - r - dx - 2.0 * du * t
        });
        let spare = spare.fold(f64::INFINITY, f64::min);
        if spare.abs() > 0.002 {
            let wanted = if spare > 0.0 {
                Fault::CutShort
            } else {
                Fault::NotRuledOut
            };
            assert_eq!(fault(&text), wanted, "{text}");
            counts[usize::from(spare > 0.0)] += 1;
        }
    }
    assert!(counts.iter().all(|count| *count > 200), "{counts:?}");
}

/// Those first boxes all have flat headings. Here a point of a real proof is moved, at every heading.
#[test]
fn a_point_on_the_middle_path_rules_nothing_out() {
    let lines: Vec<&str> = SAVED.lines().collect();
    let mut open = vec![kurbo::Rect::new(0.0, 0.0, 1.0, 1.0)];
    let mut rng = fastrand::Rng::with_seed(5);
    for (index, line) in lines.iter().enumerate().skip(4) {
        let own = open.pop().unwrap();
        let middle = own.center();
        match *line {
            "x" => open.extend([
                kurbo::Rect {
                    x0: middle.x,
                    ..own
                },
                kurbo::Rect {
                    x1: middle.x,
                    ..own
                },
            ]),
            "u" => open.extend([
                kurbo::Rect {
                    y0: middle.y,
                    ..own
                },
                kurbo::Rect {
                    y1: middle.y,
                    ..own
                },
            ]),
            _ if rng.u8(..4) == 0 => {
                let ray = Point::new(middle.x, 0.0)
                    + Vec2::from_angle(2.0 * middle.y.atan()) * 3.245 * rng.f64();
                let near = ray + Vec2::from_angle(7.0 * rng.f64()) * 0.249;
                let [x, y] =
                    [near.x, near.y].map(|value| (value - 2.0 * (value / 2.0).round()).abs());
                let text = format!("{}\n{x:.6} {y:.6}", lines[..index].join("\n"));
                assert_eq!(verify(&text), Err((index as u64 + 1, Fault::NotRuledOut)));
            }
            _ => {}
        }
    }
}

#[test]
fn a_wrong_first_point_is_reported_before_the_rest_is_read() {
    let head = "billiard-mower proof 1\nlawn 1 1\nradius 0.25\nlength 20000\n";
    let rest = "u\n0.5 0.5\n".repeat(50);
    let text = format!("{head}{}0.5 0.5\n{rest}", "u\n".repeat(60));
    let mut unread = text.as_bytes();
    let verify = async |pace: &_| crate::model::proof::verify(&mut unread, 0, pace).await;
    let failure = crate::steps::at_once(verify).unwrap().unwrap_err();
    assert_eq!(
        (failure, unread.len()),
        ((65, Fault::NotRuledOut), rest.len())
    );
}

#[test]
fn a_proof_in_another_form_is_refused_with_the_cause() {
    let text = include_str!("../../../tests/fixtures/proof-1.txt");
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        let marked = [mark, text].concat();
        marked.encode_utf16().flat_map(bytes).collect()
    };
    let cases: [(Vec<u8>, Fault); 7] = [
        (b"\x1f\x8b\x08\x00".into(), Fault::Compressed),
        (utf16("\u{feff}", u16::to_le_bytes), Fault::Utf16),
        (utf16("", u16::to_be_bytes), Fault::Utf16),
        (text.replace('\n', "\r").into(), Fault::CarriageReturns),
        (
            format!("# Mine\n{text}").replace('\n', "\r").into(),
            Fault::CarriageReturns,
        ),
        (
            text.replace("proof 1", "proof 2").into(),
            Fault::NewerVersion,
        ),
        (b"Dear all,\rhello".into(), Fault::NoProof),
    ];
    for (bytes, fault) in cases {
        let verify = async |pace: &_| crate::model::proof::verify(&bytes[..], 0, pace).await;
        assert_eq!(crate::steps::at_once(verify).unwrap(), Err((1, fault)));
    }
}

#[test]
fn the_size_of_a_proof_is_estimated_on_any_lawn() {
    for settings in [
        "r=0.1",
        "lawn=100x1&r=2.5",
        "lawn=3x2&r=0.9",
        "lawn=1x12&r=0.4&gap=5%25",
    ] {
        let document = crate::Document::from_link(&format!("#{settings}")).unwrap();
        let mut search = document.search().unwrap();
        while search.step() {}
        let bounds = search.bounds();

        let mut text = Vec::new();
        let estimate = crate::steps::at_once(async |pace| {
            crate::model::proof::prove(&bounds, &mut text, pace)
                .await
                .unwrap();
            crate::model::proof::estimated_size(&bounds, pace).await
        });
        let ratio = estimate / text.len() as f64;
        assert!((0.5..1.5).contains(&ratio), "{settings}: {ratio}");
    }
}
