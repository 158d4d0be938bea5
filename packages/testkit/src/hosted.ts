// For the roles without a contract of their own to test: the component is run inside a small solver.
import type { CaseData, Result } from '@fluxloom/core';
import { describeByDefault, isInputError, resolveCase } from '@fluxloom/core/host';
import { brief } from './search.js';
import { type Checks, Skip, type Subject, Violation } from './subject.js';

const WAVE = 'sin(2 * pi * x) * cos(2 * pi * y)';
const BOX = { mesh: { cells: [8, 8] }, stop: { steps: 2 } };
const FLUID = { ...BOX, equations: { use: 'incompressible', viscosity: 0.1 }, initial: { u: WAVE } };
const GAS = { ...BOX, equations: 'euler', initial: { rho: `2 + ${WAVE}`, u: 0.5, p: 1 } };
const SCALAR = { ...BOX, equations: 'advection', initial: { q: WAVE } };
const HOST_CASES: readonly CaseData[] = [
  FLUID,
  GAS,
  SCALAR,
  ...[GAS, SCALAR].map((data) => ({ ...data, mesh: { cells: [16] } })),
];

/** Cases that may use the subject: as they are, and with each component that needs its role. */
function* generateCases(subject: Subject): Generator<CaseData> {
  const { role } = subject.component;
  const { registry } = subject.surroundings;
  const key = { metric: 'metrics', flow: 'initial' }[role] ?? role;
  const value = role === 'metric' ? { checked: subject.choice } : subject.choice;
  // An adaptivity replaces most of a discretization, so it would hide that one's faults.
  const excludedRoles = role === 'discretization' ? ['metric', 'adaptivity'] : ['metric'];
  const users = registry.components.filter(
    (other) => !excludedRoles.includes(other.role) && role in describeByDefault(other).needs,
  );
  for (const user of [{}, ...users.map((other) => ({ [other.role]: other.name }))])
    for (const data of HOST_CASES)
      for (const sides of ['periodic', 'wall'])
        yield { ...data, boundaries: { default: sides }, ...user, [key]: value };
}

async function solveInHost(subject: Subject): Promise<Result> {
  const { role } = subject.component;
  let refusal: string | undefined;
  let failure: unknown;
  for (const data of generateCases(subject)) {
    try {
      const isUsed =
        ['metric', 'flow'].includes(role) ||
        resolveCase(subject.surroundings.registry, data).choices.has(role);
      if (isUsed) return await subject.solveCase(data);
    } catch (error) {
      if (isInputError(error)) refusal ??= error.message;
      // A flow need not declare the equations that it is for.
      else if (role === 'flow') failure ??= error;
      else throw error;
    }
  }
  if (failure) throw failure;
  throw new Skip(`it fits none of the trial cases: ${refusal ?? 'no solver uses its role'}`);
}

export function createHostedChecks(subject: Subject): Checks {
  const { role } = subject.component;
  return {
    async 'runs in a solver'() {
      const { summary, solution } = await solveInHost(subject);
      for (const [name, values] of Object.entries(solution.fields))
        if (!values.every(Number.isFinite)) throw new Violation(`the field ${name} is not finite`);
      if (role === 'metric' && !('checked' in summary.metrics))
        throw new Skip('it is not finite on the trial case');
      // The initial velocity has a divergence of 2π, which the pressure solve must remove.
      const divergence = summary.metrics['max.divergence'];
      if (role === 'linearSolver' && divergence > 1e-3)
        throw new Violation(`the projected velocity has a divergence of ${brief(divergence)}`);
      return `with ${summary.composition.discretization.use}`;
    },
  };
}

/** A problem must resolve by itself, and a preset over some problem. */
export function createCaseChecks({
  component: { role },
  choice,
  surroundings: { registry },
}: Subject): Checks {
  return {
    'resolves to a valid case'() {
      const bases =
        role === 'problem' ? [{}] : registry.inRole('problem').map(({ name }) => ({ problem: name }));
      let refusal: unknown;
      for (const base of bases) {
        try {
          return void resolveCase(registry, { ...base, [role]: choice });
        } catch (error) {
          if (!isInputError(error)) throw error;
          refusal ??= error;
        }
      }
      throw refusal;
    },
  };
}
