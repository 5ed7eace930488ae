// Starts the worker in a checkout. Node 20 will not take a TypeScript file as a worker's entry.
import { register } from 'tsx/esm/api';

register();
await import('./highs-worker.ts');
