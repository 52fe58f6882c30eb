//! Writes an invented town as an extract, to try the readers on.

use super::Town;
use crate::Coordinates;
use crate::surface::METRES_PER_DEGREE;

impl Town {
    /// Where [`Self::to_osm`] puts a point: the town's centre goes to 0° N, 0° E, in the open sea.
    pub fn degrees(point: Coordinates) -> Coordinates {
        point.map(|metres| metres / METRES_PER_DEGREE)
    }

    /// The text of an `.osm` file.
    pub fn to_osm(&self) -> String {
        let mut text =
            String::from("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n");
        for (&point, id) in self.nodes.iter().zip(1..) {
            let [lon, lat] = Self::degrees(point);
            text += &format!("<node id='{id}' lat='{lat:.7}' lon='{lon:.7}'/>\n");
        }
        for ((tags, nodes), id) in self.ways.iter().zip(1..) {
            text += &format!("<way id='{id}'>");
            text.extend(nodes.iter().map(|index| format!("<nd ref='{}'/>", index + 1)));
            text.extend(tags.iter().map(|(key, value)| format!("<tag k='{key}' v='{value}'/>")));
            text += "</way>\n";
        }
        text + "</osm>\n"
    }
}
