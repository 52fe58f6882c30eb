## Where a fault is

at-top = the file
at-field = "{ $field }"
at-station = station "{ $id }"
at-station-field = "{ $field }" of station "{ $id }"
at-station-number = station number { $number }
at-station-number-field = "{ $field }" of station number { $number }
at-vehicle = vehicle type "{ $name }"
at-vehicle-field = "{ $field }" of vehicle type "{ $name }"
at-depot = the depot
at-depot-field = "{ $field }" of the depot
at-depot-id = depot "{ $id }"
at-depot-id-field = "{ $field }" of depot "{ $id }"
at-matrix-cell = "{ $matrix }" from { $from } to { $to }

## Faults of JSON

json-broken = This is not valid JSON: it breaks at line { $line }, column { $column }. Look there for a missing or stray comma, quote or bracket.
json-cut-short = The JSON ends too early, at line { $line }: the file is empty or cut short.
json-not-object = This JSON holds no fields: it should start with a curly bracket.
json-no-version = The field "version" is missing: add "version": { $supported }.
json-unknown-version = "version" is { $found }, which Denge does not know: it reads versions 1 to { $supported }.
json-newer-version = "version" is { $found }, but this Denge reads up to version { $supported }: update Denge to open the file.
json-unknown-field = Unknown field "{ $field }" in { $at } (line { $line }). The fields here are: { $known }.
json-misspelt-field = Unknown field "{ $field }" in { $at } (line { $line }). Did you mean "{ $meant }"?
json-missing-field = The field "{ $field }" is missing from { $at } (line { $line }).
json-repeated-field = The field "{ $field }" stands twice in { $at } (line { $line }).
json-wrong-value = The value of { $at } (line { $line }) must be { $expected ->
        [count] a whole number, 0 or more
        [integer] a whole number
        [number] a finite number
        [text] text in quotes
        [flag] true or false
        [list] a list in square brackets
       *[object] a set of fields in curly brackets
    }.
json-half-position = The position of { $at } is incomplete or mixed: give both "x" and "y", or both "lat" and "lon".
json-one-place = The stop { $at } (line { $line }) must name either a "station" or a "depot".
file-too-large = The file holds { $megabytes } MB; the limit is { $limit } MB.

## Faults of a scenario

scenario-out-of-range = The value of { $at } is { $value }, but must be a number from { $least } to { $most }.
scenario-not-positive = The value of { $at } is { $value }, but must be above 0: a number from { $least } to { $most }.
scenario-empty-id = Station number { $number } has an empty "id".
scenario-duplicate-id = Stations number { $first } and { $second } both have the "id" "{ $id }": give each its own.
scenario-empty-vehicle-name = Vehicle type number { $number } has an empty "name".
scenario-duplicate-vehicle = Two vehicle types have the "name" "{ $name }": give each its own.
scenario-no-position = There is no position for { $at }: give "x" and "y", or "lat" and "lon", or give the scenario "distances".
scenario-mixed-positions = The position of { $at } is of another kind than the rest: use either "x" and "y" or "lat" and "lon" throughout.
scenario-matrix-height = "{ $matrix }" has { $found } rows, but needs { $needed }: { $depots ->
        [one] the depot
       *[other] the depots
    } first, then each station.
scenario-matrix-width = The row of "{ $matrix }" for { $at } has { $found } values, but needs { $needed }.
scenario-too-many-stations = There are { $count } stations; the limit is { $limit }. Plan one area at a time.
scenario-too-much-work = There are { $count } bikes and batteries to handle; the limit is { $limit }. Plan one area at a time.
scenario-too-many-vehicles = The fleet has { $count } vehicles; the limit is { $limit }.
scenario-too-many-types = The fleet has { $count } vehicle types; the limit is { $limit }.
scenario-depot-count = There are { $count } depots; a scenario has from 1 to { $limit }.
scenario-depot-id = The "id" of depot number { $number } ("{ $id }") is empty or taken: give each depot its own.
scenario-depot-and-depots = The file has both "depot" and "depots": keep one of them.
scenario-needs-version-2 = The field "{ $field }" belongs to version 2: write "version": 2.
scenario-worth-count = "bike_worth" of station "{ $id }" lists { $found } values, but needs { $needed }: one for each bike of its imbalance.
scenario-worth-rises = "bike_worth" of station "{ $id }" rises from { $from } to { $to } at bike number { $number }: no bike may be worth more than the one before it.
scenario-no-shift = "partial_service" needs a shift, and vehicle type "{ $name }" has none: give "shift_seconds" in "rules" or to the type.
scenario-unknown-depot = Vehicle type "{ $name }" starts at the depot "{ $id }", which the scenario does not have. Its depots are: { $known }.
scenario-unknown-profile = Vehicle type "{ $name }" uses the profile "{ $id }", which is not in "profiles".

## Rules that a method may lack

feature-partial-service = partial service ("partial_service")
feature-reloads = reloads ("reloads")
feature-several-depots = several depots ("depots")
feature-depot-limits = limits on a depot's bikes ("spare_bikes", "room")
feature-broken-bikes = broken bikes ("broken")
feature-stop-time = time for each stop ("seconds_per_stop")
feature-own-shifts = a vehicle type's own shift ("shift_seconds")
feature-hourly-cost = hourly cost ("cost_per_hour")
feature-travel-times = travel times ("durations")
feature-profiles = travel profiles ("profile")
feature-list = { $list }, { $next }
feature-refused = { $method } cannot take this scenario, since it lacks: { $rules }. The search handles every rule.
feature-method-savings = s-CWT
feature-method-exact = The exact method
feature-method-bounds = The bound
feature-method-models = The model
