//! A named file.

use denge_core::{Plan, Scenario};
use denge_text::{Message, msg};

use crate::decode::{Decoded, decode};
use crate::json::{self, Json};
use crate::limits::MAX_FILE_BYTES;
use crate::{Options, Refusal};

/// A file as the user gave it. The name is only for messages and titles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    name: String,
    bytes: Vec<u8>,
}

impl File {
    /// A file with this name and content.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }

    /// The name that it was given.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Refuses a file by its size alone, so that a caller need not read it first.
    pub fn check_size(name: &str, bytes: u64) -> Result<(), Message> {
        if bytes <= MAX_FILE_BYTES as u64 {
            return Ok(());
        }
        let (megabytes, limit) =
            (bytes.div_ceil(100_000) as f64 / 10.0, MAX_FILE_BYTES / 1_000_000);
        let fault = msg!("file-too-large", megabytes = megabytes, limit = limit);
        Err(msg!("import-in-file", file = name, fault = fault))
    }

    /// Whether a file of this name is read when its folder is given. Some feeds are saved with
    /// no extension.
    pub fn is_read_in_folder(name: &str) -> bool {
        has_extension(name, &["json", "csv", "tsv", "xlsx", "txt", ""])
    }

    /// As [`Self::is_read_in_folder`], and the rarer kinds too.
    pub fn may_hold_stations(name: &str) -> bool {
        let rarer =
            ["geojson", "jsonl", "ndjson", "xml", "kml", "kmz", "xls", "xlsm", "ods", "zip", "gz"];
        Self::is_read_in_folder(name) || has_extension(name, &rarer)
    }

    /// Reads it as a plan for `scenario`, in any encoding.
    pub fn read_plan(&self, scenario: &Scenario) -> Result<Plan, Message> {
        self.read_json(|text| Plan::from_json(text, scenario))
    }

    /// Whether it holds a plan rather than stations.
    pub fn is_plan(&self) -> bool {
        let has_tours = |text: &str| {
            text.contains("\"tours\"")
                && Json::parse(text).is_ok_and(|json| json.fields().has("tours"))
        };
        self.size() <= MAX_FILE_BYTES as u64
            && decode(&self.bytes, None).is_ok_and(|it| has_tours(&it.text))
    }

    pub(crate) fn read_json<T>(
        &self,
        read: impl FnOnce(&str) -> Result<T, Message>,
    ) -> Result<T, Message> {
        Self::check_size(&self.name, self.size())?;
        let decoded = decode(&self.bytes, None);
        let read = decoded.and_then(|it| json::check_size(&it.text).and_then(|()| read(&it.text)));
        read.map_err(|fault| Refusal::from(fault).in_file(&self.name).message)
    }

    /// Its content.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub(crate) fn size(&self) -> u64 {
        self.bytes.len() as u64
    }

    /// The name without its folders and extension.
    pub(crate) fn title(&self) -> &str {
        let name = self.name.rsplit(['/', '\\']).next().unwrap_or_default();
        name.split('.').find(|part| !part.is_empty()).unwrap_or(name)
    }

    /// The name of the folder that it is in, if its name tells.
    pub(crate) fn folder(&self) -> Option<&str> {
        let mut folders = self.name.rsplit(['/', '\\']).skip(1);
        folders
            .find(|part| !part.trim_matches('.').is_empty())
            .map(|it| it.trim_end_matches(".zip"))
    }

    /// Its text; none if it is a workbook.
    pub(crate) fn decode(&self, options: &Options) -> Result<Option<Decoded<'_>>, Message> {
        match self.bytes.as_slice() {
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => Ok(None),
            bytes => decode(bytes, options.encoding.as_deref()).map(Some),
        }
    }
}

fn has_extension(name: &str, extensions: &[&str]) -> bool {
    let name = name.to_ascii_lowercase();
    let is_aside = [".", "~$", "readme", "licen"].iter().any(|start| name.starts_with(start));
    !is_aside && extensions.contains(&name.rsplit_once('.').map_or("", |(_, extension)| extension))
}
