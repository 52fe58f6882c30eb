//! A program written against the first release: it calls each public function, builds each struct
//! by literal and matches each closed enum without a wildcard. It must never need a change.

use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::sync::Arc;

use denge_solver::bound::{self, Bounds};
use denge_solver::checker::{self, Report, Violation};
use denge_solver::milp::{self, Form, Model, ModelKind, Size, Verdict};
use denge_solver::run::{Budget, Method, Progress, Request, Run};
use denge_solver::savings::{self, Pair, Step, StepKind, Trace};
use denge_solver::schedule::{TimedStop, TimedTour, schedule};
use denge_solver::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

/// A kilometre out, a kilometre on and two back, at 10 m/s: 400 s of driving and 50 s of work.
fn scenario() -> Scenario {
    let station = |id: &str, x, imbalance, swaps| Station {
        id: id.into(),
        name: None,
        position: Some(Position::Plane { x, y: 0.0 }),
        imbalance,
        swaps,
    };
    Scenario {
        version: SCENARIO_VERSION,
        name: "Line".into(),
        depot: Some(Position::Plane { x: 0.0, y: 0.0 }),
        stations: vec![station("A", 1000.0, 2, 0), station("B", 2000.0, -2, 1)],
        fleet: vec![VehicleType {
            name: "van".into(),
            count: 1,
            bikes: 4,
            batteries: 2,
            speed_kmh: 36.0,
            cost_per_km: 2.0,
            fixed_cost: 5.0,
        }],
        seconds_per_bike: 10.0,
        seconds_per_swap: 10.0,
        detour_factor: 1.0,
        rules: Rules {
            split_visits: true,
            depot_supplies_bikes: false,
            visit_every_station: false,
            shift_seconds: None,
        },
        distances: None::<Arc<Vec<Vec<f64>>>>,
    }
}

fn problem() -> Problem {
    Problem::new(scenario()).unwrap()
}

fn plan() -> Plan {
    let stop = |id: &str, bikes, swaps| Stop { station: id.into(), bikes, swaps };
    let stops = vec![stop("A", 2, 0), stop("B", -2, 1)];
    Plan {
        version: PLAN_VERSION,
        makespan_seconds: 450.0,
        cost: 13.0,
        proven_optimal: None,
        lower_bound: None,
        tours: vec![Tour { vehicle: "van".into(), start_load: 0, stops }],
    }
}

fn route() -> Route {
    let visits =
        vec![Visit { place: 1, bikes: 2, swaps: 0 }, Visit { place: 2, bikes: -2, swaps: 1 }];
    Route { vehicle: 0, visits }
}

#[test]
fn a_scenario_and_its_problem() {
    let (scenario, problem) = (scenario(), problem());
    assert_eq!((scenario.validate(), scenario.work(), scenario.vehicle_count()), (Ok(()), 5, 1));
    assert_eq!(Scenario::from_json(&scenario.to_json()).as_ref(), Ok(&scenario));
    assert_eq!((scenario.rules, Scenario::default().version), (Rules::default(), 1));
    assert_eq!((scenario.stations[0].label(), Station::default().work()), ("A", 0));
    let van = &problem.fleet()[0];
    assert_eq!((van.seconds_per_metre(), van.cost_per_metre()), (0.1, 0.002));
    let places: Vec<Position> = scenario.positions().flatten().collect();
    assert_eq!((places[0].metres_to(places[2]), places[0].is_degrees()), (2000.0, false));
    assert_eq!((&**problem.scenario(), problem.rules()), (&scenario, &scenario.rules));
    assert_eq!(
        (problem.places(), problem.place_of("B"), problem.vehicle_of("van")),
        (3, Some(2), Some(0))
    );
    assert!(problem.places_to_visit().eq([1, 2]) && problem.has_straight_lines());
    assert_eq!((problem.distance(DEPOT, 2), problem.handling_seconds(-2, 1)), (2000.0, 30.0));
    assert_eq!(
        (problem.station(1), layout::from_distances(&problem).len()),
        (&scenario.stations[0], 3)
    );
    let generated = [generate::campus(5, 1), generate::city(7, 1), generate::figure_two()];
    assert!(generated.iter().all(|it| it.validate().is_ok() && it.work() > 0));
}

