exact-too-many-stations = The exact method takes at most { $limit } stations to visit, and this scenario has { $count }. { exact-alternatives }
exact-too-many-states = The exact method takes at most { $limit } states of partly done work, and this scenario has more than 10^{ $power }. { exact-alternatives }
exact-too-many-vehicles = The exact method takes at most { $limit } mixes of vehicles, and this fleet has more. { exact-alternatives }
exact-gave-up = The exact method reached its limit on memory or work before it had a proof. { exact-alternatives }
exact-alternatives = Use the search for a good plan, or one of the models for a plan with a bound.
exact-impossible-shift = No plan fits a shift of { $minutes } min; this is proven. Lengthen the shift or add vehicles.
exact-impossible-single-visits = No plan serves each station in a single visit; this is proven. Allow split visits, or use larger vehicles.
exact-impossible-both = No plan serves each station in a single visit within a shift of { $minutes } min; this is proven. Allow split visits, lengthen the shift or add vehicles.
