//! Reads a saved reply of OSRM, Valhalla or openrouteservice, or a bare JSON matrix.

use denge_core::Position;
use denge_text::{Message, msg};

use super::Matrix;
use super::units::Measure;
use crate::json::{Fields, Json};
use crate::limits::{MAX_CELLS, MAX_COLUMNS};
use crate::preview::short;
use crate::{Report, Unit};

/// Snapping the same point twice gives the same place, so anything farther is another point.
const SAME_PLACE_METRES: f64 = 50.0;

/// The distances, the times, or both. None if this JSON is no matrix reply.
pub(crate) fn read<'a>(
    json: Json<'a>,
    top: &Fields<'a>,
    report: &mut Report,
) -> Option<Result<Vec<Matrix>, Message>> {
    let is_cell = |cell: Json| cell.number().is_some() || cell.value().is_null();
    let is_bare = json
        .items()
        .first()
        .is_some_and(|row| row.is_list() && row.items().into_iter().all(is_cell));
    let valhalla = top.get("sources_to_targets");
    let both = |value: Json<'a>| {
        let fields = value.fields();
        (fields.get("distances"), fields.get("durations"))
    };
    let (distances, times) = match valhalla {
        Some(verbose) if verbose.is_list() => (valhalla, valhalla),
        Some(concise) => both(concise),
        None if is_bare => (Some(json), None),
        None => both(json),
    };
    distances.or(times)?;
    if let Some(error) = router_error(top) {
        return Some(Err(error));
    }
    let estimated = top.items("fallback_speed_cells").len();
    if estimated > 0 {
        report.warn(None, msg!("matrix-router-estimates", count = estimated));
    }
    let read = |rows, field| matrix(rows, field, top, valhalla.is_some());
    let distances = distances.map(|rows| read(rows, "distance"));
    let measure = Measure::of(Unit::Seconds);
    let times = times
        .map(|rows| Ok(Matrix { measure, is_extra: distances.is_some(), ..read(rows, "time")? }));
    // Times that are only an extra must not cost the distances.
    let times = times.filter(|times: &Result<Matrix, Message>| match (&distances, times) {
        (Some(Ok(distances)), Ok(times)) => {
            times.rows.len() == distances.rows.len()
                && times.rows.iter().flatten().any(|it| *it > 0.0)
        }
        _ => distances.is_none(),
    });
    Some(distances.into_iter().chain(times).collect())
}

pub(crate) fn router_error(top: &Fields) -> Option<Message> {
    let code = top.text("code").filter(|code| !code.eq_ignore_ascii_case("ok"));
    let stated = || top.text("error").or_else(|| top.fields("error").text("message"));
    let error = code.map(|code| top.text("message").unwrap_or(code)).or_else(stated)?;
    Some(msg!("matrix-router-error", error = short(&error)))
}

/// `field` names the number where each cell is an object.
fn matrix(rows: Json, field: &str, top: &Fields, is_valhalla: bool) -> Result<Matrix, Message> {
    let rows = rows.items();
    if rows.len() > MAX_CELLS.isqrt() {
        return Err(msg!("table-too-many-cells", columns = MAX_COLUMNS, cells = MAX_CELLS));
    }
    let cell = |cell: Json| cell.number().or_else(|| cell.fields().number(field));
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
    matrix.measure.unit = stated.and_then(|word| Unit::from_word(&word)).or(usual);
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
