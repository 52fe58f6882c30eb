//! One trip, as each operator would publish it.

use std::io::Cursor;

use denge_demand::holds_trips;

use crate::support::{events, read, words};

pub const LAYOUTS: &[(&str, &str, &str)] = &[
    (
        "Lyft",
        "ride_id,rideable_type,started_at,ended_at,start_station_name,start_station_id,end_station_name,end_station_id,start_lat,start_lng,end_lat,end_lng,member_casual",
        "C10D,electric_bike,2024-03-14 08:05:52.133,2024-03-14 08:20:37,Old name,5297.1,Other,JC02,59.91,10.75,59.93,10.75,casual",
    ),
    (
        "Citi Bike, old",
        "tripduration,starttime,stoptime,start station id,start station name,start station latitude,start station longitude,end station id,end station name,end station latitude,end station longitude,bikeid,usertype,birth year,gender",
        "900,3/14/2024 08:05:02,3/14/2024 08:20:02,7,Pier,59.91,10.75,8,Café Park,59.93,10.75,9,Subscriber,1980,1",
    ),
    (
        "Divvy",
        "trip_id,start_time,end_time,bikeid,tripduration,from_station_id,from_station_name,to_station_id,to_station_name,usertype,gender,birthyear",
        "1,2024-03-14 08:05:39,2024-03-14 08:20:39,9,900,7,Pier,8,Park,Subscriber,Male,1980",
    ),
    (
        "Capital Bikeshare",
        "Duration,Start date,End date,Start station number,Start station,End station number,End station,Bike number,Member type",
        "900,2024-03-14 08:05:00,2024-03-14 08:20:00,7,Pier,8,Park,W9,Member",
    ),
    (
        "Toronto",
        "Trip Id,Trip  Duration,Start Station Id,Start Time,Start Station Name,End Station Id,End Time,End Station Name,Bike Id,User Type",
        "9,900,7,03/14/2024 08:05,Pier,8.0,03/14/2024 08:20,NULL,9,Annual Member",
    ),
    (
        "BIXI, by code",
        "start_date,start_station_code,end_date,end_station_code,duration_sec,is_member",
        "2024-03-14 08:05,5297.10,2024-03-14 08:20,JC02,900,1",
    ),
    (
        "BIXI, by key",
        "start_date,emplacement_pk_start,end_date,emplacement_pk_end,duration_sec,is_member",
        "2024-03-14 08:05:28.653,7,2024-03-14 08:20:28.653,8,900,1",
    ),
    (
        "BIXI, in milliseconds",
        "STARTSTATIONNAME,STARTSTATIONARRONDISSEMENT,STARTSTATIONLATITUDE,STARTSTATIONLONGITUDE,ENDSTATIONNAME,ENDSTATIONARRONDISSEMENT,ENDSTATIONLATITUDE,ENDSTATIONLONGITUDE,STARTTIMEMS,ENDTIMEMS",
        "Pier,Hill,59.91,10.75,Renamed,Hill,59.9301,10.75,1710399900000,1710400800000",
    ),
    (
        "London",
        "Rental Id,Duration,Bike Id,End Date,EndStation Id,EndStation Name,Start Date,StartStation Id,StartStation Name",
        "9,900,9,14/03/2024 08:20,8,\"Park, West\",14/03/2024 08:05,7,Pier",
    ),
    (
        "Helsinki",
        "Departure,Return,Departure station id,Departure station name,Return station id,Return station name,Covered distance (m),Duration (sec.)",
        "2024-03-14T08:05:25,2024-03-14T08:20:25,007,Laituri,008,Puisto,2043,900",
    ),
    (
        "Ecobici",
        "Genero_Usuario,Edad_Usuario,Bici,Ciclo_Estacion_Retiro,Fecha_Retiro,Hora_Retiro,Ciclo_EstacionArribo,Fecha_Arribo,Hora_Arribo",
        "M,9,9,007,14/03/2024,08:05:00,008,14/03/2024,8:20:00",
    ),
    (
        "MiBici",
        "Viaje_Id,Usuario_Id,Genero,Año_de_nacimiento,Inicio_del_viaje,Fin_del_viaje,Origen_Id,Destino_Id",
        "9,9,M,1980,2024-03-14 08:05:00,2024-03-14 08:20:00,7,8",
    ),
    (
        "BiciMAD",
        "fecha;idBike;fleet;trip_minutes;geolocation_unlock;address_unlock;unlock_date;locktype;unlocktype;geolocation_lock;address_lock;lock_date;station_unlock;dock_unlock;unlock_station_name;station_lock;dock_lock;lock_station_name",
        "2024-03-14;9;1;15.0;{'type': 'Point', 'coordinates': [10.75, 59.91]};;2024-03-14T08:05:00;STATION;STATION;{};;2024-03-14T08:20:00;7;9;7 - Pier;8;9;8 - Park",
    ),
    (
        "Indego",
        "trip_id,duration,start_time,end_time,start_station,start_lat,start_lon,end_station,end_lat,end_lon,bike_id,plan_duration,trip_route_category,passholder_type,bike_type",
        "9,15,3/14/2024 8:05,3/14/2024 8:20,7,59.91,10.75,8,59.93,10.75,9,30,One Way,Indego30,standard",
    ),
    (
        "BCycle",
        "TripId,UserId,UserRole,Bike,CheckoutKioskName,ReturnKioskName,DurationMins,CheckoutDateLocal,ReturnDateLocal,CheckoutTimeLocal,ReturnTimeLocal,TripOver30Mins",
        "9,9,Subscriber,9,Pier,CAFE PARK ,15,2024-03-14,2024-03-14,08:05:24,08:20:24,N\n\
         9,9,Maintenance,9,Hill,Pier,15,2024-03-14,2024-03-14,09:05:24,09:20:24,N",
    ),
    (
        "Seoul",
        "자전거번호,대여일시,대여 대여소번호,대여 대여소명,대여거치대,반납일시,반납대여소번호,반납대여소명,반납거치대,이용시간(분),생년,대여대여소ID,반납대여소ID",
        "SPB-9,2024-03-14 08:05:38,00007,부두,9,2024-03-14 08:20:38,00008,공원,9,15,1980,ST-1,ST-2",
    ),
    (
        "Wrocław",
        "UID wynajmu,Numer roweru,Data wynajmu,Data zwrotu,Stacja wynajmu,Stacja zwrotu,Czas trwania",
        "9,9,2024-03-14 08:05:00,2024-03-14 08:20:00,Pier,Café Park,15",
    ),
    (
        "Oslo, with an offset",
        "Start station,Start time,End station,End time",
        "7,2024-03-14 08:05:59 +0100,8,2024-03-14 08:20:14 +0100",
    ),
    (
        "Oslo, in UTC",
        "started_at,ended_at,duration,start_station_id,start_station_description,end_station_id",
        "2024-03-14 07:05:56.780000+00:00,2024-03-14 07:20:59+00:00,900,7,Hill,8",
    ),
    (
        "a duration for an end",
        "from,to,when,Duration (min)",
        "Pier,Café Park,\"Mar 14, 2024 8:05 AM\",15",
    ),
    ("a spreadsheet's numbers", "from,to,start,end", "7.00E+00,８,45365.337,45365.3473"),
    ("one date", "from\tto\tday\tout\tin", "7\t8\t14.03.2024\t08:05\t08:20"),
];

