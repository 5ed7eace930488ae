import { InputError } from '@eigenshield/core';
import { type Attributes, describeNode, EdgeWeights, quoted } from '@eigenshield/graphs';
import { checkImplied } from '../limits.js';
import type { Reading } from './reader.js';

/** For formats that list their nodes, and give nodes and edges named attributes. */
export class DeclaredNodes {
  private readonly weights: EdgeWeights;
  /** Nodes that only an edge has named so far, with its line. */
  private readonly awaited = new Map<number, number>();
  private edgeValues = 0;

  constructor(private readonly reading: Reading) {
    this.weights = new EdgeWeights(reading.weights);
  }

  node(id: string | undefined, attributes: Attributes): void {
    if (id === undefined) throw new InputError('A node has no id.');
    const { builder } = this.reading;
    const known = builder.ids.length;
    const node = builder.node(id);
    if (node < known && !this.awaited.delete(node)) {
      throw new InputError(`Two nodes have the id ${quoted(id)}.`);
    }
    describeNode(builder, node, attributes);
    this.checkGrowth();
  }

  edge(source: string | undefined, target: string | undefined, attributes: Attributes): void {
    const ends = [this.end(source, 'source'), this.end(target, 'target')];
    this.reading.builder.edge(ends[0], ends[1], this.weights.of(attributes));
    this.edgeValues += attributes.size;
    this.checkGrowth();
  }

  /** Call at the end of the file. One that lists no nodes at all has those of its edges. */
  finish(): void {
    const { builder, file } = this.reading;
    if (this.awaited.size > 0 && this.awaited.size < builder.ids.length) {
      const [[node, line]] = this.awaited;
      file.line = line;
      throw new InputError(`An edge names ${quoted(builder.ids[node])}, which is not a node.`);
    }
    file.line = 0;
    this.weights.report(builder);
  }

  private checkGrowth(): void {
    const { builder, file } = this.reading;
    const values = builder.attributePlaces + this.edgeValues;
    checkImplied(values, 'attribute value', file.characters, 'Export fewer attributes.');
  }

  private end(id: string | undefined, role: string): number {
    if (id === undefined) throw new InputError(`An edge has no ${role}.`);
    const { builder, file } = this.reading;
    const known = builder.ids.length;
    const node = builder.node(id);
    if (node === known) this.awaited.set(node, file.line);
    return node;
  }
}

export function severalGraphs(): InputError {
  return new InputError('A second graph begins here. Give each graph a file of its own.');
}
