// Expressions in case files. They become closures and never code, so they can reach nothing but numbers.
import { InputError, unknownName } from './errors.js';
import * as portableMath from './portable-math.js';

type Term = (x: number, y: number, z: number, t: number) => number;

/** The syntax tree of an expression. A call is an operator or a function, with one or two arguments. */
export type Syntax =
  | { readonly kind: 'leaf'; readonly name: string; readonly evaluate: Term }
  | { readonly kind: 'conditional'; readonly args: readonly Syntax[] }
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly args: readonly Syntax[];
      apply(...args: number[]): number;
    };

/** A function of position and time. */
export interface Expression extends Term {
  /** Which of x, y, z and t it reads. */
  readonly variables: ReadonlySet<string>;
  /** Set by `parseExpression`. */
  readonly syntax?: Syntax;
}

const LONGEST = 10_000;
const DEEPEST = 200;

const NAMES = new Map<string, Term>([
  ['x', (x) => x],
  ['y', (_x, y) => y],
  ['z', (_x, _y, z) => z],
  ['t', (_x, _y, _z, t) => t],
  ['pi', () => Math.PI],
]);

const ONE_ARGUMENT =
  'abs sqrt cbrt exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh floor ceil round sign';
const FUNCTIONS = new Map<string, readonly [apply: (...args: number[]) => number, arity: number]>([
  ...ONE_ARGUMENT.split(' ').map(
    (name) => [name, [Reflect.get(portableMath, name) ?? Reflect.get(Math, name), 1]] as const,
  ),
  ['ln', [portableMath.log, 1]],
  ['pow', [Math.pow, 2]],
  ['atan2', [portableMath.atan2, 2]],
  ['mod', [(a, b) => a - b * Math.floor(a / b), 2]],
  ['min', [Math.min, Infinity]],
  ['max', [Math.max, Infinity]],
  ['hypot', [Math.hypot, Infinity]],
]);

const [COMPARISON, POWER] = [3, 6];
const OPERATORS = new Map<string, readonly [precedence: number, apply: (a: number, b: number) => number]>([
  ['||', [1, (a, b) => (a || b ? 1 : 0)]],
  ['&&', [2, (a, b) => (a && b ? 1 : 0)]],
  ['<', [COMPARISON, (a, b) => (a < b ? 1 : 0)]],
  ['>', [COMPARISON, (a, b) => (a > b ? 1 : 0)]],
  ['<=', [COMPARISON, (a, b) => (a <= b ? 1 : 0)]],
  ['>=', [COMPARISON, (a, b) => (a >= b ? 1 : 0)]],
  ['==', [COMPARISON, (a, b) => (a === b ? 1 : 0)]],
  ['!=', [COMPARISON, (a, b) => (a !== b ? 1 : 0)]],
  ['+', [4, (a, b) => a + b]],
  ['-', [4, (a, b) => a - b]],
  ['*', [5, (a, b) => a * b]],
  ['/', [5, (a, b) => a / b]],
  ['^', [POWER, (a, b) => a ** b]],
]);

function compile(syntax: Syntax): Term {
  if (syntax.kind === 'leaf') return syntax.evaluate;
  const [a, b, c] = syntax.args.map(compile);
  if (syntax.kind === 'conditional') return (x, y, z, t) => (a(x, y, z, t) ? b(x, y, z, t) : c(x, y, z, t));
  const { name, apply } = syntax;
  // The common operators are inlined, which saves a call for each.
  if (name === '+') return (x, y, z, t) => a(x, y, z, t) + b(x, y, z, t);
  if (name === '-') return (x, y, z, t) => a(x, y, z, t) - b(x, y, z, t);
  if (name === '*') return (x, y, z, t) => a(x, y, z, t) * b(x, y, z, t);
  if (name === '/') return (x, y, z, t) => a(x, y, z, t) / b(x, y, z, t);
  return b ? (x, y, z, t) => apply(a(x, y, z, t), b(x, y, z, t)) : (x, y, z, t) => apply(a(x, y, z, t));
}

const createConstant = (value: number): Syntax => ({ kind: 'leaf', name: 'constant', evaluate: () => value });

/** The typographic form of `-`, as in a formula copied from a paper. */
const MINUS_SIGN = '\u2212';
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?|[A-Za-z_]\w*|[<>=!]=|&&|\|\||\*\*|\S/g;

