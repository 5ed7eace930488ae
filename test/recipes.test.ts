import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bin, cliJson, scratchFolder } from './support/cli.js';
import { describeWhere } from './support/describe-where.js';
import { hasR, python } from './support/languages.js';

const run = (program: string, ...parameters: string[]) =>
  spawnSync(program, parameters, { cwd: 'examples', encoding: 'utf8' });
const command = JSON.stringify([process.execPath, bin]).slice(1, -1);

/** Each script holds its own assertions, and says "done" at its end. */
function expectToPass({ stdout, stderr }: ReturnType<typeof run>) {
  expect(stdout.trim() === 'done' ? 'done' : stderr.replaceAll(/\r[^\n\r]*/g, '')).toBe('done');
  return stderr;
}

const scratch = scratchFolder();

/** Stars of 12, 11, … leaves, so that the best k nodes are the first k hubs that may be taken. */
const HUBS = ['#a', '007', '7', 'NA', '-x', '@ann', '=1+1', 'a,"b"', 'two\nlines', 'Zoë 東', 'Inf'];
const hubs = JSON.stringify(HUBS).slice(1, -1);

/** Files that name nodes by the caller's ids, and what the plain command makes of them. */
async function plainCommand() {
  const leaves = [100000, 200000, 300000].flatMap((hub, star) =>
    Array.from({ length: 6 - star }, (_, leaf) => [hub, 10 * star + leaf]),
  );
  const costs = [...new Set(leaves.flat()), 99].map((id) => [id, id === 200000 ? 1 : 2]);
  const files = {
    'edges.csv': ['source,target', ...leaves],
    'later.csv': ['from,to', ...leaves.slice(6)],
    'costs.csv': ['id,cost', ...costs],
    'exclude.csv': ['id', 100000],
  };
  for (const [name, rows] of Object.entries(files)) writeFileSync(scratch(name), rows.join('\n'));
  const { front } = await cliJson(
    'solve',
    scratch('edges.csv'),
    '--k=1',
    '--solver=degree',
    '--immune=300000',
    `--cost=${scratch('costs.csv')}`,
    `--exclude-file=${scratch('exclude.csv')}`,
    `--test-graph=${scratch('later.csv')}`,
  );
  const [{ nodes, values, tested }] = front;
  expect([nodes, values.cost]).toEqual([['200000'], 1]);
  expect(tested['eigen-drop']).toBeCloseTo(Math.sqrt(5));
  const path = (name: string) => JSON.stringify(scratch(name));
  return {
    edges: path('edges.csv'),
    options: `k=1, solver="degree", cost=${path('costs.csv')}, exclude_file=${path('exclude.csv')}, test_graph=${path('later.csv')}`,
    tested: tested['eigen-drop'],
  };
}

