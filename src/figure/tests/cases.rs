//! A grid of cases.

use kurbo::Rect;

use super::{labels, study};
use crate::figure::{DrawOptions, Layout, Page, PageKind, PlotArea};

/// The plot area of each case, in a window of this size.
fn plots(settings: &str, width: f64, height: f64) -> Vec<PlotArea> {
    let study = study(settings);
    let options = DrawOptions::for_screen(Rect::new(0.0, 0.0, width, height), 1.0);
    let layout = Layout::new(
        PageKind::for_window(options.area),
        &[&study],
        options,
        &|_| 0.0,
    );

    let page = Page::new(&[&study], layout, [None; 2]);
    let areas = &page.panels[0].drawing.targets.mark_areas;
    areas.iter().map(|area| area.plot).collect()
}

#[test]
fn each_case_has_its_value_and_the_verdict_of_that_lawn_alone() {
    let words = labels("vary=a=0.02; 1/32; 1/16|text=parameters,headline");
    let alone = |a: &str| super::header(&study(&format!("a={a}")));
    assert!(alone("0.02").starts_with("7.5%") && alone("1/32").starts_with("3.4%"));
    assert!(alone("1/16").starts_with("The whole lawn is mown"));

    assert_eq!(
        words[..6],
        [
            "a = 0.02",
            "7.5% missed",
            "a = 1/32",
            "3.4% missed",
            "a = 1/16",
            "All mown"
        ]
    );
    assert_eq!(words.iter().filter(|word| *word == "Mown").count(), 1);
    assert!(
        words.join(" ").ends_with(
            "In each case: slope 8/5, r = 0.06. The whole lawn is mown in 1 of 3 cases."
        )
    );
}

#[test]
fn with_the_answers_hidden_a_grid_has_no_verdicts() {
    let words = labels("vary=p=7;8|answers=false").join(" ");
    assert!(
        words.contains("p = 7") && !words.contains('%') && !words.contains("cases"),
        "{words}"
    );
}

#[test]
fn two_lists_make_columns_and_rows_that_fit_any_window() {
    for (width, height) in [(1000.0, 700.0), (360.0, 420.0), (300.0, 900.0)] {
        let plots = plots("vary=p=1;2;3;4;6;7&r=0.02;0.04;0.06;0.08", width, height);
        assert_eq!(plots.len(), 24);

        for (index, plot) in plots.iter().enumerate() {
            assert!(
                Rect::new(0.0, 0.0, width, height).contains_rect(plot.page)
                    && plot.page.width() > 20.0
            );
            assert!((plot.page.x0 - plots[index % 6].page.x0).abs() < 1.0);
            assert!((plot.page.y0 - plots[index / 6 * 6].page.y0).abs() < 1.0);
            assert!(
                plots[..index]
                    .iter()
                    .all(|other| !other.page.overlaps(plot.page))
            );
        }
    }

    let study = study("vary=p=1;2;3&r=0.02;0.04");
    let fifth = &study.cases[4].document;
    assert_eq!((fifth.p, fifth.radius.to_string().as_str()), (2, "0.04"));
}

#[test]
fn the_cases_share_one_scale() {
    let lawns = plots("lawn=1x1m|vary=lawn=2x1m; 100x300cm; 3x3m", 1200.0, 800.0);
    let per_metre = [
        lawns[0].scale().x,
        100.0 * lawns[1].scale().x,
        lawns[2].scale().x,
    ];
    assert!(
        per_metre
            .iter()
            .all(|scale| (scale / per_metre[0] - 1.0).abs() < 0.02),
        "{per_metre:?}"
    );

    for view in ["area", "radius", "finish"] {
        let charts = plots(&format!("view={view}|vary=slope=1/2; 8/5"), 1200.0, 800.0);
        assert_eq!(charts[0].world, charts[1].world, "{view}");
    }
}

#[test]
fn a_path_that_never_closes_is_not_called_whole() {
    assert!(labels("vary=segments=5;all").contains(&"Whole path".into()));
    assert!(labels("slope=phi|vary=segments=5;all").contains(&"100 segments".into()));
}
