import { bind, type Equations, roles } from '@fluxloom/core';
import { isInputError } from '@fluxloom/core/host';
import { checkFusion } from './fusion.js';
import { computeJacobian, computeSpectralRadius, differentiate, dot } from './jacobian.js';
import { brief, differs, forAll, largest } from './search.js';
import { Law } from './states.js';
import { type Checks, type Subject, Violation } from './subject.js';

/** The members of `Physics` that each trait promises. */
const TRAIT_MEMBERS: Readonly<Record<string, readonly string[]>> = {
  'conservation-law': ['toConserved', 'toPrimitive', 'flux', 'speeds', 'admissible'],
  eigenvectors: ['eigensystem', 'average'],
  'contact-wave': ['pressure', 'pressureFlux'],
  entropy: ['entropy'],
};
const RIEMANN_SAMPLE_COUNT = 400;

/** The equations in each dimension that they take. */
export function lawsOf(subject: Subject): Law[] {
  let refusal: unknown;
  const laws = [1, 2, 3].flatMap((dimension) => {
    let equations: Equations;
    try {
      equations = subject.parts({}, dimension).use(roles.equations);
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusal = error;
      return [];
    }
    // A fluid hands a flux its system in pseudo-time.
    const pseudo = equations.fluid?.pseudoPhysics;
    const physics =
      equations.physics ??
      bind(
        ({ pseudo }) =>
          () =>
            pseudo!(1.7),
        { pseudo },
      );
    return [
      new Law(subject.component.name, { ...equations, physics }, dimension, subject.description.traits),
    ];
  });
  if (laws.length === 0) throw refusal;
  return laws;
}

function checkMembers(law: Law): void {
  for (const trait of law.traits) {
    const missing = TRAIT_MEMBERS[trait]?.find(
      (name) => typeof Reflect.get(law.physics, name) !== 'function',
    );
    if (missing)
      throw new Violation(`the trait "${trait}" promises the function "${missing}", which its kernel lacks`);
  }
  if (law.equations.conserved.length !== law.size)
    throw new Violation(
      `it has ${law.size} fields and ${law.equations.conserved.length} conserved variables`,
    );
  if (law.states(40).length === 0)
    throw new Violation('it admits none of the trial states, whose fields are between -2 and 2');
}

function findMalformedResult({ physics, size }: Law, state: number[]): string | undefined {
  const results = {
    toConserved: physics.toConserved(state),
    flux: physics.flux(state),
    speeds: physics.speeds(state),
    ...(physics.source && { source: physics.source(state) }),
    ...(physics.eigensystem && { 'eigensystem.values': physics.eigensystem(state).values }),
  };
  for (const [name, values] of Object.entries(results)) {
    const length = name === 'speeds' ? 2 : size;
    if (values?.length !== length || !values.every(Number.isFinite))
      return `${name} gives ${brief(values)}, and must give ${length} finite numbers`;
  }
  return undefined;
}

/** The eigenvalues are in [slowest, fastest] if the spectral radius about its middle is at most half its width. */
function findUncoveredWave(law: Law, state: number[]): string | false {
  const [slowest, fastest] = law.physics.speeds(state);
  const jacobian = computeJacobian(law, law.physics.flux, state);
  const middle = (slowest + fastest) / 2;
  const radius = computeSpectralRadius(jacobian, middle);
  const tolerance = 1e-3 * largest([slowest, fastest, ...jacobian.flat()]) + 1e-8;
  return (
    !(radius <= (fastest - slowest) / 2 + tolerance) &&
    `the speeds are ${brief([slowest, fastest])}, and the flux's Jacobian has an eigenvalue at a distance of ${brief(radius)} from their mean`
  );
}

/** An entropy η and its flux ψ satisfy ∇ψ = ∇η · ∂f/∂q. */
function findEntropyFault(law: Law, state: number[]): string | false {
  const peak = state.map(() => 2);
  const gradients = computeJacobian(law, (each) => law.physics.entropy!(each, peak), state);
  const [density, flux] = [0, 1].map((index) => gradients.map((row) => row[index]));
  const expected = computeJacobian(law, law.physics.flux, state).map((row) => dot(row, density));
  return (
    differs(flux, expected, 1e-5, 1 + largest(density)) &&
    `the gradient of the entropy flux is ${brief(flux)}, and that of the entropy times the Jacobian is ${brief(expected)}`
  );
}

/** Over a range of x/t that holds all the waves, the integral of the solution follows from the two fluxes. */
function findRiemannFault(law: Law, left: number[], right: number[]): string | false {
  const { flux, speeds, toConserved } = law.physics;
  const solve = law.equations.riemann!(law.normal);
  const maxSpeed = 3 * largest([...speeds(left), ...speeds(right)]) || 1;
  const state = new Float64Array(law.size);
  const mean = left.map(() => 0);
  let magnitude = 0;
  for (let index = 0; index < RIEMANN_SAMPLE_COUNT; index++) {
    solve(
      Float64Array.from(left),
      Float64Array.from(right),
      maxSpeed * ((2 * index + 1) / RIEMANN_SAMPLE_COUNT - 1),
      state,
    );
    const conserved = toConserved([...state]);
    conserved.forEach((q, k) => (mean[k] += q / RIEMANN_SAMPLE_COUNT));
    magnitude = Math.max(magnitude, largest(conserved));
  }
  const expected = left.map(
    (_, k) =>
      (toConserved(left)[k] + toConserved(right)[k] + (flux(left)[k] - flux(right)[k]) / maxSpeed) / 2,
  );
  return (
    differs(mean, expected, 4 / RIEMANN_SAMPLE_COUNT, magnitude) &&
    `the mean of its solution for |x/t| < ${brief(maxSpeed)} is ${brief(mean)}, and conservation requires ${brief(expected)}`
  );
}

