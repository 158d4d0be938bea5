import type { Expression } from '../expression.js';

export interface Eigensystem {
  /** In rising order. */
  readonly values: number[];
  /** `left[k]` and `right[k]` belong to `values[k]`, act on conserved variables, and have a product of one. */
  readonly left: number[][];
  readonly right: number[][];
}

/**
 * A conservation law, as seen from one face. States are primitive unless said otherwise, and are rotated so
 * that the first component of their vector is the one along the face's normal. These functions are fused.
 */
export interface Physics {
  /**
   * The numeric options of the equations, such as `gamma`; `equations()` supplies them. A flux that reads one lists a trait
   * that guarantees it under `needs`: `ideal-gas` for `gamma`.
   */
  readonly parameters?: Readonly<Record<string, number>>;

  toConserved(state: number[]): number[];
  toPrimitive(conserved: number[]): number[];
  flux(state: number[]): number[];
  /** Of the slowest and the fastest wave. */
  speeds(state: number[]): [number, number];
  admissible(state: number[]): boolean;
  /** Rates of the conserved variables. This alone is not rotated. */
  source?(state: number[]): number[];

  /** With the trait `eigenvectors`. */
  eigensystem?(state: number[]): Eigensystem;
  /** With the trait `eigenvectors`: Roe's state, whose Jacobian carries the one state's flux to the other's. */
  average?(left: number[], right: number[]): number[];

  /**
   * With the trait `contact-wave`: the first two conserved variables are mass and normal momentum, and the flux
   * is the normal velocity times the conserved variables, plus the pressure times `pressureFlux`.
   */
  pressure?(state: number[]): number;
  pressureFlux?(normalVelocity: number): number[];

  /** With the trait `artificial-compressibility`: a state is the velocity and then p, whose flux is this times u. */
  readonly beta?: number;

  /**
   * With the trait `entropy`: a convex entropy and its flux. `peak` holds the largest size of each field, and
   * is used to make the entropy free of units.
   */
  entropy?(state: number[], peak: number[]): [density: number, flux: number];
}

/** Writes into `out` the state at x/t = `speed` in the Riemann problem between two states. It is not fused. */
export type RiemannSolver = (
  left: Float64Array,
  right: Float64Array,
  speed: number,
  out: Float64Array,
) => void;

/** A temperature that the flow carries. It is the field `T`, which follows `p`. */
export interface Heat {
  readonly diffusivity: number;
  /** The force on a unit of mass for each degree above `reference`. */
  readonly buoyancy?: readonly number[];
  readonly reference: number;
  /** Degrees for each unit of time. */
  readonly source?: Expression;
}

/** Equations that have one of the last three need the trait named there of their discretization. */
/** From the viscosity that the equations give to `Fluid.viscosityLaw`. */
export type Rheology = (viscosity: number) => (shearRate: number) => number;

export interface Fluid {
  /** Kinematic. With a `viscosityLaw`, this is a typical value. */
  readonly viscosity: number;
  readonly force?: readonly Expression[];
  /** `variable-viscosity`: the viscosity from the shear rate, sqrt(2 D:D). It is fused. */
  readonly viscosityLaw?: (shearRate: number) => number;
  /** `artificial-compressibility`: the hyperbolic system of velocity and pressure in pseudo-time. It is fused. */
  readonly pseudoPhysics?: (beta: number) => Physics;
  /** `temperature` */
  readonly heat?: Heat;
  /** `mass-source`: the divergence of the velocity. The added fluid has the local velocity and temperature. */
  readonly massSource?: Expression;
}

/** An ideal gas, whose fields are rho, the velocity and p. Its temperature is measured as p / rho. */
export interface Gas {
  readonly gamma: number;
  /** The uniform acceleration that `Physics.source` includes. A scheme balances it against the pressure. */
  readonly gravity?: readonly number[];
  /** The dynamic viscosity and the conductivity. It is fused, and needs the trait `viscous-gas` of a discretization. */
  readonly transport?: (temperature: number) => [viscosity: number, conductivity: number];
}

export interface Variables {
  /** The primitive fields: what cases set and results show. */
  readonly fields: readonly string[];
  /** What the totals of the evolved variables are called. */
  readonly conserved: readonly string[];
  /** Where the components of the vector start, in both lists. The trait `velocity` says that there is one. */
  readonly vector?: number;
  /** The fields that a state has to give. The others default to zero. */
  readonly required: readonly string[];
  /** With the trait `incompressible`. */
  readonly fluid?: Fluid;
  /** With the trait `ideal-gas`. */
  readonly gas?: Gas;
}

export interface Equations extends Variables {
  /** With the trait `conservation-law`. It can be called inside a kernel. A discretization with the trait `positions` says where. */
  readonly physics?: (normal: readonly number[], position?: readonly number[]) => Physics;
  /** With the trait `riemann-solver`. */
  readonly riemann?: (normal: readonly number[]) => RiemannSolver;
}

/** Primitive fields as functions of position and time: an initial state, or an exact solution. */
export interface Flow {
  /** The fields that it gives; it sets the others to zero. */
  readonly fields: readonly string[];
  /** Writes every field of the equations into `out`. */
  at(x: number, y: number, z: number, t: number, out: number[]): void;
}
