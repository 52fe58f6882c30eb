night-shift-hours = Shift
night-start = Starts at
night-own-shifts = Shifts of their own: { $list }
night-share = of the worth is done
night-empty = Empty stations
night-full = Full stations
night-before-after = { $before } → { $after }
night-tradeoff = Service against cost
night-against-best = The best plan does { $share }, at a cost of { $cost }.
night-show-best = Show it
night-trying = Trying one more { $name }…
night-one-more = One more { $name } gets { $share } done, cost { $cost }.
night-no-gain = No plan was found in which one more { $name } helps.
night-add = Add it
night-all-done = Everything of worth is done within the shift.
night-idle-vehicles = Some vehicles stay at the depot, so one more would not help.

undone-total = { $count ->
        [0] Nothing is left undone.
        [one] Work is left at 1 station, worth { $worth } of { $all }.
       *[other] Work is left at { $count } stations, worth { $worth } of { $all }.
    }
undone-work = Left undone
undone-worth = Worth
undone-more = Show more
