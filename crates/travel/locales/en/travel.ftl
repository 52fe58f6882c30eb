travel-too-many-places = Streets are routed for up to { $limit } depots and stations, and there are { $count }. Import one area at a time.
travel-speed-factor = The speed factor must lie between { $least } and { $most }.
travel-needs-degrees = An extract needs the latitude and longitude of every depot and station.
travel-none-on-streets = No depot or station lies within { $metres } m of the extract's streets. Take an extract that covers them.
travel-outside = { $name } lies outside the map.
travel-far = { $name } lies more than { $metres } m from any { $mode ->
        [bicycle] way for bicycles
       *[van] street for vans
    }.
travel-island = { $name } lies on an island of streets: { $mode ->
        [bicycle] a bicycle
       *[van] a van
    } cannot both reach it and leave it.
travel-estimated = { $reason } Its trips are estimated from straight lines.
travel-routed = Routed on { $nodes } street nodes. Map data { $credit }.
travel-rides-as-bicycle = “{ $name }” takes the ways of bicycles.
travel-matrix-replaced = The extract's streets take the place of the matrix that was given.
travel-one-extract = Give one extract at a time. “osmium merge” joins several.
travel-needs-stations = An extract holds only streets. Give a station table, a feed or a scenario with it.
travel-factor-needs-night = --speed-factor scales an extract's travel times, so it needs an extract and --night.
travel-file-unreadable = The extract could not be read. It may have been moved or changed since it was chosen.
