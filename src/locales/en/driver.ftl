driver-start = Start
driver-stop = Stop { $number } of { $count }
driver-reload = Reload, stop { $number } of { $count }
driver-end = Back to the depot
driver-load = Load { $count ->
        [one] 1 bike
       *[other] { $count } bikes
    }
driver-unload = Unload { $count ->
        [one] 1 bike
       *[other] { $count } bikes
    }
driver-swap = Swap { $count ->
        [one] 1 battery
       *[other] { $count } batteries
    }
driver-collect-broken = Collect { $count ->
        [one] 1 broken bike
       *[other] { $count } broken bikes
    }
driver-drop-broken = Drop { $count ->
        [one] 1 broken bike
       *[other] { $count } broken bikes
    }
driver-take-batteries = Take { $count ->
        [one] 1 charged battery
       *[other] { $count } charged batteries
    }
driver-nothing = Nothing to load or unload
driver-on-board = Working bikes on board afterwards: { $count }
driver-map = Open map
driver-done = Done
driver-progress = Stops done
driver-stops = All stops
driver-finished = The tour is finished. Thank you!
driver-next-code = These stops are done. Open the next code or link, which starts at stop { $number }.
driver-again = Start again
driver-again-sure = Clear every tick
driver-keep-ticks = Keep them
driver-not-kept = This browser does not let Denge store your ticks, so a reload will clear them.
