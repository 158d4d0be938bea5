import type { Block, View } from '@fluxloom/kernel';
import type { SeparableLaplacian, SparseMatrix, SparseSolver } from '@fluxloom/linalg';
import type { Flow } from './equations.js';
import type { Mesh } from './mesh.js';

/** All the unknowns at one time, in a layout that only the system knows. */
export type State = Block;

/**
 * `output = input + Σ weights[k]·(terms[k] - input) + step·rate(input, time)`, with the system's constraints
 * imposed at `outputTime`. The output is none of the other states.
 */
export interface Stage {
  readonly output: State;
  readonly input: State;
  readonly terms: readonly State[];
  readonly weights: readonly number[];
  readonly step: number;
  readonly time: number;
  readonly outputTime: number;
}

/** Primitive fields, with one value for each cell of the mesh. */
export interface Solution {
  readonly mesh: Mesh;
  readonly time: number;
  readonly fields: Readonly<Record<string, Float64Array>>;
  /** Fields that are known only up to a constant. They are given with a mean of zero. */
  readonly floating?: readonly string[];
  /**
   * The scheme's own momentum flux through a boundary. It reads the system's state, so call it before the next step.
   * Without it, metrics estimate the stresses from the fields.
   */
  surface?(boundary: string): Surface;
}

/**
 * One item for each face of a boundary, in the order of `mesh.faces()`. The momentum that leaves through a unit area
 * is `pressure · normal + traction + convectiveFlux`.
 */
export interface Surface {
  readonly pressure: Float64Array;
  /** The viscous force on a unit of the boundary's area: one list for each direction. */
  readonly traction: readonly Float64Array[];
  /** The momentum that the flow carries out through a unit area: one list for each direction. It is zero on a wall. */
  readonly convectiveFlux?: readonly Float64Array[];
  /** The derivative of the temperature along the outward normal. */
  readonly temperatureSlope?: Float64Array;
}

/** A way to the steady state that does not follow the flow in time. */
export interface SteadyIteration {
  /** Writes a better state into `output`, and returns a residual of the steady equations that is free of units. */
  improve(input: State, output: State): number;
  /** A guess at the number of iterations. A run gives up after ten times as many without progress. */
  readonly iterations: number;
}

/** Where a state holds its layers of cells across the mesh's last direction, so that it can be cut anew. */
export interface Slab {
  /** The first layer, as the whole mesh counts them, and how many there are. */
  readonly first: number;
  readonly layers: number;
  readonly planes: number;
  readonly planeSize: number;
  /** Layer k of a plane is the `stride` numbers from `start + k·stride`. */
  readonly start: number;
  readonly stride: number;
}

/** Ordinary differential equations in time: what a discretization or a coupling gives an integrator. */
export interface System {
  /** The present one, which adaptivity may replace between steps. */
  readonly mesh: Mesh;
  readonly represents: 'averages' | 'points';
  /** The design order in space. */
  readonly order: number;
  /** Whether boundary values or forces change with time. */
  readonly driven: boolean;
  /** With the trait `divisible`. Its `mesh` is then this rank's part, and its numbers are those of the whole. */
  readonly slab?: Slab;

  createState(): State;
  initialise(state: State, flow: Flow): void;
  /** Prepares stages with this many terms. A stage throws `Divergence` if its output is not a valid state. */
  stage(terms: number): (stage: Stage) => void;
  /**
   * Prepares stages that take the rate at their output: `step·rate(output, time)`, where `time` is `outputTime`.
   * On entry `output` holds a guess. Without this, implicit integrators iterate on explicit stages. With it,
   * `stage` must still combine states when its step is zero, and `stableStep` may leave out the limits it lifts.
   */
  implicitStage?(terms: number): (stage: Stage) => void;
  /** A guess at the evaluations that an implicit stage takes, for choosing a back end. */
  readonly stageCost?: number;
  /** Like `implicitStage`, but only viscosity and pressure are taken at the output, and the rest at the guess. */
  semiImplicitStage?(terms: number): (stage: Stage) => void;
  /** Takes the integrator's place in a case that stops on a residual, and sets neither a time nor a `dt`. */
  steady?(): SteadyIteration;
  /** The step whose CFL number, summed over the directions, is one; and the cell that sets it. */
  stableStep(state: State, time: number): { step: number; cell(): number };
  /** How fast the state changed over a step, in a measure that is free of units. */
  residual(before: State, after: State, step: number): number;
  /** `storedOnly` leaves out the fields that take a solve to find, which a diverging state may not allow. */
  sample(state: State, time: number, storedOnly?: boolean): Solution;
  /** The integral of each conserved variable. */
  totals(state: State): number[];
  /** For a system that has work to do between steps: the run loop calls this in place of `integrator.attach`. */
  drive?(integrator: Integrator): Stepper;
  /** How many rates it has found so far, if its stages or iterations take more than one each. */
  evaluations?(): number;
  /** Metrics that only the system can know. */
  diagnostics?(state: State): Record<string, number>;
}

/** What a discretization of incompressible flow offers a coupling. */
export interface PressureOperators {
  /** The divergence of the gradient. */
  readonly laplacian: LinearOperator;
  /** Cell values: `divergence` writes the first, and `subtractGradient` reads the second. */
  readonly source: View;
  readonly potential: View;
  divergence(state: State): void;
  subtractGradient(state: State): void;
  /** The potential divided by `step`, for each cell of the mesh. */
  readPressure(step: number): Float64Array;
  /** Whether no boundary fixes the level of the pressure. */
  readonly floats: boolean;
}

export interface Discretization extends System {
  /** With the trait `pressure-operators`. Its stages and samples then leave out the pressure. */
  readonly pressure?: PressureOperators;
}

/** A system whose stages keep velocity and pressure consistent with continuity. */
export type Coupling = System;

export interface Stepper {
  readonly state: State;
  /** The state before the last step. */
  readonly previous: State;
  /** Residual evaluations in a step, or a typical number if it varies. */
  readonly stages: number;
  /** If it throws, `state` is still the one from before. */
  advance(time: number, step: number): void;
}

export interface Integrator {
  attach(system: System): Stepper;
}

/** Each kind has a trait of the same name, by which a linear solver says that it takes it. */
export type LinearOperator = SeparableLaplacian | SparseMatrix;

export interface LinearSolver {
  /** Prepares to solve `operator · solution = source`. The solve throws `Divergence` if it fails. */
  prepare(operator: LinearOperator, source: View, solution: View): () => void;
  /**
   * With the trait `sparse`, for a matrix whose values change; `nonsymmetric` says that it may be any matrix. Its
   * present values only show which rows are strongly coupled.
   */
  sparse?(matrix: SparseMatrix): SparseSolver;
}

/** A number from the course in time of another metric. */
export interface SignalMetric {
  /** The case's name for that metric. It is measured after every step that ends at the time `from` or later. */
  readonly of: string;
  readonly from: number;
  reduce(times: readonly number[], values: readonly number[]): number;
}

export type Metric = ((solution: Solution) => number) | SignalMetric;
