import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [{ find: /^@eigenshield\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
    // Generous, so that a slow machine fails nothing: speed is judged in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
