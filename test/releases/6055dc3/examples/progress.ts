import { createEigenshield, nsga2, ofType, sampleGraph } from 'eigenshield';
import { auditTime, first } from 'rxjs';

const controller = new AbortController();
const graph = sampleGraph('barabasi-albert', { nodes: 200 });
const run = createEigenshield().solve(graph, nsga2(), { seconds: 60, signal: controller.signal });

run.events$.pipe(ofType('front'), auditTime(100)).subscribe(({ front, evaluations }) => {
  console.log(`${front.length} plans after ${evaluations} evaluations`);
});

// Stop once there are enough plans to choose from.
run.events$
  .pipe(
    ofType('front'),
    first(({ front }) => front.length >= 150),
  )
  .subscribe(() => controller.abort());

const { front, stopped } = await run.result;
console.log(`${stopped} with ${front.length} plans`);
