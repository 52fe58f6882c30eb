//! Turns a table's rows into stations.

use std::collections::BTreeSet;

use denge_core::Position;
use denge_text::{Message, msg};

use super::cells::{Cells, Fault};
use super::place::Place;
use super::{Row, clock, counts, number, vocabulary};
use crate::preview::short;
use crate::survey::{Site, Survey};
use crate::{Choice, DecimalMark, Options, Refusal, Report, Role, RowName, TableView};

struct Reader<'a> {
    cells: Cells<'a>,
    place: Place,
}

pub(super) fn read(
    view: &TableView,
    body: &[&Row],
    usual_mark: Option<DecimalMark>,
    has_matrix: bool,
    options: &Options,
    report: &mut Report,
) -> Result<Survey, Refusal> {
    let reader = Reader::new(view, body, usual_mark, options, report);
    let place_column = [Role::Lat, Role::Position].iter().find_map(|role| view.columns.get(role));
    let mut survey = Survey {
        suggests_night: reader.cells.has(Role::Priority),
        has_swaps: reader.cells.has(Role::Swaps),
        homeland: place_column.and_then(|&at| vocabulary::homeland(&view.headers[at])),
        ..Survey::default()
    };
    report.is_night = options.purpose.is_night(survey.suggests_night);
    if survey.suggests_night && !report.is_night {
        report.note(Choice::Purpose, msg!("table-priority-unused"));
    }
    reader.doubt_statuses(body, report);
    // A matrix stands in for positions only where the table has none at all.
    let needs_position =
        !has_matrix || body.iter().any(|row| matches!(reader.position(row), Ok(Some(_))));
    for row in body {
        let mut name = reader.name(row);
        if let Some(reason) = reader.why_no_station(row) {
            report.skip(&name, reason);
            continue;
        }
        reader.cells.check_formulas(row)?;
        let is_depot = reader.is_depot(row);
        if name.id.is_empty() && (is_depot || !reader.cells.has(Role::Id)) {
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
        body: &[&Row],
        usual_mark: Option<DecimalMark>,
        options: &Options,
        report: &mut Report,
    ) -> Self {
        let is_numeric = |role: &Role| ![Role::Id, Role::Name, Role::Time].contains(role);
        let numeric = view.columns.iter().filter(|(role, _)| is_numeric(role));
        let numbers = numeric.flat_map(|(_, &at)| body.iter().map(move |row| row.cell(at)));
        let mark = options.decimal_mark.or_else(|| number::common_mark(numbers, usual_mark));
        report.choices.extend(options.decimal_mark.map(|_| Choice::DecimalMark));
        let cells = Cells { view, mark };
        Self { place: Place::of(&cells, body, options, report), cells }
    }

    fn position(&self, row: &Row) -> Result<Option<Position>, Fault> {
        self.place.read(&self.cells, row)
    }

    fn name(&self, row: &Row) -> RowName {
        let name = Some(text(self.cells.text(row, Role::Name))).filter(|name| !name.is_empty());
        RowName { id: text(self.cells.text(row, Role::Id)), name, number: Some(row.number) }
    }

    /// Rows that belong to the page rather than to the list of stations.
    fn why_no_station(&self, row: &Row) -> Option<Message> {
        let repeats = |role: &Role| self.cells.text(row, *role) == self.cells.header(*role);
        let first = row.iter().find(|cell| !cell.is_empty()).unwrap_or_default();
        if self.cells.view.columns.keys().all(repeats) {
            Some(msg!("row-repeated-header"))
        } else if !matches!(self.position(row), Ok(Some(_))) && vocabulary::is("cell.total", first)
        {
            Some(msg!("row-total"))
        } else {
            None
        }
    }

    fn is_depot(&self, row: &Row) -> bool {
        let mark = self.cells.text(row, Role::Depot);
        let is_flag = vocabulary::mentions("cell.depot", self.cells.header(Role::Depot));
        if self.cells.has(Role::Depot) && (is_flag || vocabulary::is_depot(mark)) {
            return vocabulary::is("cell.yes", mark) || vocabulary::is_depot(mark);
        }
        [Role::Id, Role::Name]
            .into_iter()
            .any(|role| vocabulary::is_depot(self.cells.text(row, role)))
    }

    /// A word that is not known may mean "closed", unless every row has it.
    fn doubt_statuses(&self, body: &[&Row], report: &mut Report) {
        let statuses = body.iter().map(|row| self.cells.text(row, Role::Status));
        let statuses: BTreeSet<&str> = statuses.filter(|it| !vocabulary::is_nothing(it)).collect();
        let is_known = |cell: &str| {
            ["cell.yes", "cell.open", "cell.closed"].iter().any(|list| vocabulary::is(list, cell))
                || cell == self.cells.header(Role::Status)
        };
        let unknown = statuses.iter().filter(|cell| !is_known(cell)).take(5);
        let unknown: Vec<String> = unknown.map(|cell| format!("\"{}\"", short(cell))).collect();
        if !unknown.is_empty() && statuses.len() > 1 {
            report.warn(Choice::Columns, msg!("table-unknown-status", words = unknown.join(", ")));
        }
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
        let status = self.cells.text(row, Role::Status);
        if position.is_none() && needs_position {
            return Err(msg!("row-no-position").into());
        } else if name.id.is_empty() {
            return Err(msg!("row-no-id").into());
        } else if !is_depot && vocabulary::is("cell.closed", status) {
            return Err(msg!("row-out-of-service", status = short(status)).into());
        }
        self.doubt_shape(row, name, report);
        let mut site = Site::at(name.clone(), position);
        let is_counted = |role| matches!(self.cells.number(row, role), Ok(Some(n)) if n != 0.0);
        if !is_depot {
            counts::read(&self.cells, row, &mut site, report)?;
        } else if [Role::Imbalance, Role::Bikes, Role::Swaps].into_iter().any(is_counted) {
            report.doubt(name, msg!("row-depot-counts"));
        }
        Ok(site)
    }

    /// Signs that a spreadsheet or a stray separator has changed the row.
    fn doubt_shape(&self, row: &Row, name: &RowName, report: &mut Report) {
        let view = self.cells.view;
        let named = view.headers.iter().rposition(|header| !header.is_empty());
        if named.is_some_and(|last| row.width() > last + 1) {
            report.doubt(name, msg!("row-too-long"));
        }
        if name.id.contains("E+") && number::parse(&name.id, self.cells.mark).is_ok() {
            report.doubt(name, msg!("row-rounded-id"));
        }
        if name.id.len() >= 10 && name.id.contains(['-', '/']) && clock::moment(&name.id).is_some()
        {
            report.doubt(name, msg!("row-date-id"));
        }
    }
}

/// A cell's text on one line, without the `="006"` or `'006` that keeps it text in a spreadsheet.
pub(crate) fn text(cell: &str) -> String {
    let guarded = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    let marked = cell.strip_prefix('\'').filter(|rest| crate::export::would_change(rest));
    guarded.or(marked).unwrap_or(cell).replace("\r\n", " ").replace(char::is_control, " ")
}
