import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceOf } from '#testing';
import plugin from './index.js';

const size = fc.double({ min: 1e-3, max: 1e3, noNaN: true });
const faces = fc
  .tuple(fc.double({ min: 0.1, max: 0.9, noNaN: true }), size, size, size, size)
  .map(([share, a, b, volume, other]) => [
    { share, coefficient: a, volume },
    { share: 1 - share, coefficient: b, volume: other },
  ]);
const forAll = (check) => fc.assert(fc.property(faces, size, check), { seed: 1 });
const weightsOf = (name, options) => instanceOf(plugin, name, { options }).weights;

/** The weights of (35) once nothing changes any more, which is the paper's criterion. */
function steady(weights, sides, inertia) {
  const { c, g } = weights(sides, inertia);
  const rest = 1 - inertia * (g[0] + g[1]);
  return [...c.map((each, k) => (each - inertia * g[k]) / rest), ...g.map((each) => each / rest)];
}
const distance = (a, b) => Math.max(...a.map((value, k) => Math.abs(value / b[k] - 1)));

test.each(['picture', 'unds', 'picture-two', 'mwim'])(
  'the steady limit of %s does not hold the time step',
  async (name) => {
    const weights = weightsOf(name);
    await forAll(
      (sides, inertia) => distance(steady(weights, sides, inertia), steady(weights, sides, 0)) < 1e-5,
    );
  },
);

test("Choi's steady limit does, and with the averages (40) it is picture", async () => {
  const sides = [
    { share: 0.5, coefficient: 1, volume: 1 },
    { share: 0.5, coefficient: 2, volume: 1 },
  ];
  expect(distance(steady(weightsOf('choi'), sides, 10), steady(weightsOf('choi'), sides, 0))).toBeGreaterThan(
    0.1,
  );
  for (const name of ['choi', 'picture-two']) {
    const flat = (weights, ...args) => Object.values(weights(...args)).flat();
    await forAll(
      (...args) =>
        distance(
          flat(weightsOf(name, { averages: 'repaired' }), ...args),
          flat(weightsOf('picture'), ...args),
        ) < 1e-12,
    );
  }
});
