import { InputError } from '@eigenshield/core';
import { describeNode, EdgeWeights, exactValue, quoted } from '@eigenshield/graphs';
import { checkImplied, checkNesting } from '../limits.js';
import { severalGraphs } from './declared-nodes.js';
import { DotTokens, type Token } from './dot-tokens.js';
import type { Reading } from './reader.js';

/** The graph's head, which a networkx edge list with a node called "graph" does not have. */
export const DOT_START =
  /^[ \t]*(?:\/\*.*\*\/[ \t]*)?(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"\n]*"|[^\s{",;]+)?\s*\{(?!['}]|"[^"\n]*": )/im;

/**
 * Reads Graphviz DOT as a stream. @ts-graphviz/ast is not used: it reads `a -- subgraph s {b}` as
 * an edge to a node called "subgraph", and holds the whole syntax tree in memory.
 */
export async function readDot(reading: Reading): Promise<void> {
  const parser = new DotParser(reading).document();
  parser.next();
  const tokens = new DotTokens((token) => parser.next(token));
  await reading.file.eachLine((text) => tokens.read(text));
  tokens.end();
}

/** A rule of the grammar. It yields to wait for the next token. */
type Rule<T = void> = Generator<void, T, Token>;
type Values = ReadonlyMap<string, string>;

/** A graph or subgraph: the defaults in force, and the nodes named in it. */
interface Scope {
  node: Values;
  edge: Values;
  readonly members: Set<number>;
  readonly depth: number;
}

class DotParser {
  private token!: Token;
  private readonly weights: EdgeWeights;
  /** Opening a subgraph again under its name adds to it. */
  private readonly subgraphs = new Map<string, Set<number>>();
  /** In a strict graph, an edge that is given again is the same edge. */
  private strictEdges?: Map<string, { ends: [number, number]; values: Values }>;
  private edges = 0;
  private values = 0;

  constructor(private readonly reading: Reading) {
    this.weights = new EdgeWeights(reading.weights);
  }

  *document(): Rule {
    const { builder, weights } = this.reading;
    this.token = yield;
    if ((yield* this.accept('strict')) && weights !== undefined) this.strictEdges = new Map();
    builder.directed = yield* this.accept('digraph');
    builder.isTwoWay = !builder.directed;
    if (!builder.directed) yield* this.expect('graph');
    if (this.isAt('id')) yield* this.id();
    yield* this.block({ node: new Map(), edge: new Map(), members: new Set(), depth: 0 });
    yield* this.accept(';');
    if (this.isAt('strict', 'graph', 'digraph')) throw severalGraphs();
    if (!this.isAt('end')) throw this.unexpected('the end of the file');

    this.reading.file.line = 0;
    for (const { ends, values } of this.strictEdges?.values() ?? []) {
      builder.edge(...ends, this.weights.of(values));
    }
    this.weights.report(builder);
  }

  private *block(scope: Scope): Rule {
    checkNesting(scope.depth);
    yield* this.expect('{');
    while (!(yield* this.accept('}'))) {
      if (!(yield* this.accept(';'))) yield* this.statement(scope);
    }
  }

  private *statement(scope: Scope): Rule {
    const { kind } = this.token;
    if (kind === 'graph' || kind === 'node' || kind === 'edge') {
      this.token = yield;
      if (!this.isAt('[')) throw this.unexpected('"["');
      const values = yield* this.attributes();
      if (kind !== 'graph') scope[kind] = this.merged(scope[kind], values);
      return;
    }
    const name = kind === 'id' ? yield* this.id() : undefined;
    if (name !== undefined && (yield* this.accept('='))) {
      // An attribute of the graph.
      yield* this.id();
      return;
    }

    const chain = [yield* this.endpoint(scope, name)];
    while (this.isAt('--', '->')) {
      this.token = yield;
      chain.push(yield* this.endpoint(scope));
    }
    const values = yield* this.attributes();
    if (chain.length > 1) this.addEdges(chain, scope, values);
    else if (name !== undefined) for (const node of chain[0]) this.describe(node, values);
  }

  /** A subgraph, or a list of nodes whose first name may have been read already. */
  private *endpoint(scope: Scope, first?: string): Rule<number[]> {
    if (first === undefined && this.isAt('subgraph', '{')) return yield* this.subgraph(scope);
    const nodes: number[] = [];
    do {
      nodes.push(
        this.node(nodes.length === 0 && first !== undefined ? first : yield* this.id(), scope),
      );
      // A port says where on the node's shape an edge is drawn.
      while (yield* this.accept(':')) yield* this.id();
    } while (yield* this.accept(','));
    return nodes;
  }

  private *subgraph(scope: Scope): Rule<number[]> {
    const name = (yield* this.accept('subgraph')) && this.isAt('id') ? yield* this.id() : undefined;
    const members = (name !== undefined && this.subgraphs.get(name)) || new Set<number>();
    if (name !== undefined) this.subgraphs.set(name, members);
    if (name === undefined || this.isAt('{')) {
      yield* this.block({ ...scope, members, depth: scope.depth + 1 });
    }
    this.countValues(members.size);
    if (scope.depth > 0) for (const node of members) scope.members.add(node);
    return [...members];
  }

  private *attributes(): Rule<Values> {
    const values = new Map<string, string>();
    while (yield* this.accept('[')) {
      while (!(yield* this.accept(']'))) {
        const name = yield* this.id();
        values.set(name, (yield* this.accept('=')) ? yield* this.id() : 'true');
        if (this.isAt(',', ';')) this.token = yield;
      }
    }
    return values;
  }

  private *id(): Rule<string> {
    let text = '';
    do {
      if (!this.isAt('id')) throw this.unexpected('a name');
      text += this.token.text;
      this.token = yield;
    } while (yield* this.accept('+'));
    return text;
  }

  private node(id: string, scope: Scope): number {
    const { builder } = this.reading;
    const known = builder.ids.length;
    const node = builder.node(id);
    if (node === known) this.describe(node, scope.node);
    if (scope.depth > 0) scope.members.add(node);
    return node;
  }

  private describe(node: number, values: Values): void {
    const typed = new Map<string, string | number>();
    for (const [name, text] of values) {
      // \N stands for the node's id.
      if (name !== 'label') typed.set(name, name === 'name' ? text : exactValue(text));
      else if (text !== '\\N') typed.set(name, text);
    }
    describeNode(this.reading.builder, node, typed);
    this.countValues(values.size);
  }

  /** Joins every node of each endpoint to every node of the next. */
  private addEdges(chain: readonly number[][], scope: Scope, own: Values): void {
    const { builder, file } = this.reading;
    const values = this.merged(scope.edge, own);
    for (const [at, targets] of chain.slice(1).entries()) {
      this.edges += chain[at].length * targets.length;
      checkImplied(this.edges, 'edge', file.characters, 'List the edges one by one.');
      for (const source of chain[at]) {
        for (const target of targets) {
          if (this.strictEdges) this.addStrictEdge([source, target], values, own);
          else builder.edge(source, target, this.weights.of(values));
        }
      }
      this.countValues(chain[at].length * targets.length * values.size);
    }
  }

  private addStrictEdge(ends: [number, number], values: Values, own: Values): void {
    const key = String(this.reading.builder.directed ? ends : ends.toSorted((a, b) => a - b));
    const earlier = this.strictEdges!.get(key)?.values;
    this.strictEdges!.set(key, { ends, values: earlier ? this.merged(earlier, own) : values });
  }

  private merged(older: Values, newer: Values): Values {
    this.countValues(older.size);
    return older.size === 0 ? newer : new Map([...older, ...newer]);
  }

  private countValues(count: number): void {
    const { builder, file } = this.reading;
    const values = (this.values += count) + builder.attributePlaces;
    checkImplied(values, 'attribute value', file.characters, 'Export fewer attributes.');
  }

  private isAt(...kinds: string[]): boolean {
    return kinds.includes(this.token.kind);
  }

  private *accept(kind: string): Rule<boolean> {
    if (this.token.kind !== kind) return false;
    this.token = yield;
    return true;
  }

  private *expect(kind: string): Rule {
    if (!(yield* this.accept(kind))) throw this.unexpected(`"${kind}"`);
  }

  private unexpected(wanted: string): InputError {
    const found = this.isAt('end') ? 'the file ends' : `found ${quoted(this.token.text)}`;
    return new InputError(`Not valid DOT: expected ${wanted} but ${found}.`);
  }
}
