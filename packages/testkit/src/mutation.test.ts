// `check` against a seeded sample of the mutants of the built-in components. MUTANT_SCALE multiplies the sample's
// size, and has the survivors listed. A survivor need not be wrong: another amount of dissipation is still a flux.
import { roles } from '@fluxloom/core';
import { createParts, describeByDefault, Registry } from '@fluxloom/core/host';
import { Machine } from '@fluxloom/kernel';
import { builtInPlugins } from 'fluxloom';
import { expect, test } from 'vitest';
import { createMutants } from '../../../tooling/mutants.js';
import { checkPlugin } from './check.js';
import { seeded } from './search.js';

const SCALE = Number(process.env.MUTANT_SCALE ?? 1);
/** The size of each group's sample, and the minimum fraction of it that must be caught. */
const GROUPS = {
  declaration: [20, 0.85],
  reconstruction: [60, 0.55],
  flux: [30, 0.55],
  equations: [30, 0.7],
  boundary: [12, 0.7],
  integrator: [30, 0.85],
  mesh: [10, 0.8],
  discretization: [8, 0.3],
  coupling: [6, 0.3],
  adaptivity: [8, 0.5],
};
const MIN_TOTAL_FRACTION = 0.75;
const KERNEL_ROLES = ['reconstruction', 'flux', 'equations', 'boundary'];
const BOUNDARY_OPTIONS = { state: { rho: 1, p: 1 } };

const registry = new Registry(builtInPlugins);

function createInstance({ role, name, options: schema }, options) {
  const own = role === 'boundary' ? ('state' in schema.shape ? BOUNDARY_OPTIONS : {}) : options;
  const chosen = {
    mesh: { use: 'cartesian', cells: [4, 4] },
    equations: 'euler',
    [role]: { use: name, ...own },
  };
  return createParts(registry, chosen, new Machine()).use(roles[role]);
}

const mutants = registry.components
  // An interior boundary is a declaration about the mesh, and has no instance.
  .filter(
    (component) => component.role in GROUPS && !describeByDefault(component).traits.includes('interior'),
  )
  .flatMap((component) => {
    const options = component.examples[0] ?? {};
    const instance = KERNEL_ROLES.includes(component.role) ? createInstance(component, options) : undefined;
    return createMutants(component, component.options.parse(options), instance);
  });

async function isCaught({ component }) {
  const plugin = { name: 'mutant', provides: [component] };
  for await (const { status } of checkPlugin(plugin, { registry: new Registry([...builtInPlugins, plugin]) }))
    if (status === 'failed') return true;
  return false;
}

async function checkSample(group, sampleSize) {
  const random = seeded();
  const population = mutants.filter((mutant) => mutant.group === group);
  const sample = population
    .map((mutant) => ({ mutant, key: random() }))
    .sort((a, b) => a.key - b.key)
    .slice(0, sampleSize);
  const survivors = [];
  for (const { mutant } of sample) if (!(await isCaught(mutant))) survivors.push(mutant.description);
  const caughtCount = sample.length - survivors.length;
  const heading = `${group}: ${caughtCount} of ${sample.length} caught, of ${population.length} mutants`;
  return { caughtCount, count: sample.length, report: [heading, ...survivors.sort()].join('\n  ') };
}

test('check catches most mutants, in every role', { timeout: SCALE * 600_000 }, async () => {
  let totalCaughtCount = 0;
  let totalCount = 0;
  for (const [group, [sampleSize, minFraction]] of Object.entries(GROUPS)) {
    const { caughtCount, count, report } = await checkSample(group, SCALE * sampleSize);
    if (process.env.MUTANT_SCALE) console.log(report);
    expect.soft(caughtCount / count, report).toBeGreaterThanOrEqual(minFraction);
    totalCaughtCount += caughtCount;
    totalCount += count;
  }
  expect(totalCaughtCount / totalCount).toBeGreaterThanOrEqual(MIN_TOTAL_FRACTION);
});
