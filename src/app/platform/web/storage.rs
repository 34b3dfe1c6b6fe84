//! Named texts that outlast the page, in the browser's local storage. All tabs share them.

use super::host;
use crate::error::Result;

#[derive(Clone)]
pub struct Storage {
    scope: String,
}

impl Storage {
    pub(super) fn of_this_page() -> Self {
        Self {
            scope: host::storage_scope(),
        }
    }

    /// The storage of all the program's pages on this site. There, each page's own names start with its scope.
    #[expect(clippy::unused_self, reason = "the desktop's has the same method")]
    pub fn shared(&self) -> Self {
        Self {
            scope: String::new(),
        }
    }

    /// The page's address and a space if it carries a lesson, and else nothing.
    pub fn scope(&self) -> &str {
        &self.scope
    }

    /// Whether there is a place to store things. Writing there can still fail.
    #[expect(clippy::unused_self, reason = "the desktop's has the same method")]
    pub fn exists(&self) -> bool {
        true
    }

    pub fn names(&self) -> Vec<String> {
        let own = |name: String| name.strip_prefix(&self.scope).map(String::from);
        host::stored_names().into_iter().filter_map(own).collect()
    }

    pub fn read(&self, name: &str) -> Option<String> {
        host::stored(&self.scoped(name))
    }

    pub fn write(&self, name: &str, text: &str) -> Result<()> {
        host::store(&self.scoped(name), Some(text)).map_err(|reason| host::failed(&reason))
    }

    pub fn remove(&self, name: &str) {
        let _ = host::store(&self.scoped(name), None);
    }

    /// A text that only this tab sees. It outlasts a reload.
    #[expect(clippy::unused_self, reason = "the desktop's has the same method")]
    pub fn read_in_tab(&self, name: &str) -> Option<String> {
        host::stored_in_tab(name)
    }

    #[expect(clippy::unused_self, reason = "the desktop's has the same method")]
    pub fn write_in_tab(&self, name: &str, text: &str) {
        host::store_in_tab(name, Some(text));
    }

    fn scoped(&self, name: &str) -> String {
        [&self.scope, name].concat()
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
