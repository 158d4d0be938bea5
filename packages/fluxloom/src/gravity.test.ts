// An atmosphere in hydrostatic equilibrium must stay at rest, and E + ρφ must be conserved between walls. Units are SI.
import type { Solution } from '@fluxloom/core';
import * as fc from 'fast-check';
import { compose } from 'fluxloom';
import { expect, test } from 'vitest';
import { solve } from '#testing';

type Data = Record<string, unknown>;

const GRAVITY = 9.81;
const GROUND = { pressure: 9e4, temperature: 8e4 };

/** A layer in which p / rho falls by `lapseRate` · g for each metre of `height`. */
function createLayer(
  lapseRate: number,
  height: string,
  { pressure, temperature } = GROUND,
): { rho: string; p: string } {
  const depth = `${GRAVITY / temperature} * (${height})`;
  const ratio = `(1 - ${lapseRate} * ${depth})`;
  const p = lapseRate === 0 ? `${pressure} * exp(-${depth})` : `${pressure} * ${ratio}^(${1 / lapseRate})`;
  return { rho: `${p} / (${temperature} * ${ratio})`, p };
}

function createInversion(height: string): { rho: string; p: string } {
  const ratio = 1 - (0.2 * GRAVITY * 3000) / GROUND.temperature;
  const base = { pressure: GROUND.pressure * ratio ** 5, temperature: GROUND.temperature * ratio };
  const [lower, upper] = [createLayer(0.2, height), createLayer(-0.3, `${height} - 3000`, base)];
  return {
    rho: `${height} < 3000 ? ${lower.rho} : ${upper.rho}`,
    p: `${height} < 3000 ? ${lower.p} : ${upper.p}`,
  };
}

const ISENTROPIC = 0.4 / 1.4;
const getHeight = (up: number[]): string => up.map((part, axis) => `${part} * ${'xyz'[axis]}`).join(' + ');

function createCase(up: number[], initial: Data, cellCount: number, { mesh, ...more }: Data): Data {
  return {
    equations: { use: 'euler', gravity: up.map((part) => -GRAVITY * part) },
    mesh: { cells: up.map(() => cellCount), upper: up.map(() => 6000), ...mesh },
    initial,
    boundaries: 'wall',
    stop: { time: 40 },
    ...more,
  };
}

async function measureSpeed(data: Data): Promise<number> {
  const { fields } = await solve(data);
  return Math.max(...['u', 'v', 'w'].flatMap((name) => Array.from(fields[name] ?? [], Math.abs)));
}

const refineBelow = (use: string, height: string): Data => ({
  adaptivity: { use, levels: 1, ...(use === 'amr-hierarchy' && { patch: 8, buffer: 0 }) },
  indicator: { use: 'region', level: `${height} < 2000` },
});

const COLUMN_SCHEMES: Data[] = [
  {},
  { discretization: { variables: 'primitive' }, reconstruction: 'muscl', flux: 'roe' },
  { discretization: { variables: 'conserved' }, flux: 'rusanov', mesh: { stretch: 2 } },
  { reconstruction: 'constant', flux: 'hllc' },
  { reconstruction: { use: 'enov', order: 5 } },
  ...['finite-difference', 'unstructured', 'compact-slopes', 'central-rk', 'hybrid-eno'].map(
    (discretization) => ({
      discretization,
    }),
  ),
  ...['amr-hierarchy', 'quadtree'].map((use) => refineBelow(use, 'x')),
];

test.for(COLUMN_SCHEMES)('a column with an inversion stays at rest under %j', async (scheme) => {
  expect(await measureSpeed(createCase([1], createInversion('x'), 30, scheme))).toBeLessThan(0.02);
});

test.for(['finite-volume', 'finite-difference', 'compact-slopes', 'central-rk'])(
  'the spurious speed of %s falls at second order or better',
  async (discretization) => {
    const createColumn = (cellCount: number): Data =>
      createCase([1], createLayer(0.1, 'x'), cellCount, { discretization, stop: { time: 8 } });
    const [coarse, fine] = [await measureSpeed(createColumn(24)), await measureSpeed(createColumn(48))];
    expect(coarse).toBeLessThan(0.002);
    expect(Math.log2(coarse / fine)).toBeGreaterThan(1.8);
  },
);

test.for([
  'finite-volume',
  'finite-difference',
  'unstructured',
  'compact-slopes',
  'central-rk',
  'hybrid-eno',
])('open boundaries hold a column at rest under %s', async (discretization) => {
  const state = createLayer(0.15, 'x');
  for (const boundaries of [
    { left: { use: 'farfield', state }, right: 'outflow' },
    { left: 'wall', right: { use: 'outflow', pressure: state.p } },
  ])
    expect(await measureSpeed(createCase([1], state, 30, { discretization, boundaries }))).toBeLessThan(0.02);
});

