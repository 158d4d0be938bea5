import { bind, type FaceInputs, type Flux, roles } from '@fluxloom/core';
import { lawsOf } from './equations.js';
import { checkFusion } from './fusion.js';
import { dot } from './jacobian.js';
import { brief, differs, forAll, largest } from './search.js';
import { checkOnEachLaw, type Law } from './states.js';
import type { Checks, Subject } from './subject.js';

const TOLERANCE = 1e-10;

/** What a flux may read beyond its two states, where the flow steps from one to the other at the face. */
function stencils(left: number[], right: number[], dimension: number): Omit<FaceInputs, 'solved'> {
  const mean = left.map((value, k) => (value + right[k]) / 2);
  return {
    line: [left, left, right, right],
    transverse: [0, 0].slice(0, dimension - 1).map(() => [mean, mean]),
  };
}

/** A flux at work on one law. */
class Face {
  constructor(
    readonly law: Law,
    readonly flux: Flux,
  ) {}

  solved(left: number[], right: number[], normal = this.law.normal): number[] {
    const solved = new Float64Array(left.length);
    this.flux.solve?.(normal)(Float64Array.from(left), Float64Array.from(right), solved);
    return [...solved];
  }

  through(left: number[], right: number[], normal = this.law.normal): number[] {
    const kernel = this.flux.kernel(this.law.equations.physics!(normal));
    return kernel(left, right, {
      solved: this.solved(left, right, normal),
      ...stencils(left, right, this.law.dimension),
    });
  }

  /** What an error in the flux is measured against: terms of this size may cancel in it. */
  scale(...states: number[][]): number {
    const { flux, speeds, toConserved } = this.law.physics;
    return largest(
      states.flatMap((state) => [...flux(state), largest(speeds(state)) * largest(toConserved(state))]),
    );
  }

  check(inputs: number[][], faultOf: (...states: number[][]) => string | false): void {
    forAll(inputs, (input) => this.law.admits(input) && faultOf(...this.law.split(input)), this.law.show);
  }

  /** The mean of the physical fluxes minus the numerical flux. */
  computeDissipation(left: number[], right: number[]): number[] {
    const [leftFlux, rightFlux] = [left, right].map((state) => this.law.physics.flux(state));
    return this.through(left, right).map((flux, k) => (leftFlux[k] + rightFlux[k]) / 2 - flux);
  }

  checkFinite(pairs: number[][]): void {
    this.check(pairs, (left, right) => {
      const flux = this.through(left, right);
      return !flux.every(Number.isFinite) && `the flux is ${brief(flux)}`;
    });
  }
}

/** A small jump along each wave must be damped, or at least not amplified. Without waves, their sum must be. */
function findAmplifiedWave(face: Face, state: number[]): string | false {
  const { physics } = face.law;
  const conserved = physics.toConserved(state);
  const identity = state.map((_, i) => state.map((_, j) => Number(i === j)));
  const { left, right } = physics.eigensystem?.(state) ?? { left: identity, right: identity };
  const scale = face.scale(state) / (largest(conserved) || 1) || 1;
  const viscosities = right.map((direction, wave) => {
    const step = (1e-7 * (largest(conserved) || 1)) / largest(direction);
    const [low, high] = [-step, step].map((h) =>
      physics.toPrimitive(conserved.map((q, k) => q + h * direction[k])),
    );
    return dot(left[wave], face.computeDissipation(low, high)) / step;
  });
  if (viscosities.some((value) => !(Math.abs(value) < 1e5 * scale)))
    return `it is not continuous: between nearly equal states its numerical viscosities are ${brief(viscosities)}`;
  const rates = physics.eigensystem ? viscosities : [viscosities.reduce((sum, value) => sum + value)];
  return (
    rates.some((value) => value < -1e-4 * scale) &&
    `it amplifies a small jump: the numerical viscosities of the waves are ${brief(viscosities)}, and none may be negative`
  );
}

/** Pairs that meet (`sign` 1) or part at several Mach numbers, with the right side ever thinner. */
function rushing(law: Law, sign: number): number[][] {
  const still = law.equations.fields.map((_, k) => (law.isVector(k) ? 0 : 1));
  const sound = largest(law.physics.speeds(still)) || 1;
  const moving = (state: number[], speed: number): number[] => state.with(law.equations.vector ?? 0, speed);
  return [1, 1e-6, 1e-12].flatMap((share) =>
    [2, 10, 100].map((mach) => [
      ...moving(still, sign * mach * sound),
      ...moving(
        still.map((value) => share * value),
        -sign * mach * sound,
      ),
    ]),
  );
}

