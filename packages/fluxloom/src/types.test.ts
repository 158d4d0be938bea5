import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const PRELUDE = `import { definePlugin, reconstruction, z } from '@fluxloom/core';
import { compose } from 'fluxloom';
const mine = definePlugin({ name: 'mine', provides: [reconstruction({ name: 'fromm', summary: '', order: 2, radius: 1, options: z.object({ share: z.number().default(0.25) }), kernel: ({ options }) => ([l, c, r]) => c + options.share * (r - l) })] });`;

const RIGHT = [
  `await (await compose({ problem: 'sod', reconstruction: 'weno5', flux: 'hllc' }, { plugins: [] })).run({ onProgress: ({ step }) => step });`,
  `await compose({ problem: 'toro-3', mesh: { cells: [10] }, reconstruction: { use: 'muscl', limiter: 'mc' }, integrator: { use: 'rk4', dt: 1 } });`,
  `await compose({ equations: { use: 'euler', gamma: 2 }, initial: { rho: 'x', p: 1 }, boundaries: { left: { use: 'outflow', pressure: 1 }, default: 'wall' }, stop: { time: 1 } });`,
  `await compose({ problem: 'sod', reconstruction: { use: 'fromm', share: 0 } }, { plugins: [mine], threads: 2 });`,
  `await compose((await compose({ problem: 'sod' })).case);`,
];
const WRONG = [
  `await compose({ problem: 'sod', flux: 'hlcc' });`,
  `await compose({ problem: 'sod', flux: 'hlcc' }, { plugins: [] });`,
  `await compose({ problem: 'sod', flx: 'hllc' });`,
  `await compose({ problem: 'sod', reconstruction: 'fromm' });`,
  `await compose({ problem: 'sod', reconstruction: { use: 'muscl', limiter: 'minmd' } });`,
  `await compose({ problem: 'sod', reconstruction: { use: 'weno5', limiter: 'mc' } });`,
  `await compose({ problem: 'sod', reconstruction: { use: 'fromm', shar: 0 } }, { plugins: [mine] });`,
  `await compose({ problem: 'sod', boundaries: { left: 'wal' } });`,
];

test('names and options are typed, so a misspelling fails to compile', () => {
  // The program sits, in memory only, where both packages can be resolved as they are built.
  const file = fileURLToPath(new URL('../../../apps/cli/program.ts', import.meta.url)).replaceAll('\\', '/');
  const lines = [...PRELUDE.split('\n'), ...RIGHT, ...WRONG];
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2025,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? lines.join('\n') : readFile(name));
  const faults = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host));
  expect([
    ...new Set(faults.map((fault) => lines[fault.file.getLineAndCharacterOfPosition(fault.start).line])),
  ]).toEqual(WRONG);
});
