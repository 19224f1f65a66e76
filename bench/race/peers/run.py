"""run.py PEER FILE ROUNDING SECONDS SEED USE_ALL_VEHICLES: prints the plan as a .sol, then the seconds that it took."""

import importlib
import sys
import warnings

warnings.simplefilter("ignore")
peer, path, rounding, seconds, seed, use_all_vehicles = sys.argv[1:]
solve = importlib.import_module(f"with_{peer}").solve
routes, took = solve(path, rounding, float(seconds), int(seed), use_all_vehicles == "true")
for vehicle, nodes in sorted(routes.items()):
    print(f"Route #{vehicle + 1}:", *nodes)
print("Seconds", took)
