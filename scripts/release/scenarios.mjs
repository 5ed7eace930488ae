// What is run with a release to record it. Each line runs in a folder that holds `inputs`, the
// release's examples and the files that earlier lines wrote.

export const inputs = {
  'contacts.txt': 'a b 2\nb c 1\nc a 1\nc d 3\nd e 1\ne f 2\nf d 1\nx y 1\n',
  'costs.csv': 'id,cost\na,1\nb,2.5\nc,3\nd,1\ne,2\nf,0.5\nx,1\ny,1\n',
  'excluded.txt': 'b\n',
  'timed.csv':
    'time,source,target\n1,a,b\n2,b,c\n3,c,a\n4,c,d\n5,d,e\n6,e,f\n7,f,d\n8,a,b\n9,c,d\n10,b,c\n',
  'people.csv': 'id,class\na,A\nb,A\nc,A\nd,B\ne,B\nf,C\n',
  'pipeline.json': `${JSON.stringify({
    format: 1,
    pipeline: { name: 'chain', options: { stages: ['qp', 'netshield-plus', 'exact'] } },
  })}\n`,
  'study.json': `${JSON.stringify({
    format: 1,
    description: 'Two solvers, one seeded by the other.',
    graphs: ['contacts.txt'],
    largestComponent: true,
    runs: 2,
    seed: 3,
    objective: 'eigen-drop',
    cost: 'unit',
    budget: 2,
    evaluations: 50,
    solvers: [
      { solver: 'qp', runs: 1 },
      { name: 'seeded', solver: 'nsga2', from: ['qp'] },
    ],
  })}\n`,
};

const reading =
  '--format edgelist --columns source,target,weight --weights weight --encoding utf-8';

/** Lines whose JSON or CSV, printed or saved with `--out`, scripts may rely on. */
export const commands = [
  `info contacts.txt ${reading} --largest-component --json`,
  'evaluate sample:karate --nodes 0,33 --cost unit --seed 2 --json',
  'solve sample:barbell,clique=3 --workers 1 --time 100 --all --out result.json --report page.html',
  'solve sample:barbell,clique=3 --from result.json --solver nsga2 --evaluations 60 --out front.csv',
  `solve contacts.txt ${reading} --cost costs.csv --exclude a --exclude-file excluded.txt --budget 3 --json`,
  'solve contacts.txt --k 2 --solver pipeline.json --seed 4 --json',
  'solve sample:barbell,clique=3 --plugin examples/objective.ts --objective contacts-cut --objective eigen-drop --solver nsga2 --set iterations=50 --out result-with-plugin.json',
  'pick result.json --knee --json',
  'pick result.json --budget 5 --json',
  'pick result.json --lambda 1 --json',
  'pick result.json --ratio 0.6 --out plan.csv',
  'report result.json --out report.csv',
  'simulate sample:barbell,clique=3 --model sir --beta 1 --gamma 1 --runs 2 --from result.json --knee --out simulation.json',
  'simulate sample:barbell,clique=3 --model sis --beta 1 --gamma 1 --runs 2 --duration 2 --infected 1 --nodes 7 --json',
  'report simulation.json --out simulation.csv',
  'compare sample:barbell,clique=3 --solver degree,nsga2 --runs 2 --evaluations 50 --out study-result.json',
  'compare --study study.json --json',
  'report study-result.json --out study.csv',

  // Format 2: targets, constraints, immune nodes, other interventions and test networks.
  'solve sample:barbell,clique=3 --ratio 0.6 --immune 1 --out result-target.json',
  'solve contacts.txt --lambda 0.5 --exclude x,y --json',
  'solve contacts.txt --objective largest-component --target 2 --evaluations 200 --json',
  'solve contacts.txt --directed --choose edges --efficacy 0.8 --exclude a:b --out result-edges.json',
  'solve timed.csv --node-table people.csv --group-by class --out result-groups.json',
  'solve timed.csv --node-table people.csv --quota class=1 --weights contacts --hold-out 0.3 --out result-tested.json',
  'solve timed.csv --during 1..8 --test-graph timed.csv --k 2 --out tested.csv',
  'evaluate contacts.txt --edges a:b,c:d --efficacy 0.5 --json',
  'evaluate timed.csv --node-table people.csv --group-by class --groups A --json',
  'pick result-edges.json --budget 2 --json',
  'pick result-groups.json --knee --out groups.csv',
  'pick result-tested.json --knee --json',
  'simulate contacts.txt --model sir --beta 1 --gamma 1 --runs 2 --edges a:b --efficacy 0.5 --immune x --out simulation-2.json',
  'compare contacts.txt --solver degree,nsga2 --runs 2 --evaluations 50 --lambda 1.5 --out study-result-2.json',
  'compare timed.csv --hold-out 0.3 --solver degree,netshield --k 2 --runs 1 --out study-result-tested.json',
  'report study-result-2.json --out study-2.csv',
];

/** The saved results to keep. */
export const results = [
  'result',
  'result-with-plugin',
  'result-target',
  'result-edges',
  'result-groups',
  'result-tested',
  'simulation',
  'simulation-2',
  'study-result',
  'study-result-2',
  'study-result-tested',
];

const ga = 'sample:karate --set population=8 --evaluations 80000 --workers 1';

/** Each is interrupted once its checkpoint holds the text `until`. */
export const checkpoints = [
  { name: 'nsga2', line: `solve ${ga} --solver nsga2 --budget 30`, until: '"resume"' },
  { name: 'sms-emoa', line: `solve ${ga} --solver sms-emoa`, until: '"resume"' },
  {
    name: 'auto-refining',
    line: 'solve sample:barabasi-albert,nodes=70,links=2 --workers 1',
    until: '"auto/refine/region 1"',
  },
  {
    name: 'auto-proving',
    line: 'solve sample:barabasi-albert,nodes=44,links=3 --workers 1',
    until: '"auto/exact/round 1',
  },
  {
    name: 'plugin',
    line: 'solve sample:karate --plugin examples/solver.ts --solver chain --set stages=degree,random-walk --evaluations 30000 --k 2 --workers 1',
    until: '"chain/degree"',
  },
  {
    name: 'study',
    line: 'compare sample:karate --solver degree,nsga2 --k 3 --runs 2 --evaluations 8000 --workers 1',
    until: '"stage":"nsga2"',
  },
  {
    name: 'target',
    line: `solve ${ga} --solver sms-emoa --lambda 3 --immune 5 --exclude 2`,
    until: '"resume"',
  },
  {
    name: 'edges',
    line: 'solve sample:karate --choose edges --efficacy 0.8 --budget 12 --workers 1',
    until: '"auto/refine/',
  },
  {
    name: 'quota',
    line: 'solve timed.csv --node-table people.csv --quota class=1 --directed --solver nsga2 --set population=8 --evaluations 250000 --workers 1',
    until: '"resume"',
  },
  {
    name: 'black-box',
    line: 'solve sample:karate --objective largest-component --k 4 --evaluations 80000 --workers 1',
    until: '"resume"',
  },
];
