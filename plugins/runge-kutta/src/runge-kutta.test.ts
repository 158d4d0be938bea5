import { compose } from 'fluxloom';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceOf, observedOrder } from '#testing';
import plugin from './index.js';
import { explicitStepper } from './stepper.js';
import { orderOf } from './tableau.js';

const rate = (y, t) => -2 * t * y * y + Math.cos(t) * y;

/** One equation as a system, which also checks that no stage overwrites what it reads. */
function scalarSystem(f = rate) {
  const states = [];
  return {
    states,
    createState: () => states[states.push({ y: 1 }) - 1],
    stage:
      () =>
      ({ output, input, terms, weights, step, time }) => {
        expect([input, ...terms]).not.toContain(output);
        output.y =
          terms.reduce((sum, term, k) => sum + weights[k] * (term.y - input.y), input.y) +
          step * f(input.y, time);
      },
  };
}

test("any tableau gives Butcher's own result", async () => {
  const entry = fc.constantFrom(0, 0, 0.001, 0.25, -0.3, 0.5, 1);
  const row = (length) => fc.array(entry, { minLength: length, maxLength: length });
  const tableau = fc.integer({ min: 1, max: 6 }).chain((n) =>
    fc.record({
      a: fc.tuple(...Array.from({ length: n }, (_, i) => row(i))),
      b: row(n).filter((b) => b.some(Boolean)),
    }),
  );
  await fc.assert(
    fc.property(tableau, ({ a, b }) => {
      const [k, h] = [[], 0.1];
      const ahead = (weights) => weights.reduce((sum, weight, j) => sum + h * weight * k[j], 1);
      for (const weights of a)
        k.push(rate(ahead(weights), 0.3 + h * weights.reduce((sum, weight) => sum + weight, 0)));
      const stepper = explicitStepper({ a, b }, scalarSystem());
      stepper.advance(0.3, h);
      expect([stepper.previous.y, stepper.state.y]).toEqual([1, expect.closeTo(ahead(b), 12)]);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['euler', 1, 2],
  ['ssp-rk2', 2, 3],
  ['ssp-rk3', 3, 3],
  ['rk4', 4, 5],
])('%s has order %i and keeps %i states', (name, order, states) => {
  expect(plugin.provides.find((each) => each.name === name).describe({}).claims.order).toBe(order);
  const error = (steps) => {
    const system = scalarSystem((y, t) => -2 * t * y * y);
    const stepper = instanceOf(plugin, name).attach(system);
    for (let n = 0; n < steps; n++) stepper.advance((2 * n) / steps, 2 / steps);
    expect(system.states.length).toBe(states);
    return Math.abs(stepper.state.y - 1 / 5);
  };
  expect(Math.log2(error(100) / error(200))).toBeCloseTo(order, 1);
});

test("Butcher's six-stage method is found to be fifth order, and a slip in it is noticed", () => {
  const a = [
    [],
    [1 / 4],
    [1 / 8, 1 / 8],
    [0, -1 / 2, 1],
    [3 / 16, 0, 0, 9 / 16],
    [-3 / 7, 2 / 7, 12 / 7, -12 / 7, 8 / 7],
  ];
  const b = [7, 0, 32, 12, 32, 7].map((weight) => weight / 90);
  expect([orderOf({ a, b }), orderOf({ a: a.with(2, [1 / 4, 0]), b })]).toEqual([5, 2]);
});

test('a tableau in a case runs, and a bad one is refused', async () => {
  const withTableau = (a, b, n = 16) => ({
    problem: 'sine-advection',
    mesh: { cells: [n] },
    reconstruction: 'weno7',
    integrator: { use: 'runge-kutta', a, b },
  });
  expect(
    await observedOrder((n) => withTableau([['1/3'], [0, '2/3']], ['1/4', 0, '3/4'], n), 128, 'l1.q'),
  ).toBeCloseTo(3, 1);
  await expect(compose(withTableau([[0.5]], [1]))).rejects.toThrow(/not explicit/);
  await expect(compose(withTableau([[1]], [0.5, 0.6]))).rejects.toThrow(/sum to one/);
});
