import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const layers = readdirSync('packages');

describe('built-in solvers', () => {
  const namesIn = (text, keyword) =>
    [
      ...text.matchAll(
        new RegExp(`${keyword} (?:type )?\\{([^}]*)\\} from '@eigenshield/core'`, 'g'),
      ),
    ]
      .flatMap(([, list]) => list.split(','))
      .map(
        (name) =>
          name
            .trim()
            .replace(/^type /, '')
            .split(' as ')[0],
      )
      .filter(Boolean);
  const publicNames = namesIn(read('packages/app/src/entries/core-browser.ts'), 'export');
  const packages = layers.filter((name) => name.startsWith('solver-') || name === 'spectral');

  it.each(packages)('%s needs nothing from core that is not public', (name) => {
    const source = join('packages', name, 'src');
    const texts = readdirSync(source, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => read(join(source, file)));
    const used = texts.flatMap((text) => namesIn(text, '(?:import|export)'));
    expect(used).not.toEqual([]);
    expect(used.filter((each) => !publicNames.includes(each))).toEqual([]);
    expect(texts.filter((text) => /\* as \w+ from '@eigenshield\/core'/.test(text))).toEqual([]);
  });
});
