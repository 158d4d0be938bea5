// 2D Euler with primitive weno5 + hllc + ssp-rk3 on the four-quadrant problem, against C and against the default schemes.
// Flags: --peer PATH --cells 400 --steps 100 --rounds 5
//
// A peer is a program that solves the same problem. It is called as `PATH CELLS STEPS`, and prints
// { "cellStagesPerSecond", "time", "meanDensity" }. For a code such as Athena++, that is a script around your build.
import { join, resolve } from 'node:path';
import { root } from '../sources.js';
import { BASELINE_SETTINGS } from './euler-schemes.ts';
import { alternate, flagsOf, insist, report, run, scratch, timed } from './harness.js';

const { peer, cells, steps, rounds } = flagsOf({ peer: '', cells: 400, steps: 100, rounds: 5 });
const FLAGS = '-O3 -march=native -mprefer-vector-width=512 -fopenmp-simd -fno-math-errno -fno-trapping-math';

const programs = peer ? { peer: resolve(process.env.INIT_CWD ?? '.', peer) } : {};
if (!peer) console.log('  Another peer is missing: give one with --peer PATH.');
try {
  const built = join(scratch(), 'euler');
  timed(process.env.CC || 'cc', [
    ...FLAGS.split(' '),
    join(root, 'tooling/bench/peers/euler.c'),
    '-lm',
    '-o',
    built,
  ]);
  programs['the C baseline'] = built;
} catch (error) {
  console.log(`  The C baseline is missing: ${error.message}`);
}
const runProgram = (path) => JSON.parse(timed(path, [cells, steps]).stdout);
const ours = (n, time, ...flags) =>
  run(
    'four-quadrants',
    [
      `mesh.cells=${n}`,
      `stop={steps: ${steps}}`,
      `integrator={use: ssp-rk3, dt: ${time / steps}}`,
      ...BASELINE_SETTINGS,
    ],
    '--backend',
    ...flags,
  );

const usual = (0.15 * steps) / cells;
const candidates = Object.fromEntries(
  Object.entries(programs).map(([name, path]) => [
    name,
    () => ({ rate: runProgram(path).cellStagesPerSecond }),
  ]),
);
for (const flags of ['native', 'native --threads 2', 'wasm', 'js']) {
  try {
    ours(16, usual, ...flags.split(' ')); // This also fills the cache of compiled code.
    candidates[flags] = () => ours(cells, usual, ...flags.split(' '));
  } catch (error) {
    console.log(`  ${flags} is missing: ${error.message}`);
  }
}
for (const [name, path] of Object.entries(programs)) {
  const { time, meanDensity } = runProgram(path);
  insist(
    Math.abs(ours(cells, time, 'auto').metrics['total.mass'] / meanDensity - 1) < 1e-4,
    `${name} has another mean density`,
  );
}

const results = alternate(candidates, rounds);
for (const name of Object.keys(candidates)) {
  report(`${name}: million cell-stages a second`, results, (round) => round[name].rate / 1e6, 1);
  if (name in programs) continue;
  for (const other of [...Object.keys(programs), ...(name.includes('threads') ? ['native'] : [])])
    report(`${name}: ratio to ${other}`, results, (round) => round[name].rate / round[other].rate);
}

const runDefaults = () =>
  run(
    'four-quadrants',
    [`mesh.cells=${cells}`, `stop={steps: ${steps}}`, `integrator.dt=${usual / steps}`],
    '--backend',
    'native',
  );
if (candidates.native) {
  const costs = alternate({ baseline: candidates.native, defaults: runDefaults }, rounds);
  report(
    'default schemes: cost over that of these schemes',
    costs,
    ({ baseline, defaults }) => baseline.rate / defaults.rate,
  );
}
