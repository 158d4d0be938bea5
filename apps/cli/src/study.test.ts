import { expect, test } from 'vitest';
import { examplesIn, sandbox } from '#command';

const STUDY = `problems: [sod, { problem: sine-advection, name: "=1+1 <b>_&" }]
schemes:
  "a|b%": { reconstruction: mine }
  wild: { integrator.cfl: 9 }
  contact: { flux: hllc }
cells: [20, 40]
repeats: 1
`;
const plugin = (share) => `import { definePlugin, reconstruction } from '@fluxloom/core';
export default definePlugin({ name: 'mine', provides: [reconstruction({ name: 'mine', summary: '', citation: 'Fromm (1968), "A method"', order: 1, radius: 1, kernel: () => ([l, c]) => c + ${share} * (c - l) })] });`;

test('a study has a row for each run, failed or not, resumes by content, and prints names as text', () => {
  const { write, read, fluxloom, json } = sandbox();
  write('s.yaml', STUDY);
  write('mine.ts', plugin(0));
  const run = () => fluxloom('study s.yaml --plugin mine.ts --out out --backend wasm --json');
  const first = run();
  expect(first.status, first.stderr).toBe(3);
  const { rows, runs } = JSON.parse(first.stdout);
  expect(rows.slice(0, 6).map(({ status }) => status)).toEqual([
    'finished',
    'finished',
    'diverged',
    'diverged',
    'finished',
    'finished',
  ]);
  expect(rows.at(-1)).toMatchObject({ status: 'failed', failure: expect.stringMatching(/contact-wave/) });
  expect(runs[5].summary.metrics).toEqual(json('run sod --set flux=hllc --set mesh.cells=[40]').metrics);
  expect(read('out/table.csv')).toContain(`"'=1+1 <b>_&"`);
  expect(read('out/table.md')).toContain('| =1+1 \\<b\\>\\_\\& | a\\|b% |');
  expect(read('out/table.tex')).toContain('=1+1 \\textless{}b\\textgreater{}\\_\\& & a\\textbar{}b\\%');
  expect(read('out/report.html') + read('out/2-_1_1_b___-cost.svg')).not.toContain('<b>');
  expect(read('out/references.bib')).toContain(
    '@misc{fromm1968,\n  author = {Fromm},\n  year = {1968},\n  title = {{A method}}',
  );

  expect(run()).toMatchObject({
    stdout: first.stdout,
    stderr: expect.stringMatching(/10 of 10 runs are done/),
  });
  expect(read('out/references.bib')).toContain('@misc{sod1978,');
  write('s.yaml', STUDY.replace('repeats: 1', 'repeats: 2'));
  expect(JSON.parse(run().stdout).runs[0].timings).toHaveLength(2);
  write('mine.ts', plugin(0.01));
  write('s.yaml', STUDY.replace('repeats: 1', 'repeats: 0'));
  expect(run().stderr).toMatch(/\b6 of 10 runs are done/);
});

test('a run that ends its process is a row too', () => {
  const { write, fluxloom } = sandbox();
  write('s.yaml', 'problems: [{ problem: sod, metrics: { end: end } }, lax]\ncells: [20]\nrepeats: 0');
  write(
    'end.ts',
    "import { definePlugin, metric } from '@fluxloom/core';\nexport default definePlugin({ name: 'end', provides: [metric({ name: 'end', summary: '', create: () => () => process.exit(7) })] });",
  );
  const { rows } = JSON.parse(fluxloom('study s.yaml --plugin end.ts --jobs 1 --backend wasm --json').stdout);
  expect(rows).toMatchObject([{ failure: expect.stringMatching(/status 7/) }, { status: 'finished' }]);
});

test.each([
  ['problems: [sod]\nvary: { flux: [hlcc] }', /fits no problem.*Did you mean "hllc"/],
  ['problems: [sod]\ncels: [1]', /s\.yaml:2:1: .*Did you mean "cells"/],
  [`problems: [sod]\nvary: { a: [${Array(101).fill(1)}], b: [${Array(101).fill(1)}] }`, /10201 runs/],
])('a bad study is refused before any run: %#', (text, message) => {
  const { write, fluxloom } = sandbox();
  write('s.yaml', text);
  expect(fluxloom('study s.yaml')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("the tutorial's study gives its figure", () => {
  const { write, read, json } = sandbox();
  write(
    'waves.yaml',
    examplesIn('docs/studies.md', 'yaml')[0].replace(/cells: .*/, 'cells: [50]\nrepeats: 1'),
  );
  expect(json('study waves.yaml --backend wasm').rows).toHaveLength(3);
  expect(read('fluxloom-out/waves/1-shu-osher-cost.svg')).toContain('teno5');
});
