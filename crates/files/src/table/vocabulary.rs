//! The words that tables use, in English, Turkish, French, Spanish and German.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::Role;
use crate::city::Homeland;

/// A header is never this long, so longer cells are not looked at further.
const LONGEST_HEADER: usize = 100;
/// The score of a header that only contains a telling word.
pub(super) const PARTIAL: usize = 100;

/// The words of a cell, in lower case and without accents.
pub(crate) fn words(text: &str) -> Vec<String> {
    let mut folded = String::new();
    let mut after_lower = false;
    for letter in text.nfkd().filter(|it| !is_combining_mark(*it)).take(LONGEST_HEADER) {
        if after_lower && letter.is_uppercase() {
            folded.push(' ');
        }
        after_lower = letter.is_lowercase();
        match letter {
            'ı' => folded.push('i'),
            'ß' => folded.push_str("ss"),
            _ if letter.is_alphanumeric() => folded.extend(letter.to_lowercase()),
            _ => folded.push(' '),
        }
    }
    folded.split_whitespace().map(str::to_owned).collect()
}

fn lists(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|listed| listed == word)
}

/// Whole headers, written without blanks and the surest first; then words that tell on their own.
fn spellings(role: Role) -> (&'static str, &'static str) {
    match role {
        Role::Id => (
            "id stationid idstation identifiantstation istasyonkodu istasyonid istasyonno \
             istasyonnumarasi idestacion stationsid stationsnummer stationsnr stationcode \
             codestation stationnumber stationno numeroestacion numerostation identifiant \
             identificador kimlik kennung code kod kodu codigo number nummer numero numara no nr n",
            "id identifiant kodu kod code codigo",
        ),
        Role::Name => (
            "name stationname nomstation istasyonadi istasyonismi nombreestacion stationsname nom \
             nombre ad adi isim bezeichnung libelle label title station istasyon estacion durak \
             standort address adres adresse direccion anschrift",
            "name nom adi",
        ),
        Role::Lat => (
            "lat latitude enlem latitud breitengrad breite geographischebreite geografischebreite",
            "lat latitude enlem latitud breitengrad",
        ),
        Role::Lon => (
            "lon lng long longitude boylam longitud langengrad laengengrad lange laenge \
             geographischelange geografischelange",
            "lon lng longitude boylam longitud langengrad",
        ),
        Role::Position => (
            "position latlon latlng latlong latitudelongitude enlemboylam latitudlongitud lonlat \
             lnglat longlat longitudelatitude boylamenlem coordinates coordinate coords koordinat \
             koordinatlar coordonnees coordenadas koordinaten location konum ubicacion posicion \
             geopoint geopoint2d geo gps geometry geom thegeom wkt point standort",
            "coordinates coordonnees coordenadas koordinaten koordinat koordinatlari",
        ),
        Role::X => ("x easting east rechtswert", "x"),
        Role::Y => ("y northing north hochwert", "y"),
        Role::Imbalance => (
            "imbalance dengesizlik desequilibre desequilibrio desbalance ungleichgewicht surplus \
             fazla fazlalik excedent excedente uberschuss ueberschuss",
            "imbalance dengesizlik desequilibre desequilibrio ungleichgewicht",
        ),
        Role::Bikes => (
            "bikes numbikesavailable numvehiclesavailable bicycles bisiklet bisikletler velos \
             bicicletas bicis fahrrader fahrraeder rader stock inventory bestand ist istbestand \
             mevcut current available",
            "bikes bicycles bisiklet velos bicicletas bicis fahrrader fahrraeder rader",
        ),
        Role::Target => (
            "target hedef cible objectif objetivo meta ziel soll sollbestand zielbestand goal desired",
            "target hedef cible objectif objetivo ziel soll desired",
        ),
        Role::Capacity => (
            "capacity kapasite capacite capacidad kapazitat kapazitaet kapasiteet kapasiteetti \
             totaldocks docks dockcount slots stands bikestands bornettes anclajes plazas \
             stellplatze stellplaetze",
            "capacity kapasite kapasitesi capacite capacidad kapazitat docks slots stands peron \
             yuva bornettes anclajes plazas stellplatze",
        ),
        Role::Swaps => (
            "swaps swap batteryswaps bataryadegisimi degisim batteries batarya pil aku baterias \
             cambios echanges akkutausch akkuwechsel batteriewechsel batterietausch akkus wechsel",
            "swaps swap degisimi degisim batteries batarya baterias batterie bateria akkus",
        ),
        Role::Status => (
            "status isinstalled installed inservice active durum durumu aktif statut etat \
             stationenfonctionnement enfonctionnement enservice estado activa inbetrieb",
            "",
        ),
        Role::Priority => ("priority oncelik", ""),
        Role::FreeDocks | Role::ElectricBikes | Role::Broken | Role::Time => ("", ""),
        Role::Depot => ("depot isdepot depo deposito type kind role tur tip tipo typ art", ""),
    }
}

