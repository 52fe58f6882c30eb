//! Asks the worker for the paths that are not known yet.

use std::collections::BTreeSet;
use std::sync::Arc;

use denge_core::Position;
use denge_streets::Line;
use denge_text::Message;
use denge_workbench::Solution;
use denge_worker::streets::Task;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use super::client::{Client, garbled};
use super::map::{Leg, Streets};

/// Past this many, paths are forgotten and asked for again. It is several cities' plans.
const MAX_KEPT_PATHS: usize = 50_000;

/// Legs that are wanted in one go are fetched together.
pub(super) fn want(streets: &Arc<Streets>, leg: Leg) {
    #[wasm_split(later, fallible)]
    fn begin(streets: Arc<Streets>) -> Result<(), SplitLoaderError> {
        spawn_local(async move {
            let client = Client::wait().await;
            let wanted = std::mem::take(&mut streets.learnt().wanted);
            // A failure leaves the legs straight, and the next plan asks again.
            _ = learn(client, &streets, wanted).await;
        });
        Ok(())
    }
    let wanted = &mut streets.learnt().wanted;
    wanted.push(leg);
    if wanted.len() == 1 {
        let streets = Arc::clone(streets);
        spawn_local(async move {
            if begin(Arc::clone(&streets)).await.is_err() {
                streets.learnt().wanted.clear();
            }
        });
    }
}

/// For each tour, the path of each leg; nothing if the scene has no streets.
pub async fn paths_of(solution: &Solution) -> Result<Vec<Vec<Vec<Position>>>, Message> {
    let Some(streets) = solution.scene.attached::<Streets>() else { return Ok(Vec::new()) };
    let legs = solution.tours.iter().map(|tour| {
        let pairs = tour.places().zip(tour.places().skip(1));
        pairs.map(|(from, to)| Leg::new(&solution.scene, tour.vehicle, from, to)).collect()
    });
    let legs: Vec<Vec<_>> = legs.collect();
    learn(Client::wait().await, &streets, legs.iter().flatten().flatten().copied().collect())
        .await?;
    let path = |leg: Option<Leg>| leg.and_then(|leg| streets.known_path(leg)).unwrap_or_default();
    Ok(legs.into_iter().map(|tour| tour.into_iter().map(path).collect()).collect())
}

async fn learn(mut client: Client, streets: &Arc<Streets>, legs: Vec<Leg>) -> Result<(), Message> {
    if streets.learnt().paths.len() > MAX_KEPT_PATHS {
        streets.learnt().paths.clear();
    }
    let missing: BTreeSet<_> =
        legs.into_iter().filter(|&leg| streets.known_path(leg).is_none()).collect();
    if !missing.is_empty() {
        let task = Task::Paths(missing.iter().map(|leg| (leg.0, leg.ends())).collect());
        let lines =
            Line::unpack(&client.ask_about(streets, task, &|_| ()).await?).ok_or_else(garbled)?;
        streets.learnt().paths.extend(missing.into_iter().zip(lines));
    }
    streets.news.notify();
    Ok(())
}
