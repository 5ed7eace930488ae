import { ok } from 'node:assert/strict';
import type { Run } from '@eigenshield/core';

/** One rule of a contract. Hand `name` and `run` to any test runner; `run` rejects on a breach. */
export interface Check {
  readonly name: string;
  readonly run: () => Promise<void>;
}

export function toChecks(checks: Record<string, () => void | Promise<void>>): Check[] {
  return Object.entries(checks).map(([name, run]) => ({ name, run: async () => run() }));
}

const WORK_BEFORE_ABORT_MS = 150;
const LONGEST_STALL_MS = 1000;

/**
 * Aborts a run soon after it starts, and requires that it never held the thread for long. Stalls
 * are measured in processor time, so a busy machine fails nobody.
 */
export async function requireStoppable(start: (signal: AbortSignal) => Run): Promise<void> {
  const controller = new AbortController();
  const started = processorMs();
  let [last, longest] = [started, 0];
  const look = (): void => {
    const now = processorMs();
    [last, longest] = [now, Math.max(longest, now - last)];
  };
  const watch = setInterval(look, 5);
  const timer = setTimeout(() => controller.abort(), WORK_BEFORE_ABORT_MS);
  try {
    await start(controller.signal).result;
    look();
  } finally {
    clearInterval(watch);
    clearTimeout(timer);
  }
  ok(
    longest < LONGEST_STALL_MS,
    `It worked for ${Math.round(longest)} ms without a pause. Put a bare yield in long loops.`,
  );
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
