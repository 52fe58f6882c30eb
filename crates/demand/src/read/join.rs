//! Joins the places of the trip files to a scenario's stations, in whichever way works.

use denge_core::{Position, Scenario};
use denge_text::msg;

use super::directory::{Directory, Field};
use super::trips::{Place, Places};
use super::{Refusal, Report, some_of};

/// A place this near to a station is that station.
const SAME_SPOT_METRES: f64 = 50.0;
/// Stations get moved, but an id that turns up this far away is another station's.
const ELSEWHERE_METRES: f64 = 1000.0;

/// The station of each place. Ids go first, then names, then positions, and each way takes only
/// the places and stations that the ways before it left.
pub(super) fn stations(
    places: &Places,
    directory: &Directory,
    scenario: &Scenario,
    report: &mut Report,
) -> Result<Vec<Option<usize>>, Refusal> {
    let places = &places.all;
    let by = |field, place: &Place| place.labels.iter().find_map(|it| directory.find(field, it));
    let by_code = |field| -> Vec<Option<usize>> {
        let is_borne_out = |place: &Place, station: usize| {
            let named = by(Field::Name, place);
            named.map_or_else(|| !is_elsewhere(place, scenario, station), |it| it == station)
        };
        let all = places.iter().map(|place| (place, by(field, place)));
        let (fitting, clashing): (Vec<_>, Vec<_>) = (all.clone())
            .filter_map(|(place, station)| Some((place, station?)))
            .partition(|&(place, station)| is_borne_out(place, station));
        // Where most ids are borne out, a clash is a station that was renamed or moved.
        let is_trusted = fitting.len() > 4 * clashing.len();
        all.map(|(place, station)| station.filter(|&it| is_trusted || is_borne_out(place, it)))
            .collect()
    };
    // Two kinds of number can agree by chance, so only the better one is used.
    let (ids, short_names) = (by_code(Field::Id), by_code(Field::ShortName));
    let uses = |found: &[Option<usize>]| -> usize {
        places.iter().zip(found).filter(|it| it.1.is_some()).map(|it| it.0.uses).sum()
    };
    let near = |place: &Place| directory.near(place.degrees?, SAME_SPOT_METRES);
    let ways = [
        if uses(&short_names) > uses(&ids) { (1, short_names) } else { (0, ids) },
        (2, places.iter().map(|place| by(Field::Name, place)).collect()),
        (3, places.iter().map(near).collect()),
    ];
    let (mut stations, mut counts) = (vec![None; places.len()], [0_usize; 4]);
    let mut is_taken = vec![false; scenario.stations.len()];
    for (way, found) in ways {
        let was_taken = is_taken.clone();
        for (slot, station) in stations.iter_mut().zip(found).filter(|it| it.0.is_none()) {
            *slot = station.filter(|&it| !was_taken[it]);
            if let Some(station) = *slot {
                counts[way] += usize::from(!std::mem::replace(&mut is_taken[station], true));
            }
        }
    }
    let mut unknown: Vec<&Place> =
        places.iter().zip(&stations).filter(|it| it.1.is_none()).map(|it| it.0).collect();
    unknown.sort_by_key(|place| std::cmp::Reverse(place.uses));
    let names = some_of(unknown.iter().take(4).map(|place| describe(place)));
    if unknown.len() == places.len() {
        let ours = some_of(scenario.stations.iter().map(|station| &station.id));
        return Err(msg!("trips-none-join", theirs = names, ours = ours).into());
    }
    let [id, short, name, position] = counts;
    report.notes.push(msg!("trips-ways", id = id, short = short, name = name, position = position));
    if !unknown.is_empty() {
        report.notes.push(msg!("trips-unknown-places", count = unknown.len(), names = names));
    }
    Ok(stations)
}

fn is_elsewhere(place: &Place, scenario: &Scenario, station: usize) -> bool {
    let there = scenario.stations[station].position.filter(|it| it.is_degrees());
    let here = place.degrees.filter(|it| *it != [0.0; 2]);
    here.zip(there).is_some_and(|([lat, lon], there)| {
        there.metres_to(Position::Degrees { lat, lon }) > ELSEWHERE_METRES
    })
}

fn describe(place: &Place) -> String {
    match (place.labels.as_slice(), place.degrees) {
        ([id, .., name], _) if !name.is_empty() => format!("{name} ({id})"),
        ([label, ..], _) => label.clone(),
        ([], degrees) => degrees.map(|[lat, lon]| format!("{lat:.4} {lon:.4}")).unwrap_or_default(),
    }
}
