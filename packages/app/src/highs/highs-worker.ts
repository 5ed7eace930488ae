import { parentPort } from 'node:worker_threads';
import type { HighsReport, HighsTask } from '@eigenshield/solver-qp';
import type { Highs } from 'highs';

// The package's default export is mistyped under NodeNext.
const { default: load } = (await import('highs')) as unknown as { default: () => Promise<Highs> };
const highs = await load();
const { callbackType, modelStatus } = highs.constants;
const send = (report: HighsReport): void => parentPort?.postMessage(report);

parentPort?.on('message', (task: HighsTask) => {
  try {
    solve(task);
  } catch (error) {
    fail(error instanceof Error ? error.message : String(error));
  }
});

function fail(reason: string): void {
  send({ state: 'failed', reason, columns: undefined, dualBound: -Infinity, nodes: 0 });
}

function solve({ model: data, options }: HighsTask): void {
  highs.withModel(data, (model) => {
    model.options.set(options);
    model.run({
      [callbackType.mipImprovingSolution]({ data: found }) {
        const dualBound = found.mip_dual_bound ?? -Infinity;
        const nodes = Number(found.mip_node_count ?? 0);
        send({ state: 'running', columns: found.mip_solution, dualBound, nodes });
      },
    });
    const status = model.getModelStatus();
    const isOptimal = status === modelStatus.optimal;
    // HiGHS reports its node limit as a solution limit.
    if (!isOptimal && status !== modelStatus.solutionLimit) {
      const name = Object.entries(modelStatus).find(([, code]) => code === status)?.[0];
      return fail(name ?? `status ${status}`);
    }
    send({
      state: isOptimal ? 'optimal' : 'stopped',
      columns: isOptimal ? model.getSolution().colValue : undefined,
      dualBound: Number(model.info.get('mip_dual_bound')),
      nodes: Number(model.info.get('mip_node_count')),
    });
  });
}
