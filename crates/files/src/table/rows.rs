//! Turns a table's rows into stations.

use denge_core::Position;
use denge_text::{Message, msg};

use super::number::{self, Unread};
use super::{Row, columns, vocabulary};
use crate::city::geometry::median;
use crate::city::{self, Need, Site, Survey};
use crate::preview::short;
use crate::{Choice, Coordinates, DecimalMark, Options, Refusal, Report, Role, RowName, TableView};

/// Why a row gives no station.
enum Fault {
    Skip(Message),
    /// The same doubt would hang over other rows, so the user must settle it.
    Ask(Refusal),
}

impl From<Message> for Fault {
    fn from(reason: Message) -> Self {
        Self::Skip(reason)
    }
}

struct Reader<'a> {
    view: &'a TableView,
    mark: Option<DecimalMark>,
    xy: Coordinates,
}

pub(super) fn read(
    view: &TableView,
    body: &[Row],
    usual_mark: Option<DecimalMark>,
    has_matrix: bool,
    options: &Options,
    report: &mut Report,
) -> Result<Survey, Refusal> {
    let reader = Reader::new(view, body, usual_mark, options, report);
    let place_column = [Role::Lat, Role::Position].iter().find_map(|role| view.columns.get(role));
    let mut survey = Survey {
        suggests_night: reader.has(Role::Priority),
        has_swaps: reader.has(Role::Swaps),
        homeland: place_column.and_then(|&at| vocabulary::homeland(&view.headers[at])),
        ..Survey::default()
    };
    // A matrix stands in for positions only where the table has none at all.
    let needs_position =
        !has_matrix || body.iter().any(|row| matches!(reader.position(row), Ok(Some(_))));
    for row in body {
        let mut name = reader.name(row);
        if let Some(reason) = reader.why_no_station(row) {
            report.skip(&name, reason);
            continue;
        }
        let is_depot = reader.is_depot(row);
        if name.id.is_empty() && (is_depot || !reader.has(Role::Id)) {
            let number = survey.listed.len() + usize::from(survey.depot.is_none());
            name.id = if is_depot { "depot".into() } else { number.to_string() };
        }
        survey.listed.push(name.id.clone());
        match reader.site(row, &name, is_depot, needs_position, report) {
            Ok(_) if is_depot && survey.depot.is_some() => {
                report.skip(&name, msg!("row-second-depot"))
            }
            Ok(site) if is_depot => {
                report.note(Choice::Depot, msg!("table-depot", row = name.label()));
                survey.depot = Some(site);
            }
            Ok(site) => survey.sites.push(site),
            Err(Fault::Skip(reason)) if is_depot && survey.depot.is_none() => {
                report.warn(
                    Choice::Depot,
                    msg!("table-depot-unplaced", row = name.label(), reason = reason),
                );
                survey.depot = Some(Site::at(name, None));
            }
            Err(Fault::Skip(reason)) => report.skip(&name, reason),
            Err(Fault::Ask(refusal)) => return Err(refusal),
        }
    }
    Ok(survey)
}

impl<'a> Reader<'a> {
    fn new(
        view: &'a TableView,
        body: &[Row],
        usual_mark: Option<DecimalMark>,
        options: &Options,
        report: &mut Report,
    ) -> Self {
        let numeric = view.columns.iter().filter(|(role, _)| **role > Role::Name);
        let cells = numeric.flat_map(|(_, &at)| body.iter().map(move |row| row.cell(at)));
        let mark = options.decimal_mark.or_else(|| number::common_mark(cells, usual_mark));
        report.choices.extend(options.decimal_mark.map(|_| Choice::DecimalMark));
        let mut reader = Self { view, mark, xy: Coordinates::Metres };
        if reader.has(Role::X) && reader.has(Role::Y) {
            reader.xy = options.coordinates.unwrap_or_else(|| reader.guess_coordinates(body));
            let message = match reader.xy {
                Coordinates::Degrees => msg!("table-xy-degrees"),
                Coordinates::Metres => msg!("table-xy-metres"),
            };
            report.note(Choice::Coordinates, message);
        }
        reader
    }

