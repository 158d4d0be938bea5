// The arithmetic in a cell-stage of the Euler benchmark, and its rate as a share of one core's peak. Flags: --rounds 5
import { join } from 'node:path';
import { compose } from '../../packages/fluxloom/dist/node/index.js';
import { Machine } from '../../packages/kernel/dist/index.js';
import { fuse } from '../../packages/kernel/dist/loop.js';
import { root } from '../sources.js';
import { BASELINE_SCHEMES, BASELINE_SETTINGS } from './euler-schemes.ts';
import { alternate, flagsOf, report, run, scratch, timed } from './harness.js';

const CELLS = 400;
const scheme = { ...BASELINE_SCHEMES, integrator: 'euler' };

/** By kind, the operations for each cell in the longest program of a solver, which is its stage. */
async function operations() {
  const [programs, { program }] = [[], Machine.prototype];
  Machine.prototype.program = function (lazy) {
    const [phases, counts] = [lazy.map((phase) => phase.map((task) => [...task])), {}];
    for (const call of phases.flat(2))
      for (const { op } of fuse(call).loop.code.filter(({ op, varies }) => varies && op !== 'input'))
        counts[op] = (counts[op] ?? 0) + call.counts.reduce((a, b) => a * b) / CELLS ** 2;
    programs.push(counts);
    return program.call(this, phases);
  };
  await compose({ problem: 'four-quadrants', mesh: { cells: CELLS }, ...scheme }, { backend: 'js' });
  return programs.sort((a, b) => (b.mul ?? 0) - (a.mul ?? 0))[0];
}

const { add, sub, mul, div, sqrt, ...others } = await operations();
const rest = Object.values(others).reduce((a, b) => a + b);
console.log(
  `  A cell-stage: ${(add + sub + mul).toFixed(0)} additions and multiplications, ${(div + sqrt).toFixed(0)} divisions and roots, ${rest.toFixed(0)} others`,
);
const built = join(scratch(), 'peak');
timed(process.env.CC || 'cc', [
  '-O2',
  '-march=native',
  join(root, 'tooling/bench/peers/peak.c'),
  '-o',
  built,
]);
const settings = [`mesh.cells=${CELLS}`, 'stop={steps: 100}', ...BASELINE_SETTINGS];
const rounds = alternate(
  {
    peak: () => Number(timed(built, []).stdout),
    own: () => run('four-quadrants', settings, '--backend', 'native'),
  },
  flagsOf({ rounds: 5 }).rounds,
);
report('peak, in billion operations a second', rounds, ({ peak }) => peak / 1e9, 0);
report(
  'share of the peak, in percent',
  rounds,
  ({ peak, own }) => (100 * own.rate * (add + sub + mul + div + sqrt)) / peak,
  0,
);
