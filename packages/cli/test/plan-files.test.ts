import { writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { cli, cliJson, scratchFolder } from '../../../test/support/cli.js';

const scratch = scratchFolder();
const graph = scratch('stars.json');
const solve = (...flags: string[]) => cliJson('solve', graph, '--solver=degree', '--k=1', ...flags);

describe('a plan that was saved as CSV', () => {
  // Three stars. The largest has its hub's name, and its team's, guarded in a CSV file.
  beforeAll(() => {
    const stars = Object.entries({ '@ånn': 9, "'@ånn": 4, '#cy': 2 });
    const links = stars.flatMap(([hub, size]) =>
      Array.from({ length: size }, (_, leaf) => [hub, `${size}.${leaf}x`]),
    );
    const teams = new Map(links.flatMap((ends) => ends.map((id) => [id, ends[0]])));
    const nodes = Array.from(teams, ([id, team]) => ({ id, team }));
    writeFileSync(graph, JSON.stringify({ nodes, links }));
  });

  async function picked(name: string, ...flags: string[]) {
    const [plan] = (await solve(...flags, `--out=${scratch('result.json')}`)).front;
    await cli('pick', scratch('result.json'), '--knee', `--out=${scratch(name)}`);
    return { plan, path: scratch(name) };
  }

  it('names its nodes, and no node whose name starts with an apostrophe', async () => {
    const { plan, path } = await picked('first.csv');
    expect(plan.nodes).toEqual(['@ånn']);
    const second = await solve(`--immune-file=${path}`, `--out=${scratch('second.csv')}`);
    expect(second.front[0].nodes).toEqual(["'@ånn"]);
    const third = await solve(`--exclude-file=${path}`, `--exclude-file=${scratch('second.csv')}`);
    expect(third.front[0].nodes).toEqual(['#cy']);
  });

  it('names its groups', async () => {
    const { plan, path } = await picked('teams.csv', '--group-by=team');
    expect(plan.groups).toEqual(['@ånn']);
    for (const flag of ['--exclude-file', '--immune-file']) {
      expect((await solve('--group-by=team', flag, path)).front[0].groups).toEqual(["'@ånn"]);
    }
    expect((await cli('info', graph, '--immune-file', path)).stderr).toContain('needs --group-by');
  });

  it('names its edges', async () => {
    const { plan, path } = await picked('edges.csv', '--choose=edges');
    const [next] = (await solve('--choose=edges', '--exclude-file', path)).front;
    expect(next.edges[0]).toContain('@ånn');
    expect(next.edges).not.toEqual(plan.edges);
    expect((await cli('info', graph, '--immune-file', path)).stderr).toContain('lists edges');
  });

  it('is refused if it is a whole front', async () => {
    await cli('solve', graph, '--solver=degree', `--out=${scratch('front.csv')}`);
    const { stderr } = await cli('info', graph, '--immune-file', scratch('front.csv'));
    expect(stderr).toMatch(/a front of \d+ plans.*pick/);
  });
});
