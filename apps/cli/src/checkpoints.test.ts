import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { BIN, sandbox } from '#command';

const CASE = 'run sod --backend js --set mesh.cells=[100] --set output.every=0.05';
const FILES = ['solution.csv', 'solution.vtu', 'solution.pvd', 'history.csv', 'series/00004.vtu'];

/** Leaves the directory of a run that stopped short, with two checkpoints. */
function unfinished({ fluxloom }, out) {
  for (const flags of ['--set stop.steps=10', '--set stop.steps=30 --resume'])
    expect(fluxloom(`${CASE} --out ${out} --set stop.residual=1e-30 ${flags}`).status).toBe(3);
}

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'])(
  'after %s, --resume gives the bytes of an unbroken run',
  async (signal) => {
    const { directory, json, read, write } = sandbox();
    // This metric holds the run at its second output until the test has sent its signal.
    write(
      'gate.ts',
      `import { existsSync, writeFileSync } from 'node:fs';
import { definePlugin, metric } from '@fluxloom/core';
const wait = ({ time }) => { if (time > 0.07) for (writeFileSync('waiting', ''); !existsSync('open'); ); return 0; };
export default definePlugin({ name: 'gate', provides: [metric({ name: 'gate', summary: '', create: () => wait })] });`,
    );
    const line = `${CASE} --plugin gate.ts --set metrics.gate=gate --checkpoint-every 0`;
    const child = spawn(process.execPath, [BIN, ...line.split(' '), '--out', 'broken'], {
      cwd: directory,
      stdio: 'ignore',
    });
    const exited = once(child, 'exit');
    while (!existsSync(join(directory, 'waiting')) && child.exitCode === null) await setTimeout(10);
    await setTimeout(100);
    child.kill(signal);
    write('open', '');
    await exited;
    const [resumed, whole] = [json(`${line} --out broken --resume`), json(`${line} --out whole`)];
    expect([resumed.metrics, resumed.stages]).toEqual([whole.metrics, whole.stages]);
    for (const file of FILES) expect(read(`broken/${file}`, 'hex'), file).toBe(read(`whole/${file}`, 'hex'));
    expect(readdirSync(join(directory, 'broken'))).toEqual(readdirSync(join(directory, 'whole')));
  },
);

test('a damaged checkpoint falls back to the one before, and two are an error', () => {
  const box = sandbox();
  const { directory, fluxloom, read, write, json } = box;
  unfinished(box, 'a');
  const bytes = read('a/checkpoint.bin', null);
  bytes[bytes.length - 500] ^= 1;
  write('a/checkpoint.bin', bytes);
  cpSync(join(directory, 'a'), join(directory, 'b'), { recursive: true });
  expect(fluxloom(`${CASE} --out a --resume`)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/damaged, so the run continues from checkpoint.previous.bin/),
  });
  json(`${CASE} --out whole`);
  expect(read('a/solution.csv')).toBe(read('whole/solution.csv'));
  truncateSync(join(directory, 'b/checkpoint.previous.bin'), 700);
  expect(fluxloom(`${CASE} --out b --resume`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/every checkpoint there is damaged/),
  });
});

test('results are replaced only when that is asked for', () => {
  const box = sandbox();
  const { directory, fluxloom, json, read } = box;
  unfinished(box, 'a');
  expect(fluxloom(`${CASE} --out a`).stderr).toMatch(/already holds .*--overwrite or --resume/);
  expect(fluxloom(`${CASE} --out a --resume --set flux=hll`).stderr).toMatch(/differs in its flux/);
  json('run lax --out a --overwrite');
  expect(existsSync(join(directory, 'a/series'))).toBe(false);
  const summary = read('a/summary.json');
  expect(json('run lax --out a --resume')).toEqual(JSON.parse(summary));
  expect(fluxloom('run sod --out a --resume').status).toBe(2);
  for (let k = 0; k < 2; k++) json('compare sod --cells 10');
  expect(readdirSync(directory)).toEqual(['a', 'fluxloom-out', 'fluxloom-out-2']);
});

test('a disk that takes no more leaves the last good checkpoint', () => {
  const box = sandbox();
  unfinished(box, 'a');
  const before = box.read('a/checkpoint.bin', 'hex');
  const args = [process.execPath, BIN, ...`${CASE} --out a --resume --checkpoint-every 0`.split(' ')];
  const { status, stderr } = spawnSync('sh', ['-c', 'trap "" XFSZ; ulimit -f 4; exec "$@"', 'sh', ...args], {
    cwd: box.directory,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/cannot write .*too large/)]);
  expect(box.read('a/checkpoint.bin', 'hex')).toBe(before);
  expect(box.json(`${CASE} --out a --resume`).status).toBe('finished');
});

test.each([
  ['cells', 'problem: four-quadrants\nmesh: { cells: [100000, 100000] }', /cells are more than/],
  [
    'memory',
    'problem: { use: sine-advection, dimension: 3 }\nequations: euler\ninitial: { q: null, rho: 1, p: 1 }\nmesh: { cells: [512, 512, 512] }',
    /needs at least .* GiB of memory/,
  ],
  ['size', `problem: sod\n# ${'x'.repeat(17 * 2 ** 20)}`, /at most 16 MiB/],
  ['nesting', `problem: sod\nname: ${'['.repeat(1e5)}`, /c\.yaml:2: .*nest at most 50 deep/],
  ['keys', Array.from({ length: 2e4 }, (_, k) => `k${k}: 1`).join('\n'), /at most 10000 keys/],
  [
    'aliases',
    [
      'a0: &a0 [1]',
      ...Array.from({ length: 12 }, (_, k) => `a${k + 1}: &a${k + 1} [${Array(9).fill(`*a${k}`)}]`),
    ].join('\n'),
    /alias/,
  ],
  ['items', `problem: sod\nname: [${'a,'.repeat(6e4)}]`, /at most 50000 items/],
  ['characters', `problem: sod\nflux: ${'a '.repeat(6e5)}`, /at most 1048576 characters/],
  ['expression', `problem: sod\ninitial: { rho: 1${'+1'.repeat(1e4)}, p: 1 }`, /at most 10000 characters/],
  ['outputs', 'problem: sod\noutput: { every: 1e-12 }', /more than the 100000 outputs/],
  ['code', 'problem: sod\ninitial: { rho: "constructor(1)", p: 1 }', /unknown function "constructor"/],
])('a case past the limit on %s is refused', (_, text, message) => {
  const { write, fluxloom } = sandbox();
  write('c.yaml', text);
  expect(fluxloom('run c.yaml')).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
