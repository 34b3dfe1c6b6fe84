//! Named texts that outlast the page, in the browser's local storage. All tabs share them.

use super::host;
use crate::document::Document;
use crate::error::Result;

/// The name under which a tab keeps its link. A tab that has one has been reloaded.
pub(super) const LINK: &str = "link";

/// One page's part of the local storage.
#[derive(Clone)]
pub struct Storage {
    scope: String,
    is_reloaded: bool,
    /// Whether a presentation is shared with later tabs. A page inside another one shares only a handout's.
    shares_presentation: bool,
}

impl Storage {
    pub(super) fn of_this_page() -> Self {
        Self {
            scope: host::storage_scope(),
            is_reloaded: host::stored_in_tab(LINK).is_some(),
            shares_presentation: !host::is_framed() || host::handout().is_some(),
        }
    }

    /// The storage of all the program's pages on this site. There, each page's own names start with its scope.
    pub fn shared(&self) -> Self {
        Self {
            scope: String::new(),
            ..*self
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

    /// Puts it in the address too.
    #[expect(clippy::unnecessary_wraps, reason = "the desktop's can fail")]
    pub fn write_document(&self, document: &Document) -> Result<()> {
        let link = document.to_link();
        host::remember(&link);
        self.write_in_tab(LINK, &link);
        Ok(())
    }

    /// A text about what a window shows. A reloaded tab gets its own, and a new one that of the last tab.
    pub fn read_for_window(&self, name: &str) -> Option<String> {
        if self.is_reloaded || !self.shares_presentation {
            self.read_in_tab(name)
        } else {
            self.read(name)
        }
    }

    /// `None` removes the text. No work is lost if this fails, so that is not reported.
    #[expect(clippy::unnecessary_wraps, reason = "the desktop's can fail")]
    pub fn write_for_window(&self, name: &str, text: Option<&str>) -> Result<()> {
        host::store_in_tab(name, text);
        if self.shares_presentation {
            let _ = host::store(&self.scoped(name), text);
        }
        Ok(())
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
