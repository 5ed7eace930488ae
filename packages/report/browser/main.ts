import { explore } from './explorer.js';

for (const root of document.querySelectorAll('.explorer')) explore(root);

addEventListener('beforeprint', () => {
  for (const details of document.querySelectorAll('details')) details.open = true;
});
