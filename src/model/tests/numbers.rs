//! The number reader and printer.

use super::radius;
use crate::model::number::{self, ratio, significant};
use crate::model::{Radius, Slope, Start};

#[test]
fn every_way_of_typing_a_fiftieth_is_exact() {
    let forms = [
        "0.02",
        ".02",
        "0,02",
        "0,020",
        "2e-2",
        "2E−2",
        "1/50",
        "2%",
        "2 %",
        "+0.02",
        " \u{a0}0.02\u{202f}",
        "1 / 50",
        "1⁄50",
        "１／５０",
        "٠٫٠٢",
        "๐.๐๒",
        "¹⁄₅₀",
        "𝟙/𝟻𝟎",
        "①/⑤⓪",
        "2×10⁻²",
        "2*10^-2",
        "\u{200e}0.02\u{feff}",
        "(1/50)",
        "sqrt(0.0004)",
        "½/25",
    ];
    for form in forms {
        assert_eq!(
            form.parse::<Start>().map(|start| start.exact().clone()),
            Ok(ratio(1, 50)),
            "{form}"
        );
    }
    assert_eq!(radius("1½"), radius("1.5"));
    assert_eq!(*radius("1/(2*sqrt(89))").squared(), ratio(1, 356));
    assert_eq!(*radius("21/(25√89)").squared(), ratio(441, 625 * 89));
    assert_eq!(
        number::read_whole("p", "10⁹", 0, 1_000_000_000),
        Ok(1_000_000_000)
    );
}

#[test]
fn bad_or_ambiguous_text_is_refused_with_its_cause() {
    let long = "1".repeat(201);
    let cases = [
        ("1,000", "thousands"),
        ("1.000", "thousands"),
        ("1,000,000", "thousands"),
        ("1 2", "space"),
        ("1\u{a0}000", "space"),
        ("1 1/2", "space"),
        ("1/2√89", "brackets"),
        ("1/2/3", "brackets"),
        ("", "empty"),
        ("1/0", "zero"),
        ("abc", "\"a\""),
        ("1e201", "±200"),
        ("1e99999999999", "±200"),
        ("1e", "no digits"),
        ("(1", "bracket"),
        ("2²", "power"),
        ("0·5", "raised dot"),
        ("1.2.3", "decimal mark"),
        ("−3", "whole number"),
        ("2.5", "whole number"),
        ("1000000001", "1,000,000,000"),
        ("√(-1)", "negative"),
        ("5€", "\"€\" (U+20AC)"),
        (&long, "200 characters"),
    ];
    for (text, cause) in cases {
        let message = number::read_whole("p", text, 0, 1_000_000_000)
            .unwrap_err()
            .to_string();
        assert!(
            message.starts_with("p cannot be") && message.contains(cause),
            "{text}: {message}"
        );
    }
    for text in ["0", "1", "-0.5", "sqrt(0.5)", "1e-200*1e-200"] {
        assert!(text.parse::<Start>().is_err(), "{text}");
    }
    assert!("0".parse::<Radius>().is_err() && "-1".parse::<Radius>().is_err());
}

#[test]
fn slopes_are_reduced_or_recognised() {
    let cases = [
        ("6/4", "3/2"),
        ("1.6", "8/5"),
        ("7/0", "1/0"),
        ("0", "0/1"),
        ("sqrt(9)", "3/1"),
        ("2√2", "sqrt(8)"),
        ("1/√3", "sqrt(1/3)"),
        (" Π ", "pi"),
    ];
    for (text, wanted) in cases {
        assert_eq!(text.parse::<Slope>().unwrap().to_string(), wanted);
    }
    for text in ["0/0", "-1", "tau", "1.0000000001"] {
        assert!(text.parse::<Slope>().is_err(), "{text}");
    }
}

#[test]
fn what_is_printed_as_exact_reads_back() {
    let mut rng = fastrand::Rng::with_seed(21);
    for _ in 0..2000 {
        let value = ratio(rng.u64(1..5000), rng.u64(1..200)) * ratio(10, 1).pow(rng.i32(-30..15));
        let radius = Radius::over_root(&value, if rng.bool() { 1 } else { rng.u64(1..2000) });
        assert_eq!(radius.to_string().parse(), Ok(radius));
    }
    assert_eq!(
        ["1e-200", "0.000000123", "1/3", "0.25", "1e200"].map(|text| radius(text).to_string()),
        ["1e-200", "1.23e-7", "1/3", "0.25", "1e200"]
    );
}

#[test]
fn rounded_numbers_read_naturally() {
    assert_eq!(
        [0.089_039_8, 0.1, 18.867_96, 0.0, 9.999_99, 1.5e-9].map(|value| significant(value, 4)),
        ["0.08904", "0.1", "18.87", "0", "10", "1.5×10⁻⁹"]
    );
}

#[test]
fn no_square_is_left_under_a_small_root() {
    use crate::model::number::{Surd, ratio};
    let mut rng = fastrand::Rng::with_seed(28);
    for _ in 0..300 {
        let number = rng.u64(1..2000).pow(2) * rng.u64(1..1000);
        let surd = Surd::new(ratio(1, 1), number.into());
        assert_eq!(surd.squared(), ratio(number, 1));
        let rest = u64::try_from(surd.radicand).unwrap();
        assert!(
            (2..=rest.isqrt()).all(|root| rest % (root * root) != 0),
            "{number}"
        );
    }
}

#[test]
fn the_simplest_slope_in_a_range_is_the_first_that_a_listing_finds() {
    let mut rng = fastrand::Rng::with_seed(30);
    for _ in 0..500 {
        let low = 6.0 * rng.f64();
        let high = low + 0.001 * 1000_f64.powf(rng.f64());
        let first = |q: u64| {
            Some(((low * q as f64).ceil() as u64, q)).filter(|(p, _)| *p as f64 <= high * q as f64)
        };
        assert_eq!(
            crate::model::Slope::simplest_between(low, high).fraction(),
            (1..).find_map(first)
        );
    }
}
