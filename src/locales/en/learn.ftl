# In the long texts each line is a paragraph, and _terms_ are set in bold.

learn-contents = Lessons and tools
learn-values = { $time }, cost { $cost }
learn-tour = Tour { $number }: { $vehicle }
learn-room = { $bikes ->
        [one] 1 bike
       *[other] { $bikes } bikes
    }, { $batteries ->
        [one] 1 battery
       *[other] { $batteries } batteries
    }
saving = Saving
subject-six = Six stations
subject-night = A short night
subject-own = Yours, from the Plan page
subject-lesson = From the lesson

## Lessons

lesson-count = Lesson { $number } of { $count }
lesson-try = Try it
lesson-reset = Reset the lesson
lesson-answer = Show the answer
lesson-next = Next: { $name }
lesson-take-along = Take this scenario along:
lesson-to-planner = Open on the Plan page
lesson-van = van
lesson-scooter = scooter

imbalance-name = Imbalance
imbalance-title = Too many here, too few there
imbalance-text =
    People ride downhill, to work and to the train, and come back some other way. By night some stations overflow and others stand empty.
    A station's _imbalance_ is the bikes it has less the bikes it should have. An orange circle is a _surplus_: bikes to take away. A blue square is a _deficit_: bikes to bring. A yellow bolt is a flat battery to _swap_.
    Vehicles leave the _depot_, put all of it right and come back. One vehicle's round is a _tour_, and the tours together are a _plan_.
    Denge follows a paper by Akpınar, Keçeci, Altıparmak and İç, and on the map is its figure 2. A small vehicle fetches the bike at S3. The large one drives S6, S5, S4, S7, S2, carrying 0, 1, 2, 1, 2 and 1 bikes on its six legs: follow them on the timeline. The paper gives no distances, so these are ours.
imbalance-task = Four bikes are spare and two are needed, so two ride back to the depot. Make S4 need more. How far can you go before no plan exists?
imbalance-answer = Down to −3, where all four spare bikes are needed. Vehicles move bikes but cannot make them, so the imbalances must add up to 0 or more.
imbalance-knob = Imbalance at S4
imbalance-papers-plan = Show the paper's plan

first-stop-name = First stop
first-stop-title = Why a tour starts at a surplus
first-stop-text =
    A vehicle leaves the depot empty, and can only unload what it has loaded. Its _load_, the bikes on board, may never fall below 0. So the first bikes that it handles are always a surplus.
    The shortest round here is the ring A, B, C. But A needs two bikes, and the van would arrive with none. Driving the ring the other way round fails at C.
    So the van drives past both to B, and only then delivers. This is what sets rebalancing apart from the travelling salesman's problem: not every order of the stops is allowed.
first-stop-task = Note the distance, then let the van leave with bikes. What does it do, and how many bikes does it take along?
first-stop-answer = It drives the plain ring, which is shorter. It takes two bikes for the first deficit, and brings two of B's four home in their place.

capacity-name = Capacity
capacity-title = Capacity and split visits
capacity-text =
    The load has a ceiling too: the vehicle's _capacity_. Station A has eight bikes too many, and the van holds three.
    It can still do the job, because a station may be visited more than once, by the same vehicle or by others. These are _split visits_. Watch the van shuttle, and its load rise and fall like a saw on the timeline.
    The paper models this by cutting each station into _unit nodes_, one for each bike or swap, all at the same spot. Each node is visited exactly once, so splitting needs no rule of its own.
capacity-task = Make the van larger. From what size on does more room stop helping? Then forbid split visits: which vans still have a plan?
capacity-answer = Eight, both times. With room for eight, the van empties A in one visit. Without split visits that is the only way, so a smaller van has no plan at all.
capacity-knob = Bikes that the van holds

