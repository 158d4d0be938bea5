// A condition on data cannot be decided while tracing. Both sides are run, each side's writes are undone, and
// what they wrote is merged into selects.
import { type Graph, Node, type Real, type Truth } from '../graph.js';
import { Unfusable } from './source.js';

/** Anything that a kernel can write to: an array, an object, a scope's variables. */
type Container = Record<string, unknown>;

interface Journal {
  readonly opened: number;
  readonly before: Map<Container, Container>;
}

export class Branches {
  private clock = 0;
  private readonly births = new WeakMap<object, number>();
  private readonly journals: Journal[] = [];
  /** Containers that a merged copy stands for. A write to one would not show in the other. */
  private readonly sealed = new WeakSet<object>();

  constructor(private readonly graph: Graph) {}

  /** Notes a new container. Writes to one that was made inside a branch need no merging. */
  born<T>(value: T): T {
    if (typeof value === 'object' && value !== null && !this.births.has(value))
      this.births.set(value, ++this.clock);
    return value;
  }

  willWrite(target: object): void {
    if (this.sealed.has(target)) {
      throw new Unfusable(
        'an array or object that a condition on data chose cannot be changed; change a copy',
      );
    }
    const container = target as Container;
    const journal = this.journals.at(-1);
    if (journal && !this.isNewerThan(target, journal.opened) && !journal.before.has(container)) {
      journal.before.set(container, copy(container));
    }
  }

  write(target: object, key: string | number, value: unknown): void {
    this.willWrite(target);
    (target as Container)[key] = value;
  }

  choose(condition: Truth, ifTrue: () => unknown, ifFalse: () => unknown): unknown {
    if (typeof condition === 'boolean') return condition ? ifTrue() : ifFalse();
    const opened = this.clock;
    const [first, firstWrites] = this.attempt(ifTrue);
    const [second, secondWrites] = this.attempt(ifFalse);
    for (const target of new Set([...firstWrites.keys(), ...secondWrites.keys()])) {
      const merged = this.mergeMembers(
        condition,
        firstWrites.get(target) ?? target,
        secondWrites.get(target) ?? target,
        opened,
      );
      this.willWrite(target);
      restore(target, merged);
    }
    return this.merge(condition, first, second, opened);
  }

  private attempt(side: () => unknown): [value: unknown, writes: Map<Container, Container>] {
    const journal: Journal = { opened: this.clock, before: new Map() };
    this.journals.push(journal);
    const value = side();
    this.journals.pop();
    const writes = new Map<Container, Container>();
    for (const [target, before] of journal.before) {
      writes.set(target, copy(target));
      restore(target, before);
    }
    return [value, writes];
  }

  private merge(condition: Node, a: unknown, b: unknown, opened: number): unknown {
    if (Object.is(a, b)) return a;
    if (a === undefined || b === undefined) {
      // Left unset on one side. In arithmetic that is NaN, and as a condition it is false.
      const set = a ?? b;
      if (!isReal(set) && !isTruth(set)) return set;
      const unset = isReal(set) ? NaN : false;
      return this.merge(condition, a ?? unset, b ?? unset, opened);
    }
    if (isTruth(a) && isTruth(b)) return this.graph.selectTruth(condition, a, b);
    if (isScalar(a) && isScalar(b))
      return this.graph.select(condition, asReal(this.graph, a), asReal(this.graph, b));
    if (typeof a === 'function' && typeof b === 'function') {
      return (...args: unknown[]) =>
        this.choose(
          condition,
          () => a(...args),
          () => b(...args),
        );
    }
    if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) {
      throw new Unfusable(
        'the two sides of a condition on data must both be numbers, or have the same shape',
      );
    }
    const merged = this.born(this.mergeMembers(condition, a, b, opened));
    if ([a, b].some((side) => !this.isNewerThan(side, opened) || this.sealed.has(side))) {
      for (const container of [a, b, merged]) this.sealed.add(container);
    }
    return merged;
  }

  private mergeMembers(condition: Node, a: Container, b: Container, opened: number): Container {
    if (Array.isArray(a) && a.length !== b.length)
      throw new Unfusable("an array's length cannot depend on data");
    const merged = copy(a);
    for (const key of Object.keys(b)) {
      merged[key] = Object.hasOwn(a, key) ? this.merge(condition, a[key], b[key], opened) : b[key];
    }
    return merged;
  }

  private isNewerThan(container: object, time: number): boolean {
    return (this.births.get(container) ?? 0) > time;
  }
}

function copy(container: Container): Container {
  return (Array.isArray(container) ? container.slice() : { ...container }) as Container;
}

function restore(target: Container, contents: Container): void {
  for (const key of Object.keys(target)) if (!Object.hasOwn(contents, key)) delete target[key];
  if (Array.isArray(target)) target.length = contents.length as number;
  Object.assign(target, contents);
}

export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null && !(value instanceof Node);
}

export function isTruth(value: unknown): value is Truth {
  return typeof value === 'boolean' || (value instanceof Node && value.isTruth);
}

function isReal(value: unknown): value is Real {
  return typeof value === 'number' || (value instanceof Node && !value.isTruth);
}

function isScalar(value: unknown): boolean {
  return isReal(value) || isTruth(value);
}

export function asReal(graph: Graph, value: unknown): Real {
  if (isReal(value)) return value;
  if (isTruth(value)) return graph.select(value, 1, 0);
  const what =
    value === undefined
      ? 'undefined (an index out of range, or a misspelt key?)'
      : Array.isArray(value)
        ? 'an array'
        : `a value of type ${typeof value}`;
  throw new Unfusable(`expected a number, and got ${what}`);
}

export function asTruth(graph: Graph, value: unknown): Truth {
  if (!(value instanceof Node)) return Boolean(value);
  return value.isTruth ? value : graph.compare('lt', 0, graph.unary('abs', value));
}

export function asArray(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new Unfusable('expected an array');
  return value;
}
