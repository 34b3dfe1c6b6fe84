//! Named texts that outlast the page, in the browser's local storage. All tabs share them.

use super::host;
use crate::error::Result;

#[derive(Clone)]
pub struct Storage;

#[expect(clippy::unused_self, reason = "the desktop's has the same methods")]
impl Storage {
    /// Whether there is a place to store things. Writing there can still fail.
    pub fn exists(&self) -> bool {
        true
    }

    pub fn names(&self) -> Vec<String> {
        host::stored_names()
    }

    pub fn read(&self, name: &str) -> Option<String> {
        host::stored(name)
    }

    pub fn write(&self, name: &str, text: &str) -> Result<()> {
        host::store(name, Some(text)).map_err(|reason| host::failed(&reason))
    }

    pub fn remove(&self, name: &str) {
        let _ = host::store(name, None);
    }

    /// Renames a damaged text, and returns its new name.
    pub fn set_aside(&self, name: &str) -> Option<String> {
        let mut names = (1..1000).map(|number| format!("damaged-{number}.toml"));
        let new_name = names.find(|name| self.read(name).is_none())?;
        self.write(&new_name, &self.read(name)?).ok()?;
        self.remove(name);
        Some(new_name)
    }
}
