import { InputError, suggest } from '@eigenshield/core';
import { toNumber } from '../numbers.js';
import { counted, printable, quoted } from '../wording.js';
import { type Attributes, lookUp } from './attributed.js';
import type { GraphBuilder } from './graph-builder.js';

/** What tools and people call an edge's weight. */
export const WEIGHT_NAME = /^(?:(?:edge.?)?weights?|value|w|count|strength|duration)$/i;

/** Takes the weight that the user named from each edge's attributes. */
export class EdgeWeights {
  private readonly seen = new Set<string>();
  private ignored?: string;
  private zeros = 0;
  private found = 0;
  private missing = 0;

  constructor(private readonly name: string | undefined) {}

  of(attributes: Attributes): number | undefined {
    if (this.name === undefined) {
      this.ignored ??= [...attributes.keys()].find(
        (key) => WEIGHT_NAME.test(key) && toNumber(attributes.get(key)) !== 1,
      );
      if (this.ignored !== undefined && toNumber(attributes.get(this.ignored)) === 0) this.zeros++;
      return undefined;
    }
    const value = lookUp(attributes, this.name) ?? '';
    if (value === '') {
      if (this.seen.size < 100) for (const name of attributes.keys()) this.seen.add(name);
      this.missing++;
      return 1;
    }
    this.found++;
    return weightIn(value);
  }

  /** Call after the last edge. */
  report(builder: GraphBuilder): void {
    const { name, found, missing, seen, ignored } = this;
    if (ignored !== undefined) builder.remarks.add(ignoredWeights(ignored));
    builder.unweightedZeros += this.zeros;
    if (name === undefined || missing === 0) return;
    if (found === 0) {
      seen.delete(name);
      const hint = seen.size > 0 ? printable(suggest(name, seen)) : 'They have no others.';
      throw new InputError(`No edge has the attribute ${quoted(name)} for --weights. ${hint}`);
    }
    builder.missingWeights = missing;
    builder.remarks.add(`gave weight 1 to ${counted(missing, 'edge')} without ${quoted(name)}`);
  }
}

/** For formats whose edges have one value with no name. Gives the weight to use for a value. */
export function unnamedWeights(
  builder: GraphBuilder,
  name: string | undefined,
): (value: number) => number | undefined {
  if (name !== undefined && !WEIGHT_NAME.test(name)) {
    throw new InputError(`This format's weights have no name: use --weights weight.`);
  }
  const remark = ignoredWeights('weight');
  return (value) => {
    if (name !== undefined) return value;
    if (value !== 1) builder.remarks.add(remark);
    if (value === 0) builder.unweightedZeros++;
    return undefined;
  };
}

/** A weight from a format that has no thousands separators, so that a comma is a decimal one. */
export function weightIn(value: unknown): number {
  const weight = toNumber(typeof value === 'string' ? value.replace(',', '.') : value);
  if (Number.isNaN(weight)) throw new InputError(`The weight ${quoted(value)} is not a number.`);
  return weight;
}

export function ignoredWeights(name: string): string {
  return `ignored the weights (--weights ${/^\w+$/.test(name) ? name : quoted(name)} uses them)`;
}