batteries-name = Batteries
batteries-title = Batteries and a mixed fleet
batteries-text =
    E-bikes also run flat. A vehicle leaves with charged _batteries_ and uses one for each swap. Bikes come and go along a tour, but batteries only run out.
    A _mixed fleet_ has vehicles that differ in room, speed and price. Here the van carries bikes and two batteries. The scooter carries three batteries and no bike, and costs half as much to send out and to drive.
    Five swaps are due, so both must drive. The solver decides who does what: the van swaps where it has bikes to move anyway, and the scooter takes the far side of town.
batteries-task = Take the scooter away and read the complaint. How many batteries does the van need to manage alone? Is it then worth having the scooter back?
batteries-answer = Five, one for each swap. Bring the scooter back and the cheapest plan leaves it at the depot, while the fastest still uses it: a second vehicle saves time, not money.
batteries-knob-van = Batteries in the van
batteries-knob-scooters = Scooters

savings-name = Savings
savings-title = What a shared trip saves
savings-text =
    Serve A and B by separate trips, and each trip goes out and back. Serve them in a row, and the way home from A and the way out to B give way to one leg from A to B.
    The difference is the pair's _saving_. It is largest for stations that lie close together and far from the depot.
    Clarke and Wright's heuristic of 1964 links the pairs with the largest savings first. The paper's _s-CWT_ does so too, but refuses any link that would break a load or run out of batteries. It is quick, but it never takes a link back, so its plans can be far from the best.
savings-task = The fastest plan makes two trips and the cheapest makes one. A kilometre costs 1, so their costs differ by the saving. Swing B around the depot: where is nothing saved?
savings-answer = At 180°. The way from A to B then leads through the depot, so one trip is as long as two.
savings-knob = Angle between A and B, in degrees

trade-off-name = Trade-off
trade-off-title = Time against cost
trade-off-text =
    A plan has two values. Its _time_ is when the last vehicle is back. Its _cost_ is that of the kilometres, plus a fixed sum for each vehicle sent out.
    More vehicles finish sooner and cost more, so there is seldom one best plan. A plan is _dominated_ if another is better on one count and no worse on the other. Nobody should choose it.
    The plans that are not dominated are _Pareto-optimal_, and together they form the _front_: the staircase on the plot. Its two ends are the fastest and the cheapest plan. Which step to stand on is a manager's decision, not a mathematician's.
trade-off-task = Click along the front and watch the map. Are s-CWT's plans, the orange squares, dominated? Then make the large vehicles dearer: does the fastest plan get slower?
trade-off-answer = A square is dominated when a dot lies both to its left and below it. And no: prices change what the fastest plan costs, never how fast it can be.
trade-off-knob = Fixed cost of a large vehicle

proofs-name = Proofs
proofs-title = Why proofs get hard
proofs-text =
    Finding a good plan is one thing. _Proving_ that none is better means ruling out all the others, and their number explodes: every extra unit node multiplies the possible orders.
    An exact method rules out whole families of plans at once, with a _lower bound_ that none of them can beat. The proof is done when the bound meets the best plan; until then there is a _gap_.
    The paper gave CPLEX two hours for each instance. For time, it proved 29 of the 31 with 6 to 10 stations, 3 of the 25 with 11 to 20, and none of the 22 larger ones.
proofs-task = Add stations and watch the numbers grow. When does "Solved exactly" turn into a mere "Solved"?
proofs-answer = From around ten stations on, a proof may take well over a second, and Denge no longer starts one unasked. The search still finds a plan at once, but only a bound says how good it is.
proofs-knob = Stations
proofs-nodes = Unit nodes
proofs-variables = Yes-or-no variables in the model
proofs-states = Ways to have done part of the work
proofs-orders = Orders of the nodes

why-name = Riders
why-title = Why rebalance at all
why-text =
    Nobody rides for the sake of a balanced map. A rider is _turned away_ at an empty station, where there is no bike to take, and at a full one, where there is no dock to leave it in.
    This town's people ride into the centre to work, and fewer ride back. By night the centre is full and the ring around it empty, just the wrong way round for the morning.
    The two maps _replay_ the same day with the same invented riders. On one, nothing was done overnight. On the other, one van has worked a short shift. Press play, and watch the counters through the morning rush.
