import { bind, type Reconstruction, roles } from '@fluxloom/core';
import { highFaces } from '@fluxloom/study';
import { checkFusion } from './fusion.js';
import { asymptoticOrder, brief, differs, forAll, requireOrder, samples } from './search.js';
import { type Checks, type Subject, Violation } from './subject.js';

const WIDTH = 1 / 64;
const SCALES = [1, 1e-10, 1e10, 1e-20, 1e20, 1e-30, 1e30];
/** Rising and falling, convex and concave, so that each branch of a limiter is taken. */
const EXPONENTIALS = [
  { name: 'exp(x)', sign: 1, rate: 1 },
  { name: '-exp(x)', sign: -1, rate: 1 },
  { name: 'exp(-x)', sign: 1, rate: -1 },
  { name: '-exp(-x)', sign: -1, rate: -1 },
];
const JUMPS = [
  [0, 1],
  [-3, 2],
  [1, 10],
];
/** As a fraction of the jump. A linear scheme of second order or more errs by a quarter or more. */
const MAX_OSCILLATION = 0.02;

/** Smooth, with no derivative that vanishes: limiters may lose order at extrema, and claim it elsewhere. */
function errorAt(reconstruction: Reconstruction, width: number, sign: number, rate: number): number {
  const { radius } = reconstruction;
  const means = Array.from(
    { length: 2 * radius + 1 },
    (_, k) => (sign * Math.exp((k - radius) * rate * width) * Math.expm1(-rate * width)) / (-rate * width),
  );
  return Math.abs(highFaces(reconstruction, means, width / 4)[radius] - sign);
}

function variation(values: readonly number[]): number {
  return values.reduce((sum, value, k) => sum + Math.abs(value - values.at(k - 1)!), 0);
}

function strayRead({ kernel, radius }: Reconstruction, values: number[]): string | undefined {
  const widths = values.map(() => WIDTH);
  // Destructuring stops at the end of an array without reading past it, and leaves a gap that longer data fills.
  const hasGap =
    Number.isNaN(kernel(values, widths)) && !Number.isNaN(kernel([...values, ...values, ...values], widths));
  let beyond = hasGap ? String(values.length) : undefined;
  const get = (target: number[], key: string | symbol): unknown => {
    if (typeof key === 'string' && /^-?\d+$/.test(key) && !(key in target)) beyond ??= key;
    return Reflect.get(target, key);
  };
  kernel(new Proxy(values, { get }), widths);
  return beyond && `it reads item ${beyond} of the ${values.length} that a radius of ${radius} gives it`;
}

function farReach(reconstruction: Reconstruction, values: number[]): string | false {
  const [a, b] = [0, 7].map(
    (far) => highFaces(reconstruction, [...values, far, -far, far, -far], WIDTH)[reconstruction.radius],
  );
  return a !== b && `values beyond its radius change the face's from ${a} to ${b}`;
}

/** A scheme that couples a whole line needs periodic data. */
function waveErrorAt(reconstruction: Reconstruction, cells: number): number {
  const h = (2 * Math.PI) / cells;
  const means = Array.from(
    { length: cells },
    (_, k) => (Math.sin((k + 0.5) * h + 0.3) * Math.sin(h / 2)) / (h / 2),
  );
  return (
    highFaces(reconstruction, means).reduce(
      (sum, face, k) => sum + Math.abs(face - Math.sin((k + 1) * h + 0.3)),
      0,
    ) / cells
  );
}

/** On a square wave, a non-oscillatory scheme takes each face's value from its own side of the jump. */
function findOscillation(reconstruction: Reconstruction, low: number, high: number): string | false {
  const plateauLength = 2 * reconstruction.radius + 8;
  const values = Array.from({ length: 2 * plateauLength }, (_, cell) => (cell < plateauLength ? low : high));
  const faces = highFaces(reconstruction, values, WIDTH);
  const cell = faces.findIndex(
    (face, k) => !(Math.abs(face - values[k]) <= MAX_OSCILLATION * Math.abs(high - low)),
  );
  return (
    low !== high &&
    cell >= 0 &&
    `on a square wave between ${low} and ${high}, a cell of value ${values[cell]} gets ${brief(faces[cell])} at its face`
  );
}