/// Words that make a header mean a part of the count, or something else.
fn spoilers(role: Role) -> &'static str {
    match role {
        Role::Id | Role::Name => {
            "region city commune communes insee postal post zip area district ilce mahalle operator"
        }
        Role::Bikes => {
            "disabled broken electric e ebike mechanical classic electriques mecaniques electricas \
             mecanicas elektrikli arizali target desired hedef cible objectif objetivo ziel soll \
             capacity kapasite kapasitesi capacite capacidad kapazitat max min low needed docks \
             istasyon istasyonu"
        }
        Role::Capacity => {
            "free available empty disabled libres disponibles bos freie frei verfugbare battery"
        }
        Role::Swaps => "capacity level percent charge seviyesi niveau nivel",
        _ => "",
    }
}

/// How surely a header with these words has the role; 0 if it does not.
pub(super) fn score(role: Role, words: &[String]) -> usize {
    const FILLERS: &str = "de la du des del of the der m km deg wgs84 wgs 84";
    let (whole, telling) = spellings(role);
    let core: String = words.iter().map(String::as_str).filter(|it| !lists(FILLERS, it)).collect();
    let has = |list| words.iter().any(|word| lists(list, word));
    if let Some(rank) = whole.split_whitespace().position(|listed| listed == core) {
        2 * PARTIAL - rank
    } else if has(telling) && !has(spoilers(role)) && words.len() <= 6 {
        PARTIAL - words.len()
    } else {
        0
    }
}

/// Whether a header of one column for both coordinates puts the longitude first.
pub(super) fn is_longitude_first(header: &str) -> bool {
    words(header).first().is_some_and(|word| lists(spellings(Role::Lon).0, word))
}

/// Where the language of the latitude's header is at home.
pub(super) fn homeland(header: &str) -> Option<Homeland> {
    words(header).iter().find_map(|word| match word.as_str() {
        "enlem" | "koordinat" | "konum" => Some(Homeland { lat: 35.0..=42.2, lon: 25.6..=44.9 }),
        "breitengrad" | "breite" => Some(Homeland { lat: 45.8..=55.1, lon: 5.8..=17.2 }),
        "coordonnees" => Some(Homeland { lat: 41.3..=51.5, lon: -5.2..=10.5 }),
        "latitud" | "coordenadas" => Some(Homeland { lat: 36.0..=43.8, lon: -9.4..=4.4 }),
        _ => None,
    })
}

fn is_among(list: &str, cell: &str) -> bool {
    lists(list, &words(cell).concat())
}

pub(crate) fn is_depot(cell: &str) -> bool {
    is_among("depot depo deposito almacen lager betriebshof", cell)
}

pub(super) fn is_yes(cell: &str) -> bool {
    is_among("1 x true yes y evet dogru oui vrai si verdadero ja wahr", cell)
}

pub(super) fn is_out_of_service(cell: &str) -> bool {
    is_among(
        "0 false no closed inactive planned removed notinstalled notinservice outofservice hayir \
         yanlis pasif kapali non faux ferme fermee horsservice falso cerrada inactiva \
         fueradeservicio nein falsch geschlossen inaktiv ausserbetrieb",
        cell,
    )
}

pub(super) fn is_total(cell: &str) -> bool {
    is_among("total totals grandtotal sum toplam geneltoplam summe gesamt", cell)
}

/// Whether a cell says that it has no value.
pub(super) fn is_nothing(cell: &str) -> bool {
    matches!(cell, "" | "-" | "–" | "—")
}
