//! Reads a saved reply of OSRM, Valhalla or openrouteservice, or a bare JSON matrix.

use denge_core::Position;
use denge_text::{Message, msg};

use super::Matrix;
use crate::json::{Fields, Json};
use crate::limits::{MAX_CELLS, MAX_COLUMNS};
use crate::preview::short;
use crate::{Report, Unit};

/// Snapping the same point twice gives the same place, so anything farther is another point.
const SAME_PLACE_METRES: f64 = 50.0;

/// None if this JSON is no matrix reply.
pub(crate) fn read(
    json: Json,
    top: &Fields,
    report: &mut Report,
) -> Option<Result<Matrix, Message>> {
    if let Some(error) = router_error(top) {
        return Some(Err(msg!("matrix-router-error", error = short(&error))));
    }
    let is_bare = json.items().first().is_some_and(|row| row.is_list());
    let valhalla = top.get("sources_to_targets");
    let rows = match valhalla {
        Some(verbose) if verbose.is_list() => Some(verbose),
        Some(concise) => concise.fields().get("distances"),
        None if is_bare => Some(json),
        None if top.has("distances") || top.has("durations") => top.get("distances"),
        None => return None,
    };
    let estimated = top.items("fallback_speed_cells").len();
    if estimated > 0 {
        report.warn(None, msg!("matrix-router-estimates", count = estimated));
    }
    let rows = rows.ok_or_else(|| msg!("matrix-only-durations"));
    Some(rows.and_then(|rows| matrix(rows, top, valhalla.is_some())))
}

fn router_error(top: &Fields) -> Option<String> {
    let code = top.text("code").filter(|code| !code.eq_ignore_ascii_case("ok"));
    let stated = || top.text("error").or_else(|| top.fields("error").text("message"));
    code.map(|code| top.text("message").unwrap_or(code)).or_else(stated)
}

fn matrix(rows: Json, top: &Fields, is_valhalla: bool) -> Result<Matrix, Message> {
    let rows = rows.items();
    if rows.len() > MAX_CELLS.isqrt() {
        return Err(msg!("table-too-many-cells", columns = MAX_COLUMNS, cells = MAX_CELLS));
    }
    let cell = |cell: Json| cell.number().or_else(|| cell.fields().number("distance"));
    let row = |(row, number): (&Json, usize)| match row.items() {
        cells if cells.len() == rows.len() => {
            Ok(cells.into_iter().map(|it| cell(it).unwrap_or(f64::NAN)).collect())
        }
        cells => Err(super::not_square(rows.len(), number, cells.len())),
    };
    let mut matrix = Matrix::new(rows.iter().zip(1..).map(row).collect::<Result<_, _>>()?)?;
    let sources = locations(top, "sources");
    let targets = locations(top, if is_valhalla { "targets" } else { "destinations" });
    let differ = |(a, b): (&Option<Position>, &Option<Position>)| {
        a.zip(*b).is_some_and(|(a, b)| a.metres_to(b) > SAME_PLACE_METRES)
    };
    if let Some(at) = sources.iter().zip(&targets).position(differ) {
        return Err(msg!("matrix-other-targets", number = at + 1));
    }
    if sources.len() == rows.len() {
        matrix.locations = sources;
    }
    let stated = top.text("units").or_else(|| top.fields("metadata").fields("query").text("units"));
    // Only OSRM sends a code, and it has one unit. openrouteservice may leave its unit unsaid.
    let usual = [(is_valhalla, Unit::Kilometres), (top.has("code"), Unit::Metres)];
    let usual = usual.into_iter().find(|it| it.0).map(|it| it.1);
    matrix.unit = stated.and_then(|word| Unit::from_word(&word)).or(usual);
    Ok(matrix)
}

fn locations(top: &Fields, key: &str) -> Vec<Option<Position>> {
    let location = |point: Fields| {
        let (lat, lon) = match point.items("location")[..] {
            [lon, lat, ..] => (lat.number()?, lon.number()?),
            _ => (point.number("lat")?, point.number("lon")?),
        };
        Some(Position::Degrees { lat, lon })
    };
    let mut points = top.items(key);
    // Older Valhalla wraps the list in another.
    if let [only] = points[..]
        && only.is_list()
    {
        points = only.items();
    }
    points.into_iter().map(|point| location(point.fields())).collect()
}
