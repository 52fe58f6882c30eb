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
        [kind] Kind
        [collect] Collect broken
        [drop] Drop broken
        [broken-after] Broken on board
        [batteries] Batteries to take
        [take] Bikes to take away
        [bring] Bikes to bring
        [worth] Worth
        [stock] Bikes in the morning
        [docks] Docks
       *[other] { $column }
    }
export-kind = { $kind ->
        [start] Start
        [reload] Reload
        [end] End
       *[station] Station
    }
export-collect-broken = collect { $count ->
        [one] 1 broken bike
       *[other] { $count } broken bikes
    }
export-drop-broken = drop { $count ->
        [one] 1 broken bike
       *[other] { $count } broken bikes
    }
export-take-batteries = take { $count ->
        [one] 1 charged battery
       *[other] { $count } charged batteries
    }
export-and-broken = + { $count } broken
export-scan = Scan to open this tour on your phone
export-scan-stretch = Scan to open stops { $from } to { $to } on your phone
export-bad-site = "{ $address }" will not do for a QR code. Give the app's own web address, which starts with https:// or http://.
export-link-damaged = This tour's link is damaged or was cut short. Scan the code on your sheet again, or ask for the whole link.
