// Operators, `Math` and array methods, on values that may be symbolic.
import { type Graph, LIBRARY_FUNCTIONS, Node, type Real, type Truth } from '../graph.js';
import { asReal, asTruth, type Branches } from './branches.js';
import { Unfusable } from './source.js';

export type Callable = (...args: unknown[]) => unknown;

export function applyOperator(graph: Graph, operator: string, left: unknown, right: unknown): unknown {
  const isEquality = operator === '===' || operator === '!==' || operator === '==' || operator === '!=';
  if (
    isEquality &&
    ![left, right].every(
      (side) => side instanceof Node || typeof side === 'number' || typeof side === 'boolean',
    )
  ) {
    const equal = operator.length === 3 ? left === right : (left ?? null) === (right ?? null);
    return equal === (operator[0] === '=');
  }
  const [a, b] = [asReal(graph, left), asReal(graph, right)];
  if (isEquality) return graph.compare(operator[0] === '=' ? 'eq' : 'ne', a, b);
  switch (operator) {
    case '+':
      return graph.add(a, b);
    case '-':
      return graph.sub(a, b);
    case '*':
      return graph.mul(a, b);
    case '/':
      return graph.div(a, b);
    case '**':
      return graph.pow(a, b);
    case '<':
      return graph.compare('lt', a, b);
    case '<=':
      return graph.compare('le', a, b);
    case '>':
      return graph.compare('lt', b, a);
    case '>=':
      return graph.compare('le', b, a);
  }
  if (a instanceof Node || b instanceof Node) {
    if (operator === '%') return graph.call('fmod', [a, b]);
    throw new Unfusable(`the operator ${operator} cannot be applied to data`);
  }
  const result = { '%': a % b, '&': a & b, '|': a | b, '^': a ^ b, '<<': a << b, '>>': a >> b }[operator];
  if (result === undefined) throw new Unfusable(`a kernel cannot use the operator ${operator}`);
  return result;
}

/** The outer names that a kernel may use. */
export function globals(graph: Graph): Record<string, unknown> {
  const isFinite = (x: unknown): Truth => graph.compare('lt', graph.unary('abs', asReal(graph, x)), Infinity);
  const isNaN = (x: unknown): Truth => graph.compare('ne', asReal(graph, x), asReal(graph, x));
  const toNumber = (x: unknown): Real => asReal(graph, x);
  const { EPSILON, MAX_VALUE, MIN_VALUE } = Number;
  return {
    Math: symbolicMath(graph),
    Number: Object.assign(toNumber, { EPSILON, MAX_VALUE, MIN_VALUE, isFinite, isNaN }),
    Boolean: (x: unknown): Truth => asTruth(graph, x),
    Array: { from: Array.from },
    Infinity,
    NaN,
    undefined,
  };
}

const VARIADIC = new Set(['min', 'max', 'hypot']);

function symbolicMath(graph: Graph): Record<string, unknown> {
  const onData: Record<string, (...args: Real[]) => Real> = {
    ...Object.fromEntries(
      LIBRARY_FUNCTIONS.map((name) => [name, (...args: Real[]) => graph.call(name, args)]),
    ),
    abs: (x) => graph.unary('abs', x),
    sqrt: (x) => graph.unary('sqrt', x),
    floor: (x) => graph.unary('floor', x),
    ceil: (x) => graph.unary('ceil', x),
    trunc: (x) => graph.unary('trunc', x),
    round(x) {
      const below = graph.unary('floor', x);
      return graph.select(graph.compare('lt', graph.sub(x, below), 0.5), below, graph.add(below, 1));
    },
    pow: (x, y) => graph.pow(x, y),
    min: (...xs) => xs.reduce((a, b) => graph.extreme('min', a, b)),
    max: (...xs) => xs.reduce((a, b) => graph.extreme('max', a, b)),
    sign: (x) => graph.select(graph.compare('lt', 0, x), 1, graph.select(graph.compare('lt', x, 0), -1, x)),
    hypot: (...xs) =>
      graph.unary(
        'sqrt',
        xs.reduce((sum, x) => graph.add(sum, graph.mul(x, x)), 0),
      ),
  };
  const entries = Object.getOwnPropertyNames(Math).flatMap((name): [string, unknown][] => {
    const member: unknown = Reflect.get(Math, name);
    if (typeof member !== 'function') return [[name, member]];
    if (!Object.hasOwn(onData, name)) return [];
    const apply: Callable = (...values) => {
      // As a callback, a function also receives an index and the array, which one of fixed arity ignores.
      const arity = VARIADIC.has(name) ? values.length : member.length;
      const args = values.slice(0, arity).map((value) => asReal(graph, value));
      return args.some((arg) => arg instanceof Node) ? onData[name](...args) : member(...args);
    };
    return [[name, apply]];
  });
  return Object.fromEntries(entries);
}

const SHAPING = new Set(
  'map flatMap flat forEach reduce reduceRight slice concat at with toReversed keys entries'.split(' '),
);
const CHANGING = new Set('push pop shift unshift splice reverse fill'.split(' '));
/** Methods whose callback or argument decides the shape of the result, and so must not be data. */
const SEARCHING = new Set('filter find findIndex includes indexOf'.split(' '));

export function arrayMethod(graph: Graph, branches: Branches, array: unknown[], name: string): Callable {
  if (name === 'every' || name === 'some') {
    return (test) =>
      array.reduce<Truth>(
        (so, item, k) =>
          graph.logical(
            name === 'every' ? 'and' : 'or',
            so,
            asTruth(graph, (test as Callable)(item, k, array)),
          ),
        name === 'every',
      );
  }
  if (!SHAPING.has(name) && !CHANGING.has(name) && !SEARCHING.has(name)) {
    throw new Unfusable(`a kernel cannot use the array method ${name}`);
  }
  const fixed = (value: unknown): unknown => {
    if (value instanceof Node) throw new Unfusable(`the array method ${name} cannot depend on data`);
    return value;
  };
  return (...args) => {
    const [first] = args;
    if (CHANGING.has(name)) branches.willWrite(array);
    if (name === 'slice' || name === 'at') args.forEach(fixed);
    if (name === 'with' || name === 'splice') fixed(first);
    if (SEARCHING.has(name)) {
      if (typeof first === 'function') args[0] = (...item: unknown[]) => fixed(first(...item));
      else [first, ...array].forEach(fixed);
    }
    const result = (Reflect.get(Array.prototype, name) as Callable).apply(array, args);
    return name === 'keys' || name === 'entries' ? [...(result as Iterable<unknown>)] : result;
  };
}
