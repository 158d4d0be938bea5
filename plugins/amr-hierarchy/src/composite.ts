// The hierarchy as the run loop sees it: one system on the mesh of its leaves, with one stepper.
import {
  attachSurface,
  type BoundaryFlux,
  type Context,
  Divergence,
  type Face,
  type Flow,
  type Integrator,
  type Solution,
  type State,
  type Stepper,
  type System,
} from '@fluxloom/core';
import { CartesianMesh } from '@fluxloom/plugin-cartesian';
import {
  type ConservativeSystem,
  Exterior,
  initialStates,
  OneStep,
  solutionOf,
  Sum,
} from '@fluxloom/plugin-conservative';
import { Gauge, LeafMesh, levelsOf } from '@fluxloom/plugin-refinement';
import { Hierarchy } from './hierarchy.js';
import { Lattice } from './lattice.js';
import { PatchFailure } from './level-stepper.js';
import { Level, type Workshop } from './level.js';
import { exchangesOf, indicesOf, type Patch, Pool } from './patches.js';
import { Prolongation } from './prolongation.js';
import type { Margins } from './regrid.js';

interface Settings extends Margins {
  readonly levels: number;
  readonly ratio: number;
  readonly patch: number;
  readonly maxCells: number;
}

export class Composite implements System {
  readonly represents: System['represents'];
  readonly order: number;
  readonly driven: boolean;
  readonly stepper: Stepper;

  private readonly hierarchy: Hierarchy;
  private readonly levels: Level[] = [];
  /** The largest size of each field in the initial state. */
  private readonly peak: number[];
  /** Copies of the lowest level, in the layout of the case's own discretization. */
  private readonly copies: State[];
  private leaves?: { version: number; mesh: LeafMesh };
  private stable?: { time: number; step: number };
  private hasStarted = false;

  constructor(
    private readonly context: Context<Settings>,
    private readonly base: ConservativeSystem,
    integrator: Integrator,
  ) {
    const { options, refuse } = context;
    [this.represents, this.order, this.driven] = [base.represents, base.order, base.driven];
    this.peak = base.domain.equations.fields.map(() => 0);
    this.copies = [base.createState(), base.createState()];
    const periodic = base.domain.sides.map(([low]) => low.periodic);
    const lattices = levelsOf(base.mesh.axes!, options.ratio, options.levels, (reason) =>
      refuse(reason, 'levels'),
    ).map(
      (axes, l) =>
        new Lattice(axes, periodic, l === 0 ? 1 : options.ratio, options.patch, base.domain.grid.margin),
    );
    const shop = this.workshop(lattices);
    for (const lattice of lattices) this.levels.push(new Level(shop, lattice, this.levels.at(-1)));
    const hierarchy = (this.hierarchy = new Hierarchy(
      this.levels,
      (run) => new OneStep(integrator, base, refuse, run),
      new Gauge(context),
      options,
      (cells) => {
        if (cells <= options.maxCells) return;
        const reason = `refinement asks for ${cells} cells, and maxCells is ${options.maxCells}; raise it or the indicator's threshold, or use fewer levels`;
        if (this.hasStarted) throw new Divergence(reason);
        refuse(reason, 'maxCells');
      },
    ));
    context.keep('hierarchy', {
      save: () => hierarchy.save(),
      restore: (saved) => {
        this.stable = undefined;
        hierarchy.restore(saved);
      },
    });
    const [state, work] = [this.createState(), (): number => this.workOfStep() / this.mesh.cellCount];
    this.stepper = {
      state,
      previous: state,
      get stages() {
        return hierarchy.steppers[0].stages * work();
      },
      advance: (time, step) => this.advance(time, step),
    };
  }

  get mesh(): LeafMesh {
    const { version } = this.hierarchy;
    if (this.leaves?.version !== version) {
      const [levels, numbers]: number[][] = [[], []];
      this.forEachLeaf(({ lattice: { counts } }, l, _patch, _at, i, j, k) => {
        levels.push(l);
        numbers.push(i + counts[0] * (j + counts[1] * k));
      });
      const axes = this.levels.map(({ lattice }) => lattice.axes);
      this.leaves = {
        version,
        mesh: new LeafMesh(
          axes,
          this.context.options.ratio,
          Uint8Array.from(levels),
          Float64Array.from(numbers),
        ),
      };
    }
    return this.leaves.mesh;
  }

