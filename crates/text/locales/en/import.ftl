## Files

import-in-file = { $file }: { $fault }
import-nothing = There are no stations here. Give a scenario, a station table, a benchmark file, or a GBFS feed's station_information and station_status.
import-only-matrix = This reads as a matrix of distances, which needs its stations: add the station table, feed or scenario that it belongs to. If it is a station table, give it a header row.
import-two-sources = { $first } and { $second } cannot be used together: give one list of stations, or tables that share their ids and add to each other, with at most one matrix of distances and one of times. A matrix with ids has the same ones in its first row and its first column.
import-empty-file = The file is empty.
import-not-text = This is neither text nor a workbook, a zip or a gzip file. Save it as CSV, XLSX or JSON.
import-markup = This is a web page, not a list of stations. If it was downloaded, the address may have led to an error or a sign-in page.
import-is-plan = This is a plan, which lists tours but no stations. Open its scenario.
import-unknown-json = This JSON is not a scenario, a GBFS file or a router's reply, and it has no list of stations with coordinates or counts.
import-unknown-encoding = "{ $label }" is not a known encoding. Try windows-1252, windows-1254 or utf-8.
import-guessed-encoding = The text is not UTF-8, so it was read as { $encoding }, by a guess. Check the accented names.
import-damaged-text = Some bytes are not valid { $encoding }, and show as �.
import-too-many-files = There are { $count } files; the limit is { $limit }.
import-too-many-rows = There are more than { $limit } rows, which is the limit. Split the file by area.
import-too-deep = The file is nested more than { $limit } levels deep, which is the limit.
import-too-many-items = A list in the JSON has more than { $limit } items, which is the limit.
import-bad-option = { $option ->
        [fill] The fill, in per cent,
        [charge] The low charge, in per cent,
        [share] The share of swaps, in per cent,
        [radius] The radius, in km,
        [detour] The detour factor
        [vehicles] The number of vans
        [shift] The shift, in seconds,
        [load] The number of bikes that a van holds
       *[capacity] The capacity
    } is { $value }, but must be from { $least } to { $most }.
import-too-many-values = The file has more than { $limit } values, which is the limit for JSON and XML. Save the stations as CSV.
import-is-trips = This is a list of trips, not of stations: it does not count the bikes anywhere. Add the station table or the feed.
import-list = The list "{ $path }" is read ({ $count }).
archive-broken = The archive is damaged, cut short, locked with a password or packed in a rare way. Unpack it first.
archive-nothing = The archive holds no table, JSON or XML. Save a shapefile as GeoJSON or CSV.
archive-too-deep = Archives lie more than { $limit } deep within each other, which is the limit.
archive-too-large = It unpacks to too much: the limits are { $file } MB a file and { $all } MB in all.
xml-broken = The XML is broken or cut short at line { $line }.
xml-no-stations = This XML has no list of stations with coordinates or counts. If it was downloaded, it may be a server's error.

## Benchmark files

benchmark-rules = Read as a benchmark file: the cost is the metres driven, every station is visited exactly once, and the depot supplies bikes.
benchmark-count = A benchmark file of { $places } places holds { $needed } numbers (the count, the demands, the capacity and the matrix), but this one holds { $found }.
benchmark-not-number = Line { $line }: "{ $word }" is not a finite number.
benchmark-not-whole = Line { $line }: "{ $word }" must be a whole number from { $least } to { $most }.
benchmark-depot-demand = The depot's demand of { $demand } is ignored.

## GBFS

