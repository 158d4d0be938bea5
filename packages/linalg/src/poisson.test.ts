import { Machine, View } from '@fluxloom/kernel';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { symmetricEigen } from './eigen.js';
import { createBandedInverse, createThreePointOperator, separablePoisson } from './index.js';

/** The Laplacian written out from its definition, with a ghost value beyond each end. */
function laplacian(axes, x) {
  return x.map((own, cell) => {
    let [sum, stride] = [0, 1];
    for (const { widths, ends } of axes) {
      const n = widths.length;
      const i = Math.floor(cell / stride) % n;
      for (const step of [-1, 1]) {
        const j = (i + step + n) % n;
        const beyond = j !== i + step && ends !== 'periodic';
        const other = beyond ? (ends[step < 0 ? 0 : 1] === 'value' ? -own : own) : x[cell + (j - i) * stride];
        sum += (other - own) / ((widths[i] + widths[beyond ? i : j]) / 2) / widths[i];
      }
      stride *= n;
    }
    return sum;
  });
}

function residual(axes, threads, platform) {
  const [nx, ny = 1, nz = 1] = axes.map(({ widths }) => widths.length);
  const source = laplacian(
    axes,
    Float64Array.from({ length: nx * ny * nz }, (_, k) => Math.sin(k * k + 1)),
  );
  const machine = new Machine(threads, platform);
  const [from, to] = [machine.store(source), machine.allocate(source.length)];
  const view = (block) => new View(block, 0, [1, nx, nx * ny]);
  const program = machine.program(
    separablePoisson(machine, { kind: 'separable-laplacian', axes }, view(from), view(to)),
  );
  program.run();
  program.run();
  return (
    Math.max(...laplacian(axes, to.data).map((value, k) => Math.abs(value - source[k]))) /
    Math.max(1, ...source)
  );
}

const end = fc.constantFrom('slope', 'slope', 'value');
const axis = fc
  .record({
    n: fc.integer({ min: 1, max: 19 }),
    stretched: fc.boolean(),
    ends: fc.oneof(fc.constant('periodic'), fc.tuple(end, end)),
  })
  .map(({ n, stretched, ends }) => ({
    ends,
    widths: Float64Array.from({ length: n }, (_, i) => (stretched ? 1.2 + Math.sin(3 * i) : 1) / n),
  }));

test('any lengths, stretching and ends are solved to round-off, in 1D to 3D', async () => {
  await fc.assert(
    fc.property(fc.array(axis, { minLength: 1, maxLength: 3 }), (axes) => residual(axes) < 1e-11),
    { numRuns: 150 },
  );
});

test.each([128, 150, 154, 101])('a second axis of %i cells', (n) => {
  for (const ends of ['periodic', ['slope', 'slope']]) {
    expect(
      residual([9, n].map((length) => ({ ends, widths: new Float64Array(length).fill(1 / length) }))),
    ).toBeLessThan(1e-11);
  }
});

test.each([65, 128, 201])(
  'a first axis of %i cells, in strips, has one result for any number of threads',
  (n) => {
    const axes = [n, 6, 5].map((length) => ({
      ends: 'periodic',
      widths: new Float64Array(length).fill(1 / n),
    }));
    const [one, ...others] = [1, 2, 3].map((threads) => residual(axes, threads));
    expect(one).toBeLessThan(1e-10);
    expect(others).toEqual([one, one]);
  },
);

const END_PAIRS = [
  'periodic',
  ['slope', 'slope'],
  ['value', 'value'],
  ['slope', 'value'],
  ['value', 'slope'],
];
const createUniformAxis = (length, ends) => ({ ends, widths: new Float64Array(length).fill(1 / length) });
const createStretchedAxis = (length, ends) => ({
  ends,
  widths: Float64Array.from({ length }, (_, i) => (1.2 + Math.sin(3 * i)) / length),
});

test.each(END_PAIRS.map((ends) => [ends]))(
  'a uniform axis with ends %j is transformed at any length',
  (ends) => {
    // The stretched axis is the one left untransformed.
    for (const length of [64, 75, 307])
      expect(residual([createStretchedAxis(400, ends), createUniformAxis(length, ends)])).toBeLessThan(1e-10);
  },
);

test.each([0, 1, 2])(
  'a long stretched axis %i needs memory in proportion, for any number of threads',
  (index) => {
    for (const ends of END_PAIRS) {
      const axes = [3, 4, 2].with(index, 2003).map((length) => createStretchedAxis(length, ends));
      const [one, two] = [1, 2].map((threads) => residual(axes, threads, { freeBytes: () => 2 ** 23 }));
      expect(one).toBeLessThan(1e-11);
      expect(two).toBe(one);
    }
  },
);

test('dense transforms that cannot fit are refused before their eigenvectors are computed', () => {
  const machine = new Machine(1, { freeBytes: () => 2 ** 31 });
  const axes = [10000, 10000].map((length) => createStretchedAxis(length, 'periodic'));
  const [source, solution] = [0, 1].map((index) => new View({ index }, 0, [1, 10000, 0]));
  expect(() => separablePoisson(machine, { kind: 'separable-laplacian', axes }, source, solution)).toThrow(
    /needs at least 3\.7 GiB of memory, and 2\.0 GiB is free/,
  );
});

test.each(END_PAIRS.map((ends) => [ends]))(
  'the banded inverse recovers an exact solution with ends %j',
  (ends) => {
    for (const length of [130, 131]) {
      const axes = [createStretchedAxis(5, ['slope', 'slope']), createStretchedAxis(length, ends)];
      const volumes = Float64Array.from(
        { length: 5 * length },
        (_, k) => axes[0].widths[k % 5] * axes[1].widths[Math.floor(k / 5)],
      );
      const values = volumes.map((_, k) => Math.sin(k * k));
      const mean =
        values.reduce((sum, value, k) => sum + value * volumes[k], 0) / volumes.reduce((a, b) => a + b);
      const expected = values.map((value) => value - mean);
      // The pseudo-inverse ignores a source's component in the null space.
      const offset = ends.includes('value') ? 0 : 7;
      const machine = new Machine();
      const [source, solution] = [
        machine.store(laplacian(axes, expected).map((value) => value + offset)),
        machine.allocate(5 * length),
      ];
      const invert = createBandedInverse(machine, axes, 1, createThreePointOperator(axes[1]));
      const program = machine.program([
        [invert(...[source, solution].map((block) => new View(block, 0, [1, 5, 0])))],
      ]);
      program.run();
      program.run();
      expect(Math.max(...expected.map((value, k) => Math.abs(value - solution.data[k])))).toBeLessThan(1e-10);
    }
  },
);

test('the eigenvalues of a ring are 2 cos(2πk/n)', () => {
  const n = 12;
  const ring = Array.from({ length: n }, (_, i) =>
    Float64Array.from({ length: n }, (_, j) => +[1, n - 1].includes(Math.abs(i - j))),
  );
  const exact = Float64Array.from({ length: n }, (_, k) => 2 * Math.cos((2 * Math.PI * k) / n)).sort();
  symmetricEigen(ring)
    .values.sort()
    .forEach((value, k) => expect(value).toBeCloseTo(exact[k], 13));
});
