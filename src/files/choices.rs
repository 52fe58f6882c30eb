//! The fields of the import's choices. Each shows only when it bears on the files.

use denge_files::{
    AreaChoice, Choice, Coordinates, DEFAULT_DETOUR_FACTOR, DecimalMark, Depot, Options, Report,
    Unit,
};
use leptos::prelude::*;

use super::Importer;
use crate::i18n::words;
use crate::ui::{NumberField, SelectField, Toggle};

const ENCODINGS: [&str; 8] = [
    "windows-1252",
    "windows-1254",
    "windows-1250",
    "windows-1251",
    "windows-1257",
    "iso-8859-15",
    "macintosh",
    "utf-8",
];
const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];
const COORDINATES: [Coordinates; 2] = [Coordinates::Degrees, Coordinates::Metres];
const UNITS: [Unit; 5] =
    [Unit::Metres, Unit::Kilometres, Unit::Miles, Unit::Seconds, Unit::Minutes];
const USUAL_FILL: f64 = 0.5;

pub fn all(importer: Importer) -> impl IntoView {
    let fields = [reading(importer), places(importer), work(importer), distances(importer)];
    let fields = fields.into_iter().flatten().map(|field| offered(importer, field));
    (super::night::fields(importer), fields.collect_view())
}

pub fn offered(importer: Importer, (choice, field): (Choice, AnyView)) -> impl IntoView {
    view! { <div hidden=move || !importer.offers(choice) class:asked=move || importer.asks(choice)>{field}</div> }
}

type Fields = Vec<(Choice, AnyView)>;

fn reading(importer: Importer) -> Fields {
    let sheet = Select {
        label: t!("files-sheet"),
        options: |_, report| report.table.iter().flat_map(|it| it.sheets.clone()).collect(),
        get: |_, report| {
            let table = report.table.as_ref()?;
            table.sheets.iter().position(|it| Some(it) == table.sheet.as_ref())
        },
        set: |options, report, at| {
            options.sheet = report.table.as_ref().map(|it| it.sheets[at].clone());
            options.columns.clear();
        },
    };
    let encoding = Select {
        label: t!("files-encoding"),
        options: |_, _| or_automatic(ENCODINGS.map(String::from)),
        get: |options, _| index(&ENCODINGS, options.encoding.as_deref()),
        set: |options, _, at| options.encoding = item(&ENCODINGS, at).map(String::from),
    };
    let mark = Select {
        label: t!("files-decimal-mark"),
        options: |_, _| or_automatic([t!("files-point"), t!("files-comma")]),
        get: |options, _| index(&MARKS, options.decimal_mark),
        set: |options, _, at| options.decimal_mark = item(&MARKS, at),
    };
    let coordinates = Select {
        label: t!("files-coordinates"),
        options: |_, _| or_automatic([t!("files-degrees"), t!("files-metres")]),
        get: |options, _| index(&COORDINATES, options.coordinates),
        set: |options, _, at| {
            (options.coordinates, options.depot) = (item(&COORDINATES, at), None);
        },
    };
    vec![
        (Choice::Sheet, sheet.field(importer)),
        (Choice::Encoding, encoding.field(importer)),
        (Choice::DecimalMark, mark.field(importer)),
        (Choice::Coordinates, coordinates.field(importer)),
    ]
}

fn places(importer: Importer) -> Fields {
    let swapped = Signal::derive(move || importer.report.read().axes_swapped);
    let swap = move |on| importer.choose(|it| (it.swap_axes, it.depot) = (Some(on), None));
    let area = Select {
        label: t!("files-area"),
        options: |_, report| {
            let areas = report.areas.iter();
            let areas =
                areas.map(|it| t!("files-area-around", count = it.stations, name = &it.around));
            areas.chain([t!("files-area-all")]).collect()
        },
        get: |options, report| match options.area {
            AreaChoice::Index(at) => Some(at),
            AreaChoice::Largest if report.areas.first()?.stations > 1 => Some(0),
            _ => Some(report.areas.len()),
        },
        set: |options, report, at| {
            options.area =
                if at < report.areas.len() { AreaChoice::Index(at) } else { AreaChoice::All };
            options.depot = None;
        },
    };
    let depot = Select {
        label: t!("depot"),
        options: |options, _| {
            or_automatic(options.depot.iter().map(|depot| match depot {
                Depot::Station(id) => t!("files-depot-station", id = id),
                _ => t!("files-depot-point"),
            }))
        },
        get: |options, _| Some(options.depot.is_some().into()),
        set: |options, _, at| _ = options.depot.take_if(|_| at == 0),
    };
    let radius = Number {
        label: t!("files-radius"),
        unit: Some("km"),
        range: (0.0, 20_000.0),
        get: |options| options.radius_km.unwrap_or(0.0),
        set: |options, km| options.radius_km = (km > 0.0).then_some(km),
    };
    vec![
        (
            Choice::SwapAxes,
            view! { <Toggle label=t!("files-swap-axes") value=swapped on_change=swap /> }
                .into_any(),
        ),
        (Choice::Area, area.field(importer)),
        (Choice::Depot, depot.field(importer)),
        (Choice::Radius, radius.field(importer, false)),
    ]
}

