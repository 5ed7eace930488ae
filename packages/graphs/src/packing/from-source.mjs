// Tests and benchmarks run the sources, and a new thread does not inherit their TypeScript loader.
import { tsImport } from 'tsx/esm/api';

await tsImport('./workbook-worker.ts', import.meta.url);
