"""NetShield+ with batch 1, as a loop of warm-started eigsh on a masked operator."""

import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import LinearOperator, eigsh

task = json.load(sys.stdin)
size = len(task["offsets"]) - 1
entries = np.ones(len(task["neighbours"]))
matrix = csr_matrix((entries, task["neighbours"], task["offsets"]), shape=(size, size))
degrees = np.diff(task["offsets"])

started = time.perf_counter()
kept = np.ones(size)
operator = LinearOperator((size, size), lambda x: kept * (matrix @ (kept * x)), dtype=float)


def leading_pair(start):
    # A start that is zero on the component that now leads would converge to a wrong answer.
    values, vectors = eigsh(operator, k=1, which="LA", v0=(start + 1e-6) * kept, tol=1e-8)
    return values[0], np.abs(vectors[:, 0])


before, vector = leading_pair(np.ones(size))
after = before
for _ in range(task["k"]):
    # Ties go to the cheaper node and then the earlier, as in Eigenshield, so both make one plan.
    scores = vector * kept
    tied = np.flatnonzero(scores >= scores.max() * (1 - 1e-7))
    kept[tied[np.argmin(degrees[tied])]] = 0
    after, vector = leading_pair(vector)

json.dump({"drop": before - after, "seconds": time.perf_counter() - started}, sys.stdout)
