// MPI: two ranks against one, the memory of each, and the costs that the scaling model rests on.
// Flags: --cells 1000 --steps 60 --rounds 5
import { fileURLToPath } from 'node:url';
import { Mpi } from '../../packages/kernel/dist/node/index.js';
import { detectLaunch } from '../../apps/cli/dist/launch.js';
import { listLibraryCandidates } from '../../apps/cli/dist/mpi/libraries.js';
import { getMpiCommand, MPI_ENV, mpirun, SYSTEM_MPI } from '../mpi.ts';
import { BASELINE_SETTINGS } from './euler-schemes.ts';
import { alternate, CLI, flagsOf, insist, report, REPORT_MEMORY, timed } from './harness.js';

const { cells, steps, rounds } = flagsOf({ cells: 1000, steps: 60, rounds: 5 });
const env = { ...MPI_ENV, OMPI_MCA_hwloc_base_binding_policy: 'core' };
const on = (ranks, ...args) =>
  timed(...getMpiCommand(SYSTEM_MPI, ranks, [process.execPath, ...args]), { env });

/** As one of two ranks: the seconds of a reduction, and of the halo of 2D Euler with weno5 across one cut. */
function measureMessages({ launcher }) {
  const ranks = new Mpi(listLibraryCandidates(launcher));
  const halo = () =>
    [0, 1, 2, 3].map((tag) => ({ peer: 1 - ranks.rank, tag, data: new Float64Array(3 * cells) }));
  const [sends, receives] = [halo(), halo()];
  const [reduction, exchange] = [() => ranks.max(0), () => ranks.exchange(sends, receives)()].map((work) => {
    const batch = () => {
      const started = performance.now();
      for (let k = 0; k < 5000; k++) work();
      return (performance.now() - started) / 5e6;
    };
    return (batch(), batch());
  });
  if (ranks.rank === 0) console.log(JSON.stringify({ reduction, exchange }));
  ranks.finish();
}

function solve(ranks, name, n, settings) {
  const sets = [`mesh.cells=[${n},${n}]`, `stop={steps: ${steps}}`, ...settings].flatMap((each) => [
    '--set',
    each,
  ]);
  const { stdout, stderr } = on(
    ranks,
    '--import',
    REPORT_MEMORY,
    CLI,
    'run',
    name,
    '--json',
    '--backend',
    'native',
    ...sets,
  );
  const peaks = stderr.split('\n').map(Number).filter(Boolean);
  return { ...JSON.parse(stdout), bytes: 1024 * Math.max(...peaks) };
}

function race(title, name, n, settings, metric, tolerance) {
  const entrant = (ranks, size) => () => solve(ranks, name, size, settings);
  const results = alternate(
    { one: entrant(1, n), two: entrant(2, n), bareOne: entrant(1, 16), bareTwo: entrant(2, 16) },
    rounds,
  );
  console.log(`${title}, ${n}²`);
  report('two ranks over one', results, ({ one, two }) => one.seconds.solve / two.seconds.solve);
  report(
    'nanoseconds for a cell-stage on one',
    results,
    ({ one }) => (1e9 * one.seconds.solve) / (one.cells * one.stages),
    1,
  );
  report(
    'megabytes on one, beyond a 16² run',
    results,
    ({ one, bareOne }) => (one.bytes - bareOne.bytes) / 1e6,
    0,
  );
  report('megabytes on each of two', results, ({ two, bareTwo }) => (two.bytes - bareTwo.bytes) / 1e6, 0);
  const [{ one, two }] = results;
  insist(Math.abs(two.metrics[metric] / one.metrics[metric] - 1) <= tolerance, `${metric} differs`);
}

if (detectLaunch()) measureMessages(detectLaunch());
else if (!mpirun) console.log('  mpirun is missing.');
else {
  race('Euler', 'four-quadrants', cells, BASELINE_SETTINGS, 'max.rho', 0);
  race('Projection', 'cavity', 2 ** Math.round(Math.log2(cells)), [], 'max.u', 1e-10);
  const script = fileURLToPath(import.meta.url);
  const costs = Array.from({ length: rounds }, () => JSON.parse(on(2, script, '--cells', cells).stdout));
  console.log('Messages');
  for (const name of ['reduction', 'exchange'])
    report(`microseconds for one ${name}`, costs, (each) => 1e6 * each[name], 1);
}
