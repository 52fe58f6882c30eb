//! Writes GPX 1.1: a route for each vehicle, its stops as waypoints for apps that show no routes,
//! and a track where it follows streets.

use denge_text::{Message, msg};

use super::call::Call;
use super::escape;
use super::night::{CREDIT, LICENCE, Night};

pub(super) fn write(night: &Night) -> Result<String, Message> {
    night.degrees(0)?;
    let [mut waypoints, mut routes, mut tracks] = [const { String::new() }; 3];
    for tour in &night.tours {
        let vehicle = escape(&tour.vehicle);
        routes += &format!("  <rte>\n    <name>{vehicle}</name>\n");
        for call in &tour.calls {
            routes += &format!("    {}\n", point(night, "rtept", call, &vehicle)?);
            if call.is_on_the_way() {
                waypoints += &format!("  {}\n", point(night, "wpt", call, &vehicle)?);
            }
        }
        routes += "  </rte>\n";
        if tour.follows_streets() {
            let track_point = |degrees| format!("      <trkpt {}/>\n", attributes(degrees));
            let points: String = night.line(tour)?.into_iter().map(track_point).collect();
            tracks += &format!(
                "  <trk>\n    <name>{vehicle}</name>\n    <src>{CREDIT}</src>\n    \
                 <trkseg>\n{points}    </trkseg>\n  </trk>\n"
            );
        }
    }
    let title = escape(&night.problem.scenario().name);
    let credit = if night.follows_streets() {
        format!("<copyright author=\"{CREDIT}\"><license>{LICENCE}</license></copyright>")
    } else {
        String::new()
    };
    Ok(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <gpx version=\"1.1\" creator=\"Denge\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n  \
         <metadata><name>{title}</name>{credit}</metadata>\n{waypoints}{routes}{tracks}</gpx>\n"
    ))
}

fn point(night: &Night, tag: &str, call: &Call, vehicle: &str) -> Result<String, Message> {
    let (place, name) = (attributes(night.degrees(call.place)?), escape(&night.name(call.place)));
    let mut more = if night.is_version_1 { Vec::new() } else { night.depot_work(call) };
    if call.broken_collected > 0 {
        more.push(night.say(msg!("export-collect-broken", count = call.broken_collected)));
    }
    let work = night.say(msg!(
        "export-work",
        time = night.clock(call.arrival),
        load = call.bikes.max(0),
        unload = (-call.bikes).max(0),
        swaps = call.swaps,
        after = call.load_after
    ));
    let work = [vec![work], more].concat().join("; ");
    Ok(format!(
        "<{tag} {place}><name>{}. {name}</name><desc>{vehicle}, {work}</desc></{tag}>",
        call.number
    ))
}

fn attributes((lat, lon): (f64, f64)) -> String {
    // GPX's longitudes run from -180 up to, but not including, 180.
    let lon = if lon >= 180.0 { lon - 360.0 } else { lon };
    format!("lat=\"{lat}\" lon=\"{lon}\"")
}
