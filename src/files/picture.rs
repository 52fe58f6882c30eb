//! The map as it is on screen, as a PNG with a caption.

use denge_text::{Message, msg};
use denge_workbench::Solution;
use js_sys::{Promise, Uint8Array};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlElement};

use crate::units;

/// In CSS pixels.
const CAPTION_HEIGHT: f64 = 52.0;
const MARGIN: f64 = 12.0;

pub async fn map_as_png(title: &str, solution: Option<&Solution>) -> Result<Vec<u8>, Message> {
    let encode = async {
        let canvas = compose(title, solution)?;
        let blob = Promise::new(&mut |done, failed| {
            if canvas.to_blob(&done).is_err() {
                let _ = failed.call0(&JsValue::NULL);
            }
        });
        let blob: Blob = JsFuture::from(blob).await?.dyn_into()?;
        Ok(Uint8Array::new(&JsFuture::from(blob.array_buffer()).await?).to_vec())
    };
    encode.await.map_err(|_: JsValue| msg!("files-png-failed"))
}

fn part(selector: &str) -> Option<HtmlElement> {
    document().query_selector(&format!(".plan-map {selector}")).ok()??.dyn_into().ok()
}

fn compose(title: &str, solution: Option<&Solution>) -> Result<HtmlCanvasElement, JsValue> {
    let surface = part(".map-surface").ok_or(JsValue::NULL)?;
    let (width, height) = (f64::from(surface.client_width()), f64::from(surface.client_height()));
    let scale = window().device_pixel_ratio();
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height(((height + CAPTION_HEIGHT) * scale) as u32);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    pen.scale(scale, scale)?;
    let layers = surface.query_selector_all("canvas")?;
    for layer in (0..layers.length()).filter_map(|at| layers.get(at)) {
        pen.draw_image_with_html_canvas_element_and_dw_and_dh(
            layer.unchecked_ref(),
            0.0,
            0.0,
            width,
            height,
        )?;
    }
    pen.translate(0.0, height)?;
    caption(&pen, width, title, solution)?;
    Ok(canvas)
}

/// The title and the plan's values on the left; the scale and any credit on the right.
fn caption(
    pen: &CanvasRenderingContext2d,
    width: f64,
    title: &str,
    solution: Option<&Solution>,
) -> Result<(), JsValue> {
    pen.set_fill_style_str("#fff");
    pen.fill_rect(0.0, 0.0, width, CAPTION_HEIGHT);
    pen.set_fill_style_str("#1b2421");
    pen.set_font("600 14px system-ui, sans-serif");
    pen.fill_text_with_max_width(title, MARGIN, 22.0, width * 0.55)?;
    pen.set_font("12px system-ui, sans-serif");
    if let Some(Solution { plan, tours, scene, outcome, .. }) = solution {
        let (time, cost) = (units::duration(plan.makespan_seconds), units::money(plan.cost));
        let mut values = t!("files-png-values", time = time, cost = cost, count = tours.len());
        if scene.scenario().rules.partial_service {
            let share = units::percent(outcome.share());
            values = t!("export-png-night", share = share, values = values);
        }
        pen.fill_text_with_max_width(&values, MARGIN, 41.0, width * 0.55)?;
    }
    pen.set_text_align("right");
    if let Some(bar) = part(".map-scale") {
        let length = f64::from(bar.offset_width());
        pen.fill_rect(width - MARGIN - length, 22.0, length, 2.0);
        pen.fill_text(&bar.inner_text(), width - MARGIN, 18.0)?;
    }
    let credit = part(".map-credit").map(|credit| credit.inner_text()).unwrap_or_default();
    pen.fill_text_with_max_width(&credit, width - MARGIN, 41.0, width * 0.38)
}
