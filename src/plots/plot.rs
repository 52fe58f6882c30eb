//! Shows a chart at the size of its box, with a legend and a way to save it.

use leptos::ev::MouseEvent;
use leptos::html::Div;
use leptos::prelude::*;

use super::chart::{Chart, Drawing, Marker, Series};
use crate::ui::{IconButton, Theme, download, element_size, icon};

/// A click picks the nearest point within this many pixels.
const REACH: f64 = 28.0;
const SAVED_SIZE: (u32, u32) = (640, 420);

/// A point, as its series' index and its own index there.
pub type PointIndex = (usize, usize);

#[component]
pub fn Plot(
    /// Its caption, and the name of its file.
    title: String,
    #[prop(into)] chart: Signal<Chart>,
    /// Words a point. With this, each point has a tooltip and is a button.
    #[prop(optional, into)]
    describe: Option<Callback<PointIndex, String>>,
    #[prop(optional, into)] on_pick: Option<Callback<PointIndex>>,
    #[prop(optional, into)] picked: MaybeProp<PointIndex>,
    /// The series that the axes are for. Points of others that lie far off stand at the edge.
    #[prop(optional_no_strip)]
    subject: Option<usize>,
) -> impl IntoView {
    let (frame, theme) = (NodeRef::<Div>::new(), Theme::current());
    let size = element_size(frame);
    let (whole, hidden) = (chart, RwSignal::new(Vec::<usize>::new()));
    let chart = Memo::new(move |_| whole.get().without(&hidden.read()));
    let drawing = Memo::new(move |_| match size.get() {
        [width, height] if width >= 120.0 && height >= 80.0 => {
            chart.read().draw((width as u32, height as u32), &theme.read(), subject, false)
        }
        _ => Drawing::default(),
    });
    let file_name = format!("{title}.svg");
    let save = move || {
        download(
            &file_name,
            "image/svg+xml",
            chart
                .read_untracked()
                .draw(SAVED_SIZE, &theme.read_untracked(), subject, true)
                .svg
                .as_bytes(),
        )
    };
    let pick = move |point| on_pick.map_or((), |on_pick| on_pick.run(point));
    // Points may overlap, so a pointer picks the nearest, and only keys use the buttons themselves.
    let pick_nearest = move |event: MouseEvent| {
        let Some(corner) = frame
            .get_untracked()
            .filter(|_| event.detail() > 0)
            .map(|frame| frame.get_bounding_client_rect())
        else {
            return;
        };
        let at = [
            f64::from(event.client_x()) - corner.left(),
            f64::from(event.client_y()) - corner.top(),
        ];
        let gaps = drawing.with_untracked(|it| {
            points(it)
                .map(|(point, (x, y))| (point, denge_workbench::gap(at, [x.into(), y.into()])))
                .collect::<Vec<_>>()
        });
        if let Some((point, _)) = gaps
            .into_iter()
            .rev()
            .filter(|&(_, gap)| gap <= REACH)
            .min_by(|a, b| a.1.total_cmp(&b.1))
        {
            pick(point);
        }
    };
    // A button stays while its point moves, so that it keeps the focus as better plans arrive.
    let buttons = describe.map(|describe| {
        let button = move |point: PointIndex| {
            let pixel = move || drawing.with(|it| it.pixels.get(point.0)?.get(point.1).copied());
            let text = Memo::new(move |_| pixel().map(|_| describe.run(point)));
            view! {
                <button type="button" class="plot-point" title=text aria-label=text aria-pressed=move || (picked.get() == Some(point)).to_string() style:left=move || pixel().map(|it| format!("{}px", it.0)) style:top=move || pixel().map(|it| format!("{}px", it.1)) on:click=move |event| if event.detail() == 0 { pick(point) }></button>
            }
        };
        let all = move || points(&drawing.read()).map(|(point, _)| point).collect::<Vec<_>>();
        view! { <For each=all key=|point| *point children=button /> }
    });
    view! {
        <figure class="plot">
            <figcaption>
                <span>{title.clone()}</span>
                <IconButton label=t!("plot-save", title = &title) icon=icon::DOWNLOAD on_click=save />
            </figcaption>
            <div class="plot-frame" node_ref=frame on:click=pick_nearest>
                <div role="img" aria-label=title inner_html=move || drawing.with(|it| it.svg.clone())></div>
                {buttons}
            </div>
            <div class="plot-legend">{move || legend(&whole.read(), &theme.read(), hidden)}</div>
        </figure>
    }
}

fn points(drawing: &Drawing) -> impl Iterator<Item = (PointIndex, (i32, i32))> {
    drawing.pixels.iter().enumerate().flat_map(|(series, pixels)| {
        pixels.iter().enumerate().map(move |(index, &pixel)| ((series, index), pixel))
    })
}

/// Each entry hides or shows its series, so that the others can fill the plot.
fn legend(
    chart: &Chart,
    theme: &Theme,
    hidden: RwSignal<Vec<usize>>,
) -> Vec<impl IntoView + use<>> {
    let entry = |(index, series): (usize, &Series)| {
        let sign = match series.marker {
            Marker::None => "━",
            Marker::Dot => "●",
            Marker::Ring => "○",
            Marker::Square => "■",
            Marker::Cross => "✕",
        };
        let toggle = move |_| {
            hidden.update(|hidden| match hidden.iter().position(|&it| it == index) {
                Some(at) => drop(hidden.remove(at)),
                None => hidden.push(index),
            })
        };
        view! {
            <button type="button" title=t!("plot-toggle", series = &series.label) aria-pressed=move || (!hidden.read().contains(&index)).to_string() on:click=toggle>
                <span aria-hidden="true" style:color=series.ink.in_theme(theme).to_owned()>{sign}</span>
                {series.label.clone()}
            </button>
        }
    };
    let drawn =
        chart.series.iter().enumerate().rev().filter(|(_, series)| !series.points.is_empty());
    let entries: Vec<_> = drawn.map(entry).collect();
    if entries.len() > 1 || !hidden.read_untracked().is_empty() { entries } else { Vec::new() }
}
