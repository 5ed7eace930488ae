import { InputError } from '@eigenshield/core';
import { checkLimit, exactValue, normalised, quoted } from '@eigenshield/graphs';
import { checkNesting, LIMITS } from '../limits.js';
import { DeclaredNodes, severalGraphs } from './declared-nodes.js';
import type { Reading } from './reader.js';

/** GML ids are whole numbers, so a file that we write keeps any other kind of id under this key. */
export const ORIGINAL_ID = 'eigenshieldId';

/** networkx needs labels to differ, so a file that we write keeps a shared one under this key. */
export const ORIGINAL_LABEL = 'eigenshieldLabel';

/** Keys whose values are names even where they look like numbers. */
const NAMES = new Set(['id', 'source', 'target', 'label', 'name']);

export async function readGml(reading: Reading): Promise<void> {
  const { decodeHTMLStrict } = await import('entities/decode');
  const parser = new GmlParser(reading, (text) => normalised(decodeHTMLStrict(text)));
  await reading.file.eachLine((text) => parser.read(text));
  parser.finish();
}

interface Block {
  readonly key: string;
  readonly line: number;
}

class GmlParser {
  private readonly nodes: DeclaredNodes;
  private readonly open: Block[] = [];
  /** The values of the node or edge being read. */
  private item = new Map<string, string | number>();
  private readonly originalIds = new Map<string, string>();
  private key?: string;
  /** A quoted text that goes on past its line. */
  private unclosed?: { text: string; line: number };
  private hasGraph = false;

  constructor(
    private readonly reading: Reading,
    private readonly decode: (text: string) => string,
  ) {
    this.nodes = new DeclaredNodes(reading);
  }

  read(text: string): void {
    const token = /["[\]]|[^\s"[\]]+/g;
    if (this.unclosed) token.lastIndex = this.readText(text, 0);
    for (let match; (match = token.exec(text));) {
      const [word] = match;
      if (word === '"') token.lastIndex = this.readText(text, token.lastIndex);
      else if (word === '[') this.begin();
      else if (word === ']') this.end();
      else if (word[0] === '#' && this.key === undefined) return;
      else if (this.key === undefined) this.setKey(word);
      else this.setValue(NAMES.has(this.key) ? word : exactValue(word));
    }
  }

  finish(): void {
    const { unclosed, open, reading } = this;
    if (unclosed) {
      reading.file.line = unclosed.line;
      throw new InputError('A quotation mark is never closed.');
    }
    const block = open.at(-1);
    if (block) {
      throw new InputError(`The file ends inside the ${quoted(block.key)} of line ${block.line}.`);
    }
    if (!this.hasGraph) throw new InputError('This is not GML: it has no "graph [ … ]".');
    this.nodes.finish();
  }

  /** Reads up to the closing quotation mark, and returns the place after it. */
  private readText(text: string, start: number): number {
    let close = text.indexOf('"', start);
    // Some tools escape a quotation mark with a backslash, and others end a path with one.
    while (close > 0 && text[close - 1] === '\\' && text.includes('"', close + 1)) {
      close = text.indexOf('"', close + 1);
    }
    const before = this.unclosed ? `${this.unclosed.text}\n` : '';
    const whole = before + text.slice(start, close < 0 ? undefined : close);
    const line = this.unclosed?.line ?? this.reading.file.line;
    if (close < 0) {
      checkLimit(whole.length, LIMITS.lineCharacters, 'character', ' in a text');
      this.unclosed = { text: whole, line };
      return text.length;
    }
    if (this.unclosed && /^[^\s\]]/.test(text.slice(close + 1))) {
      // What looked like its end is the start of the next text.
      this.reading.file.line = line;
      throw new InputError('A quotation mark is never closed.');
    }
    this.unclosed = undefined;
    const value = whole.replaceAll('\\"', '"');
    this.setValue(value.includes('&') ? this.decode(value) : value);
    return close + 1;
  }

  private setKey(word: string): void {
    if (!/^[\p{L}_]/u.test(word)) throw new InputError(`Expected a key but found ${quoted(word)}.`);
    const lower = word.toLowerCase();
    this.key = NAMES.has(lower) && !this.item.has(lower) ? lower : word;
  }

  private takeKey(found: string): string {
    const { key } = this;
    if (key === undefined) throw new InputError(`Expected a key but found ${quoted(found)}.`);
    this.key = undefined;
    return key;
  }

  private setValue(value: string | number): void {
    const key = this.takeKey(String(value));
    if (this.open.length === 2 && !this.item.has(key)) this.item.set(key, value);
    if (this.open.length !== 1) return;
    if (key !== 'directed') return;
    const { builder } = this.reading;
    builder.directed = value === 1 || value === 'true';
    builder.isTwoWay = !builder.directed;
  }

  private begin(): void {
    const key = this.takeKey('[').toLowerCase();
    const depth = this.open.push({ key, line: this.reading.file.line });
    checkNesting(depth);
    if (depth === 1 && key === 'graph') {
      if (this.hasGraph) throw severalGraphs();
      // GML's edges have no direction unless it says so.
      this.hasGraph = this.reading.builder.isTwoWay = true;
    }
    if (depth === 2) this.item = new Map();
    else if ((key === 'node' || key === 'edge') && (depth === 1 || this.isInItem())) {
      const cause = depth === 1 ? 'outside the graph' : `before line ${this.open[1].line}'s "]"`;
      throw new InputError(`This ${key} begins ${cause}.`);
    }
  }

  private end(): void {
    if (this.key !== undefined) throw new InputError(`${quoted(this.key)} has no value.`);
    if (this.open.length === 0) throw new InputError('This "]" closes nothing.');
    const isItem = this.open.length === 2 && this.isInItem();
    const { key, line } = this.open.pop()!;
    if (!isItem) return;
    const { file } = this.reading;
    const current = file.line;
    file.line = line;
    if (key === 'node') this.addNode();
    else this.nodes.edge(this.takeEnd('source'), this.takeEnd('target'), this.item);
    file.line = current;
  }

  private isInItem(): boolean {
    return this.open[0].key === 'graph' && ['node', 'edge'].includes(this.open[1].key);
  }

  private addNode(): void {
    const id = this.take('id') ?? this.item.get('label')?.toString();
    const original = this.take(ORIGINAL_ID);
    if (id !== undefined && original !== undefined) this.originalIds.set(id, original);
    const label = this.take(ORIGINAL_LABEL);
    if (label !== undefined) this.item.set('label', label);
    this.nodes.node(original ?? id, this.item);
  }

  private takeEnd(key: string): string | undefined {
    const id = this.take(key);
    return id && (this.originalIds.get(id) ?? id);
  }

  private take(key: string): string | undefined {
    const value = this.item.get(key);
    this.item.delete(key);
    return value?.toString();
  }
}
