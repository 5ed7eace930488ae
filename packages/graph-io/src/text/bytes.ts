import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { addAbortSignal, pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '@eigenshield/core';
import { checkLimit } from '@eigenshield/graphs';
import { checkInflation, LIMITS } from '../limits.js';

export interface ByteOptions {
  readonly signal?: AbortSignal;
  /** Told how many bytes have been read, and of how many where that is known. */
  readonly onProgress?: (progress: { readonly done: number; readonly total?: number }) => void;
}

const CHUNK_BYTES = 1 << 17;

/** The bytes of a file, or of standard input for `-`, unpacked if they are gzipped. */
export async function* readBytes(path: string, options: ByteOptions): AsyncGenerator<Buffer> {
  const total = path === '-' ? undefined : (await stat(path)).size || undefined;
  checkLimit(total ?? 0, LIMITS.bytes, 'byte');
  let done = 0;
  async function* stored(): AsyncGenerator<Buffer> {
    const stream =
      path === '-' ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
    if (options.signal) addAbortSignal(options.signal, stream);
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      done += chunk.length;
      options.onProgress?.({ done, total });
      yield chunk;
    }
  }

  yield* withoutGzip(stored(), () => done);
}

/** Unpacks the bytes if they are gzipped. `packedBytes` tells how much of the file they came from. */
export async function* withoutGzip(
  bytes: AsyncGenerator<Buffer>,
  packedBytes: () => number,
): AsyncGenerator<Buffer> {
  const { head, all } = await peek(bytes, 2);
  const start = Buffer.concat(head);
  const gzipped = start[0] === 0x1f && start[1] === 0x8b;
  let size = 0;
  for await (const chunk of gzipped ? gunzip(all) : all) {
    checkInflation((size += chunk.length), packedBytes());
    yield chunk;
  }
}

async function* gunzip(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const source = Readable.from(packed, { objectMode: false });
  try {
    // Errors arrive through the iteration, so the callback has nothing to do.
    yield* pipeline(source, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new InputError(`The gzipped data is cut short or damaged (${message}).`);
  }
}

/** The first chunks of a stream, up to a total length, and the whole stream from its start. */
export async function peek<T extends { length: number }>(
  chunks: AsyncGenerator<T>,
  length: number,
): Promise<{ head: T[]; ended: boolean; all: AsyncGenerator<T> }> {
  const head: T[] = [];
  let ended = false;
  for (let held = 0; held < length && !ended;) {
    const next = await chunks.next();
    if (next.done) ended = true;
    else held += head[head.push(next.value) - 1].length;
  }
  async function* all(): AsyncGenerator<T> {
    yield* head;
    yield* chunks;
  }
  return { head, ended, all: all() };
}
