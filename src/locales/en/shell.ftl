page-title = Denge: rebalance an e-bike sharing system
pages = Pages
page-plan = Plan
page-learn = Learn
page-lab = Lab
stage = Map and timeline
stage-back = Back to the plan
results = Plans
scenario = Scenario
close = Close
dismiss = Dismiss
stop = Stop
progress = Progress
depot = Depot
station = Station
plot-save = Save "{ $title }" as SVG
worker-died = A background worker stopped, perhaps for lack of memory. Your scenario is intact: try again, with fewer workers or a smaller area if it recurs.
part-not-loaded = This part of Denge could not be loaded. Check the connection. Your scenario is intact.
try-again = Try again
field-out-of-range = { $field } must be { $kind ->
        [whole] a whole number
       *[any] a number
    } from { $least } to { $most }.

examples = Examples
example-figure-two = The paper's figure 2
example-small = Small campus
example-medium = Medium campus
example-large = Large campus
example-city = Generated city
example-town = Town with streets
example-night = A city's night
example-night-invitation = See a city's night and morning
example-random = New random
example-real = A real system…
example-random-name = Random campus { $seed }
made-up-vehicle = { $kind ->
       *[other] { $name }
    }

unit-s = s
unit-min = min
unit-h = h
unit-seconds = { $value } s
unit-minutes = { $value } min
unit-hours-minutes = { $hours } h{ $minutes ->
        [0] {""}
       *[other] {" "}{ $minutes } min
    }
unit-metres = { $value } m
unit-kilometres = { $value } km
unit-percent = { $value }%
vehicles = { $count ->
        [one] 1 vehicle
       *[other] { $count } vehicles
    }
work-load = load { $count }
work-unload = unload { $count }
work-swap = swap { $count }
work-reload = reload
work-collect = collect { $count } broken
reloads = { $count ->
        [one] 1 reload
       *[other] { $count } reloads
    }
work-none = visit
axis-time = Time (min)
axis-hours = Time (h)
axis-share = Worth done (%)
axis-cost = Cost
plot-toggle = Show or hide { $series }
