// No command replaces a file that is not its own, and no two commands share a directory.
import { existsSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { matchRefusal, sandbox } from '#command';
import { GATE_PLUGIN, startCommand, startGated } from '#gate';

const STUDY = 'problems: [sod]\ncells: [10, 20]\nrepeats: 0';
const RUN_STUDY = 'study s.yaml --out paper --backend js --jobs 1';
const REFERENCE = 'x,rho\n0.25,1\n0.75,0.125\n';
const GATED = '--backend js --plugin gate.ts --set metrics.gate=gate --set mesh.cells=[10]';

describe("a user's file", () => {
  test.each(['references.bib', 'table.tex', 'table.csv', 'table.md', '1-sod-resolution.svg'])(
    'named %s is replaced by a study only with --overwrite, also beside a directory named runs',
    (name) => {
      const { write, read, fluxloom } = sandbox();
      write('s.yaml', STUDY);
      write(`paper/${name}`, 'mine');
      expect(fluxloom(RUN_STUDY)).toMatchObject(matchRefusal(`already holds ${name}`));
      write('paper/runs/notes.txt', 'mine');
      expect(fluxloom(RUN_STUDY)).toMatchObject(matchRefusal(`already holds ${name}`));
      expect(read(`paper/${name}`)).toBe('mine');
      expect(fluxloom(`${RUN_STUDY} --overwrite`).status).toBe(0);
      expect(read(`paper/${name}`)).not.toBe('mine');
    },
  );

  test.each([
    ['compare sod --cells 10 --executor slurm', 'report.html'],
    ['converge sod --cells 10,20,40 --executor slurm', 'report.html'],
    ['verify enov --match Burgers --resume', 'verification.md'],
    ['verify enov --match Burgers --resume', 'verification.json'],
    ['run sod', 'solution.0.vtu'],
    ['run sod', 'checkpoint-1-2/0.bin'],
    ['run sod --resume', 'report.html'],
  ])('is kept by %s if it is named %s', (line, name) => {
    const { write, read, fluxloom } = sandbox();
    write(`out/${name}`, 'mine');
    write('out/runs/notes.txt', 'mine');
    expect(fluxloom(`${line} --out out`)).toMatchObject(matchRefusal(name));
    expect(read(`out/${name}`)).toBe('mine');
  });

  test('whose name only resembles an output survives --overwrite and --resume', () => {
    const { write, read, json } = sandbox();
    const names = ['checkpoint-2026-12/notes.txt', 'download.1.part', 'series/00001.vtu.bak', 'series/1.vtu'];
    for (const name of names) write(`out/${name}`, 'mine');
    for (const flag of ['--overwrite', '--resume --set stop.time=0.3'])
      json(`run sod --set mesh.cells=[10] --set output.every=0.1 --out out ${flag}`);
    for (const name of names) expect(read(`out/${name}`)).toBe('mine');
  });
});

describe('a repeated study', () => {
  test('keeps an output that was edited, before or during the solve', async () => {
    const { directory, write, read, fluxloom, json } = sandbox();
    write('s.yaml', STUDY);
    json(RUN_STUDY);
    const original = read('paper/references.bib');
    write('paper/references.bib', `${original}% edited`);
    expect(fluxloom(RUN_STUDY)).toMatchObject(matchRefusal(/references\.bib.*edited/));

    write('paper/references.bib', original);
    write('gate.ts', GATE_PLUGIN);
    write('s.yaml', STUDY.replace('sod', '{ problem: sod, metrics: { gate: gate } }'));
    const study = await startGated(directory, `${RUN_STUDY} --plugin gate.ts`);
    write('paper/references.bib', 'edited');
    expect(await study.release()).toMatchObject(matchRefusal(/references\.bib.*edited/));
    expect(read('paper/references.bib')).toBe('edited');
  });

  test("drops its stale figures, follows its directory, and does not take another study's", () => {
    const { directory, write, fluxloom, json } = sandbox();
    write('s.yaml', STUDY);
    json(RUN_STUDY);
    write('s.yaml', STUDY.replace('sod', 'lax'));
    json(RUN_STUDY);
    const figures = readdirSync(join(directory, 'paper')).filter((name) => name.endsWith('.svg'));
    expect(figures).toEqual(['1-lax-resolution.svg']);

    write('archive/notes.txt', '');
    renameSync(join(directory, 'paper'), join(directory, 'archive/paper'));
    expect(fluxloom(RUN_STUDY.replace('paper', 'archive/paper'))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('2 of 2 runs are done'),
    });
    write('other/s.yaml', STUDY);
    expect(fluxloom('study other/s.yaml --out archive/paper')).toMatchObject(matchRefusal('already holds'));
  });

  test('in a directory with no log of its outputs copies them first', () => {
    const { directory, write, read, json } = sandbox();
    write('s.yaml', STUDY);
    json(RUN_STUDY);
    rmSync(join(directory, 'paper/runs/outputs.log'), { force: true });
    write('paper/references.bib', 'edited');
    expect(json(RUN_STUDY).rows).toHaveLength(2);
    expect(read('paper/runs/previous/references.bib')).toBe('edited');
  });
});

