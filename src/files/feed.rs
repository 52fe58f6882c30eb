//! Fetches a GBFS feed from the address of its gbfs.json.

use denge_files::File;
use denge_text::{Message, msg};
use denge_worker::files::{Answer, Task};
use gloo::net::http::Request;
use js_sys::{Promise, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortSignal, ReferrerPolicy, RequestCredentials, Url};

use super::Importer;
use super::worker::{Upload, ask};
use crate::ui::Notices;

const PATIENCE_MILLISECONDS: u32 = 30_000;

#[wasm_bindgen]
extern "C" {
    /// A response's body, its reader, or one piece that was read.
    type Stream;
    #[wasm_bindgen(method, js_name = getReader)]
    fn reader(this: &Stream) -> Stream;
    #[wasm_bindgen(method)]
    fn read(this: &Stream) -> Promise;
    #[wasm_bindgen(method)]
    fn cancel(this: &Stream);
    #[wasm_bindgen(method, getter)]
    fn value(this: &Stream) -> Option<Uint8Array>;
}

/// The files that an import can use. One that it can do without may fail, with a notice.
/// A manifest of several systems gives none, and the user picks one.
pub async fn fetch(
    address: String,
    importer: Importer,
    notices: Notices,
) -> Result<Vec<Upload>, Message> {
    let address = address.trim();
    let address =
        if address.contains("://") { address.into() } else { format!("https://{address}") };
    let mut base = web_address(Url::new(&address), &address)?;
    let mut answer = list(&base).await?;
    if let Answer::Systems(systems) = &answer
        && let [only] = &systems[..]
    {
        base = only.url.clone();
        answer = list(&base).await?;
    }
    let links = match answer {
        Answer::Links(links) => links,
        Answer::Systems(systems) => {
            importer.systems.set(systems);
            return Ok(Vec::new());
        }
        _ => unreachable!("a feed's address is answered with its links or its systems"),
    };
    let mut files = Vec::new();
    for link in links {
        let name = format!("{}/{}.json", title(&base), link.name);
        let file = async {
            download(&web_address(Url::new_with_base(&link.url, &base), &link.url)?, name).await
        };
        match file.await {
            Ok(file) => files.push(file),
            Err(fault) if link.required => return Err(fault),
            Err(_) => untrack(|| notices.inform(msg!("files-optional-failed", name = link.name))),
        }
    }
    Ok(files)
}

async fn list(address: &str) -> Result<Answer, Message> {
    let mut answer = ask(Task::ListFeed, &[download(address, "gbfs.json".into()).await?]).await?;
    if let Answer::Systems(systems) = &mut answer {
        systems.retain_mut(|system| {
            let url = web_address(Url::new_with_base(&system.url, address), "");
            url.map(|url| system.url = url).is_ok()
        });
    }
    Ok(answer)
}

/// The part of an address that names the system: the last telling folder, or else the host.
fn title(address: &str) -> &str {
    let path = address.split(['?', '#']).next().unwrap_or(address);
    let mut parts: Vec<&str> = path.split('/').skip(2).collect();
    let is_plumbing = |part: &str| {
        ["gbfs", "customer", "public", "opendata", "maps", "feeds"].contains(&part)
            || part.ends_with(".json")
            || part.chars().filter(|letter| letter.is_alphabetic()).count() < 4
    };
    while parts.len() > 1 && parts.pop_if(|part| is_plumbing(part)).is_some() {}
    parts.last().map_or(address, |part| part.trim_start_matches("gbfs."))
}

fn web_address(url: Result<Url, JsValue>, text: &str) -> Result<String, Message> {
    let url = url.ok().filter(|url| matches!(url.protocol().as_str(), "http:" | "https:"));
    url.map(|url| url.href()).ok_or_else(|| msg!("files-bad-address", address = text))
}

async fn download(address: &str, name: String) -> Result<Upload, Message> {
    let failed = || msg!("files-fetch-failed", address = address);
    let request = Request::get(address)
        .credentials(RequestCredentials::Omit)
        .referrer_policy(ReferrerPolicy::NoReferrer)
        .abort_signal(Some(&AbortSignal::timeout_with_u32(PATIENCE_MILLISECONDS)));
    let response = request.send().await.map_err(|_| failed())?;
    if !response.ok() {
        return Err(msg!(
            "files-fetch-refused",
            address = address,
            status = u32::from(response.status())
        ));
    }
    // Read in pieces, so that a reply that never ends is cut off at the limit.
    let reader = response.body().ok_or_else(failed)?.unchecked_into::<Stream>().reader();
    let mut bytes = Vec::new();
    loop {
        let piece = JsFuture::from(reader.read()).await.map_err(|_| failed())?;
        let Some(piece) = piece.unchecked_into::<Stream>().value() else {
            return Ok(Upload::new(name, &bytes));
        };
        bytes.extend(piece.to_vec());
        File::check_size(&name, bytes.len() as u64).inspect_err(|_| reader.cancel())?;
    }
}
