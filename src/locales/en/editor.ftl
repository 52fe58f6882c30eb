scenario-name = Scenario name
scenario-summary = { $stations ->
        [one] 1 station
       *[other] { $stations } stations
    }: { $surplus } bikes too many, { $deficit } too few{ $swaps ->
        [0] {""}
        [one] , 1 battery to swap
       *[other] , { $swaps } batteries to swap
    }{ $broken ->
        [0] {""}
       *[other] , { $broken } broken
    }
more = More
tab-fleet = Fleet
tab-stations = Stations
tab-rules = Rules
tab-method = Method
undo = Undo
redo = Redo

vehicle-stem = van
vehicle-add = Add a vehicle type
vehicle-remove = Remove this vehicle type
vehicle-name = Name of the vehicle type
vehicle-count = Number of vehicles
vehicle-fewer = One vehicle fewer
vehicle-more = One vehicle more
vehicle-bikes = Bikes
vehicle-batteries = Batteries
vehicle-speed = Speed, km/h
vehicle-cost-per-km = Cost per km
vehicle-fixed-cost = Fixed cost

stations-search = Search stations
stations-none = No station matches.
station-add = Add station
station-place = Click the map
station-new = New station
station-remove = Remove station
station-removed = { $station } was removed. Undo brings it back.
station-name = Station name
station-imbalance = Imbalance
station-swaps = Swaps
station-imbalance-of = Imbalance of { $station }
station-swaps-of = Swaps at { $station }
station-hint = Above 0: bikes to take away. Below 0: bikes to bring. Drag the station to move it.
depot-hint = Drag the depot on the map, or type where it is.
place-card = Selected place
place-x = East, m
place-y = North, m
place-lat = Latitude
place-lon = Longitude
matrix-estimated = The distance matrix knows no roads to this spot, so its distances are now straight lines × { $detour }, the matrix's typical detour. All other distances are as given.

rule-per-bike = Time per bike
rule-per-swap = Time per swap
rule-split = Split visits
rule-split-hint = A station may be visited several times.
rule-supply = The depot supplies bikes
rule-supply-hint = Vehicles may leave with bikes on board.
rule-visit-all = Visit every station
rule-visit-all-hint = Even those with no work.
rule-shift = Limit the shift
rule-shift-hint = No tour may last longer.
rule-shift-length = Length of the shift
distances = Distances
distances-detour = Detour factor
distances-straight = Distances are straight lines times this factor. City streets are typically 1.3 times as long.
distances-matrix = Distances come from the scenario's own matrix. A moved or new place gets estimates in it: straight lines times the matrix's typical detour.
distances-drop = Use straight lines instead
tiles-address = Tile address
tiles-hint = Nothing is fetched until you turn on Streets on the map. Leave this empty for OpenStreetMap.
tiles-bad-address = A tile address starts with https:// and holds {"{z}"}, {"{x}"} and {"{y}"}.

method = Method
method-search = Search
method-savings = s-CWT
method-exact = Exact
method-search-hint = Improves on s-CWT for as long as you allow. Small scenarios are then proven by the exact method.
method-savings-hint = The paper's savings heuristic: instant, but often far from optimal.
method-exact-hint = A dynamic programme that proves the whole trade-off. Only for small scenarios.
method-seconds = Time limit
method-workers = Workers
method-seed = Seed
method-effort = { $iterations } iterations in { $seconds } s
convergence = Best plan so far
axis-search-seconds = Search time (s)
