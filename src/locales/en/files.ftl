## Opening

files-open = Open
files-open-title = Open your city
files-drop = Drop files or a folder anywhere on the page
files-drop-now = Drop to open
files-kinds = A station table (CSV, Excel, ODS, JSON, GeoJSON, XML), a GBFS feed's files, a scenario, a plan or a benchmark file, zipped or not. Add a road matrix, a street extract or trip files if you have them.
files-choose = Choose files
files-add = Add files
files-remove = Remove { $file }
files-paste = Or paste cells from a spreadsheet, with their header
files-paste-example = name, lat, lon, bikes, capacity
files-pasted = Pasted cells
files-address = Or fetch a live feed from the address of its gbfs.json
files-fetch = Fetch
files-private = Your files never leave this device.
files-template = Table template
files-template-name = stations.csv
files-reading = Reading the files…
files-reader-died = The reader stopped before it was done. A file may be damaged or too large for this browser, or the connection was lost. Try again, or save the table as CSV.
files-unreadable = { $file } could not be read. If it is a folder, drop it on its own.
files-bad-address = "{ $address }" is not a web address. It should start with https:// and usually ends in gbfs.json.
files-fetch-failed = { $address } could not be fetched: the network failed or was too slow, or the server does not let other sites read it (CORS). Open the gbfs.json in a new tab, follow its links to station_information and station_status, save both, and drop them here.
files-fetch-refused = { $address } answered with error { $status }. Check the address, or download station_information and station_status from the operator and drop them here.
files-optional-failed = The feed's { $name } could not be fetched, so the import goes without it.
files-current-scenario = The scenario on screen
files-use-current = Use it with the scenario on screen
files-plan-unfit = { $file } does not fit the scenario on screen. { $violation }

## The preview

files-accept = Use these stations
files-cancel = Cancel
files-totals = { $stations ->
        [one] 1 station
       *[other] { $stations } stations
    } · { $bikes ->
        [one] 1 bike
       *[other] { $bikes } bikes
    } to move · { $swaps ->
        [one] 1 swap
       *[other] { $swaps } swaps
    }{ $skipped ->
        [0] {""}
       *[other] {" "}· { $skipped } skipped
    }
files-notes = How the files were read
files-rows = Skipped or doubtful ({ $count })
files-rows-label = Skipped or doubtful rows
files-skipped = Skipped
files-doubtful = Doubtful
files-more-rows = Show more
files-columns = What each column holds
files-column = Column { $number }
files-column-unused = Not used
files-automatic = Automatic
files-sheet = Sheet
files-encoding = Text encoding
files-decimal-mark = Decimal mark
files-point = Point: 1,234.5
files-comma = Comma: 1.234,5
files-coordinates = x and y are
files-degrees = Longitude and latitude
files-metres = Metres on a plane
files-swap-axes = Swap latitude and longitude
files-area = Area
files-area-around = { $count } around { $name }
files-area-all = All areas
files-depot-station = At station { $id }
files-depot-point = At the chosen point
files-depot-hint = Click the map to move the depot.
files-depot-at = It is at latitude { $lat }, longitude { $lon }.
files-radius = Only this near the depot (0: all)
files-policy = Targets
files-policy-share = Share the bikes by capacity
files-policy-fill = Fill to a fixed level
files-fill = Level
files-tolerance = Leave alone if off by at most (bikes)
files-capacity = Capacity where none is given
files-low-charge = Swap batteries below
files-swap-share = Assumed share of bikes needing a swap
files-matrix-unit = Unit of the matrix
files-fill-gaps = Use straight lines where the matrix has no distance
files-detour = Detour factor on straight lines

## Exporting

files-export = Export
files-no-plan = There is no plan on screen yet, so only the scenario and its map can be saved.
files-for-drivers = For the night shift
files-pictures = Pictures
files-to-reopen = To open again in Denge
files-start = Vehicles leave at
files-vehicle = Vehicle
files-all-vehicles = All vehicles
files-output = { $output ->
        [print] Print driver sheets
        [sheets] Driver sheets (HTML)
        [csv] Stops (CSV)
        [gpx] Routes (GPX)
        [geojson] Tours (GeoJSON)
        [map] Map (PNG)
        [plot] Trade-off plot (SVG)
        [scenario] Scenario (JSON)
       *[plan] Plan (JSON)
    }
files-output-hint = { $output ->
        [print] One for each driver, or as a PDF
        [sheets] To send, and read on a phone
        [csv] Opens in Excel
        [gpx] For a navigation app
        [geojson] For QGIS and web maps
        [map] As it is on screen
        [plot] Other plots have their own button
        [scenario] Stations, fleet and rules
        [degrees] Needs latitudes and longitudes
       *[plan] The tours on screen
    }
files-png-values = { $time } · cost { $cost } · { vehicles }
files-png-failed = The map could not be saved. If streets are on, their server may forbid it: turn them off and try again.
files-purpose = What to plan
files-purpose-everything = Finish everything
files-purpose-night = Best use of a shift
files-vans = Vans
files-shift = Shift (hours)
files-night-more = More assumptions
files-van-bikes = Bikes that a van holds
files-van-batteries = Batteries that a van holds
files-speed = Speed (km/h)
files-stop-time = Seconds for each stop
files-handling-time = Seconds for each bike or battery
files-reload-time = Seconds for a call at the depot
files-fixed-cost = Cost of using a van
files-cost-per-km = Cost of a kilometre
files-cost-per-hour = Cost of an hour
files-spare-bikes = Bikes that the depot can give
files-depot-room = Bikes that the depot can take
files-collect-broken = Collect broken bikes
files-even-worth = Every task is worth the same
files-priority-ranks = Priority 1 comes first
files-systems = Real systems
files-systems-hint = A click fetches tonight's stations from the operator's own server.
files-systems-catalogue = MobilityData's catalogue lists many more.
files-manifest = This address lists several systems. Choose one.
files-companions = Trips and streets are read once you use these stations.
