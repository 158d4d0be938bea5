import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { conditionsOf, meshOf } from '#testing';
import { expect, test } from 'vitest';
import { describeMesh, tablesOf } from '../index.js';

const polygon = (sides, radius) => (sides / 2) * radius ** 2 * Math.sin((2 * Math.PI) / sides);
/** The integral of the four-digit thickness, for 12%. */
const SECTION = 1.2 * (0.2969 / 1.5 - 0.126 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5);

test.each([
  [{ use: 'cylinder-channel', cells: 24 }, 2.2 * 0.41 - polygon(24, 0.05), 1e-12],
  [{ use: 'cylinder-channel', cells: 24, shape: 'triangle' }, 2.2 * 0.41 - polygon(24, 0.05), 1e-12],
  [
    { use: 'cylinder-channel', cells: 37, layers: 3, shape: 'block-quadrilateral', centre: [0.7, 0.3] },
    2.2 * 0.41 - polygon(38, 0.05),
    1e-12,
  ],
  [{ use: 'cylinder', cells: 24, layers: 4, shape: 'mixed' }, 1600 - polygon(24, 0.5), 1e-9],
  [{ use: 'cascade', cells: 60, layers: 3 }, 3 + Math.sqrt(0.75) - SECTION, 5e-4],
  [{ use: 'ellipse', cells: 80, layers: 2 }, 32 * 24 - 3 - 1.25 * Math.PI, 0.03],
  [{ use: 'wedge', cells: [9, 4], angle: 45, height: 2 }, 2.5, 1e-12],
  [{ use: 'flat-plate', cells: [10, 4] }, 0.625, 1e-12],
])('%j fills its region with sound cells', (options, area, tolerance) => {
  const { volume, boundaries, quality } = describeMesh(meshOf(options));
  expect(Math.abs(volume - area)).toBeLessThan(tolerance);
  expect(boundaries.unmarked).toBeUndefined();
  expect(quality.nonOrthogonality.worst).toBeLessThan(65);
});

test('twice the cells around a body give about four times the triangles', () => {
  const [coarse, fine] = [24, 48].map((cells) => describeMesh(meshOf({ use: 'cylinder', cells })));
  expect([coarse.boundaries.cylinder, fine.boundaries.cylinder]).toEqual([24, 48]);
  expect(Math.abs(fine.cells / coarse.cells - 4)).toBeLessThan(0.4);
});

test('thin and cambered sections keep their outline, and a cascade its periodic pair', () => {
  for (const naca of ['0001', '2402', '4412', '6409', '9306', '9603']) {
    for (const cells of [20, 41]) {
      const mesh = meshOf({ use: 'cascade', naca, cells, stagger: cells });
      const { boundaries } = describeMesh(mesh);
      expect(Math.abs(boundaries.airfoil - cells)).toBeLessThan(2);
      const { offsets } = tablesOf(
        mesh,
        conditionsOf(mesh, (name) => name === 'lower' || name === 'upper'),
      );
      expect(offsets).toHaveLength(3 * boundaries.lower);
      expect(Math.abs(offsets[1])).toBeCloseTo(1, 12);
    }
  }
});

test('layers that do not fit are refused', () => {
  expect(() => meshOf({ use: 'cylinder-channel', cells: 12, layers: 12, height: 0.3 })).toThrow(
    'run into each other',
  );
});

// A checkpoint holds no mesh, so a stored case must generate the nodes and cells that release 0.1.0 did.
test.each([
  [{ use: 'cylinder-channel', cells: 32, shape: 'triangle' }, '143b5ed17e38a3c9'],
  [{ use: 'cylinder', cells: 24, layers: 5, shape: 'mixed' }, '29aa6b9d9b292544'],
  [{ use: 'ellipse', cells: 60, layers: 2 }, '7c98a6071697fd4c'],
  [{ use: 'airfoil', cells: 50, naca: '4412', incidence: 7, layers: 3 }, '47ffb9177d979125'],
  [{ use: 'cascade', cells: 40 }, '01fef6ab5011dc55'],
  [{ use: 'wedge', angle: 13 }, 'ad88da5a3169703a'],
  [{ use: 'flat-plate' }, '36441dcb1e8e0008'],
])('%j is the mesh of release 0.1.0', (options, expectedHash) => {
  const mesh = meshOf(options);
  const nodes = Array.from({ length: mesh.nodeCount }, (_, node) => mesh.node(node));
  const cells = Array.from({ length: mesh.cellCount }, (_, cell) => mesh.outline(cell).nodes);
  const hash = createHash('sha256')
    .update(JSON.stringify([nodes, cells]))
    .digest('hex');
  expect(hash.slice(0, 16)).toBe(expectedHash);
});

test('the block mesh fills the channel for any position and size of the cylinder', async () => {
  const fraction = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
  await fc.assert(
    fc.property(fc.integer({ min: 12, max: 40 }), fraction, fraction, fraction, (cells, x, y, size) => {
      const radius = 0.03 + 0.12 * size;
      const margin = radius + 0.02;
      const centre = [margin + x * (2.2 - 2 * margin), margin + y * (0.41 - 2 * margin)];
      const { volume, boundaries } = describeMesh(
        meshOf({ use: 'cylinder-channel', cells, centre, diameter: 2 * radius }),
      );
      expect(boundaries.cylinder).toBe(2 * Math.ceil(cells / 2));
      expect(volume).toBeCloseTo(2.2 * 0.41 - polygon(boundaries.cylinder, radius), 10);
    }),
    { seed: 3, numRuns: 25 },
  );
});
