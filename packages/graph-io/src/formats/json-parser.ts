import { InputError, perform, type Work } from '@eigenshield/core';
import { checkLimit, isNumber, normalised, quoted } from '@eigenshield/graphs';
import type { JSONScanner } from 'jsonc-parser';
import { checkNesting, LIMITS } from '../limits.js';
import type { TextFile } from '../text/text-file.js';

export type Json = string | number | boolean | null | Json[] | JsonObject;

export class JsonObject extends Map<string, Json> {
  constructor(readonly line: number) {
    super();
  }
}

const WORDS = new Map<string, Json>([
  ['true', true],
  ['false', false],
  ['null', null],
  // Python writes these.
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

/**
 * Unlike `JSON.parse`, it can be stopped, knows each object's line, and keeps the digits of ids
 * too long for a number. It allows comments and trailing commas.
 */
export async function parseJson(file: TextFile, signal?: AbortSignal): Promise<Json> {
  const { createScanner } = await import('jsonc-parser');
  let text = '';
  for await (const block of file.blocks) {
    checkLimit((text += block).length, LIMITS.jsonCharacters, 'character', ' of JSON');
  }
  return perform(new JsonParser(file, text, createScanner(text, true)).document(), signal);
}

class JsonParser {
  /** The current token as it is written, or '' at the end. */
  private token = '';
  private values = 0;

  constructor(
    private readonly file: TextFile,
    private readonly text: string,
    private readonly scanner: JSONScanner,
  ) {}

  *document(): Work<Json> {
    this.advance();
    const value = yield* this.value(1);
    if (this.token !== '') throw this.unexpected('the end of the file');
    return value;
  }

  private *value(depth: number): Work<Json> {
    checkLimit(++this.values, LIMITS.jsonValues, 'JSON value');
    if (this.values % 4096 === 0) yield;
    if (this.token !== '[' && this.token !== '{') return this.scalar();
    checkNesting(depth);
    const close = this.token === '[' ? ']' : '}';
    const container = close === ']' ? ([] as Json[]) : new JsonObject(this.file.line);
    this.advance();
    while (!this.accept(close)) {
      if (Array.isArray(container)) container.push(yield* this.value(depth + 1));
      else container.set(this.key(), yield* this.value(depth + 1));
      if (!this.accept(',') && (this.token as string) !== close) {
        throw this.unexpected(`"," or "${close}"`);
      }
    }
    return container;
  }

  private key(): string {
    if (this.token[0] !== '"') throw this.unexpected('a name in double quotation marks');
    const key = this.scalar() as string;
    if (!this.accept(':')) throw this.unexpected('":"');
    return key;
  }

  private scalar(): Json {
    // The scanner takes -Infinity for two tokens.
    if (this.accept('-')) {
      if (this.accept('Infinity')) return -Infinity;
      throw this.unexpected('a number');
    }
    const { token, scanner } = this;
    let value = WORDS.get(token);
    if (token[0] === '"') {
      if (scanner.getTokenError()) throw new InputError('Not valid JSON: a broken text.');
      value = normalised(scanner.getTokenValue());
    } else if (isNumber(token)) value = /^-?\d{16,}$/.test(token) ? token : Number(token);
    if (value === undefined) throw this.unexpected('a value');
    this.advance();
    return value;
  }

  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private advance(): void {
    const { scanner } = this;
    scanner.scan();
    this.token = this.text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (this.token !== '') this.file.line = scanner.getTokenStartLine() + 1;
  }

  private unexpected(wanted: string): InputError {
    const found = this.token === '' ? 'the file ends' : `found ${quoted(this.token)}`;
    return new InputError(`Not valid JSON: expected ${wanted} but ${found}.`);
  }
}
