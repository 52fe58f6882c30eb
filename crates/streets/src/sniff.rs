//! What can be said of a file before it is read.

use denge_text::{Message, msg};

/// The largest extract that is read. A large city's `.osm.pbf` has 100 to 300 MB.
pub const MAX_EXTRACT_BYTES: u64 = 500_000_000;

/// Whether a file is meant as an OpenStreetMap extract, by its name or its first kilobyte.
pub fn is_extract(name: &str, head: &[u8]) -> bool {
    let name = name.to_ascii_lowercase();
    [".osm", ".pbf", ".osm.bz2", ".osm.gz", ".o5m"].iter().any(|end| name.ends_with(end))
        || is_pbf(head)
        || is_xml(head)
}

/// Refuses a file that is too large, and says how to cut it.
pub fn check_size(bytes: u64) -> Result<(), Message> {
    if bytes <= MAX_EXTRACT_BYTES {
        return Ok(());
    }
    let [megabytes, limit] = [bytes, MAX_EXTRACT_BYTES].map(|it| it.div_ceil(1_000_000));
    Err(msg!("extract-too-large", megabytes = megabytes, limit = limit))
}

pub(crate) fn is_pbf(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0, 0]) && holds(bytes, 32, b"OSMHeader")
}

pub(crate) fn is_xml(bytes: &[u8]) -> bool {
    let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start();
    let roots: [&[u8]; 4] = [b"<osm ", b"<osm>", b"<osm\n", b"<osm\r"];
    text.starts_with(b"<") && roots.iter().any(|root| holds(text, 1024, root))
}

fn holds(bytes: &[u8], within: usize, mark: &[u8]) -> bool {
    bytes[..bytes.len().min(within)].windows(mark.len()).any(|it| it == mark)
}
