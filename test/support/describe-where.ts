import { describe } from 'vitest';
import { describeSkipped } from './shared.js';

/** A suite that needs a program which a machine may lack. Without it, the suite skips for `reason`. */
export function describeWhere(isPresent: boolean, name: string, reason: string, suite: () => void) {
  if (isPresent) describe(name, suite);
  else describeSkipped(name, reason);
}
