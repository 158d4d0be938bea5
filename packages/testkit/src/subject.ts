import type { CaseData, Component, Result, Role, SolverOptions } from '@fluxloom/core';
import { createParts, createSolver, type Description, type Registry, succeeded } from '@fluxloom/core/host';
import { type Backend, Machine, type Platform } from '@fluxloom/kernel';

/** Ends a check as failed. `input` is the smallest that was found to show the fault. */
export class Violation extends Error {
  constructor(
    message: string,
    readonly input?: unknown,
  ) {
    super(message);
  }
}

/** Ends a check that has nothing to go on. */
export class Skip extends Error {}

/** By what each one asserts. A check may return what it measured. */
export type Checks = Record<string, (() => string | void | Promise<string | void>) | false | undefined>;

export interface Surroundings extends Pick<SolverOptions, 'backend'> {
  /** It holds the plugin, and the built-in ones that it is tried with. */
  readonly registry: Registry;
  readonly platform?: Platform;
}

/** A component with one set of options. */
export class Subject {
  readonly description: Description;
  /** As a case would name it. */
  readonly choice: Record<string, unknown>;

  constructor(
    readonly component: Component,
    readonly options: Record<string, unknown>,
    readonly surroundings: Surroundings,
  ) {
    this.description = component.describe(component.options.parse(options));
    this.choice = { use: component.name, ...options };
  }

  get claims(): Description['claims'] {
    return this.description.claims;
  }

  get backends(): Backend[] {
    return this.surroundings.backend === 'native' ? ['js', 'wasm', 'native'] : ['js', 'wasm'];
  }

  machine(): Machine {
    return new Machine(1, this.surroundings.platform);
  }

  /** This component among some others, on a small box unless they hold a mesh. */
  parts(others: CaseData = {}, dimension = 1): { use<Instance>(role: Role<Instance>): Instance } {
    const box = { use: 'cartesian', cells: new Array(dimension).fill(16) };
    const chosen = { mesh: box, ...others, [this.component.role]: this.choice };
    return createParts(this.surroundings.registry, chosen, this.machine());
  }

  /** The components of a role that have the traits which this one needs there. */
  partners(role: string): Subject[] {
    const wanted = this.description.needs[role] ?? [];
    return this.surroundings.registry
      .inRole(role)
      .flatMap((other) => variantsOf(other, this.surroundings).slice(0, 1))
      .filter(({ description }) => wanted.every((trait) => description.traits.includes(trait)));
  }

  /** Runs a case with this component in it. A run that fails is a violation. */
  solve(data: CaseData): Promise<Result> {
    return this.solveCase({ ...data, [this.component.role]: this.choice });
  }

  /** Like `solve`, for a case that already names this component. */
  async solveCase(data: CaseData): Promise<Result> {
    const result = await this.run(data);
    if (!succeeded(result.summary)) throw new Violation(result.summary.failure!.message, data);
    return result;
  }

  /** Runs a case, whatever its status. */
  run(data: CaseData): Promise<Result> {
    const { registry, platform, backend = 'auto' } = this.surroundings;
    return createSolver(registry, data, { backend: backend === 'auto' ? 'wasm' : backend }, platform).run();
  }
}

/** The component's examples, or else its defaults; and then each other value of each option that is a choice. */
export function variantsOf(component: Component, surroundings: Surroundings): Subject[] {
  const isValid = (options: object): boolean => component.options.safeParse(options).success;
  const examples = [...(isValid({}) ? [{}] : []), ...component.examples];
  if (examples.length === 0) return [];
  const usual = component.options.parse(examples[0]);
  const switched = Object.entries(component.options.shape).flatMap(([key, schema]) => {
    let inner = schema;
    while (inner.def.innerType) inner = inner.def.innerType;
    const values: unknown[] =
      inner.def.type === 'enum' ? inner.options : inner.def.type === 'boolean' ? [false, true] : [];
    return values.filter((value) => value !== usual[key]).map((value) => ({ ...examples[0], [key]: value }));
  });
  return [...examples, ...switched.filter(isValid)].map(
    (options) => new Subject(component, options, surroundings),
  );
}
