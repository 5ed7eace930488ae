import { InputError } from '@eigenshield/core';
import { checkLimit, counted, SIZE_LIMITS } from '@eigenshield/graphs';

/** Far above real use. docs/formats.md lists them. */
export const LIMITS = {
  ...SIZE_LIMITS,
  /** Of any file, after decompression. */
  bytes: 8 * 2 ** 30,
  /** How many times larger packed data may grow, once past `inflationAllowance` bytes. */
  inflation: 200,
  inflationAllowance: 2 ** 26,
  /** Of one line of text, or of one XML tag or text. */
  lineCharacters: 2 ** 24,
  nesting: 200,
  /** A JSON file is held in memory whole. */
  jsonCharacters: 2 ** 28,
  jsonValues: 16_000_000,
  /** A zip archive, and the XML of a workbook, are held in memory whole too. */
  zipBytes: 2 ** 30,
  zipMembers: 10_000,
  workbookBytes: 2 ** 28,
  /** What parsing a workbook may take: this much, and more for each byte of its XML. */
  workbookReader: {
    bytes: { allowance: 2 ** 29, perByte: 20 },
    seconds: { allowance: 10, perByte: 4 / 2 ** 20 },
    /** XML counts up to this many times the size of the file. */
    usualInflation: 30,
  },
  /** What a text may imply without spelling it out: this many, and more for each character. */
  implied: {
    node: { allowance: 1_000_000, perCharacter: 1 },
    edge: { allowance: 1_000_000, perCharacter: 1 },
    'attribute value': { allowance: 10_000_000, perCharacter: 10 },
  },
} as const;

export function checkInflation(unpackedBytes: number, packedBytes: number): void {
  checkLimit(unpackedBytes, LIMITS.bytes, 'byte');
  if (unpackedBytes <= Math.max(LIMITS.inflationAllowance, LIMITS.inflation * packedBytes)) return;
  throw new InputError(
    `The packed data grows more than ${LIMITS.inflation} times, the limit. ` +
      'If that is as it should be, unpack it first.',
  );
}

/** Keeps time and memory in proportion to a file, whatever sizes or defaults it declares. */
export function checkImplied(
  count: number,
  noun: keyof typeof LIMITS.implied,
  characters: number,
  advice: string,
): void {
  const { allowance, perCharacter } = LIMITS.implied[noun];
  const limit = allowance + perCharacter * characters;
  if (count <= limit) return;
  throw new InputError(
    `This makes ${counted(count, noun)} of ${counted(characters, 'character')}, ` +
      `for which the limit is ${limit.toLocaleString('en')}. ${advice}`,
  );
}

export function checkNesting(depth: number): void {
  checkLimit(depth, LIMITS.nesting, 'level', ' of nesting');
}
