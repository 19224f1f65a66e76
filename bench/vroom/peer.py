"""peer.py PROBLEM ANSWER SECONDS THREADS: solves with pyvroom, at its most thorough level."""

import sys
from datetime import timedelta

import vroom

problem, answer, seconds, threads = sys.argv[1:]
solution = vroom.Input.from_json(problem).solve(
    exploration_level=5, nb_threads=int(threads), timeout=timedelta(seconds=float(seconds))
)
# Input read from JSON does not tell the solution that it has distances to print.
solution._distances = '"distances"' in open(problem).read()
solution.to_json(answer)
