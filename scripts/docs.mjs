// Writes the API reference, and copies each file of examples/ into the code block that follows
// `<!-- examples/FILE -->` in the docs. With --check it only says what is out of date.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { apiReference } from './api-reference.mjs';
import { root } from './bundle.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const withExamples = (page) =>
  page.replaceAll(
    /(<!-- (examples\/\S+) -->\s+```\w+\n).*?```/gs,
    (_, opening, example) => `${opening}${read(example)}\`\`\``,
  );

const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
for (const path of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  const filepath = join(root, path);
  const text = path === 'docs/api.md' ? await apiReference() : withExamples(read(path));
  const wanted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (wanted === read(path)) continue;
  if (process.argv.includes('--check')) {
    console.error(`${path} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  } else writeFileSync(filepath, wanted);
}
