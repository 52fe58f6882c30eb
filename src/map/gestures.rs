//! Turns pointers, the wheel and keys into panning, zooming, tapping and dragging.

use denge_workbench::way::Way;
use denge_workbench::{Point, between, gap};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use super::{MapState, Mark, Tap, stations};
use crate::ui::listen;

/// A press that moves less than this many pixels is a tap.
const TAP_SLACK: f64 = 5.0;
const KEY_STEP: f64 = 60.0;

#[derive(Default)]
struct Press {
    /// Each pointer that is down, and where it last was.
    pointers: Vec<(i32, Point)>,
    start: Point,
    /// The place that the first pointer may drag.
    grabbed: Option<usize>,
    moved: bool,
}

#[derive(Clone, Copy)]
struct Gestures {
    map: MapState,
    press: StoredValue<Press>,
    on_tap: Option<Callback<Tap>>,
    on_move: Option<Callback<(usize, Point)>>,
}

pub fn attach(
    map: MapState,
    surface: NodeRef<Div>,
    on_tap: Option<Callback<Tap>>,
    on_move: Option<Callback<(usize, Point)>>,
) {
    let gestures = Gestures { map, press: StoredValue::default(), on_tap, on_move };
    Effect::new(move || {
        let Some(surface) = surface.get() else { return };
        listen(&surface, "pointerdown", move |event| gestures.down(event.unchecked_ref()));
        listen(&surface, "pointermove", move |event| gestures.travel(event.unchecked_ref()));
        listen(&surface, "pointerup", move |event| gestures.up(event.unchecked_ref()));
        listen(&surface, "pointercancel", move |_| gestures.cancel());
        listen(&surface, "pointerleave", move |event| gestures.leave(event.unchecked_ref()));
        listen(&surface, "wheel", move |event| gestures.wheel(event.unchecked_ref()));
        listen(&surface, "keydown", move |event| gestures.key(event.unchecked_ref()));
    });
}

impl Gestures {
    fn down(self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        let _ = surface_of(event).map(|surface| surface.set_pointer_capture(event.pointer_id()));
        let at = pixel(event);
        let may_drag = |&place: &usize| {
            self.on_move.is_some()
                && (!is_finger(event)
                    || self.map.marks.with_untracked(|marks| marks.contains(&Mark::Ring(place))))
        };
        let grabbed = self.place_at(event).filter(may_drag);
        self.press.update_value(|press| {
            if press.pointers.is_empty() {
                *press = Press { pointers: Vec::new(), start: at, grabbed, moved: false };
            } else {
                (press.grabbed, press.moved) = (None, true);
            }
            press.pointers.push((event.pointer_id(), at));
        });
        self.map.dragged.set(None);
    }

    fn travel(self, event: &PointerEvent) {
        let (map, at, mut press) = (self.map, pixel(event), self.press.write_value());
        let Some(index) = press.pointers.iter().position(|&(id, _)| id == event.pointer_id())
        else {
            return self.point_at(event);
        };
        press.moved |= gap(press.start, at) > TAP_SLACK;
        if !press.moved {
            return;
        }
        self.hover(None);
        let was = std::mem::replace(&mut press.pointers[index].1, at);
        let shift = [at[0] - was[0], at[1] - was[1]];
        match (press.pointers.iter().find(|&&(id, _)| id != event.pointer_id()), press.grabbed) {
            (Some(&(_, other)), _) => {
                let spread = gap(at, other).max(1.0) / gap(was, other).max(1.0);
                map.steer(|camera| {
                    camera.panned(shift.map(|it| it / 2.0)).zoomed(spread, between(at, other, 0.5))
                });
            }
            (None, Some(place)) => map
                .dragged
                .set(map.camera.get_untracked().map(|camera| (place, camera.to_world(at)))),
            (None, None) => map.steer(|camera| camera.panned(shift)),
        }
    }

    fn up(self, event: &PointerEvent) {
        let was_tap = {
            let mut press = self.press.write_value();
            let Some(index) = press.pointers.iter().position(|&(id, _)| id == event.pointer_id())
            else {
                return;
            };
            press.pointers.remove(index);
            !press.moved
        };
        if let (Some(dropped), Some(on_move)) = (self.map.dragged.get_untracked(), self.on_move) {
            self.map.dragged.set(None);
            on_move.run(dropped);
        } else if let Some(camera) = self.map.camera.get_untracked().filter(|_| was_tap) {
            self.point_at(event);
            if let Some((clock, tour)) = self.map.clock.zip(self.map.focus.get_untracked()) {
                clock.toggle_following(tour);
            }
            if let Some(on_tap) = self.on_tap {
                on_tap
                    .run(Tap { place: self.place_at(event), point: camera.to_world(pixel(event)) });
            }
        }
    }

