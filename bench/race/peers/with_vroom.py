"""VROOM at its highest exploration level, on one thread, for as long as it takes."""

import time

import numpy as np
import vroom
from instance import ENDLESS, Instance


def solve(path, rounding, _seconds, _seed, _use_all_vehicles):
    case = Instance(path, rounding)
    started = time.perf_counter()
    problem = vroom.Input()
    times = case.times.copy()
    longest_day = None
    if case.deliveries_first:
        # A forbidden leg takes longer than a vehicle may drive.
        longest_day = int(times.max()) * 20
        for origin, target in np.ndindex(times.shape):
            if case.forbids(origin, target):
                times[origin, target] = longest_day + 1
    problem.set_durations_matrix("car", times.astype(np.uint32))
    priced = len(set(case.unit_costs)) > 1
    if not priced:
        problem.set_costs_matrix("car", (case.lengths * case.unit_costs[0]).astype(np.uint32))

    for vehicle in case.vehicles:
        home = case.homes[vehicle]
        # With no windows, a day that starts at 0 limits the shift.
        hours = case.windows[home] if case.windows else [0, min(case.shifts[vehicle], ENDLESS)]
        costs = vroom.VehicleCosts(case.fixed_costs[vehicle], 3600 * case.unit_costs[vehicle] if priced else 3600)
        problem.add_vehicle(
            vroom.Vehicle(
                vehicle,
                start=home,
                end=home,
                capacity=[case.capacities[vehicle]],
                time_window=vroom.TimeWindow(*hours),
                costs=costs,
                max_travel_time=longest_day,
            )
        )
    for node in case.customers:
        problem.add_job(
            vroom.Job(
                node,
                location=node,
                default_service=case.services[node],
                delivery=vroom.Amount([case.deliveries[node]]),
                pickup=vroom.Amount([case.pickups[node]]),
                time_windows=[vroom.TimeWindow(*case.windows[node])] if case.windows else [],
            )
        )

    steps = problem.solve(exploration_level=5, nb_threads=1).routes
    took = time.perf_counter() - started
    visits = steps[steps["type"] == "job"].groupby("vehicle_id")["location_index"]
    return {int(vehicle): nodes.tolist() for vehicle, nodes in visits}, took
