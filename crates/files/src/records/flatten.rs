//! Makes rows of nested records, with a column for each path such as `position.lat`.

use std::collections::HashMap;
use std::f64::consts::FRAC_PI_2;

use denge_text::Message;

use super::Node;
use crate::DecimalMark;
use crate::preview::short;
use crate::table::Grid;

/// Fields past these are dropped: a record with so many has ids for keys.
const MOST_COLUMNS: usize = 300;
/// Fields nested deeper describe something other than the station.
const MOST_LEVELS: usize = 5;
/// These hold a record's own fields, in GeoJSON, ArcGIS, Opendatasoft, KML and OpenStreetMap.
const WRAPPERS: [&str; 7] =
    ["properties", "attributes", "fields", "ExtendedData", "SchemaData", "tags", "record"];
const MERCATOR_RADIUS_METRES: f64 = 6_378_137.0;

#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    /// The id that it stands under, if it does.
    pub key: Option<&'a str>,
    pub node: &'a Node,
}

#[derive(Default)]
struct Flattener {
    columns: HashMap<String, usize>,
    row: Vec<String>,
    is_mercator: bool,
}

/// Rows are numbered as the records are, from 1.
pub(super) fn grid(records: &[Record], is_mercator: bool) -> Result<Grid, Message> {
    let mut flattener = Flattener { is_mercator, ..Flattener::default() };
    let mut grid = Grid::headed(Some(DecimalMark::Point));
    for (record, number) in records.iter().zip(1..) {
        flattener.add_fields(record.node, "", 0);
        record.key.inspect(|key| flattener.put("_id", key));
        grid.push(number, flattener.row.drain(..).collect())?;
    }
    let mut headers: Vec<(String, usize)> = flattener.columns.into_iter().collect();
    headers.sort_by_key(|(_, at)| *at);
    grid.put_header(headers.into_iter().map(|(header, _)| header).collect());
    Ok(grid)
}

impl Flattener {
    /// The first value for a column stays.
    fn put(&mut self, header: &str, text: &str) {
        if !self.columns.contains_key(header) && self.columns.len() < MOST_COLUMNS {
            self.columns.insert(header.to_owned(), self.columns.len());
        }
        if let Some(&at) = self.columns.get(header) {
            self.row.resize(self.row.len().max(at + 1), String::new());
            if self.row[at].is_empty() {
                text.clone_into(&mut self.row[at]);
            }
        }
    }

    fn add_fields(&mut self, node: &Node, prefix: &str, level: usize) {
        let is_wrapper = |(key, value): &(String, Node)| {
            WRAPPERS.contains(&key.as_str()) && value.text().is_none()
        };
        let is_envelope = level == 0 && node.fields().iter().any(is_wrapper);
        for field @ (key, value) in node.fields().iter().filter(|_| level < MOST_LEVELS) {
            match key.as_str() {
                _ if is_wrapper(field) => self.add_fields(value, prefix, level + 1),
                // A feature's own id and type are the server's, not the station's.
                "id" if is_envelope => self.add(value, "_id", level),
                "type" if is_envelope => {}
                key => self.add(value, &format!("{prefix}{}", short(key)), level),
            }
        }
    }

    fn add(&mut self, node: &Node, path: &str, level: usize) {
        if let Some([x, y]) = point(node, path) {
            return self.add_point(x, y);
        }
        let labelled = match node {
            Node::Text(text) => return self.put(path, text),
            Node::Fields(_) if labelled(node).is_none() => {
                return self.add_fields(node, &format!("{path}."), level + 1);
            }
            Node::Fields(_) => std::slice::from_ref(node),
            Node::List(items) => items,
        };
        if let [Node::Text(first), Node::Text(second)] = labelled {
            self.put(path, &format!("[{first}, {second}]"));
        } else if let Some(text) =
            labelled.first().and_then(|it| it.get("language").and(it.get("text"))?.text())
        {
            self.put(path, text);
        }
        labelled
            .iter()
            .filter_map(self::labelled)
            .for_each(|(key, value)| self.put(&short(key), value));
    }

    fn add_point(&mut self, x: f64, y: f64) {
        let (x, y) = match self.is_mercator {
            true => {
                let lat = 2.0 * (y / MERCATOR_RADIUS_METRES).exp().atan() - FRAC_PI_2;
                ((x / MERCATOR_RADIUS_METRES).to_degrees(), lat.to_degrees())
            }
            false => (x, y),
        };
        let [east, north] =
            if x.abs() <= 180.0 && y.abs() <= 180.0 { ["lon", "lat"] } else { ["x", "y"] };
        self.put(&format!("geometry.{north}"), &crate::table::number::write(y));
        self.put(&format!("geometry.{east}"), &crate::table::number::write(x));
    }
}

/// East and north of a GeoJSON, KML or ArcGIS point.
fn point(node: &Node, path: &str) -> Option<[f64; 2]> {
    let numbers: Vec<&str> = match node.get("coordinates") {
        Some(Node::Text(text)) if path.ends_with("Point") => text.split(',').take(2).collect(),
        Some(list @ Node::List(_)) if path.ends_with("geometry") || node.get("type").is_some() => {
            // A MultiPoint is taken at its first point.
            let is_multi = node.get("type").and_then(Node::text) == Some("MultiPoint");
            let list = list.items().first().filter(|_| is_multi).unwrap_or(list);
            list.items().iter().take(2).filter_map(Node::text).collect()
        }
        _ if path == "geometry" => {
            ["x", "y"].iter().filter_map(|it| node.get(it)?.text()).collect()
        }
        _ => return None,
    };
    let [x, y] = numbers[..] else { return None };
    Some([x.trim().parse().ok()?, y.trim().parse().ok()?])
}

/// `{"key": "NbBikes", "value": "6"}` and its like.
fn labelled(node: &Node) -> Option<(&str, &str)> {
    let first = |keys: [&str; 3]| keys.iter().find_map(|key| node.get(key)?.text());
    first(["key", "k", "name"]).zip(first(["value", "v", super::xml::OWN_TEXT]))
}

/// Whether the file says that its points are in the metres of web maps, which stretch distances.
pub(super) fn is_web_mercator(root: &Node) -> bool {
    let geojson = || root.get("crs")?.get("properties")?.get("name")?.text();
    let arcgis = || root.get("spatialReference")?.get("wkid")?.text();
    geojson()
        .or_else(arcgis)
        .is_some_and(|name| ["3857", "102100", "900913"].iter().any(|it| name.ends_with(it)))
}
