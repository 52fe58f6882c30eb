//! Finds the list of stations in JSON or XML of any layout, and makes a table of it.

mod flatten;
pub(crate) mod json;
mod rows;
pub(crate) mod xml;

use std::collections::BTreeMap;

use denge_text::{Message, msg};

use crate::preview::short;
use crate::table::columns::{self, has_counts, has_places};
use crate::table::{Grid, pairs};
use crate::{Report, Role};
use flatten::Record;

/// Each list is judged by this many of its records.
const SAMPLE_RECORDS: usize = 30;
/// A file with more kinds of record than this has the rest passed over.
const MOST_LISTS: usize = 200;

/// A JSON value, or an XML element with its attributes and children as fields.
pub(crate) enum Node {
    Text(String),
    List(Vec<Node>),
    Fields(Vec<(String, Node)>),
}

impl Node {
    fn fields(&self) -> &[(String, Self)] {
        if let Self::Fields(fields) = self { fields } else { &[] }
    }

    fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    fn get(&self, key: &str) -> Option<&Self> {
        self.fields().iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }
}

/// The table that the tree holds, if it holds one.
pub(crate) fn table(root: &Node, report: &mut Report) -> Result<Option<Grid>, Message> {
    if let Some(grid) = rows::table(root)? {
        return Ok(Some(grid));
    }
    let mut lists = BTreeMap::new();
    gather(Record { key: None, node: root }, "", &mut lists);
    let is_mercator = flatten::is_web_mercator(root);
    let judged = lists.iter().filter_map(|(path, records)| {
        let sample =
            flatten::grid(&records[..records.len().min(SAMPLE_RECORDS)], is_mercator).ok()?;
        let columns = columns::header(&sample).1;
        let is_placed = has_places(&columns)
            || sample.rows.len() > 2 && pairs::names_both_ends(&sample.rows[0]);
        let is_counted = has_counts(&columns) && columns.len() > 1;
        // A list within each station, such as the corners of its area, has no ids or names.
        let is_labelled =
            [Role::Id, Role::Name, Role::Capacity].iter().any(|it| columns.contains_key(it));
        let merit = (
            is_placed,
            is_counted,
            is_labelled && records.len() > 1,
            records.len(),
            columns.len(),
            !path.ends_with('*'),
        );
        (is_placed || is_counted).then_some((merit, path, records))
    });
    let Some((_, path, records)) = judged.rev().max_by_key(|it| it.0) else { return Ok(None) };
    if let Some(path) = path.strip_prefix('.') {
        report.note(None, msg!("import-list", path = short(path), count = records.len()));
    }
    flatten::grid(records, is_mercator).map(Some)
}

/// Sorts the records by their path, so that the stations of several cities are one list.
fn gather<'a>(record: Record<'a>, path: &str, lists: &mut BTreeMap<String, Vec<Record<'a>>>) {
    for node in record.node.items() {
        gather(Record { key: None, node }, path, lists);
    }
    let fields = record.node.fields();
    if fields.is_empty() || (lists.len() >= MOST_LISTS && !lists.contains_key(path)) {
        return;
    }
    match lists.get_mut(path) {
        Some(records) => records.push(record),
        None => _ = lists.insert(path.to_owned(), vec![record]),
    }
    let is_keyed = is_keyed_by_id(fields);
    for (key, node) in fields.iter().filter(|(_, node)| node.text().is_none()) {
        let (key, step) =
            if is_keyed { (Some(key.as_str()), "*".into()) } else { (None, short(key)) };
        gather(Record { key, node }, &format!("{path}.{step}"), lists);
    }
}

/// `{"7": {…}, "9": {…}}`: records of one kind, each under its id.
fn is_keyed_by_id(fields: &[(String, Node)]) -> bool {
    let first_key = |at: usize| fields[at].1.fields().first().map(|(key, _)| key);
    fields.len() > 1
        && (0..fields.len()).all(|at| first_key(at).is_some() && first_key(at) == first_key(0))
}
