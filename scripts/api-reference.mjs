// The API reference: every public name's declaration and comment, as the compiler emitted them.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseSync } from 'oxc-parser';
import { root } from './bundle.mjs';

/** A declaration file's exports. Each name has a function that finds its `{ text, scope }`. */
function exportsOf(file) {
  const source = readFileSync(file, 'utf8');
  const { program, comments } = parseSync(file, source);
  const scope = new Map();
  const exported = new Map();

  const open = (path) => exportsOf(join(dirname(file), path.replace(/\.js$/, '.d.ts')));
  const from = (path, name) => () => (path.startsWith('.') ? open(path).get(name)() : undefined);
  const textOf = ({ start, end }) => {
    const comment = comments.findLast((candidate) => candidate.end <= start);
    const isAttached = comment && source.slice(comment.end, start).trim() === '';
    return source
      .slice(isAttached ? comment.start : start, end)
      .replaceAll(/^(export )?(declare )?|import\([^)]+\)\.|(?<=\?: .*) \| undefined(?=;)/gm, '');
  };

  for (const node of program.body) {
    const { id, declarations } = node.declaration ?? node;
    const name = (id ?? declarations?.[0].id)?.name;
    if (name) {
      // A service's type and its identifier share a name.
      const text = [scope.get(name)?.().text, textOf(node)].filter(Boolean).join('\n');
      scope.set(name, () => ({ text, scope }));
      if (node.declaration) exported.set(name, scope.get(name));
    } else if (node.type === 'ExportAllDeclaration') {
      for (const entry of open(node.source.value)) exported.set(...entry);
    }
    for (const { local, imported, exported: as } of node.specifiers ?? []) {
      if (!as) scope.set(local.name, from(node.source.value, imported?.name));
      else if (node.source) exported.set(as.name, from(node.source.value, local.name));
      else exported.set(as.name, () => scope.get(local.name)());
    }
  }
  return exported;
}

/**
 * The unexported types that the declarations extend, directly or not. Any other unexported type is
 * an error: a user's compiler would have no name for it, and `declaration: true` would fail.
 */
function baseTypes(declarations, publicNames) {
  const found = new Map();
  const unnamed = new Set();
  const visit = (declaration) => {
    const code = declaration?.text.replaceAll(/\/\*.*?\*\//gs, '') ?? '';
    const withoutBases = code.replaceAll(/^interface \w+(<.*>)? extends [^{]*/gm, '$1');
    for (const [name] of code.matchAll(/\b[A-Z]\w+/g)) {
      const type = publicNames.has(name) ? undefined : declaration.scope.get(name)?.();
      if (!type || type.text === declaration.text) continue;
      if (new RegExp(`\\b${name}\\b`).test(withoutBases)) unnamed.add(name);
      if (found.has(type.text)) continue;
      found.set(type.text, name);
      visit(type);
    }
  };
  declarations.forEach(visit);
  if (unnamed.size > 0) {
    throw new Error(
      `Public signatures name types that no entry exports: ${[...unnamed].join(' ')}`,
    );
  }
  return [...found].sort(([, a], [, b]) => a.localeCompare(b, 'en')).map(([text]) => text);
}

export async function apiReference() {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({
      title: `eigenshield${path.slice(1)}`,
      names: exportsOf(join(root, types)),
    }));
  const core = entries.find(({ title }) => title === 'eigenshield/core').names;
  const all = new Map(entries.flatMap(({ names }) => [...names]));

  const main = await import(pathToFileURL(join(root, exports['.'].default)).href);
  const catalogue = main.createEigenshield().list();
  const summaryOf = (name) => {
    const isFactory = typeof main[name] === 'function' && 'load' in main[name];
    const entry = isFactory && catalogue.find((listed) => listed.name === main[name]().name);
    return entry ? `The ${entry.kind} \`${entry.name}\`. ${entry.summary}\n\n` : '';
  };
  const code = (text) => `\`\`\`ts\n${text}\n\`\`\``;

  const sections = entries.map(({ title, names }) => {
    const own = [...names].filter(([name]) => title !== 'eigenshield' || !core.has(name));
    const remark = own.length < names.size ? 'It also exports all of `eigenshield/core`.\n\n' : '';
    const items = own.map(([name, find]) => {
      const declaration = find();
      return `### ${name}\n\n${summaryOf(name)}${declaration ? code(declaration.text) : 'A re-export, for option schemas.'}`;
    });
    return `## ${title}\n\n${remark}${items.join('\n\n')}`;
  });
  const bases = baseTypes(
    [...all.values()].map((find) => find()),
    all,
  );
  return [
    '# API reference',
    '`npm run docs` writes this page from the source. `eigenshield list` describes every option.',
    ...sections,
    '## Base types',
    'Some of the interfaces above extend these, whose names are not exported.',
    code(bases.join('\n\n')),
  ].join('\n\n');
}
