// What a discretization offers the couplings of artificial compressibility: the rates in pseudo-time, piece by piece.
import {
  type Context,
  describePoint,
  type Discretization,
  type Flow,
  type Fluid,
  type Flux,
  InputError,
  type Mesh,
  type Point,
  roles,
  type Solution,
  type Stage,
  type State,
} from '@fluxloom/core';
import {
  type Block,
  type Call,
  type Machine,
  type Program,
  type Slot,
  type Triple,
  View,
} from '@fluxloom/kernel';
import type { Maximum } from '@fluxloom/plugin-cartesian';
import { BodyForce } from './force.js';
import { type BoundaryFace, FlowBoundary } from './boundary.js';
import { createSurface, type MomentumFlux } from './surface.js';

/** Some cells whose rates have just been found. */
export interface Piece {
  readonly counts: Triple;
  readonly thread: number;
  /** These cells of anything that is laid out as a state: the velocity's components, then the pressure. */
  planes(base: Block | Slot): View[];
  readonly rate: readonly View[];
  /** One over the pseudo-time step whose CFL number is one, with viscosity counted. */
  readonly stiffness: View;
  /** The length that makes a rate free of units. */
  readonly length: View | number;
  /** 0 where a boundary sets the velocity, and otherwise 1. */
  readonly free: View | number;
}

/** States hold the pressure less the potential of the body force, if that has one. */
export abstract class PseudoSpace implements Discretization {
  abstract readonly planeSize: number;
  /** For each cell, its index in a plane. */
  abstract placeOf(cell: number): number;
  abstract maximum(): Maximum;
  /** A program that finds the rates of the state in slot 0, whose ghosts it may write to, and hands them on. */
  abstract program(consume: (piece: Piece) => Call[]): Program;
  /** From an index into `boundary` to the flux of a state through that face, if the scheme is in flux form. */
  protected evaluateBoundaryFluxes?(state: State): (index: number) => MomentumFlux;

  readonly machine: Machine;
  readonly fluid: Fluid;
  /** Fields in a state. */
  readonly size: number;
  readonly represents = 'points';
  /** The share of an implicit change to take: less than one if the rates are much stiffer than those of first order. */
  readonly relaxation: number = 1;
  /** Holds β, which the coupling sets. */
  readonly beta: Block;
  /** Where the viscosity varies: that of each face of `tablesOf(mesh, boundaries)`, as of the last rates. */
  viscosities?: Float64Array;
  boundary!: FlowBoundary;
  force!: BodyForce;
  /** The uniform divergence that a scheme which does not conserve mass has taken out of its last rates. */
  leak = 0;
  /** The largest speed in the initial state. */
  initialSpeed = 0;

  constructor(
    protected readonly context: Context<unknown>,
    readonly mesh: Mesh,
    readonly order: number,
    /** What implicit couplings differentiate. */
    readonly flux: Flux,
  ) {
    this.machine = context.machine;
    this.fluid = context.use(roles.equations).fluid!;
    this.size = mesh.dimension + 1;
    this.beta = this.machine.allocate(1);
  }

  /** For a subclass to call once its layout is known. */
  protected setUp(faces: readonly BoundaryFace[]): void {
    this.force = new BodyForce(this, this.context.boundaries());
    this.boundary = new FlowBoundary(this.machine, this.mesh, faces, (face) =>
      this.force.potentialAt(face.cell, face.centre),
    );
  }

  protected get betaView(): View {
    return new View(this.beta);
  }

  get driven(): boolean {
    return this.boundary.driven || this.force.driven;
  }

  /** Moves the boundary values and the force to a time, and imposes those that a state holds itself. */
  setTime(time: number, { data }: State): void {
    this.boundary.setTime(time);
    this.force.setTime(time);
    for (const [cell, face] of this.boundary.pinned) {
      for (let a = 0; a < this.mesh.dimension; a++)
        data[this.placeOf(cell) + a * this.planeSize] = this.boundary.values[a][face];
    }
  }

  createState(): State {
    return this.machine.allocate(this.size * this.planeSize);
  }