why-task = Let the day run to its end and compare the counters. Then give the van three hours, enough for all the work. Is anybody still turned away?
why-answer = Yes. Fewer are, but a night only sets where the day starts. Once the rush has emptied or filled a station, what the van did there is used up.
why-knob = The van's shift, in minutes

leave-name = Undone work
leave-title = What to leave undone
leave-text =
    The paper's plans do all the work. A real operator has a few vans and one _shift_, and must choose.
    So each bike gets a _worth_. The first bike brought to an empty station is sure to find a rider, and here it is worth 6. The next is worth 5, and the one that brings the station to its target only 1. Taking bikes from a full station counts likewise.
    The worth of all that a plan does is its _service_. This van has 35 minutes, and parking takes two at each stop. It passes up the stations that are nearly right, and leaves the last bikes undone even where it does stop.
leave-task = Note the share of the worth that is done. Add a second van, then a third. What does each one buy?
leave-answer = Less than the one before. The first van takes the work that is worth most for each minute, and each later one gets what is left. That is why the plot of service against cost flattens.
leave-knob = Vans

roads-name = Streets
roads-title = Streets and reloads
roads-text =
    So far the vans flew in straight lines. In a town, two stations that face each other across the river may be a long drive apart, and with one-way streets the way back differs from the way there.
    The solver needs no map for that, only a _distance matrix_: the length of the shortest drive from each place to each other. Here the matrix comes from the streets that you see.
    Each van carries only half of the batteries that are due, so two must drive. A _reload_ is a call at the depot on the way, for fresh batteries.
roads-task = Switch the streets off: does the cheapest plan only get shorter, or does it change? Switch them on again and allow reloads. How many vans does it need now?
roads-answer = It changes: stops that are neighbours as the crow flies need not be so by road, and straight lines promise a cost that no driver can meet. With reloads one van does it all, because passing the depot costs less than a second van.
roads-knob-streets = Follow the streets
roads-knob-reloads = Allow reloads

model-title = The model, line by line
model-text =
    Node 0 is the depot. _x_ is 1 if a vehicle of type _k_ drives from node _i_ to node _j_, a distance _c_. On that leg _q_ counts the bikes, _B_ the spent batteries, and _t_ is the time of arrival.
    Each line holds for every value of the indices that it does not sum over. In (2), (5), (8) and (10), _i_ is never the depot.
model-flow = A vehicle that enters a node leaves it again, and is still of the same type.
model-once = Every unit node is visited exactly once.
model-fleet = No more vehicles of a type drive than the V that there are.
model-no-loop = No leg leads from a node to itself.
model-bikes = At each node the load changes by its imbalance d: one up, one down, or not at all.
model-empty = Vehicles leave the depot without bikes.
model-bike-room = A leg carries at most the Q bikes that its vehicle holds, and none if nobody drives it.
model-batteries = At each node the spent batteries grow by its swaps b.
model-battery-room = They never exceed the C batteries that the vehicle left with.
model-time = From one arrival to the next, the clock runs on by the handling time τ and the drive, at α for each metre. As time only grows, no tour can circle without the depot.
model-first-leg = The clock starts at the depot: the first arrival is just the drive there.
model-big-m = Only a leg that is driven has a time. The huge number M makes for weak bounds, which is one reason why time is harder to prove than cost.
model-makespan = T is no earlier than any return to the depot.
model-domains = A leg is driven or not, bikes are whole, and nothing is negative.
model-least-time = For the fastest plan, make this as small as can be. The paper calls that model MMs.
model-least-cost = For the cheapest, this: β for each metre and f for each vehicle that sets out. That is MMm.
model-credit = After Akpınar, Keçeci, Altıparmak and İç, DOI 10.17341/gazimmfd.1798976, with their numbers. Misprints in (10) and (13) are corrected.

