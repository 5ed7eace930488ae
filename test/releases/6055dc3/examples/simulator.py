"""An SIR epidemic for Eigenshield: it answers each plan with the mean number of people infected."""
import json
import random
import sys

graph = json.loads(sys.stdin.readline())
transmission = graph["parameters"].get("transmission", 0.3)
outbreaks = graph["parameters"].get("outbreaks", 20)

contacts = {node: [] for node in graph["nodes"]}
for source, target, weight in graph["edges"]:
    chance = 1 - (1 - transmission) ** weight
    contacts[source].append((target, chance))
    contacts[target].append((source, chance))


def outbreak_size(immune, rng):
    first = rng.choice(graph["nodes"])
    infected = [] if first in immune else [first]
    reached = immune | {first}
    for node in infected:
        for other, chance in contacts[node]:
            if other not in reached and rng.random() < chance:
                reached.add(other)
                infected.append(other)
    return len(infected)


for line in sys.stdin:
    request = json.loads(line)
    immune = set(request["nodes"]) | set(graph["immune"])
    rng = random.Random(request["seed"])
    total = sum(outbreak_size(immune, rng) for _ in range(outbreaks))
    print(json.dumps({"id": request["id"], "value": total / outbreaks}), flush=True)
