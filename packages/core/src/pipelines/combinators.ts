import { sum } from '@eigenshield/common';
import { z } from 'zod';
import { specOf, toSpec } from '../plugins/spec.js';
import { defineSolver, type Solver, type Stage } from '../solver/solver.js';

export interface StageShares {
  /** Each stage's weight in dividing the time and the evaluations; equal by default. */
  readonly shares?: readonly number[];
}

const stageList = z
  .strictObject({
    stages: z.array(specOf('solver')).min(1).describe('The solvers to run.'),
    shares: z
      .array(z.number().positive())
      .optional()
      .describe("Each stage's weight in dividing the limits."),
  })
  .refine(({ stages, shares }) => !shares || shares.length === stages.length, {
    path: ['shares'],
    message: 'give one share for each stage',
  });

const chainSolver = defineSolver({
  name: 'chain',
  summary: 'Runs solvers in turn, each seeded with the best plans so far.',
  options: stageList,
  *search({ run, front }, { stages, shares = stages.map(() => 1) }) {
    for (const [index, solver] of stages.entries()) {
      // A share of what is left, so that what one stage does not use goes to the next.
      const share = shares[index] / sum(shares.slice(index));
      yield* run([{ solver, seeds: front(), share }]);
    }
  },
});

const unionSolver = defineSolver({
  name: 'union',
  summary: 'Runs solvers side by side and merges their fronts.',
  options: stageList,
  *search({ run, seeds }, { stages, shares = stages.map(() => 1) }) {
    yield* run(stages.map((solver, at) => ({ solver, seeds, share: shares[at] / sum(shares) })));
  },
});

const repeatSolver = defineSolver({
  name: 'repeat',
  summary: 'Runs one solver over several seeds or option values, and merges the fronts.',
  options: z
    .strictObject({
      solver: specOf('solver').describe('The solver to repeat.'),
      times: z.int().min(1).max(10_000).default(1).describe('Runs, each with its own seed.'),
      over: z
        .record(z.string(), z.array(z.unknown()).min(1))
        .default({})
        .describe('Values to try for each option, in every combination.'),
    })
    .transform(({ solver, times, over }) => ({
      times,
      // Parsed as specs, so that every combination is checked before any work starts.
      variants: variantsOf(solver, over).map((stage) => ({
        ...stage,
        solver: specOf('solver').parse(stage.solver),
      })),
    })),
  *search({ run, seeds }, { variants, times }) {
    yield* run(variants.flatMap((stage) => Array<Stage>(times).fill({ ...stage, seeds })));
  },
});

export const combinators = [chainSolver, unionSolver, repeatSolver];

/** Runs solvers in turn, each seeded with the best plans so far. */
export function chain(...stages: Solver[] | [...Solver[], StageShares]): Solver {
  return chainSolver(splitSharing(stages));
}

/** Runs solvers side by side and merges their fronts. */
export function union(...stages: Solver[] | [...Solver[], StageShares]): Solver {
  return unionSolver(splitSharing(stages));
}

/** Runs a solver several `times`, or `over` lists of option values, and merges the fronts. */
export function repeat(
  solver: Solver,
  options: { times?: number; over?: Record<string, unknown[]> },
): Solver {
  return repeatSolver({ solver: toSpec(solver), ...options });
}

function splitSharing(parts: readonly (Solver | StageShares)[]): z.input<typeof stageList> {
  const last = parts.at(-1);
  if (typeof last !== 'object' || 'name' in last) return { stages: parts as Solver[] };
  return { stages: parts.slice(0, -1) as Solver[], ...(last as { shares?: number[] }) };
}

function variantsOf(solver: Solver, over: Record<string, unknown[]>): Stage[] {
  let variants = [{ solver, name: solver.name }];
  for (const [option, values] of Object.entries(over)) {
    variants = variants.flatMap(({ solver: { options }, name }) =>
      values.map((value) => ({
        solver: { name: solver.name, options: { ...options, [option]: value } },
        name: `${name} ${option}=${JSON.stringify(value).replaceAll(/["/]/g, '')}`,
      })),
    );
  }
  return variants;
}