#[test]
fn every_layout_gives_the_same_trip() {
    for (operator, header, row) in LAYOUTS {
        let file = format!("{header}\n{row}\n");
        assert!(holds_trips(Cursor::new(&file)), "{operator}");
        let (demand, _) =
            read(&file).unwrap_or_else(|it| panic!("{operator}: {}", words(&it.message)));
        let expected = ["Pier -2024-03-14 08:05", "Café Park +2024-03-14 08:20"];
        assert_eq!(events(&demand), expected, "{operator}");
    }
}

#[test]
fn unknown_headings_and_none_are_read_by_their_values() {
    let expected = [
        "Pier -2024-03-14 08:05",
        "Café Park +2024-03-14 08:20",
        "Café Park -2024-03-14 09:00",
        "Hill +2024-03-14 09:10",
    ];
    let ids = "41,2024-03-14 08:05,7,2024-03-14 08:20,8\n9,2024-03-14 09:00,8,2024-03-14 09:10,9\n";
    let end_first = "2024-03-14 08:20|Café Park|2024-03-14 08:05|Pier\n\
                     2024-03-14 09:10|Hill|2024-03-14 09:00|Café Park\n";
    let positions = "2024-03-14 08:05;2024-03-14 08:20;59,91;10,75;59,93;10,75\n\
                     2024-03-14 09:00;2024-03-14 09:10;59,9301;10,75;59,95;10,75\n";
    for file in [ids, &format!("Matkat\n\nikä,a,b,c,d\n{ids}"), end_first, positions] {
        assert_eq!(events(&read(file).unwrap().0), expected, "{file}");
    }
}

#[test]
fn station_lists_are_not_trips() {
    for file in [
        "id,name,lat,lon,docks\n7,Pier,59.9,10.7,10\n",
        "id,name,docks,installed,last_reported\n7,Pier,10,2020-01-01 10:00,2024-03-14 08:00\n",
        "id,station name,start date,end date\n7,Pier,2020-01-01,2024-03-14\n",
        "from,to,distance,duration\n7,8,1200,300\n",
        "origin_id,origin_name,destination_id,destination_name,metres\n7,Pier,8,Park,300\n",
        r#"{"data": {"stations": []}}"#,
        "",
    ] {
        assert!(!holds_trips(Cursor::new(file)), "{file}");
    }
}
