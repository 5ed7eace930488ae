import { writeFileSync } from 'node:fs';
import { readGraph, readHoldOut } from '@eigenshield/graph-io';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../../test/support/cli.js';

const scratch = scratchFolder();
let files = 0;
function fileOf(text: string) {
  const path = scratch(`${files++}.csv`);
  writeFileSync(path, text);
  return path;
}
/** A path a–b–c–d–e, with its edges at these times. */
const pathAt = (times: string[], mark = ',') =>
  fileOf(
    [['time', 'source', 'target'], ...times.map((time, at) => [time, 'abcde'[at], 'abcde'[at + 1]])]
      .map((row) => `${row.join(mark)}\n`)
      .join(''),
  );

describe('a window of time', () => {
  it.each([
    [['1', '2', '3', '4'], 2, 4],
    [['-1.5', '0', '1e1', '20'], '0', '20'],
    [['2020-02-28', '2020-02-29', '2020-03-01', '2020-03-02'], '2020-02-29', '2020-03-02'],
    [
      ['2020-03-01 23:59:59.5', '2020-03-02 00:00', '2020-03-02T13:00:00Z', '2020-03-03'],
      '2020-03-02',
      '2020-03-03',
    ],
    [
      ['2020-03-02T00:30+01:00', '2020-03-01T23:30-01:00', '2020-03-02', '2020-03-04'],
      '2020-03-02',
      '2020-03-03',
    ],
    [['01/03/2020', '02/03/2020', '13/03/2020', '01/04/2020'], '02/03/2020', '2020-04-01'],
    [
      ['3/1/2020 11:00 AM', '3/1/2020 12:30 PM', '3/13/2020 12:10 AM', '4/1/20'],
      '2020-03-01 12:00',
      '2020-04-01',
    ],
    [['01.03.2020', '02.03.2020', '03.03.2020', '01.04.2020'], '2020-03-02', '2020-04-01'],
    [['1-Mar-20', '2 March 2020', '03-Mar-2020', '1-Apr-20'], '2020-03-02', '2020-04-01'],
    [['8:59', '09:00:00', '11:59', '12:00'], '9:00', '12:00'],
  ])('holds its start and not its end, with times like %j', async (times, from, to) => {
    const graph = await readGraph(pathAt(times), { during: { from, to } });
    expect([graph.ids, graph.edgeCount, graph.during]).toEqual([
      ['b', 'c', 'd'],
      2,
      `${from}..${to}`,
    ]);
  });

  it('counts only its own contacts as weights, in a list of numbers without a header', async () => {
    const path = fileOf('1 2 1600000000\n1 2 1600000020\n2 1 1600000040\n2 3 1600000060\n');
    const graph = await readGraph(path, { during: { from: 1600000020 }, weights: 'contacts' });
    expect([...graph.weights!]).toEqual([2, 2, 1, 1]);
    expect((await readGraph(path, { during: { to: 1600000060 } })).ids).toEqual(['1', '2']);
  });

  it('reads a date and a time of day in two columns, and a decimal comma', async () => {
    const spaced = fileOf('2020-03-01 08:00 a b\n2020-03-01 14:00 b c\n2020-03-01 15:00 c a\n');
    expect((await readGraph(spaced, { during: { to: '2020-03-01 12:00' } })).ids).toEqual([
      'a',
      'b',
    ]);
    const commas = pathAt(['0,5', '1,5', '2,5'], ';');
    expect((await readGraph(commas, { during: { from: 1, to: 2 } })).ids).toEqual(['b', 'c']);
  });

  it('finds the order of day and month far down a file', async () => {
    const path = fileOf(
      `time,source,target\n${'01/02/2020,a,b\n'.repeat(2500)}01/13/2020,b,c\n02/01/2020,c,d\n`,
    );
    expect((await readGraph(path, { during: { to: '2020-01-03' } })).ids).toEqual(['a', 'b']);
  });

  it.each([
    [pathAt(['1', '2']), { from: 5 }, 'no contacts from 5 on. The times run from 1 to 2'],
    [pathAt(['2020-03-01', '2020-03-02']), { to: '2020-01-01' }, 'from 2020-03-01 to 2020-03-02'],
    [pathAt(['1', '2']), { from: 2, to: 1 }, 'must begin before it ends'],
    [pathAt(['1', '2']), { from: '2020-03-01' }, 'needs a number'],
    [pathAt(['2020-03-01', '2020-03-02']), { from: 5 }, 'needs a date'],
    [
      pathAt(['2020-03-01', '2020-02-30']),
      { from: '2020-01-01' },
      'line 3: The time "2020-02-30" is not a date',
    ],
    [pathAt(['1', '']), { from: 0 }, 'line 3: The time is missing'],
    [pathAt(['01/02/2020', '02/02/2020']), { from: '2020-01-01' }, 'the day or the month first'],
    [fileOf('a,b\nb,c\n'), { from: 1 }, 'column of times'],
    [
      fileOf('graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]'),
      { from: 1 },
      'column of times',
    ],
    ['sample:karate', { from: 1 }, 'has no times'],
  ])('is refused clearly, case %#', async (path, during, message) => {
    await expect(readGraph(path, { during })).rejects.toThrow(message);
  });
});