## The stepper

steps-title = s-CWT step by step
steps-text = These are the solver's own decisions, one at a time. A station has a _node_ for each bike and each swap, and a node is _free_ until a tour serves it.
steps-objective = Objective
steps-for-cost = Cost
steps-for-time = Time
steps-back = Back
steps-forward = Forward
steps-previous-change = Previous change
steps-next-change = Next change
steps-slider = Step
steps-reading = { $at } / { $last }
steps-list = Savings list
steps-pair = Pair
steps-verdict = Verdict
steps-tours = Tours so far
steps-no-tours = None yet.
step-open = Open
step-extend = Extend
step-join = Join
step-repair = Repair
step-refuse = Refused
step-skip = Passed over
step-sorted = Sorted
step-sorted-text = The list holds { $pairs ->
        [one] 1 pair
       *[other] { $pairs } pairs
    }, largest saving first. A station pairs with itself too if it has several nodes. Press play, or step forward.
step-limit = In this run a tour may last { $limit }, and each pair is held to that too.
step-finished = Done
step-finished-text = Every node is served. s-CWT's plan: { $values }. Step forward once more to see what the search makes of it.
step-searched = After the search
step-searching = The search is at work…
step-searched-same = The search found nothing better than s-CWT's plan.
step-searched-text = The search takes stops out and puts them back in better places, which s-CWT never does. Within a second it went from { $before } to { $after }, which is { $share } less. Its plan: { $values }.
algorithm-sort = _Sort_ all pairs of nodes by their saving, and take each in turn.
algorithm-open = Both are free and the first is a surplus: _open_ a tour.
algorithm-extend = One ends a tour and the other is free: _extend_ that tour.
algorithm-join = They end two different tours: _join_ these.
algorithm-pass = None of these applies, or a bound would break: _go on_ to the next pair.
algorithm-repair = _Repair:_ put each node left over at the first position that keeps its tour feasible.

## Planning by hand

hand-title = Plan by hand
hand-text = Pick a vehicle, then click stations in the order of its tour. The map shows what is left to do, and the checker answers at once.
hand-challenge = Share as a challenge
hand-start-from = Or start from a solver's plan:
hand-spare = { $count } free
hand-undo = Undo the last change
hand-clear = Remove all tours
hand-remove-tour = Remove tour { $number }
hand-start-load = Bikes taken from the depot: { $count }
hand-bikes = Bikes ±
hand-swaps = Swaps
hand-bikes-at = Bikes loaded (+) or unloaded (−) at stop { $number }
hand-swaps-at = Swaps at stop { $number }
hand-earlier = Move stop { $number } up
hand-later = Move stop { $number } down
hand-remove-stop = Remove stop { $number }
hand-next-stop = Next stop
hand-add-stop = Add stop
hand-mistakes = Broken rules
hand-unfinished = Still to do
hand-more = … and { $count } more.
hand-finished = Your plan meets every need and keeps every rule.
hand-yours = Your plan
hand-time = Time
hand-optimum = Optimum
hand-best-found = Best found
hand-gap = you: { $share }
hand-beaten = Another plan is faster or cheaper than yours, and no worse on the other count. Can you find it?
hand-pareto = Your plan is Pareto-optimal: it is proven that none beats it on one count without losing on the other.
hand-unbeaten = None of the solver's plans beats yours on one count without losing on the other.
hand-night-text = The shift lasts { $shift }, and work may be left undone. Get as much of the worth done as you can.
hand-broken = Broken
hand-broken-at = Broken bikes collected at stop { $number }
hand-reload = Reload: { $depot }
hand-service = Worth done
hand-service-cost = Service against cost
hand-finished-night = Your plan keeps every rule and fits the shift.
hand-beaten-night = Another plan does more within the shift, or as much for less. Can you find it?
challenge = Challenge
challenge-text = The solver's tours stay hidden. Once your plan is complete, you see how close it comes.
