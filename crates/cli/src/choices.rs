//! The flags of `denge import` that messages point to.

use denge_files::Choice;

/// The flag that makes a choice.
pub fn flag(choice: Choice) -> Option<&'static str> {
    Some(match choice {
        Choice::Encoding => "--encoding",
        Choice::Sheet => "--sheet",
        Choice::Columns => "--column ROLE=HEADER",
        Choice::DecimalMark => "--decimal-mark point|comma",
        Choice::Coordinates => "--coordinates degrees|metres",
        Choice::SwapAxes => "--swap-lat-lon",
        Choice::Fill => "--fill",
        Choice::Tolerance => "--tolerance",
        Choice::Capacity => "--capacity",
        Choice::Area => "--area",
        Choice::Radius => "--radius",
        Choice::Depot => "--depot",
        Choice::LowCharge => "--low-charge",
        Choice::SwapShare => "--swap-share",
        Choice::DetourFactor => "--detour-factor",
        Choice::MatrixUnit => "--matrix-unit m|km|mi|s|min",
        Choice::FillGaps => "--fill-gaps",
        Choice::Purpose => "--night",
        Choice::Vehicles => "--vehicles",
        Choice::Shift => "--shift",
        Choice::Van => "--vehicle-bikes, --vehicle-batteries",
        Choice::Speed => "--speed",
        Choice::Costs => "--fixed-cost, --cost-per-km, --cost-per-hour",
        Choice::StopTime => "--stop-time, --handling-time, --reload-time",
        Choice::DepotBikes => "--spare-bikes, --depot-room",
        Choice::Broken => "--leave-broken",
        Choice::Worth => "--even-worth",
        Choice::Priority => "--priority-ranks",
        _ => return None,
    })
}
