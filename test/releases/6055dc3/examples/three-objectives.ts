import { createEigenshield, hypervolume, nsga2, sampleGraph } from 'eigenshield';
import { contactsCut } from './objective.js';

const app = createEigenshield({ plugins: [contactsCut] });
const { front, objectives } = await app.solve(sampleGraph('karate'), nsga2(), {
  objective: ['eigen-drop', 'contacts-cut'],
  evaluations: 3000,
}).result;

console.table(front.slice(0, 10).map(({ values }) => values));
console.log(`${front.length} plans, hypervolume ${hypervolume(front, objectives).toFixed(3)}`);