describeWhere(
  python !== undefined,
  'the Python recipe',
  'it needs pandas, networkx and igraph',
  () => {
    const script = (body: string) =>
      run(
        python!,
        '-B',
        '-c',
        `
import igraph, networkx as nx, numpy as np, pandas as pd
import eigenshield
eigenshield.COMMAND = [${command}]
${body}
print("done")`,
      );

    it('gives back ids of any type, with the drop that numpy finds, and shows progress', () => {
      const progress = expectToPass(
        script(`
names = {0: ("a", 1), 1: "NA", 2: 2.5, 33: " x,\\"y", 32: "1"}
graph = nx.relabel_nodes(nx.karate_club_graph(), names)
graph.add_node("alone")
plans = eigenshield.solve(graph, k=3, exclude=[2.5, "alone"])
[nodes] = plans["nodes"]
assert ("a", 1) in nodes and names[33] in nodes and 2.5 not in nodes, nodes
top = lambda g: np.linalg.eigvalsh(nx.to_numpy_array(g, weight=None))[-1]
assert abs(top(graph) - top(graph.subgraph(set(graph) - set(nodes))) - plans["eigen-drop"][0]) < 1e-8
assert plans.attrs["graph"]["nodes"] == 35`),
      );
      expect(progress).toMatch(/\d s {2}auto/);
    });

    it('plans in cases, from known ones', () => {
      expectToPass(
        script(`
plans = eigenshield.solve(nx.path_graph(4), beta=1e9, infected=[0], k=1)
assert plans["nodes"][0] == [1] and plans["cases"][0] == plans["cases-high"][0] == 1
assert plans.attrs["disease"]["cases"]["mean"] == 4`),
      );
    });

    it('takes direction, weights, attributes and igraph', () => {
      expectToPass(
        script(`
cycle = nx.DiGraph([(10, 20, {"w": 8}), (20, 30, {"w": 1}), (30, 10, {"w": 1})])
plans = eigenshield.solve(cycle, weights="w", choose="edges", k=1)
assert abs(plans["eigen-drop"][0] - 2) < 1e-8 and cycle.has_edge(*plans["edges"][0][0])
plans = eigenshield.solve(nx.karate_club_graph(), group_by="club", k=1)
assert plans["groups"][0][0] in ("Mr. Hi", "Officer") and len(plans["nodes"][0]) == 17
star = igraph.Graph.TupleList([("hub", leaf) for leaf in "abc"])
assert eigenshield.solve(star, k=1)["nodes"][0] == ["hub"]
assert eigenshield.solve(igraph.Graph.Star(4, center=2), k=1)["nodes"][0] == [2]`),
      );
    });

    it('matches files of ids as the plain command does, though pandas made floats of them', async () => {
      const { edges, options, tested } = await plainCommand();
      expectToPass(
        script(`
edges = pd.read_csv(${edges})
edges.loc[len(edges)] = [99, None]
plans = eigenshield.solve(edges, ${options}, exclude=[0], immune=[300000])
assert plans["nodes"][0] == [200000] and plans["cost"][0] == 1, plans
assert abs(plans["tested-eigen-drop"][0] - ${tested}) < 1e-9 and plans.attrs["graph"]["nodes"] == 19`),
      );
    });

    it('keeps awkward ids, whatever the attributes are called or hold', () => {
      expectToPass(
        script(`
hubs = [${hubs}, "e\\u0301"]
rows = [("#1", hub, f"{star}/{leaf}") for star, hub in enumerate(hubs) for leaf in range(14 - star)]
edges = pd.DataFrame(rows + [("", f"lone{at}", gap) for at in range(20) for gap in ("", None)],
                     columns=["tag", "source", "target"])
plans = eigenshield.solve(edges, k=10, solver="degree", exclude=['a,"b"'], immune=["007"])
assert set(plans["nodes"][0]) == set(hubs) - {'a,"b"', "007"}, plans["nodes"][0]
assert plans.attrs["graph"]["edges"] == len(rows)

graph = nx.MultiGraph([(hub, leaf, {"source": "x", "target": "y", "id": 1, "w": 1}) for _, hub, leaf in rows])
graph.add_edge("#a", "0/0", w=2)
for node, other in zip(graph, reversed(list(graph))):
    graph.nodes[node].update(ID=other, id=other, label=other, price=5 if node == "#a" else 1)
plans = eigenshield.solve(graph, k=1, solver="degree", cost="attr:price", weights="w", directed=True)
assert plans["nodes"][0] == ["#a"] and plans["cost"][0] == 5, plans
assert abs(plans["eigen-drop"][0] - (22 ** 0.5 - 13 ** 0.5)) < 1e-8, plans`),
      );
    });

    it("refuses ids that files could not tell apart, and leaves the caller's node table alone", () => {
      writeFileSync(scratch('mine.csv'), 'id,team\n0,x\n1,x\n2,y\n');
      expectToPass(
        script(`
twins = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": ["a", "b", "a"]})
for graph in nx.Graph([(1, "1")]), nx.Graph([("", "a")]), twins:
    try:
        eigenshield.solve(graph)
        raise SystemExit(str(graph))
    except ValueError as error:
        assert "Rename" in str(error)
graph, mine = nx.path_graph(3), ${JSON.stringify(scratch('mine.csv'))}
graph.nodes[0]["age"] = 3
assert eigenshield.solve(graph, node_table=mine, group_by="team", exclude=["x"], k=1)["groups"][0] == ["y"]
assert open(mine).read().startswith("id,team")`),
      );
    });

    it('takes a data frame with times, and raises errors with their message', () => {
      expectToPass(
        script(`
contacts = pd.read_csv("school/contacts.csv", parse_dates=["time"])
pupils = pd.read_csv("school/pupils.csv", index_col="id")
plans = eigenshield.solve(contacts, pupils, k=4, quota="class=1", hold_out=0.2, solver="degree")
assert sorted(name[0] for name in plans["nodes"][0]) == list("ABCD") and plans["tested-eigen-drop"][0] > 0
for options, message in [({"k": 99}, "k is 99"), ({"kk": 1}, "--kk"), ({"exclude": ["Zed"]}, "Zed")]:
    try:
        eigenshield.solve(contacts, **options)
        raise SystemExit(options)
    except RuntimeError as error:
        assert message in str(error), error`),
      );
    });
  },
);

