//! The window in other languages.

use egui::{Key, Modifiers, vec2};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::render::theme;
use crate::app::tasks::Task;
use crate::document::bundled::{EXERCISES, TOUR};
use crate::document::{Document, View};
use crate::message::{Language, Locale, msg};

impl Window {
    fn set_locale(&mut self, locale: Locale) {
        self.0.state_mut().visualizer.set_locale(locale);
        self.settle();
    }

    fn run(&mut self, task: Task, news: &str) {
        self.0.state_mut().visualizer.run(task);
        self.wait_for(news);
    }
}

#[test]
fn the_menu_changes_the_language_at_once_and_it_is_remembered() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::remembering(Some(folder.path()));
    window.click("View");
    window.0.get_by_label_contains("Language").click();
    window.settle();
    window.click("Deutsch");
    assert!(window.shows("Datei") && window.shows("Überdeckungsradius") && !window.shows("File"));
    assert_eq!(window.document().language, Language::English);
    drop(window);

    let mut window = Window::remembering(Some(folder.path()));
    window.press(Modifiers::NONE, Key::X);
    assert!(window.shows("Machen Sie das Messer so groß"));
    let figure = folder.path().join("figure.svg");
    window.run(
        Task::export(Document::default(), figure.clone()),
        "wurde gespeichert",
    );
    assert!(std::fs::read_to_string(figure).unwrap().contains("Gemäht"));
}

#[test]
fn a_translation_is_tried_from_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("fr.ftl");
    let mut window = Window::new();
    std::fs::write(&file, "\u{feff}menu-file = Fichier\r\n").unwrap();
    window.run(Task::open(file.clone()), "Messages in it: 1.");
    assert!(window.shows("Fichier") && window.shows("Compare"));
    std::fs::write(&file, "menu-file = Dossier\nmenu-veiw = Vue\n").unwrap();
    window.run(
        Task::open(file),
        "line 2: the program has no message called menu-veiw",
    );
    assert!(window.shows("Fichier"));
}

