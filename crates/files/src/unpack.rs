//! Unpacks zip and gzip files, within limits that hold for all of them together.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use denge_text::{Message, msg};
use flate2::read::MultiGzDecoder;
use zip::ZipArchive;

use crate::limits::{MAX_ARCHIVE_DEPTH, MAX_FILE_BYTES, MAX_FILES, MAX_UNPACKED_BYTES};
use crate::{File, Refusal};

/// The files, with each archive's content in its place.
pub(crate) fn unpack(files: &[File]) -> Result<Vec<Cow<'_, File>>, Refusal> {
    let mut unpacker = Unpacker { files: Vec::new(), room: MAX_UNPACKED_BYTES, opened: 0 };
    for file in files {
        File::check_size(file.name(), file.size())?;
        let taken = unpacker.take(Cow::Borrowed(file), 0);
        taken.map_err(|fault| Refusal::from(fault).in_file(file.name()))?;
    }
    Ok(unpacker.files)
}

struct Unpacker<'a> {
    files: Vec<Cow<'a, File>>,
    /// The bytes that may still be unpacked.
    room: usize,
    /// The files taken out of zip archives so far.
    opened: usize,
}

impl<'a> Unpacker<'a> {
    fn take(&mut self, file: Cow<'a, File>, depth: usize) -> Result<(), Message> {
        let archive = match file.bytes() {
            bytes @ [b'P', b'K', 3, 4, ..] | bytes @ [b'P', b'K', 5, 6, ..] => {
                Some(ZipArchive::new(Cursor::new(bytes)).map_err(broken)?)
                    .filter(|archive| !is_workbook(archive))
            }
            _ => None,
        };
        if archive.is_none() && !file.bytes().starts_with(&[0x1f, 0x8b]) {
            self.files.push(file);
            return Ok(());
        } else if depth == MAX_ARCHIVE_DEPTH {
            return Err(msg!("archive-too-deep", limit = MAX_ARCHIVE_DEPTH));
        }
        let inside = match archive {
            Some(archive) => self.unzip(archive, file.name())?,
            None => {
                let name = file.name().strip_suffix(".gz").unwrap_or(file.name());
                vec![File::new(name, self.read(MultiGzDecoder::new(file.bytes()))?)]
            }
        };
        inside.into_iter().try_for_each(|file| self.take(Cow::Owned(file), depth + 1))
    }

    fn unzip(&mut self, mut archive: Archive, name: &str) -> Result<Vec<File>, Message> {
        let wanted = |index: usize| {
            let path = archive.name_for_index(index)?.ok()?.into_owned();
            let last = path.rsplit(['/', '\\']).next().filter(|last| !last.is_empty())?;
            File::may_hold_stations(last).then_some((path, index))
        };
        let mut entries: Vec<(String, usize)> = (0..archive.len()).filter_map(wanted).collect();
        entries.sort();
        self.opened += entries.len();
        if entries.is_empty() {
            return Err(msg!("archive-nothing"));
        } else if self.opened > MAX_FILES {
            return Err(msg!("import-too-many-files", count = self.opened, limit = MAX_FILES));
        }
        let mut files = Vec::new();
        for (path, index) in entries {
            let entry = archive.by_index(index).map_err(broken)?;
            if entry.size() > self.limit() as u64 {
                return Err(too_large());
            }
            files.push(File::new(format!("{name}/{path}"), self.read(entry)?));
        }
        Ok(files)
    }

    fn limit(&self) -> usize {
        self.room.min(MAX_FILE_BYTES)
    }

    /// The size that an archive states may lie, so reading stops just past the limit.
    fn read(&mut self, packed: impl Read) -> Result<Vec<u8>, Message> {
        let mut bytes = Vec::new();
        packed.take(self.limit() as u64 + 1).read_to_end(&mut bytes).map_err(broken)?;
        if bytes.len() > self.limit() {
            return Err(too_large());
        }
        self.room -= bytes.len();
        Ok(bytes)
    }
}

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

fn is_workbook(archive: &Archive) -> bool {
    ["_rels/.rels", "xl/workbook.xml", "mimetype"]
        .iter()
        .any(|it| archive.index_for_name(it).is_some())
}

fn broken(_: impl std::error::Error) -> Message {
    msg!("archive-broken")
}

fn too_large() -> Message {
    let (file, all) = (MAX_FILE_BYTES / 1_000_000, MAX_UNPACKED_BYTES / 1_000_000);
    msg!("archive-too-large", file = file, all = all)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unpacking_stops_once_all_files_together_pass_the_limit() {
        let mut unpacker = Unpacker { files: Vec::new(), room: 1000, opened: 0 };
        assert_eq!(unpacker.read(&[0; 600][..]).map(|bytes| bytes.len()), Ok(600));
        assert_eq!(unpacker.read(&[0; 600][..]), Err(too_large()));
        assert_eq!(unpacker.read(std::io::repeat(0)), Err(too_large()));
    }
}
