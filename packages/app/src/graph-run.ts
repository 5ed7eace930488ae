import type { FrontEntry, Result, Run, RunEvent } from '@eigenshield/core';
import type { Graph } from '@eigenshield/graphs';
import { formatFor, type GraphPlan, type GraphResult } from '@eigenshield/results';
import { map } from 'rxjs';

type Context = Pick<GraphResult, 'version' | 'graph' | 'settings'>;

/** The same run in the user's terms: ids for positions, and the graph and settings beside them. */
export function toGraphRun(run: Run, graph: Graph, context: () => Context): Run<GraphResult> {
  let translated: GraphResult | undefined;
  const translate = (result: Result): GraphResult =>
    (translated ??= toGraphResult(result, graph, context()));

  const toGraphEvent = (event: RunEvent): RunEvent<GraphResult> => {
    if (event.type === 'finished') return { ...event, result: translate(event.result) };
    if (event.type !== 'front') return event;
    let front: GraphPlan[] | undefined;
    return {
      ...event,
      // On demand, because subscribers skip most fronts and a large graph's are large.
      get front() {
        return (front ??= event.front.map((entry) => toGraphPlan(entry, graph)));
      },
    };
  };

  return {
    events$: run.events$.pipe(map(toGraphEvent)),
    result: run.result.then(translate, (error: Error & { result: Result }) => {
      throw Object.assign(error, { result: translate(error.result) });
    }),
  };
}

function toGraphPlan({ items, ...rest }: FrontEntry, { ids }: Graph): GraphPlan {
  return { nodes: items.map((node) => ids[node]), ...rest };
}

function toGraphResult(result: Result, graph: Graph, context: Context): GraphResult {
  return {
    format: formatFor(context.settings),
    version: context.version,
    graph: context.graph,
    ...result,
    front: result.front.map((entry) => toGraphPlan(entry, graph)),
    notes: [...graph.notes, ...result.notes],
    settings: context.settings,
    labels: labelsOn(result.front, graph),
  };
}

function labelsOn(front: readonly FrontEntry[], { ids, labels }: Graph): GraphResult['labels'] {
  if (!labels) return [];
  const used = new Set<number>();
  for (const { items } of front) for (const node of items) used.add(node);
  return labels.flatMap((label, node) =>
    label !== undefined && used.has(node) ? [{ id: ids[node], label }] : [],
  );
}
