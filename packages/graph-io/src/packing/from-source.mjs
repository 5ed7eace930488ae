// Tests and benchmarks run the sources, and a new process or thread does not inherit their
// TypeScript loader. The last argument names the file to run.
import { tsImport } from 'tsx/esm/api';

await tsImport(`./${process.argv.at(-1)}.ts`, import.meta.url);
