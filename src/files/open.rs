//! The Open button, and its dialog: first the ways in, then the preview.

use denge_files::{Choice, FeedLink};
use denge_worker::files::Task;
use leptos::html::Input;
use leptos::prelude::*;

use super::preview::Preview;
use super::systems::RealSystems;
use super::{Importer, feed, intake, worker};
use crate::i18n::{language, words};
use crate::ui::{Button, Dialog, Icon, IconButton, Notices, download, icon};

const FOLDER: &str = "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z";

#[component]
pub fn OpenButton() -> impl IntoView {
    let importer = expect_context::<Importer>();
    view! {
        <Button class="quiet" icon=FOLDER label=t!("files-open") on_click=super::opener() />
        <Dialog title=t!("files-open-title") open=importer.open class="import">
            <progress aria-label=t!("progress") class:idle=move || !importer.busy.get()></progress>
            {later!(open_dialog, content(expect_context()))}
        </Dialog>
        <p class="import-wait" role="status" hidden=move || !importer.busy.get() || importer.open.get()>{t!("files-reading")}</p>
    }
}

fn content(importer: Importer) -> impl IntoView {
    let has_files = Memo::new(move |_| importer.files.with(|files| !files.is_empty()));
    move || {
        let has_files = has_files.get();
        untrack(|| match has_files {
            true => view! { {file_list(importer)}{refusal(importer)}<Preview /> }.into_any(),
            false => view! { {refusal(importer)}{ways_in(importer)} }.into_any(),
        })
    }
}

fn ways_in(importer: Importer) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let address = NodeRef::<Input>::new();
    let fetch = move |address: String| {
        importer.refusal.set(None);
        importer.systems.set(Vec::new());
        importer.take(feed::fetch(address, importer, notices));
    };
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        fetch(address.get_untracked().map(|it| it.value()).unwrap_or_default());
    };
    let pick = move |picked: String| {
        address.get_untracked().inspect(|input| input.set_value(&picked));
        fetch(picked);
    };
    let save_template = move || {
        leptos::task::spawn_local(async move {
            match worker::write(Task::Template(language())).await {
                Ok(text) => download(&t!("files-template-name"), "text/csv", text.as_bytes()),
                Err(fault) => notices.error(fault),
            }
        });
    };
    view! {
        <div class="drop-zone">
            <Icon path=FOLDER />
            <strong>{t!("files-drop")}</strong>
            <p class="hint">{t!("files-kinds")}</p>
            {chooser(importer, t!("files-choose"), "primary")}
        </div>
        <label class="field">
            <span>{t!("files-paste")}</span>
            <textarea rows="2" spellcheck="false" placeholder=t!("files-paste-example") on:paste=move |event| take_paste(importer, &event) on:change=move |event| intake::take_text(importer, &event_target_value(&event))></textarea>
        </label>
        <form class="row feed-address" on:submit=submit>
            <label class="field">
                <span>{t!("files-address")}</span>
                <span class="control"><input type="text" inputmode="url" required spellcheck="false" placeholder="https://…/gbfs.json" node_ref=address /></span>
            </label>
            <button type="submit" class="button">{t!("files-fetch")}</button>
        </form>
        {move || manifest(importer, pick)}
        <RealSystems on_pick=pick />
        <div class="row wrap spread">
            <p class="hint">{t!("files-private")}</p>
            <Button class="small" icon=icon::DOWNLOAD label=t!("files-template") on_click=save_template />
        </div>
    }
}

/// A button for each system of a fetched manifest.
fn manifest(
    importer: Importer,
    pick: impl Fn(String) + Copy + Send + Sync + 'static,
) -> Option<impl IntoView> {
    let systems = Some(importer.systems.get()).filter(|systems| !systems.is_empty())?;
    let button = move |system: FeedLink| {
        view! { <Button class="small" label=system.name on_click=move || pick(system.url.clone()) /> }
    };
    Some(view! {
        <div class="callout" role="status">
            <p>{t!("files-manifest")}</p>
            <div class="row wrap">{systems.into_iter().map(button).collect_view()}</div>
        </div>
    })
}

fn take_paste(importer: Importer, event: &web_sys::ClipboardEvent) {
    let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
    if let Some(text) = text.filter(|text| text.trim().contains('\n')) {
        event.prevent_default();
        intake::take_text(importer, &text);
    }
}

fn chooser(importer: Importer, label: String, class: &'static str) -> impl IntoView {
    let input = NodeRef::<Input>::new();
    let chosen = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        intake::take_files(importer, input.files());
        input.set_value("");
    };
    view! {
        <Button class label icon=icon::PLUS on_click=move || _ = input.get_untracked().map(|it| it.click()) />
        <input type="file" multiple hidden node_ref=input on:change=chosen />
    }
}

fn file_list(importer: Importer) -> impl IntoView {
    let chip = move |path: &str, index: usize, remove: fn(Importer, usize)| {
        let name = path.rsplit('/').next().unwrap_or(path).to_owned();
        let label = t!("files-remove", file = &name);
        view! { <span class="chip"><span>{name}</span><IconButton label icon=icon::CLOSE on_click=move || remove(importer, index) /></span> }
    };
    let chips = move || {
        let (files, companions) = (importer.files.get(), importer.companions.get());
        let files = files.iter().zip(0..).map(|(file, at)| chip(&file.name, at, Importer::remove));
        let companions = companions
            .iter()
            .zip(0..)
            .map(|((_, file), at)| chip(&file.name(), at, Importer::remove_companion));
        files.chain(companions).collect_view()
    };
    view! {
        <div class="row wrap">
            {chips}
            {chooser(importer, t!("files-add"), "quiet small")}
        </div>
        <p class="hint" hidden=move || importer.companions.read().is_empty()>{t!("files-companions")}</p>
    }
}

/// Why there is no scenario yet. A question is a lighter matter than an error.
fn refusal(importer: Importer) -> impl IntoView {
    move || {
        let refusal = importer.refusal.get()?;
        let lacks_stations =
            importer.asks(Choice::Files) && refusal.message.key == "import-only-matrix";
        let use_current = move || importer.take_current_scenario();
        Some(view! {
            <div class="callout" class:error=refusal.question.is_none() class:warning=refusal.question.is_some() role="alert">
                <p>{words(&refusal.message)}</p>
                {lacks_stations.then(|| view! { <Button label=t!("files-use-current") on_click=use_current /> })}
            </div>
        })
    }
}
