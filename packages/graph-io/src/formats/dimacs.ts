import { InputError } from '@eigenshield/core';
import { counted, quoted, unnamedWeights, weightIn } from '@eigenshield/graphs';
import { severalGraphs } from './declared-nodes.js';
import { NumberedNodes } from './numbered-nodes.js';
import type { Reading } from './reader.js';

/** The problem line, below any comments. */
export const DIMACS_START =
  /^(?:[ \t]*(?:[c#%].*)?\n)*[ \t]*p[ \t]+[a-z]{2,}[ \t]+\d+[ \t]+\d+[ \t]*(?:\n|$)/;

/** Reads the DIMACS challenges' `e` and `a` lines, and the bare pairs of the PACE challenges. */
export async function readDimacs(reading: Reading): Promise<void> {
  const { file, builder, weights } = reading;
  const weightOf = unnamedWeights(builder, weights);
  let nodes: NumberedNodes | undefined;
  let [problem, promised, given] = ['', 0, 0];

  const readProblem = ([name, nodeCount, edgeCount]: string[]): void => {
    if (nodes) throw severalGraphs();
    if (/cnf|sat/.test(name)) throw new InputError('This is a DIMACS formula, not a graph.');
    if (!/^\d+ \d+$/.test(`${nodeCount} ${edgeCount}`)) {
      throw new InputError('The "p" line needs a problem, and the numbers of nodes and edges.');
    }
    nodes = new NumberedNodes(reading, Number(nodeCount), 'a node number');
    [problem, promised] = [name, Number(edgeCount)];
  };
  const readEdge = ([source, target, ...values]: string[]): void => {
    if (!nodes) throw new InputError('An edge comes before the "p" line.');
    // A minimum-cost flow gives a lower bound before the capacity.
    const value = weightIn(values[problem === 'min' ? 1 : 0] ?? 1);
    builder.edge(nodes.positionOf(source), nodes.positionOf(target), weightOf(value));
    given++;
  };

  await file.eachLine((text) => {
    const [kind, ...cells] = text.trim().split(/\s+/);
    builder.directed ||= kind === 'a';
    builder.isTwoWay = kind === 'e';
    if (kind === 'p') readProblem(cells);
    else if (kind === 'e' || kind === 'a') readEdge(cells);
    else if (/^\d/.test(kind)) readEdge([kind, ...cells]);
    else if (!/^(?:[c#%].*|[ndvx]?)$/.test(kind)) {
      throw new InputError(`Expected a line of c, p, e, a or n but found ${quoted(kind)}.`);
    }
  });
  if (!nodes) throw new InputError('This is not DIMACS: it has no "p" line.');
  const declared = counted(promised, 'edge');
  // Some colouring instances count each edge at both its ends.
  if (given < promised && 2 * given !== promised) {
    throw new InputError(`The file ends after ${given.toLocaleString('en')} of its ${declared}.`);
  }
  if (given !== promised) {
    builder.remarks.add(`read ${counted(given, 'edge')}, though the "p" line declares ${declared}`);
  }
  await nodes.finish();
}