  initialise(state: State, flow: Flow): void {
    const { mesh, size, planeSize, force } = this;
    const values: number[] = [];
    let hasPressure = false;
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const centre = mesh.centre(cell);
      flow.at(...centre, 0, values);
      if (!values.every(Number.isFinite))
        throw new InputError(`the state at ${describePoint(centre, mesh.dimension)} is not finite`, [
          'initial',
        ]);
      for (let k = 0; k < size; k++) state.data[this.placeOf(cell) + k * planeSize] = values[k];
      hasPressure ||= values[size - 1] !== 0;
      this.initialSpeed = Math.max(
        this.initialSpeed,
        Math.hypot(values[0], values[1], size > 3 ? values[2] : 0),
      );
    }
    // With no pressure given, the start is the one that balances the force.
    if (hasPressure)
      force.potential?.forEach(
        (value, cell) => (state.data[this.placeOf(cell) + (size - 1) * planeSize] -= value),
      );
    this.setTime(0, state);
  }

  /** Only combines states: a step in time takes a coupling. The pressure is the input's. */
  stage(): (stage: Stage) => void {
    return ({ output, input, terms, weights, step, outputTime }) => {
      if (step !== 0) this.context.refuse('artificial compressibility takes implicit steps only');
      output.data.set(input.data);
      terms.forEach(({ data }, j) => {
        for (let at = 0; at < this.mesh.dimension * this.planeSize; at++)
          output.data[at] += weights[j] * (data[at] - input.data[at]);
      });
      this.setTime(outputTime, output);
    };
  }

  /** Of convection alone, since steps in time are implicit. */
  stableStep({ data }: State): { step: number; cell(): number } {
    const { mesh, planeSize } = this;
    let [most, worst] = [0, 0];
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      let speed = 0;
      for (let a = 0; a < mesh.dimension; a++) speed += Math.abs(data[this.placeOf(cell) + a * planeSize]);
      const rate = speed / mesh.volume(cell) ** (1 / mesh.dimension);
      if (rate > most) [most, worst] = [rate, cell];
    }
    return { step: 1 / most, cell: () => worst };
  }

  /** The largest change of a velocity component, over the step. The coupling frees it of units. */
  residual(before: State, after: State, step: number): number {
    let most = 0;
    for (let cell = 0; cell < this.mesh.cellCount; cell++) {
      for (let a = 0, at = this.placeOf(cell); a < this.mesh.dimension; a++, at += this.planeSize)
        most = Math.max(most, Math.abs(after.data[at] - before.data[at]));
    }
    return most / step;
  }

  sample(state: State, time: number): Solution {
    const { mesh, force, boundary } = this;
    const columns = this.columns(state);
    const p = columns.at(-1)!;
    force.potential?.forEach((value, cell) => (p[cell] += value));
    const level = boundary.floats ? this.integral(p) / this.integral(p.map(() => 1)) : 0;
    for (let cell = 0; cell < p.length; cell++) p[cell] -= level;
    const { fields } = this.context.use(roles.equations);
    return {
      mesh,
      time,
      fields: Object.fromEntries(fields.map((name, k) => [name, columns[k]])),
      floating: boundary.floats ? ['p'] : [],
      surface:
        this.evaluateBoundaryFluxes &&
        ((name) => {
          boundary.setTime(time);
          force.setTime(time);
          const getPressureOffset = (cell: number, centre: Point): number =>
            force.potentialAt(cell, centre) - level;
          return createSurface(mesh, boundary, name, this.evaluateBoundaryFluxes!(state), getPressureOffset);
        }),
    };
  }

  /** Shifts the velocity along an axis so that a state has the momentum of another, and what the force adds in a step. */
  matchMomentum({ data }: State, like: State, axis: number, step = 0): void {
    const { mesh } = this;
    const first = axis * this.planeSize;
    let [gained, volume] = [0, 0];
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const at = first + this.placeOf(cell);
      const size = mesh.volume(cell);
      gained += size * (data[at] - like.data[at] - step * (this.force.values?.data[at] ?? 0));
      volume += size;
    }
    for (let cell = 0; cell < mesh.cellCount; cell++) data[first + this.placeOf(cell)] -= gained / volume;
  }

  totals(state: State): number[] {
    return this.columns(state)
      .slice(0, -1)
      .map((values) => this.integral(values));
  }

  private columns({ data }: State): Float64Array[] {
    return Array.from({ length: this.size }, (_, k) =>
      new Float64Array(this.mesh.cellCount).map((_, cell) => data[this.placeOf(cell) + k * this.planeSize]),
    );
  }

  private integral(values: Float64Array): number {
    return values.reduce((sum, value, cell) => sum + value * this.mesh.volume(cell), 0);
  }
}
