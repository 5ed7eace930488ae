import { readCosts, readNodeList } from '@eigenshield/graph-io';
import { costsOf, graphFromEdges, positionsOf } from '@eigenshield/graphs';
import { describe, expect, it } from 'vitest';
import { read, saved } from './files.js';

const labelled = () =>
  read(`graph [ node [ id 0 label "1" price 2.5 ] node [ id 1 label "Paris" price "0" ]
    node [ id 2 label "Rome" price 1 age -1 ] edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]`);

describe('positionsOf', () => {
  it('prefers an id to a label', async () => {
    expect(positionsOf(await labelled(), ['1', 'Rome', 0, '2.0'])).toEqual([1, 2, 0, 2]);
  });

  it('refuses an unknown node or a shared label', async () => {
    const graph = await labelled();
    expect(() => positionsOf(graph, ['Pariss'])).toThrow(/no node "Pariss".*Did you mean "Paris"/);
    expect(() => positionsOf(graph, ['9'])).toThrow(/no node "9".*look like "0"/);
    const twins = { ...graph, labels: ['x', 'x', 'y'] };
    expect(() => positionsOf(twins, ['x'])).toThrow(/Give an id: "0", "1"/);
  });
});

describe('costsOf', () => {
  it('gives degree, unit, attribute and table costs', async () => {
    const graph = await labelled();
    const table = (costs: object) => [...costsOf(graph, new Map(Object.entries(costs)))];
    expect([...costsOf(graph, 'degree')]).toEqual([1, 2, 1]);
    expect([...costsOf(graph, 'unit')]).toEqual([1, 1, 1]);
    expect([...costsOf(graph, 'attr:price')]).toEqual([2.5, 0, 1]);
    expect(table({ 0: 4, 1: 5, 2: 6, elsewhere: 7 })).toEqual([4, 5, 6]);
    expect(table({ 1: 4, Paris: 5, Rome: 6 })).toEqual([4, 5, 6]);
  });

  it('counts neighbours, not weights, for degree', () => {
    expect([...costsOf(graphFromEdges([['a', 'b', 9]]), 'degree')]).toEqual([1, 1]);
  });

  it('names the node whose cost is wrong', async () => {
    const graph = await labelled();
    expect(() => costsOf(graph, 'attr:prize')).toThrow(/Did you mean "price"/);
    expect(() => costsOf(graph, 'attr:age')).toThrow(/Node "0" \("1"\) has no cost/);
    expect(() => costsOf(graph, new Map([['0', -1]]))).toThrow(/node "0".*negative/);
    expect(() => costsOf(graph, new Map([['0', NaN]]))).toThrow(/node "0".*not a finite number/);
  });
});

describe('readCosts', () => {
  it.each([
    'Ann Lee,1.5\n007,0',
    'Ann Lee 1.5\n007 0',
    '"Ann Lee" 1,5\n007 0',
    '# prices\nid cost\nAnn Lee 1.5\n\n007 0 # free',
    'Vaccination costs\nYear;2024\n\nNode;Cost (€)\nAnn Lee;1,5\n;\n007;0',
    'Costs for 2024\nAnn Lee,1.5\n007,0',
    'COST\tage\tID\n1.5\t30\tAnn Lee\n0\t40\t007',
    'wer,preis\nAnn Lee,1.5\n007,0',
    ',id,cost\n0,Ann Lee,1.5\n1,007,0',
    ',cost\nAnn Lee,1.5\n007,0',
    'id;cost\nAnn Lee;1,50 €\n007;0 €',
    'Ann Lee 1.5 USD\n007 0 USD',
    'Ann Lee,£1.50\n007,£0',
    'Ann Lee,nurse,1.5\n007,spy,0',
  ])('reads %j', async (text) => {
    expect([...(await readCosts(saved(text)))]).toEqual([
      ['Ann Lee', 1.5],
      ['007', 0],
    ]);
  });

  it.each([
    ['', /no costs/],
    ['a,1\nb,-2', /line 2: The cost of node "b" is negative/],
    ['a,1\nb,free', /line 2: The cost "free" is not a number/],
    ['a,$1\nb,€2', /line 2: .*two currencies/],
    ['a,-$1', /negative/],
    ['a,1\nb', /line 2: The cost is missing/],
    ['a,1\na,2', /line 2: .*different cost/],
    ['id,cost\na,1,5', /line 2: .*3 cells/],
    ['a,1,5\nb,2,5', /Several columns/],
    ['7 1 5\n8 2 5', /Several columns/],
    ['a;1.200\nb;900', /line 1: .*1.2 or 1200/],
  ])('refuses %j', async (text, message) => {
    await expect(readCosts(saved(text))).rejects.toThrow(message);
  });
});

describe('readNodeList', () => {
  it.each([
    'Ann Lee\n007',
    '\ufeff# not these\r\nAnn Lee # allergic\r\n\r\n007\r\n',
    '"Ann Lee", 007',
    'Left out\n\nID\nAnn Lee\n007\nAnn Lee',
    'why;Node\nill;Ann Lee\naway;007',
    'Ann Lee,\n007,',
  ])('reads %j', async (text) => {
    expect(await readNodeList(saved(text))).toEqual(['Ann Lee', '007']);
  });

  it('reads numbers between spaces, and an empty file', async () => {
    expect(await readNodeList(saved('1 2 3\n4'))).toEqual(['1', '2', '3', '4']);
    expect(await readNodeList(saved(''))).toEqual([]);
  });

  it('does not guess which column holds the nodes', async () => {
    await expect(readNodeList(saved('1,5\n2,7'))).rejects.toThrow(/header "id"/);
  });
});
