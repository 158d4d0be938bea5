import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { characteristicState } from './fluxes.js';

const value = fc.double({ min: -2, max: 2, noNaN: true });
const state = fc.tuple(value, value, value, value);
const beta = fc.double({ min: 0.1, max: 10, noNaN: true });

test.each([false, true])('the state on a face is the same from either side (revised: %s)', (revised) =>
  fc.assert(
    fc.property(state, state, beta, (left, right, beta) => {
      const mirror = ([u, ...rest]) => [-u, ...rest];
      const back = mirror(characteristicState(mirror(right), mirror(left), beta, revised));
      characteristicState(left, right, beta, revised).forEach((own, k) =>
        expect(own).toBeCloseTo(back[k], 10),
      );
    }),
  ),
);

test('the revised state is the upwind one for a single sound wave, and the original is not', () => {
  const [u, v, w, beta] = [0.4, 0.7, -0.3, 1.7];
  const c = Math.sqrt(u * u + beta);
  // The right eigenvector of the speed u - c, a wave that comes from the right.
  const wave = [u - c, (-v * (u - c)) / c, (-w * (u - c)) / c, beta];
  const [left, right] = [-0.1, 0.1].map((side) => [u, v, w, 0].map((mean, k) => mean + side * wave[k]));
  characteristicState(left, right, beta, true).forEach((own, k) => expect(own).toBeCloseTo(right[k], 13));
  expect(characteristicState(left, right, beta, false)[1]).toBe(left[1]);
});
