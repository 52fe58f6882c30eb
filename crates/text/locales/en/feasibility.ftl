infeasible-no-vehicle = There are stations to visit, but the fleet has no vehicle: add one.
infeasible-no-bike-room = Bikes must be moved, but no vehicle can carry one: raise a vehicle type's bike capacity.
infeasible-shortage = The stations need { $deficit ->
        [one] 1 bike
       *[other] { $deficit } bikes
    }, but have only { $surplus } to spare: let the depot supply the missing { $missing }, or lower the deficits.
infeasible-return-room = { $bikes } bikes are left over and must ride back to the depot, but the fleet carries { $room }: { $remedy }.
infeasible-supply-room = { $bikes } bikes must come from the depot, but the fleet carries { $room }: { $remedy }.
infeasible-batteries = { $swaps ->
        [one] 1 swap is
       *[other] { $swaps } swaps are
    } needed, but the fleet carries { $room ->
        [one] 1 battery
       *[other] { $room } batteries
    }: { $remedy }.
infeasible-single-visit = { $station } must be served in one visit (bikes: { $bikes }, swaps: { $swaps }), but no vehicle is large enough{ $others ->
        [0] {""}
       *[other] , nor for { $others } more
    }: allow split visits, or use a larger vehicle.
infeasible-spare-bikes = The stations need { $missing } more bikes than they have to spare, but the depots supply { $limit }: raise "spare_bikes", or leave some work undone.
infeasible-depot-room = { $bikes } bikes are left over, but the depots have room for { $limit }: raise "room", or leave some work undone.
infeasible-short-shift = The shift of { $shift } min ("shift_seconds") is too short to reach any station: the quickest job takes vehicle type "{ $name }" at least { $minutes } min from its depot and back.
remedy-bikes = { $vehicles ->
        [0] raise the vehicles' bike capacity
        [one] add 1 vehicle or raise their bike capacity
       *[other] add { $vehicles } vehicles or raise their bike capacity
    }
remedy-batteries = { $vehicles ->
        [0] raise the vehicles' battery capacity
        [one] add 1 vehicle or raise their battery capacity
       *[other] add { $vehicles } vehicles or raise their battery capacity
    }

fix-supply-bikes = Let the depot supply bikes
fix-split-visits = Allow split visits
fix-add-vehicles = Add { $count } × { $name }
fix-bike-capacity = Give { $name } room for { $count } bikes
fix-battery-capacity = Give { $name } room for { $count } batteries
fix-shift = Lengthen the shift to { $minutes } min