describe('an input is never replaced', () => {
  const CASE = 'problem: sod\nmesh: { cells: [10] }\n';
  const PLUGIN = `import { readFileSync } from 'node:fs';\nreadFileSync('history.csv');\n${GATE_PLUGIN}`;
  test.each([
    ['run case.yaml', 'case.yaml', { 'case.yaml': CASE }],
    ['run c.yaml', 'solution.csv', { 'c.yaml': `${CASE}reference: solution.csv`, 'solution.csv': REFERENCE }],
    ['run sod --set reference=last-good.csv', 'last-good.csv', { 'last-good.csv': REFERENCE }],
    ['run sod --plugin p.ts', 'history.csv', { 'p.ts': PLUGIN, 'history.csv': REFERENCE }],
    ['compare sod --set reference=comparison.csv', 'comparison.csv', { 'comparison.csv': REFERENCE }],
    ['converge convergence.json --cells 10,20,40', 'convergence.json', { 'convergence.json': CASE }],
    ['study study.json', 'study.json', { 'study.json': '{ "problems": ["sod"] }' }],
    [
      'study s.yaml',
      'table.csv',
      { 's.yaml': 'problems: [{ problem: sod, reference: table.csv }]', 'table.csv': REFERENCE },
    ],
  ])('%s --overwrite keeps %s', (line, input, files) => {
    const { directory, write, read, fluxloom } = sandbox();
    for (const [name, content] of Object.entries(files)) write(name, content);
    expect(fluxloom(`${line} --out . --overwrite`)).toMatchObject(matchRefusal(`${input} is an input`));
    expect(readdirSync(directory)).toEqual(Object.keys(files).sort());
    expect(read(input)).toBe(files[input]);
  });

  test('also with --resume, or through a link', () => {
    const { directory, write, read, fluxloom } = sandbox();
    write('cases/case.yaml', CASE);
    symlinkSync('cases', join(directory, 'link'));
    for (const flag of ['--resume', '--overwrite'])
      expect(fluxloom(`run cases/case.yaml --out link ${flag}`)).toMatchObject(matchRefusal('is an input'));
    expect(read('cases/case.yaml')).toBe(CASE);
  });

  test("a run's own case.yaml can be edited and resumed in place", () => {
    const { write, read, json } = sandbox();
    json('run sod --set mesh.cells=[10] --set stop.time=0.125 --out out');
    const edited = `# Extended.\n${read('out/case.yaml').replace(/time: 0\.125/, 'time: 0.25')}`;
    write('out/case.yaml', edited);
    for (const flag of ['--resume', '--overwrite']) {
      expect(json(`run out/case.yaml --out out ${flag}`).time).toBe(0.25);
      expect(read('out/case.yaml')).toBe(edited);
    }
    expect(json('run out/case.yaml --out out --resume --set stop.time=0.5').time).toBe(0.5);
    expect(read('out/case.yaml')).toBe(edited);
  });
});

