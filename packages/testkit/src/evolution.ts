// A discretization or an adaptivity is tried on a wave that crosses a box, under the first equations that it takes.
import type { CaseData, Result } from '@fluxloom/core';
import { isInputError } from '@fluxloom/core/host';
import { createHostedChecks } from './hosted.js';
import { brief, requireOrder } from './search.js';
import { type Checks, Skip, type Subject, Violation } from './subject.js';

/** A shape that moves at unit speed, and its slope. */
interface Shape {
  readonly value: string;
  readonly slope: string;
}

const FLAT = { value: '0', slope: '0' };
const SINE = { value: 'sin(2 * pi * (x - t)) / 2', slope: 'pi * cos(2 * pi * (x - t))' };
const HAT = { value: '(x > 0.27 && x < 0.6)', slope: '0' };

const TIME = 0.1;
/** The L1 error of a sine that has not moved. */
const STANDING_STILL = (2 / Math.PI) * Math.sin(Math.PI * TIME);

/** The first field of each holds the shape. */
const CARRIERS: Record<string, (shape: Shape) => Record<string, string | number>> = {
  euler: ({ value }) => ({ rho: `2 + ${value}`, u: 1, p: 1 }),
  advection: ({ value }) => ({ q: `2 + ${value}` }),
  wave: ({ value, slope }) => ({ u: `2 + ${value}`, ux: slope, ut: `-(${slope})` }),
};

/** A method for two dimensions gets a strip of this many square cells across. */
const STRIP_WIDTH = 4;

interface Carrier {
  readonly equations: string;
  readonly dimension: number;
}

function caseOf({ equations, dimension }: Carrier, shape: Shape, cells: number): CaseData {
  const flow = CARRIERS[equations](shape);
  return {
    ...{ equations, initial: flow, exact: flow },
    mesh: {
      use: 'cartesian',
      cells: [cells, STRIP_WIDTH].slice(0, dimension),
      upper: [1, STRIP_WIDTH / cells].slice(0, dimension),
    },
    boundaries: { default: 'periodic' },
    stop: { time: TIME },
  };
}

const metricsOf = ({ summary }: Result, kind: string): [string, number][] =>
  Object.entries(summary.metrics).filter(([name]) => name.startsWith(`${kind}.`));

/** A wave that crosses the domain in unit time has a residual of order one. */
async function checkResidual(subject: Subject, data: CaseData): Promise<void> {
  const { summary } = await subject.run({
    ...data,
    [subject.component.role]: subject.choice,
    stop: { residual: 1e-9, steps: 2 },
  });
  if (!(summary.residual! > 0.01 && summary.residual! < 1000))
    throw new Violation(`the residual is ${summary.residual}, and should be of order one`, data);
}

export function evolutionChecks(subject: Subject): Checks {
  let candidates: Carrier[] = [1, 2].flatMap((dimension) =>
    Object.keys(CARRIERS).map((equations) => ({ equations, dimension })),
  );
  const solve = async (shape: Shape, cells: number): Promise<Result> => {
    const refusals: string[] = [];
    for (const carrier of candidates) {
      try {
        const result = await subject.solve(caseOf(carrier, shape, cells));
        candidates = [carrier];
        return result;
      } catch (error) {
        if (!isInputError(error)) throw error;
        refusals.push(error.message);
      }
    }
    throw new Skip(`it takes no wave on a periodic line or strip: ${refusals[0]}`);
  };
  const vanishes = async (shape: Shape, kind: string): Promise<string> => {
    for (const [name, value] of metricsOf(await solve(shape, 32), kind))
      if (!(Math.abs(value) < 1e-12))
        throw new Violation(`${name} is ${brief(value)}`, caseOf(candidates[0], shape, 32));
    return `on ${candidates[0].equations}`;
  };
  return {
    // This also covers a method that takes no periodic line.
    ...createHostedChecks(subject),
    'keeps a uniform state': () => vanishes(FLAT, 'linf'),
    'keeps totals across jumps': Boolean(subject.claims.conservative) && (() => vanishes(HAT, 'change')),
    async 'reports the integral of a uniform state'() {
      const [[name, total]] = metricsOf(await solve(FLAT, 32), 'total');
      const expected = candidates[0].dimension === 1 ? 2 : (2 * STRIP_WIDTH) / 32;
      if (!(Math.abs(total - expected) < 1e-10))
        throw new Violation(
          `${name} is ${brief(total)}, and not ${expected}`,
          caseOf(candidates[0], FLAT, 32),
        );
    },
    async 'measures the residual of a moving wave'() {
      await solve(FLAT, 32);
      await checkResidual(subject, caseOf(candidates[0], SINE, 32));
    },
    async 'follows a smooth wave'() {
      const counts = [32, 64];
      const runs = [await solve(SINE, counts[0]), await solve(SINE, counts[1])];
      const errors = runs.map((run) => metricsOf(run, 'l1')[0][1]);
      const input = { ...caseOf(candidates[0], SINE, counts[0]), errors: brief(errors) };
      // A method that picks its own cells holds the error at its threshold, and so shows no order.
      if (runs.some(({ summary }, k) => summary.cells !== counts[k])) {
        const share = Math.max(...errors) / STANDING_STILL;
        if (!(share < 0.05))
          throw new Violation(`its error is ${brief(share)} of that of standing still`, input);
        return `error ${errors[1].toExponential(1)}`;
      }
      // The reconstruction and the integrator have their say too, so no more than second order is asked.
      const order = Math.min(2, Number(subject.claims.order ?? 1));
      return requireOrder(errors[1] < 1e-11 ? Infinity : Math.log2(errors[0] / errors[1]), order, input);
    },
  };
}
