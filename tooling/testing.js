// Helpers for tests, which import them as '#testing'.
import { Machine } from '@fluxloom/kernel';
import { nodePlatform } from '@fluxloom/kernel/node';
import { builtInPlugins, compose } from 'fluxloom';
import { expect } from 'vitest';

/** Native tests are skipped on a machine without a C compiler, but never in CI. */
export const hasNative = Boolean(process.env.CI) || !new Machine(1, nodePlatform()).obstacle('native');

export const NON_OSCILLATORY = ['constant', 'muscl', 'eno', 'weno3', 'weno5', 'weno7', 'weno-z', 'teno5'];
export const FLUXES = ['rusanov', 'hll', 'hllc', 'hllc-all-speed', 'roe', 'exact'];

export async function attempt(data, options) {
  return (await compose(data, options)).run();
}

/** Runs a case that must succeed. The result also has its `metrics` and `fields` at the top. */
export async function solve(data, options) {
  const result = await attempt(data, options);
  expect(result.summary.failure?.message, JSON.stringify(data)).toBeUndefined();
  return { ...result, metrics: result.summary.metrics, fields: result.solution.fields };
}

/** The order at which a metric falls from `cells` to twice as many. `caseAt` gives the case for a count. */
export async function observedOrder(caseAt, cells, metric) {
  const [coarse, fine] = [await solve(caseAt(cells)), await solve(caseAt(2 * cells))];
  return Math.log2(coarse.metrics[metric] / fine.metrics[metric]);
}

export function largestDifference(a, b) {
  expect(a.length).toBe(b.length);
  return a.reduce((most, value, k) => Math.max(most, Math.abs(value - b[k])), 0);
}

/** A component's instance, made without a solver around it. */
export function instanceOf(plugin, name, { options = {}, mesh = { dimension: 1 }, equations } = {}) {
  const component = plugin.provides.find((each) => each.name === name);
  return component.create({
    options: component.options.parse(options),
    machine: new Machine(),
    keep() {},
    use: (role) => ({ mesh, equations })[role.name],
  });
}

const throwing = (reason) => {
  throw new Error(reason);
};

/** A built-in mesh, made without a solver around it. */
export function meshOf({ use, ...options }) {
  const component = builtInPlugins
    .flatMap(({ provides }) => provides)
    .find(({ role, name }) => role === 'mesh' && name === use);
  return component.create({
    options: component.options.parse(options),
    machine: new Machine(),
    refuse: throwing,
  });
}

/** Walls on all of a mesh's boundaries but those that `isPeriodic` picks by name. */
export function conditionsOf(mesh, isPeriodic) {
  const patch = (name) => ({ boundary: { kind: isPeriodic(name) ? 'periodic' : 'wall' }, refuse: throwing });
  return Object.fromEntries(mesh.boundaries.map((name) => [name, [patch(name)]]));
}