describeWhere(hasR, 'the R recipe', 'it needs R with igraph, jsonlite and processx', () => {
  const script = (body: string, locale = 'C.UTF-8') =>
    spawnSync('Rscript', ['-'], {
      env: { ...process.env, LC_ALL: locale },
      cwd: 'examples',
      encoding: 'utf8',
      input: `source("eigenshield.R"); eigenshield_command <- c(${command})\n${body}\ncat("done")\n`,
    });

  it('gives back the ids of an igraph graph, with the drop that R finds, and shows progress', () => {
    const progress = expectToPass(
      script(`
graph <- igraph::add_vertices(igraph::make_graph("Zachary"), 1)
top <- function(g) eigen(igraph::as_adjacency_matrix(g, sparse = FALSE))$values[1]
plans <- eigenshield(graph, k = 2)
stopifnot(setequal(plans$nodes[[1]], c(1, 34)), attr(plans, "result")$graph$nodes == 35)
stopifnot(abs(top(graph) - top(igraph::delete_vertices(graph, c(1, 34))) - plans[["eigen-drop"]]) < 1e-8)
igraph::V(graph)$name <- c("NA", paste("a,", 2:35))
plans <- eigenshield(graph, solver = "netshield-plus", exclude = "a, 34")
stopifnot(nrow(plans) > 20, length(plans$nodes[[1]]) == 0, "NA" %in% unlist(plans$nodes), !"a, 34" %in% unlist(plans$nodes))
cycle <- igraph::graph_from_data_frame(data.frame(a = c("x", "y", "z"), b = c("y", "z", "x"), w = c(8, 1, 1)))
plans <- eigenshield(cycle, weights = "w", choose = "edges")
stopifnot(abs(plans[2, "eigen-drop"] - 2) < 1e-8, igraph::are.connected(cycle, plans$edges[[2]][1], plans$edges[[2]][2]))`),
    );
    expect(progress).toMatch(/\d s {2}auto/);
  });

  it('plans in cases, from known ones', () => {
    expectToPass(
      script(`
plans <- eigenshield(data.frame(source = 1:3, target = 2:4), beta = 1e9, infected = 1, k = 1)
stopifnot(plans$nodes[[1]] == 2, plans$cases == 1, plans[["cases-high"]] == 1)
stopifnot(attr(plans, "result")$disease$cases$mean == 4)`),
    );
  });

  it('matches files of ids as the plain command does, though R writes 1e+05', async () => {
    const { edges, options, tested } = await plainCommand();
    expectToPass(
      script(`
edges <- rbind(read.csv(${edges}, colClasses = "numeric"), c(99, NA))
plans <- eigenshield(edges, ${options}, exclude = 0, immune = 3e5)
stopifnot(identical(plans$nodes[[1]], 2e5), plans$cost == 1, abs(plans[["tested-eigen-drop"]] - ${tested}) < 1e-9)
stopifnot(attr(plans, "result")$graph$nodes == 19)`),
    );
  });

  it.each(['C', 'C.UTF-8'])('keeps awkward ids and attributes under the locale %s', (locale) => {
    const body = `
hubs <- c(${hubs}, "e\\u0301")
rows <- data.frame(tag = "#1", source = rep(hubs, 14:3), target = paste0("leaf", 1:102))
edges <- rbind(rows, data.frame(tag = "", source = paste0("lone", 1:40), target = c("", NA)))
edges$source <- factor(edges$source)
plans <- eigenshield(edges, k = 9, solver = "degree", exclude = hubs[c(8, 10)], immune = "007")
stopifnot(setequal(plans$nodes[[1]], hubs[-c(2, 8, 10)]), attr(plans, "result")$graph$edges == 102)
plans <- eigenshield(edges, k = 1, solver = "degree", exclude = hubs[1:9])
stopifnot(plans$nodes[[1]] == hubs[10])

graph <- igraph::graph_from_data_frame(rows[c(1, 1:102), 2:3], directed = FALSE)
igraph::edge_attr(graph) <- list(source = rep("x", 103), target = rep("y", 103), w = rep(1, 103))
own <- igraph::V(graph)$name
igraph::vertex_attr(graph) <- list(name = own, ID = rev(own), id = rev(own), price = ifelse(own == "NA", 5, 1))
plans <- eigenshield(graph, k = 1, solver = "degree", cost = "attr:price", weights = "w", immune = hubs[1:3])
stopifnot(identical(plans$nodes[[1]], "NA"), plans$cost == 5, abs(plans[["eigen-drop"]] - sqrt(11) + sqrt(10)) < 1e-8)
igraph::V(graph)$name[2] <- "#a"
stopifnot(grepl("Rename", tryCatch(eigenshield(graph), error = conditionMessage)))`;
    expectToPass(script(body, locale));
  });

  it('takes a data frame with times, and stops with the message of an error', () => {
    expectToPass(
      script(`
contacts <- read.csv("school/contacts.csv", stringsAsFactors = TRUE)
plans <- eigenshield(contacts, k = 4, quota = "class=1", hold_out = 0.2, solver = "degree", nodes = read.csv("school/pupils.csv"))
stopifnot(setequal(substr(plans$nodes[[1]], 1, 1), LETTERS[1:4]), plans[["tested-eigen-drop"]] > 0)
said <- function(...) tryCatch(eigenshield(contacts, ...), error = conditionMessage)
stopifnot(grepl("k is 99", said(k = 99)), grepl("--kk", said(kk = 1)), grepl("Zed", said(exclude = "Zed")))`),
    );
  });
});
