// Reads what `clean-up.ts` tells it. Its input ends when that process does, even by SIGKILL.
import { rmSync } from 'node:fs';
import { createInterface } from 'node:readline';

const running = new Set();
const folders = [];

for await (const line of createInterface({ input: process.stdin })) {
  const { started, ended, folder } = JSON.parse(line);
  if (started) running.add(started);
  if (ended) running.delete(ended);
  if (folder) folders.push(folder);
}

for (const pid of running) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It ended together with its parent.
  }
}
for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
