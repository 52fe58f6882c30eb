//! The commands and their flags. The comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use denge_core::Objective;
use denge_core::limits::MAX_STATIONS;
use denge_core::milp::ModelKind;
use denge_core::run::Method;
use denge_files::export::Format;
use denge_text::Language;

use crate::import_flags::ImportFlags;
use crate::riders::ReplayFlags;
use crate::values::{count_up_to, one_of, seconds, time_of_day};

const EXIT_STATUS: &str =
    "Exit status: 0 done; 1 no feasible plan, or `check` found a broken rule; 2 bad input.";
const LANGUAGES: &[(&str, Language)] = &[("en", Language::English), ("tr", Language::Turkish)];
const METHODS: &[(&str, Method)] =
    &[("savings", Method::Savings), ("search", Method::Search), ("exact", Method::Exact)];
const OBJECTIVES: &[(&str, Objective)] =
    &[("time", Objective::Time), ("cost", Objective::Cost), ("service", Objective::Service)];
const FORMATS: &[(&str, Format)] = &[
    ("csv", Format::Csv),
    ("geojson", Format::GeoJson),
    ("gpx", Format::Gpx),
    ("sheets", Format::Sheets),
    ("undone", Format::Undone),
];
const MODELS: &[(&str, ModelKind)] = &[
    ("mms", ModelKind::Mms),
    ("mmm", ModelKind::Mmm),
    ("k-mms", ModelKind::KMms),
    ("pz-mm", ModelKind::PzMm),
];

/// Plans the night's rebalancing of an e-bike sharing system.
#[derive(Parser)]
#[command(name = "denge", version, after_help = EXIT_STATUS)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The language of messages, tables and exports
    #[arg(long, global = true, default_value = "en", value_parser = one_of(LANGUAGES))]
    pub language: Language,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find the fastest or the cheapest plan, or the best use of a shift
    Solve {
        #[command(flatten)]
        job: Job,
        /// All the work soonest or cheapest, or the most worth done [default: service where work
        /// may be left undone, else cost]
        #[arg(long, value_parser = one_of(OBJECTIVES))]
        objective: Option<Objective>,
    },
    /// Find the trade-offs between time and cost, or for a night between service and cost
    Pareto(Job),
    /// List every rule that a plan breaks
    Check {
        /// A scenario, or anything that `import` reads from one path
        file: PathBuf,
        /// A plan file, or - for standard input
        plan: PathBuf,
    },
    /// Make a scenario from a station table, a GBFS feed or a benchmark file
    Import(Box<ImportFlags>),
    /// Count the riders that a day turns away, with and without a plan
    Replay(Box<ReplayFlags>),
    /// Write a plan as CSV, GeoJSON, GPX or printable driver sheets
    Export(Export),
    /// Make a random scenario
    Generate {
        /// How many stations
        #[arg(long, default_value_t = 20, value_parser = count_up_to(MAX_STATIONS))]
        stations: usize,
        /// The same seed gives the same scenario
        #[arg(long, default_value_t = 0)]
        seed: u64,
        /// A city of districts, rather than a campus by the paper's recipe
        #[arg(long)]
        city: bool,
    },
    /// Write one of the paper's mixed-integer models as an LP file
    Model {
        /// A scenario, or anything that `import` reads from one path
        file: PathBuf,
        /// Which model
        #[arg(long, value_parser = one_of(MODELS))]
        model: ModelKind,
        /// The model as the paper prints it, without the rows that strengthen it
        #[arg(long)]
        as_published: bool,
    },
    /// Write a station table to fill in
    Template,
}

/// What `solve` and `pareto` share.
#[derive(Args)]
pub struct Job {
    /// A scenario, or anything that `import` reads from one path; - for standard input
    pub file: PathBuf,
    /// s-CWT, the search or a proof [default: exact where that is quick, else search]
    #[arg(long, value_parser = one_of(METHODS))]
    pub method: Option<Method>,
    /// How long to search [default: 1 to 10, by the number of stations; twice that for pareto]
    #[arg(long, value_parser = seconds, conflicts_with = "iterations")]
    pub seconds: Option<f64>,
    /// Search for this many iterations on each thread, which gives the same plan every time
    #[arg(long)]
    pub iterations: Option<u64>,
    /// The seed of the search's random choices
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// Threads of the search [default: one for each core, up to 8; 1 with --iterations]
    #[arg(long, value_parser = count_up_to(256))]
    pub threads: Option<usize>,
    /// Write JSON rather than a table
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Export {
    /// A scenario, or anything that `import` reads from one path
    pub file: PathBuf,
    /// A plan file, or - for standard input
    pub plan: PathBuf,
    /// The stops as CSV, GeoJSON, GPX routes or a web page of driver sheets; or the work left undone
    #[arg(long, default_value = "csv", value_parser = one_of(FORMATS))]
    pub format: Format,
    /// When the vehicles leave the depot
    #[arg(long, value_name = "HH:MM", default_value = "22:00", value_parser = time_of_day)]
    pub start: u32,
    /// The web address of Denge's app: each driver sheet gets QR codes that open its tour there
    #[arg(long, value_name = "URL")]
    pub site: Option<String>,
    /// Only this tour, counted from 1
    #[arg(long, value_name = "N", value_parser = count_up_to(1000))]
    pub tour: Option<usize>,
    /// Write a file for each vehicle into this folder
    #[arg(long, value_name = "FOLDER", conflicts_with = "tour")]
    pub per_vehicle: Option<PathBuf>,
}
