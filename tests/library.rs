//! The library as a program that depends on it sees it.

#![cfg(test)]

use std::collections::{BTreeSet, HashSet};

use billiard_mower::{Document, ErrorKind, Format, Orbit, Radius, Slope, Start, export};

#[test]
fn a_float_is_the_decimal_that_it_prints_as() {
    let mut rng = fastrand::Rng::with_seed(61);
    for _ in 0..500 {
        let short = f64::from(rng.u32(1..1000)) / 1000.0;
        for value in [short, rng.f64() * 10_f64.powi(-rng.i32(0..60))] {
            assert_eq!(Start::try_from(value), format!("{value:e}").parse());
            assert_eq!(
                Radius::try_from(1.0 / value),
                format!("{:e}", 1.0 / value).parse()
            );
        }
    }
    for value in [0.0, -0.5, f64::NAN, f64::INFINITY, 5e-324] {
        assert!(
            Start::try_from(value).is_err() && Radius::try_from(value).is_err(),
            "{value}"
        );
    }
    assert!(Start::from_fraction(1, 0).is_err() && Start::from_fraction(2, 2).is_err());
    assert!(Radius::from_fraction(1, 0).is_err() && Radius::from_fraction(0, 2).is_err());
}

#[test]
fn values_sort_and_hash_by_what_they_are() {
    let slopes = [
        "0",
        "sqrt(2)",
        "8/5",
        "phi",
        "701408733/433494436",
        "e",
        "pi",
        "22/7",
        "1/0",
    ];
    let sorted: BTreeSet<Slope> = slopes
        .iter()
        .rev()
        .map(|text| text.parse().unwrap())
        .collect();
    assert!(
        sorted
            .into_iter()
            .eq(slopes.map(|text| text.parse().unwrap()))
    );
    let radii =
        ["sqrt(2)/2", "1/sqrt(2)", "sqrt(0.5)", "0.7"].map(|text| text.parse::<Radius>().unwrap());
    assert_eq!(radii.iter().collect::<HashSet<_>>().len(), 2);

    let start = Start::from_fraction(1, 2).unwrap();
    let slope = Slope::new(8, 5).unwrap();
    let orbit = Orbit::new(&start, slope);
    let coverage = orbit.coverage(&radii[3]);
    assert_eq!(orbit.clone().coverage(&radii[3]), coverage);
    assert_eq!(
        orbit,
        Document::new(start.clone(), slope, radii[0].clone()).orbit()
    );
    assert_eq!(orbit, Orbit::first_segments(&start, slope, 99));
    assert_ne!(orbit, Orbit::first_segments(&start, slope, 5));
}

#[test]
fn an_error_says_its_kind() {
    let figure = |key, value| {
        let mut document = Document::default();
        document
            .set(&[(key, value)])
            .and_then(|()| export(&document, Format::Tex))
            .unwrap_err()
            .kind()
    };
    assert_eq!(figure("r", "0"), ErrorKind::Invalid);
    assert_eq!(figure("size", "500 cm"), ErrorKind::Limit);
    assert_eq!(figure("caption", "\u{10ffff}"), ErrorKind::Unprintable);
    assert_eq!(
        Document::from_bytes(b"%PDF-1.7").unwrap_err().kind(),
        ErrorKind::Damaged
    );
    assert_eq!(
        Document::from_bytes(b"version = 2").unwrap_err().kind(),
        ErrorKind::NewerVersion
    );
    assert_eq!(
        Document::open("no/such/file").unwrap_err().kind(),
        ErrorKind::System
    );
}