export function reconstructionChecks(subject: Subject): Checks {
  const reconstruction = subject.parts({ equations: 'advection' }).use(roles.reconstruction);
  const { order, radius, line } = reconstruction;
  const isLocal = subject.description.traits.includes('local');
  const size = 2 * radius + 1;
  const widths = new Array<number>(size).fill(WIDTH);
  const face = (values: number[]): number => highFaces(reconstruction, values, WIDTH)[radius];
  const rough = (length: number): number[][] => [
    ...samples(100, (random) => Array.from({ length }, () => Math.floor(3 * random()))),
    ...samples(100, (random) => Array.from({ length }, () => (2 * random() - 1) ** 3)),
  ];
  const show = (values: number[]): unknown => ({ values });
  return {
    'reads only its radius':
      isLocal &&
      (() =>
        forAll(
          rough(size),
          (values) => (line ? farReach(reconstruction, values) : strayRead(reconstruction, values)),
          show,
        )),
    'keeps constants': () =>
      forAll(
        [0, -1, 0.1, ...SCALES].map((value) => [value]),
        ([value]) => {
          const found = face(widths.map(() => value));
          return differs([found], [value], 1e-13) && `the constant ${value} becomes ${found}`;
        },
        ([value]) => show(widths.map(() => value)),
      ),
    'has its order'() {
      const measureOrder = (values: string, getError: (level: number) => number): string => {
        const errors = Array.from({ length: 9 }, (_, level) => getError(level));
        return requireOrder(asymptoticOrder(errors, 1e-13), order, { values, errors: brief(errors) });
      };
      if (!isLocal)
        return measureOrder('the means of sin(x) over 4, 8, ... cells', (level) =>
          waveErrorAt(reconstruction, 4 << level),
        );
      return EXPONENTIALS.map(({ name, sign, rate }) =>
        measureOrder(`the means of ${name} over cells of width 0.8, 0.4, ...`, (level) =>
          errorAt(reconstruction, 0.8 / 2 ** level, sign, rate),
        ),
      )[0];
    },
    'does not amplify a sawtooth'() {
      const values = Array.from({ length: 2 * size }, (_, cell) => (cell % 2 === 0 ? 1 : -1));
      const [value] = highFaces(reconstruction, values, WIDTH);
      if (!(value > -1e-9))
        throw new Violation(
          `a cell of value 1 gets ${brief(value)} at its face, so it is biased downwind`,
          show(values),
        );
    },
    'does not oscillate at a jump':
      Boolean(subject.claims.nonOscillatory) &&
      (() =>
        forAll(
          JUMPS,
          ([low, high]) => findOscillation(reconstruction, low, high),
          ([low, high]) => ({ low, high }),
        )),
    'diminishes the total variation':
      Boolean(subject.claims.tvd) &&
      (() =>
        forAll(
          [3, 4, 5, 6, 8].flatMap(rough),
          (values) => {
            const faces = highFaces(reconstruction, values, WIDTH);
            const next = values.map((value, k) => value - (faces[k] - faces.at(k - 1)!) / 2);
            return (
              !(variation(next) <= variation(values) * (1 + 1e-12)) &&
              `an upwind Euler step at CFL 0.5 on this periodic line raises it from ${brief(variation(values))} to ${brief(variation(next))}`
            );
          },
          show,
        )),
    'is finite on data from 1e-30 to 1e30'() {
      const scaled = SCALES.flatMap((scale) =>
        rough(size).map((values) => values.map((value) => scale * value)),
      );
      const mixed = samples(300, (random) =>
        widths.map(() => (random() < 0.5 ? -1 : 1) * SCALES[Math.floor(SCALES.length * random())]),
      );
      forAll(
        [...scaled, ...mixed],
        (values) => !Number.isFinite(face(values)) && `it gives ${face(values)}`,
        show,
      );
    },
    'gives the same fused as plain':
      !line &&
      (() => {
        const { kernel } = reconstruction;
        const fusable = bind(
          ({ kernel, widths }) =>
            (values: number[]) => [kernel(values, widths)],
          { kernel, widths },
        );
        checkFusion(subject, fusable, rough(size), show);
      }),
  };
}
