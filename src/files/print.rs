//! Prints a page of our own making from a hidden frame.

use gloo::events::EventListener;
use js_sys::{Array, Function, Reflect};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

const FRAME_ID: &str = "print-frame";

pub fn page(html: &str) {
    // The frame inherits the security policy, which allows no style element but a built sheet.
    let (head, rest) = html.split_once("<style>").unwrap_or((html, ""));
    let (style, body) = rest.split_once("</style>").unwrap_or_default();
    document().get_element_by_id(FRAME_ID).iter().for_each(|earlier| earlier.remove());
    let Ok(frame) = document().create_element("iframe") else { return };
    frame.set_id(FRAME_ID);
    for (name, value) in
        [("aria-hidden", "true"), ("tabindex", "-1"), ("srcdoc", &[head, body].concat())]
    {
        let _ = frame.set_attribute(name, value);
    }
    let (loaded, style) = (frame.clone(), style.to_owned());
    EventListener::once(&frame, "load", move |_| _ = style_and_print(&loaded, &style)).forget();
    let _ = gloo::utils::body().append_child(&frame);
}

fn style_and_print(frame: &JsValue, style: &str) -> Result<(), JsValue> {
    let get = |owner: &JsValue, name: &str| Reflect::get(owner, &name.into());
    let window = get(frame, "contentWindow")?;
    let sheet = Reflect::construct(
        get(&window, "CSSStyleSheet")?.unchecked_ref::<Function>(),
        &Array::new(),
    )?;
    get(&sheet, "replaceSync")?.unchecked_ref::<Function>().call1(&sheet, &style.into())?;
    Reflect::set(&get(&window, "document")?, &"adoptedStyleSheets".into(), &Array::of1(&sheet))?;
    window.unchecked_into::<web_sys::Window>().print()
}
