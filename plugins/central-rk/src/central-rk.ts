// A step of the run is two staggered steps, so that results always lie on the case's own cells.
import {
  attachSurface,
  computeBlowUpLimit,
  type Context,
  describeState,
  discretization,
  Divergence,
  type Integrator,
  roles,
  type Solution,
  type State,
  type Stepper,
  z,
} from '@fluxloom/core';
import { bind, type Block, call, type Program, View } from '@fluxloom/kernel';
import { Maximum, patchAt } from '@fluxloom/plugin-cartesian';
import { floorRange, GridSystem } from '@fluxloom/plugin-conservative';
import { createAtmosphere } from './atmosphere.js';
import { cweno } from './cweno.js';
import { StaggeredStep } from './staggered-step.js';

export const citation = 'Puppo, "Adaptive application of characteristic projection for central schemes"';

const MOST_STAGES = 6;
/** Each of the two staggered steps spoils three ghosts, and two more for each stage. */
const GHOSTS = 2 * (3 + 2 * MOST_STAGES);

const options = z.object({
  projection: z
    .enum(['none', 'adaptive', 'all'])
    .default('adaptive')
    .describe('Which cells are reconstructed by waves; none needs no eigenvectors'),
  scaling: z
    .enum(['range', 'relative', 'paper'])
    .default('range')
    .describe(
      "What a variable's smoothness indicator is divided by: the square of its range over the mesh, the square of its magnitude, or its norm, as in the paper",
    ),
  threshold: z
    .number()
    .positive()
    .optional()
    .describe(
      'The sum of the global indicators from which a cell is projected; by default 0.01, or 1 with scaling: paper',
    ),
  epsilon: z.number().positive().default(1e-6).describe('ε, which is added to each smoothness indicator'),
});

class CentralScheme extends GridSystem {
  /** Projected cells times the time for which they were, and that time. */
  private readonly tally = new Float64Array(2);
  /** The mean flux of each variable through the low and the high end, in the last step. */
  private boundaryFluxes?: number[][];
  private readonly filling: Program;
  private readonly checking: Program;
  private readonly faults: Maximum;
  private readonly limit: Block;
  private readonly fault: (q: number[], limit: number, most: number) => number;

  constructor(private readonly context: Context<z.output<typeof options>>) {
    super(context, { represents: 'averages', order: 4, reach: GHOSTS, wholeLines: true });
    const { machine, tiling, grid, physics } = this.domain;
    context.keep('projected', this.tally);
    this.filling = machine.program([[this.ghosts.calls]]);
    [this.faults, this.limit] = [new Maximum(machine, tiling), machine.allocate(1)];
    this.fault = bind(
      ({ physics }) =>
        (q: number[], limit: number, most: number) =>
          q.reduce((sum, value) => sum + Math.abs(value), 0) <= limit &&
          physics.admissible(physics.toPrimitive(q))
            ? most
            : 1,
      { physics },
    );
    const most = this.faults.of(0);
    this.checking = machine.program([
      [[call(this.fault, grid.counts, [this.domain.slot(0), new View(this.limit), most], most)]],
    ]);
  }

  stage(): never {
    throw new Error('a central scheme is advanced by its own stepper');
  }

  drive(integrator: Integrator): Stepper {
    const {
      options: { projection, scaling, threshold = scaling === 'paper' ? 1 : 0.01, epsilon },
      refuse,
    } = this.context;
    const kernels = cweno(this.domain.physics, epsilon, scaling !== 'paper');
    const half = new StaggeredStep(
      this,
      kernels,
      { none: undefined, adaptive: threshold, all: 0 }[projection],
      integrator,
      refuse,
    );
    if (half.stepper.stages > MOST_STAGES)
      refuse(
        `central-rk takes an integrator of up to ${MOST_STAGES} stages, and this one has ${half.stepper.stages}`,
      );
    const continueAtmosphere = createAtmosphere(this.domain);
    const states = [this.createState(), this.createState()];
    return {
      stages: 2 * half.stepper.stages,
      get state() {
        return states[0];
      },
      get previous() {
        return states[1];
      },
      advance: (time, step) => {
        const [now, next] = states;
        this.ghosts.setTime(time + step / 2);
        this.filling.run(now);
        continueAtmosphere?.(now);
        this.measure(now, half.norms.data);
        let projected = half.advance(now, next, 0, time, step / 2);
        const firstHalves = half.lowerHalves.slice();
        projected += half.advance(next, next, 1, time + step / 2, step / 2);
        this.boundaryFluxes = this.computeBoundaryFluxes(now, [firstHalves, half.lowerHalves], step);
        if (continueAtmosphere) this.sealWalls(next, this.boundaryFluxes, step);
        this.check(next);
        this.tally[0] += (projected * step) / 2;
        this.tally[1] += step;
        states.reverse();
      },
    };
  }

