import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root, sourcesFor } from './tooling/sources.js';

// Tests import workspace packages from source. So a plugin's tests can compose whole solvers with `fluxloom`,
// which depends on that plugin, without a cycle among the packages.
const alias = Object.entries(sourcesFor('node')).map(([name, replacement]) => ({
  find: new RegExp(`^${name}$`),
  replacement,
}));

export default defineConfig({
  resolve: {
    alias: [
      ...alias,
      { find: /^#(testing|command|browser|cluster)$/, replacement: join(root, 'tooling/$1.js') },
      { find: '#gate', replacement: join(root, 'tooling/gate.ts') },
    ],
  },
  test: {
    include: ['{packages,plugins,apps,tooling}/**/*.test.{ts,js}'],
    setupFiles: ['tooling/test-setup.js'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: '100%',
  },
});
