import { defineObjective, InputError, z } from '@eigenshield/core';
import { choiceOf, type Intervention, interventionOf } from '@eigenshield/graphs';
import { SimulatorCommand } from './command.js';
import { Conversation, type Terms } from './conversation.js';

export const simulator = defineObjective({
  name: 'simulator',
  summary: 'What your own program, named with --simulator, says of a plan.',
  options: z.strictObject({
    sense: z.enum(['min', 'max']).default('min').describe('Whether less or more is better.'),
    range: z
      .tuple([z.number(), z.number()])
      .refine(([least, most]) => least <= most, 'give the least value first')
      .optional()
      .meta({ title: 'LEAST,MOST', description: 'The values that are possible, for hypervolume.' }),
    noisy: z
      .boolean()
      .default(true)
      .describe('It uses its seed, so the final front is scored again with another.'),
    parameters: z
      .record(z.string(), z.json())
      .default({})
      .describe('JSON for the program, which gets it with the graph.'),
    protocol: z
      .literal([1, 2])
      .default(1)
      .describe('2 if the program also takes account of direction, efficacy and cut edges.'),
    timeout: z.number().positive().default(60).describe('The most seconds for one answer.'),
    concurrency: z
      .int()
      .min(1)
      .default(1)
      .describe('How many plans it may be sent before it has answered the first.'),
  }),
  sense: ({ sense }) => sense,
  noisy: ({ noisy }) => noisy,
  costly: true,
  needs: { command: SimulatorCommand },
  create(
    { problem, random, services: { command } },
    { range, concurrency, protocol, timeout, parameters },
  ) {
    if (command.length === 0) {
      throw new InputError(
        'The objective "simulator" needs a program. Name it with --simulator, on each queue worker ' +
          'too, or in code with createEigenshield({ simulator }).',
      );
    }
    const intervention = interventionOf(problem);
    if (protocol === 1) requireRemovedNodes(intervention);
    const { conversation, leave } = join(intervention, { command, protocol, timeout, parameters });
    // One seed for all plans, so that they meet the same samples. R's set.seed takes 31 bits.
    const seed = random.int(2 ** 31 - 1);
    return {
      range,
      concurrency,
      evaluate: (plan) => conversation.ask({ ...choiceOf(intervention, plan), seed }),
      close: leave,
    };
  },
});

/** A program that reads only the plan's nodes, and removes them, would score anything else wrongly. */
function requireRemovedNodes(intervention: Intervention): void {
  const { graph, choose, efficacy } = intervention;
  const flags = [
    graph.directed && '--directed',
    choose === 'edges' && '--choose edges',
    efficacy < 1 && `--efficacy ${efficacy}`,
  ].filter(Boolean);
  if (flags.length === 0) return;
  throw new InputError(
    `With ${flags.join(' ')}, the simulator must read "directed" and "efficacy" with the graph, ` +
      'and "edges" with each plan. If it does, say so with --set simulator.protocol=2.',
  );
}

interface Shared {
  readonly conversation: Conversation;
  users: number;
}

const running = new WeakMap<Intervention, Map<string, Shared>>();

/** A run makes a second objective to score its front afresh, and the two share one process. */
function join(
  intervention: Intervention,
  terms: Terms,
): { conversation: Conversation; leave: () => Promise<void> } {
  const byTerms = running.get(intervention) ?? new Map<string, Shared>();
  const key = JSON.stringify(terms);
  const earlier = byTerms.get(key);
  const shared =
    earlier && !earlier.conversation.isOver
      ? earlier
      : { conversation: new Conversation(intervention, terms), users: 0 };
  running.set(intervention, byTerms.set(key, shared));
  shared.users++;
  return {
    conversation: shared.conversation,
    async leave() {
      if (--shared.users === 0) await shared.conversation.close();
    },
  };
}