gbfs-no-status = station_status is missing: it has the bike counts. Add it to station_information.
gbfs-no-information = station_information is missing: it has the stations' places. Add it to station_status.
gbfs-no-station-files = These GBFS files list no stations: add station_information and station_status.
gbfs-only-discovery = gbfs.json only lists a feed's files. Download the station_information and station_status that it names, and add them.
gbfs-not-discovery = This is not a gbfs.json: it has no list of "feeds".
gbfs-unlisted = The feed has no { $name }, so it has no docked stations to rebalance.
gbfs-unused-file = { $file } is not used: it lists no stations or vehicles.
gbfs-none-installed = No station is installed ({ $count } are marked as not installed). The system may be closed for the season.
gbfs-no-common-id = station_information and station_status have no station_id in common. Are they from the same system?
gbfs-status-no-id = This record of station_status has no station_id.
gbfs-no-status-record = It is in station_information but not in station_status.
gbfs-no-information-record = It is in station_status but not in station_information.
gbfs-repeated-status = station_status has { $count } records with this id, and nothing tells which is right.
gbfs-not-installed = It is not installed.
gbfs-no-count = It has no readable count of bikes.
gbfs-types-miss-total = Its counts by type add up to { $sum }, but its total is { $total }. The total is used.
gbfs-closed = It is closed for renting or returning, but installed, so it is served.
gbfs-other-vehicles = Scooters and other vehicles at stations ({ $count }) are in the feed's totals, and count as bikes.
gbfs-adrift = Vehicles that stand at none of the stations ({ $count }) are left out.
gbfs-unknown-charge = Docked vehicles whose charge is unknown ({ $count }) get no swap.
gbfs-human-with-range = Some docked vehicles ({ $count }) report a charge although their type is "human". They are taken as electric.
gbfs-swaps = Swaps come from the feed: { $low } of { $known } docked vehicles have less than { $percent }% charge.
gbfs-cars = Cars and mopeds at stations ({ $count }) do not fit in a van, and are left out.
gbfs-charging = Of those, { $count } stand at charging stations and need no swap.
gbfs-dockless = This system is dockless: its bikes are free-floating, and it has no stations to rebalance.
gbfs-maybe-dockless = These vehicles stand at no station, so the system may be dockless. If it has stations, add station_information and station_status.
gbfs-manifest = This manifest lists systems ({ $count }), not stations. Open the feed of one of them: { $systems }
gbfs-optional-unread = { $file } cannot be read as part of a feed, so the import goes without it.

## Tables

table-role = { $role ->
        [id] Id
        [name] Name
        [lat] Latitude
        [lon] Longitude
        [position] Both in one
        [x] x (east)
        [y] y (north)
        [imbalance] Imbalance
        [bikes] Bikes now
        [target] Target
        [capacity] Capacity
        [swaps] Battery swaps
        [status] In service
        [free_docks] Free docks
        [ebikes] E-bikes, to add to the bikes
        [broken] Broken bikes
        [priority] Priority
        [time] Time of the count
       *[depot] Depot mark
    }
