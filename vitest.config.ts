import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [{ find: /^@eigenshield\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/*.test.ts'],
    maxWorkers: '100%',
    // Node loads the dependencies. Left to guess, vitest takes any file with `/es/` or `/esm/` in its
    // path for an ES module, even where that is the name of the checkout, and breaks CommonJS exports.
    server: { deps: { external: [/\/node_modules\/.*\.js$/] } },
    setupFiles: ['test/support/setup.ts'],
    // Generous, so that a slow machine fails nothing: speed is judged in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
