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
driver-map = Open in maps
driver-done = Done
driver-progress = Stops done
driver-stops = All stops
driver-finished = The tour is finished. Thank you!
driver-next-code = These stops are done. Open the next code or link, which starts at stop { $number }.
driver-again = Start again
driver-again-sure = Clear every tick
driver-keep-ticks = Keep them
driver-not-kept = This browser does not let Denge store your ticks, so a reload will clear them.

driver-link = Link for the phone of { $vehicle }
driver-link-from = Link for the phone of { $vehicle }, from stop { $number }
driver-link-hint = Choose a vehicle to get a link to its tour, for the driver's phone.
driver-codes = Put a QR code on each sheet
driver-codes-hint = It opens the tour on the driver's phone, with a tick for each stop.
driver-codes-local = This copy of Denge runs on this computer alone, so a phone cannot open its links or codes. Use a copy on the web.
export-undone = Work left undone (CSV)
export-undone-hint = For the next crew, the most worth first
export-undone-button = Download the list