    /// Stations within about a metre of each other make no sense, but within a degree they do.
    fn guess_coordinates(&self, body: &[Row]) -> Coordinates {
        let is_angle = |role| {
            let values = || body.iter().filter_map(|row| number::degrees(self.cell(row, role)));
            median(values()).is_some_and(|middle| {
                let spread = median(values().map(|value| (value - middle).abs()));
                middle.abs() <= 180.0 && spread < Some(0.5) && values().any(|it| it.fract() != 0.0)
            })
        };
        match is_angle(Role::X) && is_angle(Role::Y) && !self.is_in_km(Role::X) {
            true => Coordinates::Degrees,
            false => Coordinates::Metres,
        }
    }

    fn is_in_km(&self, role: Role) -> bool {
        vocabulary::words(self.header(role)).iter().any(|word| word == "km")
    }

    fn has(&self, role: Role) -> bool {
        self.view.columns.contains_key(&role)
    }

    fn header(&self, role: Role) -> &str {
        self.view.columns.get(&role).map_or("", |&at| &self.view.headers[at])
    }

    fn cell<'r>(&self, row: &'r Row, role: Role) -> &'r str {
        self.view.columns.get(&role).map_or("", |&at| row.cell(at))
    }

    fn name(&self, row: &Row) -> RowName {
        let name = Some(text(self.cell(row, Role::Name))).filter(|name| !name.is_empty());
        RowName { id: text(self.cell(row, Role::Id)), name, number: Some(row.number) }
    }

    /// Rows that belong to the page rather than to the list of stations.
    fn why_no_station(&self, row: &Row) -> Option<Message> {
        let repeats = |(role, _): (&Role, _)| self.cell(row, *role) == self.header(*role);
        let first = row.iter().find(|cell| !cell.is_empty()).unwrap_or_default();
        let is_placed = matches!(self.position(row), Ok(Some(_)));
        if self.view.columns.iter().all(repeats) {
            Some(msg!("row-repeated-header"))
        } else if !is_placed && vocabulary::is_total(first) {
            Some(msg!("row-total"))
        } else {
            None
        }
    }

    fn is_depot(&self, row: &Row) -> bool {
        let mark = self.cell(row, Role::Depot);
        let is_flag =
            vocabulary::words(self.header(Role::Depot)).iter().any(|it| vocabulary::is_depot(it));
        if self.has(Role::Depot) && (is_flag || vocabulary::is_depot(mark)) {
            return vocabulary::is_yes(mark) || vocabulary::is_depot(mark);
        }
        [Role::Id, Role::Name].into_iter().any(|role| vocabulary::is_depot(self.cell(row, role)))
    }

    fn site(
        &self,
        row: &Row,
        name: &RowName,
        is_depot: bool,
        needs_position: bool,
        report: &mut Report,
    ) -> Result<Site, Fault> {
        let position = self.position(row)?;
        let status = self.cell(row, Role::Status);
        if position.is_none() && needs_position {
            return Err(msg!("row-no-position").into());
        } else if name.id.is_empty() {
            return Err(msg!("row-no-id").into());
        } else if !is_depot && vocabulary::is_out_of_service(status) {
            return Err(msg!("row-out-of-service", status = short(status)).into());
        }
        self.doubt_shape(row, name, report);
        let mut site = Site::at(name.clone(), position);
        if is_depot {
            let counts = [Role::Imbalance, Role::Bikes, Role::Swaps];
            if counts
                .into_iter()
                .any(|role| matches!(self.number(row, role), Ok(Some(n)) if n != 0.0))
            {
                report.doubt(name, msg!("row-depot-counts"));
            }
            return Ok(site);
        }
        let mut count = |role: Role| match self.number(row, role)? {
            Some(number) => Ok(Some(city::count(number, role.key(), name, report)?)),
            None => Ok::<_, Fault>(None),
        };
        site.swaps = count(Role::Swaps)?.unwrap_or(0);
        site.stock = count(Role::Bikes)?;
        site.broken = count(Role::Broken)?.unwrap_or(0);
        (site.capacity, site.blocked) = (count(Role::Capacity)?, site.broken);
        site.need = match (site.stock, count(Role::Target)?) {
            _ if self.has(Role::Imbalance) => {
                let bikes = self.number(row, Role::Imbalance)?.unwrap_or(0.0);
                Need::Imbalance(city::whole(bikes, Role::Imbalance.key())?)
            }
            (Some(bikes), Some(target)) => Need::Imbalance(bikes as i32 - target as i32),
            (Some(_), None) if !self.has(Role::Target) => Need::Share,
            _ => Need::Unknown,
        };
        site.priority = self.number(row, Role::Priority).ok().flatten().filter(|it| *it >= 0.0);
        if site.need == Need::Unknown && self.has(Role::Bikes) {
            report.doubt(name, msg!("row-no-count"));
        }
        Ok(site)
    }

    /// Signs that a spreadsheet or a stray separator has changed the row.
    fn doubt_shape(&self, row: &Row, name: &RowName, report: &mut Report) {
        let named = self.view.headers.iter().rposition(|header| !header.is_empty());
        if named.is_some_and(|last| row.width() > last + 1) {
            report.doubt(name, msg!("row-too-long"));
        }
        if name.id.contains("E+") && number::parse(&name.id, self.mark).is_ok() {
            report.doubt(name, msg!("row-rounded-id"));
        }
    }

    fn position(&self, row: &Row) -> Result<Option<Position>, Fault> {
        let angle = |role| match self.cell(row, role) {
            cell if vocabulary::is_nothing(cell) => Ok(None),
            cell => number::degrees(cell).map(Some).ok_or_else(|| self.no_number(row, role)),
        };
        let degrees = |(lat, lon)| Position::Degrees { lat, lon };
        if self.has(Role::Position) {
            let cell = self.cell(row, Role::Position);
            let (first, second) = match number::position(cell) {
                None if vocabulary::is_nothing(cell) => return Ok(None),
                pair => pair.ok_or_else(|| msg!("row-bad-position", cell = short(cell)))?,
            };
            let is_reversed = vocabulary::is_longitude_first(self.header(Role::Position));
            Ok(Some(degrees(if is_reversed { (second, first) } else { (first, second) })))
        } else if self.has(Role::Lat) && self.has(Role::Lon) {
            Ok(angle(Role::Lat)?.zip(angle(Role::Lon)?).map(degrees))
        } else if self.xy == Coordinates::Degrees {
            Ok(angle(Role::Y)?.zip(angle(Role::X)?).map(degrees))
        } else {
            let scale = if self.is_in_km(Role::X) { 1000.0 } else { 1.0 };
            let pair = self.number(row, Role::X)?.zip(self.number(row, Role::Y)?);
            Ok(pair.map(|(x, y)| Position::Plane { x: x * scale, y: y * scale }))
        }
    }

    fn number(&self, row: &Row, role: Role) -> Result<Option<f64>, Fault> {
        let cell = self.cell(row, role);
        match number::parse(cell, self.mark) {
            Ok(number) => Ok(Some(number)),
            Err(_) if vocabulary::is_nothing(cell) => Ok(None),
            Err(Unread::NoNumber) => Err(self.no_number(row, role).into()),
            Err(Unread::Ambiguous) => {
                let message = msg!("table-ambiguous-number", row = row.number, cell = cell);
                Err(Fault::Ask(Refusal::ask(Choice::DecimalMark, message)))
            }
        }
    }

    fn no_number(&self, row: &Row, role: Role) -> Message {
        let column = columns::name(self.view, self.view.columns[&role]);
        msg!("row-not-number", column = column, cell = short(self.cell(row, role)))
    }
}

/// A cell's text on one line, without the `="006"` or `'006` that keeps it text in a spreadsheet.
pub(crate) fn text(cell: &str) -> String {
    let guarded = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let marked = cell.strip_prefix('\'').filter(|rest| crate::export::would_change(rest));
    guarded.or(marked).unwrap_or(cell).replace("\r\n", " ").replace(char::is_control, " ")
}
