//! Saving, opening, exporting, copying and remembering.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;

use super::Window;
use crate::app::platform::Clipboard;
use crate::app::tasks::Task;
use crate::document::{Document, Style};

fn choose(window: &mut Window, path: &Path) {
    window.fill("File name", &path.display().to_string());
}

#[test]
fn saving_asks_before_it_overwrites_and_opening_brings_it_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("my lawn.toml");
    fs::write(&path, "precious").unwrap();
    let mut window = Window::new();
    window.enter("Start a", "1/7");
    window.press(Modifiers::COMMAND, Key::S);
    choose(&mut window, &path);
    window.click("Keep it");
    assert_eq!(fs::read_to_string(&path).unwrap(), "precious");
    window.click("Save");
    window.click("Replace it");
    window.wait_for("Saved");
    window.press(Modifiers::COMMAND, Key::N);
    window.press(Modifiers::COMMAND, Key::O);
    choose(&mut window, &folder.path().join("nowhere.toml"));
    window.wait_for("there is no such file");
    choose(&mut window, &path);
    window.wait_for("Opened");
    assert_eq!(window.document().start.to_string(), "1/7");
}

#[test]
fn starting_afresh_does_not_save_over_the_last_file_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.enter("Start a", "1/7");
    window.press(Modifiers::COMMAND, Key::S);
    choose(&mut window, &folder.path().join("lesson"));
    window.wait_for("Saved");
    window.press(Modifiers::COMMAND, Key::N);
    window.press(Modifiers::COMMAND, Key::S);
    assert!(window.shows("Save the document"));
    assert_eq!(
        Document::open(folder.path().join("lesson.toml"))
            .unwrap()
            .start
            .to_string(),
        "1/7"
    );
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        fs::read(&self.0).map_err(|error| error.to_string())
    }
}

#[test]
fn the_export_dialog_writes_what_it_shows_and_a_drop_opens_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.press(Modifiers::NONE, Key::Plus);
    window.click("Export…");
    window.click("cm");
    window.fill("Figure width", "5,08");
    window.fill("Dots per inch", "100");
    for label in [
        "Parameters",
        "Headline",
        "Formula",
        "Legend",
        "Picture",
        "Whole lawn",
        "Axes",
        "Transparent background",
        "Colours",
        "Print",
    ] {
        window.click(label);
    }
    window.wait_for("200 × 200 pixels");
    let path = folder.path().join("figure.svg");
    choose(&mut window, &path);
    window.wait_for("Saved");
    assert!(window.document().zoom.is_some() && window.document().style == Style::Light);
    window
        .0
        .input_mut()
        .dropped_files
        .push(Arc::new(Dropped(path)));
    window.wait_for("Opened");
    let rest = "style = \"print\"\nsize = \"5.08 cm\"\ndpi = 100\ntext = \"none\"\nlegend = false\naxes = false\ntransparent = true\n";
    assert_eq!(
        window.document().to_toml(),
        Document::default().to_toml() + rest
    );
}

#[test]
fn a_caption_that_cannot_be_shown_is_reported_in_the_preview() {
    let mut window = Window::new();
    window
        .0
        .ctx
        .set_missing_glyph_policy(egui::MissingGlyphPolicy::Tofu);
    window.press(Modifiers::COMMAND, Key::E);
    window.click("TikZ");
    window.0.get_by_role(egui::Role::MultilineTextInput).focus();
    window.0.step();
    window
        .0
        .event(egui::Event::Text("$\\nope$ \u{fdd0}".into()));
    window.wait_for("can show U+FDD0");
    window.click("Typeset $…$ as mathematics");
    window.wait_for("at character 2: Undefined control sequence");
}

#[test]
fn a_long_export_can_be_stopped_and_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    window.press(Modifiers::COMMAND, Key::E);
    window.click("GIF");
    window.fill("Frames", "10000");
    choose(&mut window, &folder.path().join("long.gif"));
    window.click("Stop");
    window.wait_for("Cancelled");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn copying_hands_the_figure_to_the_clipboard() {
    let mut window = Window::new();
    let (sender, widths) = mpsc::channel();
    window.0.state_mut().visualizer.tasks.clipboard = Clipboard::with(move |image| {
        sender.send(image.width).unwrap();
        Ok(())
    });
    window.0.event(egui::Event::Copy);
    window.wait_for("Copied the image");
    assert_eq!(widths.try_recv(), Ok(1600));
}

#[test]
fn a_copy_that_the_system_refuses_is_not_called_done() {
    let mut window = Window::new();
    window.0.state_mut().visualizer.tasks.clipboard =
        Clipboard::with(|_| Err(arboard::Error::ClipboardNotSupported));
    window.0.event(egui::Event::Copy);
    window.wait_for("copied nothing");
    assert!(!window.shows("Copied"));
}

