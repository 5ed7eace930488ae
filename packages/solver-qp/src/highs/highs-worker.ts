import { parentPort } from 'node:worker_threads';
import type { Highs, ModelData } from 'highs';

export interface HighsTask {
  readonly model: ModelData;
  readonly options: Readonly<Record<string, number | boolean>>;
}

export interface HighsNews {
  /** `running` for an improvement on the way; `stopped` if HiGHS ended short of the optimum. */
  readonly state: 'running' | 'optimal' | 'stopped';
  readonly columns: Float64Array | undefined;
  readonly dualBound: number;
  readonly nodes: number;
}

// The package's default export is mistyped under NodeNext.
const { default: load } = (await import('highs')) as unknown as { default: () => Promise<Highs> };
const highs = await load();
const { callbackType, modelStatus } = highs.constants;
const tell = (news: HighsNews): void => parentPort?.postMessage(news);

parentPort?.on('message', ({ model: data, options }: HighsTask) => {
  highs.withModel(data, (model) => {
    model.options.set(options);
    model.run({
      [callbackType.mipImprovingSolution]({ data: found }) {
        const dualBound = found.mip_dual_bound ?? -Infinity;
        const nodes = Number(found.mip_node_count ?? 0);
        tell({ state: 'running', columns: found.mip_solution, dualBound, nodes });
      },
    });
    const isOptimal = model.getModelStatus() === modelStatus.optimal;
    tell({
      state: isOptimal ? 'optimal' : 'stopped',
      columns: isOptimal ? model.getSolution().colValue : undefined,
      dualBound: Number(model.info.get('mip_dual_bound')),
      nodes: Number(model.info.get('mip_node_count')),
    });
  });
});
