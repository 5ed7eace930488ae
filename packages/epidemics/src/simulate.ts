import {
  DEFAULT_SEED,
  InputError,
  parseOptions,
  perform,
  type Plan,
  type Work,
} from '@eigenshield/core';
import {
  type Choice,
  choiceOf,
  createIntervention,
  type Graph,
  type Intervention,
  planOf,
  positionsOf,
} from '@eigenshield/graphs';
import { earlyEndNotes, endsEarly } from './curves.js';
import { Tally } from './estimate.js';
import { type Conditions, Experiment, SIS_PERIODS } from './experiment.js';
import { curveTimes, type Observation, Observer } from './observer.js';
import { conditionsSchema, type Simulation, type SimulationSettings } from './simulation.js';

export interface SimulateOptions
  extends
    Pick<SimulationSettings, 'model' | 'beta' | 'gamma' | 'infected' | 'immune'>,
    Partial<
      Pick<SimulationSettings, keyof Choice | 'groupBy' | 'efficacy' | 'runs' | 'seed' | 'duration'>
    > {
  /** Stops it, with the runs so far. It rejects only if no run had ended. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
}

const optionsSchema = conditionsSchema.partial({
  nodes: true,
  runs: true,
  seed: true,
  duration: true,
});

const DEFAULT_RUNS = { sir: 1000, sis: 100 };
const PILOT_RUNS = 30;

/** Simulates an epidemic without the plan and with it, on the same random samples. */
export async function simulate(
  graph: Graph,
  { signal, onProgress, ...options }: SimulateOptions,
): Promise<Omit<Simulation, 'format' | 'kind' | 'version' | 'graph'>> {
  const started = performance.now();
  const given = parseOptions('simulate', optionsSchema, options);
  const { model, runs = DEFAULT_RUNS[model], seed = DEFAULT_SEED } = given;
  const immune = new Set(positionsOf(graph, given.immune ?? []));
  const idsOf = (positions: Iterable<number>): string[] =>
    Array.from(positions, (node) => graph.ids[node]);
  const conditions = { ...given, runs, seed, immune: immune.size > 0 ? idsOf(immune) : undefined };
  const { intervention, plan, choice } = planIn(graph, given, immune);
  const plans = plan.length > 0 ? [[], plan] : [[]];
  const span =
    given.duration ?? (await perform(fitDuration(intervention, conditions, plans), signal));
  // The pilot runs may hold none of the rare large outbreaks, which last longest.
  const isOpenEnded = model === 'sir' && given.duration === undefined;

  const arms = plans.map((items) => {
    const experiment = new Experiment(intervention, conditions);
    const observer = new Observer(model, graph.nodeCount, span, isOpenEnded);
    return { experiment, outbreaks: experiment.runs(items), observer };
  });
  const averted = new Tally(model === 'sir' ? graph.nodeCount : 1);
  let [done, events] = [0, 0];

  function* runAll(): Work<void> {
    while (done < runs) {
      const seen: Observation[] = [];
      for (const arm of arms) seen.push(yield* arm.observer.watch(arm.outbreaks.next().value));
      // Counted only now, so that a stop leaves both arms with the same runs.
      for (const [at, observation] of seen.entries()) {
        arms[at].observer.count(observation);
        events += observation.events;
      }
      if (seen.length > 1) averted.add(seen[0].harm - seen[1].harm);
      done++;
      onProgress?.({ done, total: runs });
    }
  }
  await perform(runAll(), signal).catch((error: unknown) => {
    if (done === 0 || error !== signal?.reason) throw error;
  });

  const outcomesAt = (stretch: number): Pick<Simulation, 'before' | 'after'> => {
    const [before, after] = arms.map(({ observer }) => observer.outcome(stretch));
    return { before, after };
  };
  let stretch = 1;
  if (isOpenEnded) while (endsEarly(outcomesAt(stretch))) stretch++;
  const { before, after } = outcomesAt(stretch);
  const duration = stretch === 1 ? span : Number((span * stretch).toPrecision(12));
  const { finalSize, prevalence } = after ?? before;
  const protection = arms[0].experiment.protectionBy(plan);
  const notes = [
    ...graph.notes,
    ...sparedNotes(graph, immune, protection.immune, given.infected),
    ...earlyEndNotes({ before, after }),
  ];
  if (done < runs) notes.push(`Stopped after ${done} of ${runs} runs.`);
  return {
    settings: {
      ...conditions,
      ...choice,
      efficacy: intervention.efficacy < 1 ? intervention.efficacy : undefined,
      duration,
    },
    meanFinalSize: finalSize?.mean,
    meanPrevalence: prevalence?.mean,
    averted: after && averted.estimate(),
    runs: done,
    events,
    seconds: (performance.now() - started) / 1000,
    notes,
    times: curveTimes(duration),
    before,
    after,
  };
}

/** Groups act through their members, so a saved plan, which lists those, needs no attribute. */
function planIn(
  graph: Graph,
  { nodes, edges, groups, groupBy, efficacy }: Partial<SimulationSettings>,
  immune: ReadonlySet<number>,
): { intervention: Intervention; plan: Plan; choice: Choice } {
  if (edges && (groups ?? nodes ?? []).length > 0) {
    throw new InputError('A plan is made of nodes, edges or groups, not of several kinds.');
  }
  const intervention = createIntervention(graph, { choose: edges && 'edges', efficacy });
  if (edges) {
    const plan = planOf(intervention, { edges });
    return { intervention, plan, choice: choiceOf(intervention, plan) };
  }
  const members = nodes ?? (groups && membersOf(graph, groups, groupBy));
  const plan = planOf(intervention, { nodes: members }).filter((node) => !immune.has(node));
  return {
    intervention,
    plan,
    choice: { ...choiceOf(intervention, plan), ...(groups && { groups }) },
  };
}

function membersOf(graph: Graph, groups: readonly string[], groupBy?: string): Choice['nodes'] {
  const grouped = createIntervention(graph, { choose: 'groups', groupBy });
  return choiceOf(grouped, planOf(grouped, { groups })).nodes;
}

/** For SIR, a round time by which the first few outbreaks are over. */
function* fitDuration(
  intervention: Intervention,
  conditions: Conditions,
  plans: readonly Plan[],
): Work<number> {
  if (conditions.model === 'sis') return SIS_PERIODS / conditions.gamma;
  const pilot = new Experiment(intervention, {
    ...conditions,
    runs: Math.min(PILOT_RUNS, conditions.runs),
  });
  let longest = 1 / conditions.gamma;
  for (const plan of plans) {
    for (const outbreak of pilot.runs(plan)) {
      yield* outbreak.runUntil(Infinity);
      longest = Math.max(longest, outbreak.lastChange);
    }
  }
  const unit = 10 ** Math.floor(Math.log10(longest / 2));
  return Number((Math.ceil(longest / unit) * unit).toPrecision(3));
}

/** Names the first cases that cannot be infected, with the plan or even without it. */
function sparedNotes(
  graph: Graph,
  immune: ReadonlySet<number>,
  immuneWithPlan: Plan,
  infected: readonly string[] = [],
): string[] {
  const withPlan = new Set(immuneWithPlan);
  const spared = [...new Set(positionsOf(graph, infected))].filter((node) => withPlan.has(node));
  const note = (words: string, nodes: Plan): string[] =>
    nodes.length > 0
      ? [
          `${words} and so do not start infected: ${nodes.map((node) => graph.ids[node]).join(', ')}.`,
        ]
      : [];
  return [
    ...note(
      'These are immune already',
      spared.filter((node) => immune.has(node)),
    ),
    ...note(
      'With the plan, these are immunised',
      spared.filter((node) => !immune.has(node)),
    ),
  ];
}
