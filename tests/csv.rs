//! The numbers behind the charts and the map. Each row is typed back, and measured on its own.

#![cfg(test)]

use billiard_mower::{Coverage, Document, ErrorKind, Format, Verdict, export};

fn document(settings: &str) -> Document {
    let pairs: Vec<_> = settings
        .split('|')
        .filter_map(|setting| setting.split_once('='))
        .collect();
    let mut document = Document::default();
    document.set(&pairs).unwrap();
    document
}

/// The rows of a file that has these `columns`.
fn rows<const N: usize>(settings: &str, columns: [&str; N]) -> Vec<[String; N]> {
    let text = String::from_utf8(export(&document(settings), Format::Csv).unwrap()).unwrap();
    let (names, body) = text.split_once('\n').unwrap();
    assert_eq!(names, columns.join(","));
    assert!(body.chars().all(|c| "0123456789.,\n".contains(c)), "{body}");

    let cells = |line: &str| line.split(',').map(String::from).collect::<Vec<_>>();
    body.lines()
        .map(|line| cells(line).try_into().unwrap())
        .collect()
}

fn number(text: &str) -> f64 {
    text.parse().unwrap()
}

fn coverage(settings: &str) -> Coverage {
    let document = document(settings);
    document.orbit().coverage(document.radius())
}

#[test]
fn a_row_of_the_map_covers_at_its_length_and_not_before() {
    // An odd number of headings includes 45°, where the path from a = 0.5 stops in a corner of this lawn.
    let lawn = "lawn=2x1|r=0.75";
    let rows = rows(
        &format!("{lawn}|view=map|size=19"),
        ["heading", "a", "length"],
    );
    assert_eq!(rows.len(), 19 * 13);
    assert!(rows.contains(&["45", "0.5", ""].map(String::from)));

    let finished: Vec<_> = rows.iter().filter(|row| !row[2].is_empty()).collect();
    assert!(finished.len() > 200);
    for [heading, a, length] in finished {
        let path = format!("{lawn}|heading={heading}|a={a}");
        assert_eq!(
            coverage(&format!("{path}|length={length}")).verdict,
            Verdict::Covered,
            "{path}"
        );

        let shorter = number(length) * (1.0 - 1e-5);
        assert_ne!(
            coverage(&format!("{path}|length={shorter}")).verdict,
            Verdict::Covered,
            "{path}"
        );
    }
}

#[test]
fn a_zoom_chooses_the_samples() {
    let rows = rows(
        "view=map|r=0.2|size=20|zoom=0.5 0.25 0.6 0.5",
        ["heading", "a", "length"],
    );
    assert_eq!(
        (rows[0][0].as_str(), rows.last().unwrap()[0].as_str()),
        ("45.225", "53.775")
    );
    assert!(
        rows.iter()
            .all(|row| (0.25..0.5).contains(&number(&row[1])))
    );
}

#[test]
fn a_row_of_the_lengths_has_the_periodic_cover_and_the_bound() {
    let rows = rows("view=length", ["r", "periodic", "billiard_bound"]);
    assert_eq!(rows.len(), 400);

    for [r, periodic, bound] in rows {
        let radius = number(&r);
        let pairs = (0..30_u32).flat_map(|p| (1..30_u32).map(move |q| (p, q)));
        let coprime = pairs.filter(|(p, q)| num_integer::gcd(*p, *q) == 1);
        let lengths = coprime.map(|(p, q)| 2.0 * f64::from(p).hypot(q.into()));
        let least = lengths
            .filter(|length| length * radius > 1.0 + 1e-12)
            .fold(f64::INFINITY, f64::min);

        assert!((number(&periodic) - least).abs() < 1e-9, "{r}");
        let wanted = (1.0 / radius - 2_f64.sqrt() * (1.0 + 2.0 * radius)).max(0.0);
        assert!((number(&bound) - wanted).abs() < 1e-9, "{r}");
    }
}

