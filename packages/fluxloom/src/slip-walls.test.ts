// A rigid rotation has no shear stress, so it is the exact solution between a rotating wall and a slip wall around the
// same axis. A condition of zero normal gradient instead leaves an error of order one on any mesh.
import { builtInPlugins } from 'fluxloom';
import { describe, expect, test } from 'vitest';
import { solve } from '#testing';

const ROTATION = ['-y', 'x', 0];
const CARREAU = { use: 'carreau', index: 0.5, time: 1 };

/** The mesh `file` with the trait that cvfem needs. */
const TRIANGLE_FILE_PLUGIN = {
  name: 'triangle-file',
  provides: builtInPlugins
    .flatMap(({ provides }) => provides)
    .filter(({ role, name }) => role === 'mesh' && name === 'file')
    .map((file) => ({
      ...file,
      name: 'triangle-file',
      describe: () => ({ traits: ['simplices'], needs: {}, claims: {} }),
    })),
};

/** The root mean square of the velocity's deviation from the rotation. */
async function measureError(data) {
  const { fields, solution } = await solve(
    {
      equations: { use: 'incompressible', viscosity: 1 },
      stop: { residual: 1e-6 },
      ...data,
    },
    { plugins: [TRIANGLE_FILE_PLUGIN] },
  );
  const squares = fields.u.map((u, cell) => {
    const [x, y] = solution.mesh.centre(cell);
    return (u + y) ** 2 + (fields.v[cell] - x) ** 2 + (fields.w?.[cell] ?? 0) ** 2;
  });
  return Math.sqrt(squares.reduce((a, b) => a + b) / squares.length);
}

async function expectConvergence(createCase, cellCount, minOrder) {
  const coarseError = await measureError(createCase(cellCount));
  const fineError = await measureError(createCase(2 * cellCount));
  expect(fineError).toBeLessThan(0.02);
  expect(Math.log2(coarseError / fineError)).toBeGreaterThan(minOrder);
}

/** A sector of an annulus whose radial grid lines meet the walls obliquely. */
const createSector = (cellCount) => ({
  use: 'mapped',
  cells: [cellCount, 2 * cellCount],
  map: ['(0.7 + 0.6 * x) * cos(2 * y + 0.2 * x)', '(0.7 + 0.6 * x) * sin(2 * y + 0.2 * x)'],
});

/** The same sector in triangles, as an SU2 file. */
function createTriangulatedSector(cellCount) {
  const getNode = (i, j) => j * (cellCount + 1) + i;
  const range = (count) => [...Array(count).keys()];
  const points = range(2 * cellCount + 1).flatMap((j) =>
    range(cellCount + 1).map((i) => {
      const [radius, angle] = [0.7 + (0.6 * i) / cellCount, (j + 0.2 * i) / cellCount];
      return `${radius * Math.cos(angle)} ${radius * Math.sin(angle)}`;
    }),
  );
  const triangles = range(2 * cellCount).flatMap((j) =>
    range(cellCount).flatMap((i) => [
      `5 ${getNode(i, j)} ${getNode(i + 1, j)} ${getNode(i, j + 1)}`,
      `5 ${getNode(i + 1, j)} ${getNode(i + 1, j + 1)} ${getNode(i, j + 1)}`,
    ]),
  );
  const markers = {
    left: range(2 * cellCount).map((j) => `3 ${getNode(0, j)} ${getNode(0, j + 1)}`),
    right: range(2 * cellCount).map((j) => `3 ${getNode(cellCount, j)} ${getNode(cellCount, j + 1)}`),
    ends: [0, 2 * cellCount].flatMap((j) =>
      range(cellCount).map((i) => `3 ${getNode(i, j)} ${getNode(i + 1, j)}`),
    ),
  };
  const lines = [
    [
      'NDIME= 2',
      `NELEM= ${triangles.length}`,
      ...triangles,
      `NPOIN= ${points.length}`,
      ...points,
      'NMARK= 3',
    ],
    Object.entries(markers).flatMap(([name, edges]) => [
      `MARKER_TAG= ${name}`,
      `MARKER_ELEMS= ${edges.length}`,
      ...edges,
    ]),
  ];
  return {
    use: 'triangle-file',
    path: 'sector.su2',
    bytes: new TextEncoder().encode(`${lines.flat().join('\n')}\n`),
  };
}

const getBoundaries = (slipSide, dimension, kind = 'slip') => ({
  [slipSide]: kind,
  default: { use: 'inflow', velocity: ROTATION.slice(0, dimension) },
});

describe.each([
  ['concave', 'right'],
  ['convex', 'left'],
])('a %s slip wall has no shear stress', (_, side) => {
  test.each([
    [{ coupling: 'coupled' }],
    [{ coupling: 'simplec' }],
    [{ coupling: 'coupled', rheology: CARREAU }],
    [{ coupling: 'implicit-ac' }],
    [{ coupling: 'implicit-ac', rheology: CARREAU }],
    [{ coupling: 'implicit-ac', discretization: { use: 'hyperbolic', placement: 'vertex' } }],
    [{ coupling: 'compact-projection', stop: { time: 0.3 }, initial: { u: '-y', v: 'x' } }],
  ])('in 2D under %j', async (solver) => {
    await expectConvergence(
      (n) => ({ ...solver, mesh: createSector(n), boundaries: getBoundaries(side, 2) }),
      5,
      1.5,
    );
  });

  test.each(['colocated', 'cvfem'])('as a symmetry boundary on triangles in %s', async (discretization) => {
    await expectConvergence(
      (n) => ({
        discretization,
        coupling: 'coupled',
        mesh: createTriangulatedSector(n),
        boundaries: getBoundaries(side, 2, 'symmetry'),
      }),
      6,
      1.5,
    );
  });

  // The wall is a surface of revolution whose two principal curvatures differ.
  test.each([
    [{ coupling: 'coupled' }],
    [{ coupling: 'implicit-ac' }],
    [{ coupling: 'compact-projection', stop: { time: 0.1 }, initial: { u: '-y', v: 'x' } }],
  ])('in 3D under %j', async (solver) => {
    const radius = '(0.7 + 0.6 * x) * cos(0.5 * z)';
    const map = [`${radius} * cos(2 * y)`, `${radius} * sin(2 * y)`, '(1 + 0.6 * x) * sin(0.5 * z) * 1.5'];
    await expectConvergence(
      (n) => ({
        ...solver,
        mesh: { use: 'mapped', cells: [n, 2 * n, n], map },
        boundaries: getBoundaries(side, 3),
      }),
      4,
      1.5,
    );
  });
});

test.each(['coupled', 'implicit-ac'])(
  'a curved slip wall reports no shear stress under %s',
  async (coupling) => {
    const { metrics } = await solve({
      coupling,
      equations: { use: 'incompressible', viscosity: 1 },
      mesh: createSector(6),
      boundaries: getBoundaries('right', 2),
      stop: { residual: 1e-6 },
      metrics: { shear: { use: 'wall-shear', boundary: 'right', report: 'max' } },
    });
    expect(metrics.shear).toBeLessThan(1e-12);
  },
);
