export-broken-plan = The plan breaks a rule, so it is not exported. { $violation }
export-no-such-tour = There is no tour { $number }: the plan has { $count }.
export-needs-degrees = GeoJSON and GPX need latitudes and longitudes, which this scenario does not have.
export-depot = Depot
export-sheets = Driver sheets
export-no-tours = There is nothing to do: no vehicle goes out.
export-summary = Leave at { $start }, back at { $end } · { $stops ->
        [one] 1 stop
       *[other] { $stops } stops
    } · { $km } km
export-cargo = Take along: { $bikes ->
        [0] no bikes
        [one] 1 bike
       *[other] { $bikes } bikes
    }, { $batteries ->
        [0] no batteries
        [one] 1 charged battery
       *[other] { $batteries } charged batteries
    }
export-work = { $time }: { $load ->
        [0] {""}
       *[other] load { $load },{" "}
    }{ $unload ->
        [0] {""}
       *[other] unload { $unload },{" "}
    }{ $swaps ->
        [0] {""}
       *[other] swap { $swaps },{" "}
    }then { $after } on board
export-column = { $column ->
        [vehicle] Vehicle
        [stop] Stop
        [id] Station id
        [name] Station
        [arrival] Arrival
        [departure] Departure
        [load] Load
        [unload] Unload
        [swaps] Swap
        [after] On board after
        [km] Leg (km)
        [done] Done
        [lat] Latitude
        [lon] Longitude
       *[other] { $column }
    }
