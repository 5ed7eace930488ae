import { InputError } from '@eigenshield/core';
import { counted } from './wording.js';

/** Far above real use. docs/formats.md lists them. */
export const LIMITS = {
  nodes: 16_000_000,
  /** As given, before duplicates are merged. */
  edges: 200_000_000,
  /** Different node attributes. */
  attributes: 10_000,
  /** Of any file, after decompression. */
  bytes: 8 * 2 ** 30,
  /** How many times larger gzipped data may grow, once past `inflationAllowance` bytes. */
  inflation: 200,
  inflationAllowance: 2 ** 26,
  /** Of one line of text, or of one XML tag or text. */
  lineCharacters: 2 ** 24,
  nesting: 200,
  /** A JSON file is held in memory whole. */
  jsonCharacters: 2 ** 28,
  jsonValues: 16_000_000,
} as const;

export function checkLimit(count: number, limit: number, noun: string, where = ''): void {
  if (count <= limit) return;
  throw new InputError(`More than the limit of ${counted(limit, noun)}${where}.`);
}

export function checkNesting(depth: number): void {
  checkLimit(depth, LIMITS.nesting, 'level', ' of nesting');
}
