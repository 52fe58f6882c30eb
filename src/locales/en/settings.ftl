vehicle-cost-per-hour = Cost per hour
vehicle-shift = Own shift
vehicle-shift-usual = as all
vehicle-profile = Roads
vehicle-usual-roads = The usual
vehicle-has-times = Given travel times take the place of this type's speed.

station-more = Worth, broken bikes, stock
station-broken = Broken bikes
station-bike-worth = Worth of a bike
station-bike-worth-hint = One number for all, or one for each bike in turn, never rising: 3 2 0.5
station-bad-worth = "{ $text }" is no worth. Give one number, or several with spaces between them.
station-swap-worth = Worth of a swap
station-broken-worth = Worth of a broken bike
station-stock = Bikes there now
station-docks = Docks
unknown = unknown

depots = Depots
depot-new = New depot
depot-name = Depot name
depot-remove = Remove depot
depot-more = Spare bikes and room
depot-spare = Spare bikes
depot-room = Room for bikes
depot-any-number = any
depot-limits-hint = Working bikes that all vehicles together may take from here, and leave here. With both at 0, they leave and return empty.

rules-more = Stops and reloads
rule-per-stop = Time per stop
rule-per-reload = Time per reload
rule-reloads = Reloads
rule-reloads-hint = A tour may call at any depot for bikes and batteries, and to drop broken bikes.
distances-streets = Distances follow the streets. A moved or added place is routed again.
distances-times = Travel times are given too, and take the place of speed.
distances-profiles = Roads that a vehicle type can choose under More: { $names }.
method-lacks = { $method } is not offered, since it lacks: { $rules }.
