"""Writes each graph of FOLDER/graphs.json as pandas and networkx do by default."""
import json
import sys
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io

folder = Path(sys.argv[1])
for case in json.loads((folder / "graphs.json").read_text()):
    def path(name):
        return str(folder / f"{case['name']}-{name}")

    def typed(node):
        return int(node) if node.isdigit() else node

    graph = nx.Graph()
    graph.add_nodes_from(map(typed, case["nodes"]))
    graph.add_edges_from((typed(a), typed(b)) for a, b in case["edges"])
    weighted = graph.copy()
    for at, edge in enumerate(weighted.edges):
        weighted.edges[edge]["weight"] = 0.5 + at % 3

    nx.write_edgelist(graph, path("dictionaries.txt"))
    nx.write_edgelist(graph, path("pairs.txt"), data=False)
    nx.write_weighted_edgelist(weighted, path("weighted.txt"))
    nx.write_adjlist(graph, path("neighbours.txt"))
    nx.write_gml(weighted, path("graph.gml"))
    nx.write_graphml(weighted, path("graph.graphml"))
    nx.write_gexf(weighted, path("graph.gexf"))
    nx.write_pajek(weighted, path("graph.net"))
    Path(path("node-link.json")).write_text(json.dumps(nx.node_link_data(graph)))
    Path(path("adjacency.json")).write_text(json.dumps(nx.adjacency_data(weighted)))
    Path(path("cytoscape.json")).write_text(json.dumps(nx.cytoscape_data(graph)))

    edges = nx.to_pandas_edgelist(weighted)
    edges.to_csv(path("edges.csv"))
    edges.to_csv(path("edges.csv.zip"))
    edges.to_excel(path("edges.xlsx"))
    pd.DataFrame(list(graph.edges)).to_csv(path("unnamed.csv"))
    alone = [(node, None) for node in nx.isolates(graph)]
    pd.DataFrame([*graph.edges, *alone], columns=["from", "to"]).to_csv(path("missing.csv"))
    nx.to_pandas_adjacency(graph).to_csv(path("matrix.csv"))
    nx.to_pandas_adjacency(graph).to_excel(path("matrix.xlsx"))
    survey = pd.DataFrame([[node, *graph[node]] for node in graph])
    survey.columns = ["name", *(f"friend{at}" for at in survey.columns[1:])]
    survey.to_csv(path("survey.csv"))

    matrix = nx.to_numpy_array(graph)
    np.savetxt(path("numbered.txt"), matrix)
    scipy.io.mmwrite(path("numbered.mtx"), scipy.sparse.coo_matrix(matrix))

nx.write_edgelist(nx.grid_2d_graph(3, 4), folder / "grid.edgelist")
nx.write_adjlist(nx.grid_2d_graph(3, 4), folder / "grid.adjlist")
(folder / "twins.json").write_text(json.dumps(list(nx.read_gml(folder / "twins.gml"))))