#[test]
fn a_row_of_the_shortest_lengths_has_a_path_that_covers() {
    let columns = [
        "r",
        "periodic",
        "billiard_bound",
        "shortest",
        "lower_bound",
        "a",
        "heading",
        "turned",
    ];
    let rows = rows(
        "view=length|any=true|lawn=3x2|r=0.3|size=30|gap=1%",
        columns,
    );
    assert!(
        ["0", "1"]
            .iter()
            .all(|turned| rows.iter().any(|row| row[7] == *turned))
    );

    for [r, periodic, bound, shortest, lower, a, heading, turned] in rows {
        assert!(
            [&bound, &lower, &shortest, &periodic]
                .map(|text| number(text))
                .windows(2)
                .all(|pair| pair[0] <= pair[1] * 1.000_01)
        );

        let lawn = if turned == "1" { "2x3" } else { "3x2" };
        let path = format!("lawn={lawn}|r={r}|a={a}|heading={heading}|length={shortest}");
        assert_eq!(coverage(&path).verdict, Verdict::Covered, "{path}");
    }
}

#[test]
fn a_row_of_the_covering_radius_is_that_of_its_start_unless_that_is_singular() {
    let path = "lawn=3x2|slope=8/5";
    for [a, radius] in rows(
        &format!("{path}|view=radius|size=50"),
        ["a", "covering_radius"],
    ) {
        if ["0.25", "0.75"].contains(&a.as_str()) {
            assert_eq!(radius, "");
        } else {
            let measured = coverage(&format!("{path}|a={a}")).covering_radius.unwrap();
            assert!((number(&radius) - measured).abs() < 1e-12, "{a}");
        }
    }
}

#[test]
fn a_row_of_the_missed_area_is_a_share_of_one() {
    // A straight path at a = 0.3 mows r on each side, until the blade reaches an edge.
    for [r, missed] in rows(
        "view=area|slope=1/0|a=0.3|lawn=1x5|size=40",
        ["r", "missed"],
    ) {
        let wanted = (0.3 - number(&r)).max(0.0) + (0.7 - number(&r)).max(0.0);
        assert!((number(&missed) - wanted).abs() < 1e-12, "{r}");
    }
}

#[test]
fn a_row_of_the_finish_is_the_covering_radius_so_far() {
    let path = "a=0.5|slope=5/1|r=0.1";
    let rows = rows(
        &format!("{path}|view=finish|size=40"),
        ["length", "covering_radius"],
    );
    assert!(number(&rows[39][0]) > 10.2);

    for [length, radius] in rows {
        let measured = coverage(&format!("{path}|length={length}"))
            .covering_radius
            .unwrap();
        assert!((number(&radius) - measured).abs() < 1e-9, "{length}");
        assert_eq!(number(&radius) < 0.1, number(&length) > 9.1699);
    }
}

#[test]
fn the_panel_with_numbers_is_taken() {
    assert_eq!(rows("beside.view=area|size=16", ["r", "missed"]).len(), 16);
}

#[test]
fn a_refusal_names_its_cause() {
    for (settings, kind, cause) in [
        (
            "view=lawn",
            ErrorKind::Invalid,
            "map, length, radius, area and finish",
        ),
        ("view=radius|slope=phi", ErrorKind::Invalid, "a fraction"),
        (
            "view=area|zoom=2 0 3 1",
            ErrorKind::Invalid,
            "outside the chart",
        ),
        (
            "view=length|zoom=-2 0 -1 1",
            ErrorKind::Invalid,
            "outside the chart",
        ),
        (
            "view=map|zoom=0 2 1 3",
            ErrorKind::Invalid,
            "outside the chart",
        ),
        ("view=map|r=0.0001", ErrorKind::Limit, "too small"),
        ("view=map|size=5500", ErrorKind::Limit, "20,000,000"),
    ] {
        let error = export(&document(settings), Format::Csv).unwrap_err();
        assert!(
            error.kind() == kind && error.to_string().contains(cause),
            "{settings}: {error}"
        );
    }
}