  /** The patches hold the state, and checkpoints get them through `keep`. */
  createState(): State {
    return { start: 0, data: new Float64Array(0) };
  }

  stage(): never {
    throw new Error('a hierarchy is advanced by its own stepper');
  }

  initialise(_state: State, flow: Flow): void {
    const order = this.represents === 'averages' ? this.order : 0;
    this.hierarchy.initialise((level, patch) => {
      const {
        lattice: { axes, counts },
        shop,
        current,
      } = level;
      const stateOf = initialStates(
        new CartesianMesh(axes),
        this.base.domain.equations,
        flow,
        order,
        this.peak,
      );
      level.forEach(patch, (at, i, j, k) =>
        stateOf(i + counts[0] * (j + counts[1] * k)).forEach(
          (q, n) => (patch.blocks[current].data[at + n * shop.scheme.layout.planeSize] = q),
        ),
      );
    });
    this.hasStarted = true;
  }

  stableStep(_state: State, time: number): { step: number; cell(): number } {
    const [lowest] = this.levels;
    const coarseState = this.copy(lowest.current, 0);
    // Every step starts here, also one of a fixed size.
    this.base.measureRanges(coarseState);
    // The case's own discretization also knows what is about to flow in.
    const coarse = this.base.stableStep(coarseState, time);
    let [step, point] = [coarse.step, () => this.base.mesh.centre(coarse.cell())];
    this.levels.forEach((level, l) => {
      const { pace, patch } = l > 0 ? this.hierarchy.steppers[l].pace() : { pace: 0, patch: undefined };
      const own = level.shop.ratio ** l / pace;
      if (own < step) [step, point] = [own, () => level.centreOf(patch!, 0)];
    });
    this.stable = { time, step };
    return { step, cell: () => this.mesh.locate(point())! };
  }

  residual(_before: State, _after: State, step: number): number {
    return this.base.residual(
      this.copy(this.hierarchy.steppers[0].before, 0),
      this.copy(this.levels[0].current, 1),
      step,
    );
  }

  sample(_state: State, time: number): Solution {
    const { equations } = this.base.domain;
    const solution = solutionOf(this.mesh, equations, time, (put) => {
      let cell = 0;
      this.forEachLeaf(({ current, shop }, _l, { blocks }, at) =>
        put(
          cell++,
          this.peak.map((_, k) => blocks[current].data[at + k * shop.scheme.layout.planeSize]),
        ),
      );
    });
    return attachSurface(solution, equations, (_boundary, faces) => this.evaluateBoundaryFluxes(faces, time));
  }

  totals(): number[] {
    const [sums, { mesh }] = [this.peak.map(() => new Sum()), this];
    let cell = 0;
    this.forEachLeaf(({ current, shop }, _l, { blocks }, at) => {
      const volume = mesh.volume(cell++);
      sums.forEach((sum, k) => sum.add(volume * blocks[current].data[at + k * shop.scheme.layout.planeSize]));
    });
    return sums.map(({ value }) => value);
  }

  diagnostics(): Record<string, number> {
    return {
      'fallback.cells': this.hierarchy.steppers.reduce((sum, { redone }) => sum + redone, 0),
      'adaptivity.updates': this.hierarchy.updates,
      'adaptivity.levels': this.levels.findLastIndex(({ patches }) => patches.length > 0),
    };
  }

  /** Runs a stage with a step of zero on each patch that owns one of the faces, and reads the fluxes that it leaves. */
  private evaluateBoundaryFluxes(faces: readonly Face[], time: number): BoundaryFlux[] {
    const { scheme, pool } = this.levels[0].shop;
    const { strides, planeSize } = scheme.layout;
    const leaves: { level: Level; patch: Patch; at: number }[] = [];
    this.forEachLeaf((level, _l, patch, at) => leaves.push({ level, patch, at }));
    for (const level of this.levels) level.fill(level.current, time);
    this.base.measureRanges(this.copy(this.levels[0].current, 0));
    scheme.load({ step: 0, weights: [] });
    const output = pool.take();
    const fluxes: BoundaryFlux[] = [];
    for (const [patch, indices] of Map.groupBy(faces.keys(), (index) => leaves[faces[index].owner].patch)) {
      const { level } = leaves[faces[indices[0]].owner];
      scheme.stage(patch, [patch.blocks[level.current], output]);
      for (const index of indices) {
        const { owner, normal } = faces[index];
        const axis = normal.findIndex(Boolean);
        const first = scheme.fluxOffsets[axis] + leaves[owner].at + (normal[axis] > 0 ? strides[axis] : 0);
        fluxes[index] = {
          inviscid: this.peak.map((_, k) => normal[axis] * scheme.fluxes[first + k * planeSize]),
        };
      }
    }
    pool.give([output]);
    return fluxes;
  }

