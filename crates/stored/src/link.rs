//! The fragment of a share link: `share/1/DATA` or `challenge/1/DATA`.
//!
//! `1` is the version of the scenario in it, so that an older release says that it is too old
//! only where it is. `DATA` is a [`Snapshot`] as JSON, compressed with zlib, whose checksum reveals
//! damage, and written in the URL alphabet of Base64 without padding.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD as BASE64, Engine};
use denge_core::Matrix;
use denge_text::{Message, msg};
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use crate::Snapshot;

/// The most characters in a link's data. Every current browser takes an address this long.
pub const MAX_CHARACTERS: usize = 64_000;
const MAX_UNPACKED_BYTES: usize = 2_000_000;
const NEWEST_VERSION: u32 = 2;
const BEST_COMPRESSION: u8 = 9;

/// What the receiver is meant to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// See the scenario and its plan.
    Share,
    /// Plan by hand. The link holds no plan.
    Challenge,
}

impl Purpose {
    /// The purpose of a fragment (without its `#`), if it is a link's at all.
    pub fn of(fragment: &str) -> Option<Self> {
        let word = fragment.split('/').next()?;
        [Self::Share, Self::Challenge].into_iter().find(|purpose| purpose.word() == word)
    }

    fn word(self) -> &'static str {
        match self {
            Self::Share => "share",
            Self::Challenge => "challenge",
        }
    }
}

/// The fragment for a snapshot, or word of what makes it too large for a link.
pub fn write(snapshot: &Snapshot, purpose: Purpose) -> Result<String, Message> {
    let plan = snapshot.plan.clone().filter(|_| purpose == Purpose::Share);
    let snapshot = Snapshot { scenario: snapshot.scenario.clone(), plan };
    if let Some(data) = pack(&snapshot) {
        return Ok(format!("{}/{}/{data}", purpose.word(), snapshot.scenario.version()));
    }
    // Left out, the matrices would give the receiver other distances and so another problem.
    let fits_without = || encode(&snapshot.map_matrices(|_| Matrix::default())).is_some();
    Err(if snapshot.matrix_cells() > 0 && fits_without() {
        msg!("link-matrices-too-large", places = snapshot.scenario.places())
    } else {
        msg!("link-too-large", limit = MAX_CHARACTERS)
    })
}

/// The snapshot in a fragment. Its scenario is valid, and its plan has passed the checker.
pub fn read(fragment: &str) -> Result<Snapshot, Message> {
    let mut parts = fragment.splitn(3, '/').skip(1);
    match (parts.next().and_then(|version| version.parse::<u32>().ok()), parts.next()) {
        (Some(1..=NEWEST_VERSION), Some(data)) => unpack(data).ok_or_else(|| msg!("link-damaged")),
        (Some(found), _) if found > NEWEST_VERSION => Err(msg!("link-newer")),
        _ => Err(msg!("link-damaged")),
    }
}

fn pack(snapshot: &Snapshot) -> Option<String> {
    // That the matrices alone are too long takes no time to tell.
    (snapshot.matrix_cells() <= MAX_UNPACKED_BYTES / "0.0,".len()).then(|| encode(snapshot))?
}

fn encode(snapshot: &Snapshot) -> Option<String> {
    let json = serde_json::to_string(snapshot).ok().filter(|it| it.len() < MAX_UNPACKED_BYTES)?;
    let data = BASE64.encode(compress_to_vec_zlib(json.as_bytes(), BEST_COMPRESSION));
    (data.len() <= MAX_CHARACTERS).then_some(data)
}

fn unpack(data: &str) -> Option<Snapshot> {
    // A link pasted from a sentence often brings the sentence's punctuation along.
    let data = data.trim_end_matches(['.', ',', ';', '!', '?', ')']);
    let packed = BASE64.decode(Some(data).filter(|data| data.len() <= MAX_CHARACTERS)?).ok()?;
    let json = decompress_to_vec_zlib_with_limit(&packed, MAX_UNPACKED_BYTES).ok()?;
    serde_json::from_str(str::from_utf8(&json).ok()?).ok().filter(Snapshot::is_sound)
}
