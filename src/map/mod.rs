//! The canvas map: stations, tours and vehicles, with pan and zoom.

mod details;
mod gestures;
mod layers;
mod marker;
mod overlays;
mod pen;
mod signs;
mod stations;
mod streets;
mod tours;
mod vehicles;

use std::sync::Arc;

use denge_workbench::camera::Camera;
use denge_workbench::way::Way;
use denge_workbench::{Point, Scene, Shared, Solution};
use leptos::html::Div;
use leptos::prelude::*;

use crate::state::Clock;
use crate::ui::element_size;
pub use overlays::StreetsButton;
pub use pen::Pen;
pub use stations::radius as marker_radius;
use tours::Traced;

/// On a map with more places than this, following a vehicle brings its tour closer.
const OVERSEEN_PLACES: usize = 60;

/// Draws the places in a way of its own. It runs again when a signal that it reads changes.
#[derive(Clone)]
pub struct Painter(Arc<dyn Fn(&Pen) + Send + Sync>);

impl Painter {
    pub fn new(paint: impl Fn(&Pen) + Send + Sync + 'static) -> Self {
        Self(Arc::new(paint))
    }
}

/// Something drawn over the stations to point at them. Places are as in `Problem`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Ring(usize),
    /// A ring in the colour of errors.
    Fault(usize),
    /// A dashed arrow.
    Link(usize, usize),
}

/// A click or a tap, with the place under it if there is one.
#[derive(Clone, Copy, Debug)]
pub struct Tap {
    pub place: Option<usize>,
    pub point: Point,
}

/// What the parts of one map share.
#[derive(Clone, Copy)]
struct MapState {
    scene: Signal<Shared<Scene>>,
    solution: Memo<Option<Shared<Solution>>>,
    traced: Memo<Option<Shared<Traced>>>,
    clock: Option<Clock>,
    marks: Signal<Vec<Mark>>,
    /// `None` until the map is laid out.
    camera: Memo<Option<Camera>>,
    /// The user's own view; without one, the map shows everything.
    steered: RwSignal<Option<Camera>>,
    /// The tour that is pointed at.
    focus: RwSignal<Option<usize>>,
    hovered: RwSignal<Option<usize>>,
    /// The place being dragged, and where it is now.
    dragged: RwSignal<Option<(usize, Point)>>,
    refit: Trigger,
    streets: streets::Streets,
}

impl MapState {
    fn followed(self) -> Option<usize> {
        self.clock?.followed.get()
    }

    /// The tour that stands out, with the rest dimmed.
    fn lit(self) -> Option<usize> {
        self.followed().or_else(|| self.focus.get())
    }

    /// Shows all of a tour, or with none the whole map again.
    fn close_in_on(self, tour: Option<usize>) {
        let camera = || {
            let (plan, camera) = (self.traced.get()?, self.camera.get()?);
            Some(Camera::fitting(&plan.ways.get(tour?)?.legs.concat(), camera.size))
        };
        if self.scene.with_untracked(|scene| scene.points.len() > OVERSEEN_PLACES) {
            self.steered.set(untrack(camera));
        }
    }

    fn steer(self, change: impl FnOnce(Camera) -> Camera) {
        self.steered.set(self.camera.get_untracked().map(change));
    }

    fn zoom(self, factor: f64) {
        self.steer(|camera| camera.zoomed(factor, camera.size.map(|side| side / 2.0)));
    }

    fn fit(self) {
        self.steered.set(None);
        self.refit.notify();
    }
}

/// Fills its parent, which must have a height. Its children float over it.
#[component]
pub fn Map(
    #[prop(into)] scene: Signal<Shared<Scene>>,
    /// The tours to draw. A solution for another scene is ignored.
    #[prop(optional, into)]
    solution: MaybeProp<Shared<Solution>>,
    /// Without a clock the picture is still, and the stations show their whole need.
    #[prop(optional)]
    clock: Option<Clock>,
    /// The index of the tour to light up; the map sets it too.
    #[prop(optional)]
    focus: Option<RwSignal<Option<usize>>>,
    #[prop(default = Signal::stored(Vec::new()), into)] marks: Signal<Vec<Mark>>,
    #[prop(optional, into)] on_tap: Option<Callback<Tap>>,
    /// Makes places draggable. A finger drags only a place with a ring, and otherwise pans.
    #[prop(optional, into)]
    on_move: Option<Callback<(usize, Point)>>,
    /// Takes the place of the usual stations and their legend.
    #[prop(optional)]
    paint: Option<Painter>,
    /// Maps that share this pan and zoom together.
    #[prop(optional)]
    view: Option<RwSignal<Option<Camera>>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let surface = NodeRef::<Div>::new();
    let size = element_size(surface);
    let (steered, refit) = (view.unwrap_or_default(), Trigger::new());
    // An edit leaves the view as it is; another scenario gets a new one.
    let lineage = Memo::new(move |_| scene.with(|scene| scene.lineage));
    Effect::watch(move || lineage.get(), move |_, _, _| steered.set(None), false);
    let fitted = Memo::new(move |_| {
        lineage.track();
        refit.track();
        let size = size.get();
        (size[0] > 0.0 && size[1] > 0.0)
            .then(|| scene.with_untracked(|scene| Camera::fitting(&scene.points, size)))
    });
    let solution =
        Memo::new(move |_| solution.get().filter(|it| scene.with(|scene| it.scene == *scene)));
    let streets = streets::Streets::new();
    let traced = Memo::new(move |_| {
        let solution = solution.get()?;
        let ways = solution.tours.iter().map(|tour| {
            Way::new(&solution.scene, tour, |from, to| {
                streets.leg_path(&solution, tour.vehicle, from, to)
            })
        });
        Some(Shared::new(Traced { ways: ways.collect(), solution }))
    });
    let map = MapState {
        scene,
        solution,
        traced,
        clock,
        marks,
        camera: Memo::new(move |_| {
            fitted.get().map(|fit| Camera { size: fit.size, ..steered.get().unwrap_or(fit) })
        }),
        steered,
        focus: focus.unwrap_or_default(),
        hovered: RwSignal::new(None),
        dragged: RwSignal::new(None),
        refit,
        streets,
    };
    Effect::watch(move || map.followed(), move |&tour, _, _| map.close_in_on(tour), false);
    let has_legend = paint.is_none();
    gestures::attach(map, surface, on_tap, on_move);
    view! {
        <div class="map">
            <div class="map-surface" class:pointing=move || map.hovered.with(Option::is_some) node_ref=surface tabindex="0" role="application" aria-label=t!("map-label")>
                {layers::canvases(map, surface, paint)}
            </div>
            {overlays::all(map, has_legend)}
            {children.map(|children| children())}
        </div>
    }
}
