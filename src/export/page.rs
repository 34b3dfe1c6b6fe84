//! The web page for students: the empty page, with a lesson in it.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use quick_xml::escape::partial_escape;

use crate::document::lesson::Lesson;
use crate::document::{Document, PanelId, View, atomic};
use crate::error::{ErrorKind, Result};
use crate::message::msg;

/// The file name of the empty page.
const NAME: &str = "billiard-mower.html";
/// Any page is far smaller than this.
const MAX_BYTES: u64 = 100_000_000;
/// A page states its level in this tag, and one without it has level 1. The level rises whenever a lesson can hold
/// something new.
const LEVEL_TAG: &str = r#"<meta name="billiard-mower-level" content=""#;
/// The tag that opens the lesson in a page for students.
const LESSON_TAG: &str = r#"<script type="application/json" id="lesson">"#;

/// The empty page that `BILLIARD_MOWER_PAGE` names, or else the one that was installed with the program.
pub fn find_empty() -> Option<PathBuf> {
    let named = std::env::var_os("BILLIARD_MOWER_PAGE").filter(|path| !path.is_empty());
    named.map(PathBuf::from).or_else(|| {
        let program = std::env::current_exe().ok()?;
        let places = [NAME.into(), Path::new("../share/billiard-mower").join(NAME)];
        places
            .into_iter()
            .map(|place| program.with_file_name(place))
            .find(|path| path.is_file())
    })
}

/// The least level of a page that knows the setting with this key.
fn level_of_setting(key: &str) -> u32 {
    match key {
        "heading" | "language" => 2,
        "color" | "font-size" | "mark" | "text" | "vary" => 3,
        _ => 1,
    }
}

fn level_of_view(view: View) -> u32 {
    match view {
        View::Map => 2,
        _ => 1,
    }
}

/// The least level of a page that can show this panel.
fn level_of(panel: &Document) -> u32 {
    let of_slope = if panel.slope().is_tangent() { 2 } else { 1 };
    let of_settings = panel
        .values()
        .into_iter()
        .map(|(key, _)| level_of_setting(key));
    of_settings.fold(of_slope.max(level_of_view(panel.view)), u32::max)
}

/// What `text` has between `before` and the next `after`, as a range.
fn between(text: &str, before: &str, after: &str) -> Option<std::ops::Range<usize>> {
    let start = text.find(before)? + before.len();
    Some(start..start + text[start..].find(after)?)
}

/// Puts `lesson` into `page`, in place of any lesson that it has.
fn with_lesson(mut page: String, lesson: &Lesson, own_title: &str) -> Result<String> {
    let is_whole = page.contains("mowerHost.expect(")
        && page.contains("<script")
        && page.trim_end().ends_with("</html>");
    let title = match between(&page, "<title>", "</title>") {
        Some(title) if is_whole => title,
        _ => return Err(ErrorKind::Damaged.because(msg!("page-not-ours"))),
    };

    let level = between(&page, LEVEL_TAG, "\"").and_then(|level| page[level].parse().ok());
    for (index, step) in lesson.steps.iter().enumerate() {
        let is_too_new = |id: &PanelId| level_of(&step.picture.panel(*id)) > level.unwrap_or(1);
        if step.picture.panel_ids().iter().any(is_too_new) {
            let reason = msg!("page-too-old", step = index + 1);
            return Err(ErrorKind::NewerVersion.because(reason));
        }
    }

    if !own_title.is_empty() {
        page.replace_range(title, &partial_escape(own_title));
    }

    // With no < in it, no text of the teacher's can end the element.
    let json = serde_json::Value::from(lesson.to_toml())
        .to_string()
        .replace('<', "\\u003c");
    let first_script = page.find("<script").unwrap_or_default();
    match between(&page, LESSON_TAG, "</script>")
        .filter(|old| old.start == first_script + LESSON_TAG.len())
    {
        Some(old) => page.replace_range(old, &json),
        None => page.insert_str(first_script, &format!("{LESSON_TAG}{json}</script>")),
    }
    Ok(page)
}

