//! Small extracts on a grid of 100 m. Node 23 lies 2 steps east and 3 north of node 0.

use denge_streets::{Coordinates, Mode, Router, StreetMap, Town, extract};

/// Each element is `ID: MEMBERS: TAGS`, with `n`, `w` or `r` before the id. A node has no members, and
/// a relation's are `ROLE=ID`. Nodes 0 to 99 exist, and come last.
pub fn osm(elements: &[&str]) -> String {
    let parts =
        |element: &&str| element.splitn(3, ':').map(|it| it.trim().to_owned()).collect::<Vec<_>>();
    let elements: Vec<_> = elements.iter().map(parts).collect();
    let pairs = |text: &str, write: &dyn Fn(&str, &str) -> String| -> String {
        text.split_whitespace()
            .map(|it| it.split_once('=').unwrap())
            .map(|(a, b)| write(a, b))
            .collect()
    };
    let tags = |text: &str| pairs(text, &|key, value| format!("<tag k='{key}' v='{value}'/>"));
    let member = |role: &str, id: &str| {
        let kind = if id.starts_with('n') { "node" } else { "way" };
        format!("<member role='{role}' type='{kind}' ref='{}'/>", &id[1..])
    };
    let mut text = String::from("<osm version='0.6'>\n");
    for element in &elements {
        let (id, tags) = (&element[0][1..], tags(&element[2]));
        let nodes: String =
            element[1].split_whitespace().map(|it| format!("<nd ref='{it}'/>")).collect();
        match &element[0][..1] {
            "w" => text += &format!("<way id='{id}'>{nodes}{tags}</way>\n"),
            "r" => {
                text += &format!(
                    "<relation id='{id}'>{}{tags}</relation>\n",
                    pairs(&element[1], &member)
                )
            }
            _ => {}
        }
    }
    for id in 0..100 {
        let [lon, lat] = at(f64::from(id / 10), f64::from(id % 10));
        let own = elements.iter().find(|it| it[0] == format!("n{id}")).map(|it| tags(&it[2]));
        text += &format!(
            "<node id='{id}' lat='{lat}' lon='{lon}'>{}</node>\n",
            own.unwrap_or_default()
        );
    }
    text + "</osm>"
}

pub fn at(east: f64, north: f64) -> Coordinates {
    Town::degrees([east * 100.0, north * 100.0])
}

pub fn map(elements: &[&str]) -> StreetMap {
    extract::read(osm(elements).as_bytes(), &[[0.0; 2]], &mut |_| ()).unwrap()
}

/// The length of a trip, to the nearest 10 m, on which the table and the path agree.
pub fn metres(elements: &[&str], mode: Mode, ends: [Coordinates; 2]) -> f64 {
    let router = Router::new(map(elements).into(), mode);
    let [from, to] = ends.map(|place| router.snap(place).unwrap());
    let trip = router.table(&[Some(from)], &[Some(to)], &mut |_| ())[0][0].unwrap();
    assert_eq!(router.path_finder().path(from, to).unwrap().0, trip);
    (trip.metres() / 10.0).round() * 10.0
}
