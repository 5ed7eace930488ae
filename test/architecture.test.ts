import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { describe, expect, it } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const manifestOf = (folder) => JSON.parse(read(join(folder, 'package.json')));
const layers = [
  ...read('docs/architecture.md')
    .split('\n## ')[0]
    .matchAll(/^\| `([\w-]+)`/gm),
].map(([, name]) => name);

function importsOf(name) {
  const source = join('packages', name, 'src');
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      [...read(join(source, file)).matchAll(/(?:\bfrom |^import |\bimport\()'([^'\s]+)'/gm)].map(
        ([, target]) =>
          target.startsWith('.') ? `.${sep}${join(source, dirname(file), target)}` : target,
      ),
    );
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
