import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceOf } from '#testing';
import plugin from './index.js';

const meshOf = (options) => instanceOf(plugin, 'cartesian', { options });
const anyMesh = fc
  .record({
    cells: fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 3 }),
    stretch: fc.constantFrom(1, 1.5, 20),
    cluster: fc.constantFrom('ends', 'low', 'high', 'middle'),
  })
  .map((options) => meshOf({ ...options, lower: -1, upper: 2 }));

test("cells fill the box, and Gauss's theorem holds on each", async () => {
  await fc.assert(
    fc.property(anyMesh, (mesh) => {
      const outflow = new Float64Array(mesh.cellCount);
      for (const { owner, neighbour, centre, normal, area } of mesh.faces()) {
        // The field x + 5 has a divergence of one for each dimension.
        const through = area * centre.reduce((sum, x, axis) => sum + (x + 5) * normal[axis], 0);
        outflow[owner] += through;
        if (typeof neighbour === 'number') outflow[neighbour] -= through;
        else expect(mesh.boundaries).toContain(neighbour);
      }
      outflow.forEach((value, cell) => expect(value).toBeCloseTo(mesh.dimension * mesh.volume(cell), 12));
      expect(outflow.reduce((sum, _, cell) => sum + mesh.volume(cell), 0)).toBeCloseTo(
        3 ** mesh.dimension,
        12,
      );
    }),
  );
});

test('a cell is centred among its nodes', async () => {
  await fc.assert(
    fc.property(anyMesh, fc.nat(), (mesh, seed) => {
      const cell = seed % mesh.cellCount;
      const nodes = mesh.outline(cell).nodes.map((node) => mesh.node(node));
      mesh
        .centre(cell)
        .forEach((x, axis) =>
          expect(nodes.reduce((sum, node) => sum + node[axis], 0) / nodes.length).toBeCloseTo(x, 13),
        );
    }),
  );
});

test.each([1, 2, 3])('in %iD, quadrature has its order and interpolation keeps a plane', (dimension) => {
  const box = meshOf({ cells: Array(dimension).fill(1) });
  for (let order = 1; order <= 8; order++) {
    let mean = 0;
    box.quadrature(0, order, (...point) => (mean += point[3] * point[dimension - 1] ** (order - 1)));
    expect(mean).toBeCloseTo(1 / order, 14);
  }
  const mesh = meshOf({ cells: Array(dimension).fill(5), stretch: 3 });
  const plane = ([x, y, z]) => 1 + x + 2 * y + 3 * z;
  const values = Float64Array.from({ length: mesh.cellCount }, (_, cell) => plane(mesh.centre(cell)));
  const point = [0, 0.37, 1].map((x, axis) => (axis < dimension ? x : 0));
  expect(mesh.interpolate(values, point)).toBeCloseTo(plane(point), 13);
  expect(mesh.interpolate(values, [1.01, 0, 0])).toBeUndefined();
});

test.each([
  ['ends', 0],
  ['low', 0],
  ['high', 999],
  ['middle', 499],
])('clustering at %s gives the ratio asked for', (cluster, narrowest) => {
  const { widths } = meshOf({ cells: [1000], stretch: 6, cluster }).axes[0];
  expect(Math.max(...widths) / widths[narrowest]).toBeCloseTo(6, 1);
});
