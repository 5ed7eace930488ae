type ArrayKind = new (buffer: ArrayBuffer, address: number, length: number) => ArrayBufferView;

/** The kind and length of each array in a module's memory, by name. */
export type Layout = Record<string, readonly [ArrayKind & { BYTES_PER_ELEMENT: number }, number]>;

export type ArraysOf<L extends Layout> = { readonly [Name in keyof L]: InstanceType<L[Name][0]> };

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  validate(binary: Uint8Array): boolean;
  Module: new (binary: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (
    module: object,
    imports: object,
  ) => { exports: Record<string, { value: number } | undefined> };
};

type ErrorClass = new (message: string) => Error;

const PAGE_BYTES = 65_536;
const MOST_BYTES = 2 ** 32;
const CACHE_LINE = 64;

const compiled = new Map<string, object>();

/**
 * Starts a module, given in base64, on a fresh memory that holds these arrays. A global that has an
 * array's name gets its address, or 0 if it is empty. Pages that nothing touches take no real memory.
 * If this machine cannot run it, a `Refusal` is thrown that says what to do.
 */
export function instantiate<L extends Layout>(
  binary: string,
  layout: L,
  Refusal: ErrorClass,
): { exports: unknown; arrays: ArraysOf<L> } {
  const addresses = new Map<string, number>();
  let bytes = CACHE_LINE;
  for (const [name, [Kind, length]] of Object.entries(layout)) {
    addresses.set(name, length > 0 ? bytes : 0);
    bytes += CACHE_LINE * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / CACHE_LINE);
  }
  const module = compiled.get(binary) ?? compile(binary, Refusal);
  compiled.set(binary, module);
  const memory = allocate(bytes, Refusal);
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const arrays = Object.entries(layout).map(([name, [Kind, length]]) => {
    const [global, address] = [exports[name], addresses.get(name)!];
    if (global) global.value = address;
    return [name, new Kind(memory.buffer, address, length)];
  });
  return { exports, arrays: Object.fromEntries(arrays) as ArraysOf<L> };
}

function compile(binary: string, Refusal: ErrorClass): object {
  if (typeof WebAssembly === 'undefined') {
    throw new Refusal(
      'Eigenshield needs WebAssembly, which is switched off here. In Node, run without --jitless.',
    );
  }
  const code = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
  // SIMD is the one feature of these modules that depends on the processor.
  if (!WebAssembly.validate(code)) {
    throw new Refusal(
      'Eigenshield needs a processor with SIMD instructions (on x86, SSE4.1), and this one has none for WebAssembly. ' +
        "In a virtual machine, choose the host's processor type (in QEMU, -cpu host). Otherwise use a newer computer.",
    );
  }
  return new WebAssembly.Module(code);
}

function allocate(bytes: number, Refusal: ErrorClass): { buffer: ArrayBuffer } {
  if (bytes > MOST_BYTES) {
    throw new Refusal('The graph is too large for the eigen kernel, which has 4 GiB.');
  }
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    throw new Refusal(
      'The eigen kernel could not get memory. Under ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler.',
    );
  }
}
