// Conservation laws to try a component on, and states of them.
import type { Equations, Physics } from '@fluxloom/core';
import { samples } from './search.js';
import { Skip, Violation } from './subject.js';

/** Oblique, so that no component of a direction can hide behind a zero. */
const NORMALS = [[1], [0.6, 0.8], [2 / 7, 3 / 7, 6 / 7]];

export class Law {
  readonly normal: number[];
  readonly physics: Physics;

  constructor(
    readonly name: string,
    readonly equations: Equations,
    readonly dimension: number,
    readonly traits: readonly string[],
  ) {
    this.normal = NORMALS[dimension - 1];
    this.physics = equations.physics!(this.normal);
  }

  get size(): number {
    return this.equations.fields.length;
  }

  /** Lists of `group` admissible states, end to end. */
  states(count: number, group = 1): number[][] {
    return samples(count, (random) =>
      Array.from({ length: group }, () => {
        const state = this.equations.fields.map(() => 4 * random() - 2);
        const positive = state.map((value, k) => (this.isVector(k) ? value : 0.1 + Math.abs(value)));
        return this.physics.admissible(state) ? state : positive;
      }).flat(),
    ).filter((input) => this.admits(input));
  }

  split(input: readonly number[]): number[][] {
    return Array.from({ length: input.length / this.size }, (_, k) =>
      input.slice(k * this.size, (k + 1) * this.size),
    );
  }

  admits(input: readonly number[]): boolean {
    return this.split(input).every((state) => this.physics.admissible(state));
  }

  isVector(k: number): boolean {
    const { vector = Infinity } = this.equations;
    return k >= vector && k < vector + this.dimension;
  }

  /** A state or a flux with its vector changed. */
  turned(values: readonly number[], turn: (vector: number[]) => number[]): number[] {
    const { vector } = this.equations;
    return vector === undefined
      ? [...values]
      : values.toSpliced(vector, this.dimension, ...turn(values.slice(vector, vector + this.dimension)));
  }

  show = (input: readonly number[]): unknown => {
    const named = this.split(input).map((state) =>
      Object.fromEntries(state.map((value, k) => [this.equations.fields[k], value])),
    );
    return {
      equations: this.name,
      normal: this.normal,
      ...(named.length === 1 ? { state: named[0] } : { left: named[0], right: named[1] }),
    };
  };
}

/** Suggests the `needs` that keep a component to the laws on which it passes, if one trait tells them apart. */
function suggestNeeds(passing: readonly Law[], failing: readonly Law[]): string {
  const trait = passing[0]?.traits.find(
    (name) =>
      passing.every(({ traits }) => traits.includes(name)) &&
      !failing.some(({ traits }) => traits.includes(name)),
  );
  if (passing.length === 0) return '';
  const names = [...new Set(passing.map(({ name }) => name))].join(', ');
  const needs = trait
    ? `needs: { equations: ['${trait}'] }`
    : 'the traits that it relies on under needs.equations';
  return `. It passes on ${names}: if it is meant only for these equations, declare ${needs}`;
}

/** Runs a check for each item, and returns the names of their laws. It throws the first failure. */
export function checkOnEachLaw<Item extends { readonly law: Law }>(
  items: readonly Item[],
  check: (item: Item) => void,
): string {
  if (items.length === 0) throw new Skip('no equations have the traits that it needs');
  const failures = new Map<string, { law: Law; error: unknown }>();
  for (const item of items) {
    try {
      if (!failures.has(item.law.name)) check(item);
    } catch (error) {
      failures.set(item.law.name, { law: item.law, error });
    }
  }
  const passing = items.map(({ law }) => law).filter(({ name }) => !failures.has(name));
  const [first] = failures.values();
  if (!first) return `on ${[...new Set(passing.map(({ name }) => name))].join(', ')}`;
  const { law, error } = first;
  const failing = [...failures.values()].map((failure) => failure.law);
  throw new Violation(
    `on ${law.name} in ${law.dimension}D, ${error instanceof Error ? error.message : error}${suggestNeeds(passing, failing)}`,
    error instanceof Violation ? error.input : undefined,
  );
}
