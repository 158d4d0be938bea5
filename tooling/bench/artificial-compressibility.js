// Explicit artificial compressibility against the Euler solver, and the vortex street at a Reynolds number of 200.
// Flags: --rounds 3, --cylinder 0 to leave that out
import { BASELINE_SETTINGS } from './euler-schemes.ts';
import { alternate, flagsOf, insist, report, run } from './harness.js';

const { rounds, cylinder } = flagsOf({ rounds: 3, cylinder: 1 });
const NATIVE = ['--backend', 'native'];

// Physical steps of a fixed number of iterations each, which is also the mode that takes the most memory.
const explicit = (cells, iterations) =>
  run(
    'cavity',
    [
      `mesh.cells=[${cells},${cells}]`,
      `coupling={use: ac, iterations: ${iterations}, unconverged: count}`,
      'reconstruction=cui',
      'flux=rusanov',
      'stop={steps: 2}',
    ],
    ...NATIVE,
  );
const euler = () =>
  run('four-quadrants', ['mesh.cells=400', 'stop.steps=200', ...BASELINE_SETTINGS], ...NATIVE);

const results = alternate({ ac: () => explicit(400, 100), euler }, rounds);
console.log('ac with cui and rusanov, on 400²');
report('million cell-stages a second', results, ({ ac }) => ac.rate / 1e6, 1);
report('over those of Euler with weno5 and hllc', results, ({ ac, euler }) => ac.rate / euler.rate);
const [small, large] = [explicit(400, 1), explicit(1400, 1)];
report(
  'bytes for each further cell, of the whole process',
  [0],
  () => (large.bytes - small.bytes) / (large.cells - small.cells),
  0,
);

if (cylinder) {
  const street = run('cylinder', [
    'problem.reynolds=200',
    'preset=implicit-ac',
    'coupling.beta=4',
    'mesh={cells: 80, layers: 6, distance: 20}',
    'integrator.dt=0.1',
    'stop.time=60',
    ...['strouhal', 'meanDrag', 'liftAmplitude'].map((name) => `metrics.${name}.from=40`),
  ]);
  console.log(`implicit-ac on the cylinder, ${street.cells} nodes, one thread`);
  report('seconds', [street], ({ wall }) => wall, 0);
  report('Strouhal number', [street], ({ metrics }) => metrics.strouhal, 4);
  insist(
    Math.abs(street.metrics.strouhal / 0.194 - 1) < 0.03,
    'the Strouhal number is not within 3% of 0.194',
  );
}
