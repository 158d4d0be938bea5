import { bind, type Boundary, type CaseData, roles } from '@fluxloom/core';
import { isInputError } from '@fluxloom/core/host';
import { lawsOf } from './equations.js';
import { checkFusion } from './fusion.js';
import { dot } from './jacobian.js';
import { brief, differs, forAll, largest, samples } from './search.js';
import { checkOnEachLaw, type Law } from './states.js';
import { type Checks, Skip, Subject, Violation } from './subject.js';

const KINDS: readonly string[] = ['periodic', 'wall', 'open'];

interface Instance {
  readonly law: Law;
  readonly boundary: Boundary;
}

/** The boundary on one law. One that takes a `state` gets an admissible one if it refuses to do without. */
function createInstances(subject: Subject, equations: CaseData, law: Law, refusals: string[]): Instance[] {
  const [values] = law.states(10);
  const state = Object.fromEntries(law.equations.fields.map((name, k) => [name, values[k]]));
  const withState = { ...subject.options, state };
  const candidates = [subject];
  if (subject.component.options.safeParse(withState).success)
    candidates.push(new Subject(subject.component, withState, subject.surroundings));
  for (const candidate of candidates) {
    try {
      return [{ law, boundary: candidate.parts({ equations }, law.dimension).use(roles.boundary) }];
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push(error.message);
    }
  }
  return [];
}

function checkValues({ law, boundary }: Instance): void {
  if (!KINDS.includes(boundary?.kind))
    throw new Violation(
      `its kind is ${JSON.stringify(boundary?.kind)}, and must be one of ${KINDS.join(', ')}`,
    );
  if (boundary.kind === 'periodic') return;
  if (!Array.isArray(boundary.values) || boundary.values.length > law.size)
    throw new Violation(
      `"values" must be an array with at most one item for each of ${law.equations.fields.join(', ')}`,
    );
  const named = law.equations.fields.map((name, k) => ({ name, value: boundary.values[k] }));
  if (boundary.kind === 'wall') named.push({ name: 'heatFlux', value: boundary.heatFlux });
  for (const { name, value } of named) {
    if (value === undefined) continue;
    if (typeof value !== 'function' || typeof value.variables?.has !== 'function')
      throw new Violation(`the value of ${name} is not an expression; create it with parseExpression`);
    // A profile may be defined on only a part of the unit box.
    const results = samples(20, (random) => [value(random(), random(), random(), random())]).flat();
    if (!results.some(Number.isFinite)) throw new Violation(`the value of ${name} is ${results[0]}`);
  }
}

/** A small deviation of the inside state along a wave that enters the domain must be smaller outside. */
function checkIncomingWaves(law: Law, state: number[], getOutside: (inside: number[]) => number[]): void {
  const { toConserved, toPrimitive, eigensystem } = law.physics;
  if (!eigensystem) return;
  const conserved = toConserved(state);
  const { values, left, right } = eigensystem(state);
  values.forEach((speed, wave) => {
    if (!(speed < -1e-3 * largest(values))) return;
    const amplitude = (1e-6 * (largest(conserved) || 1)) / largest(right[wave]);
    const inside = toPrimitive(conserved.map((q, k) => q + amplitude * right[wave][k]));
    const ratio =
      dot(
        left[wave],
        toConserved(getOutside(inside)).map((q, k) => q - conserved[k]),
      ) / amplitude;
    if (!(Math.abs(ratio) < 0.999))
      throw new Violation(
        `a deviation along the wave of speed ${brief(speed)} is ${brief(ratio)} times as large outside`,
        law.show(inside),
      );
  });
}

export function createBoundaryChecks(subject: Subject): Checks {
  const refusals: string[] = [];
  const instances = subject
    .partners('equations')
    .filter(({ description }) => description.traits.includes('hyperbolic'))
    .flatMap((equations) =>
      lawsOf(equations).flatMap((law) => createInstances(subject, equations.choice, law, refusals)),
    );
  // A fluid takes only the values of an open boundary.
  const open = instances.flatMap(({ law, boundary }) => {
    if (boundary?.kind !== 'open' || law.equations.fluid) return [];
    const given = law.equations.fields.map((_, k) => boundary.values[k]?.(0.5, 0.5, 0.5, 0.5));
    const getOutside = (inside: number[]): number[] => boundary.outside(law.physics, inside, given);
    return given.some(Number.isNaN) ? [] : [{ law, outside: boundary.outside, given, getOutside }];
  });
  const prescribing = open.filter(({ given }) => !given.includes(undefined));
  const hasOpen = open.length > 0;
  return {
    'has a valid kind and finite values'() {
      if (instances.length === 0)
        throw new Skip(
          `it takes none of the equations: ${refusals[0] ?? 'none has the traits that it needs'}`,
        );
      return checkOnEachLaw(instances, checkValues);
    },
    'gives an admissible state outside':
      hasOpen &&
      (() =>
        checkOnEachLaw(open, ({ law, getOutside }) =>
          forAll(
            law.states(40),
            (inside) => {
              if (!law.admits(inside)) return false;
              const outside = getOutside(inside);
              const isValid =
                outside?.length === law.size && outside.every(Number.isFinite) && law.admits(outside);
              return (
                !isValid &&
                `the state outside is ${brief(outside)}, for the fields ${law.equations.fields.join(', ')}`
              );
            },
            law.show,
          ),
        )),
    'keeps the uniform state that it prescribes':
      prescribing.length > 0 &&
      (() =>
        checkOnEachLaw(prescribing, ({ law, given, getOutside }) => {
          const state = given as number[];
          if (differs(getOutside(state), state, 1e-10))
            throw new Violation(`the state outside is ${brief(getOutside(state))}`, law.show(state));
        })),
    'imposes that state on the waves that enter':
      prescribing.length > 0 &&
      (() =>
        checkOnEachLaw(prescribing, ({ law, given, getOutside }) =>
          checkIncomingWaves(law, given as number[], getOutside),
        )),
    'gives the same fused as plain':
      hasOpen &&
      (() =>
        checkOnEachLaw(open, ({ law, outside, given }) => {
          const fusable = bind(
            ({ outside, physicsAt, normal, given }) =>
              (inside: number[]) =>
                outside(physicsAt(normal), inside, given),
            { outside, physicsAt: law.equations.physics!, normal: law.normal, given },
          );
          checkFusion(subject, fusable, law.states(20), law.show);
        })),
  };
}
