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

proof-exact = The exact method
proof-front-proven = The whole trade-off is proven.
proof-optima-hint = A dynamic programme can prove the fastest and the cheapest plan: in seconds for up to about 14 stations, and often for a few more.
proof-optima = Prove both optima
proof-optima-running = Proving…
proof-fastest = Proven: no plan is faster than { $time }.
proof-cheapest = Proven: no plan costs less than { $cost }.
