"""Solves the Shield-value QP for some budgets with scipy's `milp`, a native build of HiGHS."""

import json
import os
import sys
import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

task = json.load(sys.stdin)
# HiGHS writes stray lines to standard output, whatever its options say.
output = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)

costs = np.array(task["costs"], dtype=float)
ends = np.array(task["edges"])
n, m = len(costs), len(ends)
adjacency = np.zeros((n, n))
adjacency[ends[:, 0], ends[:, 1]] = adjacency[ends[:, 1], ends[:, 0]] = 1
u = np.abs(np.linalg.eigh(adjacency)[1][:, -1])
weights = 2 * u[ends[:, 0]] * u[ends[:, 1]]

# Maximise the weight of covered edges, where y_e <= x_i + x_j.
edges = np.arange(m)
columns = np.concatenate([ends[:, 0], ends[:, 1], n + edges])
covering = coo_array((np.repeat([-1.0, -1.0, 1.0], m), (np.tile(edges, 3), columns)))
spending = np.concatenate([costs, np.zeros(m)])

solves = []
for budget in task["budgets"]:
    started = time.perf_counter()
    result = milp(
        np.concatenate([np.zeros(n), -weights]),
        constraints=[LinearConstraint(covering, ub=0), LinearConstraint(spending, ub=budget)],
        integrality=np.concatenate([np.ones(n), np.zeros(m)]),
        bounds=Bounds(0, 1),
        options={"mip_rel_gap": 1e-9},
    )
    seconds = time.perf_counter() - started
    chosen = result.x[:n] > 0.5
    value = weights[chosen[ends[:, 0]] | chosen[ends[:, 1]]].sum()
    solves.append({"seconds": seconds, "value": value})

json.dump(solves, output)
output.flush()
