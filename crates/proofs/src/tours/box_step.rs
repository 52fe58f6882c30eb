//! The box that keeps prices near a centre, so that they do not swing (Marsten's boxstep method).

/// The least, the first and the largest radius.
const RADII: (f64, f64, f64) = (0.05, 0.15, 5.0);

pub struct BoxStep {
    /// How far a price may move from the centre, in units of the scale.
    pub radius: f64,
}

impl BoxStep {
    pub fn new() -> Self {
        Self { radius: RADII.1 }
    }

    pub fn is_at_edge(&self, prices: &[f64], centre: &[f64], scale: f64) -> bool {
        let edge = 0.999 * (self.radius * scale);
        prices.iter().zip(centre).any(|(price, centre)| (price - centre).abs() > edge)
    }

    /// Grows a box whose edge was reached in few searches, and shrinks one that took many.
    pub fn adapt(&mut self, searches: usize) {
        self.resize(match searches {
            0..=3 => 1.5,
            4..=6 => 1.0,
            _ => 0.7,
        });
    }

    pub fn resize(&mut self, factor: f64) {
        self.radius = (self.radius * factor).clamp(RADII.0, RADII.2);
    }
}
