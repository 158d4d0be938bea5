import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instanceOf, largestDifference, NON_OSCILLATORY, observedOrder, solve } from '#testing';
import plugin from './index.js';

const LIMITERS = ['minmod', 'van-leer', 'van-albada', 'mc', 'superbee', 'koren'];

function faceOf(name, options) {
  const { kernel, radius, order } = instanceOf(plugin, name, { options });
  return {
    radius,
    order,
    face: (values, width = 1e-3) =>
      kernel(
        values,
        values.map(() => width),
      ),
  };
}
const stencilOf = (radius) =>
  fc.array(
    fc.integer({ min: -50, max: 50 }).map((n) => n / 7),
    { minLength: 2 * radius + 1, maxLength: 2 * radius + 1 },
  );

describe.each([
  ...plugin.provides.map(({ name }) => [name, {}]),
  ['eno', { order: 2 }],
  ['eno', { order: 5 }],
])('%s %j', (name, options) => {
  const { face, radius, order } = faceOf(name, options);

  test('keeps a constant exactly, and is finite from 1e-30 to 1e30', async () => {
    await fc.assert(
      fc.property(stencilOf(radius), fc.constantFrom(0, 1e-30, 1, 1e30), (values, scale) => {
        expect(face(values.map(() => scale * values[0])) + 0).toBe(scale * values[0] + 0);
        expect(Math.abs(face(values.map((value) => scale * value)))).toBeLessThanOrEqual(100 * scale);
      }),
    );
  });

  test('does not depend on units', async () => {
    await fc.assert(
      fc.property(
        stencilOf(radius),
        fc.constantFrom(2 ** -27, -(2 ** 27)),
        (values, scale) =>
          Math.abs(face(values.map((value) => scale * value)) / scale - face(values)) < 1e-13,
      ),
    );
  });

  // bounded-central needs incompressible flow; fluxloom's bounded-convection.test.ts measures its order.
  test.skipIf(name === 'bounded-central')('shows its order on a sine wave', async () => {
    const caseAt = (n) => ({
      problem: 'sine-advection',
      mesh: { cells: [n] },
      reconstruction: { use: name, ...options },
      integrator: { cfl: order > 5 ? 0.04 : 0.1 },
    });
    expect(Math.abs((await observedOrder(caseAt, order > 3 ? 96 : 256, 'l1.q')) - order)).toBeLessThan(0.2);
  });
});

test.each(NON_OSCILLATORY)('%s takes the smooth side of a jump', (name) => {
  const { face, radius } = faceOf(name);
  for (let jump = 1; jump <= 2 * radius; jump++) {
    const values = Array.from({ length: 2 * radius + 1 }, (_, k) => (k < jump ? 1 : 2));
    expect(face(values)).toBeCloseTo(values[radius], 8);
  }
});

test.each(LIMITERS)("%s is in Sweby's second-order region", async (limiter) => {
  const { face } = faceOf('muscl', { limiter });
  expect(face([1, 2, 3])).toBe(2.5);
  await fc.assert(
    fc.property(stencilOf(1), ([a, b, c]) => {
      const slope = 2 * (face([a, b, c]) - b);
      if ((b - a) * (c - b) <= 0) return slope === 0;
      const [small, large] = [Math.abs(b - a), Math.abs(c - b)].sort((x, y) => x - y);
      return (
        slope * Math.sign(c - b) >= small - 1e-13 && Math.abs(slope) <= Math.min(2 * small, large) + 1e-13
      );
    }),
  );
});

test('with an absolute ε, weno5 is the formula of Jiang and Shu', async () => {
  const { face } = faceOf('weno5', { scaling: 'absolute', epsilon: 0.01 });
  await fc.assert(
    fc.property(stencilOf(2), ([a, b, c, d, e]) => {
      const beta = [
        [a - 2 * b + c, a - 4 * b + 3 * c],
        [b - 2 * c + d, b - d],
        [c - 2 * d + e, 3 * c - 4 * d + e],
      ].map(([x, y]) => (13 / 12) * x * x + (y * y) / 4);
      const alpha = [0.1, 0.6, 0.3].map((ideal, k) => ideal / (0.01 + beta[k]) ** 2);
      const candidates = [2 * a - 7 * b + 11 * c, -b + 5 * c + 2 * d, 2 * c + 5 * d - e];
      expect(face([a, b, c, d, e])).toBeCloseTo(
        candidates.reduce((sum, q, k) => sum + (alpha[k] * q) / 6, 0) / (alpha[0] + alpha[1] + alpha[2]),
        12,
      );
    }),
  );
});

test.each(NON_OSCILLATORY)(
  "with %s, Sod's tube in other units is the same solution",
  async (reconstruction) => {
    const inUnits = async (density, speed, length) => {
      const inside = `x < ${length / 2}`;
      const { fields } = await solve({
        equations: 'euler',
        mesh: { cells: [100], upper: [length] },
        initial: {
          rho: `${density} * (${inside} ? 1 : 0.125)`,
          p: `${density * speed ** 2} * (${inside} ? 1 : 0.1)`,
        },
        reconstruction,
        stop: { time: (0.2 * length) / speed },
      });
      return fields.rho.map((rho) => rho / density);
    };
    const plain = await inUnits(1, 1, 1);
    for (const units of [
      [1.2, 290, 10],
      [1e-8, 1e-4, 1e-8],
      [1e8, 1e4, 1e3],
    ])
      expect(largestDifference(await inUnits(...units), plain)).toBeLessThan(1e-10);
  },
);
