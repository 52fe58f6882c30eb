search-none-in-shift = The search found no plan within the shift of { $shift } min. The closest needs { $minutes } min: lengthen the shift, add vehicles, or search for longer.
search-none-unsplit = The search found no plan that serves each station in one visit: allow split visits, use larger vehicles, or search for longer.
search-not-begun = The run was stopped before it had a plan.
