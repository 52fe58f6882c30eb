//! A stop in a driver's words.

use denge_files::export::driver::Stop;
use leptos::prelude::window;

/// What to do there. What leaves the vehicle comes first, since it makes room for the rest.
pub fn tasks(stop: &Stop) -> Vec<String> {
    let bikes = stop.bikes.unsigned_abs();
    let (at_depot, at_station) = (u64::from(stop.is_depot), u64::from(!stop.is_depot));
    let all = [
        ("driver-drop-broken", stop.broken * at_depot),
        ("driver-unload", if stop.bikes < 0 { bikes } else { 0 }),
        ("driver-load", if stop.bikes > 0 { bikes } else { 0 }),
        ("driver-collect-broken", stop.broken * at_station),
        ("driver-swap", u64::from(stop.batteries) * at_station),
        ("driver-take-batteries", u64::from(stop.batteries) * at_depot),
    ];
    let asked = all.into_iter().filter(|(_, count)| *count > 0);
    let tasks: Vec<_> = asked.map(|(key, count)| t!(key, count = count)).collect();
    if tasks.is_empty() { vec![t!("driver-nothing")] } else { tasks }
}

pub fn clock(stop: &Stop) -> String {
    format!("{:02}:{:02}", stop.minute / 60, stop.minute % 60)
}

/// An address that opens the device's own map app at a place.
pub fn map_link((lat, lon): (f64, f64)) -> String {
    let device = window().navigator().user_agent().unwrap_or_default();
    if device.contains("Android") {
        format!("geo:{lat},{lon}?q={lat},{lon}")
    } else if device.contains("Mac OS X") {
        // iPhones and iPads name that system too, and open no app for `geo:`.
        format!("https://maps.apple.com/?daddr={lat},{lon}")
    } else {
        format!("https://www.openstreetmap.org/?mlat={lat}&mlon={lon}#map=18/{lat}/{lon}")
    }
}
