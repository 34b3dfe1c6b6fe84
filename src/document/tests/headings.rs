//! Headings in degrees, and starts that are typed as distances.

use crate::document::{Contents, Document, PanelId};
use crate::model::{Kind, Slope};

fn document(settings: &[(&str, &str)]) -> Document {
    let mut document = Document::default();
    document.set(settings).unwrap();
    document
}

fn refusal(settings: &[(&str, &str)]) -> String {
    Document::default().set(settings).unwrap_err().to_string()
}

#[test]
fn the_first_segment_has_the_heading_on_any_lawn() {
    let mut rng = fastrand::Rng::with_seed(30);
    for _ in 0..100 {
        let degrees = f64::from(rng.u32(1..90_000)) / 1000.0;
        let mut document = document(&[("heading", &format!("{degrees}°"))]);
        document
            .set(&[("lawn", &format!("{}x{}", rng.u32(1..50), rng.u32(1..50)))])
            .unwrap();
        let points: Vec<[f64; 2]> = document.orbit().points().take(2).collect();
        let drawn = (points[1][1] - points[0][1])
            .atan2(points[1][0] - points[0][0])
            .to_degrees();
        assert!((drawn - degrees).abs() < 1e-9, "{drawn} for {degrees}");
        assert_eq!(document.slope().to_string().parse(), Ok(document.slope()));
    }
}

#[test]
fn the_tangent_has_more_digits_than_a_float() {
    let root: Slope = "sqrt(3)".parse().unwrap();
    assert_eq!(
        document(&[("heading", "60deg")]).slope().convergents(),
        root.convergents()
    );
    assert_eq!(
        document(&[("heading", "60")]).slope().working_fraction(),
        root.working_fraction()
    );
}

#[test]
fn three_headings_are_exact() {
    for (heading, slope) in [("0", (0, 1)), ("45", (3, 2)), ("90", (1, 0))] {
        let document = document(&[("lawn", "12x8"), ("heading", heading)]);
        assert_eq!(document.slope().fraction(), Some(slope));
        assert_ne!(document.orbit().kind(), Kind::Finite);
    }
}

#[test]
fn a_bad_heading_is_refused_with_its_reason() {
    for (heading, reason) in [
        ("-1", "between 0 and 90"),
        ("90.5°", "between 0 and 90"),
        ("1e-9", "exactly 0 or 90"),
        ("1.0000000000000001", "15 decimals"),
    ] {
        assert!(
            refusal(&[("heading", heading)]).contains(reason),
            "{heading}"
        );
    }
}

#[test]
fn the_latest_way_to_give_the_slope_wins() {
    for (key, value, slope) in [
        ("p", "3", "3/5"),
        ("slope", "phi", "phi"),
        ("slope", "30°", "tan(30deg)"),
    ] {
        let mut aimed = document(&[("heading", "20")]);
        aimed.set(&[(&format!("beside.{key}"), value)]).unwrap();
        assert_eq!(Document::from_toml(&aimed.to_toml()).as_ref(), Ok(&aimed));
        assert_eq!(aimed.panel(PanelId::Second).slope().to_string(), slope);
        let text = format!("heading = 20\n[[step]]\n{key} = '{value}'\n[[step]]");
        let lesson = Contents::from_toml(&text).unwrap().into_lesson();
        assert_eq!(
            [0, 1].map(|step| lesson.document(step).slope().to_string()),
            [slope, "tan(20deg)"]
        );
        assert_eq!(
            Contents::from_toml(&lesson.to_toml())
                .unwrap()
                .into_lesson(),
            lesson
        );
    }
}

#[test]
fn a_distance_is_measured_along_the_side_that_the_path_starts_on() {
    let start = |a, heading| {
        document(&[("a", a), ("heading", heading), ("lawn", "12 x 8 m")])
            .start
            .to_string()
    };
    assert_eq!(
        [
            start("0.75 m", "10"),
            start("200 cm", "0"),
            start("1 ft", "90")
        ],
        ["0.0625", "0.25", "0.0254"]
    );
    assert!(refusal(&[("lawn", "12 x 8 m"), ("a", "12 m")]).contains("side's length, 12 m"));
    assert!(refusal(&[("a", "0.5 m")]).contains("no unit"));
}

#[test]
fn a_heading_comes_back_as_it_was_typed() {
    for lawn in ["1x1", "12x8", "1x87.8", "7x3"] {
        for degrees in ["0", "13.5", "30", "45", "60", "89.99", "90"] {
            let document = Document::from_link(&format!("#lawn={lawn}&heading={degrees}")).unwrap();
            assert_eq!(document.orbit().heading().to_string(), degrees, "{lawn}");
        }
    }
}
