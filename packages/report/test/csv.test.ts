import { graphFromEdges } from '@eigenshield/graphs';
import { frontCsv, planCsv, toCsv } from '@eigenshield/report';
import { describe, expect, it } from 'vitest';
import { fivePlans, objective, plan, resultOf } from './fixtures.js';

describe('toCsv', () => {
  it.each([
    ['plain', 'plain'],
    ['a,b', '"a,b"'],
    ['a;b', '"a;b"'],
    ['say "hi"', '"say ""hi"""'],
    ['two\nlines', '"two\nlines"'],
    [' padded', '" padded"'],
    ['=1+1', "'=1+1"],
    ['+44', "'+44"],
    ['-1+2', "'-1+2"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['  =1', "'  =1"],
    ['\t1', `"'\t1"`],
    ['x;=1+1;', `"x;'=1+1;"`],
    ['x;"=1', `"x;'""=1"`],
    ['x\t @a\n+1', `"x\t' @a\n'+1"`],
    ['-12', '-12'],
    [-0.5, '-0.5'],
    [1e-7, '1e-7'],
    [Infinity, 'Inf'],
    ['Infinity', 'Infinity'],
    [false, 'false'],
    [NaN, ''],
    [undefined, ''],
  ])('writes %j as %j', (cell, field) => {
    expect(toCsv([[cell, 1]])).toBe(`${field},1\n`);
  });
});

describe('frontCsv', () => {
  it('gives each plan its remaining λ and threshold', () => {
    expect(frontCsv(fivePlans()).split('\n')).toEqual([
      'cost,eigen-drop,lambda,threshold,bound,proven,stage,nodes',
      '0,0,10,0.1,0,true,chain,',
      '10,2,8,0.125,2,true,chain/qp,a',
      '20,6,4,0.25,7,false,chain/union/refine#2,b c',
      '60,8,2,0.5,9.5,false,chain/union/refine#2,a b d',
      '100,10,0,Inf,10,true,chain/union/refine#2,a b c d',
      '',
    ]);
  });

  it('keeps ids with spaces, commas and quotes apart', () => {
    const ids = ['=1+1', 'New York', 'a,b', 'say "hi"', '007', 'back\\slash', 'two\nlines'];
    const result = resultOf(graphFromEdges([], { nodes: ids }), 1, [plan(ids, 1, 1)]);
    const cell = /,"(".*)"\n$/.exec(frontCsv(result))[1].replaceAll('""', '"');
    const words = cell.match(/"(?:\\.|[^"\\])*"|\S+/g);
    expect(words.map((word) => (word.startsWith('"') ? JSON.parse(word) : word))).toEqual(ids);
  });

  it('leaves λ blank where the run did not measure it', () => {
    const result = fivePlans(undefined, {
      objectives: [objective('cost', 'min'), objective('sir-size', 'min')],
      front: [{ nodes: ['a'], values: { cost: 2, 'sir-size': 1.5 }, stage: 'degree' }],
    });
    expect(frontCsv(result).split('\n')[1]).toBe('2,1.5,,,,false,degree,a');
  });
});

it('lists a plan with its labels', () => {
  expect(planCsv(fivePlans(['=1+1']), { nodes: ['a', 'b'] })).toBe("id,label\na,'=1+1\nb,b\n");
});
