// A coupling is tried on whole flows, with the discretization and the integrator that it asks for.
import type { CaseData, Result, Solution } from '@fluxloom/core';
import { isInputError } from '@fluxloom/core/host';
import { createHostedChecks } from './hosted.js';
import { brief, requireOrder } from './search.js';
import { type Checks, Skip, type Subject, Violation } from './subject.js';

const VISCOSITY = 0.5;
/** Small, so that a method with an artificial sound speed is at a low Mach number. */
const TRANSIENT_AMPLITUDE = 0.1;
const TRANSIENT_DURATION = 0.5;
const MAX_TRANSIENT_ERROR = 0.1;
const VORTEX_PRESSURE = '(cos(2 * x) + cos(2 * y)) / 4';
const VORTEX = { u: 'sin(x) * cos(y)', v: '-cos(x) * sin(y)' };

/** Taylor-Green vortices that a force holds steady, so that methods which only iterate can be tried too. */
function vortices(mesh: object, walled: boolean): CaseData {
  const force = [VORTEX.u, VORTEX.v].map((velocity) => `${2 * VISCOSITY} * ${velocity}`);
  return {
    equations: { use: 'incompressible', viscosity: VISCOSITY, force },
    mesh,
    initial: VORTEX,
    exact: { ...VORTEX, p: VORTEX_PRESSURE },
    boundaries: { default: walled ? { use: 'wall', velocity: [VORTEX.u, VORTEX.v] } : 'periodic' },
    stop: { residual: 1e-8 },
  };
}

/** The share of a field that lies along a pattern. */
function amplitude(
  { mesh }: Solution,
  term: (x: number, y: number, cell: number) => [value: number, norm: number],
): number {
  let [sum, total] = [0, 0];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const [[x, y], volume] = [mesh.centre(cell), mesh.volume(cell)];
    const [value, norm] = term(x, y, cell);
    sum += volume * value;
    total += volume * norm;
  }
  return sum / total;
}

/** The root mean square of the jumps in a field across faces. */
function roughness({ mesh }: Solution, values: (cell: number) => number): number {
  const jumps = [...mesh.faces()].flatMap(({ owner, neighbour }) =>
    typeof neighbour === 'number' ? [values(owner) - values(neighbour)] : [],
  );
  return Math.sqrt(jumps.reduce((sum, jump) => sum + jump * jump, 0) / jumps.length);
}

/** Solves the vortices on the first kind of box that the subject takes, with the first of `companions` that fits. */
function solverOf(
  subject: Subject,
  companions: readonly CaseData[],
): (cells: number, changes?: CaseData) => Promise<Result> {
  const boxOf = (use: string, cells: number, walled: boolean): CaseData => {
    const side = (walled ? 1 : 2) * Math.PI;
    return vortices({ use, lower: [0, 0], upper: [side, side], cells: [cells, cells] }, walled);
  };
  const meshes = subject.surroundings.registry
    .inRole('mesh')
    .filter(({ options }) => ['lower', 'upper', 'cells'].every((key) => key in options.shape));
  let kinds = companions.flatMap((companion) =>
    meshes.flatMap(({ name }) => [false, true].map((walled) => ({ name, walled, companion }))),
  );
  return async (cells, changes) => {
    const refusals: string[] = [];
    for (const kind of kinds) {
      try {
        const result = await subject.solve({
          ...boxOf(kind.name, cells, kind.walled),
          ...kind.companion,
          ...changes,
        });
        kinds = [kind];
        return result;
      } catch (error) {
        if (!isInputError(error)) throw error;
        refusals.push(error.message);
      }
    }
    throw new Violation(`it takes neither a periodic nor a walled box: ${refusals[0]}`);
  };
}

