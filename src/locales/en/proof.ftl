proof-models = The paper's models
proof-model = Model
proof-model-name = { $name }: { $model ->
        [mms] least time
        [mmm] least cost
        [k-mms] least time, one type, no swaps
       *[pz-mm] Pal and Zhang's form of k-MMs
    }
proof-form = Form
proof-strengthened = Strengthened
proof-published = As published
proof-strengthened-hint = Starts from the search's best plan, with extra rows that close the gap much sooner.
proof-published-hint = Only the paper's rows, and no plan to start from. Expect a wide gap.
proof-time-limit = Time limit
proof-size = { $kind ->
        [built] { $nodes } nodes, { $columns } variables ({ $binaries } binary), { $rows } rows.
       *[estimate] { $nodes } nodes; as published, about { $columns } variables and { $rows } rows.
    }
proof-simplify = Keep one type and drop the swaps
proof-solve = Solve with HiGHS
proof-export = LP file
proof-status = { $state ->
        [building] Building the model…
        [loading] Loading HiGHS…
        [solving] HiGHS is solving…
        [proving] Closing the bound on the plan…
        [proven] Proven optimal
        [time-up] Time is up. The optimum lies between the bound and this plan.
        [stopped] Stopped. The best plan is kept.
        [no-plan] Ended before HiGHS found a plan.
       *[idle] {""}
    }
proof-best = Best plan
proof-bound = Bound
proof-gap = Gap
proof-plot = Closing the gap
proof-axis-seconds = Solver time (s)
proof-effort = { $time } in HiGHS, { $nodes ->
        [one] 1 node
       *[other] { $nodes } nodes
    } of branch and bound
proof-infeasible = HiGHS proved that no plan keeps these rules.
proof-highs-unavailable = HiGHS could not be loaded, or ran out of memory. Check the connection and try again.
proof-highs-failed = HiGHS could not be loaded or could not finish. Your scenario is intact: check the connection, or try a smaller one. ({ $error })

proof-exact = How good is the plan?
proof-front-proven = The whole trade-off is proven.
proof-known = { $kind ->
        [time] No plan is faster than { $bound }, so the fastest here is within { $gap } of the best.
        [service] No plan does work worth more than { $bound }, so the fullest here is within { $gap } of the best.
       *[cost] No plan costs less than { $bound }, so the cheapest here is within { $gap } of the best.
    }
proof-met = { $kind ->
        [time] Proven: no plan is faster than { $bound }.
        [service] Proven: no plan does work worth more than { $bound }.
       *[cost] Proven: no plan costs less than { $bound }.
    }
proof-which = Plan to prove
proof-which-cheapest = The cheapest
proof-which-fastest = The fastest
proof-hint = Up to 20 stations a proof mostly takes seconds, and up to 40 the bound comes close. Past about 60, the time goes to the plan alone.
proof-night-hint = A night of about 10 stations can be proven. For a larger one, the time goes to the plan alone.
proof-prove = Prove it
proof-axis-worth = Worth done