#[test]
fn a_name_loses_nothing_to_its_format() {
    let folder = tempfile::tempdir().unwrap();
    let at = |name: &str| folder.path().join(name).display().to_string();
    let mut window = Window::new();
    for (typed, format, written) in [
        (at("lawn-r0.06"), "SVG", "lawn-r0.06.svg"),
        (at("v1.2.PNG"), "TikZ", "v1.2.tex"),
        (format!(" '{}' ", at("it's")), "SVG", "it's.svg"),
        (format!("“{}”", at("my lawn.pdf")), "PDF", "my lawn.pdf"),
    ] {
        window.press(Modifiers::COMMAND, Key::E);
        window.type_in("File name", &typed);
        window.click(format);
        window.click("Export");
        window.wait_for(&format!("Saved {}.", at(written)));
    }
    window.press(Modifiers::COMMAND, Key::E);
    for typed in [at("out/dir/"), at(""), String::from(" ")] {
        window.type_in("File name", &typed);
        window.click("PDF");
        window.click("Export");
        assert!(window.shows("Add the name of a file"), "{typed}");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 4);
}

#[test]
fn work_that_ends_leaves_a_later_dialog_open() {
    use crate::app::command::Command;
    let mut window = Window::new();
    for command in [Command::Copy, Command::Help] {
        window.0.state_mut().run_command(command);
    }
    window.wait_for("Copied the image");
    assert!(window.shows("How to use Billiard Mower"));
}

#[test]
fn it_reopens_as_it_was_left_and_sets_damage_aside() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::remembering(Some(folder.path()));
    window.enter("Run q", "11");
    window.click("Mowing");
    eframe::App::on_exit(window.0.state_mut(), None);
    assert_eq!(
        Window::remembering(Some(folder.path())).document(),
        window.document()
    );
    fs::write(folder.path().join("last.toml"), "a = = 7").unwrap();
    let mut window = Window::remembering(Some(folder.path()));
    assert!(
        window.shows("set aside as damaged-1.toml") && *window.document() == Document::default()
    );
    eframe::App::on_exit(window.0.state_mut(), None);
    assert_eq!(
        fs::read_to_string(folder.path().join("damaged-1.toml")).unwrap(),
        "a = = 7"
    );
}

#[test]
fn a_save_that_ends_after_starting_afresh_does_not_own_the_new_document() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    let app = window.0.state_mut();
    app.visualizer.run(Task::save(
        &app.visualizer.editor,
        folder.path().join("lesson.toml"),
    ));
    app.run_command(crate::app::command::Command::New);
    window.wait_for("Saved");
    window.press(Modifiers::COMMAND, Key::S);
    assert!(window.shows("Save the document"));
}

#[test]
fn quitting_lets_a_save_end() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::new();
    let app = window.0.state_mut();
    app.visualizer.run(Task::save(
        &app.visualizer.editor,
        folder.path().join("lesson.toml"),
    ));
    eframe::App::on_exit(app, None);
    assert_eq!(
        Document::open(folder.path().join("lesson.toml")),
        Ok(Document::default())
    );
}

#[cfg(unix)]
#[test]
fn stop_ends_an_open_that_would_never_end() {
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe");
    assert!(
        std::process::Command::new("mkfifo")
            .arg(&pipe)
            .status()
            .unwrap()
            .success()
    );
    let mut window = Window::new();
    window.press(Modifiers::COMMAND, Key::O);
    choose(&mut window, &pipe);
    window.click("Stop");
    fs::write(&pipe, "p = 3").unwrap();
    window.settle();
    assert!(window.shows("Nothing was opened") && window.document().p == 8);
}

#[test]
fn stop_ends_a_copy() {
    let mut window = Window::new();
    window
        .editor_mut()
        .edit_panel(|panel, _| panel.set(&[("size", "3400"), ("slope", "233/144"), ("r", "0.001")]))
        .unwrap();
    window.0.event(egui::Event::Copy);
    window.0.run_steps(2);
    window.0.get_by_label("Stop").click_accesskit();
    window.wait_for("Nothing was copied");
}

#[test]
fn with_no_threads_work_advances_between_frames_and_can_be_stopped() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("steps.gif");
    let mut window = Window::new();
    crate::app::platform::forgo_threads(&window.0.ctx);
    window.click("Stop early");
    window.enter("Slope", "phi");
    window.enter("Segments N", "1500");
    window.wait_for("(numerical)");
    window.press(Modifiers::COMMAND, Key::E);
    window.click("GIF");
    window.fill("Figure width", "64");
    window.fill("Frames", "10000");
    choose(&mut window, &path);
    // Between frames nothing runs.
    let progress = window.0.state().visualizer.tasks.progress().unwrap();
    std::thread::sleep(std::time::Duration::from_millis(50));
    assert_eq!(window.0.state().visualizer.tasks.progress(), Some(progress));
    window.click("Stop");
    assert!(window.shows("Cancelled") && fs::read_dir(folder.path()).unwrap().count() == 0);
    window.fill("Frames", "3");
    choose(&mut window, &path);
    window.wait_for("Saved");
    assert_eq!(
        fs::read(&path).ok(),
        crate::export(window.document(), crate::Format::Gif).ok()
    );
}

