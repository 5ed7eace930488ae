import { setTimeout } from 'node:timers/promises';
import { defineObjective, graphOf } from 'eigenshield';

// In place of your own client for a database or a web service.
async function connect() {
  return {
    peopleServedBy: (ids: string[], signal: AbortSignal) => setTimeout(1, ids.length, { signal }),
    disconnect: () => console.error('Disconnected.'),
  };
}

export const served = defineObjective({
  name: 'served',
  summary: 'What a server says of a plan.',
  sense: 'max',
  async create({ problem, signal }) {
    const { ids } = graphOf(problem);
    const server = await connect();
    return {
      concurrency: 16,
      evaluate: (plan) =>
        server.peopleServedBy(
          plan.map((node) => ids[node]),
          signal,
        ),
      close: () => server.disconnect(),
    };
  },
});
