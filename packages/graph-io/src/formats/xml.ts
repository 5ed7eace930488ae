import { InputError } from '@eigenshield/core';
import {
  type AttributeValue,
  checkLimit,
  exactValue,
  isNumber,
  printable,
  quoted,
} from '@eigenshield/graphs';
import { checkNesting, LIMITS } from '../limits.js';
import type { TextFile } from '../text/text-file.js';

export interface XmlElement {
  /** In lower case, without a namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: XmlElement;
  readonly line: number;
  /** The element's own text, complete once it closes. */
  text: string;
  /** What the reader has gathered for it from the elements within. */
  values?: Map<string, AttributeValue>;
}

interface XmlHandlers {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

/** Streams a document's elements. Entities that it declares are neither fetched nor expanded. */
export async function readXml(file: TextFile, root: string, handlers: XmlHandlers): Promise<void> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let [depth, sinceTag] = [0, 0];
  // An XML declaration must come first, but pasted files have empty lines above it.
  const lead = /^\s*/.exec(file.head)![0];
  const linesAbove = lead.split('\n').length - 1;
  const line = (): number => parser.line + linesAbove;

  parser.on('error', ({ message }) => {
    file.line = line();
    const cause = printable(message.replace(/^\d+:\d+: /, '').slice(0, 100)).replace(/\.$/, '');
    const hint = cause.startsWith('unclosed tag') ? ' The file may be cut short.' : '';
    throw new InputError(`Not valid XML: ${cause}.${hint}`);
  });
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1).toLowerCase();
    [file.line, sinceTag] = [line(), 0];
    if (!current && name !== root) {
      throw new InputError(`Expected <${root}> but found the element ${quoted(tag.name)}.`);
    }
    checkNesting(++depth);
    current = { name, attributes: tag.attributes, parent: current, line: file.line, text: '' };
    handlers.open(current);
  });
  parser.on('closetag', () => {
    [file.line, sinceTag] = [current!.line, 0];
    handlers.close(current!);
    current = current!.parent;
    depth--;
  });
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (text) => {
      if (current && (current.text !== '' || text.trim() !== '')) current.text += text;
    });
  }

  const escape = ampersandEscaper();
  let unread = lead.length;
  for await (const block of file.blocks) {
    checkLimit(sinceTag, LIMITS.lineCharacters, 'character', ' between tags');
    sinceTag += block.length;
    parser.write(escape(block.slice(unread)));
    unread = Math.max(0, unread - block.length);
    file.line = line();
  }
  parser.close();
}

/** Scripts that write XML by hand leave the & of "R&D" bare. */
function ampersandEscaper(): (block: string) => string {
  let isLiteral = false;
  return (block) =>
    block.replaceAll(/<!\[CDATA\[|\]\]>|&(?![#\w.-]{1,50};)/g, (mark) => {
      if (mark === '&') return isLiteral ? mark : '&amp;';
      isLiteral = mark !== ']]>';
      return mark;
    });
}

/** An attribute as GraphML and GEXF declare it. */
export interface Declaration {
  readonly name: string;
  readonly type?: string;
  fallback?: string;
}

export function typedValue(text: string, { type = 'string' }: Declaration): AttributeValue {
  if (type === 'boolean') return /^\s*(?:true|1)\s*$/i.test(text);
  if (/^(?:int|integer|long|short)$/.test(type)) return exactValue(text);
  return /^(?:float|double)$/.test(type) && isNumber(text) ? +text : text;
}

/** The attributes that a file declares for its nodes, or for its edges. */
export class Declarations {
  private readonly byKey = new Map<string, Declaration>();
  /** Kept apart, so that an element costs nothing for each declaration without a default. */
  private defaults?: Map<string, AttributeValue>;

  add(key: string, declaration: Declaration): void {
    this.byKey.set(key, declaration);
    this.defaults = undefined;
  }

  /** A key that was never declared is its own name. */
  get(key: string): Declaration {
    return this.byKey.get(key) ?? { name: key };
  }

  /** An element's values, with the declared defaults for those it lacks. */
  valuesOf({ values = new Map() }: XmlElement): Map<string, AttributeValue> {
    this.defaults ??= new Map(
      [...this.byKey.values()].flatMap((declared) =>
        declared.fallback === undefined
          ? []
          : [[declared.name, typedValue(declared.fallback, declared)] as const],
      ),
    );
    for (const [name, value] of this.defaults) if (!values.has(name)) values.set(name, value);
    return values;
  }
}

/** The node or edge that an element belongs to. */
export function ownerOf({ parent }: XmlElement): XmlElement | undefined {
  if (!parent || parent.name === 'graph') return undefined;
  return parent.name === 'node' || parent.name === 'edge' ? parent : ownerOf(parent);
}
