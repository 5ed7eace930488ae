import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseWithin } from '../src/packing/workbook-process.js';
import { read } from './files.js';
import { workbook } from './workbooks.js';

const costly = (name: string) => readFileSync(new URL(`costly-workbooks/${name}`, import.meta.url));

describe('a small workbook that asks for gigabytes', () => {
  it.each([
    ['one shared string in 20,000 cells', 'long-string.xlsx'],
    ['a far cell in lower case', 'farlower.xlsx'],
    ['a far cell with a character reference', 'farentity.xlsx'],
  ])('is refused at the cap on memory: %s', async (_, name) => {
    await expect(read(costly(name))).rejects.toThrow(/more than 5\d\d MiB of memory.*stray cells/);
  });

  it('is answered when 300 sheets name one part', async () => {
    await expect(read(costly('sheets.xlsx'))).rejects.toThrow(/several sheets/);
  });

  it('is refused at the cap on time', async () => {
    const parts = unzipSync(costly('farlower.xlsx'));
    await expect(parseWithin({ bytes: 2 ** 32, seconds: 1 }, parts)).rejects.toThrow(
      /more than 1 second, the limit/,
    );
  });

  it('can be stopped while it is parsed', async () => {
    const parts = unzipSync(costly('farlower.xlsx'));
    await expect(
      parseWithin({ bytes: 2 ** 30, seconds: 60 }, parts, AbortSignal.timeout(50)),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

describe('a large ordinary workbook', () => {
  afterEach(() => vi.unstubAllEnvs());

  it('is read whole, on a machine so busy that a second passes at every look at the clock', async () => {
    vi.stubEnv(
      'NODE_OPTIONS',
      '--import=data:text/javascript,globalThis.t=Date.now();Date.now=()=>t+=1000',
    );
    const rows = Array.from({ length: 100_000 }, (_, at) => [`pupil ${at}`, `pupil ${at + 1}`]);
    expect((await read(workbook({ Edges: [['from', 'to'], ...rows] }))).edgeCount).toBe(100_000);
  });
});