table-columns = Columns: { $used }.
table-unused-columns = Columns not used: { $headers }.
table-twin-columns = Several columns have the header for { $role }; column { $number } is used.
table-title = The header is in row { $row }; what stands above it is taken as a title.
table-depot = The depot is { $row }.
table-depot-unplaced = The depot's position cannot be used ({ $row }). { $reason }
table-xy-degrees = x and y are read as longitude and latitude.
table-xy-metres = x and y are read as distances on a plane, not as degrees.
table-no-header = No header row was found. Add one, such as "name, lat, lon, imbalance", or choose the columns.
table-no-places = No columns were found for both latitude and longitude, or x and y. The headers are { $headers }. Choose the columns, or add a matrix of distances.
table-no-such-column = There is no column "{ $name }". The headers are { $headers }.
table-open-quote = Row { $row } opens a quote (") that is never closed.
table-ambiguous-number = Row { $row }: "{ $cell }" may have decimals or thousands. Choose the decimal mark.
table-too-many-cells = The table is too large: the limits are { $columns } columns and { $cells } cells.
table-assumed = By its values, column { $column } is taken as: { $role }.
table-assumed-imbalance = By its values, column { $column } is taken as the imbalance, with bikes to take away above 0.
table-bikes-added = A station's bikes are { $bikes } plus { $electric }.
table-bikes-by-difference = No column counts the bikes, so every dock that is not free is taken to hold one.
table-bikes-doubtful = Column { $column } is taken as all the bikes there now, but its header leaves a doubt.
table-percentage = Column { $column } is a percentage, not a count, and is not used.
table-capacity-is-free = Column { $column } is below the bikes in { $percent }% of the rows, so it is taken as free docks, not as the capacity.
table-capacity-doubtful = Column { $column } is below the bikes in { $percent }% of the rows, so it may not be the capacity.
table-capacity-may-be-free = Column { $column } is taken as the capacity, but it falls as the bikes rise: it may count free docks.
table-history = The table is a history of { $stations } stations in { $rows } rows. Each is taken at its latest time, such as { $time }.
table-day-first = The dates could have the day or the month first; the day is taken to be first. Write them as 2025-05-31 to be sure.
table-twin-rows = Some rows ({ $count }) repeat another's name and place, with no id or time to tell them apart. Each is taken as a station.
table-joined = { $left } and { $right } are joined by "{ $first }" and "{ $second }".
table-pairs-lon-lat = The pairs in brackets are read as longitude, latitude.
table-pairs-lat-lon = The pairs in brackets are read as latitude, longitude.
table-priority-unused = Priorities count only where work may be left undone, as in a night.
table-unknown-status = Some statuses are not known, and their stations are taken as in service: { $words }.
workbook-old = This Office file is password-protected, damaged or no spreadsheet. Save the table as XLSX without a password, or as CSV.
workbook-broken = This is not an XLSX, XLS or ODS workbook, or it is damaged. Save the table as XLSX or CSV.
workbook-too-large = The workbook unpacks to more than { $limit } MB, which is the limit.
workbook-too-many-sheets = The workbook has more than { $limit } sheets, which is the limit.
workbook-no-such-sheet = There is no sheet "{ $name }". The sheets are: { $sheets }.
workbook-sheet = Of { $count } sheets, "{ $name }" is read.
workbook-too-dense = The sheets span more than { $limit } cells, which is the limit for XLS and ODS. Save the table as XLSX or CSV.
workbook-formula = Row { $row }, column { $column } holds a formula that was saved without its value. Open the workbook in a spreadsheet program and save it again.

## Rows

row-number = row { $number }
row-station = { $station }
row-number-station = row { $number }, { $station }
row-no-id = It has no id.
row-no-position = It has no coordinates.
row-bad-position = "{ $cell }" is not a latitude and a longitude.
row-not-number = Column { $column } holds "{ $cell }", which is not a number.
row-not-whole = "{ $field }" is { $value }, but must be a whole number up to { $limit }.
row-negative = "{ $field }" is negative ({ $value }), and is taken as 0.
row-no-count = Its bikes or its target are not given, so no bike is moved there.
row-no-capacity = Its capacity is unknown, so no bike is moved there.
row-over-capacity = It holds more bikes ({ $bikes }) than its capacity ({ $capacity }). The count is trusted.
row-shared-id = It shares its id with { $other }. Give each its own.
row-out-of-service = It is not in service ("{ $status }").
row-repeated-header = It repeats the header.
row-total = It is a row of totals.
row-second-depot = It is a second depot; only the first is used.
row-depot-counts = It is the depot, so its counts are ignored.
row-too-long = It has more cells than the header: a stray separator may have shifted them.
row-rounded-id = A spreadsheet seems to have rounded its id.
row-null-island = Its coordinates are 0, 0, which stands for none.
row-off-globe = Latitude { $lat }, longitude { $lon } is not on the globe. A decimal point may be lost.
row-lost-minus = It lies { $km } km from the rest: a minus sign seems to be lost.
row-axes-swapped = It lies { $km } km from the rest: its latitude and longitude seem to be swapped.
row-far = It lies { $km } km from the chosen area.
row-beyond-radius = It lies more than { $km } km from the depot.
row-snapped-far = The router moved it { $metres } m to reach a road: check its coordinates.
row-cut-off = The matrix has no usable distance to it, or none from it.
row-gaps = The matrix has no usable distance from it to { $to }{ $more ->
        [0] {""}
       *[other] , nor to { $more } more
    }.
row-placeholder-capacity = Its capacity of { $capacity } seems to mean "no limit", and is taken as unknown.
row-date-id = Its id is a date. If a spreadsheet made it one, what was typed is lost: check it.
row-bad-priority = Its priority, "{ $cell }", is neither a number from 0 nor high, medium or low, and is taken as 1.
row-only-in = It is in { $file } but not in { $other }.

## From stations to a scenario

city-no-stations = The file lists no stations.
city-all-skipped = No station is left: every row was skipped. The first is { $row }: { $reason }
city-garbled-names = Some names ({ $count }) look garbled, such as "{ $name }": the publisher saved them in the wrong encoding. They are kept as they are.
city-axes-swapped = The latitudes were out of range, so latitude and longitude were swapped.
city-axes-doubtful = Latitude and longitude look swapped: as given, the stations lie around latitude { $lat }, longitude { $lon }. Check on a map, and swap them if so.
city-one-area = The stations lie in separate areas. Taken: { $stations } around { $around }. Set aside: { $others }.
city-all-areas = The stations lie in { $count } areas far from each other, and all are taken.
city-no-such-area = There is no area { $number }; the last is { $count }.
city-titled = The system has no name here, so it is titled after the station in its middle, { $name }.
city-depot-amid = No depot is given, so it is put amid the stations.
city-depot-unknown = The depot should be at station "{ $id }", but that is not among the stations taken.
city-depot-off-globe = The depot needs a latitude from −90 to 90 and a longitude from −180 to 180.
city-depot-far = The nearest station is { $km } km from the depot.
city-detour = Without a road matrix, distances are straight lines × { $factor }.
city-no-counts = The table has places but no counts, so no bike needs moving. It needs a column "imbalance", or "bikes" with "target" or "capacity".
city-no-capacity = The stations have bike counts but no target, capacity or dock count. Give a capacity for them.
city-some-without-capacity = Some stations ({ $count }) state no capacity, and are left alone unless you give one.
city-zero-capacity = Every station's capacity is 0.
city-share = Targets: the bikes ({ $bikes }) are shared out in proportion to capacity.
city-fill = Targets: every station is filled to { $percent }% of its capacity.
city-no-swaps = The data does not tell which batteries are low, so there are no swaps.
city-assumed-swaps = Swaps are assumed, not measured: { $percent }% of the bikes that may be electric, { $swaps } in all (seed { $seed }).
city-swap-share-unused = The assumed share of swaps is not used: the data has its own swaps, or no bike counts.
city-fleet = The fleet is assumed, and sized for tours of a few hours (vans: { $vans }, trucks: { $trucks }). Change it to your own.
city-repeats = Records that only repeat another ({ $count }) are taken once.

## Matrices

matrix-metres = metres
matrix-kilometres = kilometres
matrix-miles = miles
matrix-unit = The matrix is read in { $unit }.
matrix-which-unit = The matrix does not state its unit, and its typical value of { $typical } does not look like metres. Choose its unit.
matrix-odd-scale = The matrix's distances are { $times } times the straight lines. Check its unit, and that it holds distances rather than times.
matrix-not-square = A matrix must be square, but this one has { $rows } rows, and its row { $row } has { $found } values.
matrix-not-number = Row { $row }, column { $column } of the matrix holds "{ $cell }", which is not a number.
matrix-repeated-label = The matrix has two columns called "{ $label }".
matrix-odd-label = In the matrix, "{ $label }" must head exactly one row and one column.
matrix-no-label-matches = The matrix's labels, such as "{ $label }", match none of the stations' ids or names, such as "{ $id }".
matrix-few-matches = The matrix lacks most of the stations. Use the matrix that was made for them, or take a smaller area.
matrix-wrong-size = The matrix has { $size } rows and no ids, but there are { $stations } stations. It needs a row for the depot, then one for each station.
matrix-by-label = The matrix is matched to the stations by its labels.
matrix-by-location = The matrix is matched to the stations by its coordinates.
matrix-in-order = The matrix has no ids, so it is taken to follow the order of the stations' file.
matrix-depot-first = The matrix has no ids, so it is taken to list the depot first, then the stations in their file's order.
matrix-depot-at-station = The matrix has no row for a depot, so the depot is put at the most central station, { $station }.
matrix-depot-drawn = The depot has distances but no position, so it is drawn at the nearest station, { $station }.
matrix-router-error = This is a router's error, not a matrix: { $error }
matrix-router-estimates = The router found no road for some pairs ({ $count }), and gave straight lines for them.
matrix-other-targets = Source and destination number { $number } of the reply are different places. Ask for the same places in the same order.
matrix-gap-pair = from { $from } to { $to }
matrix-gap-place = to or from { $place }
matrix-gaps = Some cells of the matrix ({ $count }) are empty, negative, zero or mean "no road", such as { $first }. Straight lines can stand in for them.
matrix-gaps-unfillable = Some cells of the matrix ({ $count }) are empty, negative, zero or mean "no road", such as { $first }. Fill them in, or give coordinates so that straight lines can stand in.
matrix-gaps-filled = Straight lines × { $factor } stand in for the cells that hold no usable distance ({ $count }).
matrix-seconds = seconds
matrix-minutes = minutes
matrix-times = Travel times are read in { $unit }, which makes about { $speed } km/h. They take the place of the vehicles' speed.
matrix-times-left-out = The reply's travel times are left out: times follow from the vehicles' speed. A night keeps them.
matrix-times-filled = Some travel times ({ $count }) are missing, and are estimated from the distance at the typical speed.
matrix-only-times = The matrix holds travel times, and the stations have no coordinates, so no distance is known. Add coordinates, or a matrix of distances.
matrix-no-times = The matrix of travel times has no usable cell for these stations.
matrix-which-time-unit = The travel times fit neither seconds nor minutes. Choose their unit.
matrix-mirrored = Some pairs ({ $count }) are listed one way only, and are taken to be the same the other way.
matrix-repeated-pair = Rows { $first } and { $second } give different values from "{ $from }" to "{ $to }".
matrix-several-depots = A matrix cannot be added to a scenario with several depots. Put it in the scenario's "distances", with the depots first.

## Nights

night-shift = The plan makes the best use of a shift of { $hours } h, and may leave work undone.
night-vans = Vans: { $count }.
night-vans-assumed = Vans: { $count }, assuming one for about { $stations } stations.
night-own-fleet = The file's own vehicle types, times and worths are kept. Vehicles: { $count }.
night-van = A van holds { $bikes } bikes and { $batteries } batteries.
night-speed = Vans drive at { $speed } km/h.
night-costs = A van costs { $fixed } a night, { $km } a kilometre and { $hour } an hour.
night-stops = A stop takes { $stop } min, and { $bike } s for each bike or battery. A call at the depot takes { $reload } min.
night-return-empty = Vans leave and return with no working bikes.
night-depot-bikes = The depot can give { $spare } working bikes, and take { $room }.
night-no-room = Some bikes to take away ({ $count }) have nowhere to go, unless the depot gets room for them.
night-no-spares = Some bikes to bring ({ $count }) are nowhere to be had, unless the depot gets spare bikes.
night-broken = Broken bikes ({ $count }) are collected and taken to the depot.
night-broken-left = Broken bikes ({ $count }) are left where they are.
night-worth = Where no trip history tells, a bike moved is worth up to 1 if a station is empty or full, and about 0.05 at its target. A swap is worth 0.5, a broken bike 0.25.
night-worth-by-gap = Where neither trips nor bike counts tell, a bike moved is worth up to 0.25 at the station farthest from its target, and about 0.05 at the target. A swap is worth 0.5, a broken bike 0.25.
night-worth-even = Each bike moved, swap and broken bike is worth 1.
night-priority = Each station's priority multiplies the worth of its work, so a higher number comes first. An empty cell is 1.
night-ranks = Priorities are ranks: the last rank, or an empty cell, has the usual worth, and each rank before it adds as much again.
