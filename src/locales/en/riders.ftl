## Getting riders

riders-intro = With trip history, each station's target is the stock that turns the fewest riders away, and the next day can be replayed with and without the plan.
riders-add = Add trip files
riders-other-files = Choose other trip files
riders-invent = Invent commuters
riders-files-hint = A month or more, as the operator publishes it: CSV, XLSX, zip or gzip. The files stay on this device, and only places and times are kept.
riders-city-night = A city's night
riders-history = Trip history
riders-reading = Reading the trips
riders-cancel = Cancel
riders-trips-alone = These are trips, and the open scenario has no stations with docks to join them to. First open the system's GBFS feed, or a station table with a column of docks; or drop it together with the trips.
riders-other-scenario = Another scenario was opened while the trips were read. Add them again.
riders-day-first = Day first
riders-month-first = Month first
riders-clock = Are the hours wrong?
riders-utc = Times with no offset are in UTC
riders-time-zone = Time zone, such as Europe/Oslo

## Days

riders-days = Days and hours
riders-day-kind = Days
riders-weekdays = Weekdays
riders-weekends = Weekends
riders-all-days = Every day
riders-fit-share = Share that is fitted
riders-first-day = First day
riders-last-day = Last day
riders-from-hour = From hour
riders-to-hour = To hour
riders-days-hint = The earliest days set the targets, and the rest test them. A change sets every target again; Undo takes it back.

## Figures

riders-turned-away = Riders turned away a day
riders-no-bike = No bike
riders-no-dock = No dock
riders-in-all = In all
riders-no-plan = No rebalancing
riders-this-plan = This plan
riders-with-plan = With the plan
riders-on-target = Every target met
riders-plans = Plans
riders-saved = Riders saved a day: { $saved } ({ $share }), at a cost of { $cost } each.
riders-none-saved = No riders are saved on these days.
riders-tradeoff = Riders against cost
riders-point = { $vehicles ->
    [one] 1 vehicle
   *[other] { $vehicles } vehicles
}, cost { $cost }. { $saving }

## The day on the map

riders-play = Play the night and the day
riders-count = turned away
riders-day = Day to replay
riders-source-invented = Invented commuters
riders-source-unseen = Real trips, not fitted
riders-source-fitted = Real trips, fitted
riders-key-stock = Bikes
riders-key-empty = Empty
riders-key-full = Full
riders-key-toll = All so far
riders-key-rider = Rider turned away

## A station

riders-target = Best start: { $target } bikes, by { $events } rentals and returns.
riders-little-history = Little history ({ $events } rentals and returns), so its target of { $target } leans on the default worths.
riders-station-day = Its day
riders-station-failures = By starting stock
riders-axis-hour = Hour of { $day }
riders-axis-start = Bikes at the start of the day
riders-axis-failures = Turned away
riders-fitted-days = Fitted days
riders-replayed-days = Replayed days
riders-tonight = Tonight
