import type { GraphResult } from '@eigenshield/results';
import type { GraphEntry, Named } from './design.js';
import type { SolverRuns } from './summary.js';

/**
 * The notes of the runs on one graph, each once, after the runs that it is true of: all those on the
 * graph, all those of a solver, or those with certain seeds.
 */
export function notesOn(
  { name, graph }: Named<GraphEntry>,
  entries: readonly SolverRuns[],
): string[] {
  const all = entries.flatMap(({ results }) => results);
  const notes = entries.flatMap(({ contender, results }) =>
    results
      .flatMap((result) => result.notes)
      .filter((note, at, others) => others.indexOf(note) === at && !graph.notes.includes(note))
      .map((note) => {
        const hasNote = (result: GraphResult): boolean => result.notes.includes(note);
        if (all.every(hasNote)) return `On ${name}: ${note}`;
        if (results.every(hasNote)) return `${contender.name} on ${name}: ${note}`;
        const seeds = results.filter(hasNote).map(({ settings }) => settings.seed);
        const which = `${seeds.length === 1 ? 'seed' : 'seeds'} ${seeds.join(', ')}`;
        return `${contender.name} on ${name}, ${which}: ${note}`;
      }),
  );
  return [...new Set(notes)];
}
