import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readGraph, writeGraph } from '@eigenshield/graph-io';
import { graphFromEdges } from '@eigenshield/graphs';
import { beforeAll, expect, it } from 'vitest';
import { describeWhere } from '../../../test/support/describe-where.js';
import { edgeText, pathOf, saved } from './files.js';
import { edgesAsText, type namings, network } from './made-up-tables.js';

const script = (name: string) => fileURLToPath(new URL(`writers/${name}`, import.meta.url));

/** A random graph, and two nodes without an edge. */
function randomCase(naming: keyof typeof namings, size: number, rename = (id: string) => id) {
  const { edges, nodes } = network('random', naming, size, size);
  const alone = /^\d/.test(nodes[0]) ? ['9001', '9002'] : ['Yan', 'Zoe'];
  return {
    name: `${naming.replace(' ', '')}${size}`,
    nodes: [...nodes, ...alone].map(rename),
    edges: edges.map(([a, b]) => [rename(a), rename(b)] as const),
  };
}

const cases = [
  randomCase('from 0', 6),
  randomCase('from 1', 40),
  randomCase('badges', 17),
  randomCase('codes', 90),
  randomCase('names', 5),
  randomCase('names', 23, (id) => `${id} ${id.length > 2 ? 'Müller' : "O'Neil"}`),
];

/** Writers that do not quote a space in a name, and so leave a file that nothing can read. */
const UNQUOTED = [
  'dictionaries.txt',
  'pairs.txt',
  'weighted.txt',
  'neighbours.txt',
  'r-pairs.ncol',
];
const SPACED = 'names23';
const KEEPS_LONE_NODES = /neighbours|graph|json|missing|matrix|frame|survey|numbered/;

const readSpaced = (file: string) => readGraph(pathOf(`${SPACED}-${file}`));

async function expectRoundTrips(file: string) {
  // A workbook takes a thread, which is slow to start from source.
  for (const { name, nodes, edges } of file.endsWith('xlsx') ? cases.slice(-2) : cases) {
    if (UNQUOTED.includes(file) && name === SPACED) continue;
    const graph = await readGraph(pathOf(`${name}-${file}`));
    const ids = graph.ids.map((id, node) => {
      if (file.includes('numbered')) return nodes[Number(id) - 1];
      return graph.labels?.[node] ?? id;
    });
    const expected = KEEPS_LONE_NODES.test(file) ? nodes : nodes.slice(0, -2);
    expect({ name, edges: edgeText({ ...graph, ids }), nodes: ids.toSorted() }).toEqual({
      name,
      edges: edgesAsText(edges),
      nodes: expected.toSorted(),
    });
  }
}

// Debian's packages are for its own interpreter, which need not be the first on the path.
const python = [process.env.PYTHON ?? 'python3', '/usr/bin/python3'].find((program) => {
  const modules = "['networkx', 'pandas', 'scipy', 'openpyxl']";
  const test = `import importlib.util as u; assert all(map(u.find_spec, ${modules}))`;
  return spawnSync(program, ['-c', test]).status === 0;
});

const NO_PYTHON = 'no Python has networkx, pandas, scipy and openpyxl';
describeWhere(python !== undefined, 'files of pandas and networkx', NO_PYTHON, () => {
  beforeAll(async () => {
    saved(JSON.stringify(cases), 'graphs.json');
    const twins = graphFromEdges([['1', '2']], { nodes: ['1', '2', '3', '4'] });
    await writeGraph({ ...twins, labels: ['Ann', 'Ann', 'Ann (1)', 'Bo'] }, pathOf('twins.gml'));
    execFileSync(python!, ['-W', 'ignore', script('write.py'), pathOf('')]);
  });

  it.each(
    `dictionaries.txt pairs.txt weighted.txt neighbours.txt graph.gml graph.graphml graph.gexf
      graph.net node-link.json adjacency.json cytoscape.json edges.csv edges.csv.zip edges.xlsx
      unnamed.csv missing.csv matrix.csv matrix.xlsx survey.csv numbered.txt numbered.mtx`.split(
      /\s+/,
    ),
  )('gives back the graphs of %s', expectRoundTrips);

  it.each(UNQUOTED.slice(0, -1))('refuses names with spaces in %s', async (file) => {
    await expect(readSpaced(file)).rejects.toThrow(/quotation marks/);
  });

  it.each(['grid.edgelist', 'grid.adjlist'])('reads the tuples of %s', async (name) => {
    const graph = await readGraph(pathOf(name));
    expect(graph).toMatchObject({ nodeCount: 12, edgeCount: 17 });
    expect(graph.ids).toContain('(2, 3)');
  });

  it('writes GML with shared labels that networkx opens, and restores them', async () => {
    const names = JSON.parse(readFileSync(pathOf('twins.json'), 'utf8'));
    expect(names).toEqual(['Ann (1) (1)', 'Ann (2)', 'Ann (1)', 'Bo']);
    expect((await readGraph(pathOf('twins.gml'))).labels).toEqual(['Ann', 'Ann', 'Ann (1)', 'Bo']);
  });
});

const hasIgraph = spawnSync('Rscript', ['-e', 'find.package("igraph")']).status === 0;
describeWhere(hasIgraph, 'files of R and igraph', 'R with igraph is absent', () => {
  beforeAll(() => {
    for (const { name, nodes, edges } of cases) {
      saved(`${nodes.join('\n')}\n`, `${name}.nodes`);
      saved(edges.map((edge) => `${edge.join('\t')}\n`).join(''), `${name}.edges`);
    }
    const env = { ...process.env, LC_ALL: 'C.UTF-8' };
    execFileSync('Rscript', [script('write.R'), pathOf('')], { env, stdio: 'pipe' });
  });

  it.each(
    `r-edges.csv r-semicolons.csv r-edges.txt r-unnamed.csv r-other-names.txt r-missing.csv
      r-matrix.csv r-matrix.txt r-frame.csv r-numbered.csv r-numbered.txt r-graph.gml
      r-graph.graphml r-graph.dot r-graph.net r-pairs.ncol r-numbered.net r-numbered.max`.split(
      /\s+/,
    ),
  )('gives back the graphs of %s', expectRoundTrips);

  it('refuses names with spaces in NCOL', async () => {
    await expect(readSpaced('r-pairs.ncol')).rejects.toThrow(/quotation marks/);
  });
});
