import { InputError } from '@eigenshield/core';
import { checkLimit, counted, quoted, unnamedWeights, weightIn } from '@eigenshield/graphs';
import { LIMITS } from '../limits.js';
import { isBlank } from '../tables/cell-numbers.js';
import { severalGraphs } from './declared-nodes.js';
import { type DlHeader, parseDlHeader, wordsOf } from './dl-header.js';
import { NumberedNodes } from './numbered-nodes.js';
import type { Reading } from './reader.js';

export const DL_START = /^\s*dl[\s,]+(?:(?:n[rcm]?|format)\s*=|n[rc]?\s+\d[^]*\bdata\s*:)/i;

/** Reads UCINET's DL. As in Pajek, the ids are 1 … n and the names are labels. */
export async function readDl(reading: Reading): Promise<void> {
  let headerText = '';
  let data: DlData | undefined;
  await reading.file.eachLine((text) => {
    if (data) return data.read(wordsOf(text));
    const [before, after] = text.split(/\bdata\s*:/i);
    headerText += `${before}\n`;
    checkLimit(headerText.length, LIMITS.lineCharacters, 'character', ' before "data:"');
    if (after === undefined) return;
    data = new DlData(reading, parseDlHeader(headerText));
    data.read(wordsOf(after));
  });
  if (!data) throw new InputError('The file ends before "data:".');
  await data.finish();
}

/** The nodes that rows, or columns, stand for. */
class Mode {
  /** By label in capitals, as UCINET ignores case. */
  private readonly byLabel = new Map<string, number>();
  private named = 0;

  constructor(
    private readonly reading: Reading,
    private readonly first: number,
    private readonly size: number,
    labels: readonly string[],
  ) {
    for (const label of labels) this.add(label);
    if (labels.length > 0 && labels.length < size) {
      throw new InputError(`There are ${counted(labels.length, 'label')} for ${size} nodes.`);
    }
  }

  at(index: number): number {
    return this.first + index;
  }

  /** A list may give a node by its number, unless its labels are embedded. */
  find(word: string, isEmbedded: boolean): number {
    if (!isEmbedded && /^\d+$/.test(word) && +word >= 1 && +word <= this.size) {
      return this.at(+word - 1);
    }
    const known = this.byLabel.get(word.toUpperCase());
    if (known !== undefined) return known;
    if (isEmbedded) return this.add(word);
    throw new InputError(`Expected a node from 1 to ${this.size} but found ${quoted(word)}.`);
  }

  private add(label: string): number {
    if (this.named === this.size) {
      throw new InputError(`${quoted(label)} is one more than the ${this.size} nodes declared.`);
    }
    const node = this.at(this.named++);
    this.byLabel.set(label.toUpperCase(), node);
    this.reading.builder.label(node, label);
    return node;
  }
}

class DlData {
  private readonly nodes: NumberedNodes;
  private readonly rows: Mode;
  private readonly columns: Mode;
  private readonly weightOf: (value: number) => number | undefined;
  /** Takes a matrix word by word, since its rows may be broken over lines anywhere. */
  private readonly matrix?: Generator<void, void, string>;
  private isComplete: boolean;
  private hasEnded = false;

  constructor(
    private readonly reading: Reading,
    private readonly header: DlHeader,
  ) {
    const { layout, rows, columns, isTwoMode, rowLabels, columnLabels } = header;
    const { builder, weights } = reading;
    this.nodes = new NumberedNodes(reading, isTwoMode ? rows + columns : rows);
    const labels = isTwoMode || rowLabels.length > 0 ? rowLabels : columnLabels;
    this.rows = new Mode(reading, 0, rows, labels);
    this.columns = isTwoMode ? new Mode(reading, rows, columns, columnLabels) : this.rows;
    this.weightOf = unnamedWeights(builder, weights);
    // DL's ties have a direction, unless only half of the matrix is given.
    builder.isMatrix = !isTwoMode && !layout.endsWith('half');
    builder.isTwoWay = !builder.isMatrix;
    if (!layout.endsWith('list')) this.matrix = this.matrixWords();
    this.isComplete = this.matrix?.next().done ?? true;
  }

  read(words: readonly string[]): void {
    if (words.length === 0) return;
    if (this.hasEnded) throw severalGraphs();
    if (words[0] === '!') this.hasEnded = true;
    else if (!this.matrix) this.readListLine(words);
    else {
      for (const word of words) {
        if (this.isComplete) throw new InputError('The matrix has more values than it declares.');
        this.isComplete = this.matrix.next(word).done === true;
      }
    }
  }

  finish(): Promise<void> {
    if (!this.isComplete) throw new InputError('The file ends before the matrix does.');
    return this.nodes.finish();
  }

  private readListLine([first, ...rest]: readonly string[]): void {
    const { layout, embedsRows, embedsColumns } = this.header;
    const source = this.rows.find(first, embedsRows);
    const isPair = layout === 'edgelist';
    if (isPair && rest.length > 2) {
      throw new InputError('An edge is two nodes and a value. Quote names that hold a space.');
    }
    for (const word of isPair ? rest.slice(0, 1) : rest) {
      this.add(source, this.columns.find(word, embedsColumns), isPair ? (rest[1] ?? '1') : '1');
    }
  }

  private *matrixWords(): Generator<void, void, string> {
    const { layout, rows, columns, hasDiagonal, embedsRows, embedsColumns } = this.header;
    const named: number[] = [];
    while (embedsColumns && named.length < columns) named.push(this.columns.find(yield, true));
    for (let row = 0; row < rows; row++) {
      const source = embedsRows ? this.rows.find(yield, true) : row;
      const end = layout === 'lowerhalf' ? row + 1 : columns;
      for (let column = layout === 'upperhalf' ? row : 0; column < end; column++) {
        if (column === row && !hasDiagonal) continue;
        const value = yield;
        if (Number(value) !== 0) this.add(source, named[column] ?? this.columns.at(column), value);
      }
    }
  }

  private add(source: number, target: number, cell: string): void {
    const { builder } = this.reading;
    // UCINET stores a missing value as 1E+38.
    if (isBlank(cell) || cell === '.' || Number(cell) >= 1e37) {
      if (source !== target) builder.remarks.add('read missing values as no contact');
    } else builder.edge(source, target, this.weightOf(weightIn(cell)));
  }
}
