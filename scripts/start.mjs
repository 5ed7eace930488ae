// Makes the clone ready and runs the command: `npm start -- …`, or `node scripts/start.mjs …`.
import { npmKeptFlags } from './npm-kept-flags.mjs';

const words = process.argv.slice(2);
const advice = 'This works in every shell: node scripts/start.mjs solve GRAPH --k 3';

const kept = npmKeptFlags(words);
if (kept) {
  console.error(
    'npm kept your flags for itself, so nothing was run. They must follow `npm start --`, and ' +
      `PowerShell drops that \`--\`.\n${advice}`,
  );
  process.exit(2);
}
if (kept === undefined && words.length > 1 && !words.some((word) => word.startsWith('-'))) {
  console.error(`Running with no flags. If you gave any, npm kept them for itself.\n${advice}`);
}

const folder = process.cwd();
await import('./setup.mjs');
process.chdir(folder);
await import('../dist/bin.js');