#[test]
fn a_plan_its_routes_and_its_schedule() {
    let (problem, plan, route) = (problem(), plan(), route());
    assert_eq!((plan.routes(&problem), route.merged()), (vec![route.clone()], route.clone()));
    assert_eq!((route.metres(&problem), route.seconds(&problem)), (4000.0, 450.0));
    assert_eq!((route.cost(&problem), route.start_load(&problem)), (13.0, 0));
    assert_eq!(Plan::from_routes(&problem, &[route]), plan);
    assert_eq!(Plan::from_json(&plan.to_json(), &scenario()).as_ref(), Ok(&plan));
    let stop = |place, bikes, swaps, arrival, departure, load_after| TimedStop {
        place,
        bikes,
        swaps,
        leg_metres: 1000.0,
        arrival,
        departure,
        load_after,
    };
    let stops = vec![stop(1, 2, 0, 100.0, 120.0, 2), stop(2, -2, 1, 220.0, 250.0, 0)];
    let tour = TimedTour {
        vehicle: 0,
        number: 1,
        start_load: 0,
        stops,
        metres: 4000.0,
        seconds: 450.0,
        cost: 13.0,
    };
    assert!(tour.places().eq([0, 1, 2, 0]) && tour.label(&problem) == "van 1");
    assert_eq!(schedule(&problem, &plan), [tour]);
}

#[test]
fn the_checker_and_the_fixes() {
    let report = Report { makespan_seconds: 450.0, cost: 13.0, violations: Vec::new() };
    assert!(report.is_feasible() && checker::check(&scenario(), &plan()) == report);
    assert_eq!(checker::approve(&scenario(), plan()), Ok(plan()));
    let mut short = scenario();
    short.fleet[0].batteries = 0;
    let Violation { message, tour, station: _ } =
        checker::check(&short, &plan()).violations.remove(0);
    assert!(tour == Some(0) && message.to_string().contains("batter"));
    let NoPlan { kind, reasons, fixes } = feasibility::check(&short).unwrap_err();
    assert_eq!(
        (kind, &fixes[0]),
        (NoPlanKind::Impossible, &Fix::BatteryCapacity { vehicle: "van".into(), count: 1 })
    );
    assert_eq!(
        NoPlan::new(NoPlanKind::NotFound, reasons[0].clone()).to_string(),
        reasons[0].to_string()
    );
    let vehicle = || String::from("van");
    for fix in [
        fixes[0].clone(),
        Fix::SupplyBikes,
        Fix::Shift { seconds: 600.0 },
        Fix::AddVehicles { vehicle: vehicle(), count: 1 },
        Fix::BikeCapacity { vehicle: vehicle(), count: 9 },
    ] {
        let before = short.clone();
        fix.apply(&mut short);
        assert!(short != before && fix.label() != Fix::SplitVisits.label());
    }
    assert_eq!(feasibility::check(&short), Ok(()));
}

#[test]
fn a_front_holds_whatever_holds_a_plan() {
    let at = |makespan_seconds, cost| Arc::new(Plan { makespan_seconds, cost, ..plan() });
    let mut front: Front<Arc<Plan>> = [at(5.0, 5.0), at(9.0, 1.0)].into_iter().collect();
    front.extend([at(1.0, 9.0)]);
    assert!(front.admits(4.0, 4.0) && !front.admits(6.0, 6.0) && !front.insert(at(6.0, 6.0)));
    assert!(front.insert(at(4.0, 4.0)) && Front::<Plan>::default().plans().is_empty());
    assert_eq!(Objective::BOTH.map(|it| it.other().of(front.best(it).unwrap())), [9.0, 9.0]);
    assert_eq!(front.into_plans(), [at(1.0, 9.0), at(4.0, 4.0), at(9.0, 1.0)]);
}