fn assert_all_fits(locale: Locale) {
    let mut faults = Vec::new();
    for (size, is_touched) in [
        (vec2(1366.0, 700.0), false),
        (vec2(375.0, 553.0), true),
        (vec2(667.0, 375.0), true),
    ] {
        let mut window = Window::new();
        if is_touched {
            theme::suit_fingers(&window.0.ctx);
        }
        window.set_locale(locale);
        window.resize(size);
        let mut look = |window: &Window, place: &str| {
            faults.extend(
                window
                    .faults()
                    .into_iter()
                    .map(|fault| format!("{place} at {size}: {fault}")),
            );
        };
        let others = [
            "view=shortest&any=true&r=1.2",
            "lawn=12x8m&r=0.5",
            "a=1/2",
            "slope=phi",
            "beside.a=1/16",
        ];
        let views: Vec<String> = View::names()
            .into_iter()
            .map(|view| format!("view={view}"))
            .chain(others.map(String::from))
            .collect();
        for mode in ["window", "slide"] {
            for settings in &views {
                window.load(settings);
                look(&window, &format!("{mode} {settings}"));
            }
            window.press(Modifiers::NONE, Key::F5);
        }
        for (name, key) in [("export", Key::E), ("open", Key::O), ("gallery", Key::G)] {
            window.press(Modifiers::COMMAND, key);
            look(&window, name);
            window.press(Modifiers::NONE, Key::Escape);
        }

        window.load("vary=a=0.1;0.2&color.mown=fff&mark=0.5%200.5");
        look(&window, "additions");
        window.press(Modifiers::NONE, Key::T);
        look(&window, "mark");
        window.0.state_mut().visualizer.dialog = None;

        window.press(Modifiers::COMMAND, Key::E);
        for group in [
            msg!("export-group-picture"),
            msg!("added-colors"),
            msg!("export-group-grid"),
        ] {
            let label = group.to_string();
            window
                .0
                .get_all_by_label(&label)
                .next_back()
                .unwrap()
                .click_accesskit();
            window.settle();
            look(&window, &label);
        }
        window.press(Modifiers::NONE, Key::Escape);

        for (name, key) in [("help", Key::F1), ("step", Key::N)] {
            window.press(Modifiers::NONE, key);
            look(&window, name);
            window.0.state_mut().visualizer.dialog = None;
            window.settle();
        }
        look(&window, "lesson bar");
        if !window.shows(&msg!("lesson-bar-hand-out").to_string()) {
            window.click(&msg!("lesson-bar-menu").to_string());
        }
        window.click(&msg!("lesson-bar-hand-out").to_string());
        for tab in [msg!("hand-out-worksheet"), msg!("hand-out-web-page")] {
            window.click(&tab.to_string());
            look(&window, "hand out");
        }
        window.0.state_mut().visualizer.dialog = None;
        window.settle();
        for (key, lesson) in [(Key::F6, &TOUR), (Key::X, &EXERCISES)] {
            window.press(Modifiers::NONE, key);
            for step in 1..=lesson.steps.len() {
                look(&window, &format!("{} {step}", lesson.title));
                window.press(Modifiers::NONE, Key::PageDown);
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn nothing_overlaps_in_thai() {
    assert_all_fits(Locale::for_layout_tests()[0]);
}

#[test]
fn nothing_overlaps_in_spanish() {
    assert_all_fits(Locale::for_layout_tests()[1]);
}

#[test]
fn nothing_overlaps_in_german() {
    assert_all_fits(Locale::for_layout_tests()[2]);
}

#[test]
fn nothing_overlaps_in_a_language_that_is_40_percent_longer() {
    assert_all_fits(Locale::for_layout_tests()[3]);
}

#[test]
fn every_item_of_a_menu_can_be_reached_in_a_low_window() {
    for size in [vec2(1000.0, 400.0), vec2(375.0, 553.0), vec2(667.0, 331.0)] {
        let mut window = Window::new();
        theme::suit_fingers(&window.0.ctx);
        window.resize(size);
        if window.0.query_by_label("Menu").is_some() {
            window.click("Menu");
        }
        window.tap(window.place_of("View").center());
        let screen = egui::Rect::from_min_size(egui::Pos2::ZERO, size);
        assert!(screen.contains_rect(window.place_of("Language")), "{size}");

        window.hover(window.place_of("Zoom in").center());
        window.wheel(-40.0);
        window.0.run_steps(20);
        window.tap(window.place_of("Print style").center());
        assert_eq!(
            window.document().style,
            crate::document::Style::Print,
            "{size}"
        );
    }
}

#[test]
fn a_figure_in_another_language_leaves_the_window_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let german = Document::from_link("#language=de").unwrap();
    let mut window = Window::remembering(Some(folder.path()));
    window
        .0
        .state_mut()
        .open_at_start(&german.clone().into(), None);
    window.settle();
    assert!(window.shows("File"));
    eframe::App::on_exit(window.0.state_mut(), None);

    let window = Window::remembering(Some(folder.path()));
    assert!(*window.document() == german && window.shows("File"));
}

#[test]
fn the_export_dialog_chooses_the_language_of_a_figure() {
    let folder = tempfile::tempdir().unwrap();
    let figure = folder.path().join("figure.svg");
    for (settings, spoken) in [("language=de", Language::English), ("", Language::German)] {
        let mut window = Window::new();
        window.set_locale(spoken.into());
        window.load(settings);
        window.press(Modifiers::COMMAND, Key::E);
        window.click("English");
        let field = msg!("dialog-file-name").to_string();
        window.fill(&field, &figure.display().to_string());
        window.wait_until(|_| figure.exists());

        let text = std::fs::read_to_string(&figure).unwrap();
        assert!(
            text.contains("Mown") && !text.contains("Gemäht"),
            "{settings}"
        );
        std::fs::remove_file(&figure).unwrap();
    }
}
