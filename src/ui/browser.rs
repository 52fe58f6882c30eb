//! Small services of the browser. Those that watch something stop when their view goes.

use denge_workbench::Point;
use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget, HtmlAnchorElement, HtmlElement, ResizeObserver};

pub fn listen(target: &EventTarget, name: &'static str, handler: impl FnMut(&Event) + 'static) {
    let options = EventListenerOptions::enable_prevent_default();
    StoredValue::new_local(EventListener::new_with_options(target, name, options, handler));
}

pub fn focus(id: &str) {
    if let Some(element) = document().get_element_by_id(id) {
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}

pub fn prefers_reduced_motion() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// An element's size in CSS pixels: zero until it is laid out.
pub fn element_size(element: NodeRef<Div>) -> Memo<Point> {
    struct Watch(
        ResizeObserver,
        #[allow(dead_code, reason = "the observer calls it")] Closure<dyn Fn()>,
    );
    impl Drop for Watch {
        fn drop(&mut self) {
            self.0.disconnect();
        }
    }
    let size = RwSignal::new([0.0; 2]);
    let watch = StoredValue::new_local(None);
    Effect::new(move || {
        let Some(element) = element.get() else { return };
        let target = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            size.set([target.client_width().into(), target.client_height().into()])
        });
        let Ok(observer) = ResizeObserver::new(measure.as_ref().unchecked_ref()) else { return };
        observer.observe(&element);
        watch.set_value(Some(Watch(observer, measure)));
    });
    Memo::new(move |_| size.get())
}

/// Hands the user a file. Characters that file systems refuse are left out of its name.
pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>)
    else {
        return;
    };
    let address = ObjectUrl::from(Blob::new_with_options(bytes, Some(media_type)));
    link.set_href(&address);
    link.set_download(
        &name.replace(|letter: char| letter.is_control() || r#"/\:*?"<>|"#.contains(letter), "-"),
    );
    link.click();
    // The browser reads the address some time after the click.
    Timeout::new(60_000, move || drop(address)).forget();
}
