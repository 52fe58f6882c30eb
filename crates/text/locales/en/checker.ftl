check-unknown-vehicle = Tour { $tour } uses the vehicle type "{ $name }", which the fleet does not have.
check-unknown-station = Tour { $tour } stops at "{ $station }", which is no station of this scenario.
check-start-load = Tour { $tour } leaves the depot with bikes ({ $load }), but the depot supplies none.
check-start-overload = Tour { $tour } leaves the depot with { $load } bikes, but its vehicle holds { $capacity }.
check-loads-without-surplus = Tour { $tour } loads bikes at { $station }, which has none to spare.
check-unloads-without-deficit = Tour { $tour } unloads bikes at { $station }, which needs none.
check-idle-stop = Tour { $tour } stops at { $station } for nothing.
check-load-negative = On tour { $tour }, the load falls to { $load } at { $station }: it unloads bikes that it does not carry.
check-load-over = On tour { $tour }, the load rises to { $load } at { $station }, but the vehicle holds { $capacity }.
check-batteries = Tour { $tour } makes more swaps ({ $swaps }) than its vehicle has batteries ({ $capacity }).
check-shift = Tour { $tour } lasts { $seconds } s, but the shift ends after { $shift } s.
check-too-many-vehicles = The plan uses more vehicles of type "{ $name }" ({ $used }) than the fleet has ({ $count }).
check-surplus = { $station } has { $needed ->
        [one] 1 bike
       *[other] { $needed } bikes
    } to take away, but the plan takes { $done }.
check-deficit = { $station } needs { $needed ->
        [one] 1 bike
       *[other] { $needed } bikes
    }, but the plan brings { $done }.
check-swaps = { $station } needs { $needed ->
        [one] 1 battery swap
       *[other] { $needed } battery swaps
    }, but the plan makes { $done }.
check-split = { $station } is visited { $visits } times, but split visits are not allowed.
check-unvisited = { $station } is not visited, but every station must be.
check-total = The plan states "{ $field }" as { $stated }, but it is { $actual }.
check-failed = The plan that was found broke a rule and was withheld; please report this. { $violation }
check-unknown-depot = Tour { $tour } calls at "{ $depot }", which is no depot of this scenario.
check-no-reloads = Tour { $tour } calls at the depot { $depot } on its way, but reloads are not allowed.
check-work-at-depot = Tour { $tour } swaps batteries or collects broken bikes at the depot { $depot }.
check-broken = { $station } has broken bikes to collect ({ $needed }), but the plan collects { $done }.
check-spare-bikes = The plan takes more bikes from the depot { $depot } ({ $bikes }) than it has to spare ({ $limit }).
check-room = The plan leaves more bikes at the depot { $depot } ({ $bikes }) than it has room for ({ $limit }).
