// Assembles the whole product as one package, in release/. It holds all our packages and most of their
// dependencies as a bundle, so it installs without ours being on a registry, and starts quickly.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readJson, root, sourcesFor } from '../sources.js';
import { bundle, licences } from './bundle.js';
import { copyDocumentation } from './documentation.ts';
import { writeStudio } from './studio.js';
import { writeTypes } from './types.js';

const release = join(root, 'release');
const [workspace, library] = [readJson('package.json'), readJson('packages/fluxloom/package.json')];
const sources = sourcesFor('node');
const entries = Object.fromEntries(
  Object.keys(library.exports).map((entry) => [
    entry.slice(2) || 'index',
    sources[`fluxloom${entry.slice(1)}`],
  ]),
);

rmSync(release, { recursive: true, force: true });
mkdirSync(join(release, 'bin'), { recursive: true });

const bundled = [
  ...(await bundle('node', {
    entryPoints: ['apps/cli/src/main.ts'],
    outfile: join(release, 'lib/command.cjs'),
    platform: 'node',
    format: 'cjs',
    external: ['jiti', 'koffi', 'canvas'],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "(function (module, require, bundleUrl) { 'use strict';" },
    footer: { js: '})' },
  })),
  ...(await bundle('node', {
    entryPoints: entries,
    outdir: join(release, 'lib'),
    platform: 'node',
    splitting: true,
    external: ['jiti', 'koffi', 'canvas'],
    // Some dependencies are CommonJS, and ask for Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  })),
  ...(await bundle('default', {
    entryPoints: { ...entries, index: sourcesFor('default').fluxloom },
    outdir: join(release, 'browser'),
    splitting: true,
  })),
];
await writeStudio(join(release, 'studio'));
writeTypes(Object.values(entries), join(release, 'types'));

writeFileSync(
  join(release, 'bin/fluxloom.js'),
  "#!/usr/bin/env node\nimport { main } from '../lib/main.js';\n\nprocess.exitCode = await main(process.argv);\n",
  { mode: 0o755 },
);
writeFileSync(join(release, 'THIRD-PARTY-LICENSES.txt'), licences(bundled));
copyDocumentation(root, release);
cpSync(join(root, 'apps/cli/templates'), join(release, 'templates'), { recursive: true });

const { name, version, description, license, type, engines } = library;
const targetsOf = (entry, file) => ({
  types: `./types/${relative(root, file).replaceAll('\\', '/').replace(/ts$/, 'd.ts')}`,
  node: `./lib/${entry}.js`,
  default: `./browser/${entry}.js`,
});
const manifest = {
  ...{ name, version, description, license, type, engines },
  bin: { fluxloom: 'bin/fluxloom.js' },
  exports: Object.fromEntries(
    Object.entries(entries).map(([entry, file]) => [
      entry === 'index' ? '.' : `./${entry}`,
      targetsOf(entry, file),
    ]),
  ),
  dependencies: workspace.dependencies,
  optionalDependencies: workspace.optionalDependencies,
};
writeFileSync(join(release, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);

// These runs compile the functions that most commands need.
cpSync(join(root, 'tooling/package/start.js'), join(release, 'lib/main.js'));
const rehearsal = `import { main, saveBytecode } from './lib/main.js';
for (const line of ['sod', 'cavity --set coupling=coupled --set mesh.cells=24 --set problem.reynolds=100', 'taylor-green --set stop.time=0.1'])
  if ((await main(['node', 'fluxloom', 'run', ...line.split(' '), '--backend', 'wasm'])) !== 0) process.exit(1);
saveBytecode();`;
writeFileSync(join(release, 'rehearsal.js'), rehearsal);
execFileSync(process.execPath, ['rehearsal.js'], { cwd: release, stdio: ['ignore', 'ignore', 'inherit'] });
rmSync(join(release, 'rehearsal.js'));
