import {
  attachSurface,
  computeBlowUpLimit,
  type Context,
  describeState,
  discretization,
  Divergence,
  type Equations,
  type Flow,
  type Integrator,
  type Mesh,
  type Physics,
  roles,
  type Solution,
  type State,
  type Stepper,
  type System,
} from '@fluxloom/core';
import { CartesianMesh } from '@fluxloom/plugin-cartesian';
import { initialStates, type Move, OneStep, solutionOf } from '@fluxloom/plugin-conservative';
import { PointGrid } from './grid.js';
import { Indicators } from './indicators.js';
import { type Options, options } from './options.js';
import { Rates } from './rates.js';

export const citation = 'Bauer (1997), "A hybrid adaptive ENO scheme"';

/** The CFL number that the first round of adding assumes, before any step has been taken: that of table VI. */
const FIRST_STEP = 0.25;
const TALLY = { steps: 0, time: 1, points: 2, eno: 3 };

/** The points of the hierarchy are the centres of the case's cells. */
class HybridScheme implements System {
  readonly represents = 'points';
  readonly order: number;
  readonly driven: boolean;

  private readonly equations: Equations;
  private readonly physics: Physics;
  private readonly full: Mesh;
  private readonly grid: PointGrid;
  private readonly rates: Rates;
  private readonly indicators: Indicators;
  private readonly peak: number[];
  private readonly scratch: Float64Array;
  /** The numbers of points are integrated over time. */
  private readonly tally = new Float64Array(4);
  private registers: Float64Array[] = [];
  private stepper!: OneStep;
  private change = 0;

  constructor(
    private readonly context: Context<Options>,
    levels: number,
  ) {
    const {
      options,
      options: { order },
      use,
    } = context;
    [this.equations, this.full] = [use(roles.equations), use(roles.mesh)];
    this.physics = this.equations.physics!([1]);
    this.peak = this.equations.fields.map(() => 0);
    const reconstruction = use(roles.reconstruction);
    const [
      {
        widths,
        boundaries: [left],
      },
    ] = this.full.axes!;
    const isPeriodic = context.boundaries()[left][0].boundary.kind === 'periodic';
    this.order = Math.min(order, reconstruction.order);
    this.grid = new PointGrid(
      widths.length,
      levels,
      (order - 1) / 2,
      Math.max(order + 1, reconstruction.radius + 1),
      isPeriodic,
    );
    this.rates = new Rates(context, this.grid, order, options.variables === 'characteristic');
    this.indicators = new Indicators(
      this.grid,
      this.rates,
      this.physics,
      options,
      widths[0],
      this.peak.length,
    );
    this.driven = this.rates.exterior.driven;
    this.scratch = new Float64Array(this.peak.length * this.rates.plane);
    context.keep('tally', this.tally);
    context.keep('grid', {
      save: () => ({ used: Float64Array.from(this.grid.isUsed), values: this.state }),
      restore: ({ used, values }) => {
        this.grid.isUsed.set(used as Float64Array);
        this.grid.list();
        this.state.set(values as Float64Array);
      },
    });
  }

  /** Each point's cell reaches half way to its neighbours. */
  get mesh(): Mesh {
    const { count, margin, positions } = this.grid;
    const [all] = this.full.axes!;
    const centres = Float64Array.from(
      positions.subarray(margin, margin + count),
      (point) => all.centres[point],
    );
    const edges = new Float64Array(count + 1).map((_, p) =>
      p === 0 ? all.edges[0] : p === count ? all.edges.at(-1)! : (centres[p - 1] + centres[p]) / 2,
    );
    return new CartesianMesh([
      { boundaries: all.boundaries, centres, edges, widths: centres.map((_, p) => edges[p + 1] - edges[p]) },
    ]);
  }

  private get state(): Float64Array {
    return this.registers[this.stepper.current];
  }

  drive(integrator: Integrator): Stepper {
    const stepper = (this.stepper = new OneStep(integrator, this, this.context.refuse, (move) =>
      this.move(move),
    ));
    this.registers = Array.from({ length: stepper.registers }, () => new Float64Array(this.scratch.length));
    const state = this.createState();
    return {
      state,
      previous: state,
      stages: stepper.stages,
      advance: (time, step) => this.advance(time, step),
    };
  }

  /** Checkpoints get the state through `keep`. */
  createState(): State {
    return { start: 0, data: new Float64Array(0) };
  }

  stage(): never {
    throw new Error('an adaptive grid is advanced by its own stepper');
  }

  /** It starts from all the points, so that no feature can fall between those of the coarsest level. */
  initialise(own: State, flow: Flow): void {
    const { grid, rates, state } = this;
    const stateOf = initialStates(this.full, this.equations, flow, 0, this.peak);
    const fill = (): void => {
      for (let point = 0; point < grid.length; point++)
        stateOf(point).forEach((q, k) => (state[k * rates.plane + grid.margin + point] = q));
    };
    fill();
    for (let level = 0; level < grid.levels; level++) {
      rates.decode(state, 0);
      this.indicators.remove(state);
    }
    // Removing keeps nothing ahead of a shock, and the first round of adding would come too late for that.
    const { step } = this.stableStep(own, 0);
    this.indicators.add(state, Number.isFinite(step) ? FIRST_STEP * step : 0);
    fill();
  }

