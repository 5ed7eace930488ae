import { thinned } from '@eigenshield/common';
import { defineSolver, quantityOf, specOf, z } from '@eigenshield/core';
import { qp, qpPlus } from '@eigenshield/solver-qp';
import { refine } from '@eigenshield/solver-spectral';
import { QP_NODES, STAND_IN_WORK, SURROGATE_PLANS } from './tuning.js';

/** The quantities that are cheap enough to score every plan of a sweep with. */
const SPECTRAL = ['cost', 'eigen-drop', 'shield-value'];

/** What the starts work on when the objectives are dearer than those. */
const STAND_IN = ['cost', 'eigen-drop'];

const DEFAULT_STARTS = [qp({ nodes: QP_NODES }), qpPlus({ batch: 1 })];

const options = z
  .strictObject({
    ga: specOf('solver').prefault('sms-emoa').describe('The GA, such as nsga2.'),
    preset: z.enum(['standard', 'paper']).optional().describe("The GA's preset."),
    iterations: z.int().min(0).optional().describe('How many children the GA makes.'),
    starts: z
      .preprocess((starts) => [starts].flat(), z.array(specOf('solver')).min(1))
      .prefault(DEFAULT_STARTS)
      .describe(
        'The solvers whose fronts the GA starts from. Any that cannot take the problem is left out. Where they work on a stand-in objective, a brief refine replaces the default ones.',
      ),
    share: z
      .number()
      .gt(0)
      .lt(1)
      .default(0.5)
      .describe('The most of the limits that they may use together.'),
  })
  .transform(({ ga, starts, share, ...forGa }) => ({
    starts,
    share,
    // Parsed as a spec, so that the GA's options are checked before any work starts.
    ga: specOf('solver').parse({ name: ga.name, options: { ...ga.options, ...forGa } }),
  }));

export const hybrid = defineSolver({
  name: 'hybrid',
  summary: 'A GA that starts from the merged fronts of qp and qp-plus.',
  options,
  *search({ problem, run, front, remaining, canRun, note }, settings) {
    const isSpectral = problem.objectives.every((each) => SPECTRAL.includes(quantityOf(each)));
    const objectives = isSpectral ? undefined : STAND_IN;
    const { ga } = settings;
    const { starts: given, share } = isSpectral ? settings : onStandIn(settings);
    const able = given.filter((solver) => canRun(solver, objectives));
    // If none can, the first says why.
    const starts = able.length > 0 ? able : given;
    for (const { name } of given.filter((solver) => !starts.includes(solver))) {
      note(`hybrid did not start from ${name}, which cannot take this problem.`);
    }
    const stages = starts.map((solver) => ({ solver, share: share / starts.length }));
    if (isSpectral) {
      yield* run(stages);
    } else {
      const results = yield* run(stages.map((stage) => ({ ...stage, objectives })));
      const count = Math.min(SURROGATE_PLANS, remaining().evaluations / 2) / starts.length;
      const fronts = results.map((result) => result.front.filter(({ plan }) => plan.length > 0));
      const sample = fronts.flatMap((plans) =>
        thinned(plans, Math.ceil(count), ({ values }) => values[1]),
      );
      yield sample.map(({ plan }) => plan);
    }
    yield* run([{ solver: ga, seeds: front() }]);
  },
});

/** A proof about a stand-in is of no use, and `qp` can spend minutes on one without a single evaluation. */
function onStandIn(settings: z.output<typeof options>): z.output<typeof options> {
  if (JSON.stringify(settings.starts) !== JSON.stringify(DEFAULT_STARTS)) return settings;
  const { effort, share } = STAND_IN_WORK;
  return { ...settings, starts: [refine({ effort })], share: Math.min(share, settings.share) };
}
