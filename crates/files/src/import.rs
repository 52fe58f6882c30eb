//! From files and choices to a preview.

use denge_core::Scenario;
use denge_text::{Message, msg};

use crate::content::{self, Content};
use crate::gbfs::{self, Feed};
use crate::limits::MAX_FILES;
use crate::matrix::{self, Roads};
use crate::table::{self, Book};
use crate::unpack::unpack;
use crate::{Choice, File, Options, Preview, Refusal, Report, benchmark, city, night};

/// Reads one city's files, given in any order and recognised by their content: a scenario, a
/// benchmark file, station tables or the files of a GBFS feed, and matrices of road distances and
/// times. They may be packed in zip or gzip files.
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
    let files = unpack(files)?;
    let texts: Vec<_> = files.iter().map(|file| file.decode(options)).collect();
    let mut found = Found::default();
    for (file, text) in files.iter().zip(&texts) {
        let text = text.as_ref().map_err(|fault| Refusal::from(fault.clone()));
        match text.and_then(|text| content::recognise(file, text.as_ref(), options, report)) {
            // A server's "not found", saved in the place of a file that a feed can do without.
            Ok(contents)
                if is_spare(file, &files) && !matches!(contents[..], [Content::Feed(_)]) =>
            {
                report.warn(None, msg!("gbfs-optional-unread", file = file.name()));
            }
            Err(_) if is_spare(file, &files) => {
                report.warn(None, msg!("gbfs-optional-unread", file = file.name()));
            }
            Ok(contents) => contents.into_iter().try_for_each(|it| found.add(file, it, report))?,
            Err(refusal) => return Err(refusal.in_file(file.name())),
        }
    }
    let scenario = found.scenario(options, report)?;
    scenario.validate()?;
    Ok(scenario)
}

fn is_spare<T>(file: &File, all: &[T]) -> bool {
    all.len() > 1 && gbfs::is_optional(file.title())
}

#[derive(Default)]
struct Found<'a> {
    feed: Feed<'a>,
    tables: Vec<Book<'a>>,
    /// A scenario or a benchmark file.
    whole: Option<(&'a File, Content<'a>)>,
    roads: Roads,
    /// The files of the distances, and of the times.
    road_files: [Option<&'a File>; 2],
}

impl<'a> Found<'a> {
    fn add(
        &mut self,
        file: &'a File,
        content: Content<'a>,
        report: &mut Report,
    ) -> Result<(), Message> {
        let rival = match content {
            Content::Feed(parts) => self.feed.add(file, parts, report),
            Content::Matrix(matrix) => {
                let is_time = self.roads.add(matrix);
                self.road_files[usize::from(is_time)].replace(file)
            }
            Content::Table(grids) => {
                self.tables.push(Book { file, grids });
                None
            }
            content => self.whole.replace((file, content)).map(|it| it.0),
        };
        let (table, whole) =
            (self.tables.first().map(|it| it.file), self.whole.as_ref().map(|it| it.0));
        let mut sources = [self.feed.source(), table, whole].into_iter().flatten();
        match rival.map(|rival| (rival, file)).or(sources.next().zip(sources.next())) {
            Some((first, second)) => {
                Err(msg!("import-two-sources", first = first.name(), second = second.name()))
            }
            None => Ok(()),
        }
    }

    fn scenario(self, options: &Options, report: &mut Report) -> Result<Scenario, Refusal> {
        let roads = self.roads.chosen(options);
        let Some((file, content)) = self.whole else {
            let survey = match (self.tables.is_empty(), self.feed.is_empty()) {
                (false, _) => table::survey(self.tables, !roads.is_empty(), options, report)?,
                (_, false) => self.feed.survey(options, report)?,
                _ if roads.is_empty() => {
                    return Err(Refusal::ask(Choice::Files, msg!("import-nothing")));
                }
                _ => return Err(Refusal::ask(Choice::Files, msg!("import-only-matrix"))),
            };
            return city::build(survey, roads, options, report);
        };
        let scenario = match content {
            Content::Benchmark(text) => benchmark::read(file.title(), text, report),
            Content::Scenario(text) => Scenario::from_json(text),
            _ => Err(msg!("import-nothing")),
        };
        let mut scenario = scenario.map_err(|it| Refusal::from(it).in_file(file.name()))?;
        if !roads.is_empty() {
            matrix::attach_to_scenario(roads, &mut scenario, options, report)?;
        }
        if options.purpose.is_night(false) {
            night::adapt(&mut scenario, &options.night, report);
        }
        Ok(scenario)
    }
}
