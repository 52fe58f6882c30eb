//! What methods and made-up vehicles are called, in the language in use.

use denge_core::Scenario;
use denge_core::run::Method;

pub fn method_name(method: Method) -> String {
    match method {
        Method::Savings => t!("method-savings"),
        Method::Exact => t!("method-exact"),
        _ => t!("method-search"),
    }
}

/// Words the names of a fleet that Denge made up in the language in use.
pub fn with_local_fleet(mut scenario: Scenario) -> Scenario {
    for kind in &mut scenario.fleet {
        kind.name = t!("made-up-vehicle", name = &kind.name, kind = kind.name.replace(' ', "-"));
    }
    scenario
}
