"""The first-order greedy, recomputed after each item, as a loop of warm-started ARPACK solves."""

import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.linalg import eigs, eigsh

task = json.load(sys.stdin)
size = len(task["offsets"]) - 1
entries = np.ones(len(task["neighbours"]))
matrix = csr_matrix((entries, task["neighbours"], task["offsets"]), shape=(size, size))


def leading_pair(solve, operator, start, which):
    # A start that is zero on the part that now leads would converge to a wrong answer.
    values, vectors = solve(operator, k=1, which=which, v0=start + 1e-6, tol=1e-8)
    return values[0].real, np.abs(vectors[:, 0])


def cut_edges(count):
    """Undirected. An edge is cut in place, by making both of its entries zero."""
    sources = np.repeat(np.arange(size), np.diff(matrix.indptr))
    forward = np.flatnonzero(sources < matrix.indices)
    tails, heads = sources[forward], matrix.indices[forward]
    is_left = np.ones(len(forward))
    value, vector = leading_pair(eigsh, matrix, np.ones(size), "LA")
    for _ in range(count):
        edge = np.argmax(vector[tails] * vector[heads] * is_left)
        is_left[edge] = 0
        matrix[tails[edge], heads[edge]] = matrix[heads[edge], tails[edge]] = 0
        value, vector = leading_pair(eigsh, matrix, vector, "LA")
    return value


def remove_nodes(count):
    """Directed. A node loses the arcs into it, and its gain needs both vectors."""
    value, right = leading_pair(eigs, matrix, np.ones(size), "LR")
    left = np.ones(size)
    for _ in range(count):
        _, left = leading_pair(eigs, matrix.T, left, "LR")
        matrix.data[matrix.indices == np.argmax(left * right)] = 0
        matrix.eliminate_zeros()
        value, right = leading_pair(eigs, matrix, right, "LR")
    return value


started = time.perf_counter()
remaining = (remove_nodes if task["directed"] else cut_edges)(task["k"])
json.dump({"lambda": remaining, "seconds": time.perf_counter() - started}, sys.stdout)
