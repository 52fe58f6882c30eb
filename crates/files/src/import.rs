//! From files and choices to a preview.

use denge_core::Scenario;
use denge_text::msg;

use crate::file::Content;
use crate::gbfs::Feed;
use crate::limits::MAX_FILES;
use crate::matrix::{self, Matrix};
use crate::{Choice, File, Options, Preview, Refusal, Report, benchmark, city, night, table};

/// Reads one city's files, given in any order and recognised by their content: a scenario, a
/// benchmark file, a station table or the files of a GBFS feed, and at most one road matrix.
///
/// The answer depends on the arguments alone, so call it again whenever a choice changes.
pub fn import(files: &[File], options: &Options) -> Preview {
    let mut report = Report::default();
    let scenario = read(files, options, &mut report);
    report.rows.sort_by_key(|remark| (!remark.skipped, remark.row.number));
    report.choices.extend(scenario.as_ref().err().and_then(|refusal| refusal.question));
    Preview { scenario, report }
}

fn read(files: &[File], options: &Options, report: &mut Report) -> Result<Scenario, Refusal> {
    options.validate()?;
    if files.len() > MAX_FILES {
        return Err(msg!("import-too-many-files", count = files.len(), limit = MAX_FILES).into());
    }
    let mut texts = Vec::new();
    for file in files {
        File::check_size(file.name(), file.size())?;
        texts.push(file.decode(options).map_err(|it| Refusal::from(it).in_file(file.name()))?);
    }
    let mut found = Found::default();
    for (file, text) in files.iter().zip(&texts) {
        let contents = file.recognise(text.as_ref(), options, report);
        for content in contents.map_err(|refusal| refusal.in_file(file.name()))? {
            found.add(file, content, report)?;
        }
    }
    let scenario = found.scenario(options, report)?;
    scenario.validate()?;
    Ok(scenario)
}

#[derive(Default)]
struct Found<'a> {
    feed: Feed<'a>,
    stations: Option<(&'a File, Content<'a>)>,
    matrix: Option<(&'a File, Matrix)>,
}

impl<'a> Found<'a> {
    fn add(
        &mut self,
        file: &'a File,
        content: Content<'a>,
        report: &mut Report,
    ) -> Result<(), Refusal> {
        let rival = match content {
            Content::Feed(parts) => self.feed.add(file, parts, report),
            Content::Matrix(matrix) => self.matrix.replace((file, matrix)).map(|it| it.0),
            content => self.stations.replace((file, content)).map(|it| it.0),
        };
        let both = self.feed.source().zip(self.stations.as_ref().map(|it| it.0));
        match rival.map(|rival| (rival, file)).or(both) {
            Some((first, second)) => {
                Err(msg!("import-two-sources", first = first.name(), second = second.name()).into())
            }
            None => Ok(()),
        }
    }

    fn scenario(self, options: &Options, report: &mut Report) -> Result<Scenario, Refusal> {
        let matrix = self.matrix.map(|(_, matrix)| matrix);
        let Some((file, content)) = self.stations else {
            if self.feed.is_empty() {
                let message = match matrix {
                    Some(_) => msg!("import-only-matrix"),
                    None => msg!("import-nothing"),
                };
                return Err(Refusal::ask(Choice::Files, message));
            }
            return city::build(self.feed.survey(options, report)?, matrix, options, report);
        };
        let scenario = match content {
            Content::Table(grids) => {
                let survey = table::survey(file.title(), grids, matrix.is_some(), options, report);
                let survey = survey.map_err(|refusal| refusal.in_file(file.name()))?;
                return city::build(survey, matrix, options, report);
            }
            Content::Benchmark(text) => benchmark::read(file.title(), text, report),
            Content::Scenario(text) => Scenario::from_json(text),
            Content::Feed(_) | Content::Matrix(_) => Err(msg!("import-nothing")),
        };
        let mut scenario = scenario.map_err(|it| Refusal::from(it).in_file(file.name()))?;
        if let Some(matrix) = matrix {
            matrix::attach_to_scenario(matrix, &mut scenario, options, report)?;
        }
        if options.purpose.is_night(false) {
            night::adapt(&mut scenario, &options.night, report);
        }
        Ok(scenario)
    }
}
