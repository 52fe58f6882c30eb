//! Binds fields to one part of the scenario.

use denge_core::{Depot, Scenario, Station, VehicleType};
use leptos::prelude::*;

use crate::state::Workspace;

/// Reads and changes a station, a depot, a vehicle type or the scenario itself. It reads as
/// empty between the part's removal and that of its views.
pub struct Handle<T: Send + Sync + 'static> {
    workspace: Workspace,
    index: usize,
    find: fn(&Scenario, usize) -> Option<&T>,
    find_mut: fn(&mut Scenario, usize) -> Option<&mut T>,
}

impl<T: Send + Sync> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Handle<T> {}

impl Handle<Scenario> {
    pub fn scenario(workspace: Workspace) -> Self {
        Self { workspace, index: 0, find: |it, _| Some(it), find_mut: |it, _| Some(it) }
    }
}

impl Handle<Station> {
    pub fn station(workspace: Workspace, index: usize) -> Self {
        Self {
            workspace,
            index,
            find: |it, index| it.stations.get(index),
            find_mut: |it, index| it.stations.get_mut(index),
        }
    }
}

impl Handle<Depot> {
    pub fn depot(workspace: Workspace, index: usize) -> Self {
        Self {
            workspace,
            index,
            find: |it, index| it.depots.get(index),
            find_mut: |it, index| it.depots.get_mut(index),
        }
    }
}

impl Handle<VehicleType> {
    pub fn vehicle_type(workspace: Workspace, index: usize) -> Self {
        Self {
            workspace,
            index,
            find: |it, index| it.fleet.get(index),
            find_mut: |it, index| it.fleet.get_mut(index),
        }
    }
}

impl<T: Send + Sync> Handle<T> {
    pub fn read<V: Default + Send + Sync + 'static>(self, get: fn(&T) -> V) -> Signal<V> {
        Signal::derive(move || {
            (self.find)(&self.workspace.scenario(), self.index).map(get).unwrap_or_default()
        })
    }

    pub fn write<V: 'static>(self, set: fn(&mut T, V)) -> Callback<V> {
        Callback::new(move |value| self.edit(|it| set(it, value)))
    }

    pub fn edit(self, change: impl FnOnce(&mut T)) {
        self.workspace.edit(|scenario| (self.find_mut)(scenario, self.index).map_or((), change));
    }
}
