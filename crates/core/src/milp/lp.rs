//! A linear programme with named rows and columns, and its text in the CPLEX LP format.

use std::fmt;

use super::Size;

/// Readers limit the length of a line.
const TERMS_PER_LINE: usize = 6;

/// A column's index.
pub(super) type Column = usize;

/// A coefficient and its column.
pub(super) type Term = (f64, Column);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Domain {
    Binary,
    Integer,
    Real,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sense {
    AtMost,
    Equal,
    AtLeast,
}

struct Variable {
    name: String,
    domain: Domain,
    start: f64,
}

struct Row {
    name: String,
    terms: Vec<Term>,
    sense: Sense,
    limit: f64,
}

/// Every variable is at least 0, and the objective is minimised.
#[derive(Default)]
pub(super) struct Program {
    pub nodes: usize,
    /// Comments at the head of the file.
    pub notes: Vec<String>,
    objective: (&'static str, Vec<Term>),
    variables: Vec<Variable>,
    rows: Vec<Row>,
}

impl Program {
    /// Adds a variable, with its value in the warm start.
    pub fn column(&mut self, name: String, domain: Domain, start: f64) -> Column {
        self.variables.push(Variable { name, domain, start });
        self.variables.len() - 1
    }

    /// Adds a whole-number variable, and a row that makes it the sum of `terms`.
    pub fn sum(&mut self, name: String, terms: Vec<Term>) -> Column {
        let column = self.column(name.clone(), Domain::Integer, self.at_start(&terms));
        self.row(
            format!("sum_{name}"),
            terms.into_iter().chain([(-1.0, column)]),
            Sense::Equal,
            0.0,
        );
        column
    }

    /// Adds a constraint, unless it says nothing.
    pub fn row(
        &mut self,
        name: String,
        terms: impl IntoIterator<Item = Term>,
        sense: Sense,
        limit: f64,
    ) {
        let terms = gathered(terms);
        let holds = |value: f64, slack: f64| match sense {
            Sense::AtMost => value <= limit + slack,
            Sense::Equal => (value - limit).abs() <= slack,
            Sense::AtLeast => value >= limit - slack,
        };
        if !terms.is_empty() || !holds(0.0, 0.0) {
            self.rows.push(Row { name, terms, sense, limit });
        }
    }

    pub fn minimise(&mut self, name: &'static str, terms: impl IntoIterator<Item = Term>) {
        self.objective = (name, gathered(terms));
    }

    /// The value of a sum in the warm start.
    pub fn at_start(&self, terms: &[Term]) -> f64 {
        terms.iter().map(|&(factor, column)| factor * self.variables[column].start).sum()
    }

    pub fn start(&self) -> Vec<(String, f64)> {
        let set = self.variables.iter().filter(|variable| variable.start != 0.0);
        set.map(|variable| (variable.name.clone(), variable.start)).collect()
    }

    pub fn size(&self) -> Size {
        Size {
            nodes: self.nodes as u64,
            columns: self.variables.len() as u64,
            binaries: self.names(Domain::Binary).count() as u64,
            rows: self.rows.len() as u64,
        }
    }

    fn names(&self, domain: Domain) -> impl Iterator<Item = &str> {
        self.variables.iter().filter(move |it| it.domain == domain).map(|it| it.name.as_str())
    }

    fn write_sum(&self, out: &mut fmt::Formatter<'_>, name: &str, terms: &[Term]) -> fmt::Result {
        write!(out, " {name}:")?;
        if terms.is_empty() {
            return write!(out, " 0 {}", self.variables[0].name);
        }
        for (index, &(factor, column)) in terms.iter().enumerate() {
            out.write_str(if index > 0 && index % TERMS_PER_LINE == 0 { "\n  " } else { "" })?;
            out.write_str(if factor < 0.0 { " - " } else { " + " })?;
            if factor.abs() != 1.0 {
                write!(out, "{} ", factor.abs())?;
            }
            out.write_str(&self.variables[column].name)?;
        }
        Ok(())
    }
}

/// One term for each column, without those that are 0 but for rounding.
fn gathered(terms: impl IntoIterator<Item = Term>) -> Vec<Term> {
    let mut terms: Vec<Term> = terms.into_iter().collect();
    terms.sort_by_key(|term| term.1);
    terms.dedup_by(|next, kept| {
        let same = next.1 == kept.1;
        kept.0 += if same { next.0 } else { 0.0 };
        same
    });
    terms.retain(|term| term.0.abs() > 1e-9);
    terms
}

impl fmt::Display for Program {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.notes.iter().try_for_each(|note| writeln!(out, "\\ {note}"))?;
        writeln!(out, "Minimize")?;
        self.write_sum(out, self.objective.0, &self.objective.1)?;
        writeln!(out, "\nSubject To")?;
        for row in &self.rows {
            self.write_sum(out, &row.name, &row.terms)?;
            let sense = match row.sense {
                Sense::AtMost => "<=",
                Sense::Equal => "=",
                Sense::AtLeast => ">=",
            };
            writeln!(out, " {sense} {}", row.limit)?;
        }
        for (heading, domain) in [("Generals", Domain::Integer), ("Binaries", Domain::Binary)] {
            let names: Vec<&str> = self.names(domain).collect();
            if !names.is_empty() {
                writeln!(out, "{heading}")?;
            }
            names
                .chunks(TERMS_PER_LINE)
                .try_for_each(|line| writeln!(out, " {}", line.join(" ")))?;
        }
        writeln!(out, "End")
    }
}
