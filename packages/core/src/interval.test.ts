import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExpression } from './expression.js';
import { encloseExpression } from './interval.js';
import { InputPoints } from './run/case-inputs.js';
import { findSettlingTime } from './run/settling.js';

const UNARY = 'abs sqrt exp log sin cos tan acos atan cosh tanh floor sign hypot min - !'.split(' ');
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('t', 't', 'x', '0', '2', '3', '0.5', '(-1)'),
    fc.tuple(fc.constantFrom(...UNARY), tie('formula')).map(([name, a]) => `(${name}(${a}))`),
    fc
      .tuple(tie('formula'), fc.constantFrom(...'+ - * / ^ < >= == != && ||'.split(' ')), tie('formula'))
      .map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(fc.constantFrom('min', 'max', 'mod', 'hypot', 'atan2'), tie('formula'), tie('formula'))
      .map(([name, a, b]) => `${name}(${a}, ${b})`),
    fc.tuple(tie('formula'), tie('formula'), tie('formula')).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
  ),
}));

test('the enclosure of an expression contains its values', async () => {
  const time = fc.integer({ min: -60, max: 60 }).map((value) => value / 7 + 0.01);
  await fc.assert(
    fc.property(formula, time, time, time, (source, ...times) => {
      const [start, middle, end] = times.toSorted((a, b) => a - b);
      const expression = parseExpression(source);
      const value = expression(0.3, 0, 0, middle);
      const [min, max] = encloseExpression(expression, [0.3, 0, 0], [start, end]);
      const slack = 1e-12 * (1 + Math.abs(value));
      return !Number.isFinite(value) || (min <= value + slack && value - slack <= max);
    }),
    { seed: 12, numRuns: 5000 },
  );
});

test.each([
  ['t > 7.5', 7.5],
  ['t > 1234 && t < 1234.001', 1234.001],
  ['min(t / 3, 1)', 3 * (1 - 1e-4)],
  ['1 - exp(-t)', Math.log(1e4)],
  ['t / (1 + t)', 9999],
  ['x < t / 10', 9],
  ['(x > 0.85) * (t > 2)', 2],
  ['sin(2 * pi * t)', Infinity],
  ['mod(t, 2) < 1', Infinity],
  ['log(1 + t)', Infinity],
])('%s settles at t = %d', (source, expected) => {
  const points = new InputPoints({ cellCount: 10, centre: (cell) => [cell / 10, 0, 0] });
  const time = findSettlingTime([{ expression: parseExpression(source) }], points, 1e-4);
  expect(1 / time).toBeCloseTo(1 / expected, expected === 9999 ? 4 : 7);
});
