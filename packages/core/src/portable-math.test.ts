import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as portableMath from './portable-math.js';

const argument = fc.oneof(
  fc.double(),
  fc.integer({ min: -1e9, max: 1e9 }).map((k) => k / 1e8),
  fc.integer({ min: -2000, max: 2000 }).map((k) => (k * Math.PI) / 180),
);

test.each(Object.keys(portableMath))('%s agrees with Math to round-off', async (name) => {
  await fc.assert(
    fc.property(argument, argument, (x, y) => {
      fc.pre(name !== 'hypot' || Number.isFinite(x + y));
      const [actual, expected] = [portableMath[name](x, y), Math[name](x, y)];
      if (Object.is(actual, expected)) return;
      expect(Math.abs(actual - expected)).toBeLessThanOrEqual(2 * Number.EPSILON * Math.abs(expected));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
