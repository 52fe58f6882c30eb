//! A named file, and what its content shows it to be.

use denge_core::{Plan, Scenario};
use denge_text::{Message, msg};

use crate::decode::{Decoded, decode};
use crate::gbfs::Part;
use crate::json::{self, Json};
use crate::limits::MAX_FILE_BYTES;
use crate::matrix::{self, Matrix};
use crate::table::{self, Grid};
use crate::{Choice, Options, Refusal, Report, benchmark};

/// A file as the user gave it. The name is only for messages and titles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    name: String,
    bytes: Vec<u8>,
}

/// A file once it is recognised. `'a` is the life of its text.
pub(crate) enum Content<'a> {
    Scenario(&'a str),
    Benchmark(&'a str),
    Feed(Vec<Part<'a>>),
    /// The sheets of a workbook that hold no matrix, or the one grid of a text file.
    Table(Vec<Grid>),
    Matrix(Matrix),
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
        let name = name.to_ascii_lowercase();
        let is_aside = [".", "~$", "readme", "licen"].iter().any(|start| name.starts_with(start));
        let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
        !is_aside && ["json", "csv", "tsv", "xlsx", "txt", ""].contains(&extension)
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
        self.name.rsplit(['/', '\\']).skip(1).find(|part| !part.trim_matches('.').is_empty())
    }

    /// Its text; none if it is a workbook.
    pub(crate) fn decode(&self, options: &Options) -> Result<Option<Decoded<'_>>, Message> {
        match self.bytes.as_slice() {
            [b'P', b'K', 3, 4, ..] => Ok(None),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Err(msg!("workbook-old")),
            [0x1f, 0x8b, ..] => Err(msg!("import-compressed")),
            bytes => decode(bytes, options.encoding.as_deref()).map(Some),
        }
    }

    /// What it holds. A workbook may hold both stations and a matrix.
    pub(crate) fn recognise<'a>(
        &self,
        decoded: Option<&'a Decoded>,
        options: &Options,
        report: &mut Report,
    ) -> Result<Vec<Content<'a>>, Refusal> {
        let Some(Decoded { text, doubt }) = decoded else {
            return self.sort_grids(table::workbook::read(&self.bytes)?, options, report);
        };
        report.choices.extend(options.encoding.as_ref().map(|_| Choice::Encoding));
        if let Some(doubt) = doubt {
            report.warn(Choice::Encoding, Refusal::from(doubt.clone()).in_file(&self.name).message);
        }
        let content = match text.trim_start().chars().next() {
            None => return Err(msg!("import-empty-file").into()),
            Some('<') => return Err(msg!("import-markup").into()),
            Some('{' | '[') => self.recognise_json(text, report)?,
            // JSON under a comment, or in a code fence, is broken JSON rather than a table.
            Some('/' | '#' | '`') if text.lines().take(10).any(|line| line.starts_with('{')) => {
                self.recognise_json(text, report)?
            }
            _ if benchmark::is_one(text) => Content::Benchmark(text),
            _ => return self.sort_grids(vec![table::delimited::read(text)?], options, report),
        };
        Ok(vec![content])
    }

    fn recognise_json<'a>(
        &self,
        text: &'a str,
        report: &mut Report,
    ) -> Result<Content<'a>, Message> {
        let json = match Json::parse(text) {
            // The scenario's own reader can say which station a fault is in.
            Err(fault) if fault.key == "json-broken" && text.contains("\"fleet\"") => {
                return Ok(Content::Scenario(text));
            }
            parsed => parsed?,
        };
        let top = json.fields();
        if top.has("fleet") || top.has("stations") {
            Ok(Content::Scenario(text))
        } else if top.has("tours") || top.has("plans") {
            Err(msg!("import-is-plan"))
        } else if top.has("data") {
            Ok(Content::Feed(Part::of(&top.fields("data"), self.title())))
        } else if let Some(matrix) = matrix::reply::read(json, &top, report) {
            matrix.map(Content::Matrix)
        } else if top.has("version") {
            Ok(Content::Scenario(text))
        } else {
            Err(msg!("import-unknown-json"))
        }
    }

    fn sort_grids<'a>(
        &self,
        grids: Vec<Grid>,
        options: &Options,
        report: &mut Report,
    ) -> Result<Vec<Content<'a>>, Refusal> {
        let (mut contents, mut tables) = (Vec::new(), Vec::new());
        for grid in grids {
            match matrix::grid::read(&grid, self.title(), options, report) {
                Some(matrix) => contents.push(Content::Matrix(matrix?)),
                None => tables.push(grid),
            }
        }
        if !tables.is_empty() || contents.is_empty() {
            contents.push(Content::Table(tables));
        }
        Ok(contents)
    }
}
