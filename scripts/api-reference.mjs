// The API reference: every public name's declaration and comment, as the compiler emitted them.
import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseSync } from 'oxc-parser';
import { PARTS } from './api-topics.mjs';
import { root } from './bundle.mjs';

/** A declaration file's exports. Each name has a function that finds its `{ text, scope, file }`. */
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
      scope.set(name, () => ({ text, scope, file }));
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
 * The unexported types that a declaration extends, directly or not, also as in `type T = Base & …`.
 * Any other unexported type is an error: a user's compiler would have no name for it, and
 * `declaration: true` would fail.
 */
function baseTypes(publicDeclaration, publicNames) {
  const found = new Map();
  const unnamed = new Set();
  const visit = (declaration) => {
    const code = declaration?.text.replaceAll(/\/\*.*?\*\//gs, '') ?? '';
    const withoutBases = code
      .replaceAll(/^interface \w+(<.*>)? extends [^{]*/gm, '$1')
      .replaceAll(/(?<=^type \w+ = (\w+ & )*)\w+(?= & )/gm, '');
    for (const [name] of code.matchAll(/\b[A-Z]\w+/g)) {
      const type = publicNames.has(name) ? undefined : declaration.scope.get(name)?.();
      if (!type || type.text === declaration.text) continue;
      if (new RegExp(`\\b${name}\\b`).test(withoutBases)) unnamed.add(name);
      if (found.has(type.text)) continue;
      found.set(type.text, name);
      visit(type);
    }
  };
  visit(publicDeclaration);
  if (unnamed.size > 0) {
    throw new Error(
      `Public signatures name types that no entry exports: ${[...unnamed].join(' ')}`,
    );
  }
  return [...found].map(([text, name]) => ({ text, name }));
}

/** Every public name, with its declaration, the entries that export it, and what `list` says of it. */
async function publicNames() {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const main = await import(pathToFileURL(join(root, exports['.'].default)).href);
  const catalogue = main.createEigenshield().list();
  const pluginOf = (value) => {
    const isFactory = typeof value === 'function' && 'load' in value;
    return isFactory ? catalogue.find(({ name }) => name === value().name) : undefined;
  };

  const found = new Map();
  for (const [path, { types }] of Object.entries(exports)) {
    for (const [name, find] of types ? exportsOf(join(root, types)) : []) {
      if (!found.has(name)) {
        found.set(name, { name, declaration: find(), plugin: pluginOf(main[name]), entries: [] });
      }
      found.get(name).entries.push(`eigenshield${path.slice(1)}`);
    }
  }
  return found;
}

/** Each topic's names: those that it lists, in its order, and then the others by the alphabet. */
function namesByTopic(names) {
  const topics = PARTS.flatMap((part) => part.topics);
  const byTopic = new Map(topics.map((topic) => [topic, []]));
  const left = new Map(names);
  for (const topic of topics) {
    for (const name of [...topic.first, ...topic.next]) {
      if (!left.delete(name)) {
        const fault = names.has(name) ? 'an earlier line lists too' : 'no entry exports';
        throw new Error(
          `scripts/api-topics.mjs lists ${name} under "${topic.title}", which ${fault}. Take it out there.`,
        );
      }
      byTopic.get(topic).push(names.get(name));
    }
  }
  for (const item of [...left.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'))) {
    const file = relative(join(root, 'dist', 'types'), item.declaration?.file ?? root);
    const place = `${file.replaceAll(sep, '/')} ${item.name}`;
    const topic =
      topics.find(({ kinds }) => kinds.includes(item.plugin?.kind)) ??
      topics.find(({ matching }) => matching?.test(place));
    byTopic.get(topic).push(item);
  }
  return byTopic;
}

/** Links to the headings of parts, topics and names. GitHub numbers those that differ only in case. */
function linksTo(headings) {
  const uses = new Map();
  const links = new Map();
  for (const heading of headings) {
    const text = heading.title ?? `\`${heading.name}\``;
    const slug = text
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-');
    const before = uses.get(slug) ?? 0;
    uses.set(slug, before + 1);
    links.set(heading, `[${text}](#${slug}${before > 0 ? `-${before}` : ''})`);
  }
  return (heading) => links.get(heading);
}

const code = (text) => `\`\`\`ts\n${text}\n\`\`\``;

/** Gives each name its `bases`. One that several extend is shown by the first, its `owner`. */
function addBaseTypes(inPageOrder, names) {
  const owners = new Map();
  for (const item of inPageOrder) {
    item.bases = baseTypes(item.declaration, names).map(({ text, name }) => {
      if (!owners.has(text)) owners.set(text, item);
      return { text, name, owner: owners.get(text) };
    });
  }
}

function nameSection(item, linkTo) {
  const { name, declaration, plugin, bases } = item;
  const own = bases
    .filter(({ owner }) => owner === item)
    .map(({ text }) => `// Not exported:\n${text}`);
  const elsewhere = [...new Set(bases.map(({ owner }) => owner))]
    .filter((owner) => owner !== item)
    .map((owner) => {
      const shown = bases.filter((base) => base.owner === owner).map((base) => `\`${base.name}\``);
      return `For ${shown.join(', ')}, see ${linkTo(owner)}.`;
    });
  return [
    `#### ${name}`,
    ...(plugin ? [`The ${plugin.kind} \`${plugin.name}\`. ${plugin.summary}`] : []),
    declaration
      ? code([declaration.text, ...own].join('\n\n'))
      : "[Zod](https://zod.dev), for a plugin's `options`.",
    ...elsewhere,
  ];
}

function topicSection({ title, intro, guide }, items, linkTo) {
  const sourceOf = ({ entries }) => entries.map((entry) => `\`${entry}\``).join(' or ');
  const index = [...new Set(items.map(sourceOf))].map((source) => {
    const links = items.filter((item) => sourceOf(item) === source).map(linkTo);
    return `- From ${source}: ${links.join(', ')}`;
  });
  return [
    `### ${title}`,
    `${intro} Guide: ${guide}.`,
    index.join('\n'),
    ...items.flatMap((item) => nameSection(item, linkTo)),
  ];
}

export async function apiReference() {
  const names = await publicNames();
  const byTopic = namesByTopic(names);
  addBaseTypes([...byTopic.values()].flat(), names);
  const linkTo = linksTo(
    PARTS.flatMap((part) => [
      part,
      ...part.topics.flatMap((topic) => [topic, ...byTopic.get(topic)]),
    ]),
  );
  const contents = PARTS.flatMap((part) => [
    `**${linkTo(part)}.** ${part.intro}`,
    part.topics
      .map((topic) => {
        const first = topic.first.map((name) => linkTo(names.get(name))).join(', ');
        return `- ${linkTo(topic)}${first && `: ${first}`}`;
      })
      .join('\n'),
  ]);
  const parts = PARTS.flatMap(({ title, intro, topics }) => [
    `## ${title}`,
    intro,
    ...topics.flatMap((topic) => topicSection(topic, byTopic.get(topic), linkTo)),
  ]);
  return [
    '# API reference',
    'Every public name, with those that you need first at the top of each topic. Import them from ' +
      '`eigenshield`, and the conformance suites from `eigenshield/testing`. `eigenshield/core` has ' +
      'just those that know nothing of graphs.',
    "`eigenshield list NAME` describes a solver's or an objective's options. `npm run docs` writes " +
      'this page from the source.',
    ...contents,
    ...parts,
  ].join('\n\n');
}
