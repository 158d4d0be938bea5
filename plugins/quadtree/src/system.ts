// A conservation law on the leaves of a tree. The tree changes between steps, so the states are kept here.
import {
  attachSurface,
  computeBlowUpLimit,
  type Context,
  describeState,
  Divergence,
  type Equations,
  type Flow,
  type Integrator,
  type MeshAxis,
  type Physics,
  roles,
  type Solution,
  type State,
  type Stepper,
  type System,
} from '@fluxloom/core';
import { initialStates, type Move, OneStep, solutionOf, Sum } from '@fluxloom/plugin-conservative';
import { LeafMesh } from '@fluxloom/plugin-refinement';
import { Rates } from './rates.js';
import { Tree } from './tree.js';

/** What changes the tree. */
export interface Adapter {
  readonly axesOf: readonly (readonly MeshAxis[])[];
  /** Called once for each level at the start, and then after each step. It may call `reshape`. */
  adapt(time: number, isInitial: boolean): void;
}

export class TreeSystem implements System {
  readonly represents = 'averages';
  readonly order = 2;
  readonly driven: boolean;
  readonly rates: Rates;
  readonly physics: Physics;
  readonly size: number;
  tree!: Tree;
  /** Room for the rate of each variable. */
  scratch = new Float64Array(0);
  adapter?: Adapter;
  steps = 0;

  private readonly equations: Equations;
  private readonly peak: number[];
  private stepper!: OneStep;
  private registers: Float64Array[] = [];
  private decoded = -1;
  private leaves?: LeafMesh;
  private updates = 0;
  private redone = 0;
  /** The largest change in the last step, as a share of the largest value. */
  private change = 0;

  constructor(private readonly context: Context<unknown>) {
    this.equations = context.use(roles.equations);
    const { dimension, cellCount } = context.use(roles.mesh);
    this.physics = this.equations.physics!([1, 0, 0].slice(0, dimension));
    this.size = this.equations.conserved.length;
    // Three states and the tree's tables.
    context.machine.checkRoom((3 * this.size + 2 * dimension) * cellCount);
    this.peak = this.equations.fields.map(() => 0);
    this.rates = new Rates(context);
    this.driven = this.rates.exterior.driven;
    this.reshape(new Uint8Array(cellCount));
    context.keep('tree', {
      save: () => ({
        levels: Float64Array.from(this.tree.levels),
        values: this.state.subarray(0, this.size * this.plane),
        counts: Float64Array.of(this.steps, this.updates, this.redone),
      }),
      restore: ({ levels, values, counts }) => {
        this.reshape(Uint8Array.from(levels as Float64Array));
        this.state.set(values as Float64Array);
        [this.steps, this.updates, this.redone] = counts as Float64Array;
      },
    });
  }

  get mesh(): LeafMesh {
    const { axesOf, levels, indices } = this.tree;
    const numberOf = (level: number, leaf: number): number =>
      axesOf[level].reduceRight((sum, { widths }, axis) => sum * widths.length + indices[3 * leaf + axis], 0);
    return (this.leaves ??= new LeafMesh(axesOf, 2, levels, Float64Array.from(levels, numberOf)));
  }

  get state(): Float64Array {
    return this.registers[this.stepper.current];
  }

  /** The distance between two variables of a cell in a state. */
  get plane(): number {
    return this.tree.count + this.tree.ghosts.length;
  }

  /** Moves to another tree. The states then hold nothing. */
  reshape(levels: Uint8Array): void {
    this.tree = new Tree(
      this.adapter?.axesOf ?? [this.context.use(roles.mesh).axes!],
      this.rates.exterior.sides,
      levels,
    );
    this.rates.fit(this.tree);
    [this.leaves, this.decoded] = [undefined, -1];
    if (this.scratch.length >= this.size * this.plane) return;
    this.scratch = new Float64Array(2 * this.size * this.plane);
    this.registers = this.registers.map(() => new Float64Array(this.scratch.length));
  }