  private advance(time: number, step: number): void {
    const stable = this.stable?.time === time ? this.stable : this.stableStep(this.stepper.state, time);
    const saved = this.hierarchy.save();
    this.stable = undefined;
    try {
      this.hierarchy.advance(time, step, step / stable.step);
    } catch (error) {
      this.hierarchy.restore(saved);
      throw error instanceof PatchFailure
        ? new Divergence(error.message, this.mesh.locate(error.point))
        : error;
    }
  }

  private workshop(lattices: readonly Lattice[]): Workshop {
    const {
      context,
      context: {
        machine,
        options: { ratio },
      },
      base: {
        domain: { size, physics },
      },
    } = this;
    const shapes = [
      ...new Map(lattices.flatMap(({ shapes }) => shapes).map((shape) => [shape.join(), shape])).values(),
    ];
    const [scheme, exterior] = [this.base.patches(shapes), new Exterior(context)];
    const known = this.peak.map(() => -1);
    return {
      ...{ scheme, physics, exterior, shapes, size, ratio },
      indices: shapes.map((shape) => indicesOf(scheme.layout, shape)),
      exchanges: shapes.map((shape) => exchangesOf(machine, scheme.layout, shape, size)),
      prolongation: new Prolongation(machine, physics, scheme.layout, size, ratio, exterior.hydrostatics),
      pool: new Pool(machine, size * scheme.layout.planeSize),
      limitToData: () => {
        let hasGrown = false;
        for (let k = 0; k < size; k++) {
          const peak = Math.max(this.peak[k], exterior.peak[k]);
          hasGrown ||= peak > known[k];
          known[k] = peak;
        }
        if (hasGrown) scheme.limitTo(known);
      },
    };
  }

  private workOfStep(): number {
    return this.levels.reduce((sum, level, l) => sum + level.cellCount * level.shop.ratio ** l, 0);
  }

  private copy(register: number, index: number): State {
    const [[lowest], { grid, size }, copy] = [this.levels, this.base.domain, this.copies[index]];
    const { planeSize } = lowest.shop.scheme.layout;
    for (const patch of lowest.patches) {
      const { data } = patch.blocks[register];
      lowest.forEach(patch, (at, i, j, k) => {
        const to = grid.origin + i + j * grid.strides[1] + k * grid.strides[2];
        for (let n = 0; n < size; n++) copy.data[to + n * grid.planeSize] = data[at + n * planeSize];
      });
    }
    return copy;
  }

  /** From the lowest level up; in one dimension, from left to right. */
  private forEachLeaf(
    visit: (level: Level, l: number, patch: Patch, at: number, i: number, j: number, k: number) => void,
  ): void {
    const {
      levels,
      context: {
        options: { ratio },
      },
    } = this;
    const descend = (l: number, i: number): void => {
      if (levels[l + 1]?.patchAt(i * ratio, 0, 0))
        for (let child = 0; child < ratio; child++) descend(l + 1, i * ratio + child);
      else {
        const patch = levels[l].patchAt(i, 0, 0)!;
        visit(levels[l], l, patch, levels[l].indexOf(patch, i, 0, 0), i, 0, 0);
      }
    };
    if (levels[0].lattice.dimension === 1) {
      for (let i = 0; i < levels[0].lattice.counts[0]; i++) descend(0, i);
      return;
    }
    levels.forEach((level, l) => {
      for (const patch of level.patches) {
        level.forEach(
          patch,
          (at, i, j, k) =>
            levels[l + 1]?.patchAt(i * ratio, j * ratio, k * ratio) ?? visit(level, l, patch, at, i, j, k),
        );
      }
    });
  }
}
