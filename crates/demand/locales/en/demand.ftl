## Reading trips

trips-in-file = { $file }: { $fault }
trips-damaged = It is damaged or cut short ({ $cause }). Download it again.
trips-no-table = It holds no table of trips. Denge reads CSV and XLSX, also in a zip or gzip.
trips-no-rows = It has no rows of trips.
trips-no-times = No columns give each trip's start time, and its end time or duration.
trips-no-stations = No columns give each trip's start and end station, by an id, name or position of the scenario's stations.
trips-passed-over = Passed over { $fault }
trips-long-row = Row { $row } runs on into the rows below it. Look there for a quotation mark that is not closed.
trips-nested = It has archives within archives, more than { $limit } deep. Unpack it first.
trips-too-large = It unpacks to more than { $limit } GB. Give fewer months.
trips-too-large-to-hold = It needs more than { $limit } MB at once. Unpack it, or save it as CSV.
trips-too-many = There are more than { $limit } trips. Give fewer months.
trips-too-many-places = The trips start and end at more than { $limit } places. Denge needs trips between stations.
trips-repeated = { $file } holds the same trips as { $other }, and is left out.
trips-unreadable = { $count ->
    [one] The time in row { $row } cannot be read, and is left out: “{ $text }”.
   *[other] Times in { $count } rows cannot be read, and are left out. The first is in row { $row }: “{ $text }”.
}
trips-staff = Moves by staff, which are left out: { $count }.
trips-mixed-dates = Row { $day_row } has the day before the month, and row { $month_row } the month before the day. Write all dates one way.
trips-date-order = No date tells whether the day or the month comes first: one may be { $day_first } (day first) or { $month_first } (month first). Say which.
trips-day-first = Dates are read day first.
trips-month-first = Dates are read month first.
trips-no-zone = The times are in UTC, and the stations have no latitude and longitude to tell the local time by. Name the time zone, such as Europe/Oslo.
trips-bad-zone = There is no time zone “{ $zone }”. Name one such as Europe/Oslo.
trips-from-utc = Times in UTC are moved to local time, by the clock of { $zone }.
trips-zone-unused = No time is marked as UTC, so the time zone changes nothing.
trips-odd-hours = The quietest hour is { $hour }:00, not in the small hours. If the times are in UTC without saying so, read them as UTC.
trips-stray-dates = Trips dated weeks away from all the others, which are left out: { $count }.
trips-none-join = No trip starts or ends at one of the stations, by id, short name, name or position. The trips have { $theirs }; the stations have { $ours }. Give the station list of the same system and time.
trips-few-join = Most trips touch none of the stations. Check that the station list is of the same system and time.
trips-few-stations = Most stations have no trips, so their default worths will steer the plan. Add their trip files, or import only the area that these cover.
trips-joined = { $joined } of { $trips } trips joined at both ends and { $half } at one, at { $stations } of { $all } stations, from { $first } to { $last }.
trips-ways = Stations joined by id: { $id }, by short name: { $short }, by name: { $name }, by position: { $position }.
trips-unknown-places = Places in the trips that are not among the stations: { $count } ({ $names }).
trips-no-end = Trips with no end, which count as rentals only: { $count }.
trips-false-starts = False starts, back at the same station within a minute: { $count }. They are replayed, but do not shape the targets.

## Fitting and replaying

demand-no-docks = No station's docks are known, so riders cannot be replayed. Open a feed, or a table with a column of docks, as a night.
demand-bad-day = “{ $text }” is not a date such as 2024-09-30.
demand-bad-hours = A day cannot run from hour { $first } to hour { $last }. Give two rising hours from 0 to 24.
demand-no-days = None of the chosen days is in the trips, which run from { $first } to { $last }.
demand-damaged = The stored trips cannot be read. Add the trip files again.
demand-fitted = Targets and worths, in riders a day, are fitted on { $days ->
    [one] one day, { $first }
   *[other] { $days } days from { $first } to { $last }
}, { $from }:00 to { $to }:00. Later days kept for the replay: { $kept }.
demand-stocks-replayed = Stations with no count of bikes, which get the stock that the last fitted day leaves from half full: { $count }.
demand-little-history = Stations with little history, which lean on the default worths: { $count } ({ $names }).
demand-replayed-unseen = Replayed on { $days ->
    [one] one day that was not fitted, { $first }.
   *[other] { $days } days that were not fitted, from { $first } to { $last }.
}
demand-replayed-fitted = Replayed on the same days that were fitted ({ $days }, from { $first } to { $last }), since there are no others. These figures flatter the targets.
demand-caveat = History does not show riders who found no bike or dock, so busy stations need more than it says. Stations are treated as independent: nobody walks to the next one, and no van works by day.
demand-trips-alone = { $file } holds trips, but no stations. Add the stations with their docks: a GBFS feed (station_information and station_status) or a station table.
demand-no-commuters = Riders can be invented only where at least two stations have a position, a stock and docks.
demand-invented = These riders are invented: commuters who ride from the stations that are empty tonight to those that are full. They show how rebalancing works, not what it does in a real city.
