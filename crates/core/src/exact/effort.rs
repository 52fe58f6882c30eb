//! Stops a proof that outgrows its memory or its work, which the estimate cannot always foresee.

use denge_text::msg;

use crate::{NoPlan, NoPlanKind};

/// What one table may hold. A few are alive at once, and a growing one briefly exists twice.
const MAX_TABLE_BYTES: usize = 200_000_000;
/// A step is a few nanoseconds of work. Counting them, not seconds, keeps runs repeatable.
const MAX_STEPS: u64 = 12_000_000_000;
/// The caller's clock is read once in this many steps.
const STEPS_PER_LOOK: u64 = 1 << 20;

/// The work done so far.
pub(super) struct Effort<'a> {
    steps: u64,
    has_time: &'a dyn Fn() -> bool,
}

impl<'a> Effort<'a> {
    pub fn new(has_time: &'a dyn Fn() -> bool) -> Self {
        Self { steps: 0, has_time }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), NoPlan> {
        let before = self.steps;
        self.steps += steps as u64;
        let is_late = before / STEPS_PER_LOOK != self.steps / STEPS_PER_LOOK && !(self.has_time)();
        if self.steps > MAX_STEPS || is_late { Err(refusal()) } else { Ok(()) }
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
        let mut effort = Effort { steps: MAX_STEPS - 1, has_time: &|| true };
        assert!(Effort::new(&|| false).spend(STEPS_PER_LOOK as usize).is_err());
        assert!(effort.spend(1).is_ok());
        assert_eq!(effort.spend(1).unwrap_err().kind, NoPlanKind::Refused);
    }
}
