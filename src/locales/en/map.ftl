map-label = Map. Arrow keys pan, plus and minus zoom, 0 shows everything. The Stations and Tours tabs hold the same as tables.
map-zoom-in = Zoom in
map-zoom-out = Zoom out
map-fit = Show everything
map-laid-out = No coordinates: laid out from the distances
map-streets = Streets
map-streets-hint = Fetches street map tiles for the area on screen from the tile server
map-credit = © OpenStreetMap contributors
map-tiles-from = Tiles: { $host }
map-tiles-failed = The street map could not be loaded
legend = Legend
legend-surplus = Too many
legend-deficit = Too few
legend-swap = Battery swap
legend-broken = Broken
legend-undone = Left undone
legend-estimated = Off the streets: estimated
legend-depot-leg = To or from a depot
depot-details = Tours start and end here
details-spare = Spare bikes: { $count }
details-room = Room for bikes: { $count }
details-stock = { $stock } of { $docks } docks hold a bike
details-undone = Left undone: { $work }
need-broken = { $count } broken
need-none = In balance
need-surplus = { $count ->
        [one] 1 bike
       *[other] { $count } bikes
    } too many
need-deficit = { $count ->
        [one] 1 bike
       *[other] { $count } bikes
    } too few
need-swaps = { $count ->
        [one] 1 swap
       *[other] { $count } swaps
    }

follow = Follow this vehicle
following = Following { $vehicle }
follow-stop = Show all vehicles again
play = Play
pause = Pause
player-time = Time since the start
player-speed = Playback speed
timeline = Timeline: each vehicle's load, driving and handling
timeline-load = Bikes on board