    fn cancel(self) {
        self.press.set_value(Press::default());
        self.map.dragged.set(None);
    }

    /// A finger leaves as it lifts, and what it tapped should stay on show.
    fn leave(self, event: &PointerEvent) {
        if !is_finger(event) {
            self.hover(None);
            self.map.focus.set(None);
        }
    }

    fn wheel(self, event: &WheelEvent) {
        event.prevent_default();
        let pixels = event.delta_y()
            * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
        self.map.steer(|camera| {
            camera.zoomed((-pixels.clamp(-300.0, 300.0) / 400.0).exp(), pixel(event))
        });
    }

    fn key(self, event: &KeyboardEvent) {
        let map = self.map;
        let pan = |shift| map.steer(|camera| camera.panned(shift));
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowLeft" => pan([KEY_STEP, 0.0]),
            "ArrowRight" => pan([-KEY_STEP, 0.0]),
            "ArrowUp" => pan([0.0, KEY_STEP]),
            "ArrowDown" => pan([0.0, -KEY_STEP]),
            "+" | "=" => map.zoom(1.5),
            "-" => map.zoom(1.0 / 1.5),
            "0" => map.fit(),
            "Escape" => return self.cancel(),
            _ => return,
        }
        event.prevent_default();
    }

    fn point_at(self, event: &PointerEvent) {
        let place = self.place_at(event);
        self.hover(place);
        let tour = if place.is_some() { None } else { self.tour_at(pixel(event)) };
        self.map.focus.maybe_update(|focus| std::mem::replace(focus, tour) != tour);
    }

    fn hover(self, place: Option<usize>) {
        self.map.hovered.maybe_update(|hovered| std::mem::replace(hovered, place) != place);
    }

    fn place_at(self, event: &PointerEvent) -> Option<usize> {
        let (camera, scene, at) =
            (self.map.camera.get_untracked()?, self.map.scene.get_untracked(), pixel(event));
        let reach = stations::radius(&scene, &camera) + if is_finger(event) { 12.0 } else { 3.0 };
        // Depots are drawn on top, and larger.
        let edge = |place: usize| {
            gap(camera.to_screen(scene.points[place]), at)
                - if scene.problem.is_depot(place) { reach.max(15.0) } else { reach }
        };
        nearest((0..scene.points.len()).map(|place| (place, edge(place))))
    }

    fn tour_at(self, at: Point) -> Option<usize> {
        let (camera, plan) = (self.map.camera.get_untracked()?, self.map.traced.get_untracked()?);
        let point = camera.to_world(at);
        let outside = |way: &Way| {
            let stretches = way.legs.iter().flat_map(|leg| leg.windows(2));
            let gaps = stretches.map(|ends| gap_to_leg(point, ends[0], ends[1]));
            gaps.fold(f64::INFINITY, f64::min) * camera.scale - 4.0
        };
        nearest(plan.ways.iter().map(outside).enumerate())
    }
}

/// The candidate that the pointer is deepest inside, given how far it is outside each.
fn nearest(candidates: impl Iterator<Item = (usize, f64)>) -> Option<usize> {
    candidates
        .filter(|&(_, outside)| outside <= 0.0)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(index, _)| index)
}

fn gap_to_leg(point: Point, from: Point, to: Point) -> f64 {
    let along = (point[0] - from[0]) * (to[0] - from[0]) + (point[1] - from[1]) * (to[1] - from[1]);
    gap(point, between(from, to, (along / gap(from, to).powi(2).max(f64::EPSILON)).clamp(0.0, 1.0)))
}

fn is_finger(event: &PointerEvent) -> bool {
    event.pointer_type() == "touch"
}

fn surface_of(event: &Event) -> Option<Element> {
    event.current_target()?.dyn_into().ok()
}

fn pixel(event: &MouseEvent) -> Point {
    let corner = surface_of(event).map(|surface| surface.get_bounding_client_rect());
    let [left, top] = corner.map_or([0.0; 2], |it| [it.left(), it.top()]);
    [f64::from(event.client_x()) - left, f64::from(event.client_y()) - top]
}
