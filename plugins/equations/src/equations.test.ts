import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instanceOf, largestDifference } from '#testing';
import plugin from './index.js';

const dot = (a, b) => a.reduce((sum, x, k) => sum + x * b[k], 0);
const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((n) => low + ((high - low) * n) / 1000);

const LAWS = [
  ['advection', 2, { velocity: [2, -1] }],
  ['burgers', 2],
  ['euler', 1],
  ['euler', 3, { gamma: 5 / 3 }],
  ['shallow-water', 2],
  ['acoustics', 3, { density: 2, speed: 3 }],
];

describe.each(LAWS.map(([name, dimension, options = {}]) => [name, dimension, options]))(
  '%s in %iD',
  (name, dimension, options) => {
    const equations = instanceOf(plugin, name, { options, mesh: { dimension } });
    const normal = [[1], [0.6, 0.8], [0, 0.6, 0.8]][dimension - 1];
    const physics = equations.physics(normal);
    const state = fc.tuple(
      ...equations.fields.map((field) =>
        ['rho', 'p', 'h'].includes(field) ? between(0.1, 3) : between(-4, 4),
      ),
    );

    test('the eigenvectors are those of the differentiated flux', async () => {
      await fc.assert(
        fc.property(state, (w) => {
          const q = physics.toConserved(w);
          expect(largestDifference(physics.toPrimitive(q), w)).toBeLessThan(1e-13);
          const { values, left, right } = physics.eigensystem(w);
          expect(largestDifference(physics.speeds(w), [values[0], values.at(-1)])).toBe(0);
          right.forEach((vector, k) => {
            const [ahead, behind] = [1e-6, -1e-6].map((h) =>
              physics.flux(physics.toPrimitive(q.map((x, i) => x + h * vector[i]))),
            );
            expect(
              largestDifference(
                ahead.map((f, i) => (f - behind[i]) / 2e-6),
                vector.map((x) => values[k] * x),
              ),
            ).toBeLessThan(1e-6);
            left.forEach((row, i) => expect(dot(row, vector)).toBeCloseTo(i === k ? 1 : 0, 10));
          });
        }),
      );
    });

    test("Roe's average carries one flux to the other", async () => {
      await fc.assert(
        fc.property(state, state, (a, b) => {
          const { values, left, right } = physics.eigensystem(physics.average(a, b));
          const jump = physics.toConserved(b).map((q, k) => q - physics.toConserved(a)[k]);
          const carried = physics
            .flux(a)
            .map((f, i) =>
              values.reduce((sum, speed, k) => sum + speed * dot(left[k], jump) * right[k][i], f),
            );
          expect(largestDifference(carried, physics.flux(b))).toBeLessThan(1e-10);
        }),
      );
    });

    test('the Riemann solution conserves what the fluxes bring', async () => {
      const [solve, out, reach, samples] = [
        equations.riemann(normal),
        new Float64Array(equations.fields.length),
        20,
        20_000,
      ];
      await fc.assert(
        fc.property(state, state, (a, b) => {
          const total = out.map(() => 0);
          for (let k = 0; k < samples; k++) {
            solve(Float64Array.from(a), Float64Array.from(b), reach * ((2 * k + 1) / samples - 1), out);
            physics.toConserved([...out]).forEach((q, i) => (total[i] += (q * 2 * reach) / samples));
          }
          const expected = total.map(
            (_, i) =>
              reach * (physics.toConserved(a)[i] + physics.toConserved(b)[i]) +
              physics.flux(a)[i] -
              physics.flux(b)[i],
          );
          // Each of at most three jumps is misplaced by at most half a sample.
          const largest = Math.max(1, ...[a, b].flatMap((w) => physics.toConserved(w)).map(Math.abs));
          expect(largestDifference(total, expected)).toBeLessThan((3 * 6 * largest * reach) / samples);
        }),
        { numRuns: 25 },
      );
    });
  },
);

// Toro (1997), table 4.3: the pressure and velocity between the outer waves, and the two densities.
test.each([
  [
    [1, 0, 1],
    [0.125, 0, 0.1],
    [0.30313, 0.92745, 0.42632, 0.26557],
  ],
  [
    [1, -2, 0.4],
    [1, 2, 0.4],
    [0.00189, 0, 0.02185, 0.02185],
  ],
  [
    [1, 0, 1000],
    [1, 0, 0.01],
    [460.894, 19.5975, 0.57506, 5.99924],
  ],
  [
    [1, 0, 0.01],
    [1, 0, 100],
    [46.095, -6.19633, 5.99242, 0.57511],
  ],
  [
    [5.99924, 19.5975, 460.894],
    [5.99242, -6.19633, 46.095],
    [1691.64, 8.68975, 14.2823, 31.0426],
  ],
])("the star state between %j and %j is Toro's", (left, right, printed) => {
  const [a, b] = [-0.01, 0.01].map((offset) => {
    const out = new Float64Array(3);
    instanceOf(plugin, 'euler').riemann([1])(
      Float64Array.from(left),
      Float64Array.from(right),
      printed[1] + offset,
      out,
    );
    return out;
  });
  [a[2], a[1], a[0], b[0]].forEach((value, k) =>
    expect(Math.abs(value - printed[k])).toBeLessThan(Math.max(1e-5, 2e-5 * Math.abs(printed[k]))),
  );
});

test("a dam that breaks onto dry land has Ritter's depth of 4/9 at the gate", () => {
  const out = new Float64Array(2);
  instanceOf(plugin, 'shallow-water', { options: { gravity: 1 } }).riemann([1])(
    Float64Array.of(1, 0),
    Float64Array.of(0, 0),
    0,
    out,
  );
  expect(largestDifference(out, [4 / 9, 2 / 3])).toBeLessThan(1e-15);
});
