search-none-in-shift = The search found no plan within the shift of { $shift } min. The closest needs { $minutes } min: lengthen the shift, add vehicles, or search for longer.
search-none-unsplit = The search found no plan that serves each station in one visit: allow split visits, use larger vehicles, or search for longer.
search-not-begun = The run was stopped before it had a plan.
search-work-left = The search found no plan that does all the work: at best { $count } of { $total } bikes and batteries were left. Lengthen the shift, add vehicles, or ask for the best use of the shift.
search-stations-left = The search found no plan that visits every station: at best { $count } were left. Lengthen the shift, add vehicles, or let stations go unvisited.
