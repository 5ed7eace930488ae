import { InputError } from '@eigenshield/core';
import { counted } from './wording.js';

/** Far above real use. docs/formats.md lists them. */
export const SIZE_LIMITS = {
  nodes: 16_000_000,
  /** As given, before duplicates are merged. */
  edges: 200_000_000,
  /** Different node attributes. */
  attributes: 10_000,
} as const;

export function checkLimit(count: number, limit: number, noun: string, where = ''): void {
  if (count <= limit) return;
  throw new InputError(`More than the limit of ${counted(limit, noun)}${where}.`);
}
