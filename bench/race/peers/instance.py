"""A benchmark file in whole numbers, for the peers that do not read VRPLIB themselves."""

import numpy as np
import vrplib

SCALES = {"nearest": 1, "truncate1": 10, "none": 1000}
ENDLESS = 2**31 - 1


class Instance:
    def __init__(self, path, rounding):
        raw = vrplib.read_instance(path)
        size = raw["dimension"]
        self.depots = len(raw["depot"])
        self.customers = range(self.depots, size)
        self.deliveries_first = raw.get("type") == "VRPB"

        # Costs must stay within 32 bits, so large figures get fewer decimals.
        unit_costs = raw.get("vehicles_unit_distance_cost", 1)
        scale = SCALES[rounding]
        while scale > 1 and rounding == "none" and raw["edge_weight"].sum(axis=0).mean() * np.max(unit_costs) * scale > 2**29:
            scale //= 10
        lengths = raw["edge_weight"] * scale
        self.lengths = (np.floor(lengths + 1e-9) if rounding == "truncate1" else np.round(lengths)).astype(np.int64)
        # Rounded up, so that a plan that is on time here is on time for the checker.
        self.times = np.ceil(lengths).astype(np.int64) if rounding == "none" else self.lengths

        def each(name, count, fallback, factor):
            if name not in raw:
                return [fallback] * count
            return np.round(np.broadcast_to(raw[name], count) * factor).astype(np.int64).tolist()

        whole = all(np.all(np.mod(raw.get(name, 0), 1) == 0) for name in ("demand", "backhaul"))
        parts = 1 if whole else 1000
        self.deliveries = each("demand", size, 0, parts)
        self.pickups = each("backhaul", size, 0, parts)
        self.services = [0] * self.depots + each("service_time", size, 0, scale)[self.depots :]
        self.windows = (raw["time_window"] * scale).astype(np.int64).tolist() if "time_window" in raw else None

        count = raw.get("vehicles", len(self.customers))
        self.homes = [depot - 1 for depot in each("vehicles_depot", count, 1, 1)]
        self.capacities = each("capacity", count, ENDLESS, parts)
        self.shifts = each("vehicles_max_duration", count, ENDLESS, scale)
        self.fixed_costs = each("vehicles_fixed_cost", count, 0, scale)
        self.unit_costs = each("vehicles_unit_distance_cost", count, 1, 1)
        self.vehicles = self._enough_vehicles(count)

    def _enough_vehicles(self, count):
        """Both peers slow down with each idle vehicle, so a free fleet is cut to a generous estimate."""
        goods = max(sum(self.deliveries), sum(self.pickups))
        kept, seen = [], {}
        for vehicle in range(count):
            kind = (self.homes[vehicle], self.capacities[vehicle], self.fixed_costs[vehicle], self.unit_costs[vehicle])
            seen[kind] = seen.get(kind, 0) + 1
            timed = self.windows is not None or self.shifts[vehicle] < ENDLESS
            enough = max(1.3 * goods / self.capacities[vehicle] + 3, len(self.customers) / 5 if timed else 0)
            if seen[kind] <= enough:
                kept.append(vehicle)
        return kept

    def forbids(self, origin, target):
        """Under deliveries first, no delivery follows a pickup, and no route starts with a pickup."""
        if not self.deliveries_first or target < self.depots or origin == target:
            return False
        if origin < self.depots:
            return self.pickups[target] > 0
        return self.pickups[origin] > 0 and self.deliveries[target] > 0
