import { Machine, View } from '@fluxloom/kernel';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineOperator } from './lines.js';
import { Modes } from './modes.js';

test('a compact operator satisfies its rows, along any axis, periodic or not', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 0, max: 2 }),
      fc.boolean(),
      (n, axis, periodic) => {
        const machine = new Machine();
        const counts = [2, 3, 2].with(axis, n);
        const strides = [1, counts[0], counts[0] * counts[1]];
        const [x, y] = [0, 1].map(() =>
          machine.store(Array.from({ length: strides[2] * counts[2] }, (_, k) => Math.sin(k * k))),
        );
        const rows = Array.from({ length: n }, (_, i) => ({
          columns: [i, (i + 1) % n],
          weights: [i + 1, 2],
          below: 0.2,
          above: 0.3,
        }));
        machine
          .program([
            [
              new LineOperator(machine, rows, periodic).calls(
                axis,
                counts,
                new View(x, 0, strides),
                new View(y, 0, strides),
              ),
            ],
          ])
          .run();
        y.data.forEach((own, at) => {
          const i = Math.floor(at / strides[axis]) % n;
          const near = (data, step, wraps) =>
            wraps || (i + step >= 0 && i + step < n)
              ? data[at + (((i + step + n) % n) - i) * strides[axis]]
              : 0;
          expect(0.2 * near(y.data, -1, periodic) + own + 0.3 * near(y.data, 1, periodic)).toBeCloseTo(
            (i + 1) * x.data[at] + 2 * near(x.data, 1, true),
            11,
          );
        });
      },
    ),
    { numRuns: 40 },
  ));

test.each([12, 17, 23, 34])('the fast transforms of length %i are the sums that define them', (n) => {
  const machine = new Machine();
  const modes = new Modes(machine, [
    { widths: new Float64Array(n).fill(1), ends: 'periodic' },
    { widths: new Float64Array(n).fill(1), ends: ['slope', 'slope'] },
  ]);
  const [field, back, spectrum] = [
    machine.store(Array.from({ length: n * n }, (_, k) => Math.sin(k * k))),
    machine.allocate(n * n),
    modes.spectrum(),
  ];
  machine.program([[modes.forward(new View(field, 0, [1, n, 0]), spectrum)]]).run();
  const basis = (i, j) =>
    Math.SQRT2 * Math.sin((2 * Math.PI * 3 * i) / n + Math.PI / 4) * Math.cos((Math.PI * 5 * (j + 0.5)) / n);
  expect(spectrum.base.data[spectrum.from([5, 3, 0]).offset]).toBeCloseTo(
    field.data.reduce((sum, value, k) => sum + value * basis(k % n, Math.floor(k / n)), 0),
    10,
  );
  machine.program([[modes.inverse(spectrum, new View(back, 0, [1, n, 0]))]]).run();
  back.data.forEach((value, k) => expect(value).toBeCloseTo(field.data[k], 12));
});

test.each([1, 5, 19])('a dense operator on lines of %i items is its matrix, along any axis', (n) => {
  const entry = (i, k) => Math.cos(i * i + 3 * k);
  const columns = [...Array(n).keys()];
  const rows = columns.map((i) => ({ columns, weights: columns.map((k) => entry(i, k)) }));
  for (const axis of [0, 1, 2]) {
    const [machine, counts] = [new Machine(), [2, 3, 2].with(axis, n)];
    const strides = [1, counts[0], counts[0] * counts[1]];
    const [x, y] = [0, 1].map(() =>
      machine.store(Array.from({ length: strides[2] * counts[2] }, (_, k) => Math.sin(k * k))),
    );
    const views = [x, y].map((block) => new View(block, 0, strides));
    machine.program([[new LineOperator(machine, rows, true).calls(axis, counts, ...views)]]).run();
    y.data.forEach((value, at) => {
      const i = Math.floor(at / strides[axis]) % n;
      const sum = columns.reduce((so, k) => so + entry(i, k) * x.data[at + (k - i) * strides[axis]], 0);
      expect(value).toBeCloseTo(sum, 12);
    });
  }
});
