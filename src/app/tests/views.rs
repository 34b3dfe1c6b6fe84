//! The controls of the other views, the charts and the side sections.

use egui::Role;
use egui_kittest::kittest::Queryable;

use super::Window;

fn tap(window: &mut Window, x: f32, y: f32) {
    window.drag(window.on_picture(x, y), window.on_picture(x, y));
}

#[test]
fn the_mower_plays_pauses_steps_and_scrubs() {
    let mut window = Window::new();
    window.click("Mowing");
    window.click("Play");
    window.click("Pause");
    let slow = window.document().progress();
    window.settle();
    assert!(slow > 0.0 && window.document().progress == Some(slow));
    window.click("Next bounce");
    assert!(window.shows("travelled 1.18 of 18.87"));
    window.click("Back");
    assert!(window.shows("travelled 0.00"));
    window
        .0
        .get_by_role_and_label(Role::ComboBox, "Speed")
        .click();
    window.settle();
    window.click("4×");
    window.click("Play");
    window.click("Pause");
    assert!((window.document().progress() / slow - 4.0).abs() < 0.01);
    window.slide("Progress", 0.5, 1.05);
    assert!(window.shows("7.5% of the lawn is missed"));
}

#[test]
fn the_construction_goes_through_its_three_steps() {
    let mut window = Window::new();
    window.enter("Start a", "0.3");
    window.click("Why it works");
    window.slide("Progress", 0.5, -0.02);
    assert!(window.shows("Step 1: divide the lawn into 8 × 5 cells"));
    window.click("Next step");
    assert!(window.shows("Step 2: draw the parallelogram in W_{3,1}"));
    window.click("Next step");
    assert!(window.shows("reflect W_{3,1} across x = 3/8. This is reflection 1 of 39"));
    window.click("Play");
    window.0.run_steps(500);
    assert!(window.shows("reflected 39 times") && window.shows("Play"));
}

#[test]
fn the_unfolding_the_cell_and_the_torus_answer_the_pointer() {
    let mut window = Window::new();
    window.click("Why it works");
    window.click("Unfolding");
    tap(&mut window, 0.25, 0.5);
    assert!((window.document().progress.unwrap() - 0.5).abs() < 0.1);
    window.click("One cell");
    assert!(window.shows("The corners B and D are furthest"));
    tap(&mut window, 0.7, 0.05);
    assert!(window.shows("The corners A and C are furthest"));
    window.click("Torus");
    assert!(window.shows("The blade's radius must be larger than 1/√89"));
    window.click("Mirror images");
    assert!(window.shows("With its mirror images"));
    window.click("Symmetry");
    tap(&mut window, 0.8, 0.98);
    assert!(window.shows("a parallelogram in W_{7,1}"));
    tap(&mut window, 0.3, 0.3);
    assert!(window.shows("a parallelogram in W_{6,1}"));
}

#[test]
fn each_chart_sets_the_value_that_it_shows() {
    let mut window = Window::new();
    window.click("Charts");
    window.drag(window.on_picture(0.2, 0.5), window.on_picture(0.56, 0.5));
    assert!((window.document().start.to_f64() - 0.56).abs() < 0.003);
    window.click("Missed area");
    tap(&mut window, 0.5, 0.5);
    assert!((window.document().radius.to_f64() - 0.6 / 89_f64.sqrt()).abs() < 5e-4);
    window.click("Shortest path");
    window.click("Length");
    tap(&mut window, 0.5, 0.5);
    assert!((window.document().radius.to_f64() - 0.3).abs() < 0.002 && window.shows("2√5"));
    window.click("Slopes");
    tap(&mut window, 0.31, 0.69);
    assert_eq!((window.document().p, window.document().q), (7, 3));
}

#[test]
fn the_shortest_cover_loads_and_follows_r() {
    let mut window = Window::new();
    window.enter("Blade radius r", "0.098");
    window.click("Shortest path");
    assert!(window.shows("M > 1/(4r²) ≈ 26.03") && window.shows("p² + q² = 29"));
    tap(&mut window, 0.7, 0.4);
    assert_eq!((window.document().p, window.document().q), (5, 2));
    window.click("Follow r");
    window.click("Lawn");
    assert!(window.shows("2√29 ≈ 10.77") && window.verdict().unwrap().starts_with("All is mown"));
    for to in [0.2, 0.45, 0.7] {
        window.slide("Blade radius r", 0.9, to);
        let crate::Document { p, q, radius, .. } = window.document();
        assert_eq!(p * p + q * q, crate::shortest(radius).unwrap().m);
        assert!(window.verdict().unwrap().starts_with("All is mown"));
    }

    window.click("Stop following r");
    let slope = window.document().slope();
    window.slide("Blade radius r", 0.1, 0.3);
    assert_eq!(window.document().slope(), slope);
}

#[test]
fn an_open_slope_is_measured_numerically_and_never_shown_stale() {
    let mut window = Window::new();
    window.click("Stop early");
    window.enter("Slope", "sqrt(2)");
    let first = window.verdict().unwrap();
    assert!(first.contains("(numerical)") && window.shows("stops after 100 segments"));
    let end = window.on_slider("Segments N", 1.0);
    window.hover(end);
    window.button(end, true);

    window.0.step();
    assert_eq!(
        window.verdict().unwrap(),
        "Measuring… The path has 10,000 segments."
    );
    window.button(end, false);
    window.wait_for("(numerical)");
    assert_ne!(window.verdict().unwrap(), first);
    window.click("Nearby orbits");
    window.click("17/12");
    assert_eq!(
        (
            window.document().orbit().kind(),
            window.document().orbit().segments()
        ),
        (crate::Kind::Periodic, 58)
    );
}

#[test]
fn a_sweep_moves_its_value_until_it_is_stopped_or_taken_over() {
    let mut window = Window::new();
    window.click("Sweep a");
    let early = window.document().start.to_f64();
    window.0.run_steps(40);
    window.click("Sweep r");
    let start = window.document().start.clone();
    let radius = window.document().radius.to_f64();
    window.0.run_steps(40);
    assert!(
        start.to_f64() > early
            && window.document().start == start
            && window.document().radius.to_f64() > radius
    );
    window.slide("Blade radius r", 0.9, 0.8);
    assert!(!window.editor().open().player.is_running());
}
