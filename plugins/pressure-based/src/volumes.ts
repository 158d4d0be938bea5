import type { Discretization, Fluid, Mesh, State } from '@fluxloom/core';
import { type SparseMatrix, sparseMatrix } from '@fluxloom/linalg';
import { Conditions } from './conditions.js';
import type { Explicit } from './explicit.js';
import type { Network } from './network.js';
import type { Operations } from './operations.js';
import { Sources } from './sources.js';

/** The data of a flow on a network, and the arrays that a scheme fills for the couplings. */
export class Workspace {
  readonly conditions: Conditions;
  readonly sources: Sources;
  /** `width` for each cell: what flows in and is made, for momentum, volume and heat. All vanish in a steady state. */
  readonly residual: Float64Array;
  /** Minus the derivative of a residual by its own unknown, with upwind convection. The velocities share one. */
  readonly momentum: SparseMatrix;
  readonly heat?: SparseMatrix;
  /** `width` for each face: the values that its flux carries. */
  readonly faceValues: Float64Array;
  /** For each inner face: how much of the upwind matrices' false diffusion its value lacks, from 0 to 1. */
  readonly centralities: Float64Array;
  /**
   * If the scheme limits convection, `width` for each inner face: what to subtract from its centrality for that unknown.
   * A negative result means that a matrix needs more dissipation than that of upwind convection.
   */
  limiterDissipation?: Float64Array;
  /** For each face: the neighbour's weight in its velocity, and how its flux grows with a fall of pressure across it. */
  readonly pulls: Float64Array;
  readonly mobilities: Float64Array;
  /** For each boundary face, its part of the diagonal of `momentum`. */
  readonly friction: Float64Array;
  /** A vector for each unknown of each cell. That of the pressure has the body force taken off. */
  readonly gradients: Float64Array;
  /** From `computeSlipOperators`, if a slip wall is curved. */
  readonly slipOperators?: Float64Array;
  private time = NaN;

  constructor(
    readonly network: Network,
    readonly fluid: Fluid,
    readonly fields: readonly string[],
    slipOperators?: Float64Array,
  ) {
    const { machine, pattern, cells, faces, inner, width, dimension } = network;
    const zeros = (length: number): Float64Array => machine.allocate(length).data;
    this.conditions = new Conditions(network, fields);
    this.sources = new Sources(network, fluid);
    this.momentum = sparseMatrix(machine, pattern);
    this.heat = fluid.heat && sparseMatrix(machine, pattern);
    [this.residual, this.gradients] = [zeros(width * cells), zeros(dimension * width * cells)];
    [this.faceValues, this.pulls, this.mobilities, this.friction] = [
      width * faces,
      faces,
      faces,
      faces - inner,
    ].map(zeros);
    this.centralities = zeros(inner);
    this.slipOperators = slipOperators && machine.store(slipOperators).data;
    this.setTime(0);
  }

  setTime(time: number): void {
    const { conditions, sources } = this;
    const isFirst = Number.isNaN(this.time);
    if (time === this.time) return;
    if (isFirst || sources.driven) sources.evaluate(time);
    if (isFirst || conditions.driven || sources.driven) conditions.evaluate(time, sources.addedVolume);
    this.time = time;
  }
}

/** Where a face's own momentum equation starts from. */
export interface Past {
  /** The last iterate, and the share of a full change that is taken from it. */
  readonly iterate: State;
  readonly relaxation: number;
  /** The unsteady term is `inertia·(u − base)`. */
  readonly base: State;
  readonly inertia: number;
  /** A floor for a cell's coefficient over its volume, for an inviscid fluid at rest. */
  readonly leastRate: number;
}

/** The part of a pressure-based method that belongs to its discretization. It works on a workspace. */
export interface Scheme {
  /**
   * Fills the gradients, the face values, the matrices, and the steady residuals of momentum and heat. With
   * `bounded`, it takes off what a cell would gain because its fluxes do not balance.
   */
  balance(state: State, bounded: boolean): void;
  /** Renews the gradients of the pressure alone. */
  updatePressure(state: State): void;
  /** Writes the faces' fluxes into a state, and fills the pulls and mobilities. It uses the last balance. */
  carry(state: State, past: Past): void;
  /** Writes a vector for each cell: the gradient of a correction of the pressure. */
  gradient(potential: Float64Array, out: Float64Array): void;
  /** `width` for each boundary face, from the last balance: the traction, the pressure and the slope of temperature. */
  readonly walls: Float64Array;
  /** For each face, from the last balance: the rise of the pressure along its arm, less the work of the forces. */
  readonly rises: Float64Array;
  /** 1 for each unknown that a boundary sets, if any lie on one. Their residuals are zero. */
  readonly fixed?: Int32Array;
  /** Sets those unknowns. */
  impose?(state: State): void;
  readonly mesh: Mesh;
  readonly order: number;
}

/** With the trait `pressure-based`. */
export interface PressureBased extends Discretization {
  readonly workspace: Workspace;
  readonly scheme: Scheme;
  readonly operations: Operations;
  readonly explicit: Explicit;
  stableStep(state: State, time: number, isImplicit?: boolean): ReturnType<Discretization['stableStep']>;
}
