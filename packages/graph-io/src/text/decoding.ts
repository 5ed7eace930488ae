import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { InputError } from '@eigenshield/core';
import { quoted } from '@eigenshield/graphs';

/** Decodes the next chunk. Call it without one at the end. */
export type Decode = (bytes?: Buffer) => string;

const NOT_TEXT: readonly [signature: string, offset: number, advice: string][] = [
  ['d0cf11e0', 0, 'an old Excel workbook, or one with a password. Save it as .xlsx or CSV'],
  ['580a000000', 0, "R's RDS. Write the data with write.csv, or igraph's write_graph"],
  ['524458320a', 0, "R's RData. Write the data with write.csv, or igraph's write_graph"],
  ['524458330a', 0, "R's RData. Write the data with write.csv, or igraph's write_graph"],
  ['800495', 0, "a Python pickle. Write the data with to_csv, or networkx's write_graphml"],
  ['800595', 0, "a Python pickle. Write the data with to_csv, or networkx's write_graphml"],
  ['934e554d5059', 0, 'a NumPy array. Write it with numpy.savetxt'],
  ['4d41544c414220352e30', 0, 'a MATLAB file. Write the matrix with writematrix'],
  ['4d41544c414220372e33', 0, 'a MATLAB file. Write the matrix with writematrix'],
  ['894844460d0a', 0, 'HDF5. Export the table as CSV'],
  ['5041523115', 0, 'Parquet. Export the table as CSV'],
  ['4152524f573100', 0, 'Arrow or Feather. Export the table as CSV'],
  ['53514c69746520666f726d6174203300', 0, 'an SQLite database. Export the table as CSV'],
  ['24464c32', 0, 'an SPSS file. Export the table as CSV'],
  ['3c73746174615f6474613e', 0, 'a Stata file. Export the table as CSV'],
  ['255044462d', 0, 'a PDF document. Copy its table to a CSV file'],
  ['377abcaf271c', 0, 'a 7-Zip archive. Unpack it first'],
  ['526172211a07', 0, 'a RAR archive. Unpack it first'],
  ['314159265359', 4, 'packed with bzip2. Unpack it first'],
  ['fd377a585a', 0, 'packed with xz. Unpack it first'],
  ['28b52ffd', 0, 'packed with zstd. Unpack it first'],
  ['757374617200', 257, 'a tar archive. Unpack it first'],
  ['7573746172202000', 257, 'a tar archive. Unpack it first'],
  ['fffe0000', 0, 'UTF-32. Save it as UTF-8'],
  ['0000feff', 0, 'UTF-32. Save it as UTF-8'],
];

/**
 * Goes by a byte-order mark, then the user's choice, then the look of UTF-16, then an XML
 * declaration. `onGuess` is called if text with none of these turns out not to be UTF-8.
 */
export function decoderFor(head: Buffer, chosen: string | undefined, onGuess: () => void): Decode {
  const has = (hex: string, at = 0): boolean =>
    head.toString('hex', at, at + hex.length / 2) === hex;
  const binary = NOT_TEXT.find(([signature, offset]) => has(signature, offset));
  if (binary) throw new InputError(`This is ${binary[2]}.`);

  if (has('fffe')) return strictDecoder('utf-16le');
  if (has('feff')) return strictDecoder('utf-16be');
  if (has('efbbbf')) return forgivingDecoder(onGuess);
  if (chosen !== undefined) return strictDecoder(chosen);
  const zeros = (parity: number): number =>
    head.subarray(0, 1000).filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const many = Math.max(1, Math.min(head.length, 1000) / 10);
  if (zeros(1) > many + 4 * zeros(0)) return strictDecoder('utf-16le');
  if (zeros(0) > many + 4 * zeros(1)) return strictDecoder('utf-16be');

  const declared = /^\s*<\?xml[^>]*encoding=["']([^"']+)/.exec(
    head.toString('latin1', 0, 200),
  )?.[1];
  if (declared === undefined || /^(?:utf|(?:us-)?ascii)/i.test(declared)) {
    return forgivingDecoder(onGuess);
  }
  // Editors save as UTF-8 and leave the old declaration in place.
  const western = /^(?:iso-8859-1|latin-?1|windows-1252|cp1252)$/i.test(declared);
  return western ? forgivingDecoder(() => {}) : strictDecoder(declared);
}

function strictDecoder(encoding: string): Decode {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `Unknown encoding ${quoted(encoding)}. Names look like windows-1251, shift_jis or gbk.`,
    );
  }
  return (bytes) => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new InputError(`The text is cut short, or is not ${decoder.encoding}.`);
    }
  };
}

const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** UTF-8, with each byte that does not fit read as Windows-1252. Files do mix the two. */
function forgivingDecoder(onGuess: () => void): Decode {
  let held: Buffer = Buffer.alloc(0);
  let western: string | undefined;
  const mend = (sequence: string): string => {
    const bytes = Buffer.from(sequence, 'latin1');
    if (isUtf8(bytes)) return bytes.toString();
    // Without `stream`, Node 20 takes Windows-1252 for Latin-1.
    western ??= new TextDecoder('windows-1252').decode(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
      { stream: true },
    );
    return Array.from(bytes, (byte) => western![byte]).join('');
  };

  return (chunk) => {
    const joined = chunk ? Buffer.concat([held, chunk]) : held;
    // The last character may go on in the next chunk.
    const tail = joined.subarray(-3);
    const lead = chunk ? tail.findLastIndex((byte) => byte >= 0xc0) : -1;
    const end = lead < 0 ? joined.length : joined.length - tail.length + lead;
    const bytes = joined.subarray(0, end);
    held = joined.subarray(end);
    if (isUtf8(bytes)) return bytes.toString();
    onGuess();
    return bytes.toString('latin1').replaceAll(UTF8_OR_STRAY, mend);
  };
}