describe('a hold-out', () => {
  it('is the last share of the span, not of the rows', async () => {
    const { graph, testGraph } = await readHoldOut(pathAt(['0', '1', '2', '10']), 0.5);
    expect([graph.during, graph.edgeCount, testGraph.during, testGraph.ids]).toEqual([
      '..5',
      3,
      '5..',
      ['d', 'e'],
    ]);
  });

  it('lies within a window, and has the contacts at its cut', async () => {
    const path = pathAt(['2020-03-01', '2020-03-02', '2020-03-03', '2020-03-09']);
    const { graph, testGraph } = await readHoldOut(path, 0.5, { during: { to: '2020-03-04' } });
    expect([graph.ids, testGraph.ids, testGraph.during]).toEqual([
      ['a', 'b'],
      ['b', 'c', 'd'],
      '2020-03-02..2020-03-04',
    ]);
  });

  it('has the graphs that its two windows give, from one pass over the file', async () => {
    const node = fc.constantFrom('ann', 'bo', 'cy', 'di', '');
    const row = fc.tuple(fc.nat(9), node, node, fc.nat(3)).map((cells) => cells.join());
    const flags = fc.record({
      directed: fc.boolean(),
      weights: fc.constantFrom(undefined, 'contacts', 'w'),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(row), flags, async (rows, given) => {
        const lines = ['t,a,b,w', '9,di,ann,2', ...rows, ',ed,,1', '0,bo,cy,1'];
        const path = fileOf(`${lines.join('\n')}\n`);
        const options = { ...given, columns: 'time=t,source=a,target=b' };
        let passes = 0;
        const onProgress = () => passes++;
        const { graph, testGraph } = await readHoldOut(path, 0.5, { ...options, onProgress });
        expect(passes).toBe(1);
        for (const [part, during] of [
          [graph, { to: 4.5 }],
          [testGraph, { from: 4.5 }],
        ] as const) {
          expect(part).toEqual({
            ...(await readGraph(path, { ...options, during })),
            notes: part.notes,
          });
        }
      }),
      { numRuns: 40 },
    );
  });

  it('finds the order of day and month far down the file', async () => {
    const rows = ['time,source,target', ...Array(40_000).fill('02/03/2020,a,b'), '14/03/2020,b,c'];
    const { testGraph } = await readHoldOut(fileOf(rows.join('\n')), 0.5);
    expect([testGraph.during, testGraph.ids]).toEqual(['2020-03-08..', ['b', 'c']]);
  });

  it('needs two times', async () => {
    await expect(readHoldOut(pathAt(['3', '3']), 0.5)).rejects.toThrow(
      'all its contacts have the time 3',
    );
  });
});
