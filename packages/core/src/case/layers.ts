// How a problem, a preset, a user's keys and command-line settings combine into one case.
import { InputError } from '../errors.js';
import { type CaseData, isRecord, PLAIN_KEYS } from './data.js';

/** `{ use: name }` for a bare name. */
export function spelledOut(choice: unknown): unknown {
  return typeof choice === 'string' ? { use: choice } : choice;
}

/** An integrator takes one of these, so setting one takes the other away. */
const RIVAL_STEP_OPTION = new Map([
  ['cfl', 'dt'],
  ['dt', 'cfl'],
]);

/** Null takes a key away. */
function mergeKeys(
  lower: unknown,
  upper: unknown,
  merge = (_lower: unknown, value: unknown, _key: string): unknown => value,
): unknown {
  if (!isRecord(upper)) return upper;
  const merged = new Map(Object.entries(isRecord(lower) ? lower : {}));
  for (const [key, value] of Object.entries(upper)) {
    if (value === null) merged.delete(key);
    else if (value !== undefined) merged.set(key, merge(merged.get(key), value, key));
  }
  return Object.fromEntries(merged);
}

/** Options add to those of the same component, and another component starts afresh. */
function mergeChoice(lower: unknown, upper: unknown): unknown {
  const [below, above] = [spelledOut(lower), spelledOut(upper)];
  const same = isRecord(below) && isRecord(above) && (above.use ?? below.use) === below.use;
  return mergeKeys(same ? below : {}, above);
}

/** The `cfl` or `dt` of `lower`, unless `upper` sets either. */
function getInheritedStepOption(lower: unknown, upper: Record<string, unknown>): Record<string, unknown> {
  const stepOptions = [...RIVAL_STEP_OPTION.keys()];
  if (!isRecord(lower) || stepOptions.some((name) => (upper[name] ?? null) !== null)) return {};
  return Object.fromEntries(Object.entries(lower).filter(([name]) => stepOptions.includes(name)));
}

/** The step size belongs to the case, so another integrator inherits `cfl` or `dt`. */
function mergeIntegrator(lower: unknown, upper: unknown): unknown {
  const [below, above] = [spelledOut(lower), spelledOut(upper)];
  if (!isRecord(above)) return above;
  const method = mergeKeys(below, { cfl: null, dt: null });
  return mergeChoice(method, { ...getInheritedStepOption(below, above), ...above });
}

export function mergeCases(lower: CaseData, upper: CaseData): CaseData {
  return mergeKeys(lower, upper, (below, above, key) => {
    if (key === 'boundaries' || key === 'metrics')
      return mergeKeys(
        below,
        key === 'boundaries' && typeof above === 'string' ? { default: above } : above,
        mergeChoice,
      );
    if (key === 'initial' || key === 'exact') {
      // Fields merge with fields, and options with the options of the same flow.
      const replaces =
        isRecord(below) &&
        isRecord(above) &&
        'use' in below &&
        Object.keys(above).some((name) => !(name in below));
      return mergeChoice(replaces ? {} : below, above);
    }
    if (PLAIN_KEYS.includes(key)) return isRecord(above) ? mergeKeys({}, above) : above;
    return key === 'integrator' ? mergeIntegrator(below, above) : mergeChoice(below, above);
  }) as CaseData;
}

/** A copy of a case with the value at a dotted path replaced. Another integrator keeps the old one's cfl or dt. */
export function withSetting(data: CaseData, path: string, value: unknown): CaseData {
  const keys = path.split('.');
  if (keys.includes('')) throw new InputError(`"${path}" is not a dotted path such as mesh.cells`);
  const set = (parent: unknown, depth: number, leaf: unknown): unknown => {
    if (depth === keys.length) return leaf;
    const key = keys[depth];
    if (Array.isArray(parent)) {
      if (!Object.hasOwn(parent, key) || key === 'length')
        throw new InputError(`this list has no item ${key}`, keys.slice(0, depth));
      return parent.with(Number(key), set(parent[Number(key)], depth + 1, leaf));
    }
    const fields =
      typeof parent === 'string' && path.startsWith('boundaries.') && depth === 1
        ? { default: parent }
        : spelledOut(parent);
    const members = new Map(Object.entries(isRecord(fields) ? fields : {}));
    if (keys[0] === 'integrator' && depth === 1 && leaf !== null)
      members.delete(RIVAL_STEP_OPTION.get(key) ?? '');
    return Object.fromEntries(members.set(key, set(members.get(key), depth + 1, leaf)));
  };
  const choice = spelledOut(value);
  if (path === 'integrator' && isRecord(choice)) {
    const inherited = getInheritedStepOption(data.integrator, choice);
    if (Object.keys(inherited).length > 0) return set(data, 0, { ...inherited, ...choice }) as CaseData;
  }
  return set(data, 0, value) as CaseData;
}
