"""Checks the plans in this folder against the critical-node instances.

Usage: python3 check.py FOLDER, where FOLDER holds NAME.txt and NAME-costs.csv.
It shares no code with Eigenshield, and needs only Python's standard library.
"""

import json
import sys
from decimal import Decimal
from pathlib import Path


def neighbours_in(path: Path) -> dict[int, set[int]]:
    count, *lists = path.read_text().strip().splitlines()
    neighbours: dict[int, set[int]] = {n: set() for n in range(int(count))}
    for line in lists:
        node, others = line.split(":")
        for other in others.split():
            neighbours[int(node)].add(int(other))
            neighbours[int(other)].add(int(node))
    return neighbours


def pairs_left(neighbours: dict[int, set[int]], removed: set[int]) -> int:
    unseen = set(neighbours) - removed
    pairs = 0
    while unseen:
        component = [unseen.pop()]
        for node in component:
            reached = neighbours[node] & unseen
            unseen -= reached
            component.extend(reached)
        pairs += len(component) * (len(component) - 1) // 2
    return pairs


def cost_of(nodes: set[int], path: Path) -> Decimal:
    rows = [row.split(",") for row in path.read_text().split()[1:]]
    return sum((Decimal(c) for n, c in rows if int(n) in nodes), Decimal(0))


def holds(plan_file: Path, folder: Path) -> bool:
    plan = json.loads(plan_file.read_text())
    name, nodes = plan["instance"], set(plan["nodes"])
    pairs = pairs_left(neighbours_in(folder / f"{name}.txt"), nodes)
    costs = folder / f"{name}-costs.csv"
    cost = cost_of(nodes, costs) if plan["hasCosts"] else len(nodes)
    is_right = cost <= plan["budget"] and plan["record"] > pairs == plan["pairs"]
    print(
        f"{plan_file.stem}: cost {cost} of {plan['budget']}, {pairs} pairs "
        f"against {plan['record']}: {'right' if is_right else 'WRONG'}"
    )
    return bool(is_right)


if __name__ == "__main__":
    files = sorted(Path(__file__).parent.glob("*.json"))
    verdicts = [holds(file, Path(sys.argv[1])) for file in files]
    sys.exit(not all(verdicts))
