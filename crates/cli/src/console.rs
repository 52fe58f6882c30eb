//! Results go to standard output; everything else goes to standard error.

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use denge_core::{NoPlan, NoPlanKind};
use denge_files::{Choice, Refusal, Report};
use denge_text::{Catalogue, Language, Message, msg, sources};

use crate::choices::flag;

/// Why a command did not get done.
pub enum Failure {
    BadInput(Refusal),
    NoPlan(NoPlan),
    /// The broken rules have been listed already.
    BrokenRules,
}

impl From<Message> for Failure {
    fn from(message: Message) -> Self {
        Self::BadInput(message.into())
    }
}

impl From<NoPlan> for Failure {
    fn from(no_plan: NoPlan) -> Self {
        Self::NoPlan(no_plan)
    }
}

pub struct Console {
    words: Catalogue,
}

impl Console {
    pub fn new(language: Language) -> Self {
        let texts = [
            &sources!("../locales": "cli", "replay"),
            denge_demand::TEXTS,
            denge_streets::TEXTS,
            denge_travel::TEXTS,
        ]
        .concat();
        Self { words: Catalogue::new(language, &texts) }
    }

    pub fn language(&self) -> Language {
        self.words.language()
    }

    /// The message on one line. Names come from files, so they may not steer the terminal.
    pub fn words(&self, message: &Message) -> String {
        printable(&self.words.render(message))
    }

    /// Writes a result. A reader that has seen enough, as `head` has, is no error.
    pub fn print(&self, text: &str) -> Result<(), Failure> {
        let mut out = io::stdout().lock();
        match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(msg!("cli-cannot-write", path = "stdout", cause = error.to_string()).into())
            }
            _ => Ok(()),
        }
    }

    /// Tells the user something, with the flag of `denge import` that changes it.
    pub fn tell(&self, message: Message, flag: Option<&str>) {
        let hint = flag.map(|flag| format!(" [import {flag}]")).unwrap_or_default();
        // With standard error gone there is nobody left to tell.
        _ = io::stderr().write_all(format!("{}{hint}\n", self.words(&message)).as_bytes());
    }

    /// Tells what an import guessed and left out, with at most `most_rows` of its rows.
    pub fn tell_report(&self, report: &Report, most_rows: usize) {
        for remark in report.rows.iter().take(most_rows) {
            let (row, reason) = (remark.row.label(), remark.reason.clone());
            let line = match remark.skipped {
                true => msg!("cli-skipped", row = row, reason = reason),
                false => msg!("cli-doubtful", row = row, reason = reason),
            };
            self.tell(line, None);
        }
        if report.rows.len() > most_rows {
            self.tell(msg!("cli-more-rows", count = report.rows.len() - most_rows), None);
        }
        for note in &report.notes {
            let line = match note.warning {
                true => msg!("cli-warning", text = note.message.clone()),
                false => msg!("cli-note", text = note.message.clone()),
            };
            self.tell(line, note.choice.and_then(flag));
        }
        for (area, number) in report.areas.iter().zip(1_usize..) {
            let text =
                msg!("cli-area", number = number, stations = area.stations, around = &area.around);
            self.tell(msg!("cli-note", text = text), flag(Choice::Area));
        }
    }

    pub fn fail(&self, failure: Failure) -> ExitCode {
        match failure {
            Failure::BadInput(refusal) => {
                self.tell(
                    msg!("cli-error", text = refusal.message),
                    refusal.question.and_then(flag),
                );
                ExitCode::from(2)
            }
            Failure::NoPlan(NoPlan { kind, reasons, fixes }) => {
                reasons.into_iter().for_each(|it| self.tell(msg!("cli-error", text = it), None));
                fixes.iter().for_each(|fix| self.tell(msg!("cli-fix", fix = fix.label()), None));
                // A refusal says nothing of whether a plan exists: the request was at fault.
                ExitCode::from(if kind == NoPlanKind::Refused { 2 } else { 1 })
            }
            Failure::BrokenRules => ExitCode::from(1),
        }
    }
}

pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
