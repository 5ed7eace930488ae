import { createRandom } from '@eigenshield/core';
import { expect, it } from 'vitest';
import { linksOf } from '../src/links.js';

it.each([0, 1, 10, 300])('adds up %i links as a dense matrix and its transpose do', (count) => {
  const size = 9;
  const random = createRandom(count);
  const dense = Array.from({ length: size }, () => new Float64Array(size));
  const { offsets, neighbours, weights } = linksOf(size, count + 5, (link) => {
    for (let done = 0; done < count; done++) {
      const [one, other] = random.shuffle([...dense.keys()]);
      const weight = 0.1 + random.next();
      dense[one][other] += weight;
      link(one, other, weight);
    }
  });
  const arcs = [...dense.keys()].flatMap((one) =>
    [...dense.keys()]
      .map((other) => ({ one, other, weight: dense[one][other] + dense[other][one] }))
      .filter(({ weight }) => weight > 0),
  );
  expect([...neighbours]).toEqual(arcs.map(({ other }) => other));
  expect([...weights]).toEqual(arcs.map(({ weight }) => weight));
  expect([...offsets]).toEqual(
    [...offsets.keys()].map((row) => arcs.filter(({ one }) => one < row).length),
  );
});
