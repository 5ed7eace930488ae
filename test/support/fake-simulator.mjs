// A simulator whose value is the number of edges that a plan leaves. Its parameters can break it.
import { spawn } from 'node:child_process';
import { appendFileSync, closeSync } from 'node:fs';
import { createInterface } from 'node:readline';

const faults = {
  crash: () => process.exit(3),
  hang: () => {
    process.on('SIGTERM', () => {});
    setInterval(() => {}, 1000);
  },
  closing: () => closeSync(1),
  stray: () => console.log('Loading the model...'),
  nan: (id) => console.log(`{"id": ${id}, "value": NaN}`),
  text: (id) => console.log(JSON.stringify({ id, value: '3' })),
  'wrong id': (id) => console.log(JSON.stringify({ id: id + 1000, value: 1 })),
  error: (id) => console.log(JSON.stringify({ id, error: 'no such village' })),
};

let graph;
for await (const line of createInterface({ input: process.stdin })) {
  const message = JSON.parse(line);
  const { log, fault, after = 0, helper } = (graph ?? message).parameters;
  if (!graph) {
    graph = message;
    const child = helper && spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
    const pids = [process.pid, ...(child ? [child.pid] : [])];
    if (log) appendFileSync(log, `${JSON.stringify({ pids, graph })}\n`);
  } else if (fault && message.id > after) {
    console.error('last words');
    faults[fault](message.id);
  } else {
    const left = graph.edges.filter(([u, v]) => ![u, v].some((end) => message.nodes.includes(end)));
    console.log(JSON.stringify({ id: message.id, value: left.length }));
  }
}
