//! Invented names for the districts and stations of a generated city.

const DISTRICTS: [&str; 16] = [
    "Çınarlı",
    "Lale",
    "Zeytinlik",
    "Çamlık",
    "Gülbahçe",
    "Kavaklı",
    "Söğütlü",
    "Yeşilyurt",
    "Ihlamur",
    "Değirmen",
    "Bağlar",
    "Erguvan",
    "Kirazlı",
    "Defne",
    "Ardıç",
    "Menekşe",
];

const LANDMARKS: [&str; 24] = [
    "Square", "Market", "Park", "Library", "School", "Metro", "Bridge", "Clinic", "Fountain",
    "Stadium", "Theatre", "Gardens", "Museum", "Gate", "College", "Bazaar", "Tower", "Pool",
    "Avenue", "Terrace", "Arcade", "Mill", "Baths", "Corner",
];

/// The name of a district's `number`th station, counted from 0. District 0 is the centre.
/// No two stations of a city get the same name.
pub(super) fn station(district: usize, number: usize) -> String {
    let (area, round) = match district.checked_sub(1) {
        None => ("Merkez", 0),
        Some(outer) => (DISTRICTS[outer % DISTRICTS.len()], outer / DISTRICTS.len()),
    };
    let landmark = LANDMARKS[(number + district * 5) % LANDMARKS.len()];
    let suffix =
        |repeat: usize| if repeat == 0 { String::new() } else { format!(" {}", repeat + 1) };
    format!("{area}{} {landmark}{}", suffix(round), suffix(number / LANDMARKS.len()))
}
