// amr-hierarchy against the uniform mesh of its finest cells, on double Mach reflection and on a shock tube.
// Flags: --cells 1920 (the finest level's, along x; a multiple of 64), --tube 51200, --rounds 1, --only tube|mach
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { root } from '../sources.js';
import { BASELINE_SCHEMES } from './euler-schemes.ts';
import { alternate, flagsOf, insist, report, timed } from './harness.js';

const flags = flagsOf({ cells: 1920, tube: 51200, rounds: 1, only: '', solve: '' });

/** Where the pressure first doubles along a line that starts in undisturbed gas. */
function shockOn({ mesh, fields: { p } }, from, to) {
  const pointAt = (s) => [...from.map((x, axis) => x + s * (to[axis] - x)), 0];
  const start = mesh.interpolate(p, pointAt(0));
  let s = 0;
  while (s < 1 && mesh.interpolate(p, pointAt(s)) < 2 * start) s += 1e-4;
  return s * Math.hypot(...from.map((x, axis) => to[axis] - x));
}

/** Each solve has a process of its own, so that its peak memory is its own. */
async function solveHere(data) {
  const { compose } = await import(pathToFileURL(join(root, 'packages/fluxloom/dist/node/index.js')));
  const solver = await compose(data, { backend: 'native' });
  const before = process.cpuUsage();
  const { summary, solution } = await solver.run();
  const { user, system } = process.cpuUsage(before);
  const bytes = 1024 * process.resourceUsage().maxRSS;
  if (summary.failure) throw new Error(summary.failure.message);
  // The incident shock, the Mach stem twice, and the reflected shock three times.
  const lines = [
    ...[0.8, 0.3, 0.15].map((y) => [
      [3.5, y],
      [2.5, y],
    ]),
    ...[0.5, 1.4, 2].map((x) => [
      [x, 0.9],
      [x, 0],
    ]),
  ];
  const shocks = solution.mesh.dimension === 2 ? lines.map((line) => shockOn(solution, ...line)) : [];
  const updates = summary.metrics['adaptivity.updates'] ?? summary.cells * summary.steps;
  return { seconds: (user + system) / 1e6, bytes, updates, shocks, error: summary.metrics['l1.rho'] };
}

function race(title, problem, finest, more) {
  const createCandidate = (data) => () =>
    JSON.parse(
      timed(process.execPath, [fileURLToPath(import.meta.url), '--solve', JSON.stringify(data)]).stdout,
    );
  const adaptive = { problem, ...BASELINE_SCHEMES, mesh: { cells: finest.map((n) => n / 16) }, ...more };
  const rounds = alternate(
    {
      adaptive: createCandidate(adaptive),
      uniform: createCandidate({ problem, ...BASELINE_SCHEMES, mesh: { cells: finest } }),
    },
    flags.rounds,
  );
  console.log(`  ${title}, ${finest.join(' by ')} cells`);
  for (const name of ['uniform', 'adaptive']) {
    report(`${name}: CPU seconds`, rounds, (round) => round[name].seconds);
    report(`${name}: peak megabytes`, rounds, (round) => round[name].bytes / 1e6, 0);
  }
  report('times faster', rounds, ({ adaptive, uniform }) => uniform.seconds / adaptive.seconds);
  report(
    'share of the cell updates',
    rounds,
    ({ adaptive, uniform }) => adaptive.updates / uniform.updates,
    3,
  );
  return rounds[0];
}

const hierarchy = { use: 'amr-hierarchy', levels: 2, ratio: 4 };
if (flags.solve) console.log(JSON.stringify(await solveHere(JSON.parse(flags.solve))));
if (!flags.solve && flags.only !== 'mach') {
  // In one dimension a patch of 16 cells costs more to call than to run.
  const settings = { preset: 'amr-hierarchy', adaptivity: { patch: 64 } };
  const { adaptive, uniform } = race('Shock tube', 'sonic-tube', [flags.tube], settings);
  report('L1 error over the uniform one', [adaptive], ({ error }) => error / uniform.error);
  insist(adaptive.error < 1.5 * uniform.error, 'the adaptive error is more than 1.5 times the uniform one');
}
if (!flags.solve && flags.only !== 'tube') {
  const settings = {
    adaptivity: { ...hierarchy, buffer: 1 },
    indicator: { use: 'two-grid', threshold: 0.015 },
  };
  const { adaptive, uniform } = race(
    'Double Mach reflection',
    'double-mach',
    [flags.cells, flags.cells / 4],
    settings,
  );
  const shift =
    (Math.max(...adaptive.shocks.map((x, k) => Math.abs(x - uniform.shocks[k]))) * flags.cells) / 4;
  report('largest shift of a shock, in finest cells', [shift], (cells) => cells);
  insist(shift < 2, 'a shock is two cells or more out of place');
}
