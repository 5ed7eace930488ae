import { crc32 } from 'node:zlib';
import { InputError } from '@eigenshield/core';
import { checkLimit, listed, printable, quoted } from '@eigenshield/graphs';
import type { Entry, ZipFile } from 'yauzl';
import { LIMITS } from '../limits.js';

/** A file in a zip archive. */
export interface Member {
  readonly name: string;
  /** Unpacked, as the archive declares it. Reading fails rather than give more. */
  readonly size: number;
  bytes(): AsyncGenerator<Buffer>;
}

export function isZip(start: Buffer): boolean {
  return ['504b0304', '504b0506'].includes(start.toString('hex', 0, 4));
}

/** The files of an archive, without its folders. Nothing is written to disk. */
export async function membersOf(archive: Buffer, signal?: AbortSignal): Promise<Member[]> {
  const { fromBufferPromise } = await import('yauzl');
  const members: Member[] = [];
  try {
    const zip = await fromBufferPromise(archive);
    checkLimit(zip.entryCount, LIMITS.zipMembers, 'file', ' in a zip archive');
    for await (const entry of zip.eachEntry()) {
      signal?.throwIfAborted();
      const { fileName: name, uncompressedSize: size } = entry;
      if (!name.endsWith('/')) members.push({ name, size, bytes: () => unzip(zip, entry) });
    }
  } catch (error) {
    throw damaged(error);
  }
  return members;
}

async function* unzip(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  if (!entry.canDecodeFileData()) {
    const cause = entry.isEncrypted() ? 'has a password' : 'is packed by an unusual method';
    throw new InputError(`${quoted(entry.fileName)} ${cause}. Unpack it first.`);
  }
  try {
    let checksum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error('wrong checksum');
  } catch (error) {
    throw damaged(error);
  }
}

function damaged(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = printable((error as Error).message.split('. ')[0].slice(0, 100));
  return new InputError(
    `This is a zip archive or a workbook, but cut short or damaged (${cause}).`,
  );
}

/** What operating systems and authors put beside the data. */
const NOT_DATA =
  /(?:^|\/)(?:__MACOSX\/|\.|(?:read.?me|licen[cs]e|copying|citation)[^/]*$|Thumbs\.db$)|\.(?:md|html?|pdf|docx?|png|jpe?g|bib)$/i;
const GRAPH_FILE = /\.(?:gml|graphml|gexf|net|paj|mtx|edges|edgelist|adjlist|sif|dot|gv|dl)$/i;

/** The one member that holds data. */
export function dataMember(members: readonly Member[]): Member {
  const files = members.filter(({ name }) => !NOT_DATA.test(name));
  // karate.txt, beside karate.gml, describes it.
  const descriptions = new Set(
    files.flatMap(({ name }) => (GRAPH_FILE.test(name) ? name.replace(GRAPH_FILE, '.txt') : [])),
  );
  const data = files.filter(({ name }) => !descriptions.has(name));
  if (data.length === 1) return data[0];
  if (data.length === 0) throw new InputError('This zip archive holds no data file.');
  throw new InputError(
    `This zip archive holds several files: ${listed(data.map(({ name }) => name))}. ` +
      'Unpack it, and name the one to read.',
  );
}
