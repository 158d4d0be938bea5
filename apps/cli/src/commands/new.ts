import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { InputError } from '@fluxloom/core';
import { claimDirectory } from '@fluxloom/io/node';
import { builtInPlugins } from 'fluxloom';
import { EXIT } from '../exit.js';
import { assembled, HOME, manifest } from '../home.js';
import { listMatching } from '../outputs.js';

/** A command that puts the new component to work. */
const FIRST_USE: Record<string, string> = {
  reconstruction: 'compare sod --vary reconstruction=NAME,muscl,weno5 --cells 100,200,400',
  flux: 'compare sod --vary flux=NAME,rusanov,hllc --cells 100,200,400',
  integrator: 'compare sod --vary integrator=NAME,ssp-rk3 --cells 100,200,400',
  coupling: 'compare taylor-green --vary coupling=NAME,projection --cells 16,32,64',
  mesh: 'compare sod --vary mesh=NAME,cartesian --cells 100,200,400',
  equations: 'compare sine-advection --vary equations=NAME,burgers',
};

const json = (value: object): string => `${JSON.stringify(value, undefined, 2)}\n`;

function filesOf(name: string, role: string, directory: string): Record<string, string> {
  const product = assembled('.');
  const example = FIRST_USE[role].replace('NAME', name);
  return {
    'package.json': json({
      name: `fluxloom-plugin-${name}`,
      version: '0.1.0',
      description: `A ${role} plugin for Fluxloom`,
      keywords: ['fluxloom-plugin'],
      type: 'module',
      engines: manifest.engines,
      files: ['dist'],
      exports: { '.': './dist/index.js' },
      scripts: {
        build: 'tsc',
        test: 'vitest run',
        check: 'fluxloom check .',
        example: `fluxloom ${example}`,
        prepack: 'tsc',
      },
      peerDependencies: { fluxloom: `>=${manifest.version}` },
      devDependencies: {
        // The copy that made this package, so that no registry has to hold Fluxloom.
        fluxloom: product
          ? `file:${relative(directory, product).replaceAll('\\', '/')}`
          : `^${manifest.version}`,
        typescript: '^7.1.2',
        vitest: '^5.1.2',
      },
    }),
    'tsconfig.json': json({
      compilerOptions: {
        target: 'ES2025',
        module: 'NodeNext',
        strict: true,
        declaration: true,
        skipLibCheck: true,
        types: [],
        rootDir: 'src',
        outDir: 'dist',
      },
      include: ['src'],
      exclude: ['src/**/*.test.ts'],
    }),
    '.gitignore': 'node_modules/\ndist/\nfluxloom-out/\n',
    'fluxloom.config.ts': "export default { plugins: ['.'] };\n",
    'src/index.ts': readFileSync(join(HOME, 'templates', `${role}.ts`), 'utf8').replaceAll(
      "'NAME'",
      `'${name}'`,
    ),
    'src/index.test.ts': `import { assertConforms } from 'fluxloom/testkit';
import { test } from 'vitest';
import plugin from './index.js';

test('${name} keeps the contract of its role, and what it claims', () => assertConforms(plugin), 120_000);
`,
    'README.md': `# ${name}

A ${role} plugin for Fluxloom. The method is in \`src/index.ts\`.

\`\`\`sh
npm install
npm run check     # conformance, with the smallest input that shows a fault
npm run example   # fluxloom ${example}
npm test
npm run build
\`\`\`

In this directory \`fluxloom.config.ts\` loads the plugin. Elsewhere, add \`--plugin PATH_OF_THIS_DIRECTORY\`.
`,
  };
}

export function scaffold(
  name: string,
  { role, out = name, json: asJson }: { role: string; out?: string; json?: boolean },
): number {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || name.length > 100)
    throw new InputError(
      `"${name}" cannot name a plugin: use small letters, digits and hyphens, as in my-${role}`,
    );
  const rival = builtInPlugins.find(
    (plugin) =>
      plugin.name === name || plugin.provides.some((each) => each.role === role && each.name === name),
  );
  if (rival)
    throw new InputError(`the built-in plugin ${rival.name} already uses the name ${name}; choose another`);
  const path = resolve(out);
  if (existsSync(path) && statSync(path).isDirectory() && readdirSync(path).length > 0)
    throw new InputError(`the directory ${out} is not empty; choose another name, or give --out`);

  const files = filesOf(name, role, path);
  using directory = claimDirectory({ path, listOutputs: listMatching(...Object.keys(files)) });
  for (const [file, text] of Object.entries(files)) directory.write(file, text);
  const next = [`cd ${out}`, 'fluxloom check .', `fluxloom ${FIRST_USE[role].replace('NAME', name)}`];
  process.stdout.write(
    asJson
      ? json({ format: 1, folder: path, files: Object.keys(files), next })
      : `Made ${path}. Write your ${role} in src/index.ts, and then:\n\n${next.map((line) => `  ${line}\n`).join('')}\nnpm install there adds types for your editor, npm test and npm run build.\n`,
  );
  return EXIT.done;
}
