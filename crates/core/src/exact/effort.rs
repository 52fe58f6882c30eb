//! Stops a proof that outgrows its memory or its work, which the estimate cannot always foresee.

use denge_text::msg;

use crate::{NoPlan, NoPlanKind};

/// What one table may hold. A few are alive at once, and a growing one briefly exists twice.
const MAX_TABLE_BYTES: usize = 200_000_000;
/// A step is a few nanoseconds of work. Counting them, not seconds, keeps runs repeatable.
const MAX_STEPS: u64 = 12_000_000_000;

/// The work done so far.
#[derive(Default)]
pub(super) struct Effort {
    steps: u64,
}

impl Effort {
    pub fn spend(&mut self, steps: usize) -> Result<(), NoPlan> {
        self.steps += steps as u64;
        if self.steps > MAX_STEPS { Err(refusal()) } else { Ok(()) }
    }
}

/// Refuses a table of `len` entries of type `T` if it is too large.
pub(super) fn afford<T>(len: usize) -> Result<(), NoPlan> {
    if len > MAX_TABLE_BYTES / size_of::<T>() { Err(refusal()) } else { Ok(()) }
}

pub(super) fn refusal() -> NoPlan {
    NoPlan::new(NoPlanKind::Refused, msg!("exact-gave-up"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn too_much_memory_or_work_is_a_refusal() {
        assert!(afford::<u64>(1_000_000).is_ok());
        assert_eq!(afford::<u64>(100_000_000).unwrap_err().kind, NoPlanKind::Refused);
        let mut effort = Effort { steps: MAX_STEPS - 1 };
        assert!(effort.spend(1).is_ok());
        assert_eq!(effort.spend(1).unwrap_err().kind, NoPlanKind::Refused);
    }
}
