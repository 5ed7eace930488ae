"""Eigenshield from Python: a graph or a data frame goes in, and a data frame of plans comes out."""
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, Iterable

import networkx as nx
import pandas as pd

COMMAND = ["npx", "--no", "eigenshield"]


def solve(network: Any, nodes: pd.DataFrame | None = None, **options: Any) -> pd.DataFrame:
    """Options are the flags of `eigenshield solve`: k=5, hold_out=0.2, lambda_=3, exclude=[ids].

    `network` is a networkx or igraph graph, or a data frame of edges with the columns source and
    target (or else its first two). `nodes` holds node attributes, with the ids as its index.
    """
    if hasattr(network, "to_networkx"):
        network = network.to_networkx(vertex_attr_hashable="name")
    if isinstance(network, nx.Graph):
        options.setdefault("directed", network.is_directed())
        if nodes is None:
            ids = pd.Index(list(network), tupleize_cols=False)
            nodes = pd.DataFrame([data for _, data in network.nodes(data=True)], index=ids)
        alone = [{"source": node, "target": None} for node in nx.isolates(network)]
        rows = [{**data, "source": a, "target": b} for a, b, data in network.edges(data=True)]
        network = pd.DataFrame(rows + alone, dtype=object)
    ends = ["source", "target"] if {"source", "target"} <= set(network) else list(network)[:2]

    # The files number the nodes, so that ids of any type come back as they are.
    names = [name for end in ends for name in network[end].dropna()]
    number = {name: str(at) for at, name in enumerate(dict.fromkeys(names))}
    name_of = {at: name for name, at in number.items()}
    for role in {"exclude", "immune"} & set(options):
        options[role] = [number.get(name, f"{name} (unknown)") for name in options[role]]
    edges = network.drop(columns=ends)
    edges["source"], edges["target"] = ([number.get(name) for name in network[end]] for end in ends)
    with tempfile.TemporaryDirectory() as folder:
        edges.to_csv(path := Path(folder, "edges.csv"), index=False)
        if nodes is not None and len(nodes.columns) > 0:
            table = nodes.assign(id=[number.get(name) for name in nodes.index]).dropna(subset="id")
            table.to_csv(options.setdefault("node_table", Path(folder, "nodes.csv")), index=False)
        result = run(["solve", str(path), "--columns=source=source,target=target", *flags(options)])

    plans = pd.DataFrame([{
        **plan["values"],
        **{f"tested-{key}": value for key, value in plan.get("tested", {}).items() if key != "cost"},
        "bound": plan.get("bound"),
        "proven": plan.get("proven", False),
        "nodes": [name_of[node] for node in plan["nodes"]],
        **({"edges": [(name_of[a], name_of[b]) for a, b in plan["edges"]]} if "edges" in plan else {}),
        **({"groups": plan["groups"]} if "groups" in plan else {}),
    } for plan in result["front"]])
    plans.attrs = {key: result.get(key) for key in ("graph", "proven", "gap", "target", "test")}
    return plans


def flags(options: dict[str, Any]) -> Iterable[str]:
    for name, given in options.items():
        flag = "--" + name.rstrip("_").replace("_", "-")
        for value in given if isinstance(given, list) else [given]:
            if value is not None and value is not False:
                yield flag if value is True else f"{flag}={value}"


def run(arguments: list[str]) -> Any:
    """Shows the command's progress and notes, and raises its error."""
    errors = []
    with tempfile.TemporaryFile() as output:
        with subprocess.Popen([*COMMAND, *arguments, "--json", "--events=-"], stdout=output,
                              stderr=subprocess.PIPE, encoding="utf-8") as process:
            for line in process.stderr or []:
                event = json.loads(line) if line.startswith("{") else {"type": "error", "message": line}
                if event["type"] == "error":
                    errors.append(event["message"].strip())
                elif event["type"] == "note":
                    print(f"\r{event['message']:70}", file=sys.stderr)
                elif event["type"] == "progress":
                    print(f"\r{event['seconds']:6.1f} s  {event['stage']:60}", end="", file=sys.stderr)
        print(f"\r{'':70}\r", end="", file=sys.stderr)
        if process.returncode != 0:
            raise RuntimeError("\n".join(errors))
        output.seek(0)
        return json.load(output)
