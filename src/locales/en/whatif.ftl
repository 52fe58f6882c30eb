compare = Compare
compare-hint = Pin this result, change anything, and see the difference.
compare-pin = Pin as baseline
compare-unpin = Unpin
compare-back = Back to baseline
compare-open = Side by side
compare-title = Baseline and now
compare-baseline = Baseline
compare-now = Now
compare-change = Change
compare-fronts = Both trade-offs
measure-time = Time
measure-cost = Cost
measure-distance = Distance
measure-vehicles = Vehicles

changes = What changed in the scenario
change-none = The scenario is the same.
change-more = and { $count } more
change-of = { $owner }: { $what }
change-number = { $what } { $from } → { $to }
change-rule = { $rule }: { $state ->
        [on] on
       *[off] off
    }
change-shift = The shift is { $minutes } min
change-depot = The depot moved
change-distances = The distance matrix changed
change-type-added = New: { $count } × { $name }
change-type-removed = Vehicle type { $name } was removed
change-station-added = { $station } was added
change-station-moved = { $station } moved
change-station-removed = { $station } was removed

sweep = Sweep
sweep-hint = Vary one thing over a range, and plot the best time and cost.
sweep-open = Set up a sweep
sweep-parameter = Vary
sweep-from = From
sweep-to = To
sweep-run = Run the sweep
sweep-use = Use
sweep-best-time = Best time
sweep-best-cost = Best cost
sweep-found = Best plan found
sweep-no-plan = No plan
sweep-bikes = Bike capacity
sweep-batteries = Battery capacity
sweep-per-bike = Seconds per bike
sweep-per-swap = Seconds per swap

sizing = Smallest fleet
sizing-shift = Finish within
sizing-run = Find it
sizing-trying = Trying a fleet of { $count }…
sizing-found = { $fleet } can finish in { $time }.
sizing-one-fewer = With one fewer: { $why }
sizing-none = No fleet of these types was found to do it. { $why }
sizing-bound = No plan can be faster than { $time }.
sizing-best = The fastest plan found takes { $time }.
sizing-use = Use this fleet and shift
