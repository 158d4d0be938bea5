// Open boundaries must let a disturbance leave, and must not amplify what remains, on cells of every shape.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '#testing';

const TRIANGLES = { use: 'box', cells: [6, 6], shape: 'triangle', diagonals: 'random', jitter: 0.25 };
const MESHES = {
  triangles: TRIANGLES,
  'flat triangles': { ...TRIANGLES, cells: [3, 12], jitter: 0.2 },
  'mixed cells': { use: 'box', cells: [6, 6], shape: 'mixed', jitter: 0.2 },
  tetrahedra: { use: 'box', cells: [3, 3, 3], shape: 'tetrahedron', jitter: 0.15 },
  prisms: { use: 'box', cells: [3, 3, 3], shape: 'prism', jitter: 0.15 },
  hexahedra: { use: 'box', cells: [4, 4, 4], shape: 'hexahedron', jitter: 0.2 },
};
const AMPLITUDE = 0.01;
const createPulse = (dimension: number): string =>
  `${AMPLITUDE} * exp(-30 * ((x - 0.45)^2 + (y - 0.5)^2 ${dimension === 3 ? '+ (z - 0.5)^2' : ''}))`;

/** The largest departure of a field from `expected`, as a fraction of the pulse's amplitude. */
const getRemainder = (metrics: Record<string, number>, field: string, expected: number): number =>
  Math.max(metrics[`max.${field}`] - expected, expected - metrics[`min.${field}`]) / AMPLITUDE;

// A zero gradient fixes no pressure level, so a uniform offset remains: 0.02 of the amplitude on a Cartesian mesh.
const MAX_REMAINDER = 0.1;

test.for(Object.entries(MESHES))('a sound pulse leaves %s with no limiter to bound it', async ([, mesh]) => {
  for (const placement of ['cell', 'vertex']) {
    const { metrics } = await solve({
      equations: 'acoustics',
      mesh,
      discretization: { limiter: 'none', placement },
      initial: { p: createPulse(mesh.cells.length) },
      stop: { time: 15 },
    });
    expect(getRemainder(metrics, 'p', 0), placement).toBeLessThan(MAX_REMAINDER);
  }
});

test('a pulse leaves random triangles, in a gas at rest or in a stream, and the mass returns', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 1000 }), fc.constantFrom(0, 0.4), async (seed, u) => {
      const { metrics } = await solve({
        equations: 'euler',
        mesh: { ...TRIANGLES, seed },
        initial: { rho: `(1 + ${createPulse(2)})^(1 / 1.4)`, u, p: `1 + ${createPulse(2)}` },
        stop: { time: 8 },
      });
      expect(getRemainder(metrics, 'p', 1)).toBeLessThan(MAX_REMAINDER);
      expect(Math.abs(metrics['total.mass'] - 1) / AMPLITUDE).toBeLessThan(MAX_REMAINDER);
    }),
    { seed: 17, numRuns: 5 },
  );
});

test.for([
  [{ use: 'navier-stokes', viscosity: 0.002 }, 'p', { rho: 1 }],
  [{ use: 'shallow-water', gravity: 1 }, 'h', {}],
  [{ use: 'advection', velocity: [1, -0.6] }, 'q', {}],
] as const)('a pulse leaves triangles under %j', async ([equations, field, others]) => {
  const { metrics } = await solve({
    equations,
    mesh: { ...TRIANGLES, cells: [10, 10] },
    initial: { ...others, [field]: `1 + ${createPulse(2)}` },
    stop: { time: 6 },
  });
  expect(getRemainder(metrics, field, 1)).toBeLessThan(MAX_REMAINDER);
});

test.for([
  ['a pressure on every side', 0, { default: { use: 'outflow', pressure: 1 } }],
  [
    'an inflow that gives only the velocity',
    0.4,
    { left: { use: 'inflow', velocity: [0.4, 0] }, right: { use: 'outflow', pressure: 1 }, default: 'slip' },
  ],
] as const)('a pulse decays on triangles with %s', async ([, u, boundaries]) => {
  const { metrics } = await solve({
    equations: 'euler',
    mesh: TRIANGLES,
    discretization: { limiter: 'none' },
    initial: { rho: 1, u, p: `1 + ${createPulse(2)}` },
    boundaries,
    stop: { time: 30 },
  });
  expect(getRemainder(metrics, 'p', 1)).toBeLessThan(MAX_REMAINDER);
});

test('a plane wave along outflow sides is the same as between periodic ones', async () => {
  const [open, periodic] = await Promise.all(
    ['outflow', 'periodic'].map((sides) =>
      solve({
        equations: 'acoustics',
        mesh: { use: 'box', cells: [16, 6], shape: 'quadrilateral' },
        discretization: { limiter: 'none' },
        initial: { p: 'sin(2 * pi * x)', u: 'sin(2 * pi * x)' },
        boundaries: { left: 'periodic', right: 'periodic', default: sides },
        stop: { time: 0.5 },
      }),
    ),
  );
  open.fields.p.forEach((value, cell) => expect(value).toBeCloseTo(periodic.fields.p[cell], 11));
});