#[test]
fn every_method_finds_the_plan() {
    let problem = Arc::new(problem());
    for method in [Method::Savings, Method::Search, Method::Exact] {
        let mut request = Request::new(method, Objective::default()).for_thread(1);
        (request.budget, request.whole_front, request.start) =
            (Budget::Iterations(50), true, vec![]);
        assert_eq!(
            (request.method, request.objective, request.seed),
            (method, Objective::Cost, 1 << 40)
        );
        let mut run = Run::new(problem.clone(), request).unwrap();
        while let Progress { finished: false, iterations: 0.., fraction: ..=1.0, .. } =
            run.advance(&|| 0.0, f64::INFINITY)
        {}
        assert!(!run.take_new_plans().is_empty());
        assert_eq!(run.finish().unwrap().plans()[0].cost, plan().cost);
    }
    assert_eq!(savings::solve(&problem, Objective::Time), Ok(plan()));
    let routes = savings::routes(&problem, Objective::Cost).unwrap();
    let Trace { pairs, steps, limit_seconds, plan: traced, .. } =
        savings::trace(&problem, Objective::Cost).unwrap();
    assert_eq!((limit_seconds, traced), (None, Plan::from_routes(&problem, &routes)));
    assert!(pairs.iter().any(|it| matches!(it, Pair { from: 1, to: 2, saving: 2000.0, .. })));
    assert!(steps.iter().any(|it| matches!(
        it,
        Step { kind: StepKind::Open, pair: Some(_), place: None, message: _, routes: Some(_), .. }
    )));
    let estimate = exact::estimate(&problem);
    assert!(estimate.is_quick() && estimate.is_within_limit() && estimate.check().is_ok());
    assert!(estimate.stations == 2 && estimate.states > 1.0 && estimate.fleet_mixes >= 1.0);
    assert_eq!(exact::optimum(&problem, Objective::Time, &[]).unwrap().proven_optimal, Some(true));
    assert_eq!(exact::front(&problem, &[plan()]).unwrap()[0].tours, plan().tours);
    let bounds @ Bounds { makespan_seconds, cost } = bound::lower_bounds(&problem);
    assert!(makespan_seconds <= 450.0 && cost <= 13.0 && bounds.of(Objective::Cost) > 0.0);
}

#[test]
fn a_model_starts_from_a_plan_and_gives_it_back() {
    let (problem, kind) = (problem(), "mmm".parse::<ModelKind>().unwrap());
    assert_eq!(ModelKind::ALL, [ModelKind::Mms, kind, ModelKind::KMms, ModelKind::PzMm]);
    assert_eq!(
        (kind.name(), &*kind.to_string(), kind.objective()),
        ("MMm", "mmm", Objective::Cost)
    );
    let model = Model::new(&problem, kind, Form::default(), Some(&plan())).unwrap();
    let Size { nodes, columns, binaries, rows, .. } = model.size();
    assert!(nodes > 0 && rows > 0 && columns > binaries && model.to_lp().contains("Minimize"));
    assert_eq!(milp::estimate(&problem, kind).unwrap().check_for_tab(), Ok(()));
    assert!(model.stated_bound().is_none_or(|it| it <= 13.0));
    assert_eq!(milp::decode(&problem, &model.start().unwrap()).unwrap().tours, plan().tours);
    let Verdict { lower_bound, gap, is_proven, .. } = Verdict::new(&plan(), Objective::Cost, 6.5);
    assert_eq!((lower_bound, gap, is_proven), (6.5, 0.5, false));
}

