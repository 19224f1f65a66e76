"""PyVRP with its own reader, rounding functions and default settings."""

import time

import pyvrp

ROUNDINGS = {"nearest": "round", "truncate1": "dimacs", "none": "exact"}


def solve(path, rounding, seconds, seed, _use_all_vehicles):
    data = pyvrp.read(path, ROUNDINGS[rounding])
    started = time.perf_counter()
    result = pyvrp.solve(data, lambda _cost: time.perf_counter() - started >= seconds, seed, collect_stats=False)
    took = time.perf_counter() - started
    # The reader names each type after the numbers of its vehicles.
    vehicles = [[int(number) for number in kind.name.split(",")] for kind in data.vehicle_types()]
    routes = {
        vehicles[route.vehicle_type()].pop(0): [data.client(visit.idx).location for visit in route if visit.is_client()]
        for route in result.best.routes()
    }
    return routes, took
