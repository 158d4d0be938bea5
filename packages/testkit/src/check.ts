import type { Component, Plugin } from '@fluxloom/core';
import { describeByDefault } from '@fluxloom/core/host';
import { createBoundaryChecks } from './boundary.js';
import { createDeclarationChecks } from './declaration.js';
import { createCaseChecks, createHostedChecks } from './hosted.js';
import { couplingChecks, createFluidDiscretizationChecks } from './coupling.js';
import { equationsChecks } from './equations.js';
import { evolutionChecks } from './evolution.js';
import { fluxChecks } from './flux.js';
import { integratorChecks } from './integrator.js';
import { meshChecks } from './mesh.js';
import { reconstructionChecks } from './reconstruction.js';
import { type Checks, Skip, type Subject, type Surroundings, variantsOf, Violation } from './subject.js';

export interface Finding {
  readonly role: string;
  readonly name: string;
  /** Those that differ from the defaults. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly check: string;
  readonly status: 'passed' | 'failed' | 'skipped';
  /** What was measured, what is wrong, or why it was skipped. */
  readonly detail?: string;
  /** The smallest input that was found to show a fault. */
  readonly input?: unknown;
}

const CHECKS: Record<string, ((subject: Subject) => Checks) | undefined> = {
  reconstruction: reconstructionChecks,
  flux: fluxChecks,
  integrator: integratorChecks,
  coupling: couplingChecks,
  mesh: meshChecks,
  equations: equationsChecks,
  discretization: evolutionChecks,
  adaptivity: evolutionChecks,
  boundary: createBoundaryChecks,
  problem: createCaseChecks,
  preset: createCaseChecks,
};

/** A component in these roles may lack examples, or need a mesh or equations that no check sets up. */
const SKIPPABLE_ROLES: ReadonlySet<string> = new Set(['boundary', 'problem', 'preset']);
const UNTESTED = { check: 'can be checked', status: 'failed' } as const;

/** The checks of the component's contract, if there are any for its kind. */
function selectChecks(component: Component): ((subject: Subject) => Checks) | undefined {
  const { traits, needs } = describeByDefault(component);
  if (component.role === 'equations' && !traits.includes('conservation-law')) return undefined;
  const isForFluids = needs.equations?.some((trait) => /^(incompressible|artificial-)/.test(trait));
  return component.role === 'discretization' && isForFluids
    ? createFluidDiscretizationChecks
    : CHECKS[component.role];
}

async function outcomeOf(check: () => unknown): Promise<Pick<Finding, 'status' | 'detail' | 'input'>> {
  try {
    return { status: 'passed', detail: (await check()) as string | undefined };
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    return error instanceof Skip
      ? { status: 'skipped', detail }
      : { status: 'failed', detail, input: error instanceof Violation ? error.input : undefined };
  }
}

/** Yields the findings, and returns whether any of them tested the component's behaviour. */
async function* checkComponent(
  component: Component,
  surroundings: Surroundings,
): AsyncGenerator<Finding, boolean> {
  const { role, name } = component;
  const whole = { role, name, options: {} };
  for (const [check, run] of Object.entries(createDeclarationChecks(component, surroundings)))
    if (run) yield { ...whole, check, ...(await outcomeOf(run)) };

  const contractChecks = selectChecks(component);
  const mustBeTested = contractChecks !== undefined && !SKIPPABLE_ROLES.has(role);
  const createChecks = contractChecks ?? createHostedChecks;
  let subjects: Subject[] = [];
  const declared = await outcomeOf(() => {
    subjects = variantsOf(component, surroundings);
    const Outcome = mustBeTested ? Violation : Skip;
    if (subjects.length === 0)
      throw new Outcome('it has options without defaults, so list some under "examples"');
  });
  if (declared.status !== 'passed') {
    yield { ...whole, check: 'can be built', ...declared };
    return declared.status === 'failed';
  }
  let isTested = false;
  for (const subject of subjects) {
    const about = { role, name, options: subject.options };
    let checks: Checks = {};
    const built = await outcomeOf(() => void (checks = createChecks(subject)));
    if (contractChecks) yield { ...about, check: 'can be built', ...built };
    isTested ||= built.status === 'failed';
    for (const [check, run] of Object.entries(checks)) {
      if (!run) continue;
      const outcome = await outcomeOf(run);
      isTested ||= outcome.status !== 'skipped';
      yield { ...about, check, ...outcome };
    }
  }
  if (mustBeTested && !isTested)
    yield { ...whole, ...UNTESTED, detail: 'every check of its behaviour was skipped' };
  return isTested || mustBeTested;
}

/**
 * Tries each component of a plugin against the contract of its role, and against what it claims. A plugin of which
 * nothing could be tested fails.
 */
export async function* checkPlugin(plugin: Plugin, surroundings: Surroundings): AsyncGenerator<Finding> {
  let isTested = false;
  for (const component of plugin.provides)
    if (yield* checkComponent(component, surroundings)) isTested = true;
  if (isTested) return;
  const detail =
    plugin.provides.length > 0
      ? 'no check applies to the behaviour of any of its components'
      : 'it provides no component; "verify" reruns its claims';
  yield { role: 'plugin', name: plugin.name, options: {}, ...UNTESTED, detail };
}

/** For example "reconstruction muscl limiter=superbee". */
export function titleOf({ role, name, options }: Finding): string {
  const settings = Object.entries(options).map(
    ([key, value]) => `${key}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  return [role, name, ...settings].join(' ');
}

export function describeFailure(finding: Finding): string {
  const input = finding.input === undefined ? '' : `\n  smallest input: ${JSON.stringify(finding.input)}`;
  return `${titleOf(finding)} fails "${finding.check}": ${finding.detail}${input}`;
}
