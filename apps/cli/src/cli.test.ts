// These run the built command, as a user would, each in an empty directory outside the repository.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, test } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/fluxloom.js', import.meta.url));

let cwd;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'fluxloom-test-'))));
afterEach(() => rmSync(cwd, { recursive: true }));

const write = (name, text) => writeFileSync(join(cwd, name), text);
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const fluxloom = (line, env) =>
  spawnSync(process.execPath, [BIN, ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });

function json(line) {
  const { status, stdout, stderr } = fluxloom(`${line} --json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The first fenced block of a language in a page of the manual. */
const example = (page, language) =>
  new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(
    readFileSync(new URL(`../../../${page}`, import.meta.url), 'utf8'),
  )[1];

const TUBE = `equations: { use: euler, gamma: 1.4 }
mesh: { use: cartesian, lower: [0], upper: [1], cells: [100] }
initial: { rho: "x < 0.5 ? 1 : 0.125", u: 0, p: "x < 0.5 ? 1 : 0.1" }
boundaries:
  default: outflow
reconstruction: weno5
flux: hllc
integrator: { use: ssp-rk3, cfl: 0.5 }
stop: { time: 0.2 }
`;

test('run writes its files, and the resolved case reruns to the same bits', () => {
  write('tube.yaml', TUBE);
  const summary = json('run tube.yaml --out a --set output.every=0.1 --set mesh.cells=[64]');
  expect(summary).toMatchObject({
    format: 1,
    status: 'finished',
    cells: 64,
    time: 0.2,
    threads: 1,
    composition: { flux: { use: 'hllc' } },
  });
  expect(JSON.parse(read('a/summary.json'))).toEqual(summary);
  expect(readdirSync(join(cwd, 'a')).sort().join(' ')).toBe(
    'case.yaml checkpoint.bin history.csv report.html series solution.csv solution.pvd solution.vtu summary.json',
  );
  expect(
    read('a/solution.pvd')
      .match(/timestep="[^"]*"/g)
      .join(),
  ).toBe('timestep="0",timestep="0.1",timestep="0.2"');
  expect(read('a/solution.csv')).toMatch(/^x,volume,rho,u,p\n0.0078125,0.015625,/);
  json('run a/case.yaml --out b');
  for (const file of ['solution.csv', 'history.csv', 'case.yaml'])
    expect(read(`b/${file}`)).toBe(read(`a/${file}`));
});

test('a JSON case finds its reference beside it', () => {
  mkdirSync(join(cwd, 'cases'));
  write('cases/data.csv', '\ufeffx,p\r\n0.01,1.5\r\n');
  write('cases/c.json', JSON.stringify({ problem: 'sod', reference: 'data.csv' }, undefined, '\t'));
  expect(json('run cases/c.json').metrics['reference.l1.p']).toBeCloseTo(0.5, 12);
});

test("the manual's one-file plugin works from an empty directory, and is fused", () => {
  write('my-schemes.ts', `console.log('hello');\n${example('docs/plugins.md', 'ts')}`);
  const { runs } = json(
    'compare sod --plugin ./my-schemes.ts --vary reconstruction=fromm,constant --vary flux=hll,hllc',
  );
  expect(runs.map(({ label, backend }) => `${label} ${backend}`)).toEqual([
    'fromm + hll wasm',
    'fromm + hllc wasm',
    'constant + hll wasm',
    'constant + hllc wasm',
  ]);
  expect(read('fluxloom-out/report.html')).toMatch(/fromm \+ hllc/);
  expect(readdirSync(cwd).sort()).toEqual(['fluxloom-out', 'my-schemes.ts']);
  const { errors } = json(
    'converge sine-advection --plugin my-schemes.ts --set reconstruction=fromm --cells 128,256',
  );
  expect(errors['l1.q'].orders[1]).toBeCloseTo(2, 1);
});

test("the manual's first case runs", () => {
  write('case.yaml', example('docs/case-files.md', 'yaml'));
  expect(json('run case.yaml').status).toBe('finished');
});

test.each([
  ['hllc', 'hlcc', /^error: tube.yaml:7:1: flux: .*Did you mean "hllc"/],
  ['reconstruction', 'reconstuction', /^error: tube.yaml:6:1: .*Did you mean "reconstruction"/],
  ['gamma', 'gama', /^error: tube.yaml:1:26: .*Did you mean "gamma"/],
  ['outflow', 'outflw', /^error: tube.yaml:5:3: .*Did you mean "outflow"/],
  ['default', 'lefft', /^error: tube.yaml:5:3: .*Did you mean "left"/],
  ['rho', 'roh', /^error: tube.yaml:3:12: .*Did you mean "rho"/],
])('%s misspelt as %s gets the line, a suggestion and status 2', (right, wrong, message) => {
  write('tube.yaml', TUBE.replace(right, wrong));
  expect(fluxloom('run tube.yaml --out a')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(cwd)).toEqual(['tube.yaml']);
});

test.each([
  ['run sodd', /Did you mean "sod"/],
  ['run missing.yaml', /no such file/],
  ['run sod --set flux=hlcc', /--set flux=hlcc: .*Did you mean "hllc"/],
  ['run sod --threads 0', /whole number/],
  ['run sod --plugin ./missing.ts', /no such file or package/],
  ['compare sod --vary flux=hll,reo', /--vary flux=hll,reo: .*Did you mean "roe"/],
  ['converge sod --cells 10', /two resolutions/],
  ['explain wen5', /Did you mean "weno5"/],
])('%s is bad input', (line, message) =>
  expect(fluxloom(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) }),
);

test('without a C compiler, auto says so once and native is refused', () => {
  const env = { CC: 'no-such-compiler' };
  const { status, stdout, stderr } = fluxloom('compare sod --cells 2000 --vary flux=hll,hllc', env);
  expect([status, stderr.match(/was not found/g).length]).toEqual([0, 1]);
  expect(stdout).toMatch(/wasm back end/);
  expect(fluxloom('run sod --backend native', env).status).toBe(2);
});

test('a blow-up gives the step, time and cell with status 3, and leaves no solution behind', () => {
  json('run sod --out a');
  const { status, stdout, stderr } = fluxloom('run sod --set integrator.cfl=3 --out a --overwrite --json');
  expect([status, JSON.parse(stdout).status]).toEqual([3, 'diverged']);
  expect(stderr).toMatch(/diverged in step 1, at time 0, in cell \d+ at x = 0\.\d+/);
  expect(['solution.csv', 'last-good.csv'].map((file) => existsSync(join(cwd, 'a', file)))).toEqual([
    false,
    true,
  ]);
  expect(fluxloom('compare sod --vary integrator.cfl=0.5,3').status).toBe(3);
});

test.skipIf(process.platform === 'win32')(
  'an interrupt keeps the state so far, with status 130',
  async () => {
    const child = spawn(
      process.execPath,
      [
        BIN,
        ...'run sine-advection --set stop.time=1e9 --set output.every=1e8 --backend wasm --threads 2 --out a'.split(
          ' ',
        ),
      ],
      { cwd },
    );
    const exit = once(child, 'exit');
    while (!existsSync(join(cwd, 'a/solution.pvd')) && child.exitCode === null) await setTimeout(20);
    child.kill('SIGINT');
    expect(await exit).toEqual([130, null]);
    expect(JSON.parse(read('a/summary.json')).status).toBe('interrupted');
  },
);

test('list and explain show what is declared', () => {
  expect(
    json('list flux')
      .components.map(({ name }) => name)
      .sort(),
  ).toEqual(expect.arrayContaining(['exact', 'hll', 'hllc', 'roe', 'rusanov']));
  expect(fluxloom('explain muscl').stdout).toMatch(
    /van Leer \(1979\)[^]*limiter: minmod \| van-leer.*default "mc"/,
  );
  expect(json('explain cavity --set mesh.cells=8').composition.coupling).toEqual({ use: 'projection' });
});