#[test]
fn closed_enums_keep_their_variants_and_their_spelling() {
    let mut request = Request::new(Method::default(), Objective::Time);
    request.start = vec![plan()];
    let method = match request.method {
        Method::Savings => "savings",
        Method::Search => "search",
        Method::Exact => "exact",
    };
    let objective = match request.objective {
        Objective::Time => "time",
        Objective::Cost => "cost",
    };
    let budget = match request.budget {
        Budget::Seconds(it) => json!({"seconds": it}),
        Budget::Iterations(it) => json!({"iterations": it}),
    };
    let stops = json!([{"station": "A", "bikes": 2, "swaps": 0}, {"station": "B", "bikes": -2, "swaps": 1}]);
    let start = json!([{"version": 1, "makespan_seconds": 450.0, "cost": 13.0, "tours": [{"vehicle": "van", "start_load": 0, "stops": stops}]}]);
    assert_eq!(
        json!(request),
        json!({"method": method, "objective": objective, "whole_front": false, "budget": budget, "seed": 0, "start": start})
    );
    let form = match Form::default() {
        Form::AsPublished => "as-published",
        Form::Strengthened => "strengthened",
    };
    assert_eq!(json!(Form::default()), form);
    let depot = match scenario().depot.unwrap() {
        Position::Plane { x, y } => json!({"x": x, "y": y}),
        Position::Degrees { lat, lon } => json!({"lat": lat, "lon": lon}),
    };
    assert_eq!(json!(scenario())["depot"], depot);
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(&scenario().to_json()).unwrap(),
        json!(scenario())
    );
    assert_eq!(json!(route())["visits"][0], json!({"place": 1, "bikes": 2, "swaps": 0}));
}

#[test]
fn version_2_is_refused_by_name() {
    let says_version = |fault: Message| {
        assert!(fault.to_string().contains("is 2, but this Denge reads up to version 1"), "{fault}")
    };
    let as_version_2 = |text: String| text.replace("\"version\": 1", "\"version\": 2");
    says_version(Scenario::from_json(&as_version_2(scenario().to_json())).unwrap_err());
    says_version(Plan::from_json(&as_version_2(plan().to_json()), &scenario()).unwrap_err());
    let reload = plan().to_json().replace(r#""station": "B""#, r#""depot": "depot""#);
    says_version(Plan::from_json(&reload, &scenario()).unwrap_err());
    let mut night = denge_core::Scenario::from(&scenario());
    night.rules.reloads = true;
    says_version(Scenario::try_from(&night).unwrap_err());
    assert!(!Scenario::from_json("{}").unwrap_err().to_string().contains('2'));
}

// The rest is for the compiler.
const _: (f64, f64) = (EARTH_RADIUS_METRES, limits::MAX_MAGNITUDE);
const _: [usize; 4] = [
    limits::MAX_STATIONS,
    limits::MAX_VEHICLE_TYPES,
    limits::MAX_FILE_BYTES,
    savings::MAX_TRACED_STATIONS,
];
const _: ([u64; 3], u32) =
    ([limits::MAX_WORK, limits::MAX_VEHICLES, savings::MAX_TRACED_WORK], limits::MAX_CAPACITY);
const _: [StepKind; 5] =
    [StepKind::Extend, StepKind::Join, StepKind::Refuse, StepKind::Skip, StepKind::Repair];
const _: NoPlanKind = NoPlanKind::Refused;
const _: () = {
    const fn shared<T: Send + Sync>() {}
    const fn data<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned + Send + Sync>() {}
    const fn key<T: Copy + Eq + Hash>() {}
    const fn copied<T: Copy + Debug + PartialEq>() {}
    const fn error<T: Error>() {}
    shared::<(Problem, Model, Run, Front)>();
    data::<(Scenario, Station, VehicleType, Rules, Position, Plan, Tour, Stop, Route, Visit)>();
    data::<(NoPlan, NoPlanKind, Fix, Report, Violation, Bounds, Request, Progress, Trace, Size)>();
    key::<(Objective, Method, Form, ModelKind)>();
    copied::<(Rules, Position, Visit, Budget, Progress, Pair, StepKind, NoPlanKind, Size, Verdict)>(
    );
    copied::<(Bounds, TimedStop, exact::Estimate)>();
    error::<NoPlan>();
    error::<Message>();
};
