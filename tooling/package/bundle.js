import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root, sourcesFor } from '../sources.js';

/** Bundles from source. Returns the folders of the third-party packages that went in. */
export async function bundle(condition, options) {
  const sources = sourcesFor(condition);
  const fromSource = {
    name: 'workspace',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^(fluxloom|@fluxloom\/)/ }, ({ path }) => ({ path: sources[path] })),
  };
  const { metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    target: condition === 'node' ? 'node26' : 'es2025',
    // Kernels are fused from their text, and errors quote it, so nothing is minified.
    minify: false,
    legalComments: 'none',
    metafile: true,
    logLevel: 'warning',
    ...options,
    plugins: [fromSource, ...(options.plugins ?? [])],
  });
  return Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
}

/** The licence of each bundled package, which has to travel with its code. */
export function licences(folders) {
  const notices = [...new Set(folders)].map((folder) => {
    const path = join(root, folder);
    if (!existsSync(join(path, 'package.json'))) return '';
    const { name, version, license } = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    const file = readdirSync(path).find((each) => /^licen[cs]e/i.test(each));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(path, file), 'utf8').trim() : ''}\n`;
  });
  return notices.sort().join(`\n${'-'.repeat(80)}\n`);
}