test('any polytrope stays at rest on triangles and on squares, for any direction of gravity', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: -30, max: 28 }),
      fc.integer({ min: 0, max: 359 }),
      fc.constantFrom('cell', 'vertex'),
      async (lapsePercent, degrees, placement) => {
        const up = [Math.cos, Math.sin].map((project) => project((degrees * Math.PI) / 180));
        const state = createLayer(lapsePercent / 100, getHeight(up));
        const triangles = {
          mesh: { use: 'box', diagonals: 'random', jitter: 0.2, seed: degrees + 1 },
          discretization: { placement },
        };
        expect(await measureSpeed(createCase(up, state, 8, triangles))).toBeLessThan(1e-6);
        expect(await measureSpeed(createCase(up, state, 16, { stop: { time: 15 } }))).toBeLessThan(0.02);
      },
    ),
    { seed: 4, numRuns: 3 },
  );
});

test.for([{}, { mesh: { use: 'box', shape: 'tetrahedron', jitter: 0.15, cells: [3, 3, 3] } }])(
  'an isentropic atmosphere stays at rest in 3D, with %j',
  async (scheme) => {
    const up = [0.36, -0.48, 0.8];
    expect(
      await measureSpeed(createCase(up, createLayer(ISENTROPIC, getHeight(up)), 6, scheme)),
    ).toBeLessThan(1e-4);
  },
);

test('an isothermal viscous atmosphere stays at rest between periodic sides', async () => {
  const data = createCase([0, 1], createLayer(0, 'y'), 6, {
    equations: { use: 'navier-stokes', viscosity: 100, gravity: [0, -GRAVITY] },
    mesh: { use: 'box', jitter: 0.2 },
    boundaries: { left: 'periodic', right: 'periodic', default: 'wall' },
  });
  expect(await measureSpeed(data)).toBeLessThan(1e-6);
});

function computeTotalEnergy({ mesh, fields: { rho, u, v, p } }: Solution, up: number[]): number {
  return rho.reduce((sum, density, cell) => {
    const potential = GRAVITY * up.reduce((height, part, axis) => height + part * mesh.centre(cell)[axis], 0);
    return (
      sum + mesh.volume(cell) * (p[cell] / 0.4 + density * ((u[cell] ** 2 + v[cell] ** 2) / 2 + potential))
    );
  }, 0);
}

test.for([
  { mesh: { stretch: 2 } },
  { discretization: 'finite-difference' },
  { mesh: { use: 'box', jitter: 0.2 } },
  ...['amr-hierarchy', 'quadtree'].map((use) => refineBelow(use, 'x + y')),
])('a blast conserves the sum of internal, kinetic and potential energy under %j', async (scheme) => {
  const up = [0.6, 0.8];
  const { rho, p } = createLayer(0, getHeight(up));
  const initial = { rho, p: `${p} * (1 + exp(-((x - 2000)^2 + (y - 1000)^2) / 1e6))` };
  const solver = await compose(createCase(up, initial, 12, { ...scheme, stop: { time: 10 } }) as never);
  const before = computeTotalEnergy(solver.sample(), up);
  const { solution, summary } = await solver.run();
  expect(summary.metrics['max.u']).toBeGreaterThan(1);
  expect(Math.abs(computeTotalEnergy(solution, up) / before - 1)).toBeLessThan(1e-13);
});

test('a gas too cold to bear its own weight within a cell falls freely', async () => {
  const { fields } = await solve({
    equations: { use: 'euler', gravity: [-1] },
    mesh: { cells: [60] },
    initial: { rho: '1 + 0.5 * sin(2 * pi * x)', p: 1e-4 },
    boundaries: { left: 'outflow', right: 'outflow' },
    integrator: { dt: 0.002 },
    stop: { time: 0.2 },
  });
  expect(fields.u[30]).toBeCloseTo(-0.2, 3);
});

test.for(['finite-volume', 'unstructured'])(
  'a jump in density at a face stays at rest under %s',
  async (discretization) => {
    const lower = createLayer(0, 'x');
    const pressure = GROUND.pressure * Math.exp((-GRAVITY * 3000) / GROUND.temperature);
    const upper = createLayer(0, 'x - 3000', { pressure, temperature: 1.15 * GROUND.temperature });
    const initial = {
      rho: `x < 3000 ? ${lower.rho} : ${upper.rho}`,
      p: `x < 3000 ? ${lower.p} : ${upper.p}`,
    };
    expect(await measureSpeed(createCase([1], initial, 30, { discretization }))).toBeLessThan(0.02);
  },
);
