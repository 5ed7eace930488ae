// A built-in plugin takes nothing from core, graphs or spectral that an outsider could not import.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, it } from 'vitest';

const GUARDED = /^@eigenshield\/(core|graphs|spectral)$/;
const DEFINES_PLUGIN = /\bdefine(Solver|Objective|Constraint|Operator)\(/;

/** They hold the contracts, and the plugins with which the conformance suites try them. */
const HOSTS = ['app', 'core'];

const read = (path) => readFileSync(path, 'utf8');
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, file));
const pluginsIn = (name) =>
  sourcesIn(join('packages', name, 'src')).filter((file) => DEFINES_PLUGIN.test(read(file)));

/** Each name that a text imports or re-exports. Taking a whole module counts as the name `*`. */
function importsIn(text) {
  const { staticImports, staticExports, dynamicImports } = parseSync('file.ts', text).module;
  const entries = [
    ...staticImports.flatMap(({ moduleRequest, entries: names }) =>
      names.map(({ importName }) => ({ moduleRequest, importName })),
    ),
    ...staticExports.flatMap((statement) => statement.entries),
  ];
  return [
    ...entries
      .filter(({ moduleRequest }) => moduleRequest)
      .map(({ moduleRequest, importName }) => ({
        from: moduleRequest.value,
        name: importName.name ?? '*',
      })),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => ({
      from: text.slice(start + 1, end - 1),
      name: '*',
    })),
  ];
}

/** The files, and all that they import by relative paths. */
function reachedFrom(files: string[]) {
  const reached = new Set(files);
  for (const file of reached) {
    for (const { from } of importsIn(read(file))) {
      if (from.startsWith('.')) reached.add(join(dirname(file), from.replace(/\.js$/, '.ts')));
    }
  }
  return [...reached];
}

const publicImports = sourcesIn('packages/app/src/entries').flatMap((file) =>
  importsIn(read(file)),
);
const privateAmong = (imports) =>
  imports
    .filter(({ from }) => GUARDED.test(from))
    .filter(({ from, name }) => !publicImports.some((it) => it.from === from && it.name === name))
    .map(({ name }) => name);

const packages = readdirSync('packages').filter(
  (name) => ![...HOSTS, 'graphs'].includes(name) && pluginsIn(name).length > 0,
);

it('finds the packages that define plugins', () => {
  const solvers = readdirSync('packages').filter((name) => name.startsWith('solver-'));
  expect(packages).toEqual(
    expect.arrayContaining([...solvers, 'spectral', 'epidemics', 'simulator']),
  );
});

it.each(packages)('%s needs nothing that is not public', (name) => {
  // Beside its objectives, epidemics holds the command `simulate`, which is no plugin.
  const files =
    name === 'epidemics' ? reachedFrom(pluginsIn(name)) : sourcesIn(join('packages', name, 'src'));
  const imports = files.map((file) => ({ file, used: importsIn(read(file)) }));
  expect(imports.flatMap(({ used }) => used.filter(({ from }) => GUARDED.test(from)))).not.toEqual(
    [],
  );
  expect(
    imports.flatMap(({ file, used }) => privateAmong(used).map((each) => `${each} in ${file}`)),
  ).toEqual([]);
});

it('holds the plugins within graphs to what is public of it', () => {
  const used = pluginsIn('graphs')
    .flatMap((file) => importsIn(read(file)))
    .map(({ from, name }) => ({ from: from.startsWith('.') ? '@eigenshield/graphs' : from, name }));
  expect(used).not.toEqual([]);
  expect(privateAmong(used)).toEqual([]);
});

it.each([
  ["import { graphOf, subjectOf as other } from '@eigenshield/graphs';", 'subjectOf'],
  ["import type { Pacer } from '@eigenshield/core';", 'Pacer'],
  ["export { spectralPlugin } from '@eigenshield/spectral';", 'spectralPlugin'],
  ["import * as core from '@eigenshield/core';", '*'],
  ["export * from '@eigenshield/core';", '*'],
  ["await import('@eigenshield/core');", '*'],
])('would catch %s', (text, name) => {
  expect(privateAmong(importsIn(text))).toEqual([name]);
});
