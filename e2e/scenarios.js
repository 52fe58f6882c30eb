// Small scenarios whose answers can be worked out by hand.

const van = { name: "van", count: 1, bikes: 5, batteries: 2 };
const prices = { speed_kmh: 18, cost_per_km: 1, fixed_cost: 10 };

/** Depot, "Middle" and "East" on a line, 900 m apart: 3.6 km, 12 min of driving, 4 of handling. */
export const line = (changes = {}) => ({
  version: 1,
  name: "Line",
  depot: { x: -900, y: 0 },
  stations: [
    { id: "M", name: "Middle", x: 0, y: 0, imbalance: 2 },
    { id: "E", name: "East", x: 900, y: 0, imbalance: -2 },
  ],
  fleet: [{ ...van, ...prices }],
  seconds_per_bike: 60,
  seconds_per_swap: 60,
  ...changes,
});

/** A spare bike 900 m to either side of the depot: 14 min for one van, 7 for two. */
export const twoSides = (count = 1) =>
  line({
    name: "Two sides",
    depot: { x: 0, y: 0 },
    stations: [
      { id: "West", x: -900, y: 0, imbalance: 1 },
      { id: "East", x: 900, y: 0, imbalance: 1 },
    ],
    fleet: [{ ...van, ...prices, count }],
  });

export const inDegrees = () =>
  line({
    name: "In degrees",
    depot: { lat: 39.92, lon: 32.84 },
    stations: [
      { id: "A", lat: 39.925, lon: 32.85, imbalance: 2 },
      { id: "B", lat: 39.93, lon: 32.86, imbalance: -2 },
    ],
  });

export const grid = (count) =>
  line({
    name: `Grid of ${count}`,
    stations: Array.from({ length: count }, (_, index) => ({
      id: `G${index + 1}`,
      x: (index % 50) * 200,
      y: Math.floor(index / 50) * 200,
      imbalance: (1 + (Math.floor(index / 2) % 4)) * (index % 2 ? -1 : 1),
    })),
    fleet: [{ ...van, ...prices, count: 20, bikes: 20 }],
  });
