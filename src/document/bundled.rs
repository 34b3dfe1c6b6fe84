//! The lessons that come with the program. They are read as a teacher's are.

use std::sync::{Arc, LazyLock};

use super::Contents;
use super::lesson::Lesson;

pub static TOUR: LazyLock<Arc<Lesson>> =
    LazyLock::new(|| read(include_str!("../../assets/lessons/tour.toml")));
pub static EXERCISES: LazyLock<Arc<Lesson>> =
    LazyLock::new(|| read(include_str!("../../assets/lessons/exercises.toml")));
/// Its notes have no formulas, since they stand on buttons.
pub static GALLERY: LazyLock<Arc<Lesson>> =
    LazyLock::new(|| read(include_str!("../../assets/lessons/gallery.toml")));

fn read(text: &str) -> Arc<Lesson> {
    let contents = Contents::from_toml(text);
    debug_assert!(contents.is_ok(), "{:?}", contents.as_ref().err());
    Arc::new(contents.unwrap_or_default().into_lesson())
}
