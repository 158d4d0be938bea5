import {
  attachSurface,
  cellMeans,
  computeBlowUpLimit,
  computeSourceSpectralRadius,
  describePoint,
  describeState,
  type Discretization,
  Divergence,
  type Equations,
  type Flow,
  InputError,
  type Mesh,
  type Solution,
  type Stage,
  type State,
  type SteadyIteration,
} from '@fluxloom/core';
import { bind, type Block, call, type Phase, type Program, View } from '@fluxloom/kernel';
import type { Maximum } from '@fluxloom/plugin-cartesian';
import type { Fluxes } from './fluxes.js';
import type { FaceGrid } from './grid.js';
import { residualMeter } from './residual.js';

/** Shu and Osher's third-order method, as the weight of the first state and of the step in each stage. */
const SSP_RK3 = [[0, 1], [3 / 4, 1 / 4], [1 / 3, 2 / 3]]; // prettier-ignore

type Sides = { sign: number; values: number[] }[];

/** A conservation law in flux form on any mesh. A state holds one plane for each conserved variable. */
export class UnstructuredSystem implements Discretization {
  readonly mesh: Mesh;
  readonly represents: Discretization['represents'];
  readonly driven: boolean;
  readonly residual: Discretization['residual'];
  readonly steady?: () => SteadyIteration;

  private runs = 0;
  private readonly size: number;
  private readonly peak: number[];
  /** The step, the limit on a state's size, and the weights of the terms. */
  private readonly scalars: Block;
  /** For each cell: one over its stable step, and in how many attempts at this stage it has failed. */
  private readonly stiffness: Block;
  private readonly failures: Block;
  private readonly largest: Maximum;
  private readonly stiffening: Program;
  private readonly kernels;
  private readonly prepared = new Map<string, (stage: Stage) => void>();
  /** How many cell updates have been redone. */
  readonly redone = new Float64Array(1);

  constructor(
    private readonly grid: FaceGrid,
    private readonly equations: Equations,
    private readonly fluxes: Fluxes,
    readonly order: number,
    private readonly options: { positivity: boolean; localCfl: number },
  ) {
    const { machine, planeSize } = grid;
    this.mesh = grid.mesh;
    // Hydrostatic profiles pass through the centres. A cell's mean departs from them by an amount that its shape sets.
    this.represents = grid.placement === 'cell' && !fluxes.gravity ? 'averages' : 'points';
    this.driven = fluxes.conditions.driven;
    this.size = equations.fields.length;
    this.peak = equations.fields.map(() => 0);
    [this.scalars, this.stiffness, this.failures] = [64, planeSize, planeSize].map((length) =>
      machine.allocate(length),
    );
    this.largest = grid.maximum();
    this.residual = residualMeter(grid, equations);
    this.kernels = bind(
      ({ physics, computeSourceSpectralRadius }) => {
        const isValid = (q: number[], limit: number): boolean =>
          q.reduce((sum, value) => sum + Math.abs(value), 0) <= limit &&
          physics.admissible(physics.toPrimitive(q));
        return {
          isValid,
          stiffen(conserved: number[], sides: Sides, inverseVolume: number, most: number): number[] {
            const own =
              (inverseVolume / 2) *
                sides.reduce((sum, { sign, values }) => sum + Math.abs(sign) * values[0], 0) +
              computeSourceSpectralRadius(physics, conserved);
            return [own, Math.max(most, own)];
          },
          update(
            cell: {
              input: number[];
              terms: number[][];
              sides: Sides;
              primitive: number[];
              inverseVolume: number;
              stiffness: number;
              sourceCorrection: number[];
            },
            [step, limit, ...weights]: number[],
            failed: number,
          ): [number[], number] {
            const source = physics.source?.(cell.primitive);
            const output = cell.input.map((q, k) => {
              const rate =
                (source?.[k] ?? 0) +
                (cell.sourceCorrection[k] ?? 0) -
                cell.inverseVolume * cell.sides.reduce((sum, { sign, values }) => sum + sign * values[k], 0);
              return (
                q +
                cell.terms.reduce(
                  (sum, term, j) => sum + weights[j] * (term[k] - q),
                  (step / cell.stiffness) * rate,
                )
              );
            });
            return [output, Math.max(failed, isValid(output, limit) ? 0 : 1)];
          },
        };
      },
      { physics: fluxes.physics, computeSourceSpectralRadius },
    );
    const [speeds] = grid.facePlanes(1);
    const [stiffness] = grid.planes(this.stiffness, 1);
    this.stiffening = machine.program([
      fluxes.primitives(0),
      fluxes.speeds(speeds),
      grid.overCells(({ at, counts, thread }) => {
        const most = this.largest.of(thread);
        return [
          call(
            this.kernels.stiffen,
            counts,
            [
              at(grid.planes({ index: 0 }, this.size)),
              at(grid.around([speeds])),
              at(grid.inverseVolume),
              most,
            ],
            [at(stiffness), most],
          ),
        ];
      }),
    ]);
    // Local steps do not keep totals, which decide the steady state of a closed domain.
    if (fluxes.conditions.all.some(({ given, isWall }) => !isWall && given.some(Boolean)))
      this.steady = () => this.localSteps();
  }

