import type { Context } from '../component.js';
import type { Registry } from '../registry.js';
import { namedChoice, written } from './choice.js';
import { type CaseData, isRecord, type Problem } from './data.js';
import { mergeCases, spelledOut } from './layers.js';

/** Lays a user's keys over their preset and their problem, and adds the problem's answer if it still holds. */
export function expandProblem(registry: Registry, data: CaseData, notices: string[]): CaseData {
  const { problem: problemKey, preset: presetKey, ...own } = data;
  const load = (role: string, value: unknown): Problem & { name?: string } => {
    if (value === undefined || value === null) return { case: {} };
    const { component, options } = namedChoice(registry, role, value, [role]);
    return { ...(component.create({ options } as Context) as Problem), name: component.name };
  };
  const [problem, preset] = [load('problem', problemKey), load('preset', presetKey)];
  const original = mergeCases({}, { name: problem.name, ...problem.case });
  const overlay = (base: CaseData): CaseData => mergeCases(applyPreset(base, preset.case), own);
  const merged = overlay(original);
  if (!problem.answer) return merged;

  const [before, after] = [original, merged].map((each) => physicsOf(registry, each));
  const changed = Object.keys(before).find(
    (key) => !problem.follows?.includes(key as never) && sorted(before[key]) !== sorted(after[key]),
  );
  const answer = changed ? undefined : problem.answer({ ...merged, equations: after.equations });
  if (answer) return overlay(mergeCases(original, answer));
  if (!('exact' in own || 'reference' in own)) {
    const cause = changed ? `the case changes its ${changed}` : 'it is not known for these settings';
    notices.push(`The answer of the problem ${problem.name} is left out, because ${cause}.`);
  }
  return merged;
}

/** A preset that replaces the problem's integrator also replaces its step size, which may be unstable with it. */
function applyPreset(problem: CaseData, preset: CaseData): CaseData {
  const [current, replacement] = [problem, preset].map(
    ({ integrator }) => (spelledOut(integrator) as { use?: string } | undefined)?.use,
  );
  const isReplaced = replacement !== undefined && replacement !== current;
  return mergeCases(isReplaced ? mergeCases(problem, { integrator: null }) : problem, preset);
}

/** All that an answer can depend on. */
function physicsOf(registry: Registry, data: CaseData): Record<string, unknown> {
  const equations = written(namedChoice(registry, 'equations', data.equations, ['equations']));
  const { lower, upper } = isRecord(data.mesh) ? data.mesh : ({} as CaseData);
  return {
    'kind of equations': equations.use,
    equations,
    domain: { lower, upper },
    'initial state': data.initial,
    boundaries: data.boundaries,
    stop: data.stop,
  };
}

function sorted(value: unknown): string {
  return JSON.stringify(value, (_key, item) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => a.localeCompare(b))) : item,
  );
}
