import { InputError } from '@eigenshield/core';
import { LOOPS_BINARY } from './loops-binary.js';

/** A byte address in a workspace. */
export type Address = number;

/** The functions that assembly/loops.ts exports, and that it documents. */
export interface Loops {
  beginSearch(): void;
  search(nodeCount: number, work: number): number;
  assignRows(start: number, end: number, rowCount: number): void;
  fillRows(size: number, from: number, to: number): void;
  multiply(
    previous: Address,
    current: Address,
    next: Address,
    scale: number,
    carry: number,
    from: number,
    to: number,
  ): number;
  addScaled(target: Address, source: Address, scale: number, from: number, to: number): number;
  dot(a: Address, b: Address, from: number, to: number): number;
}

type Exports = Loops & Record<string, { value: Address } | undefined>;

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Exports };
};

const PAGE_BYTES = 65_536;

let compiled: object | undefined;

/** The loops over a fresh memory, told the address of each array that they know by name. */
export function startLoops(
  bytes: number,
  addresses: ReadonlyMap<string, Address>,
): { loops: Loops; buffer: ArrayBuffer } {
  const memory = allocate(Math.ceil(bytes / PAGE_BYTES));
  compiled ??= new WebAssembly.Module(Buffer.from(LOOPS_BINARY, 'base64'));
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  for (const [name, address] of addresses) {
    const global = exports[name];
    if (global) global.value = address;
  }
  return { loops: exports, buffer: memory.buffer };
}

function allocate(pages: number): { buffer: ArrayBuffer } {
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    throw new InputError(
      'The eigen kernel could not get memory. Under ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler.',
    );
  }
}