  /** Leaves the present state's rates in `scratch`, and fills its ghosts. */
  evaluate(time: number): void {
    this.decode(this.stepper.current);
    this.rates.evaluate(this.state, time, this.scratch);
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
      advance: (time, step) => {
        stepper.advance(time, step);
        this.change = this.changeFrom(this.registers[stepper.before]);
        this.updates += this.tree.count;
        this.steps++;
        try {
          this.adapter?.adapt(time + step, false);
        } catch (error) {
          this.state.set(this.registers[stepper.before]);
          this.decoded = -1;
          throw error;
        }
      },
    };
  }

  /** Checkpoints get the state through `keep`. */
  createState(): State {
    return { start: 0, data: new Float64Array(0) };
  }

  stage(): never {
    throw new Error('a tree is advanced by its own stepper');
  }

  initialise(_state: State, flow: Flow): void {
    for (let round = this.adapter?.axesOf.length ?? 1; round > 0; round--) {
      const stateOf = initialStates(this.mesh, this.equations, flow, this.order, this.peak);
      for (let cell = 0; cell < this.tree.count; cell++)
        stateOf(cell).forEach((q, k) => (this.state[k * this.plane + cell] = q));
      this.decoded = -1;
      if (round > 1) this.adapter!.adapt(0, true);
    }
  }

  stableStep(_state: State, time: number): { step: number; cell(): number } {
    this.decode(this.stepper.current);
    this.rates.fillGhosts(this.state, time);
    const { cflRate, cell } = this.rates.fastest;
    return { step: 1 / cflRate, cell: () => cell };
  }

  /** The share by which the state would change while the fastest wave crosses the mesh. */
  residual(_before: State, _after: State, step: number): number {
    this.decode(this.stepper.current);
    const { cflRate, cell } = this.rates.fastest;
    const cells = Math.max(...this.tree.axesOf[this.tree.levels[cell]].map(({ widths }) => widths.length));
    return (this.change * cells) / (step * cflRate) || 0;
  }

  sample(_state: State, time: number): Solution {
    const solution = solutionOf(this.mesh, this.equations, time, (put) =>
      this.tree.levels.forEach((_, cell) => put(cell, this.read(this.state, cell))),
    );
    return attachSurface(solution, this.equations, (boundary, faces) => {
      const side = this.tree.sides.flat().find(({ name }) => name === boundary)!;
      this.decode(this.stepper.current);
      const fluxes = this.rates.evaluateBoundary(this.state, time, side);
      return faces.map(({ owner }) => ({ inviscid: fluxes.get(owner)! }));
    });
  }

  totals(): number[] {
    const {
      tree: { levels, widths },
      state,
      plane,
    } = this;
    return this.peak.map((_, k) => {
      const sum = new Sum();
      levels.forEach((level, cell) =>
        sum.add(state[k * plane + cell] * widths[level][0] * widths[level][1] * widths[level][2]),
      );
      return sum.value;
    });
  }

  diagnostics(): Record<string, number> {
    return {
      'fallback.cells': this.redone,
      ...(this.adapter && {
        'adaptivity.updates': this.updates,
        'adaptivity.levels': this.tree.levels.reduce((a, b) => Math.max(a, b)),
      }),
    };
  }

  read(state: Float64Array, cell: number): number[] {
    return this.peak.map((_, k) => state[k * this.plane + cell]);
  }

  private decode(register: number): void {
    if (this.decoded !== register) this.rates.decode(this.registers[register]);
    this.decoded = register;
  }

  /** A stage that leaves invalid cells is redone with first-order states on their faces. */
  private move({ input, output, terms, weights, step, time }: Move): void {
    const {
      rates,
      scratch,
      registers,
      plane,
      tree: { count },
    } = this;
    const [from, to] = [registers[input], registers[output]];
    for (let crude: Set<number> | undefined; ;) {
      this.decode(input);
      rates.evaluate(from, time, scratch, crude);
      for (let k = 0; k < this.size; k++) {
        for (let at = k * plane, end = at + count; at < end; at++) {
          let change = step * scratch[at];
          for (let j = 0; j < terms.length; j++) change += weights[j] * (registers[terms[j]][at] - from[at]);
          to[at] = from[at] + change;
        }
      }
      rates.limit =
        computeBlowUpLimit(
          this.physics,
          this.peak.map((value, k) => Math.max(value, rates.exterior.peak[k])),
        ) || Infinity;
      this.decode(output);
      if (rates.invalid.length === 0) return;
      const hopeless = rates.invalid.find((cell) => crude?.has(cell));
      if (hopeless !== undefined) {
        const state = this.physics.toPrimitive(this.read(to, hopeless));
        const fault = this.physics.admissible(state) ? 'has grown without bound' : 'is not physical';
        throw new Divergence(`the state ${describeState(this.equations.fields, state)} ${fault}`, hopeless);
      }
      crude = new Set([...(crude ?? []), ...rates.invalid]);
      this.redone += rates.invalid.length;
    }
  }

  private changeFrom(before: Float64Array): number {
    const {
      state,
      plane,
      tree: { count },
    } = this;
    let [change, size] = [0, 0];
    for (let k = 0; k < this.size; k++) {
      for (let at = k * plane, end = at + count; at < end; at++) {
        change = Math.max(change, Math.abs(state[at] - before[at]));
        size = Math.max(size, Math.abs(state[at]));
      }
    }
    return change / size;
  }
}
