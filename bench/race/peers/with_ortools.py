"""OR-Tools' routing library with guided local search. Matrices are registered whole, so that no callback runs in Python."""

import time

import numpy as np
from instance import ENDLESS, Instance
from ortools.constraint_solver import pywrapcp, routing_enums_pb2


def solve(path, rounding, seconds, _seed, use_all_vehicles):
    case = Instance(path, rounding)
    homes = [case.homes[vehicle] for vehicle in case.vehicles]
    manager = pywrapcp.RoutingIndexManager(len(case.lengths), len(homes), homes, homes)
    routing = pywrapcp.RoutingModel(manager)
    add_costs(routing, case)
    add_loads(routing, case)
    add_times(routing, manager, case)
    add_order(routing, manager, case)
    if use_all_vehicles:
        use_every_vehicle(routing, case)

    settings = pywrapcp.DefaultRoutingSearchParameters()
    settings.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PARALLEL_CHEAPEST_INSERTION
    settings.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    settings.time_limit.FromMilliseconds(int(seconds * 1000))
    started = time.perf_counter()
    found = routing.SolveWithParameters(settings)
    took = time.perf_counter() - started

    routes = {}
    for seat, vehicle in enumerate(case.vehicles if found else []):
        index = found.Value(routing.NextVar(routing.Start(seat)))
        while not routing.IsEnd(index):
            routes.setdefault(vehicle, []).append(manager.IndexToNode(index))
            index = found.Value(routing.NextVar(index))
    return routes, took


def add_costs(routing, case):
    prices = {rate: routing.RegisterTransitMatrix((case.lengths * rate).tolist()) for rate in set(case.unit_costs)}
    for seat, vehicle in enumerate(case.vehicles):
        routing.SetArcCostEvaluatorOfVehicle(prices[case.unit_costs[vehicle]], seat)
        routing.SetFixedCostOfVehicle(case.fixed_costs[vehicle], seat)


def add_loads(routing, case):
    capacities = [case.capacities[vehicle] for vehicle in case.vehicles]

    def dimension(name, changes, starts_empty):
        changing = routing.RegisterUnaryTransitVector(changes)
        routing.AddDimensionWithVehicleCapacity(changing, 0, capacities, starts_empty, name)
        return routing.GetDimensionOrDie(name)

    delivered = dimension("delivered", case.deliveries, True)
    if any(case.pickups):
        dimension("collected", case.pickups, True)
    if any(case.pickups) and not case.deliveries_first:
        load = dimension("load", [up - down for up, down in zip(case.pickups, case.deliveries)], False)
        for seat in range(len(capacities)):
            routing.solver().Add(load.CumulVar(routing.Start(seat)) == delivered.CumulVar(routing.End(seat)))


def add_times(routing, manager, case):
    if not case.windows and min(case.shifts) == ENDLESS:
        return
    passing = routing.RegisterTransitMatrix((case.times + np.array(case.services)[:, None]).tolist())
    routing.AddDimension(passing, ENDLESS if case.windows else 0, ENDLESS, not case.windows, "time")
    clock = routing.GetDimensionOrDie("time")
    for seat, vehicle in enumerate(case.vehicles):
        if not case.windows:
            clock.CumulVar(routing.End(seat)).SetMax(case.shifts[vehicle])
            continue
        if case.shifts[vehicle] < ENDLESS:
            clock.SetSpanUpperBoundForVehicle(case.shifts[vehicle], seat)
        for index in (routing.Start(seat), routing.End(seat)):
            clock.CumulVar(index).SetRange(*case.windows[case.homes[vehicle]])
    for node in case.customers if case.windows else []:
        clock.CumulVar(manager.NodeToIndex(node)).SetRange(*case.windows[node])


def way_out(case):
    """So dear that it is paid only until there is a plan that keeps every rule."""
    return int(case.lengths.max()) * max(case.unit_costs) * 100 + max(case.fixed_costs) * 10


def add_order(routing, manager, case):
    price = way_out(case)
    for node in case.customers:
        routing.AddDisjunction([manager.NodeToIndex(node)], price)
    for index in range(routing.Size()) if case.deliveries_first else []:
        origin = manager.IndexToNode(index)
        routing.NextVar(index).RemoveValues([manager.NodeToIndex(node) for node in case.customers if case.forbids(origin, node)])


def use_every_vehicle(routing, case):
    """As a price, since with a hard rule the insertion heuristics find no first plan."""
    routing.AddConstantDimension(1, len(case.lengths) + 1, True, "legs")
    legs = routing.GetDimensionOrDie("legs")
    price = way_out(case)
    for seat in range(len(case.vehicles)):
        routing.SetVehicleUsedWhenEmpty(True, seat)
        legs.SetCumulVarSoftLowerBound(routing.End(seat), 2, price)
