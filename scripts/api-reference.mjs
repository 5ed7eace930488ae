// The API reference: every public name's declaration and comment, as the compiler emitted them.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { root } from './bundle.mjs';

/** A declaration file's exported names, each with a function that gives its text. */
function exportsOf(file) {
  const text = readFileSync(file, 'utf8');
  const { program, comments } = parseSync(file, text);
  const inScope = new Map();
  const exported = new Map();

  const open = (path) => exportsOf(join(dirname(file), path.replace(/\.js$/, '.d.ts')));
  const from = (path, name) => () =>
    path.startsWith('.') ? open(path).get(name)() : `export { ${name} } from '${path}';`;
  const withComment = ({ start, end }) => {
    const comment = comments.findLast((candidate) => candidate.end <= start);
    const isAttached = comment && text.slice(comment.end, start).trim() === '';
    return text
      .slice(isAttached ? comment.start : start, end)
      .replace(/^(export )?(declare )?/gm, '');
  };

  for (const node of program.body) {
    const { id, declarations } = node.declaration ?? node;
    const name = (id ?? declarations?.[0].id)?.name;
    if (name) {
      // A service's type and its identifier share a name.
      const joined = [inScope.get(name)?.(), withComment(node)].filter(Boolean).join('\n');
      inScope.set(name, () => joined);
      if (node.declaration) exported.set(name, () => joined);
    } else if (node.type === 'ExportAllDeclaration') {
      for (const entry of open(node.source.value)) exported.set(...entry);
    }
    for (const { local, imported, exported: as } of node.specifiers ?? []) {
      if (!as) inScope.set(local.name, from(node.source.value, imported?.name));
      else if (node.source) exported.set(as.name, from(node.source.value, local.name));
      else exported.set(as.name, () => inScope.get(local.name)());
    }
  }
  return exported;
}

export function apiReference() {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([subpath, { types }]) => [
      `eigenshield${subpath.slice(1)}`,
      exportsOf(join(root, types)),
    ]);
  const core = new Map(entries).get('eigenshield/core');

  const sections = entries.map(([title, names]) => {
    const own = [...names].filter(([name]) => title !== 'eigenshield' || !core.has(name));
    const remark = own.length < names.size ? 'It also exports all of `eigenshield/core`.\n\n' : '';
    const items = own.map(([name, text]) => `### ${name}\n\n\`\`\`ts\n${text()}\n\`\`\``);
    return `## ${title}\n\n${remark}${items.join('\n\n')}`;
  });
  const origin = '`npm run docs` writes this page from the source. Only what is on it is public.';
  return `# API reference\n\n${origin}\n\n${sections.join('\n\n')}\n`;
}