fn work(importer: Importer) -> Fields {
    let policy = Select {
        label: t!("files-policy"),
        options: |_, _| vec![t!("files-policy-share"), t!("files-policy-fill")],
        get: |options, _| Some(options.fill.is_some().into()),
        set: |options, _, at| options.fill = (at == 1).then_some(USUAL_FILL),
    };
    let percent = |label, get, set| {
        Number { label, unit: Some("%"), range: (0.0, 100.0), get, set }.field(importer, true)
    };
    let count = |label, get, set| {
        Number { label, unit: None, range: (0.0, 10_000.0), get, set }.field(importer, true)
    };
    let fill = percent(
        t!("files-fill"),
        |options| (options.fill.unwrap_or(USUAL_FILL) * 100.0).round(),
        |options, percent| options.fill = Some(percent / 100.0),
    );
    let fill = view! { <div hidden=move || importer.options.read().fill.is_none()>{fill}</div> };
    let tolerance = count(
        t!("files-tolerance"),
        |options| options.tolerance.into(),
        |options, bikes| options.tolerance = bikes as u32,
    );
    let capacity = count(
        t!("files-capacity"),
        |options| options.capacity.unwrap_or(0).into(),
        |options, docks| options.capacity = (docks > 0.0).then_some(docks as u32),
    );
    let low_charge = percent(
        t!("files-low-charge"),
        |options| (options.low_charge * 100.0).round(),
        |options, percent| options.low_charge = percent / 100.0,
    );
    let swap_share = percent(
        t!("files-swap-share"),
        |options| (options.swap_share * 100.0).round(),
        |options, percent| options.swap_share = percent / 100.0,
    );
    vec![
        (Choice::Fill, view! { {policy.field(importer)}{fill} }.into_any()),
        (Choice::Tolerance, tolerance),
        (Choice::Capacity, capacity),
        (Choice::LowCharge, low_charge),
        (Choice::SwapShare, swap_share),
    ]
}

fn distances(importer: Importer) -> Fields {
    let unit = Select {
        label: t!("files-matrix-unit"),
        options: |_, _| or_automatic(UNITS.map(|unit| words(&unit.label()))),
        get: |options, _| index(&UNITS, options.matrix_unit),
        set: |options, _, at| options.matrix_unit = item(&UNITS, at),
    };
    let fills = Signal::derive(move || importer.options.read().fill_gaps);
    let fill = move |on| importer.choose(|options| options.fill_gaps = on);
    let factor = Signal::derive(move || {
        let on_plane = |it: denge_core::Position| !it.is_degrees();
        let on_plane = importer
            .scene
            .get()
            .is_some_and(|it| it.scenario().depots[0].position.is_some_and(on_plane));
        importer.options.read().detour_factor.unwrap_or(if on_plane {
            1.0
        } else {
            DEFAULT_DETOUR_FACTOR
        })
    });
    let set_factor = move |factor| importer.choose(|options| options.detour_factor = Some(factor));
    vec![
        (Choice::MatrixUnit, unit.field(importer)),
        (Choice::FillGaps, view! { <Toggle label=t!("files-fill-gaps") value=fills on_change=fill /> }.into_any()),
        (Choice::DetourFactor, view! { <NumberField label=t!("files-detour") min=0.1 max=100.0 value=factor on_change=set_factor /> }.into_any()),
    ]
}

pub struct Select {
    pub label: String,
    pub options: fn(&Options, &Report) -> Vec<String>,
    pub get: fn(&Options, &Report) -> Option<usize>,
    pub set: fn(&mut Options, &Report, usize),
}

impl Select {
    pub fn field(self, importer: Importer) -> AnyView {
        let Self { label, options, get, set } = self;
        let options =
            Memo::new(move |_| options(&importer.options.read(), &importer.report.read()));
        let value = Signal::derive(move || {
            get(&importer.options.read(), &importer.report.read()).unwrap_or(0)
        });
        let on_change =
            move |at| importer.choose(|it| set(it, &importer.report.read_untracked(), at));
        view! { <SelectField label options value on_change /> }.into_any()
    }
}

pub struct Number {
    pub label: String,
    pub unit: Option<&'static str>,
    pub range: (f64, f64),
    pub get: fn(&Options) -> f64,
    pub set: fn(&mut Options, f64),
}

impl Number {
    pub fn field(self, importer: Importer, whole: bool) -> AnyView {
        let Self { label, unit, range: (min, max), get, set } = self;
        let value = Signal::derive(move || get(&importer.options.read()));
        let on_change = move |number| importer.choose(|options| set(options, number));
        let unit = unit.unwrap_or_default().to_owned();
        view! { <NumberField label unit min max whole value on_change /> }.into_any()
    }
}

/// The texts of a choice that may be left to the reader, which comes first.
fn or_automatic(texts: impl IntoIterator<Item = String>) -> Vec<String> {
    [t!("files-automatic")].into_iter().chain(texts).collect()
}

fn index<T: PartialEq>(items: &[T], chosen: Option<T>) -> Option<usize> {
    items.iter().position(|item| Some(item) == chosen.as_ref()).map(|at| at + 1)
}

fn item<T: Copy>(items: &[T], index: usize) -> Option<T> {
    items.get(index.checked_sub(1)?).copied()
}
