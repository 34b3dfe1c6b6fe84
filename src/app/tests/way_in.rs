//! The offer of the tour.

use egui::{Key, Modifiers};

use super::Window;

#[test]
fn the_tour_is_offered_until_it_is_taken_or_dismissed() {
    let answers: [fn(&mut Window); 3] = [
        |window| window.click("Do not offer the tour again"),
        |window| window.press(Modifiers::NONE, Key::F6),
        |window| {
            window.click("Take the guided tour");
            assert!(window.shows("A mower that bounces"));
        },
    ];

    for answer in answers {
        let folder = tempfile::tempdir().unwrap();
        Window::remembering(Some(folder.path())).quit();

        let mut window = Window::remembering(Some(folder.path()));
        assert!(window.shows("New here?"));
        answer(&mut window);
        window.press(Modifiers::NONE, Key::Escape);
        assert!(!window.shows("New here?"));
        window.quit();

        let window = Window::remembering(Some(folder.path()));
        assert!(window.shows("Export…") && !window.shows("New here?"));
    }
}
