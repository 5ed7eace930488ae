/** Formats that are recognised but not read. Each would pass for an edge list of nonsense. */
interface OtherFormat {
  /** Its name and a way out, to follow "This is". */
  readonly advice: string;
  readonly signature?: RegExp | { test(start: string): boolean };
  readonly extension?: RegExp;
}

const WITH_NETWORKX = 'Read it with networkx and write it as GraphML';
const WITH_IGRAPH = 'Read it with igraph and write it as GraphML';

const OTHER_FORMATS: readonly OtherFormat[] = [
  {
    advice: 'a web page. Download the raw file instead',
    signature: /^\s*<(?:!doctype html|html)/i,
  },
  {
    advice: 'an Excel 2003 XML workbook. Save it as .xlsx or CSV',
    signature: /^\s*<[^]*urn:schemas-microsoft-com:office:spreadsheet/,
  },
  { advice: 'GXL. Convert it to DOT with gxl2gv', signature: /^\s*<(?:[^]*<)?gxl[\s>]/ },
  {
    advice: 'an SBML, KGML or BioPAX model. Open it in Cytoscape and export it as GraphML',
    signature: /^\s*<[^]*(?:<sbml\s|<pathway\s|biopax\.org)/,
  },
  {
    advice: 'XML, but not GraphML, GEXF or XGMML. Export the graph as one of those',
    signature: /^\s*<(?:\?xml|!--|\w+[\s>][^]*<\/)/,
  },
  {
    advice: 'a Git LFS pointer. Fetch the file with git lfs pull',
    signature: /^version https:\/\/git-lfs/,
  },
  { advice: 'GDF. Open it in Gephi and export it as GEXF', signature: /^\s*nodedef>/i },
  { advice: 'VNA. Open it in Gephi and export it as GEXF', signature: /^\s*\*(?:node|tie) data/i },
  { advice: "Tulip's TLP. Open it in Gephi and export it as GEXF", signature: /^\s*\(tlp\s/ },
  { advice: `a LEDA graph. ${WITH_NETWORKX}`, signature: /^LEDA\.GRAPH\s*$/m },
  {
    advice: `graph6 or sparse6. ${WITH_NETWORKX}`,
    signature: /^>>(?:graph|sparse|digraph)6<</,
    extension: /\.[gsd]6$/i,
  },
  {
    advice: `networkx's multi-line adjacency list. ${WITH_NETWORKX}`,
    signature: /^# GMT [^]*^[^#\n]+ \d+\n[^\n]+ \{[^\n]*\}$/m,
  },
  {
    advice: `LGL. ${WITH_IGRAPH}`,
    signature: /^(?:# \S+\n(?:[^#\s]+(?: \d+\.\d+)?\n)+){2}/,
    extension: /\.lgl$/i,
  },
  {
    advice: 'a Mermaid diagram. Write its links as a CSV file with the header source,target',
    signature: /^\s*(?:graph|flowchart) (?:TB|TD|BT|LR|RL);?[ \t]*\n[^{]*--/,
  },
  {
    advice: 'TGF. Open it in yEd and save it as GraphML',
    signature: /^[01](?: [^\d\n].*)?\n(?:\d+(?: [^\d\n].*)?\n)+#\n\d+ \d/,
    extension: /\.tgf$/i,
  },
  {
    advice: 'a METIS graph. Convert it to Matrix Market, or to a list of edges',
    signature: { test: isMetis },
    extension: /\.metis$/i,
  },
  {
    advice:
      "Cytoscape's edge table, which has no columns of nodes. Export the network as SIF or GraphML",
    signature: /^(?!.*(?:source|target))(?=.*shared interaction).*shared name.*\n.* \(.+\) /i,
  },
  {
    advice: 'a TNTP road network. Delete the lines above its header, and the ~ before that',
    signature: /^<NUMBER OF (?:ZONES|NODES)>/,
  },
  {
    advice: 'RDF in Turtle. Save the subjects and objects of its triples as a table of two columns',
    signature: /^(?:@prefix|PREFIX) +[\w-]*: *</m,
  },
  {
    advice: "igraph's printout of a graph. Save the graph with write_graph, as GraphML",
    signature: /^IGRAPH (?:\w+ )?[DU][N-][W-][B-] \d/,
  },
  {
    advice: 'an EPANET model. Save the table under [PIPES] as a file of its own',
    signature: /^\s*\[(?:TITLE|JUNCTIONS)\]\s*$/m,
  },
];

/** What to tell the user of a file in such a format. */
export function otherFormat(name: string, head: string): string | undefined {
  const start = head.slice(0, 2000);
  const isSigned = ({ signature }: OtherFormat): boolean | undefined =>
    signature?.test(signature instanceof RegExp ? start : head);
  return OTHER_FORMATS.find((format) => isSigned(format) || format.extension?.test(name))?.advice;
}

/** A line of counts, and then on line i the neighbours of node i, each of which names i again. */
function isMetis(head: string): boolean {
  const [counts = [], ...rows] = head
    .split('\n', 2000)
    .filter((text) => text[0] !== '%')
    .map((text): string[] => text.match(/\S+/g) ?? []);
  if (!/^\d+ \d+(?: 0+)?$/.test(counts.join(' '))) return false;
  const whole = rows.slice(0, -1);
  const mirrored = whole.flatMap((neighbours, at) =>
    neighbours.slice(0, 20).flatMap((other) => whole[+other - 1]?.includes(String(at + 1)) ?? []),
  );
  const isRagged = new Set(whole.map((cells) => cells.length)).size > 1;
  return isRagged && mirrored.length >= 4 && !mirrored.includes(false);
}
