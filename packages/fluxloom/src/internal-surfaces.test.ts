// Named groups of interior faces, and seams of duplicate nodes.
import { compose } from 'fluxloom';
import { describe, expect, test } from 'vitest';
import { largestDifference, solve } from '#testing';

const ELEMENT_TYPES = { 2: 3, 3: 5, 4: 9, 8: 12 };

/** An SU2 mesh of blocks of cells that share no nodes. A block maps node indices to a point; `getGroup` names a face by its centre. */
function createMesh(blocks, getGroup, { isTriangular = false } = {}) {
  const dimension = blocks[0].counts.length;
  const points = [];
  const cells = [];
  const faces = new Map();
  const addFace = (nodes) => faces.set(nodes.toSorted().join(), nodes);
  for (const { counts, map } of blocks) {
    const [ni, nj, nk = 0] = counts;
    const first = points.length;
    const getNode = (i, j, k) => first + i + (ni + 1) * (j + (nj + 1) * k);
    for (let k = 0; k <= nk; k++)
      for (let j = 0; j <= nj; j++)
        for (let i = 0; i <= ni; i++) points.push(map(i / ni, j / nj, k / (nk || 1)).slice(0, dimension));
    for (let k = 0; k < (nk || 1); k++)
      for (let j = 0; j < nj; j++)
        for (let i = 0; i < ni; i++) {
          const [low, high] = [k, k + 1].map((layer) => [
            getNode(i, j, layer),
            getNode(i + 1, j, layer),
            getNode(i + 1, j + 1, layer),
            getNode(i, j + 1, layer),
          ]);
          if (dimension === 3) {
            cells.push([...low, ...high]);
            [low, high].forEach(addFace);
          } else cells.push(...(isTriangular ? [low.slice(0, 3), [low[0], low[2], low[3]]] : [low]));
          for (let n = 0; n < 4; n++)
            addFace([low[n], low[(n + 1) % 4], ...(dimension === 3 ? [high[(n + 1) % 4], high[n]] : [])]);
        }
  }
  const getCentre = (nodes) =>
    points[0].map((_, axis) => nodes.reduce((sum, node) => sum + points[node][axis], 0) / nodes.length);
  const groups = Map.groupBy(faces.values(), (nodes) => getGroup(...getCentre(nodes)));
  groups.delete(undefined);
  const formatElement = (nodes) => `${ELEMENT_TYPES[nodes.length]} ${nodes.join(' ')}`;
  const lines = [
    `NDIME= ${dimension}`,
    `NELEM= ${cells.length}`,
    ...cells.map(formatElement),
    `NPOIN= ${points.length}`,
    ...points.map((point) => point.join(' ')),
    `NMARK= ${groups.size}`,
    ...[...groups].flatMap(([name, list]) => [
      `MARKER_TAG= ${name}`,
      `MARKER_ELEMS= ${list.length}`,
      ...list.map(formatElement),
    ]),
  ];
  return { use: 'file', path: 'mesh.su2', bytes: new TextEncoder().encode(lines.join('\n')) };
}

const isNear = (a, b) => Math.abs(a - b) < 1e-9;
const createBox = (counts, left = 0) => ({ counts, map: (x, y, z) => [left + x, y, z] });
const GAS_AT_REST = { equations: 'euler', initial: { rho: 1, p: 1 }, stop: { steps: 1 } };

