// Interval arithmetic on expressions: bounds on all the values that one takes at a point during a range of times.
import type { Point } from './contracts/mesh.js';
import type { Expression, Syntax } from './expression.js';

export type Interval = readonly [min: number, max: number];

const UNBOUNDED: Interval = [-Infinity, Infinity];

const MONOTONE_FUNCTIONS: ReadonlySet<string> = new Set(
  'sqrt cbrt exp log ln log2 log10 asin acos atan sinh tanh asinh acosh atanh floor ceil round sign'.split(
    ' ',
  ),
);

function getHull(...values: number[]): Interval {
  return values.some(Number.isNaN) ? UNBOUNDED : [Math.min(...values), Math.max(...values)];
}

const isPoint = ([min, max]: Interval): boolean => min === max;
const containsZero = ([min, max]: Interval): boolean => min <= 0 && max >= 0;
const isZero = ([min, max]: Interval): boolean => min === 0 && max === 0;

/** The truth values of an interval: [0, 0], [1, 1], or [0, 1] if it has both. */
const toTruth = (value: Interval): Interval => [Number(!containsZero(value)), Number(!isZero(value))];

/** For an operator or a function that has bounded arguments, not all of them points. */
function encloseCall(name: string, apply: (...args: number[]) => number, [a, b]: Interval[]): Interval {
  const applyToCorners = (): Interval =>
    getHull(apply(a[0], b[0]), apply(a[0], b[1]), apply(a[1], b[0]), apply(a[1], b[1]));
  if (MONOTONE_FUNCTIONS.has(name) || name === 'negate') return getHull(apply(a[0]), apply(a[1]));
  switch (name) {
    case 'abs':
    case 'cosh':
      return getHull(apply(a[0]), apply(a[1]), apply(containsZero(a) ? 0 : a[0]));
    case 'sin':
    case 'cos': {
      const [first, last] = a.map((angle) => Math.floor(angle / Math.PI + (name === 'sin' ? 0.5 : 0)));
      // Each half period is monotone.
      if (first === last) return getHull(apply(a[0]), apply(a[1]));
      return last - first === 1
        ? getHull(apply(a[0]), apply(a[1]), (last % 2 === 0) === (name === 'cos') ? 1 : -1)
        : [-1, 1];
    }
    case '!':
      return [Number(isZero(a)), Number(containsZero(a))];
    case '&&':
    case '||': {
      const [left, right] = [toTruth(a), toTruth(b)];
      return [apply(left[0], right[0]), apply(left[1], right[1])];
    }
    case '==':
    case '!=':
      return a[1] < b[0] || b[1] < a[0] ? getHull(Number(name === '!=')) : [0, 1];
    case '*':
      return isZero(a) || isZero(b) ? [0, 0] : applyToCorners();
    case '/':
      return containsZero(b) ? UNBOUNDED : applyToCorners();
    case '^':
    case 'pow':
      if (a[0] > 0 || (isPoint(b) && !containsZero(a))) return applyToCorners();
      return isPoint(b) && b[0] >= 0 ? getHull(...applyToCorners(), apply(0, b[0])) : UNBOUNDED;
    case 'mod':
      if (isPoint(b) && Math.floor(a[0] / b[0]) === Math.floor(a[1] / b[0])) return applyToCorners();
      return getHull(0, ...b);
    case 'hypot':
      return b ? [0, applyToCorners()[1]] : getHull(0, apply(a[0]), apply(a[1]));
    case 'tan':
    case 'atan2':
      return UNBOUNDED;
    default:
      // The remaining ones are monotone in each argument: + - < <= > >= min max.
      return b ? applyToCorners() : a;
  }
}

function encloseSyntax(syntax: Syntax, point: Readonly<Point>, times: Interval): Interval {
  if (syntax.kind === 'leaf')
    return syntax.name === 't' ? times : getHull(syntax.evaluate(point[0], point[1], point[2], 0));
  const args = syntax.args.map((arg) => encloseSyntax(arg, point, times));
  if (syntax.kind === 'conditional') {
    const [test, consequent, alternative] = args;
    if (isZero(test)) return alternative;
    return containsZero(test) ? getHull(...consequent, ...alternative) : consequent;
  }
  if (args.every(isPoint)) return getHull(syntax.apply(...args.map(([value]) => value)));
  return encloseCall(syntax.name, syntax.apply, args);
}

/** An interval that contains `expression(point, t)` for every t in `times`, up to round-off. It may be wider. */
export function encloseExpression({ syntax }: Expression, point: Readonly<Point>, times: Interval): Interval {
  return syntax ? encloseSyntax(syntax, point, times) : UNBOUNDED;
}
