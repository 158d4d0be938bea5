import { type Integrator, roles } from '@fluxloom/core';
import { growthOf, orderConditions, ordinaryStepper, stepErrors } from '@fluxloom/study';
import { asymptoticOrder, brief, requireOrder } from './search.js';
import { type Checks, Skip, type Subject, Violation } from './subject.js';

/** Trees beyond this order are too many to list. */
const HIGHEST_LISTED = 7;

function checkConditions(create: () => Integrator, order: number, isMultistep: boolean): string {
  const conditions = (steps: number): ReturnType<typeof orderConditions> =>
    orderConditions(create(), Math.min(order, HIGHEST_LISTED), steps);
  // A multistep method starts at a lower order, so its errors need only fall at the right rate.
  const [coarse, fine] = isMultistep ? [conditions(64), conditions(128)] : [undefined, conditions(1)];
  const broken = fine.find(({ wanted, found }, k) => {
    const allowed = coarse ? Math.abs(coarse[k].found - wanted) / 2 ** (order - 0.3) : 0;
    return !(Math.abs(found - wanted) <= allowed + 1e-9 * wanted);
  });
  if (!broken) return `${fine.length} conditions`;
  throw new Violation(
    `a condition of order ${broken.order} gives ${brief(broken.found)}, and not ${brief(broken.wanted)}`,
    { tree: broken.tree },
  );
}

/**
 * The criterion of Kraaijevanger (1991), "Contractivity of Runge-Kutta methods": each stage must be a convex
 * combination of the start and of forward Euler steps from earlier stages. The tableau is read off by giving the
 * k-th rate as the k-th unit vector.
 */
function checkStrongStability(create: () => Integrator): void {
  const { stages } = ordinaryStepper(create(), [0], () => {});
  const rows: number[][] = [];
  const stepper = ordinaryStepper(create(), new Float64Array(stages), (values, _time, rates) => {
    rates.fill(0)[rows.length] = 1;
    rows.push([...values]);
  });
  stepper.advance(0, 1);
  if (rows.length !== stages) throw new Skip('this is checked for explicit one-step methods');
  const tableau = [...rows, [...stepper.state.data]];
  const shares: number[][] = [];
  for (const [stage, row] of tableau.entries()) {
    shares.push(
      row.map((entry, j) => shares.reduce((rest, earlier, k) => rest - row[k] * earlier[j], entry)),
    );
    const weights = [shares[stage].reduce((rest, share) => rest - share, 1), ...shares[stage]];
    if (weights.some((weight) => !(weight > -1e-12)))
      throw new Violation(
        `stage ${stage + 1} takes the start and the Euler steps before it with the weights ${brief(weights.slice(0, stage + 1))}, and none may be negative`,
        { tableau: tableau.slice(0, stage + 1) },
      );
  }
}

/** The limit is the larger of those for the eigenvalues of first-order upwind and of central differences. */
function checkCflLimit(create: () => Integrator, cflLimit: number, isMultistep: boolean): void {
  const getGrowth = growthOf(create, isMultistep);
  const angles = Array.from({ length: 32 }, (_, k) => (Math.PI * (k + 1)) / 32);
  const amplification = Math.min(
    ...[1, 0].map((upwinding) =>
      Math.max(
        ...getGrowth(
          angles.map((angle) => [upwinding * cflLimit * (Math.cos(angle) - 1), cflLimit * Math.sin(angle)]),
        ),
      ),
    ),
  );
  if (!(amplification <= 1.01))
    throw new Violation(
      `at CFL ${cflLimit}, a step amplifies a mode by ${brief(amplification)} or more with both upwind and central differences`,
    );
}

/** The run loop measures the residual between `previous` and `state`. */
function checkPreviousState(create: () => Integrator): void {
  const stepper = ordinaryStepper(create(), [1], (values, _time, rates) => void (rates[0] = -values[0]));
  for (let step = 0; step < 3; step++) {
    const [expected] = stepper.state.data;
    stepper.advance(step / 8, 1 / 8);
    if (stepper.previous.data[0] !== expected)
      throw new Violation(
        `after step ${step + 1}, "previous" holds ${brief(stepper.previous.data[0])}, and the state was ${brief(expected)}`,
      );
  }
}

export function integratorChecks(subject: Subject): Checks {
  const create = (): Integrator => subject.parts({ equations: 'advection' }).use(roles.integrator);
  const { ssp, multistep, cflLimit } = subject.claims;
  const order = Number(subject.claims.order);
  return {
    'meets the order conditions': () => checkConditions(create, order, Boolean(multistep)),
    'has its order'() {
      const errors = stepErrors(create);
      return requireOrder(asymptoticOrder(errors, 1e-11), order, {
        steps: '8, 16, 32, ...',
        errors: brief(errors),
      });
    },
    'keeps the state from before the step': () => checkPreviousState(create),
    'is stable up to its CFL limit':
      Number.isFinite(cflLimit) && (() => checkCflLimit(create, Number(cflLimit), Boolean(multistep))),
    'preserves strong stability': Boolean(ssp) && (() => checkStrongStability(create)),
  };
}
