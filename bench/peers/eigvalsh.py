"""Times repeated calls of numpy's eigvalsh on a graph's dense adjacency matrix."""

import json
import os
import sys
import time

# One thread, as the GA has. It must be set before numpy loads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

task = json.load(sys.stdin)
offsets, neighbours = task["offsets"], task["neighbours"]
matrix = np.zeros((len(offsets) - 1,) * 2)
for node, row in enumerate(matrix):
    row[neighbours[offsets[node] : offsets[node + 1]]] = 1

started = time.perf_counter()
for _ in range(task["calls"]):
    largest = np.linalg.eigvalsh(matrix)[-1]
json.dump({"seconds": time.perf_counter() - started, "lambda": largest}, sys.stdout)
