// The steady cavity at Re 1000 against simpleFoam, as whole processes: on the same grid with the same scheme, and to
// the same accuracy by any means.
import { join } from 'node:path';
import { root } from '../sources.js';
import { alternate, flagsOf, insist, report, run } from './harness.js';
import { foamCavity, isInstalled } from './peers/openfoam.js';

const { rounds } = flagsOf({ rounds: 3 });
/** Botella and Peyret (1998). */
const U_MIN = -0.3885698;

/** By a parabola, as our own metric does. */
function least({ centreline: u }) {
  const k = u.indexOf(Math.min(...u));
  return u[k] - (u[k + 1] - u[k - 1]) ** 2 / (8 * (u[k + 1] - 2 * u[k] + u[k - 1]));
}

async function race(title, entrants, cells, relaxation, isRight) {
  console.log(title);
  const names = Object.keys(entrants);
  const hasPeer = isInstalled('simpleFoam');
  const results = alternate(
    { ...entrants, ...(hasPeer && { peer: await foamCavity(cells, { relaxation }) }) },
    rounds,
  );
  const { peer } = results[0];
  if (peer) {
    report(
      `simpleFoam on ${cells}², ${peer.iterations} iterations, least u ${least(peer).toFixed(5)}, seconds`,
      results,
      (r) => r.peer.wall,
    );
    insist(peer.converged && isRight(least(peer)), `simpleFoam's least u is ${least(peer)}`);
  }
  for (const name of names) {
    const { steps, metrics } = results[0][name];
    report(
      `${name}, ${steps} iterations, least u ${metrics.uMin.toFixed(5)}, seconds`,
      results,
      (r) => r[name].wall,
    );
    insist(isRight(metrics.uMin, peer && least(peer)), `the least u of ${name} is ${metrics.uMin}`);
    if (peer) report(`${name}, times as fast as simpleFoam`, results, (r) => r.peer.wall / r[name].wall);
  }
}

const within = (share, value, other) => Math.abs(value / other - 1) <= share;

await race(
  'Steady cavity on 128², central differences',
  Object.fromEntries(
    ['coupled', 'simplec'].map((name) => [
      name,
      () => run('cavity', [`coupling=${name}`, 'reconstruction=central']),
    ]),
  ),
  128,
  0.975,
  (uMin, peers = uMin) => within(0.02, uMin, U_MIN) && within(0.002, uMin, peers),
);
await race(
  'Steady cavity, least u within 0.5% of the spectral value',
  { 'coupled on a stretched grid': () => run(join(root, 'plugins/coupled-thermal/cases/cavity.yaml')) },
  256,
  0.9875,
  (uMin) => within(0.005, uMin, U_MIN),
);
