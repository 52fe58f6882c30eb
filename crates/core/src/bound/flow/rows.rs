//! Where each constraint of the relaxation stands.

/// Nodes are the depots, then the stations to visit.
#[derive(Clone, Copy)]
pub(super) struct Rows {
    pub nodes: usize,
    pub depots: usize,
    pub classes: usize,
}

impl Rows {
    /// Working bikes that leave a node, less those that arrive, are those loaded there.
    pub fn bikes(self, node: usize) -> usize {
        node
    }

    /// The same for broken bikes, at a station.
    pub fn broken(self, node: usize) -> usize {
        self.nodes + node
    }

    /// The same for spent batteries.
    pub fn swaps(self, node: usize) -> usize {
        2 * self.nodes + node
    }

    /// The shares of a station's amounts of work add up to 1.
    pub fn choice(self, node: usize) -> usize {
        3 * self.nodes + node
    }

    /// As many vehicles of a class leave a node as arrive.
    pub fn balance(self, class: usize, node: usize) -> usize {
        (4 + 2 * class) * self.nodes + node
    }

    /// Arrivals at a station are its visits, whatever the class. At a depot they end a tour of
    /// the class or are reloads.
    pub fn arrivals(self, class: usize, node: usize) -> usize {
        (5 + if node < self.depots { 2 * class } else { 0 }) * self.nodes + node
    }

    /// A class drives, stops and handles for no longer than the shifts of its tours.
    pub fn time(self, class: usize) -> usize {
        (4 + 2 * self.classes) * self.nodes + class
    }

    /// The classes share all the handling.
    pub fn handling(self) -> usize {
        self.time(self.classes)
    }

    pub fn cut(self, index: usize) -> usize {
        self.handling() + 1 + index
    }
}
