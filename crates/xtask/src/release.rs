//! The files of a built site, taken as one release: stamped, measured and packed.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::json;
use sha2::{Digest, Sha256};
use walkdir::WalkDir;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const SERVICE_WORKER: &str = "service-worker.js";
/// What stands in the service worker's source where the release goes.
const UNSTAMPED: &str = r#"{ id: "unstamped", files: {} }"#;

/// Contents by path, with `/` between folders.
type Files = BTreeMap<String, Vec<u8>>;

pub fn files_under(folder: &Path) -> Result<Files> {
    let mut files = Files::new();
    for entry in WalkDir::new(folder) {
        let entry = entry?;
        if entry.file_type().is_file() {
            let name = entry.path().strip_prefix(folder)?.to_string_lossy().replace('\\', "/");
            files.insert(name, fs::read(entry.path())?);
        }
    }
    Ok(files)
}

/// Whether a file is fetched only after the first plan, or on demand.
fn loads_later(name: &str) -> bool {
    let is_later_part = name.starts_with("split_") || name.starts_with("chunk_");
    name.contains("worker") || is_later_part || name.contains('/') || name == "NOTICES.txt"
}

pub struct Release {
    files: Files,
}

impl Release {
    pub fn read(dist: &Path) -> Result<Self> {
        Ok(Self { files: files_under(dist)? })
    }

    /// Writes every file's name and hash into the service worker. Any change to the site thus
    /// changes that one file, which is how browsers learn of a release.
    pub fn stamp_service_worker(&mut self, dist: &Path) -> Result<()> {
        let stamped = self.stamped_service_worker()?;
        fs::write(dist.join(SERVICE_WORKER), &stamped)?;
        self.files.insert(SERVICE_WORKER.to_owned(), stamped.into_bytes());
        Ok(())
    }

    fn stamped_service_worker(&self) -> Result<String> {
        let source = self.files.get(SERVICE_WORKER).context("the service worker is missing")?;
        let source = str::from_utf8(source)?;
        ensure!(source.contains(UNSTAMPED), "{SERVICE_WORKER} must contain `{UNSTAMPED}`");
        let integrity = |bytes| format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(bytes)));
        let mut hashes: BTreeMap<_, _> =
            self.files.iter().map(|(name, bytes)| (name.as_str(), integrity(bytes))).collect();
        let id = format!("{:x}", Sha256::digest(serde_json::to_vec(&hashes)?));
        hashes.remove(SERVICE_WORKER);
        let release = json!({ "id": id[..16], "files": hashes });
        Ok(source.replace(UNSTAMPED, &format!("{release:#}")))
    }

    /// The gzipped size of each file that the first plan waits for.
    pub fn first_plan_sizes(&self) -> Result<Vec<(&str, usize)>> {
        self.sizes(|name| !loads_later(name))
    }

    /// The gzipped size of each file that is picked.
    pub fn sizes(&self, is_picked: fn(&str) -> bool) -> Result<Vec<(&str, usize)>> {
        let mut sizes = Vec::new();
        for (name, bytes) in self.files.iter().filter(|(name, _)| is_picked(name)) {
            let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
            gzip.write_all(bytes)?;
            sizes.push((name.as_str(), gzip.finish()?.len()));
        }
        Ok(sizes)
    }

    pub fn pack(&self, path: &Path) -> Result<()> {
        let mut zip = ZipWriter::new(File::create(path)?);
        for (name, bytes) in &self.files {
            zip.start_file(name, SimpleFileOptions::default())?;
            zip.write_all(bytes)?;
        }
        zip.finish()?;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn release(page: &str) -> Release {
        let worker = include_str!("../../../public/service-worker.js");
        let files = [(SERVICE_WORKER, worker), ("index.html", page), ("highs/highs.wasm", "")];
        Release { files: files.map(|(name, text)| (name.to_owned(), text.into())).into() }
    }

    #[test]
    fn the_stamp_lists_the_files_and_follows_their_contents() {
        let stamp = |page| release(page).stamped_service_worker().unwrap();
        let of_nothing = "sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=";
        assert!(stamp("a").contains(&format!(r#""highs/highs.wasm": "{of_nothing}""#)));
        assert_eq!(stamp("a"), stamp("a"));
        assert_ne!(stamp("a"), stamp("b"));
    }

    #[test]
    fn files_that_load_later_are_not_counted() {
        let release = release("a");
        let names: Vec<_> = release.first_plan_sizes().unwrap().iter().map(|it| it.0).collect();
        assert_eq!(names, ["index.html"]);
    }
}
