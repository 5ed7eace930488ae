import { InputError } from '@eigenshield/core';
import { quoted, unnamedWeights, weightIn } from '@eigenshield/graphs';
import { isNumeric } from '../tables/cell-numbers.js';
import { isComment, splitCells } from '../tables/cells.js';
import { severalGraphs } from './declared-nodes.js';
import { NumberedNodes } from './numbered-nodes.js';
import type { Reading } from './reader.js';

export async function readPajek(reading: Reading): Promise<void> {
  const parser = new PajekParser(reading);
  await reading.file.eachLine((text) => parser.read(text));
  await parser.finish();
}

/** Sections of a project file that have a `*Vertices` line of their own. */
const BESIDE_NETWORK = ['partition', 'vector', 'permutation', 'cluster', 'hierarchy'];

function cellsOf(text: string): string[] {
  const cells = splitCells(text, { delimiter: ' ', hashtags: true });
  if (!cells) throw new InputError('A quotation mark is never closed.');
  return cells;
}

/** A label with quotation marks or backslashes in it, as igraph escapes them. */
const ESCAPED_LABEL = /^\s*(\d+)\s+"((?:[^"\\]|\\.){0,1000})"(?=\s|$)/;
/** networkx escapes nothing, so only the coordinates show where its label ends. */
const UNESCAPED_LABEL = /^(\d+) "([^"]*"[^"]*"[^"]*|[^"]*"[^"]*)"(?= \S+ \S+ ellipse\b)/;

/** Undefined for a vertex whose label needs no such care. */
function vertexCells(text: string): string[] | undefined {
  const escaped = text.includes('\\') ? ESCAPED_LABEL.exec(text) : null;
  const match = escaped ?? UNESCAPED_LABEL.exec(text);
  if (!match) return undefined;
  const label = escaped ? match[2].replaceAll(/\\(["\\])/g, '$1') : match[2];
  return [match[1], label, ...cellsOf(text.slice(match[0].length))];
}

class PajekParser {
  private readonly weightOf: (value: number) => number | undefined;
  private section = '';
  private nodes?: NumberedNodes;
  /** In a two-mode network, how many vertices the first mode has. */
  private firstMode = 0;
  private hasLinks = false;
  private matrixCells = 0;

  constructor(private readonly reading: Reading) {
    this.weightOf = unnamedWeights(reading.builder, reading.weights);
  }

  read(text: string): void {
    if (isComment(text, false)) return;
    if (/^\s*\*/.test(text))
      return this.begin(
        text
          .replace(/^\s*\*\s*/, '')
          .trim()
          .split(/\s+/),
      );
    if (!/^(?:vertices|(?:edges|arcs)(?:list)?|matrix)$/.test(this.section)) return;
    const cells = (this.section === 'vertices' && vertexCells(text)) || cellsOf(text);
    // A network of several relations may begin each line with the relation's number.
    if (cells[0]?.endsWith(':')) cells.shift();
    if (cells.length === 0) return;

    if (this.section === 'vertices') this.addVertex(cells);
    else if (this.section === 'matrix') for (const cell of cells) this.addMatrixCell(cell);
    else if (this.section.endsWith('list')) {
      const [source, ...targets] = cells.map((cell) =>
        this.nodes!.positionOf(cell.replace(/^-/, '')),
      );
      for (const target of targets) this.addEdge(source, target, 1);
    } else {
      if (cells.length < 2) throw new InputError('An edge needs two vertices.');
      // Text in place of a value matters only to someone who asked for weights.
      const isAskedFor = cells.length === 3 && this.reading.weights !== undefined;
      const isWeighted = isNumeric(cells[2]) || isAskedFor;
      const weight = isWeighted && !cells[2].startsWith('[') ? weightIn(cells[2]) : 1;
      this.addEdge(this.nodes!.positionOf(cells[0]), this.nodes!.positionOf(cells[1]), weight);
    }
  }

  finish(): Promise<void> {
    this.endSection();
    if (!this.nodes) throw new InputError('This is not Pajek: it has no *Vertices line.');
    if (!this.hasLinks) throw new InputError('The file ends before any *Edges, *Arcs or *Matrix.');
    return this.nodes.finish();
  }

  private begin([word, count = '', firstMode = '']: string[]): void {
    const { builder } = this.reading;
    const name = word.toLowerCase().replace(/:.*/, '');
    this.endSection();
    if (name === 'vertices' && BESIDE_NETWORK.includes(this.section)) return;
    this.section = name;
    if (name === 'vertices') {
      if (this.nodes) throw severalGraphs();
      if (!/^\d+$/.test(count)) throw new InputError('*Vertices needs the number of vertices.');
      this.nodes = new NumberedNodes(this.reading, Number(count));
      if (/^\d+$/.test(firstMode) && Number(firstMode) < Number(count)) this.firstMode = +firstMode;
      return;
    }
    if (/^(?:(?:edges|arcs)(?:list)?|matrix)$/.test(name)) {
      if (!this.nodes) throw new InputError(`${quoted(`*${word}`)} comes before *Vertices.`);
      [this.hasLinks, this.matrixCells] = [true, 0];
      builder.isMatrix ||= name === 'matrix' && this.firstMode === 0;
    } else if (this.nodes && ![...BESIDE_NETWORK, 'network', 'description'].includes(name)) {
      throw new InputError(`Unknown section ${quoted(`*${word}`)}.`);
    }
  }

  private endSection(): void {
    if (this.section !== 'matrix' || this.matrixCells === this.matrixSize()) return;
    throw new InputError(
      `*Matrix ends after ${this.matrixCells} of its ${this.matrixSize()} values.`,
    );
  }

  private addVertex([number, label, ...rest]: string[]): void {
    const { builder } = this.reading;
    const vertex = this.nodes!.positionOf(number);
    if (label !== undefined) builder.label(vertex, label);
    if (isNumeric(rest[0]) && isNumeric(rest[1])) {
      builder.attribute(vertex, 'x', weightIn(rest[0]));
      builder.attribute(vertex, 'y', weightIn(rest[1]));
    }
  }

  private addMatrixCell(cell: string): void {
    const at = this.matrixCells++;
    if (at >= this.matrixSize()) throw new InputError(`*Matrix has more than ${at} values.`);
    const width = this.nodes!.count - this.firstMode;
    const value = weightIn(cell);
    if (value !== 0) this.addEdge(Math.floor(at / width), this.firstMode + (at % width), value);
  }

  private matrixSize(): number {
    return (this.firstMode || this.nodes!.count) * (this.nodes!.count - this.firstMode);
  }

  private addEdge(source: number, target: number, value: number): void {
    const { builder } = this.reading;
    builder.directed ||= this.section.startsWith('arcs');
    builder.isTwoWay =
      this.section.startsWith('edges') || (this.section === 'matrix' && this.firstMode > 0);
    builder.edge(source, target, this.weightOf(value));
  }
}
