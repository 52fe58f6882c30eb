//! One list of stations, in the JSON and XML layouts that publishers use.

use denge_core::Position;

use crate::support::*;

const STATIONS: [[&str; 7]; 3] = [
    ["7", "Pier & Park", "45.76051", "4.84686", "18", "2", "20"],
    ["9", "Mill", "45.76606", "4.8405", "3", "27", "30"],
    ["12", "Gate", "45.75426", "4.83554", "9", "1", "10"],
];

/// Its name; the file, with `@` for the records; one record; and what stands between two.
const LAYOUTS: &[[&str; 4]] = &[
    [
        "lines",
        "@",
        r#"{"id":ID,"name":"NAME","lat":LAT,"lon":LON,"bikes":BIKES,"capacity":ALL}"#,
        "\n",
    ],
    [
        "CityBikes",
        r#"{"network":{"id":"x","name":"X","location":{"latitude":45.7,"longitude":4.8},"stations":[@]}}"#,
        r#"{"empty_slots":FREE,"extra":{"uid":"1","slots":ALL},"free_bikes":BIKES,"id":"ID","latitude":LAT,"longitude":LON,"name":"NAME"}"#,
        ",",
    ],
    [
        "nextbike",
        r#"{"countries":[{"name":"F","lat":46.1,"lng":2.1,"cities":[{"uid":1,"lat":45.7,"lng":4.8,"name":"L","available_bikes":30,"places":[@]}]}]}"#,
        r#"{"uid":55ID,"lat":LAT,"lng":LON,"bike":false,"name":"NAME","number":ID,"booked_bikes":0,"bikes":BIKES,"bike_racks":ALL,"free_racks":FREE,"bike_list":[{"number":"1"}]}"#,
        ",",
    ],
    [
        "JCDecaux 3",
        "[@]",
        r#"{"number":ID,"contractName":"c","name":"NAME","position":{"latitude":LAT,"longitude":LON},"totalStands":{"availabilities":{"bikes":BIKES,"stands":FREE,"mechanicalBikes":1,"electricalBikes":1},"capacity":ALL},"overflowStands":null}"#,
        ",",
    ],
    [
        "TfL",
        "[@]",
        r#"{"id":"ID","commonName":"NAME","additionalProperties":[{"key":"NbBikes","value":"BIKES"},{"key":"NbEmptyDocks","value":"FREE"},{"key":"NbDocks","value":"ALL"}],"lat":LAT,"lon":LON}"#,
        ",",
    ],
    [
        "a list called stations",
        r#"{"version":1,"stations":[@]}"#,
        r#"{"id":ID,"title":"NAME","number_of_locks":ALL,"center":{"latitude":LAT,"longitude":LON},"availability":{"bikes":BIKES,"locks":FREE}}"#,
        ",",
    ],
    [
        "BiciMAD",
        r#"{"code":"00","data":[@]}"#,
        r#"{"id":ID,"name":"NAME","activate":1,"no_available":0,"dock_bikes":BIKES,"free_bases":FREE,"total_bases":ALL,"geometry":{"type":"Point","coordinates":[LON,LAT]}}"#,
        ",",
    ],
    [
        "keyed by id",
        r#"{"result":{@}}"#,
        r#""ID":{"name":"NAME","lat":"LAT","lng":"LON","bikes":"BIKES","docks":"ALL"}"#,
        ",",
    ],
    [
        "ArcGIS",
        r#"{"spatialReference":{"wkid":4326},"features":[@]}"#,
        r#"{"attributes":{"STATION_ID":ID,"NAME_":"NAME","NB_VELOS":BIKES,"NB_PLACES":ALL},"geometry":{"x":LON,"y":LAT}}"#,
        ",",
    ],
    [
        "GeoJSON with a server's ids",
        r#"{"type":"FeatureCollection","features":[@]}"#,
        r#"{"type":"Feature","id":"layer.ID","geometry":{"type":"Point","coordinates":[LON,LAT,12.5]},"properties":{"numero":ID,"nom":"NAME","velos_dispo":BIKES,"places_dispo":FREE}}"#,
        ",",
    ],
    [
        "Opendatasoft",
        r#"{"nhits":3,"records":[@]}"#,
        r#"{"recordid":"abID","fields":{"stationcode":"ID","name":"NAME","numbikesavailable":BIKES,"capacity":ALL,"coordonnees_geo":[LAT,LON]}}"#,
        ",",
    ],
    [
        "pandas",
        r#"{"columns":["id","name","lat","lon","bikes","capacity"],"data":[@]}"#,
        r#"[ID,"NAME",LAT,LON,BIKES,ALL]"#,
        ",",
    ],
    [
        "rows",
        r#"[["id","name","lat","lon","bikes","capacity"],@]"#,
        r#"[ID,"NAME",LAT,LON,BIKES,ALL]"#,
        ",",
    ],
    [
        "attributes",
        r#"<?xml version="1.0"?><markers><city name="L" lat="45.7" lng="4.8">@</city></markers>"#,
        r#"<place number="ID" name="NAME" lat="LAT" lng="LON" bikes="BIKES" bike_racks="ALL"/>"#,
        "\n",
    ],
    [
        "a name as the text",
        "<all>@</all>",
        r#"<s id="ID" lat="LAT" lon="LON" bikes="BIKES" free="FREE">NAME</s>"#,
        "",
    ],
    [
        "namespaces",
        r#"<a:list xmlns:a="urn:a">@</a:list>"#,
        "<a:s><a:id>ID</a:id><a:naam>NAME</a:naam><a:pos><a:lat>LAT</a:lat><a:lon>LON</a:lon></a:pos><a:fietsen><![CDATA[BIKES]]></a:fietsen><a:capaciteit unit=\"n\">ALL</a:capaciteit></a:s>",
        "",
    ],
    [
        "KML",
        "<kml><Document><name>All</name>@</Document></kml>",
        r#"<Placemark><name>NAME</name><ExtendedData><Data name="id"><value>ID</value></Data><Data name="bikes"><value>BIKES</value></Data><Data name="capacity"><value>ALL</value></Data></ExtendedData><Point><coordinates>LON,LAT,0</coordinates></Point></Placemark>"#,
        "",
    ],
];

