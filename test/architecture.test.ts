import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { parseSync } from 'oxc-parser';
import { describe, expect, it } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const manifestOf = (folder) => JSON.parse(read(join(folder, 'package.json')));
const layers = [
  ...read('docs/architecture.md')
    .split('\n## ')[0]
    .matchAll(/^\| `([\w-]+)`/gm),
].map(([, name]) => name);

/** The files that may use Node.js, by package: the starts of their paths within `src`. */
const NODE_SIDE = {
  cli: [''],
  executors: [''],
  simulator: [''],
  nodejs: [''],
  app: [
    'default-plugins.ts',
    'dense-eigen-solver.ts',
    'entries/core.ts',
    'execution.ts',
    'highs/',
    'installation.ts',
    'load-plugins.ts',
    'plugin-setup.ts',
    'run-settings.ts',
    'stored-files.ts',
    'testing/',
    'thread-worker.ts',
  ],
  'graph-io': [
    'packing/',
    'reading/read-graph.ts',
    'text/bytes.ts',
    'text/decoding.ts',
    'text/text-file.ts',
    'writing/write-graph.ts',
  ],
};

const NODE_NAMES =
  /^(process|Buffer|NodeJS|(set|clear)Immediate|require|__dirname|__filename|unref)$/;

function filesOf(name) {
  const source = join('packages', name, 'src');
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(source, file));
}

/** What a text imports, types included, and the names of Node's that its code uses. */
function scan(text) {
  const [imports, nodeNames] = [[], []];
  const visit = (node) => {
    if (typeof node !== 'object' || node === null) return;
    if (typeof node.source?.value === 'string') imports.push(node.source.value);
    if (node.type === 'Identifier' && NODE_NAMES.test(node.name)) nodeNames.push(node.name);
    Object.values(node).forEach(visit);
  };
  visit(parseSync('file.ts', text).program);
  return { imports, nodeNames };
}

const scanned = new Map(layers.flatMap(filesOf).map((file) => [file, scan(read(file))]));

/** A relative import becomes its path from the root, after `./`. */
const importsIn = (file) =>
  scanned
    .get(file)
    .imports.map((target) =>
      target.startsWith('.') ? `.${sep}${join(dirname(file), target)}` : target,
    );

const importsOf = (name) => filesOf(name).flatMap(importsIn);

const usesOfNode = ({ imports, nodeNames }) => [
  ...imports.filter((target) => isBuiltin(target) || target === '@eigenshield/nodejs'),
  ...nodeNames,
];

/** One circle among the files, as a path that returns to its start, or none. */
function circleAmong(files, targetsOf) {
  const cleared = new Set();
  const follow = (file, path) => {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const target of targetsOf(file)) {
      const circle = follow(target, [...path, file]);
      if (circle) return circle;
    }
    cleared.add(file);
    return undefined;
  };
  return files.map((file) => follow(file, [])).find(Boolean);
}

it('documents every package', () => {
  expect(layers.toSorted()).toEqual(readdirSync('packages'));
});

describe.each(layers)('%s', (name) => {
  const { dependencies = {} } = manifestOf(join('packages', name));
  const imports = importsOf(name);
  const external = imports.filter((target) => !target.startsWith('.') && !isBuiltin(target));

  it('imports only the entries of packages below it', () => {
    const below = layers.slice(layers.indexOf(name) + 1).map((layer) => `@eigenshield/${layer}`);
    const own = `.${sep}${join('packages', name)}${sep}`;
    expect(
      external.filter((target) => target.startsWith('@eigenshield/') && !below.includes(target)),
    ).toEqual([]);
    expect(imports.filter((target) => target.startsWith('.') && !target.startsWith(own))).toEqual(
      [],
    );
  });

  it('has no import circle, not even of types', () => {
    const targetsOf = (file) =>
      importsIn(file)
        .filter((target) => target.startsWith('.') && target.endsWith('.js'))
        .map((target) => join(target.replace(/\.js$/, '.ts')));
    expect(circleAmong(filesOf(name), targetsOf)).toBeUndefined();
  });

  it('uses Node.js on its Node.js side alone', () => {
    const side = (NODE_SIDE[name] ?? []).map((start) => join('packages', name, 'src', start));
    const uses = filesOf(name)
      .filter((file) => !side.some((start) => file.startsWith(start)))
      .flatMap((file) => usesOfNode(scanned.get(file)).map((use) => `${file}: ${use}`));
    expect(uses).toEqual([]);
  });

  it('declares what it imports', () => {
    const used = external.map((target) => /^(@[^/]+\/)?[^/]+/.exec(target)[0]);
    expect(used.filter((target) => !(target in dependencies))).toEqual([]);
  });

  it('uses the versions that users install', () => {
    const thirdParty = Object.entries(dependencies).filter(
      ([target]) => !target.startsWith('@eigenshield/'),
    );
    expect(manifestOf('.').dependencies).toMatchObject(Object.fromEntries(thirdParty));
  });
});

const importsAny = (name, others) =>
  others.some((other) => importsOf(name).includes(`@eigenshield/${other}`));

it('keeps the packages that have no Node.js side from those that have one', () => {
  const portable = layers.filter((name) => !(name in NODE_SIDE));
  expect(portable).toEqual(expect.arrayContaining(['core', 'graphs', 'solver-hybrid']));
  expect(portable.filter((name) => importsAny(name, Object.keys(NODE_SIDE)))).toEqual([]);
});

it('keeps graph-io from every solver and objective', () => {
  const users = layers.filter((name) => importsAny(name, ['graph-io']));
  expect(users).toEqual(['cli', 'app']);
});

it('names no command-line flag in core', () => {
  expect(filesOf('core').filter((file) => /['"`][^'"`\n]*--[a-z]/.test(read(file)))).toEqual([]);
});

describe('these checks', () => {
  it.each([
    ["import { join } from 'path';", 'path'],
    ["export * from 'node:fs';", 'node:fs'],
    ["await import('node:os');", 'node:os'],
    ["type Stats = import('node:fs').Stats;", 'node:fs'],
    ['let timer: NodeJS.Timeout;', 'NodeJS'],
    ['globalThis.process?.exit();', 'process'],
    ['setTimeout(stop).unref();', 'unref'],
  ])('find Node.js in %s', (text, use) => {
    expect(usesOfNode(scan(`// A process.\n${text}`))).toEqual([use]);
  });

  it('find a circle', () => {
    const targets = { a: ['d', 'b'], b: ['d', 'c'], c: ['b'], d: [] };
    expect(circleAmong(['a'], (file) => targets[file])).toEqual(['b', 'c', 'b']);
  });
});