export function equationsChecks(subject: Subject): Checks {
  const has = (trait: string): boolean => subject.description.traits.includes(trait);
  const laws = lawsOf(subject);
  const each =
    (faultOf: (law: Law, ...states: number[][]) => string | false | undefined, group = 1) =>
    (): void => {
      for (const law of laws)
        forAll(
          law.states(40, group),
          (input) => law.admits(input) && faultOf(law, ...law.split(input)),
          law.show,
        );
    };
  return {
    'has the members that its traits promise': () => laws.forEach(checkMembers),
    'gives one finite number for each variable': each(findMalformedResult),
    'has no wave beyond its slowest and fastest speed': each(findUncoveredWave),
    'has a flux that changes sign with the normal': each((law, state) => {
      const reflect = (values: number[]): number[] =>
        law.turned(values, ([normal, ...across]) => [-normal, ...across]);
      const reversed = reflect(law.equations.physics!(law.normal.map((n) => -n)).flux(reflect(state)));
      const flux = law.physics.flux(state);
      return (
        differs(
          reversed.map((value) => -value),
          flux,
          1e-12,
        ) && `the flux is ${brief(flux)}, and with the normal reversed ${brief(reversed)}`
      );
    }),
    'has a consistent entropy flux': has('entropy') && each(findEntropyFault),
    'has a conservative Riemann solver': has('riemann-solver') && each(findRiemannFault, 2),
    'turns primitive into conserved variables and back': each(({ physics }, state) => {
      const back = physics.toPrimitive(physics.toConserved(state));
      return differs(back, state, 1e-11) && `the state comes back as ${brief(back)}`;
    }),
    'has the eigenvectors of the differentiated flux':
      has('eigenvectors') &&
      each((law, state) => {
        const { values, left, right } = law.physics.eigensystem!(state);
        for (const [k, value] of values.entries()) {
          const [image, scaled] = [
            differentiate(law, law.physics.flux, state, right[k]),
            right[k].map((entry) => value * entry),
          ];
          if (differs(image, scaled, 1e-5, largest(values) * largest(right[k]) || 1))
            return `the Jacobian takes right eigenvector ${k} to ${brief(image)}, and not to ${brief(scaled)}`;
          const products = left.map((row) => dot(row, right[k]));
          if (
            differs(
              products,
              values.map((_, j) => Number(j === k)),
              1e-9,
            )
          )
            return `the left eigenvectors times right eigenvector ${k} are ${brief(products)}`;
        }
        return false;
      }),
    'has its eigenvalues in order, between its slowest and fastest speed':
      has('eigenvectors') &&
      each(({ physics }, state) => {
        const [[slow, fast], { values }] = [physics.speeds(state), physics.eigensystem!(state)];
        const all = [slow, ...values, fast];
        return (
          differs(
            all,
            all.toSorted((a, b) => a - b),
            1e-12,
          ) && `the speeds are ${brief([slow, fast])}, and the eigenvalues ${brief(values)}`
        );
      }),
    "has an average with Roe's property":
      has('eigenvectors') &&
      each((law, left, right) => {
        const { flux, toConserved, average } = law.physics;
        const jump = (of: (state: number[]) => number[]): number[] =>
          of(right).map((value, k) => value - of(left)[k]);
        const carried = differentiate(law, flux, average!(left, right), jump(toConserved));
        return (
          differs(carried, jump(flux), 1e-5, largest(flux(left)) || 1) &&
          `the Jacobian at the average gives a jump of ${brief(carried)}, and the flux jumps by ${brief(jump(flux))}`
        );
      }, 2),
    'splits its flux into transport and pressure':
      has('contact-wave') &&
      each(({ physics }, state) => {
        const pushed = physics.pressureFlux!(state[1]);
        const sum = physics
          .toConserved(state)
          .map((q, k) => state[1] * q + physics.pressure!(state) * pushed[k]);
        return (
          differs(sum, physics.flux(state), 1e-12, 1) &&
          `the parts sum to ${brief(sum)}, and the flux is ${brief(physics.flux(state))}`
        );
      }),
    'gives the same fused as plain'() {
      for (const law of laws) {
        const all = bind(
          ({ physicsAt, normal }) =>
            (state: number[]) => {
              const physics = physicsAt(normal);
              const waves = physics.eigensystem
                ? physics.eigensystem(state)
                : { values: [], left: [[]], right: [[]] };
              return [
                ...physics.toPrimitive(physics.toConserved(state)),
                ...physics.flux(state),
                ...physics.speeds(state),
                ...(physics.source?.(state) ?? []),
                ...(physics.average?.(state, state) ?? []),
                ...(physics.entropy?.(
                  state,
                  state.map(() => 2),
                ) ?? []),
                ...(physics.pressureFlux?.(physics.pressure!(state)) ?? []),
                physics.admissible(state) ? 1 : 0,
                ...waves.values,
                ...waves.left[0],
                ...waves.right[0],
              ];
            },
          { physicsAt: law.equations.physics!, normal: law.normal },
        );
        checkFusion(subject, all, law.states(20), law.show);
      }
    },
  };
}
