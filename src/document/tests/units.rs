//! Lengths with units, as people type them.

use crate::document::{Document, PanelId};

fn value(key: &str, text: &str) -> Result<String, String> {
    let mut document = Document::default();
    let result = document
        .set(&[("lawn", "40 x 25 ft")])
        .and_then(|()| document.set(&[(key, text)]));
    result.map_err(|error| error.to_string())?;
    Ok(document.get(key).unwrap().unwrap())
}

#[test]
fn feet_and_inches_and_other_units_are_read() {
    for (key, text, wanted) in [
        ("lawn", "40' x 25'6\"", "40x25.5 ft"),
        ("lawn", "40 ft. x 25 ft. 6 in.", "40x25.5 ft"),
        ("lawn", "40′-3″ by 25' 6''", "40.25x25.5 ft"),
        ("lawn", "12 m 50 cm x 8 m", "12.5x8 m"),
        ("r", "1 ft 6 in", "1.5"),
        ("r", "0'9\"", "0.75"),
        ("length", "40 ft.", "40"),
        ("length", "25 ft 6 in", "25.5"),
        ("size", "5in", "12.7 cm"),
        ("size", "5\"", "12.7 cm"),
        ("size", "120mm", "12 cm"),
        ("size", "12,5 CM", "12.5 cm"),
        ("size", "800 px", "800"),
    ] {
        assert_eq!(value(key, text).as_deref(), Ok(wanted), "{text}");
    }
    for (key, text, cause) in [
        ("length", "6 in 25 ft", "second part"),
        ("length", "25 ft 13 in", "second part"),
        ("length", "25'6", "needs a unit"),
        ("length", "-0 ft 6 in", "negative"),
        ("size", "5 mm", "between 1 and 500 cm"),
    ] {
        assert!(value(key, text).unwrap_err().contains(cause), "{text}");
    }
}

/// The blade's radius in each panel, in metres.
fn blades(document: &Document) -> Vec<f64> {
    let in_metres = |side: &PanelId| {
        let panel = document.panel(*side);
        let unit = match panel.lawn.unit().unwrap() {
            "cm" => 0.01,
            "ft" => 0.3048,
            _ => 1.0,
        };
        (panel.radius.to_f64() * unit * 1e9).round() / 1e9
    };
    document.panel_ids().iter().map(in_metres).collect()
}

#[test]
fn a_change_of_unit_keeps_the_blade() {
    let mut document = Document::from_link("#lawn=12x8m&r=15cm&length=40").unwrap();
    document.set(&[("lawn", "1200 x 800 cm")]).unwrap();
    assert_eq!(
        document,
        Document::from_link("#lawn=1200x800cm&r=15&length=4000").unwrap()
    );

    document.set(&[("beside.lawn", "40 x 25 ft")]).unwrap();
    assert_eq!(blades(&document), [0.15, 0.15]);
    let mut edit = |side, key, text| {
        document
            .edit_panel(side, |panel| panel.set(&[(key, text)]))
            .unwrap();
        assert_eq!(
            Document::from_toml(&document.to_toml()).as_ref(),
            Ok(&document)
        );
        blades(&document)
    };
    assert_eq!(edit(PanelId::Second, "r", "1"), [0.3048, 0.3048]);
    assert_eq!(edit(PanelId::First, "lawn", "12 x 8 m"), [0.3048, 0.3048]);
    assert_eq!(edit(PanelId::First, "r", "0.2"), [0.2, 0.2]);

    document.set(&[("beside.r", "2")]).unwrap();
    document.share(&["lawn"], PanelId::First);
    assert_eq!(blades(&document), [0.2, 0.6096]);
    document.set(&[("lawn", "1200 x 800 cm")]).unwrap();
    assert_eq!(blades(&document), [0.2, 0.6096]);

    let lesson = "lawn = '12 x 8 m'\nr = 0.15\n[[step]]\nlawn = '40 x 25 ft'";
    assert_eq!(blades(&Document::from_toml(lesson).unwrap()), [0.15]);
}