  createState(): State {
    return this.grid.machine.allocate(this.size * this.grid.planeSize);
  }

  initialise({ data }: State, flow: Flow): void {
    const {
      mesh,
      peak,
      fluxes: { physics },
    } = this;
    const meanOf = cellMeans(mesh, flow, 0, this.represents === 'averages' ? this.order : 0, physics);
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const q = meanOf(cell);
      const state = physics.toPrimitive(q);
      if (!q.every(Number.isFinite) || !physics.admissible(state)) {
        flow.at(...mesh.centre(cell), 0, state);
        const place = describePoint(mesh.centre(cell), mesh.dimension);
        throw new InputError(
          `${describeState(this.equations.fields, state)}, at or near ${place}, is not a physical state`,
          ['initial'],
        );
      }
      for (let k = 0; k < q.length; k++) {
        data[cell + k * this.grid.planeSize] = q[k];
        peak[k] = Math.max(peak[k], Math.abs(state[k]));
      }
    }
  }

  stage(terms: number, local = false): (stage: Stage) => void {
    const key = `${terms} ${local}`;
    if (!this.prepared.has(key)) this.prepared.set(key, this.prepare(terms, local));
    return this.prepared.get(key)!;
  }

  stableStep(state: State, time: number): { step: number; cell(): number } {
    this.fluxes.conditions.setTime(time);
    this.stiffening.run(state);
    const most = this.largest.take();
    return { step: 1 / most, cell: () => this.stiffness.data.findIndex((value) => !(value < most)) };
  }

  sample(state: State, time: number): Solution {
    const { mesh, equations } = this;
    const columns = equations.fields.map(() => new Float64Array(mesh.cellCount));
    for (let cell = 0; cell < mesh.cellCount; cell++)
      this.fluxes.physics
        .toPrimitive(this.read(state, cell))
        .forEach((value, k) => (columns[k][cell] = value));
    const fields = Object.fromEntries(equations.fields.map((name, k) => [name, columns[k]]));
    return attachSurface({ mesh, time, fields }, equations, (boundary) =>
      this.fluxes.evaluateBoundary(state, time, boundary),
    );
  }

  totals({ data }: State): number[] {
    return this.equations.conserved.map((_, k) => this.grid.integral(data.subarray(k * this.grid.planeSize)));
  }

  evaluations(): number {
    return this.runs;
  }

  diagnostics(): Record<string, number> {
    return { 'fallback.cells': this.redone[0] };
  }

  private read({ data }: State, cell: number): number[] {
    return this.peak.map((_, k) => data[cell + k * this.grid.planeSize]);
  }

  /** The slots are the input, the output and the terms. With `local`, the step is a CFL number. */
  private updates(terms: number, local: boolean): Phase {
    const { grid, size, fluxes } = this;
    const cell = {
      input: grid.planes({ index: 0 }, size),
      terms: Array.from({ length: terms }, (_, j) => grid.planes({ index: 2 + j }, size)),
      sides: grid.around(fluxes.flux),
      primitive: fluxes.primitive,
      inverseVolume: grid.inverseVolume,
      sourceCorrection: fluxes.gravity?.sourceCorrection ?? [],
      stiffness: local ? grid.planes(this.stiffness, 1)[0] : 1,
    };
    const scalars = Array.from({ length: 2 + terms }, (_, k) => new View(this.scalars, k));
    return grid.overCells((span) => {
      const { at, counts, thread } = span;
      const failed = this.largest.of(thread);
      return [
        ...(fluxes.gravity ? [fluxes.gravity.correctSource(span, fluxes.primitive, fluxes.flux[0])] : []),
        call(
          this.kernels.update,
          counts,
          [at(cell), scalars, failed],
          [at(grid.planes({ index: 1 }, size)), failed],
        ),
      ];
    });
  }

  /** A stage that leaves a cell in an impossible state is redone with first-order fluxes on that cell's faces. */
  private prepare(terms: number, local: boolean): (stage: Stage) => void {
    const { grid, fluxes, scalars, failures, largest } = this;
    const ordinary = grid.machine.program([
      fluxes.primitives(0),
      ...fluxes.phases(),
      this.updates(terms, local),
    ]);
    let cautious: Program | undefined;
    return (stage) => {
      this.runs++;
      fluxes.conditions.setTime(stage.time);
      scalars.data[0] = stage.step;
      if (this.driven || scalars.data[1] === 0) scalars.data[1] = this.limit();
      scalars.data.set(stage.weights, 2);
      fluxes.ranges?.measure(stage.input);
      ordinary.run(stage.input, stage.output, ...stage.terms);
      if (largest.take() === 0) return;
      try {
        do {
          this.mark(stage.output);
          cautious ??= grid.machine.program([
            fluxes.repair(grid.planes(failures, 1)[0]),
            this.updates(terms, local),
          ]);
          cautious.run(stage.input, stage.output, ...stage.terms);
        } while (largest.take() > 0);
      } finally {
        failures.data.fill(0);
      }
    };
  }

  /** Marks the invalid cells, and gives up on one that was marked before. */
  private mark(output: State): void {
    const { physics } = this.fluxes;
    for (let cell = 0; cell < this.mesh.cellCount; cell++) {
      const q = this.read(output, cell);
      if (this.kernels.isValid(q, this.scalars.data[1])) continue;
      const state = physics.toPrimitive(q);
      const runaway = physics.admissible(state) && q.every(Number.isFinite);
      if (this.options.positivity && !runaway && this.failures.data[cell]++ === 0) {
        this.redone[0]++;
        continue;
      }
      const fault = runaway
        ? 'has grown without bound'
        : q.every(Number.isFinite)
          ? 'is not physical'
          : 'is not finite';
      throw new Divergence(`the state ${describeState(this.equations.fields, state)} ${fault}`, cell);
    }
  }

  private limit(): number {
    const { physics, conditions } = this.fluxes;
    const peak = this.peak.map((value, k) => Math.max(value, conditions.peak[k]));
    return computeBlowUpLimit(physics, peak);
  }

  /** Each cell marches at its own stable step. */
  private localSteps(): SteadyIteration {
    const [run, spare] = [this.stage(1, true), this.createState()];
    const { localCfl } = this.options;
    const meter = residualMeter(this.grid, this.equations, this.grid.planes(this.stiffness, 1)[0]);
    return {
      iterations: Math.ceil(50 * this.mesh.cellCount ** (1 / this.mesh.dimension)),
      improve: (first, last) => {
        const states = [first, last, spare, last];
        // A cell where nothing moves yet takes a long step, and not an endless one.
        const least = 1e-9 / this.stableStep(first, 0).step;
        for (let cell = 0; cell < this.mesh.cellCount; cell++) this.stiffness.data[cell] ||= least || 1;
        SSP_RK3.forEach(([weight, share], k) =>
          run({
            input: states[k],
            output: states[k + 1],
            terms: [first],
            weights: [weight],
            step: share * localCfl,
            time: 0,
            outputTime: 0,
          }),
        );
        return meter(first, last, localCfl);
      },
    };
  }
}