export function fluxChecks(subject: Subject): Checks {
  const faces = subject
    .partners('equations')
    .flatMap((equations) =>
      lawsOf(equations).map(
        (law) => new Face(law, subject.parts({ equations: equations.choice }, law.dimension).use(roles.flux)),
      ),
    );
  const each = (check: (face: Face, law: Law) => void) => (): string =>
    checkOnEachLaw(faces, (face) => check(face, face.law));
  /** Turning the states and turning the flux must come to the same. */
  const commutes = (face: Face, turn: (vector: number[]) => number[], what: string): void =>
    face.check(face.law.states(40, 2), (left, right) => {
      const { law } = face;
      const [found, wanted] = [
        face.through(law.turned(left, turn), law.turned(right, turn)),
        law.turned(face.through(left, right), turn),
      ];
      return (
        differs(found, wanted, TOLERANCE, face.scale(left, right)) &&
        `with the states ${what} the flux is ${brief(found)}, and not ${brief(wanted)}`
      );
    });
  return {
    'has one finite component for each conserved variable': each((face, law) =>
      face.check(
        [...law.states(40, 2), ...law.states(5).map((state) => [...state, ...state])],
        (left, right) => {
          const flux = face.through(left, right);
          const isValid = flux?.length === law.size && flux.every(Number.isFinite);
          return (
            !isValid &&
            `the flux is ${brief(flux)}, for the ${law.size} variables ${law.equations.conserved.join(', ')}`
          );
        },
      ),
    ),
    'is consistent': each((face, law) =>
      face.check(law.states(40), (state) => {
        const [found, wanted] = [face.through(state, state), law.physics.flux(state)];
        return (
          differs(found, wanted, TOLERANCE, face.scale(state)) &&
          `between equal states it is ${brief(found)}, and the physical flux is ${brief(wanted)}`
        );
      }),
    ),
    'has no negative dissipation': each((face, law) => {
      face.check(law.states(20), (state) => findAmplifiedWave(face, state));
      if (!law.traits.includes('constant-speed')) return;
      face.check(law.states(40, 2), (left, right) => {
        const production = -face.computeDissipation(left, right)[0] * (right[0] - left[0]);
        return (
          production > TOLERANCE * face.scale(left, right) &&
          `it amplifies the jump: it produces q² at the rate ${brief(production)}`
        );
      });
    }),
    'changes sign with the normal': each((face, law) =>
      face.check(law.states(40, 2), (left, right) => {
        const mirror = (values: number[]): number[] =>
          law.turned(values, ([normal, ...across]) => [-normal, ...across]);
        const back = mirror(
          face.through(
            mirror(right),
            mirror(left),
            law.normal.map((n) => -n),
          ),
        );
        const forth = face.through(left, right);
        return (
          differs(
            back.map((f) => -f),
            forth,
            TOLERANCE,
            face.scale(left, right),
          ) && `it is ${brief(forth)}, and seen from the other side ${brief(back)}`
        );
      }),
    ),
    'turns with the frame': each((face, { dimension }) => {
      if (dimension === 2) commutes(face, ([u, v]) => [u, -v], 'reflected along the face');
      if (dimension === 3)
        commutes(face, ([u, v, w]) => [u, 0.6 * v - 0.8 * w, 0.8 * v + 0.6 * w], 'turned about the normal');
    }),
    'is finite when all wave speeds are zero': each((face, law) => {
      const zero = new Array<number>(law.size).fill(0);
      if (law.admits(zero) && largest(law.physics.speeds(zero)) === 0) face.checkFinite([[...zero, ...zero]]);
      // A scalar that is carried along the diagonal has no speed across it.
      const across = [Math.SQRT1_2, -Math.SQRT1_2, 0].slice(0, law.dimension);
      if (law.dimension > 1 && law.equations.vector === undefined) {
        face.check(law.states(5, 2), (left, right) => {
          const flux = face.through(left, right, across);
          return (
            !flux.every(Number.isFinite) &&
            `with the normal ${brief(across)} in its place, the flux is ${brief(flux)}`
          );
        });
      }
    }),
    'is finite for states that collide supersonically': each((face, law) =>
      face.checkFinite(rushing(law, 1)),
    ),
    'is finite for states that part towards vacuum': each((face, law) => face.checkFinite(rushing(law, -1))),
    'gives the same fused as plain': each((face, law) => {
      const { size, normal } = law;
      const fusable = bind(
        ({ kernel, physicsAt, normal, size, stencils }) =>
          (input: number[]) =>
            kernel(physicsAt(normal))(input.slice(0, size), input.slice(size, 2 * size), {
              solved: input.slice(2 * size),
              ...stencils(input.slice(0, size), input.slice(size, 2 * size), normal.length),
            }),
        { kernel: face.flux.kernel, physicsAt: law.equations.physics!, normal, size, stencils },
      );
      const inputs = law
        .states(20, 2)
        .map((pair) => [...pair, ...face.solved(pair.slice(0, size), pair.slice(size))]);
      checkFusion(subject, fusable, inputs, law.show);
    }),
  };
}
