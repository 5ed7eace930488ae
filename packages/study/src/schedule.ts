import type { GraphResult } from '@eigenshield/results';
import type { Contender, GraphEntry, Named } from './design.js';

/** One run of one solver on one graph. */
export interface Trial {
  readonly entry: Named<GraphEntry>;
  readonly contender: Contender;
  /** Which of the solver's runs it is, from 0. */
  readonly round: number;
  /** The trials whose fronts it starts from. */
  readonly sources: readonly Trial[];
  /** Set when it has run to its end. */
  result?: GraphResult;
}

/**
 * Round by round, so that a stopped study has treated the solvers alike, and large graphs first
 * within a round. Every trial comes after its sources.
 */
export function planTrials(
  graphs: readonly Named<GraphEntry>[],
  solvers: readonly Contender[],
): Trial[] {
  const trials = graphs.flatMap((entry) => {
    const bySolver = new Map<string, Trial[]>();
    for (const contender of solvers) {
      const origins = (contender.from ?? []).map((name) => bySolver.get(name) ?? []);
      const own = Array.from({ length: contender.runs }, (_, round): Trial => {
        const sources = origins.map((origin) => origin[round % origin.length]);
        return { entry, contender, round, sources };
      });
      bySolver.set(contender.name, own);
    }
    return [...bySolver.values()].flat();
  });
  return trials.sort(
    (a, b) => a.round - b.round || b.entry.graph.edgeCount - a.entry.graph.edgeCount,
  );
}

/**
 * Runs the trials, each when its sources have ended, and starts no more once the signal aborts.
 * `concurrency` is asked anew each time, because a queue's workers come and go. `run` must not
 * reject.
 */
export async function runTrials(
  trials: readonly Trial[],
  run: (trial: Trial) => Promise<void>,
  concurrency: () => number,
  signal: AbortSignal,
): Promise<void> {
  const waiting = [...trials];
  const running = new Set<Promise<unknown>>();
  while (waiting.length > 0 && !signal.aborted) {
    const next = waiting.findIndex(({ sources }) => sources.every(({ result }) => result));
    if (next >= 0 && running.size < Math.max(1, concurrency())) {
      const [trial] = waiting.splice(next, 1);
      const task: Promise<unknown> = run(trial).then(() => running.delete(task));
      running.add(task);
    } else if (running.size > 0) await Promise.race(running);
    else break;
  }
  await Promise.all(running);
}
