// The words of a declaration. A misspelt one raises no error elsewhere: it turns a check or a capability off.
import { type Component, unknownName } from '@fluxloom/core';
import { type Description, describeByDefault, findMisspelling, type Registry } from '@fluxloom/core/host';
import { type Checks, Skip, type Surroundings, variantsOf, Violation } from './subject.js';

/** The claims that are checked in each role, and the type of each one's value. */
const CHECKED_CLAIMS: Readonly<Record<string, Readonly<Record<string, string>> | undefined>> = {
  reconstruction: { order: 'number', radius: 'number', tvd: 'boolean', nonOscillatory: 'boolean' },
  integrator: { order: 'number', ssp: 'boolean', multistep: 'boolean', cflLimit: 'number' },
  coupling: { order: 'number', steadyIndependentOfStep: 'boolean' },
  discretization: { order: 'number', conservative: 'boolean' },
  adaptivity: { order: 'number', conservative: 'boolean' },
};
const CLAIM_NAMES: readonly string[] = [
  ...new Set(Object.values(CHECKED_CLAIMS).flatMap((claims) => Object.keys(claims!))),
];
/** Traits that the core reads, so that no component needs to. */
const CORE_TRAITS: readonly string[] = ['divisible'];

const descriptionCache = new WeakMap<Component, Description[]>();

/** With default options, and with each example and each value of a choice. */
function getDescriptions(component: Component, surroundings: Surroundings): Description[] {
  let descriptions = descriptionCache.get(component);
  if (descriptions) return descriptions;
  descriptions = [describeByDefault(component)];
  try {
    descriptions.push(...variantsOf(component, surroundings).map(({ description }) => description));
  } catch {
    // The component's own checks report an example that is not valid.
  }
  descriptionCache.set(component, descriptions);
  return descriptions;
}

/** The traits that some of `components` have in a role, and those that some need there. */
function collectTraits(
  components: readonly Component[],
  role: string,
  surroundings: Surroundings,
): { provided: string[]; needed: string[] } {
  const describe = (component: Component): Description[] => getDescriptions(component, surroundings);
  const inRole = components.filter((component) => component.role === role);
  return {
    provided: [...new Set(inRole.flatMap(describe).flatMap(({ traits }) => traits))],
    needed: [...new Set(components.flatMap(describe).flatMap(({ needs }) => needs[role] ?? []))],
  };
}

function assertRoleExists(registry: Registry, role: string, key: string): void {
  const names = registry.roles.map(({ name }) => name);
  if (!names.includes(role)) throw new Violation(`under "${key}": ${unknownName('role', role, names)}`);
}

function checkTraits(component: Component, surroundings: Surroundings): void {
  const { registry } = surroundings;
  const descriptions = getDescriptions(component, surroundings);
  const others = registry.components.filter((other) => other !== component);
  const foreign = others.filter((other) => registry.ownerOf(other) !== registry.ownerOf(component));

  for (const [role, traits] of descriptions.flatMap(({ needs }) => Object.entries(needs))) {
    assertRoleExists(registry, role, 'needs');
    const known = [
      ...new Set([
        ...collectTraits(others, role, surroundings).provided,
        ...collectTraits(foreign, role, surroundings).needed,
      ]),
    ];
    // A trait that comes with a numeric option is in no description of its role. It may be the plugin's own, or
    // have a counterpart in another role.
    const hasOwnProvider = registry.inRole(role).some((other) => !foreign.includes(other));
    const hasCounterpart = (trait: string): boolean =>
      foreign.some((other) =>
        getDescriptions(other, surroundings).some((each) => each.traits.includes(trait)),
      );
    const unknown = traits.find(
      (trait) =>
        !known.includes(trait) &&
        (findMisspelling(trait, known) || !(hasOwnProvider || hasCounterpart(trait))),
    );
    if (unknown) throw new Violation(`under "needs.${role}": ${unknownName('trait', unknown, known)}`);
  }

  const { provided, needed } = collectTraits(foreign, component.role, surroundings);
  const known = [
    ...new Set([
      ...provided,
      ...collectTraits(others, component.role, surroundings).needed,
      ...needed,
      ...CORE_TRAITS,
    ]),
  ];
  const misspelt = descriptions
    .flatMap(({ traits }) => traits)
    .find((trait) => findMisspelling(trait, known));
  if (misspelt) throw new Violation(`under "traits": ${unknownName('trait', misspelt, known)}`);
}

function checkDefaults({ defaults }: Component, registry: Registry): void {
  for (const [role, choices] of Object.entries(defaults)) {
    assertRoleExists(registry, role, 'defaults');
    const names = registry.inRole(role).map(({ name }) => name);
    const unknown = [choices].flat().find((name) => !names.includes(name));
    if (unknown) throw new Violation(`under "defaults": ${unknownName(role, unknown, names)}`);
  }
}

function checkClaims(component: Component, surroundings: Surroundings): void {
  const checked = CHECKED_CLAIMS[component.role] ?? {};
  const claims = getDescriptions(component, surroundings).flatMap((each) => Object.entries(each.claims));
  for (const [name, value] of claims) {
    if (findMisspelling(name, CLAIM_NAMES))
      throw new Violation(`under "claims": ${unknownName('claim', name, CLAIM_NAMES)}`);
    if (Object.hasOwn(checked, name) && value !== undefined && typeof value !== checked[name])
      throw new Violation(`the claim "${name}" must be a ${checked[name]}, and is ${JSON.stringify(value)}`);
  }
  const unchecked = claims.filter(([name, value]) => value && !Object.hasOwn(checked, name));
  if (unchecked.length > 0)
    throw new Skip(
      `no check of a ${component.role} verifies ${[...new Set(unchecked.map(([name]) => name))].join(', ')}`,
    );
}

export function createDeclarationChecks(component: Component, surroundings: Surroundings): Checks {
  const hasClaims = getDescriptions(component, surroundings).some(
    ({ claims }) => Object.keys(claims).length > 0,
  );
  return {
    'names known roles, traits and defaults'() {
      checkTraits(component, surroundings);
      checkDefaults(component, surroundings.registry);
    },
    'makes known claims': hasClaims && (() => checkClaims(component, surroundings)),
  };
}
