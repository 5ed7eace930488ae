/** Far above real use. docs/formats.md lists them. */
export const LIMITS = {
  nodes: 16_000_000,
  /** As given, before duplicates are merged. */
  edges: 200_000_000,
  /** Of any file, after decompression. */
  bytes: 8 * 2 ** 30,
  /** Of a JSON file, which is parsed whole. */
  jsonCharacters: 2 ** 28,
  /** Of one line of a table, one quoted text or one XML tag. */
  lineCharacters: 2 ** 24,
  /** How many times larger gzipped data may grow, once past `inflationAllowance` bytes. */
  inflation: 200,
  inflationAllowance: 2 ** 25,
  nesting: 200,
  /** Different node attributes. */
  attributes: 10_000,
} as const;
