savings-none-in-shift = s-CWT found no plan within the shift of { $shift } min; its fastest takes { $minutes } min. Lengthen the shift, add vehicles or try the search.
savings-none-unsplit = s-CWT found no plan that serves each station in one visit. Allow split visits, add vehicles or try the search.
savings-trace-too-large = The steps can be shown for up to { $stations } stations and { $work } bikes and swaps. Choose a smaller scenario.

savings-work-none = call at { $station }
savings-work-swap = swap { $swaps ->
        [one] 1 battery
       *[other] { $swaps } batteries
    } at { $station }
savings-work-load = load { $bikes ->
        [one] 1 bike
       *[other] { $bikes } bikes
    }{ savings-and-swaps } at { $station }
savings-work-unload = unload { $bikes ->
        [one] 1 bike
       *[other] { $bikes } bikes
    }{ savings-and-swaps } at { $station }
savings-and-swaps = { $swaps ->
        [0] {""}
        [one] {" "}and swap 1 battery
       *[other] {" "}and swap { $swaps } batteries
    }

savings-open = Tour { $tour } opens on a free vehicle ({ $vehicle }): { $first }, then { $second }.
savings-extend-front = Tour { $tour } gets a new start: { $work }.
savings-extend-back = Tour { $tour } gets a new end: { $work }.
savings-join = Tour { $head } runs on into tour { $tail }. One vehicle ({ $vehicle }) drives both as tour { $tour }, and the other is free again.
savings-repair-first = Left over: { $work }. The first position that keeps a tour feasible is in tour { $tour }.
savings-repair-near = Left over: { $work }. The shortest detour that keeps a tour feasible is in tour { $tour }.
savings-repair-late = Left over: { $work }. No tour has time for it, so tour { $tour }, which carries the bikes, runs past the limit.
savings-repair-open = Left over: { $work }. No tour can take it, so tour { $tour } opens on a free vehicle ({ $vehicle }).

savings-no-bike = The load would fall to −{ $missing } at { $station }.
savings-no-room = The load would rise to { $load } at { $station }, but the vehicle ({ $vehicle }) holds { $capacity }.
savings-no-room-at-depot = The vehicle ({ $vehicle }) would have to leave the depot with a load of { $load }, but it holds { $capacity }.
savings-no-battery = The tour would make more swaps ({ $swaps }) than the vehicle ({ $vehicle }) has batteries ({ $capacity }).
savings-no-time = The tour would last { $seconds } s, but the limit is { $limit } s.
savings-no-vehicle = The two could open a tour, but no vehicle is free.
savings-no-surplus = A tour must open by loading a bike, and { $station } has none to give.
savings-no-partner = { $station } has only one free node, and no tour starts or ends there.
savings-no-end = All of { $station } is in tours already, and none of them ends there.
savings-no-start = All of { $station } is in tours already, and none of them starts there.
savings-same-tour = The two are the ends of one and the same tour.
