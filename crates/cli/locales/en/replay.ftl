replay-see-flag = { $text } [{ $flag }]
replay-flags-unused = No file holds trips, so the flags for trip history change nothing.
replay-broken-plan = The plan breaks a rule, so it is not replayed: { $violation }
replay-unknown = Stations whose stock or docks are unknown: { $count }. Without docks they are left out; without a stock their target is taken to be half full.
replay-column = { $column ->
    [start] Riders turned away a day
    [rentals] No bike
    [returns] No dock
   *[all] In all
}
replay-case = { $case ->
    [no_rebalancing] No rebalancing
    [with_plan] This plan
   *[every_target_met] Every target met
}
replay-saved = The plan saves { $saved } riders a day, at a cost of { $cost } each.
