// The forces on all boundaries together must equal the momentum that the solution loses.
import { expect, test } from 'vitest';
import { solve } from '#testing';

type Data = Record<string, unknown>;

const SIDES = ['left', 'right', 'bottom', 'top'];
const createForce = (boundary: string | string[], direction: number[], more?: Data): Data => ({
  use: 'force',
  boundary,
  direction,
  ...more,
});
const FAR_FIELD = { use: 'farfield', state: { rho: 1.1, u: 0.2, p: 0.9 } };
const TRIANGLES = { use: 'box', cells: [5, 5], jitter: 0.2 };
const refineCorner = (use: string): Data => ({
  adaptivity: { use, levels: 1, ...(use === 'amr-hierarchy' && { patch: 8, buffer: 0 }) },
  indicator: { use: 'region', level: 'x + y < 0.3' },
});

/** One short forward Euler step changes the momentum by the step times the fluxes of the state before it. */
async function expectMomentumBalance(data: Data, dimension: number, total: string): Promise<void> {
  const dt = 1e-7;
  const direction = [1, 0].slice(0, dimension);
  const { metrics } = await solve({
    equations: 'euler',
    mesh: { cells: [12, 12].slice(0, dimension) },
    initial: {
      rho: '1 + 0.3 * sin(5 * x + y)',
      u: '0.3 * cos(4 * x - 3 * y)',
      p: '1 + 0.2 * cos(7 * x) * (1 + y)',
    },
    boundaries: {
      left: 'wall',
      right: FAR_FIELD,
      ...(dimension > 1 && { bottom: [{ use: 'outflow', where: 'x < 0.5' }, 'wall'], top: 'slip' }),
    },
    integrator: { use: 'euler', dt },
    stop: { steps: 1 },
    metrics: { force: createForce(SIDES.slice(0, 2 * dimension), direction) },
    ...data,
  });
  const loss = -metrics[`change.${total}`] / dt;
  expect(Math.abs(loss)).toBeGreaterThan(0.01);
  expect(Math.abs(metrics.force / loss - 1)).toBeLessThan(1e-4);
}

test.for([
  {},
  { discretization: 'finite-difference' },
  { mesh: TRIANGLES },
  { mesh: TRIANGLES, discretization: { placement: 'vertex' } },
  { mesh: TRIANGLES, equations: { use: 'navier-stokes', viscosity: 0.05 } },
  refineCorner('amr-hierarchy'),
  refineCorner('quadtree'),
])('the force of a gas is its loss of momentum under %j', (scheme) =>
  expectMomentumBalance(scheme, 2, 'momentumX'),
);

test.for([{ discretization: 'central-rk' }, { discretization: { use: 'hybrid-eno', levels: 0 } }])(
  'the force of a gas is its loss of momentum in 1D under %j',
  (scheme) => expectMomentumBalance(scheme, 1, 'momentumX'),
);

test('sound pushes on a wall with its pressure, whatever the density', async () => {
  const { metrics } = await solve({
    equations: { use: 'acoustics', density: 4 },
    mesh: { cells: [8] },
    initial: { p: 3 },
    boundaries: 'wall',
    stop: { steps: 1 },
    metrics: { force: createForce('right', [1]) },
  });
  expect(metrics.force).toBeCloseTo(3, 12);
});

test.for([
  [
    'the far field',
    { left: { use: 'farfield', state: { rho: 1, p: 2 } }, right: { use: 'outflow', pressure: 2 } },
    2,
  ],
  ['an outflow', { left: 'wall', right: { use: 'outflow', pressure: 2 } }, 2],
  ['nothing', { left: 'wall', right: 'outflow' }, 0],
] as const)('the reference pressure comes from %s', async ([, ends, reference]) => {
  const { metrics } = await solve({
    equations: 'euler',
    mesh: { cells: [6, 4], upper: [3, 1] },
    initial: { rho: 1, p: 2 },
    boundaries: { ...ends, default: 'wall' },
    stop: { steps: 1 },
    metrics: {
      lift: createForce('top', [0, 1]),
      chosen: createForce('top', [0, 1], { referencePressure: 0.5 }),
      pressure: { use: 'wall-pressure', boundary: 'top' },
    },
  });
  expect(metrics.lift).toBeCloseTo(3 * (2 - reference), 12);
  expect(metrics.chosen).toBeCloseTo(3 * 1.5, 12);
  expect(metrics.pressure).toBeCloseTo(2, 12);
});

test('the far field takes precedence over an outflow of another pressure', async () => {
  const { metrics } = await solve({
    equations: 'euler',
    mesh: { cells: [6, 4] },
    initial: { rho: 1, p: 1 },
    boundaries: { left: FAR_FIELD, right: { use: 'outflow', pressure: 1.2 }, default: 'wall' },
    stop: { steps: 1 },
    metrics: {
      lift: createForce('top', [0, 1]),
      absolute: createForce('top', [0, 1], { referencePressure: 0 }),
    },
  });
  expect(metrics.absolute - metrics.lift).toBeCloseTo(0.9, 12);
});

const CARTESIAN = { cells: [8, 6], stretch: 1.5 };

test.for([
  [{ coupling: 'projection' }, CARTESIAN],
  [{ coupling: 'simple' }, TRIANGLES],
  [{ coupling: 'implicit-ac' }, CARTESIAN],
  [{ coupling: 'implicit-ac' }, TRIANGLES],
  [{ coupling: 'implicit-ac', discretization: { use: 'hyperbolic', placement: 'vertex' } }, TRIANGLES],
  [{ discretization: 'cvfem' }, TRIANGLES],
])('the boundaries of a steady incompressible flow bear its body force under %j', async ([scheme, mesh]) => {
  const { metrics } = await solve({
    equations: { use: 'incompressible', viscosity: 0.1, force: [0.3, -0.7] },
    mesh,
    boundaries: {
      left: { use: 'inflow', velocity: ['6 * y * (1 - y) * (0.5 + y)', 0] },
      right: { use: 'outflow', pressure: '0.2 - 0.7 * y' },
      bottom: 'slip',
      top: 'wall',
    },
    stop: { residual: 1e-8 },
    metrics: { x: createForce(SIDES, [1, 0]), y: createForce(SIDES, [0, 1]) },
    ...scheme,
  });
  expect(metrics.x).toBeCloseTo(0.3, 6);
  expect(metrics.y).toBeCloseTo(-0.7, 6);
});

test.for([
  ['euler', TRIANGLES, {}],
  [{ use: 'navier-stokes', viscosity: 0.02 }, TRIANGLES, {}],
  [
    { use: 'navier-stokes', viscosity: 0.02 },
    { use: 'box', cells: [4, 4], shape: 'quadrilateral' },
    { elements: 'serendipity' },
  ],
] as const)(
  'the forces of a steady flow under cbs-ale sum to zero, with %j on %j',
  async ([equations, mesh, options]) => {
    const stream = { rho: 1.4, u: 0.4, v: -0.1, p: 1 };
    const { metrics } = await solve({
      equations,
      mesh,
      discretization: { use: 'cbs-ale', ...options },
      initial: stream,
      boundaries: { bottom: 'wall', default: { use: 'farfield', state: stream } },
      stop: { residual: 1e-9 },
      metrics: {
        x: createForce(SIDES, [1, 0]),
        y: createForce(SIDES, [0, 1]),
        lift: createForce('bottom', [0, 1]),
      },
    });
    expect(metrics.lift).toBeLessThan(-0.01);
    expect(Math.hypot(metrics.x, metrics.y)).toBeLessThan(1e-7);
  },
);
