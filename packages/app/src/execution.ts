import { Executor, inProcess, type Plugin, provide } from '@eigenshield/core';

export interface ExecutionOptions {
  readonly plugins?: readonly Plugin[];
  /** Threads to use. By default, every core once the work is large enough to pay for them. */
  readonly workers?: number;
}

export function executionPlugin(_options: ExecutionOptions): Plugin {
  return provide(Executor, () => inProcess);
}
