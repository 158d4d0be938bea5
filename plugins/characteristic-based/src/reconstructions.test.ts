import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceOf } from '#testing';
import plugin from './index.js';

const parabola = (x) => 1 + 2 * x - 3 * x * x;
const width = fc.double({ min: 0.1, max: 1, noNaN: true });

test('quick takes a parabola from the centres of unequal cells to the face exactly', () =>
  fc.assert(
    fc.property(width, width, width, (a, b, c) => {
      expect(
        instanceOf(plugin, 'quick').kernel([-b - a / 2, -b / 2, c / 2].map(parabola), [a, b, c]),
      ).toBeCloseTo(parabola(0), 11);
    }),
  ));

test("cui does so from a parabola's means over equal cells", () => {
  const means = [-1.5, -0.5, 0.5].map((x) => parabola(x) - 3 / 12);
  expect(instanceOf(plugin, 'cui').kernel(means, [1, 1, 1])).toBeCloseTo(parabola(0), 14);
});