/// The page for students. It is made from the `empty` page, or else from the one that is found.
pub fn filled(lesson: &Lesson, title: &str, empty: Option<PathBuf>) -> Result<String> {
    let missing = msg!("page-missing");
    let empty = empty
        .or_else(find_empty)
        .ok_or_else(|| ErrorKind::Invalid.because(missing))?;
    let mut bytes = Vec::new();
    let read = File::open(&empty).and_then(|file| file.take(MAX_BYTES).read_to_end(&mut bytes));
    read.map_err(|error| atomic::failed(&error))
        .and_then(|_| with_lesson(String::from_utf8_lossy(&bytes).into_owned(), lesson, title))
        .map_err(|error| error.while_opening(&empty))
}

#[cfg(test)]
mod tests {
    use super::{LEVEL_TAG, between, level_of_setting, level_of_view, with_lesson};
    use crate::document::{Contents, SETTINGS, View};

    const TEMPLATE: &str = include_str!("../../packaging/web/page.html");

    fn filled(page: &str, lesson: &str) -> crate::error::Result<String> {
        let lesson = Contents::from_toml(lesson).unwrap().into_lesson();
        with_lesson(page.into(), &lesson, &lesson.title)
    }

    /// Each level that has been released, with the settings and the views that its pages know.
    const RELEASED: [(u32, &str); 2] = [
        (2, include_str!("../../tests/fixtures/page-level-2.txt")),
        (3, include_str!("../../tests/fixtures/page-level-3.txt")),
    ];

    #[test]
    fn what_a_released_page_does_not_know_has_a_higher_level() {
        let own: u32 = TEMPLATE[between(TEMPLATE, LEVEL_TAG, "\"").unwrap()]
            .parse()
            .unwrap();
        let settings = SETTINGS.iter().map(|setting| {
            (
                format!("setting {}", setting.key),
                level_of_setting(setting.key),
            )
        });
        let views = View::ALL
            .iter()
            .map(|view| (format!("view {}", view.name()), level_of_view(*view)));

        for (name, level) in settings.chain(views) {
            assert!(
                level <= own,
                "the {name} has a level above that of page.html"
            );
            for (released, known) in RELEASED {
                let is_known = known.lines().any(|line| line == name);
                assert_eq!(
                    level <= released,
                    is_known,
                    "the {name}, in a page of level {released}"
                );
            }
        }
    }

    #[test]
    fn a_teachers_text_stays_text_and_an_old_lesson_is_replaced() {
        let once = filled(
            TEMPLATE,
            "title = '</title><b>'\n[[step]]\nnote = '</script><!-- one'",
        )
        .unwrap();
        assert!(
            once.contains("<title>&lt;/title&gt;&lt;b&gt;</title>") && !once.contains("<!-- one")
        );
        let twice = filled(&once, "[[step]]\nnote = 'another'").unwrap();
        assert!(twice.contains("another") && !twice.contains("-- one"));
        assert_eq!(
            twice.matches("</script>").count(),
            TEMPLATE.matches("</script>").count() + 1
        );
    }

    #[test]
    fn an_old_page_takes_only_what_it_knows_and_other_files_are_refused() {
        let old = TEMPLATE.replace("billiard-mower-level", "other");
        assert!(filled(&old, "[[step]]\nview = 'torus'").is_ok());
        for new in [
            "view = 'map'",
            "heading = 45",
            "language = 'th'",
            "beside.slope = 'tan(3deg)'",
        ] {
            let lesson = format!("[[step]]\n[[step]]\n{new}");
            assert!(
                filled(&old, &lesson)
                    .unwrap_err()
                    .to_string()
                    .contains("too old to show step 2")
            );
            assert!(filled(TEMPLATE, &lesson).is_ok());
        }
        for other in [
            "<title></title><script></script></html>",
            &TEMPLATE[..TEMPLATE.len() - 30],
        ] {
            assert!(
                filled(other, "[[step]]")
                    .unwrap_err()
                    .to_string()
                    .contains("not the program's")
            );
        }
    }
}
