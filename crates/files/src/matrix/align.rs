//! Finds the matrix's row for each place: by label, by the file's order, or by location.

use std::collections::{HashMap, HashSet};

use denge_core::{Position, Scenario};
use denge_text::{Message, msg};

use super::{Layout, Matrix};
use crate::geometry::nearest;
use crate::table::{key, vocabulary};
use crate::{Report, RowName};

/// A router moves a point to the nearest road; a longer move suggests a bad coordinate.
const USUAL_SNAP_METRES: f64 = 250.0;

/// The row of each place, the depot first; none where the matrix lacks it.
type Order = Vec<Option<usize>>;

pub(super) fn rows_of_places(
    matrix: &Matrix,
    layout: &Layout,
    scenario: &Scenario,
    report: &mut Report,
) -> Result<Order, Message> {
    if let Some(labels) = &matrix.labels {
        report.note(None, msg!("matrix-by-label"));
        return by_label(labels, layout, scenario);
    }
    let in_order = in_order(matrix.rows.len(), layout, scenario);
    let can_locate = matrix.locations.iter().any(Option::is_some)
        && scenario.positions().all(|position| position.is_some_and(Position::is_degrees));
    let order = match in_order {
        Some((order, how)) if !can_locate || agrees(&order, matrix, scenario) => {
            report.note(None, how);
            order
        }
        _ if can_locate => {
            report.note(None, msg!("matrix-by-location"));
            by_location(matrix, layout, scenario)
        }
        _ => {
            let (size, stations) = (matrix.rows.len(), scenario.stations.len());
            return Err(msg!("matrix-wrong-size", size = size, stations = stations));
        }
    };
    for (station, row) in scenario.stations.iter().zip(&order[1..]).filter(|_| can_locate) {
        if let Some(metres) =
            moved(matrix, station.position, *row).filter(|it| *it > USUAL_SNAP_METRES)
        {
            let row = RowName { id: station.id.clone(), name: station.name.clone(), number: None };
            report.doubt(&row, msg!("row-snapped-far", metres = metres.round()));
        }
    }
    Ok(order)
}

fn by_label(labels: &[String], layout: &Layout, scenario: &Scenario) -> Result<Order, Message> {
    let rows: HashMap<&str, usize> = labels.iter().map(String::as_str).zip(0..).collect();
    let exact = |label: &String| rows.get(label.as_str()).copied();
    let claimed: HashSet<usize> = layout.listed.iter().filter_map(exact).collect();
    let unclaimed = labels.iter().zip(0..).filter(|(_, row)| !claimed.contains(row));
    let alike: HashMap<String, usize> = unclaimed.map(|(label, row)| (key(label), row)).collect();
    let find = |label: Option<&String>| exact(label?).or_else(|| alike.get(&key(label?)).copied());
    let by_id: Order = scenario.stations.iter().map(|station| find(Some(&station.id))).collect();
    let by_name: Order = scenario.stations.iter().map(|it| find(it.name.as_ref())).collect();
    let found = |order: &Order| order.iter().flatten().count();
    let stations = if found(&by_name) > found(&by_id) { by_name } else { by_id };
    if let Some(first) = scenario.stations.first().filter(|_| found(&stations) == 0) {
        return Err(msg!("matrix-no-label-matches", label = &labels[0], id = &first.id));
    }
    let listed: HashSet<String> = layout.listed.iter().map(|id| key(id)).collect();
    let taken: HashSet<usize> = stations.iter().flatten().copied().collect();
    let spare: Vec<usize> = (0..labels.len()).filter(|row| !taken.contains(row)).collect();
    let named = spare.iter().copied().find(|&row| vocabulary::is_depot(&labels[row]));
    // One row to spare is the depot's, unless it may be that of a station that was not found.
    let only =
        match spare.iter().filter(|&&row| !listed.contains(&key(&labels[row]))).collect::<Vec<_>>()
            [..]
        {
            [&row] if row == 0 || found(&stations) == stations.len() => Some(row),
            _ => None,
        };
    let depot = find(layout.depot_id.as_ref()).or(named).or(only);
    Ok([depot].into_iter().chain(stations).collect())
}

/// The order of the file's rows, or of the stations kept, whichever has the matrix's size.
fn in_order(size: usize, layout: &Layout, scenario: &Scenario) -> Option<(Order, Message)> {
    let kept = scenario.stations.iter().map(|station| &station.id);
    let lists: [Vec<&String>; 2] = [layout.listed.iter().collect(), kept.clone().collect()];
    lists.into_iter().find_map(|ids| {
        let rows: HashMap<&String, usize> = ids.iter().copied().zip(0..).collect();
        let listed_depot = layout.depot_id.as_ref().and_then(|id| rows.get(id).copied());
        let (depot, shift, how) = match size.checked_sub(ids.len())? {
            0 => (listed_depot, 0, msg!("matrix-in-order")),
            1 => (Some(0), 1, msg!("matrix-depot-first")),
            _ => return None,
        };
        let stations = kept.clone().map(|id| Some(rows.get(id)? + shift));
        Some(([depot].into_iter().chain(stations).collect(), how))
    })
}

fn moved(matrix: &Matrix, position: Option<Position>, row: Option<usize>) -> Option<f64> {
    Some(position?.metres_to((*matrix.locations.get(row?)?)?))
}

/// Whether the order is right: no station is far nearer another row's location than its own,
/// while that row's station is too.
fn agrees(order: &Order, matrix: &Matrix, scenario: &Scenario) -> bool {
    let is_misplaced = |(station, row): (&denge_core::Station, &Option<usize>)| {
        let best = station.position.and_then(|it| nearest(matrix.locations.iter().copied(), it));
        let own = moved(matrix, station.position, *row);
        own.zip(best).is_some_and(|(own, (_, best))| own > 2.0 * best + 50.0)
    };
    let misplaced =
        scenario.stations.iter().zip(&order[1..]).filter(|it| is_misplaced(*it)).count();
    // Any wrong order misplaces at least two.
    misplaced < 2
}

fn by_location(matrix: &Matrix, layout: &Layout, scenario: &Scenario) -> Order {
    let row_near = |position: Option<Position>| {
        let (row, metres) = nearest(matrix.locations.iter().copied(), position?)?;
        (metres <= USUAL_SNAP_METRES).then_some(row)
    };
    let mut order: Order = scenario.positions().map(row_near).collect();
    if !layout.depot_is_placed {
        let is_spare = !order[1..].contains(&Some(0)) && matrix.rows.len() > layout.listed.len();
        order[0] = is_spare.then_some(0);
    }
    order
}