  stableStep(_state: State, time: number): { step: number; cell(): number } {
    const { grid, rates } = this;
    rates.decode(this.state, time);
    const cell = (): number => {
      const [slowest, fastest] = [rates.extra('slowest'), rates.extra('fastest')];
      return Math.max(
        0,
        grid.indices
          .subarray(grid.margin, grid.margin + grid.count)
          .findIndex((at) => Math.max(-slowest[at], fastest[at]) === rates.speed),
      );
    };
    const spacing = grid.finest * this.full.axes![0].widths[0];
    return { step: spacing / (rates.speed + rates.sourceRate * spacing), cell };
  }

  /** The share by which the state would change while the fastest wave crosses the mesh. */
  residual(_before: State, _after: State, step: number): number {
    return (this.change * this.grid.length * this.full.axes![0].widths[0]) / (step * this.rates.speed) || 0;
  }

  sample(_state: State, time: number): Solution {
    const solution = solutionOf(this.mesh, this.equations, time, (put) => {
      for (let p = 0; p < this.grid.count; p++) put(p, this.read(this.state, p));
    });
    return attachSurface(solution, this.equations, (_boundary, [{ normal }]) => {
      this.rates.decode(this.state, time);
      return [{ inviscid: this.rates.evaluateBoundary(this.state, normal[0] > 0) }];
    });
  }

  totals(): number[] {
    const [{ widths }] = this.mesh.axes!;
    return this.peak.map((_, k) =>
      widths.reduce((sum, width, p) => sum + width * this.read(this.state, p)[k], 0),
    );
  }

  diagnostics(): Record<string, number> {
    const { tally } = this;
    return {
      'points.mean': tally[TALLY.points] / tally[TALLY.time],
      'points.eno': tally[TALLY.eno] / tally[TALLY.time],
    };
  }

  private advance(time: number, step: number): void {
    const {
      grid,
      rates,
      tally,
      context: {
        options: { addEvery, removeEvery },
      },
    } = this;
    this.stepper.advance(time, step);
    const [before, { state }] = [this.registers[this.stepper.before], this];
    let [change, size] = [0, 0];
    this.forEachValue((at) => {
      change = Math.max(change, Math.abs(state[at] - before[at]));
      size = Math.max(size, Math.abs(state[at]));
    });
    this.change = change / size;
    tally[TALLY.time] += step;
    tally[TALLY.points] += step * grid.count;
    tally[TALLY.eno] += step * rates.enoPoints;
    if (++tally[TALLY.steps] % removeEvery === 0) {
      rates.decode(state, time + step);
      this.indicators.remove(state);
    }
    if (tally[TALLY.steps] % addEvery === 0) {
      rates.decode(state, time + step);
      this.indicators.add(state, step);
    }
  }

  private move({ input, output, terms, weights, step, time, outputTime }: Move): void {
    const {
      rates,
      registers,
      scratch,
      grid: { count, margin, indices },
    } = this;
    const [from, to] = [registers[input], registers[output]];
    rates.decode(from, time);
    rates.evaluate(from, scratch);
    this.forEachValue((at) => {
      let change = step * scratch[at];
      for (let j = 0; j < terms.length; j++) change += weights[j] * (registers[terms[j]][at] - from[at]);
      to[at] = from[at] + change;
    });
    rates.decode(to, outputTime);
    const [sizes, limit] = [
      rates.extra('size'),
      computeBlowUpLimit(
        this.physics,
        this.peak.map((value, k) => Math.max(value, rates.exterior.peak[k])),
      ),
    ];
    for (let p = 0; p < count; p++) {
      const size = sizes[indices[margin + p]];
      if (size >= 0 && size <= limit) continue;
      throw new Divergence(
        `the state ${describeState(this.equations.fields, this.physics.toPrimitive(this.read(to, p)))} ${size < 0 ? 'is not physical' : 'has grown without bound'}`,
        p,
      );
    }
  }

  private forEachValue(visit: (at: number) => void): void {
    const { count, margin, indices } = this.grid;
    for (let k = 0; k < this.peak.length; k++)
      for (let p = margin; p < margin + count; p++) visit(k * this.rates.plane + indices[p]);
  }

  private read(state: Float64Array, p: number): number[] {
    return this.peak.map((_, k) => state[k * this.rates.plane + this.grid.indices[this.grid.margin + p]]);
  }
}

export const hybridEno = discretization({
  name: 'hybrid-eno',
  summary:
    "In one dimension, only those of the mesh's points that are needed: ENO at shocks, and plain differences elsewhere",
  citation,
  options,
  needs: ({ variables }) => ({
    equations: ['conservation-law', ...(variables === 'characteristic' ? ['eigenvectors'] : [])],
    mesh: ['cartesian', 'uniform'],
    reconstruction: ['stencil'],
  }),
  defaults: { reconstruction: 'eno', integrator: 'ssp-rk3' },
  claims: ({ order }) => ({ conservative: false, order }),
  create(context) {
    const { dimension, cellCount } = context.use(roles.mesh);
    if (dimension > 1) context.refuse(`hybrid-eno works in one dimension, and the mesh has ${dimension}`);
    // The points of the coarsest level come in pairs, of which one has children.
    const most = Math.max(0, Math.log2(cellCount & -cellCount) - 1);
    const { levels = Math.min(4, most) } = context.options;
    if (levels > most)
      context.refuse(
        `${levels} levels need a multiple of ${2 ** (levels + 1)} cells, and the mesh has ${cellCount}`,
        'levels',
      );
    return new HybridScheme(context, levels);
  },
});
