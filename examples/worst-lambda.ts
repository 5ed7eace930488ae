import {
  defineObjective,
  graphOf,
  interventionOf,
  type Plan,
  readGraph,
  SpectralRadius,
  z,
} from 'eigenshield';

export const worstLambda = defineObjective({
  name: 'worst-lambda',
  summary: 'The largest λ that the plan leaves, on this network or on any of some others.',
  sense: 'min',
  options: z.strictObject({
    others: z.union([z.string(), z.array(z.string())]).describe('Graph files.'),
  }),
  needs: { radius: SpectralRadius },
  async create({ problem, services: { radius } }, { others }) {
    const own = graphOf(problem);
    const graphs = [own, ...(await Promise.all([others].flat().map((path) => readGraph(path))))];
    const networks = graphs.map((graph) => {
      // Nodes are matched by id, and a network may lack some.
      const positions = new Map(graph.ids.map((id, node) => [id, node]));
      const nodeOf = own.ids.map((id) => positions.get(id) ?? -1);
      const nodesOf = (plan: Plan) => plan.map((item) => nodeOf[item]).filter((node) => node >= 0);
      return { nodeOf, nodesOf, kernel: radius.open(interventionOf({ subject: graph })) };
    });
    return {
      *evaluate(plan) {
        let worst = 0;
        for (const { kernel, nodesOf } of networks) {
          worst = Math.max(worst, yield* kernel.value(nodesOf(plan)));
        }
        return worst;
      },
      // A maximum has a kink, so these are the first-order gains of the smooth (Σ λ⁸)^⅛, up to a factor.
      *gains(plan) {
        const total = new Float64Array(problem.size);
        for (const { kernel, nodeOf, nodesOf } of networks) {
          const { value, gains } = yield* kernel.sensitivity(nodesOf(plan));
          nodeOf.forEach((node, item) => (total[item] += value ** 7 * (gains[node] ?? 0)));
        }
        return total;
      },
    };
  },
});
