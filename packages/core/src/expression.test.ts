import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseExpression } from './expression.js';

test.each([
  ['1 + 2 * 3 - 8 / 4 / 2', 6],
  ['-x^2', -4],
  ['2^3^2', 512],
  ['2^-1 * 4', 2],
  ['x < y && y < z ? t : -t', 7],
  ['x > 5 ? 1 : x > 1 ? 2 : 3', 2],
  ['!(x == 2) || y != 3', 0],
  ['min(z, x, y) + max(x, 1e1) + mod(-1, 4) + .5', 15.5],
  ['cos(pi) + ln(exp(2)) + hypot(y, 4)', 6],
])('%s is %d', (text, value) => expect(parseExpression(text)(2, 3, 5, 7)).toBeCloseTo(value, 14));

test.each([
  ['2 x', /character 3.*expected an operator/],
  ['sinn(x)', /Did you mean "sin"/],
  ['x ** 2', /power with \^/],
  ['0 < x < 1', /do not chain/],
  ['(x + 1', /the end.*expected "\)"/],
  ['pow(x)', /two arguments/],
  ['constructor', /unknown name/],
  ['toString()', /unknown function/],
  ['('.repeat(500), /nest at most/],
])('%s is refused', (text, message) => expect(() => parseExpression(text)).toThrow(message));

test('any run of tokens gives a number or an input error', async () => {
  const token = fc.constantFrom(...'x t 1 2.5 pi sin max ( ) , + - * / ^ < == && ? : ! . e "'.split(' '));
  await fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), (tokens) => {
      try {
        return typeof parseExpression(tokens.join(' '))(1, 2, 3, 4) === 'number';
      } catch (error) {
        return error.name === 'InputError';
      }
    }),
    { numRuns: 3000 },
  );
});
