//! Writes GPX 1.1: a route for each vehicle, and its stops as waypoints for apps that show no
//! routes.

use denge_core::schedule::TimedStop;
use denge_text::{Message, msg};

use super::{Night, escape};

pub(super) fn write(night: &Night) -> Result<String, Message> {
    night.degrees(0)?;
    let (mut waypoints, mut routes) = (String::new(), String::new());
    for tour in &night.tours {
        let vehicle = escape(&tour.label(night.problem));
        routes += &format!("  <rte>\n    <name>{vehicle}</name>\n");
        for (number, stop) in night.round_trip(tour).iter().enumerate() {
            routes += &format!("    {}\n", point(night, "rtept", number, stop, &vehicle)?);
            if stop.place != 0 {
                waypoints += &format!("  {}\n", point(night, "wpt", number, stop, &vehicle)?);
            }
        }
        routes += "  </rte>\n";
    }
    let title = escape(&night.problem.scenario().name);
    Ok(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <gpx version=\"1.1\" creator=\"Denge\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n  \
         <metadata><name>{title}</name></metadata>\n{waypoints}{routes}</gpx>\n"
    ))
}

fn point(
    night: &Night,
    tag: &str,
    number: usize,
    stop: &TimedStop,
    vehicle: &str,
) -> Result<String, Message> {
    let (lat, lon) = night.degrees(stop.place)?;
    let name = escape(&night.name(stop.place));
    let work = night.say(msg!(
        "export-work",
        time = night.clock(stop.arrival),
        load = stop.bikes.max(0),
        unload = (-stop.bikes).max(0),
        swaps = stop.swaps,
        after = stop.load_after
    ));
    Ok(format!(
        "<{tag} lat=\"{lat}\" lon=\"{lon}\"><name>{number}. {name}</name>\
         <desc>{vehicle}, {work}</desc></{tag}>"
    ))
}
