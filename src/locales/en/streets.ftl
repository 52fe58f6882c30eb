streets-invitation = An OpenStreetMap extract gives true distances and times along the streets. It is read on this device, and nothing is uploaded.
streets-add = Add an extract
streets-replace = Take another extract
streets-where = Where to get an extract
streets-source-cities = large cities, ready to download. Take the PBF file.
streets-source-any-area = any area that you draw.
streets-source-regions = countries and regions. This cuts a large one to your stations:
streets-address = Or the address of an extract
streets-fetch = Fetch the extract
streets-bad-address = The address of an extract begins with https:// or http://.
streets-fetch-failed = The extract at { $address } could not be fetched. Many servers do not let a page read their files: download it, and drop it here.
streets-fetching = Fetching the extract…
streets-reading = Reading the streets…
streets-routing = Finding the routes between all places…
streets-cancel = Cancel
streets-routed = Trips now follow the streets ({ $nodes } street nodes).
streets-routed-but = Trips now follow the streets. { $first } { $count ->
        [one] Its trips are straight-line estimates.
       *[other] It is one of { $count } places whose trips are straight-line estimates: the Rules tab lists them.
    }
streets-other-scenario = Another scenario was opened while the streets were read. Add the extract again.
streets-not-rerouted = The changed places could not be routed, so their trips stay estimates. { $cause }
streets-times = Travel times from the streets
streets-times-hint = In the place of each vehicle type's speed.
streets-speed-factor = Speed factor
streets-speed-factor-hint = A map knows no traffic. At 0.8, every trip takes a quarter longer.
streets-bicycles = Ways for cargo bikes
streets-bicycles-hint = Types named like a bike then take cycle paths. Choose for each type under Fleet.
streets-estimated = { $count ->
        [one] One place is off the streets. Its trips are estimated from straight lines, and it has a dashed ring on the map.
       *[other] { $count } places are off the streets. Their trips are estimated from straight lines, and they have dashed rings on the map.
    }
