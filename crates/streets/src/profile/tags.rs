//! The tags of one element, and the readings that all modes share.

const KMH_PER_MPH: f64 = 1.609;

#[derive(Clone, Copy)]
pub(crate) struct Tags<'a>(pub &'a [(&'a str, &'a str)]);

impl<'a> Tags<'a> {
    pub fn get(self, key: &str) -> Option<&'a str> {
        self.0.iter().find(|tag| tag.0 == key).map(|tag| tag.1)
    }

    /// The value of `key:part`.
    pub fn get_under(self, key: &str, part: &str) -> Option<&'a str> {
        let is_it =
            |it: &str| it.strip_prefix(key).and_then(|it| it.strip_prefix(':')) == Some(part);
        self.0.iter().find(|tag| is_it(tag.0)).map(|tag| tag.1)
    }

    pub fn is(self, key: &str, values: &[&str]) -> bool {
        self.get(key).is_some_and(|value| values.contains(&value))
    }

    /// The value for one direction, or else for both.
    pub fn directed(self, key: &str, forward: bool) -> Option<&'a str> {
        self.get_under(key, if forward { "forward" } else { "backward" }).or(self.get(key))
    }

    /// The most specific access tag for a vehicle of these kinds.
    pub fn access(self, kinds: &[&str], forward: bool) -> Option<&'a str> {
        kinds.iter().chain(&["access"]).find_map(|key| self.directed(key, forward))
    }

    /// Whether a one-way rule bars this direction to a vehicle of these kinds.
    pub fn is_wrong_way(self, kinds: &[&str], forward: bool) -> bool {
        let own = kinds.iter().find_map(|kind| self.get_under("oneway", kind));
        let implied =
            self.is("highway", &["motorway"]) || self.is("junction", &["roundabout", "circular"]);
        match own.or(self.get("oneway")) {
            Some("yes" | "1" | "true") => !forward,
            Some("-1") => forward,
            Some("reversible") => true,
            Some("no" | "0" | "false" | "alternating") => false,
            _ => implied && !forward,
        }
    }

    /// The speed limit in km/h, given as a number, in mph or as a code such as `FR:urban`.
    pub fn speed_limit(self, forward: bool) -> Option<f64> {
        let text = self.directed("maxspeed", forward)?;
        let unit = if text.contains("mph") { KMH_PER_MPH } else { 1.0 };
        let code = text.rsplit(':').next()?;
        let coded = || match code.trim_start_matches("zone") {
            "urban" => Some(50.0),
            "rural" => Some(90.0),
            "trunk" => Some(110.0),
            "motorway" | "none" => Some(130.0),
            "walk" | "living_street" => Some(7.0),
            zone => leading_number(zone),
        };
        leading_number(text).map(|it| it * unit).or_else(coded).filter(|&kmh| kmh > 0.0)
    }

    /// A height or width, in metres or in feet and inches.
    pub fn metres(self, key: &str) -> Option<f64> {
        let text = self.get(key)?;
        let number = leading_number(text)?;
        Some(match text.split_once('\'').or(text.split_once("ft")) {
            Some((_, inches)) => (number * 12.0 + leading_number(inches).unwrap_or(0.0)) * 0.0254,
            None => number,
        })
    }
}

fn leading_number(text: &str) -> Option<f64> {
    text.trim_start().split(|it: char| !it.is_ascii_digit() && it != '.').next()?.parse().ok()
}
