//! The second panel: what it shares, and how it is written.

use crate::document::panel_keys;
use crate::document::{Document, PanelId, View};

fn document(settings: &str) -> Document {
    Document::from_link(&format!("#{settings}")).unwrap()
}

#[test]
fn a_table_is_the_first_panel_with_its_own_keys_changed() {
    let text = "version = 1\na = \"0.02\"\np = 3\nq = 5\nr = \"0.1\"\nsize = 800\n\n[beside]\na = \"1/6\"\nview = \"cell\"\n";
    let read = Document::from_toml(text).unwrap();
    assert_eq!(read.to_toml(), text);
    assert_eq!(
        read.panel(PanelId::Second),
        document("a=1/6&p=3&r=0.1&size=800&view=cell")
    );
    assert_eq!(read.get("beside.a").unwrap().as_deref(), Some("1/6"));
    assert_eq!(read.get("beside.r").unwrap(), None);
    for loose in [
        "p=3\nr=0.1\nsize=800\n[Beside]\nA = 1/6\nview = “cell”",
        "p=3\nr=0.1\nsize=800\nbeside.a = 1/6\nbeside.view = cell",
        "p=3\nr=0.1\nsize=800\nbeside = { a = \"1/6\", view = \"cell\" }",
    ] {
        assert_eq!(Document::from_toml(loose).as_ref(), Ok(&read));
    }
}

#[test]
fn a_bad_key_is_named_with_the_nearest_right_one() {
    for (text, wanted) in [
        (
            "[beside]\nslop = 2",
            "line 2: beside has no key \"slop\"; did you mean \"slope\"?",
        ),
        ("[beside]\nradius = 2", "did you mean \"r\"?"),
        ("[beside]\nstyle = \"dark\"", "both panels share it"),
        ("[beside]\nxyzzy = 1", "its keys are lawn, a, p, q"),
        (
            "[beside]\na = 2",
            "in the second panel: line 2: a cannot be",
        ),
        ("[beside]\na = 0.1\nA = 0.2", "set twice"),
        ("p = 0\n[beside]\nq = 0", "in the second panel"),
        ("beside = \"a\"", "KEY=VALUE"),
        ("[besides]\na = 0.1", "did you mean \"beside\"?"),
    ] {
        let message = Document::from_toml(text).unwrap_err().to_string();
        assert!(message.contains(wanted), "{message}");
    }
}

#[test]
fn a_shared_setting_moves_both_panels_and_an_own_one_moves_one() {
    for side in PanelId::BOTH {
        let mut both = document("beside.a=1/16&beside.p=3");
        let untouched = both.panel(side.other());
        both.edit_panel(side, |panel| {
            panel.set(&[("a", "0.4"), ("p", "9"), ("q", "7"), ("r", "0.2")])
        })
        .unwrap();
        assert_eq!(both.panel(side), document("a=0.4&p=9&q=7&r=0.2"));
        assert_eq!(
            both.panel(side.other()),
            document(&format!(
                "a={}&p={}&q=7&r=0.2",
                untouched.start, untouched.p
            ))
        );
    }
}

#[test]
fn a_zoom_is_shared_only_between_views_of_the_lawn() {
    let zoom = |view: &str| {
        document(&format!("zoom=0;0;0.5;0.5&beside.view={view}"))
            .panel(PanelId::Second)
            .zoom
    };
    assert!(zoom("construction").is_some() && zoom("area").is_none());
}

#[test]
fn any_edit_of_either_panel_is_kept_and_can_be_saved() {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut edit = || {
        let key = rng.choice(panel_keys().collect::<Vec<_>>()).unwrap();
        let values = match key {
            "p" | "q" => vec!["0", "1", "6"],
            "slope" => vec!["phi", "0/1", "1/0", "6/4"],
            "segments" => vec!["all", "7"],
            "view" => View::names(),
            "lawn" => vec!["1x1", "12x8"],
            "layers" => vec!["", "orbit"],
            "zoom" => vec!["", "0 0 0.5 0.5"],
            _ => vec!["0.1", "0.7"],
        };
        (
            key,
            rng.choice(values).unwrap(),
            PanelId::BOTH[rng.usize(..2)],
        )
    };
    for _ in 0..300 {
        let (key, value, _) = edit();
        let mut both = document(&format!("beside.{key}={value}"));
        for _ in 0..12 {
            let (key, value, side) = edit();
            let mut wanted = both.panel(side);
            if both.beside.is_none() || wanted.set(&[(key, value)]).is_err() {
                continue;
            }
            both.update_panel(side, &wanted);
            assert_eq!(
                both.panel(side).get(key),
                wanted.get(key),
                "{key}: {}",
                both.to_toml()
            );
            assert!(
                PanelId::BOTH
                    .map(|side| both.panel(side))
                    .iter()
                    .all(|panel| panel.p + panel.q > 0)
            );
            assert_eq!(Document::from_toml(&both.to_toml()).as_ref(), Ok(&both));
        }
    }
}

#[test]
fn a_key_that_is_given_twice_is_refused() {
    let refusal = Document::default().set(&[("beside", "a=1/16&r=0.1&A=1/8")]);
    assert_eq!(
        refusal.unwrap_err().to_string(),
        "in the second panel: \"a\" is set twice"
    );
}