export function parseExpression(source: string | number): Expression {
  if (typeof source === 'number')
    return Object.assign(() => source, { variables: new Set<string>(), syntax: createConstant(source) });
  if (source.length > LONGEST) throw new InputError(`an expression may have at most ${LONGEST} characters`);
  const parser = new Parser(source);
  const syntax = parser.whole();
  const term = compile(syntax);
  return Object.assign<Term, Pick<Expression, 'variables' | 'syntax'>>((x, y, z, t) => term(x, y, z, t), {
    variables: parser.variables,
    syntax,
  });
}

class Parser {
  readonly variables = new Set<string>();
  private readonly tokens: RegExpExecArray[];
  private position = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = [...source.replaceAll(MINUS_SIGN, '-').matchAll(TOKEN)];
  }

  private get next(): string {
    const token = this.tokens[this.position]?.[0] ?? '';
    // A capital T would more likely mean the temperature than the time.
    return token === 'T' ? token : token.toLowerCase();
  }

  whole(): Syntax {
    const term = this.conditional();
    if (this.next === '**') this.fail('write a power with ^.');
    if (this.next) this.fail(`expected an operator before "${this.next}".`);
    return term;
  }

  private conditional(): Syntax {
    const test = this.binary(1);
    if (!this.take('?')) return test;
    const a = this.conditional();
    this.expect(':');
    const b = this.conditional();
    return { kind: 'conditional', args: [test, a, b] };
  }

  private binary(weakest: number): Syntax {
    if (++this.depth > DEEPEST) this.fail(`an expression may nest at most ${DEEPEST} deep.`);
    let left = this.operand();
    for (let last = 0; ;) {
      const name = this.next;
      const [precedence, apply] = OPERATORS.get(name) ?? [0];
      if (!apply || precedence < weakest) return (this.depth--, left);
      if (precedence === COMPARISON && last === COMPARISON)
        this.fail('comparisons do not chain: write a < x && x < b.');
      this.position++;
      left = {
        kind: 'call',
        name,
        apply,
        args: [left, this.binary(precedence === POWER ? POWER : precedence + 1)],
      };
      last = precedence;
    }
  }

  private operand(): Syntax {
    const token = this.next;
    if (this.take('-') || this.take('+') || this.take('!')) {
      const a = this.binary(POWER); // -x^2 is -(x^2)
      if (token === '!') return { kind: 'call', name: '!', apply: (value) => (value ? 0 : 1), args: [a] };
      return token === '+' ? a : { kind: 'call', name: 'negate', apply: (value) => -value, args: [a] };
    }
    if (this.take('(')) {
      const inner = this.conditional();
      this.expect(')');
      return inner;
    }
    if (/^\.?\d/.test(token)) {
      const value = Number(token.replace('d', 'e'));
      this.position++;
      return createConstant(value);
    }
    if (!/^\w/.test(token)) this.fail(`expected a value${token ? ` before "${token}"` : ''}.`);
    if (FUNCTIONS.has(token) || this.tokens[this.position + 1]?.[0] === '(') return this.call(token);
    const term = NAMES.get(token) ?? this.fail(unknownName('name', token, [...NAMES.keys()]));
    if (token !== 'pi') this.variables.add(token);
    this.position++;
    return { kind: 'leaf', name: token, evaluate: term };
  }

  private call(name: string): Syntax {
    const [apply, arity] =
      FUNCTIONS.get(name) ?? this.fail(unknownName('function', name, [...FUNCTIONS.keys()]));
    this.position++;
    this.expect('(');
    const args = [this.conditional()];
    while (this.take(',')) args.push(this.conditional());
    if (arity !== Infinity && args.length !== arity)
      this.fail(`${name} takes ${arity === 1 ? 'one argument' : 'two arguments'}.`);
    this.expect(')');
    if (args.length === 1) return { kind: 'call', name, apply, args };
    return args.reduce((a, b) => ({ kind: 'call', name, apply, args: [a, b] }));
  }

  private take(token: string): boolean {
    return this.next === token && ++this.position > 0;
  }

  private expect(token: string): void {
    if (!this.take(token)) this.fail(`expected "${token}".`);
  }

  private fail(reason: string): never {
    const at = this.tokens[this.position]?.index;
    const shown = this.source.length > 120 ? `${this.source.slice(0, 120)}...` : this.source;
    throw new InputError(
      `at ${at === undefined ? 'the end' : `character ${at + 1}`} of "${shown}": ${reason}`,
    );
  }
}
