cli-error = error: { $text }
cli-warning = warning: { $text }
cli-note = note: { $text }
cli-skipped = skipped: { $row }: { $reason }
cli-doubtful = doubtful: { $row }: { $reason }
cli-more-rows = Skipped or doubtful rows not shown here: { $count }. `denge import` lists them all.
cli-area = Area { $number }: { $stations } around { $around }.
cli-imported = Stations: { $stations }. Bikes to take away: { $surplus }, to bring: { $deficit }. Swaps: { $swaps }. Rows skipped: { $skipped }.
cli-no-effect = This flag has no effect on these files.
cli-fixed = Applied: { $fix }.
cli-fix = Possible fix: { $fix }.
cli-cannot-read = { $path } cannot be read: { $cause }
cli-cannot-write = { $path } cannot be written: { $cause }
cli-no-thread = A thread could not be started: { $cause }
cli-no-plan = No plan was found.
cli-tour = { $vehicle }: { $time }, { $km } km, cost { $cost }, leaves with { $load } on board
cli-totals = Time { $time } ({ $seconds } s), cost { $cost }, { $km } km, vehicles: { $vehicles }.
cli-service = Service { $service } of { $worth } ({ $percent }%). Stations with work left: { $stations }.
cli-outages = Empty stations: { $empty } before, { $empty_after } after. Full stations: { $full } before, { $full_after } after.
cli-reload = Reload at { $depot }
cli-proven = This plan is proven optimal.
cli-front-proven = These plans are proven to be every best trade-off.
cli-bound = No plan can be better than { $bound }. That is a quick bound: the best plan may lie well above it.
cli-service-bound = No plan can do more than { $bound }. The best plan may lie well below that bound.
cli-no-close-bound = No close bound is known.
cli-valid = The plan keeps every rule. Time { $seconds } s, cost { $cost }.
cli-invalid = { $count ->
        [one] The plan breaks 1 rule.
       *[other] The plan breaks { $count } rules.
    }
cli-column = { $column ->
        [plan] Plan
        [time] Time
        [seconds] Seconds
        [cost] Cost
        [km] km
        [service] Service
        [percent] % of all
       *[vehicles] Vehicles
    }
