//! A named file.

use denge_solver::{Plan, Scenario};
use denge_text::{Message, msg};

/// A file as the user gave it. The name is only for messages and titles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    pub(crate) inner: denge_files::File,
}

impl File {
    /// A file with this name and content.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { inner: denge_files::File::new(name, bytes) }
    }

    /// The name that it was given.
    pub fn name(&self) -> &str {
        self.inner.name()
    }

    /// Refuses a file by its size alone, so that a caller need not read it first.
    pub fn check_size(name: &str, bytes: u64) -> Result<(), Message> {
        denge_files::File::check_size(name, bytes)
    }

    /// Whether a file of this name is read when its folder is given. Some feeds are saved with
    /// no extension.
    pub fn is_read_in_folder(name: &str) -> bool {
        denge_files::File::is_read_in_folder(name)
    }

    /// Reads it as a plan for `scenario`, in any encoding.
    pub fn read_plan(&self, scenario: &Scenario) -> Result<Plan, Message> {
        Plan::try_from(&self.inner.read_plan(&scenario.into())?)
            .map_err(|fault| msg!("import-in-file", file = self.name(), fault = fault))
    }

    /// Whether it holds a plan rather than stations.
    pub fn is_plan(&self) -> bool {
        self.inner.is_plan()
    }
}
