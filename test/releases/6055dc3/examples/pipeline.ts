import {
  chain,
  createEigenshield,
  netShieldPlus,
  qp,
  sampleGraph,
  smsEmoa,
  union,
} from 'eigenshield';

const pipeline = chain(union(qp(), netShieldPlus({ batch: 1 })), smsEmoa());
const run = createEigenshield().solve(sampleGraph('karate'), pipeline, { evaluations: 5000 });

for (const { values, stage } of (await run.result).front) {
  console.log(values.cost, values['eigen-drop'].toFixed(4), stage);
}