#[test]
fn the_dialog_has_starting_points_and_gives_each_format_its_true_size() {
    let mut window = Window::new();
    window.click("Export…");
    window.wait_for("pixels; 13.5 ×");
    window.click("SVG");
    window.wait_for("pixels; 42.3 ×");
    window.click("Slide");
    window.wait_for("1920 × 1080 pixels");
    window.click("Paper");
    window.wait_for("pixels; 12.0 ×");
    assert_eq!(window.document().get("layout").unwrap().unwrap(), "page");
}

#[test]
fn open_takes_a_copied_link_and_a_bad_one_loses_nothing() {
    let mut window = Window::new();
    window.load("a=1/6&beside.r=0.1");
    let shared = window.document().clone();
    window.0.key_down(Key::L);
    window.0.step();
    let [egui::OutputCommand::CopyText(link)] =
        &window.0.output().platform_output.commands.clone()[..]
    else {
        panic!("nothing was copied");
    };
    window.load("a=0.3");
    window.press(Modifiers::COMMAND, Key::O);
    window.fill("File name", &link[..link.len() - 4]);
    window.wait_for("\"beside.r\" has no value");
    assert_eq!(window.document().start.to_string(), "0.3");
    window.fill("File name", link);
    window.wait_for("Opened the link");
    assert_eq!(*window.document(), shared);
}

#[test]
fn saving_asks_if_the_file_has_changed_or_has_comments() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lesson.toml");
    let mut window = Window::new();
    window.add_step("A");
    window.press(Modifiers::COMMAND, Key::S);
    choose(&mut window, &path);
    window.wait_for("Saved");
    let saved = fs::read_to_string(&path).unwrap();
    for (addition, warning) in [
        (
            "\n[[step]]\ntitle = 'B'\n",
            "It was changed outside this window",
        ),
        ("r = = 1\n", "It was changed outside this window"),
        (
            "# Go slowly here.\n",
            "already exists. Its comments would be removed.",
        ),
    ] {
        let edited = saved.clone() + addition;
        fs::write(&path, &edited).unwrap();
        window.press(Modifiers::COMMAND, Key::S);
        assert!(window.shows(warning), "{addition}");
        assert_eq!(fs::read_to_string(&path).unwrap(), edited);
        window.click("Replace it");
        window.wait_for("Saved");
        assert_eq!(fs::read_to_string(&path).unwrap(), saved);
    }
    window.press(Modifiers::COMMAND, Key::S);
    assert!(!window.shows("File name"));
    window.wait_for("Saved");

    window.click("Close");
    window.press(Modifiers::COMMAND, Key::S);
    choose(&mut window, &path);
    assert!(window.shows("It holds a lesson of 1 step, which would be lost."));
}

#[test]
fn save_offers_the_file_that_the_program_was_started_with() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    fs::write(&path, "r = 0.2").unwrap();
    let (contents, _) = crate::document::Contents::open_noting(&path).unwrap();
    let mut window = Window::new();
    window.0.state_mut().open_at_start(&contents, Some(&path));
    window.settle();
    window.enter("Start a", "1/7");
    window.press(Modifiers::COMMAND, Key::S);
    window.click("Save");
    assert!(window.shows("mine.toml already exists.") && !window.shows("was changed"));
    window.click("Replace it");
    window.wait_for("Saved");
    assert_eq!(Document::open(&path).as_ref(), Ok(window.document()));
}

#[test]
fn undo_and_redo_bring_back_the_file_of_each_document() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("b.toml");
    let mut window = Window::new();
    window.enter("Start a", "1/7");
    window.press(Modifiers::COMMAND, Key::N);
    window.enter("Start a", "1/9");
    window.press(Modifiers::COMMAND, Key::S);
    window.fill("File name", &path.display().to_string());
    window.wait_for("Saved");

    for _ in 0..2 {
        window.press(Modifiers::COMMAND, Key::Z);
    }
    assert_eq!(window.document().start.to_string(), "1/7");
    window.press(Modifiers::COMMAND, Key::S);
    assert!(window.shows("Save the document"));
    window.click("Close");

    // This is the second document again, from before it was changed and saved.
    window.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    window.press(Modifiers::COMMAND, Key::S);
    window.wait_for("Saved");
    assert_eq!(Document::open(&path), Ok(Document::default()));
}

#[test]
fn escape_cancels_a_field_before_it_closes_the_dialog() {
    let mut window = Window::new();
    window.press(Modifiers::COMMAND, Key::E);
    window.type_in("Figure width", "123");
    window.press(Modifiers::NONE, Key::Escape);
    assert!(window.shows("Export a figure") && window.document().size.is_none());
    window.press(Modifiers::NONE, Key::Escape);
    assert!(!window.shows("Export a figure"));

    window.press(Modifiers::COMMAND, Key::E);
    window.press(Modifiers::NONE, Key::Escape);
    assert!(!window.shows("Export a figure"));
}