export function couplingChecks(subject: Subject, companions: readonly CaseData[] = [{}]): Checks {
  const solve = solverOf(subject, companions);
  const { order, steadyIndependentOfStep } = subject.claims;
  let plain: Promise<Result> | undefined;
  const usual = (): Promise<Result> => (plain ??= solve(16));
  return {
    async 'keeps the velocity free of divergence'() {
      // This force is the gradient of cos(x). The pressure must take it up, and leave the velocity as it was.
      const force = [`${2 * VISCOSITY} * ${VORTEX.u} - sin(x)`, `${2 * VISCOSITY} * ${VORTEX.v}`];
      const { solution, summary } = await solve(16, {
        equations: { use: 'incompressible', viscosity: VISCOSITY, force },
      });
      const leak = amplitude(solution, (x, _y, cell) => [
        -Math.sin(x) * solution.fields.u[cell],
        Math.sin(x) ** 2,
      ]);
      const reported = summary.metrics['max.divergence'] ?? summary.metrics.divergence;
      // Colocated methods keep their face fluxes, and the cells' velocities only to the truncation error.
      if (!(Math.abs(leak) < 0.03))
        throw new Violation(`the force -sin(x) drives a compressing velocity of ${brief(-leak)} sin(x)`, {
          cells: [16, 16],
          force,
        });
      return `a gradient force leaks ${brief(Math.abs(leak))}${reported === undefined ? '' : `; its own divergence is ${brief(reported)}`}`;
    },
    async 'has its order on Taylor-Green vortices'() {
      const errors = [await usual(), await solve(32)].map(({ summary: { metrics } }) =>
        Math.hypot(metrics['l2.u'], metrics['l2.v']),
      );
      return requireOrder(
        errors[1] < 1e-9 ? Infinity : Math.log2(errors[0] / errors[1]),
        Number(order ?? 1),
        { cells: [16, 32], errors: brief(errors) },
      );
    },
    async 'follows a flow in time'() {
      // Without the force, the vortices decay.
      const decay = `(${TRANSIENT_AMPLITUDE} * exp(-${2 * VISCOSITY} * t))`;
      const flow = {
        u: `${decay} * ${VORTEX.u}`,
        v: `${decay} * ${VORTEX.v}`,
        p: `${decay}^2 * ${VORTEX_PRESSURE}`,
      };
      const [side] = Object.values((await usual()).case.boundaries as Record<string, { use: string }>);
      const changes = {
        equations: { use: 'incompressible', viscosity: VISCOSITY },
        initial: flow,
        exact: flow,
        boundaries: {
          default: side.use === 'wall' ? { use: 'wall', velocity: [flow.u, flow.v] } : 'periodic',
        },
        stop: { time: TRANSIENT_DURATION },
        // The step of an implicit method follows only the convection, which is slow here.
        output: { every: TRANSIENT_DURATION / 10, fields: false },
      };
      const { metrics } = (await solve(16, changes)).summary;
      // The root mean square of u is half its amplitude.
      const change = (-TRANSIENT_AMPLITUDE * Math.expm1(-2 * VISCOSITY * TRANSIENT_DURATION)) / 2;
      const error = metrics['l2.u'] / change;
      if (!(error < MAX_TRANSIENT_ERROR))
        throw new Violation(`the error in u is ${brief(error)} of its change`, {
          cells: [16, 16],
          ...changes,
        });
      return `error ${error.toPrecision(2)} of the change`;
    },
    async 'reports the integral of the velocity'() {
      const initial = { u: `1 + ${VORTEX.u}`, v: VORTEX.v };
      const { summary, solution } = await solve(16, { initial, stop: { steps: 1 } });
      const { mesh, fields } = solution;
      const expected = fields.u.reduce((sum, u, cell) => sum + mesh.volume(cell) * u, 0);
      const volume = fields.u.reduce((sum, _, cell) => sum + mesh.volume(cell), 0);
      const total = summary.metrics['total.momentumX'];
      if (!(Math.abs(total - expected) < 0.05 * volume))
        throw new Violation(`total.momentumX is ${total}, and u integrates to ${brief(expected)}`, {
          cells: [16, 16],
          initial,
        });
    },
    async 'has no checkerboard in the pressure'() {
      // A start that is rough on the scale of the cells feeds every mode, and none may outlast it.
      const noise = 'sin(1000 * x^2 + 777 * y^2 + 333 * x * y)';
      const initial = { u: `${VORTEX.u} + 0.1 * ${noise}`, v: VORTEX.v, p: `0.1 * ${noise}` };
      const { solution } = await solve(16, { initial });
      const exact = (cell: number): number =>
        solution.mesh
          .centre(cell)
          .slice(0, 2)
          .reduce((sum, x) => sum + Math.cos(2 * x) / 4, 0);
      const share =
        roughness(solution, (cell) => solution.fields.p[cell] - exact(cell)) / roughness(solution, exact);
      const smooth = (await usual()).solution.fields.p;
      const left =
        roughness(solution, (cell) => solution.fields.p[cell] - smooth[cell]) / roughness(solution, exact);
      if (!(share < 0.5 && left < 0.01))
        throw new Violation(
          `from cell to cell, the pressure's error jumps by ${brief(share)} of the exact jumps, and ${brief(left)} of them is left from the start`,
          { cells: [16, 16], initial },
        );
    },
    'has a steady state that does not depend on the step':
      Boolean(steadyIndependentOfStep) &&
      (async () => {
        const first = await usual();
        const { integrator } = first.summary.composition;
        if (!integrator) throw new Skip('it takes no steps');
        // An iteration that leaves the time alone is compared with a march in time.
        const dt = first.history.at(-1)!.dt / 3 || 1;
        const { fields } = (await solve(16, { integrator: { use: integrator.use, dt } })).solution;
        const change = Math.max(
          ...Object.entries(fields).map(([name, values]) =>
            values.reduce(
              (most, value, cell) => Math.max(most, Math.abs(value - first.solution.fields[name][cell])),
              0,
            ),
          ),
        );
        if (!(change < 1e-6))
          throw new Violation(`a third of the step changes it by ${brief(change)}`, {
            cells: [16, 16],
            dt: [3 * dt, dt],
          });
      }),
  };
}

/**
 * A discretization of incompressible flow is tried with the first coupling that takes it: those of its own plugin,
 * the default, and then any. Its other options are only run.
 */
export function createFluidDiscretizationChecks(subject: Subject): Checks {
  if (Object.keys(subject.options).length > 0) return createHostedChecks(subject);
  const { registry } = subject.surroundings;
  const couplings = subject.partners('coupling');
  const own = couplings.filter(
    ({ component }) => registry.ownerOf(component) === registry.ownerOf(subject.component),
  );
  const toCase = ({ choice }: Subject): CaseData => ({ coupling: choice });
  return couplingChecks(subject, [...own.map(toCase), {}, ...couplings.map(toCase)]);
}
