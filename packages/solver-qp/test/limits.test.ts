import { createEigenshield } from '@eigenshield/app';
import { sampleGraph } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';

const app = createEigenshield({ workers: 1 });

describe('qp under a limit on evaluations', () => {
  it('gives the proven front when it can afford the plans that it has not scored yet', async () => {
    const solve = (evaluations) =>
      app.solve(sampleGraph('karate'), 'qp', { objective: 'shield-value', evaluations }).result;
    const whole = await solve(undefined);
    const limited = await solve(whole.evaluations + 9);
    expect([limited.proven, limited.front.length]).toEqual([true, whole.front.length]);
  });
});
