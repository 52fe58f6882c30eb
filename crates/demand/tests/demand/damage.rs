//! A damaged trip file gives a demand that can be fitted, or a message; never a panic.

use denge_demand::{Replay, starts_like_trips};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::layouts::LAYOUTS;
use crate::support::{read, system, words};

const TOKENS: &str = "|-1|0|1e308|-1e18|99999999999999999999|NaN|\"|,|;|\t|\n|.|:|/|-|İ|\u{feff}|9999|\
                      0000|13|24|31|61|PM|Z|+99:99|T|1710403500|45365.5|start|end|duration";

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn damaged_trips_are_read_or_refused(
        (_, header, row) in select(LAYOUTS),
        changes in prop::collection::vec((any::<Index>(), select(TOKENS.split('|').collect::<Vec<_>>())), 1..4),
    ) {
        let mut file = format!("{header}\n{row}\n{row}\n").into_bytes();
        for (at, token) in changes {
            let start = at.index(file.len());
            let word = file[start..].iter().take_while(|it| it.is_ascii_alphanumeric()).count();
            file.splice(start..start + word, token.bytes());
        }
        starts_like_trips(&file);
        let mut scenario = system();
        let outcome = read(&file).map_err(|it| it.message).and_then(|(demand, _)| {
            demand.fit(&mut scenario)?;
            Replay::new(&scenario, &demand)
        });
        match outcome {
            Ok(replay) => prop_assert!(!replay.days().is_empty()),
            Err(fault) => prop_assert!(!words(&fault).contains("{$"), "{}", words(&fault)),
        }
    }
}