describe('a group of interior faces', () => {
  const getChannelGroup = (x, y) =>
    isNear(x, 0) ? 'inlet' : isNear(x, 1) ? 'outlet' : isNear(y, 0.5) ? 'plate' : undefined;
  const createChannel = (plate, scheme = {}) => ({
    equations: { use: 'incompressible', viscosity: 1 },
    mesh: createMesh([createBox([4, 32])], getChannelGroup, scheme),
    ...scheme.case,
    boundaries: {
      inlet: { use: 'outflow', pressure: 8 },
      outlet: { use: 'outflow', pressure: 0 },
      default: 'wall',
      ...(plate && { plate }),
    },
    stop: { residual: 1e-7 },
  });

  test('needs a condition of its own', async () => {
    await expect(compose(createChannel())).rejects.toThrow(
      /"plate" has interior faces.*plate: wall.*plate: interior/,
    );
  });

  // Poiseuille flow has the peak velocity (dp/dx) h² / 8ν.
  test.each([
    ['interior', 1],
    ['wall', 0.25],
  ])('as %s gives Poiseuille flow with the peak velocity %f', async (plate, expected) => {
    const { metrics } = await solve(createChannel(plate));
    expect(metrics['max.u'] / expected).toBeCloseTo(1, 2);
  });

  test.each([
    [[6, 4], 'cell'],
    [[6, 4], 'vertex'],
    [[4, 2, 2], 'cell'],
  ])(
    'as a wall on %j cells holds a pressure difference, with values at each %s',
    async (counts, placement) => {
      const { fields, metrics } = await solve({
        equations: 'euler',
        mesh: createMesh([createBox(counts)], (x) => (isNear(x, 0.5) ? 'plate' : undefined)),
        discretization: { use: 'unstructured', placement },
        initial: { rho: 1, p: 'x < 0.3 ? 1.5 : 1' },
        boundaries: { plate: 'wall', default: 'wall' },
        stop: { time: 0.5 },
        metrics: { beyond: { use: 'probe', field: 'p', at: [0.7, 0.4, 0.4].slice(0, counts.length) } },
      });
      expect(Math.max(...fields.u.map(Math.abs))).toBeGreaterThan(0.01);
      expect(metrics.beyond).toBeCloseTo(1, 12);
    },
  );

  test.each([1, 2, 3])(
    'as a wall %i faces wide has two sides, and nodes duplicated between its tips',
    async (width) => {
      const getGroup = (x, y) => (isNear(x, 0.5) && y > 0.2 && y < 0.2 * (1 + width) ? 'plate' : undefined);
      const { solution } = await solve({
        ...GAS_AT_REST,
        mesh: createMesh([createBox([4, 5])], getGroup, { isTriangular: true }),
        boundaries: { plate: 'wall', default: 'wall' },
      });
      expect([...solution.mesh.faces()].filter(({ neighbour }) => neighbour === 'plate')).toHaveLength(
        2 * width,
      );
      expect(solution.mesh.nodeCount).toBe(30 + width - 1);
    },
  );

  test('as interior changes no bit', async () => {
    const solveWith = (getGroup, boundaries) =>
      solve({
        ...GAS_AT_REST,
        initial: { rho: 1, p: '1 + x * y' },
        mesh: createMesh([createBox([4, 4])], getGroup),
        boundaries: { ...boundaries, default: 'wall' },
      });
    const marked = await solveWith((x) => (isNear(x, 0.5) ? 'interface' : undefined), {
      interface: 'interior',
    });
    expect(largestDifference(marked.fields.u, (await solveWith(() => undefined)).fields.u)).toBe(0);
  });

  test('is refused as a wall if it is not embedded in the mesh', async () => {
    const text =
      'NDIME= 2\nNELEM= 1\n9 0 1 2 3\nNPOIN= 4\n0 0\n1 0\n1 1\n0 1\nNMARK= 1\nMARKER_TAG= plate\nMARKER_ELEMS= 1\n3 0 2\n';
    const mesh = { use: 'file', path: 'mesh.su2', bytes: new TextEncoder().encode(text) };
    await expect(
      compose({ ...GAS_AT_REST, mesh, boundaries: { plate: 'wall', default: 'wall' } }),
    ).rejects.toThrow(/1 faces of the group "plate" are not faces of any cell/);
  });

  test('"interior" is refused on a boundary', async () => {
    await expect(
      compose({ ...GAS_AT_REST, mesh: { cells: [4] }, boundaries: { left: 'interior', default: 'wall' } }),
    ).rejects.toThrow(/these faces are on the boundary/);
  });
});

describe('a seam', () => {
  const createRing = (counts, innerRadius) => ({
    counts,
    map: (x, y) => [(innerRadius + x) * Math.cos(y), (innerRadius + x) * Math.sin(y)],
  });
  const composeWith = (blocks, getGroup = () => undefined, boundaries = {}) =>
    compose({
      ...GAS_AT_REST,
      mesh: createMesh(blocks, getGroup),
      boundaries: { ...boundaries, default: 'wall' },
    });

  test.each([
    ['duplicate nodes', [createBox([2, 3]), createBox([2, 3], 1)], /seam at x = 1, y = /],
    ['duplicate nodes in 3D', [createBox([2, 2, 2]), createBox([2, 2, 2], 1)], /seam at x = 1, y = .*, z = /],
    ['hanging nodes', [createBox([2, 3]), createBox([2, 5], 1)], /seam at x = 1, y = /],
    [
      'a gap of single-precision round-off',
      [createBox([2, 3]), createBox([2, 3], 1 + 1e-7)],
      /seam at x = 1, y = /,
    ],
    ['two polygons along one arc', [createRing([2, 4], 1), createRing([2, 8], 2)], /seam at/],
    ['overlapping blocks', [createBox([2, 3]), createBox([2, 3], 0.9)], /seam at x = (1|0.9), y = /],
  ])('of %s is refused with its location', async (_name, blocks, expected) => {
    await expect(composeWith(blocks)).rejects.toThrow(expected);
  });

  const BLOCKS = [createBox([2, 3]), createBox([2, 3], 1)];

  test('is refused if it disconnects the mesh and is in one group with the outer walls', async () => {
    const getGroup = (x, y) => (isNear(x, 1) || isNear(y, 0) ? 'walls' : undefined);
    await expect(composeWith(BLOCKS, getGroup, { walls: 'wall' })).rejects.toThrow(/seam at x = 1/);
  });

  test('is a thin wall if the case names its group', async () => {
    const getGroup = (x) => (isNear(x, 1) ? 'baffle' : undefined);
    await expect(composeWith(BLOCKS, getGroup)).rejects.toThrow(/"baffle"/);
    const { summary } = await (await composeWith(BLOCKS, getGroup, { baffle: 'wall' })).run();
    expect(summary.status).toBe('finished');
  });

  test('is not found between blocks that are apart', async () => {
    const { summary } = await (await composeWith([createBox([2, 3]), createBox([2, 3], 1.2)])).run();
    expect(summary.status).toBe('finished');
  });

  test('in a mapped ring must be periodic or named', async () => {
    const mesh = {
      use: 'mapped',
      cells: [2, 12],
      map: ['(1 + x) * cos(2 * pi * y)', '(1 + x) * sin(2 * pi * y)'],
    };
    await expect(compose({ ...GAS_AT_REST, mesh, boundaries: { default: 'wall' } })).rejects.toThrow(
      /seam at .*"bottom".*periodic/,
    );
    const { metrics } = await solve({
      ...GAS_AT_REST,
      mesh,
      boundaries: { left: 'wall', right: 'wall', default: 'periodic' },
    });
    expect(metrics['max.p']).toBeCloseTo(1, 12);
  });
});
