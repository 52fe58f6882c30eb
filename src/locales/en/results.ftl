tab-tours = Tours
tab-undone = Undone
tab-riders = Riders
tab-whatif = What if
tab-proof = Proof
source-model = Model
source-opened = Opened plan
source-hand = By hand
source-one-more = One more vehicle
question = What to plan
question-everything = Finish everything
question-best-use = Best use of a shift
failure-do-less = Make the best use of a shift instead
bound-met = Optimal
bound-gap = Within { $gap } of optimal
bound-loose = No close bound known
night-point = { $source }: { $share } done, cost { $cost }, { $vehicles }
status = { $state ->
        [searching] Searching…
        [proving] Proving…
        [stopped] Stopped
        [failed] Not solved
        [proven] Solved exactly
       *[done] Solved
    }{ $plans ->
        [0] {""}
        [one] : 1 plan
       *[other] : { $plans } plans
    }
solve-again = Solve again
use-search = Use the search
failure-impossible = No plan is possible
failure-not-found = No plan was found
failure-refused = This method cannot solve it
failure-worker = Solving was cut short

fastest = Fastest
cheapest = Cheapest
cost-word = cost
tradeoff = Time against cost
front = Best plans
plan-point = { $source }: { $time }, cost { $cost }
reading-faster = { $time } faster than the cheapest plan, for { $cost } more.
reading-cheaper = { $cost } cheaper than the fastest plan, for { $time } more.
reading-both = This plan is both the fastest and the cheapest.
reading-beaten = Another plan is { $time } faster and { $cost } cheaper than this one.
proven-optimal = Proven optimal: no plan is faster without costing more, or cheaper without taking longer.

tours-total = { $time } · cost { $cost } · { $distance } · { $stops ->
        [one] 1 stop
       *[other] { $stops } stops
    }
tour-facts = { $stops ->
        [one] 1 stop
       *[other] { $stops } stops
    } · { $distance } · cost { $cost }
tour-leaves = leave
tour-returns = back
stop-time = Time
stop-work = Work
stop-load = Load
