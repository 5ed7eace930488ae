"""Eigenshield from Python: a graph or a data frame goes in, and a data frame of plans comes out."""
import json
import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path
from typing import Any, Iterable

import networkx as nx
import pandas as pd

COMMAND = ["npx", "--no", "eigenshield"]
CASES = {"cases": "cases", "testedCases": "tested-cases"}


def solve(network: Any, nodes: pd.DataFrame | None = None, **options: Any) -> pd.DataFrame:
    """Options are the flags of `eigenshield solve`: k=5, hold_out=0.2, lambda_=3, exclude=[ids].

    `network` is a networkx or igraph graph, or a data frame of edges with the columns source and
    target (or else its first two). `nodes` holds node attributes, with the ids as its index.
    """
    if nodes is not None and options.get("node_table") is not None:
        raise ValueError("Give nodes or node_table, not both.")
    directed = None
    if hasattr(network, "to_networkx"):
        check_ids(network.vs["name"] if network.is_named() else [])
        network = network.to_networkx(vertex_attr_hashable="name")
    if isinstance(network, nx.Graph):
        check_ids(list(network))
        directed = network.is_directed()
        options.setdefault("directed", directed)
        if nodes is None and options.get("node_table") is None:
            ids = pd.Index(list(network), dtype=object, tupleize_cols=False)
            nodes = pd.DataFrame([data for _, data in network.nodes(data=True)], index=ids, dtype=object)
        names = list({name: None for _, _, data in network.edges(data=True) for name in data})
        rows = [(a, b, *map(data.get, names)) for a, b, data in network.edges(data=True)]
        rows += [(node, None, *[None] * len(names)) for node in nx.isolates(network)]
    else:
        names = list(network)
        ends = [names.index("source"), names.index("target")] if {"source", "target"} <= {*names} else [0, 1]
        others = [at for at in range(len(names)) if at not in ends]
        names = [names[at] for at in others]
        rows = list(network.iloc[:, ends + others].itertuples(index=False, name=None))

    with tempfile.TemporaryDirectory() as folder:
        path = write_table(Path(folder, "edges.json"), ["source", "target", *names], rows, directed=directed)
        if nodes is not None and len(nodes.columns) > 0:
            table = nodes.itertuples(name=None)
            options["node_table"] = write_table(Path(folder, "nodes.json"), ["id", *nodes], table)
        # In a file, no id can be cut at a comma or changed by a shell.
        for role in "exclude", "immune", "infected":
            given = options.pop(role, None)
            if listed := [(name,) for name in (given if pd.api.types.is_list_like(given) else [given])
                          if name is not None]:
                file = write_table(Path(folder, f"{role}.json"), ["name"], listed)
                options[f"{role}_file"] = [*as_list(options.get(f"{role}_file")), file]
        result = run(["solve", path, *flags(options)])

    own = {text(row[end]): row[end] for end in (1, 0) for row in reversed(rows)}
    plans = pd.DataFrame([{
        **plan["values"],
        **{f"tested-{key}": value for key, value in plan.get("tested", {}).items() if key != "cost"},
        **{name + end: plan[key][part] for key, name in CASES.items() if key in plan
           for part, end in (("mean", ""), ("low", "-low"), ("high", "-high"))},
        "bound": plan.get("bound"),
        "proven": plan.get("proven", False),
        "nodes": [own[node] for node in plan["nodes"]],
        **({"edges": [(own[a], own[b]) for a, b in plan["edges"]]} if "edges" in plan else {}),
        **({"groups": plan["groups"]} if "groups" in plan else {}),
    } for plan in result["front"]])
    plans.attrs = {key: result.get(key) for key in ("graph", "proven", "gap", "target", "test", "disease")}
    return plans


def text(value: Any) -> str:
    """A value as a file has it. Beside a missing value pandas turns 7 into 7.0, which is 7 again here."""
    if isinstance(value, str):
        return unicodedata.normalize("NFC", value)
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return ""
    return text(str(int(value) if pd.api.types.is_float(value) and value.is_integer() else value))


def check_ids(ids: list[Any]) -> None:
    seen = set()
    for node in ids:
        if not text(node).strip() or text(node) in seen:
            raise ValueError(f"As text, the id {node!r} is blank or is another node's too. Rename it.")
        seen.add(text(node))


def write_table(path: Path, columns: list[Any], rows: Iterable[Iterable[Any]], **more: Any) -> str:
    """JSON in ASCII, so that no separator, comment or encoding has to be guessed."""
    data = [[text(value) for value in row] for row in rows]
    path.write_text(json.dumps({"columns": [text(name) for name in columns], "data": data, **more}))
    return str(path)


def as_list(given: Any) -> list[Any]:
    values = given if isinstance(given, list) else [given]
    return [value for value in values if value is not None and value is not False]


def flags(options: dict[str, Any]) -> Iterable[str]:
    for name, given in options.items():
        flag = "--" + name.rstrip("_").replace("_", "-")
        for value in as_list(given):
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