describe('commands that run at the same time', () => {
  test('get default directories of their own', async () => {
    const { directory, write, read, json } = sandbox();
    write('gate.ts', GATE_PLUGIN);
    const first = await startGated(directory, `compare sod ${GATED}`);
    json(`compare lax ${GATED}`);
    expect((await first.release()).status).toBe(0);
    const getName = (directory) => JSON.parse(read(`${directory}/comparison.json`)).runs[0].name;
    expect(['fluxloom-out', 'fluxloom-out-2'].map(getName)).toEqual(['sod', 'lax']);
  });

  test('also when they start together', async () => {
    const { directory, read } = sandbox();
    const problems = ['lax', 'sod', 'toro-1', 'toro-3'];
    const outcomes = await Promise.all(
      problems.map((name) => startCommand(directory, `compare ${name} --cells 10 --backend js`).outcome),
    );
    expect(outcomes.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
    const names = readdirSync(directory).map(
      (name) => JSON.parse(read(`${name}/comparison.json`)).runs[0].name,
    );
    expect(names.sort()).toEqual(problems);
  });

  test('cannot share --out, whatever the flags, until the first has ended or is killed', async () => {
    const { directory, write, fluxloom, json } = sandbox();
    write('gate.ts', GATE_PLUGIN);
    write('s.yaml', STUDY);
    const first = await startGated(directory, `run sod ${GATED} --out out`);
    for (const line of [
      `run sod ${GATED} --resume`,
      ...['run lax', 'compare lax', 'converge lax --cells 10,20,40', 'study s.yaml', 'analyze muscl']
        .concat('verify enov', 'mesh sod', 'studio')
        .map((command) => `${command} --overwrite`),
    ])
      expect(fluxloom(`${line} --out out`), line).toMatchObject(matchRefusal('out is in use'));
    first.child.kill('SIGKILL');
    await first.outcome;
    expect(json(`run sod ${GATED} --out out --resume`).status).toBe('finished');
    expect(existsSync(join(directory, 'out/.fluxloom.lock'))).toBe(false);
  });
});

test('verify --resume keeps the verdicts that it does not rerun, and drops those of an edited plugin', () => {
  const { write, read, fluxloom } = sandbox();
  const writePlugin = (value) =>
    write(
      'p.ts',
      `import { definePlugin, metric } from '@fluxloom/core';
const claim = (name) => ({ name, source: '', effort: 'quick', metric: 'value', expected: 1, tolerance: { absolute: 9 },
  cases: [{ problem: 'sod', mesh: { cells: [10] }, metrics: { value: 'value' } }] });
export default definePlugin({ name: 'p', claims: [claim('own-a'), claim('own-b')],
  provides: [metric({ name: 'value', summary: '', create: () => () => ${value} })] });`,
    );
  const verify = (match) => {
    expect(fluxloom(`verify --plugin p.ts --out out --resume --match ${match}`).status).toBe(0);
    return JSON.parse(read('out/verification.json')).claims.map(
      ({ name, measured }) => `${name}=${measured}`,
    );
  };
  writePlugin(1);
  expect(verify('own-b')).toEqual(['own-b=1']);
  expect(verify('own-a')).toEqual(['own-a=1', 'own-b=1']);
  writePlugin(2);
  expect(verify('own-a')).toEqual(['own-a=2']);
  write('out/verification.json', '');
  expect(verify('own-')).toEqual(['own-a=2', 'own-b=2']);
});

test.each([
  ['run sod --set output.every=0.1', 'time', 'a column of history.csv'],
  ['run sod --set output.every=0.1', 'step', 'a column of history.csv'],
  ['run sod --set output.every=0.1', 'dt', 'a column of history.csv'],
  ['run sod --set output.every=0.1', 'residual', 'a column of history.csv'],
  ['compare sod', 'cells', 'a column of comparison.csv'],
  ['compare sod', 'seconds', 'a column of comparison.csv'],
  ['run sod', 'max.rho', 'a built-in metric'],
  ['run sod', 'l1.p', 'a built-in metric'],
  ['run sod', 'total.mass', 'a built-in metric'],
])('%s refuses a metric named %s', (line, name, clash) => {
  const result = sandbox().fluxloom(
    `${line} --set metrics={"${name}":{"use":"probe","field":"p","at":[0.7]}}`,
  );
  expect(result).toMatchObject(matchRefusal(`"${name}" is also ${clash}`));
});

test("a metric that has the name of a solver's diagnostic is reported beside it", () => {
  const { metrics } = sandbox().json(
    'run sod --set metrics={"fallback.cells":{"use":"probe","field":"p","at":[0.01]}}',
  );
  expect(metrics['fallback.cells']).toBeCloseTo(1, 9);
  expect(metrics['solver.fallback.cells']).toBe(0);
});
