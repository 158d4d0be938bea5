// How the cost of the Euler solver and of projection grows with the mesh, the dimension, the steps and the threads.
// Flags: --rounds 5; --huge 6800 does only a run of more than 4 GiB.
import { compose } from '../../packages/fluxloom/dist/node/index.js';
import { BASELINE_SCHEMES, BASELINE_SETTINGS } from './euler-schemes.ts';
import { alternate, flagsOf, insist, report, run } from './harness.js';

const { rounds, huge } = flagsOf({ rounds: 5, huge: 0 });
const plane = (n, steps, ...settings) =>
  run(
    'four-quadrants',
    [...BASELINE_SETTINGS, ...settings, `mesh.cells=${n}`, `stop={steps: ${steps}}`],
    '--backend',
    'native',
  );

/** The seconds of a step. */
const projection = (n, threads) => () => {
  const settings = [`mesh.cells=${n}`, `stop={steps: ${Math.ceil(3e7 / n ** 2)}}`];
  const { seconds, steps } = run('taylor-green', settings, '--backend', 'native', '--threads', threads);
  return seconds.solve / steps;
};

/** Alternates steps on a large mesh with runs at 400². Its first step, which touches fresh pages, is left out. */
async function costOf(cells) {
  const mesh = { use: 'cartesian', cells, lower: 0, upper: 1 };
  const solver = await compose(
    { problem: 'four-quadrants', mesh, ...BASELINE_SCHEMES, stop: { steps: rounds + 1 } },
    { backend: 'native' },
  );
  const [ratios, sweeps] = [[], 3 * cells.length * cells.reduce((a, b) => a * b)];
  let started;
  await solver.run({
    onStep() {
      if (started) ratios.push(((performance.now() - started) / 1000 / sweeps) * 2 * plane(400, 50).rate);
      started = performance.now();
    },
  });
  report(
    `cost of a cell and a direction at ${cells.join(' × ')} over that at 400²`,
    ratios,
    (ratio) => ratio,
  );
}

if (huge) {
  const result = plane(huge, 1, 'reconstruction=constant');
  insist(result.status === 'finished', 'the huge run failed');
  report(`gibibytes at ${huge}²`, [result], ({ bytes }) => bytes / 2 ** 30, 1);
} else {
  const bare = plane(16, 1).bytes;
  const [small, large] = [plane(400, 10), plane(1265, 10)];
  for (const each of [small, large])
    report(`bytes a cell on ${each.cells} cells`, [each], ({ bytes, cells }) => (bytes - bare) / cells, 0);
  report(
    'bytes for each further cell',
    [0],
    () => (large.bytes - small.bytes) / (large.cells - small.cells),
    0,
  );
  const vortices = alternate(
    { small: projection(256, 1), large: projection(810, 1), shared: projection(810, 2) },
    rounds,
  );
  report('a step of projection at 810² over one at 256²', vortices, (r) => r.large / r.small, 1);
  report('projection at 810², two threads over one', vortices, (r) => r.large / r.shared);
  for (const steps of [1e4, 1e5])
    report(
      `megabytes after ${steps} steps`,
      [run('sine-advection', [`stop={steps: ${steps}}`], '--backend', 'native')],
      ({ bytes }) => bytes / 1e6,
      0,
    );
  // These come last, since a child's peak memory starts at its parent's size.
  for (const cells of [
    [1265, 1265],
    [96, 96, 96],
    [4000, 4000],
  ])
    await costOf(cells);
}