  override sample(state: State, time: number): Solution {
    const { boundaryFluxes } = this;
    const solution = super.sample(state, time);
    if (!boundaryFluxes) return solution;
    return attachSurface(solution, this.domain.equations, (_boundary, [{ normal }]) => [
      { inviscid: boundaryFluxes[normal[0] > 0 ? 1 : 0].map((flux) => normal[0] * flux) },
    ]);
  }

  diagnostics(): Record<string, number> {
    return { 'projected.cells': this.tally[0] / this.tally[1] || 0 };
  }

  /** What crossed an end is the content of the cell below it, less what the two staggered steps left there. */
  private computeBoundaryFluxes(before: State, lowerHalves: Float64Array[], step: number): number[][] {
    const { domain } = this;
    const { grid, physics, size } = domain;
    return [-1, grid.counts[0] - 1].map((cell, end) => {
      const conserved = domain.read(before, grid.origin + cell);
      // The first step's source in the upper half of the cell is among what is left.
      const source = physics.source?.(physics.toPrimitive(conserved));
      return conserved.map((value, k) => {
        const left = lowerHalves[0][end * size + k] + lowerHalves[1][end * size + k];
        return grid.width(0, 0) * ((value - left) / step + (source?.[k] ?? 0) / 4);
      });
    });
  }

  /** Under gravity a wall's ghosts are no exact mirror image, so the mass and energy that crossed it are put back. */
  private sealWalls({ data }: State, fluxes: number[][], step: number): void {
    const { grid, sides, size } = this.domain;
    sides[0].forEach((side, end) => {
      if (patchAt(side, [side.position, 0, 0]).boundary.kind !== 'wall') return;
      const index = grid.origin + end * (grid.counts[0] - 1);
      for (const k of [0, size - 1]) {
        data[index + k * grid.planeSize] += ((2 * end - 1) * fluxes[end][k] * step) / grid.width(0, 0);
        fluxes[end][k] = 0;
      }
    });
  }

  /** What each variable's smoothness indicator is divided by. */
  private measure({ data }: State, norms: Float64Array): void {
    const {
      size,
      physics,
      grid,
      grid: {
        origin,
        planeSize,
        counts: [n],
      },
    } = this.domain;
    const mean: number[] = [];
    const ranges: number[] = [];
    for (let k = 0; k < size; k++) {
      let [sum, squares] = [0, 0];
      let [min, max] = [Infinity, -Infinity];
      for (let at = origin + k * planeSize, end = at + n; at < end; at++) {
        sum += data[at];
        squares += data[at] * data[at];
        min = Math.min(min, data[at]);
        max = Math.max(max, data[at]);
      }
      ranges[k] = max - min;
      [mean[k], norms[k]] = [sum / n, squares / n];
    }
    const state = physics.toPrimitive(mean);
    const [flux, speed] = [physics.flux(state), Math.max(...physics.speeds(state).map(Math.abs))];
    const { scaling } = this.context.options;
    // In an atmosphere at rest the momentum's own range is truncation error, which must not steer the weights.
    if (this.domain.gravity[0] !== 0) ranges[1] = Math.max(ranges[1], ranges[2] / speed);
    for (let k = 0; k < size; k++) {
      // A momentum that is nearly zero everywhere is measured by what the pressure could make of it.
      const squaredMagnitude = Math.max(norms[k], (flux[k] / speed) ** 2 || 0);
      if (scaling === 'paper') norms[k] = Math.sqrt(norms[k] * grid.length);
      else if (scaling === 'relative') norms[k] = squaredMagnitude;
      else norms[k] = floorRange(ranges[k], Math.sqrt(squaredMagnitude)) ** 2;
    }
  }

  private check(state: State): void {
    const {
      domain,
      domain: { physics, grid, equations },
    } = this;
    const limit = (this.limit.data[0] = computeBlowUpLimit(
      physics,
      this.peak.map((value, k) => Math.max(value, this.ghosts.peak[k])),
    ));
    this.checking.run(state);
    if (this.faults.take() === 0) return;
    const { cell, at } = grid.worst((at) => this.fault(domain.read(state, at), limit, 0));
    const primitive = physics.toPrimitive(domain.read(state, at));
    throw new Divergence(
      `the state ${describeState(equations.fields, primitive)} ${physics.admissible(primitive) ? 'has grown without bound' : 'is not physical'}`,
      cell,
    );
  }
}

export const centralRk = discretization({
  name: 'central-rk',
  summary: 'A staggered central scheme of fourth order in one dimension, which needs no Riemann solver',
  citation,
  options,
  needs: ({ projection }) => ({
    equations: ['conservation-law', ...(projection === 'none' ? [] : ['eigenvectors'])],
    mesh: ['cartesian', 'uniform'],
  }),
  defaults: { integrator: 'rk4' },
  claims: { conservative: true, order: 4 },
  create(context) {
    const { dimension } = context.use(roles.mesh);
    if (dimension > 1) context.refuse(`central-rk works in one dimension, and the mesh has ${dimension}`);
    return new CentralScheme(context);
  },
});