/// Each layout's name and file.
pub fn all() -> Vec<(&'static str, String)> {
    let text = |&[name, whole, record, separator]: &[&'static str; 4]| {
        let record = |station: &[&str; 7]| {
            let kept = record.replace("STATION_ID", "Station_Id").replace("NAME_", "Name");
            let fields = ["ID", "NAME", "LAT", "LON", "BIKES", "FREE", "ALL"].iter().zip(station);
            let text = fields.fold(kept, |text, (field, value)| text.replace(field, value));
            if whole.starts_with('<') { text.replace('&', "&amp;") } else { text }
        };
        (name, whole.replace('@', &STATIONS.each_ref().map(record).join(separator)))
    };
    LAYOUTS.iter().map(text).collect()
}

#[test]
fn every_layout_reads_as_the_table_does() {
    let table = STATIONS.map(|station| station.join(",")).join("\n");
    let table = read(&[file(format!("id,name,lat,lon,bikes,free docks,capacity\n{table}"))]);
    assert_eq!(table.needs(), "7:8 9:-12 12:4");
    for (name, text) in all() {
        let preview = read(&[file(text)]);
        assert_eq!(preview.scenario.as_ref().ok(), Some(table.ok()), "{name}\n{}", preview.words());
    }
}

#[test]
fn a_list_for_each_column_is_a_table_too() {
    let columns =
        r#"{"lat":{"0":45.1,"1":45.2},"lon":{"0":4.1,"1":4.2},"imbalance":{"0":2,"1":-2}}"#;
    assert_eq!(read(&[file(columns)]).needs(), "1:2 2:-2");
}

#[test]
fn the_metres_of_web_maps_become_degrees() {
    let text = r#"{"spatialReference":{"wkid":102100},"features":[
        {"attributes":{"id":1},"geometry":{"x":1113194.9079,"y":8399737.8898}}]}"#;
    let position = read(&[file(text)]).ok().stations[0].position.unwrap();
    assert!(position.metres_to(Position::Degrees { lat: 60.0, lon: 10.0 }) < 0.01);
}

#[test]
fn xml_that_holds_no_stations_is_refused_quickly_and_by_name() {
    read(&[file("<a>\n<b></a>")]).says("broken or cut short at line 2").refusal();
    read(&[file("<Error><Code>AccessDenied</Code></Error>")]).says("no list of stations").refusal();
    read(&[file("<a>".repeat(100))]).says("more than 64 levels").refusal();
    let entity = r#"<!DOCTYPE a [<!ENTITY e "grown">]><a><s><name>&e;</name><lat>45.1</lat><lon>4.1</lon></s></a>"#;
    assert_eq!(read(&[file(entity)]).ok().stations[0].label(), "&e;");
}

#[test]
fn xml_is_read_in_the_encoding_that_it_names() {
    let text =
        r#"<?xml version="1.0" encoding="ISO-8859-2"?><s name="Łódź" lat="51.7" lon="19.4"/>"#;
    let preview = read(&[file(encoding_rs::ISO_8859_2.encode(text).0)]);
    assert_eq!(preview.ok().stations[0].label(), "Łódź");
}

#[test]
fn pythons_nan_is_an_empty_cell() {
    let text = r#"[{"name":"\"NaN\"","x":0,"y":0,"imbalance":2,"swaps":NaN}]"#;
    assert_eq!(read(&[file(text)]).ok().stations[0].label(), "\"NaN\"");
}

#[test]
fn a_longer_list_within_each_station_is_not_taken_for_the_stations() {
    let corners = [r#"{"latitude":59.91,"longitude":10.71}"#; 4].join(",");
    let station = |id| {
        format!(
            r#"{{"id":{id},"center":{{"latitude":59.9{id},"longitude":10.7}},"bounds":[{corners}]}}"#
        )
    };
    let text = format!(r#"{{"stations":[{},{}]}}"#, station(5), station(6));
    assert_eq!(read(&[file(text)]).needs(), "5:0 6:0");
}
