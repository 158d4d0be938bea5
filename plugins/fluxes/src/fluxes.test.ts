import equationsPlugin from '@fluxloom/plugin-equations';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FLUXES, instanceOf, largestDifference, solve } from '#testing';
import plugin from './index.js';

function fluxOf(name, options, law = 'euler') {
  const equations = instanceOf(equationsPlugin, law, { mesh: { dimension: 2 } });
  const [physics, { kernel, solve }] = [
    equations.physics([1, 0]),
    instanceOf(plugin, name, { options, equations, mesh: { dimension: 2 } }),
  ];
  const flux = (left, right) => {
    const solved = new Float64Array(left.length);
    solve?.([1, 0])(Float64Array.from(left), Float64Array.from(right), solved);
    return kernel(physics)(left, right, { solved: [...solved] });
  };
  return { flux, physics };
}

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((n) => low + ((high - low) * n) / 1000);
const gas = fc.tuple(between(0.01, 5), between(-8, 8), between(-2, 2), between(0.01, 5));
const mirrored = (state) => state.with(1, -state[1]);

describe.each([
  ...FLUXES.map((name) => [name, {}]),
  ['hll', { speeds: 'einfeldt' }],
  ['hllc', { speeds: 'einfeldt' }],
])('%s %j', (name, options) => {
  const { flux, physics } = fluxOf(name, options);

  test('is consistent', async () => {
    await fc.assert(
      fc.property(gas, (state) => largestDifference(flux(state, state), physics.flux(state)) < 1e-11),
    );
  });

  test('is finite, and the mirror image of itself to the bit', async () => {
    await fc.assert(
      fc.property(
        gas,
        gas,
        (left, right) =>
          largestDifference(
            flux(left, right),
            mirrored(flux(mirrored(right), mirrored(left))).map((f) => -f),
          ) === 0,
      ),
      { numRuns: 1000 },
    );
  });

  test('lets no mass or energy through a wall', async () => {
    await fc.assert(fc.property(gas, (state) => [0, 3].every((k) => flux(state, mirrored(state))[k] === 0)));
  });

  test('is zero between two dry states', () => {
    expect(
      largestDifference(fluxOf(name, options, 'shallow-water').flux([0, 0, 0], [0, 0, 0]), [0, 0, 0]),
    ).toBe(0);
  });
});

test.each(FLUXES)('%s keeps a standing contact only if it models one', (name) => {
  const leak = largestDifference(fluxOf(name).flux([1, 0, 1, 1], [0.1, 0, -1, 1]), [0, 1, 0, 0]);
  expect(leak < 1e-14).toBe(['hllc', 'hllc-all-speed', 'roe', 'exact'].includes(name));
});

test("Roe's flux keeps an expansion shock only without its entropy fix", async () => {
  const fan = { use: 'riemann', left: { q: -1 }, right: { q: 1 }, at: 0.5 };
  const error = async (entropyFix) =>
    (
      await solve({
        equations: 'burgers',
        mesh: { cells: [200] },
        initial: fan,
        exact: fan,
        reconstruction: 'constant',
        flux: { use: 'roe', entropyFix },
        stop: { time: 0.25 },
      })
    ).metrics['l1.q'];
  expect(await error(false)).toBeCloseTo(0.25, 10);
  expect(await error(true)).toBeLessThan(0.02);
});

test('hllc-all-speed is hllc across a sound wave, whatever its amplitude', async () => {
  const [allSpeed, hllc] = [fluxOf('hllc-all-speed').flux, fluxOf('hllc').flux];
  await fc.assert(
    fc.property(between(-8, -3), fc.constantFrom(-1, 1), (exponent, direction) => {
      const amplitude = 10 ** exponent;
      const left = [1.4, 0, 0, 1];
      const right = [1.4 + amplitude, (direction * amplitude) / 1.4, 0, 1 + amplitude];
      return largestDifference(allSpeed(left, right), hllc(left, right)) < 0.01 * amplitude;
    }),
  );
});
