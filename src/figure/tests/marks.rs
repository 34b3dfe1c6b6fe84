//! Marks over any view.

use kurbo::{Point, Rect};

use super::views::drawing;
use super::{labels, study};
use crate::document::View;
use crate::export::raster::Raster;
use crate::figure::compose;
use crate::figure::marking::mark_at;
use crate::figure::wording::description;

#[test]
fn a_mark_made_in_any_view_is_drawn_where_the_pointer_was() {
    for view in View::names() {
        let plain = study(&format!("view={view}|r=0.2|slope=3/2|a=0.1|layers=orbit"));
        let before = drawing(&plain);
        assert!(!before.targets.mark_areas.is_empty(), "{view}");

        for area in &before.targets.mark_areas {
            let page = area.plot.page;
            let pointer = Point::new(page.x0 + 0.3 * page.width(), page.y0 + 0.41 * page.height());
            let new = mark_at(&plain, &before, pointer, 1.0).unwrap();

            let mut document = plain.document.clone();
            document.marks.push(new.mark);
            if let Some([point, _]) = new.choices {
                document.marks[0].spot = point;
            }
            let spot = drawing(&plain.changed_to(document)).targets.marks[0].spot;
            assert!(spot.distance(pointer) < 1.0, "{view}: {spot} for {pointer}");
        }
    }
}

#[test]
fn a_click_near_a_worst_case_point_marks_exactly_that() {
    let study = study("slope=7/3|a=0.02");
    let drawing = drawing(&study);
    let near = drawing.targets.plots[0].to_page(Point::new(4.0 / 7.0, 1.0 / 3.0))
        + kurbo::Vec2::new(7.0, -5.0);
    assert_eq!(
        mark_at(&study, &drawing, near, 1.0)
            .unwrap()
            .mark
            .spot
            .typed(),
        "4/7 1/3"
    );
}

#[test]
fn a_mark_belongs_to_its_view_and_stays_on_its_point_through_a_zoom() {
    for view in View::ALL {
        let study = study(&format!(
            "view={}|r=0.2|mark=0.3 0.7 view mowing: Here",
            view.name()
        ));
        assert_eq!(
            drawing(&study).targets.marks.len(),
            usize::from(view.is_lawn())
        );
        assert_eq!(
            description::of(&study).to_string().contains("Here"),
            view.is_lawn()
        );
    }

    let zoomed = drawing(&study("mark=0.3 0.7: Here|zoom=0.25 0.5 0.5 0.75"));
    let page = zoomed.targets.plots[0].page;
    let wanted = Point::new(page.x0 + 0.2 * page.width(), page.y0 + 0.2 * page.height());
    assert!(zoomed.targets.marks[0].spot.distance(wanted) < 1e-6);
}

#[test]
fn a_marked_cell_changes_its_own_pixels_and_no_others() {
    let pixels = |marks: &str| {
        Raster::new(&compose(&study(&format!("bare=true|{marks}")), 200).scene).rgba()
    };
    let (plain, marked) = (pixels(""), pixels("mark=cell 3 2"));

    // The cell is [2/8, 3/8] × [1/5, 2/5].
    let cell = Rect::new(50.0, 120.0, 75.0, 160.0);
    for (index, (before, after)) in (0..).zip(plain.chunks(4).zip(marked.chunks(4))) {
        let centre = Point::new(f64::from(index % 200) + 0.5, f64::from(index / 200) + 0.5);
        assert_eq!(before != after, cell.contains(centre), "{centre}");
    }
}

#[test]
fn a_mark_that_cannot_be_drawn_is_named_in_a_note() {
    for (settings, note) in [
        ("mark=cell 9 2: Mine", "(“Mine”) does not exist"),
        ("mark=cell 1 1|slope=phi", "does not exist"),
        ("mark=2 0.5", "(2, 0.5) lies outside"),
    ] {
        assert!(labels(settings).join(" ").contains(note), "{settings}");
    }
}

#[test]
fn the_labels_of_neighbouring_marks_keep_apart() {
    let marks: Vec<_> = (0..8)
        .map(|index| format!("0.5 0.5{index}: Label {index}"))
        .collect();
    let placed = drawing(&study(&format!("mark={}", marks.join("\n"))))
        .targets
        .marks;

    assert_eq!(placed.len(), 8);
    for (index, one) in placed.iter().enumerate() {
        assert!(
            placed[..index]
                .iter()
                .all(|other| !other.handle.overlaps(one.handle))
        );
        assert!(placed.iter().all(|other| !one.handle.contains(other.spot)));
    }
}
