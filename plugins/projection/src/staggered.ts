import {
  describePoint,
  discretization,
  type Flow,
  InputError,
  roles,
  type Solution,
  type State,
} from '@fluxloom/core';
import { Conditions } from './conditions.js';
import { BodyForce } from './force.js';
import { StaggeredGrid } from './grid.js';
import { Momentum } from './momentum.js';
import { pressureOperators } from './pressure.js';
import { residualMeter, stepLimiter } from './rates.js';
import { createSurfaceEvaluator } from './surface.js';

export const staggered = discretization({
  name: 'staggered',
  summary: 'Velocities on faces and pressure in cells; the reconstruction convects the momentum, from upwind',
  citation:
    'Harlow and Welch (1965), "Numerical calculation of time-dependent viscous incompressible flow of fluid with free surface"',
  traits: ['pressure-operators', 'divisible', 'convection-limiter'],
  needs: { equations: ['incompressible'], mesh: ['cartesian'], reconstruction: [] },
  defaults: { reconstruction: 'bounded-central', integrator: 'ssp-rk3' },
  claims: { conservative: true },
  create(context) {
    const { fields, fluid } = context.use(roles.equations);
    const reconstruction = context.use(roles.reconstruction);
    // The stencil of the flux beyond the last face reaches this far.
    const grid = new StaggeredGrid(context, reconstruction.radius + 2);
    const { cells, machine, axes } = grid;
    const conditions = new Conditions(grid, fields);
    const force = new BodyForce(grid, fluid!.force);
    const momentum = new Momentum(grid, conditions, force, reconstruction, fluid!.viscosity);
    const pressure = pressureOperators(grid, conditions);
    const evaluateSurface = createSurfaceEvaluator(grid, conditions, force, momentum);
    const imposeFaces = machine.program([[conditions.faceCalls(0, 0)]]);
    const narrowest = Math.min(...cells.whole.map(({ widths }) => widths.reduce((a, b) => Math.min(a, b))));
    const atCentre = ({ data }: State, component: number, at: number): number => {
      const low = at + component * cells.planeSize;
      return (data[low] + data[low + cells.strides[component]]) / 2;
    };

    return {
      mesh: grid.mesh,
      represents: 'points',
      order: Math.min(2, reconstruction.order),
      driven: conditions.driven || force.driven,
      pressure,
      slab: cells.slab(axes.length),
      createState: () => machine.allocate(axes.length * cells.planeSize),
      initialise(state, flow) {
        momentum.initialSpeed = machine.ranks.max(sampleAtFaces(grid, flow, state, fields));
        imposeFaces.run(state);
        grid.shareFaces(state);
      },
      stage: (terms) => momentum.stage(terms),
      stableStep: stepLimiter(grid, fluid!.viscosity, (time) => {
        conditions.setTimes(time, time);
        force.setTime(time);
        return Math.max(conditions.rate, Math.sqrt(force.largest / narrowest));
      }),
      residual: residualMeter(grid, () => momentum.typicalSpeed),
      sample(state, time): Solution {
        const columns = axes.map(() => new Float64Array(grid.mesh.cellCount));
        cells.forEach((at, cell) =>
          columns.forEach((column, component) => (column[cell] = atCentre(state, component, at))),
        );
        return {
          mesh: grid.mesh,
          time,
          fields: Object.fromEntries(columns.map((column, k) => [fields[k], column])),
          // A coupling copies this method into the solution to which it adds the pressure.
          surface(boundary) {
            return evaluateSurface(state, time, this.fields.p, boundary);
          },
        };
      },
      totals: (state) => axes.map((component) => cells.integral((at) => atCentre(state, component, at))),
      diagnostics: (state) => ({ 'max.divergence': pressure.largestDivergence(state) }),
    };
  },
});

/** Returns the largest speed. */
function sampleAtFaces(grid: StaggeredGrid, flow: Flow, { data }: State, fields: readonly string[]): number {
  const values: number[] = [];
  let largest = 0;
  for (const component of grid.axes) {
    grid.cells.forEach((at, _item, i, j, k) => {
      const point = grid.position(component, [i, j, k]);
      flow.at(...point, 0, values);
      const value = (data[at + component * grid.cells.planeSize] = values[component]);
      if (!Number.isFinite(value))
        throw new InputError(`it is ${value} at ${describePoint(point, grid.axes.length)}`, [
          'initial',
          fields[component],
        ]);
      largest = Math.max(largest, Math.abs(value));
    }, grid.allItems(component));
  }
  return largest;
}
