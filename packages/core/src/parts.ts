import type { Machine } from '@fluxloom/kernel';
import { Assembly } from './assembly.js';
import { namedChoice } from './case/choice.js';
import type { ResolvedCase } from './case/resolve.js';
import type { Registry } from './registry.js';
import type { Role } from './roles.js';

/**
 * Components without a solver around them, for checking and analysing. `chosen` holds a choice for each role,
 * as a case does; nothing is filled in, and no traits are compared.
 */
export function createParts(
  registry: Registry,
  chosen: Readonly<Record<string, unknown>>,
  machine: Machine,
): { use<Instance>(role: Role<Instance>): Instance } {
  const choices = new Map(
    Object.entries(chosen).map(([role, value]) => [role, namedChoice(registry, role, value, [role])]),
  );
  return new Assembly(
    { choices, boundaries: new Map(), stop: {} } as Pick<
      ResolvedCase,
      'choices' | 'boundaries' | 'stop'
    > as ResolvedCase,
    machine,
  );
}
